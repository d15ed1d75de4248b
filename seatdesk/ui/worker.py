"""Long work in a thread, so that the window stays live."""

import threading
from collections.abc import Callable

from PySide6.QtCore import QObject, QThread, Signal

from seatdesk.budget import Budget
from seatdesk.model import InputError
from seatdesk.seating.loading import load_solvers

_LONGEST_WAIT_SECONDS = 0.1
Job = Callable[[Budget, Callable[[object], None]], object]
"""Takes a budget that Stop cancels and a function to report progress with, and returns the outcome."""


DRAWING = threading.Lock()
"""Held while the chart is drawn. Beside a busy Python thread, that takes five times as long."""


def _wait_for_the_chart() -> None:
    if DRAWING.locked() and DRAWING.acquire(timeout=_LONGEST_WAIT_SECONDS):
        DRAWING.release()


class Worker(QThread):
    """Runs one job. Connect its signals to methods of a QObject: a lambda would run in the worker's thread."""

    progressed = Signal(object)
    succeeded = Signal(object)
    failed = Signal(object)
    """Carries the exception."""

    def __init__(self, job: Job, parent: QObject) -> None:
        super().__init__(parent)
        self._job = job
        self.budget = Budget(on_poll=_wait_for_the_chart)

    def run(self) -> None:
        try:
            outcome = self._job(self.budget, self.progressed.emit)
        except Exception as error:  # whatever it is, the window must hear that the job ended
            self.failed.emit(error)
        else:
            self.succeeded.emit(outcome)

    def finish(self) -> None:
        """Ask the job to stop, and wait until it has."""
        self.budget.cancel()
        self.wait()


class Runner(QObject):
    """Runs one job at a time, and passes on nothing from a job that was abandoned."""

    started = Signal()
    progressed = Signal(object)
    succeeded = Signal(object)
    """Follows `ended`."""
    refused = Signal(str)
    """The job raised InputError. Any other error is raised again in the window's thread."""
    ended = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._worker: Worker | None = None

    @property
    def running(self) -> bool:
        return self._worker is not None

    def start(self, job: Job) -> None:
        if self._worker:
            self.abandon()
        self._worker = Worker(job, self)
        self._worker.progressed.connect(self._progressed)
        self._worker.succeeded.connect(self._succeeded)
        self._worker.failed.connect(self._failed)
        self._worker.start()
        self.started.emit()

    def stop(self) -> None:
        """Ask the job to end early with what it has."""
        if self._worker:
            self._worker.budget.cancel()

    def abandon(self) -> None:
        if self._worker:
            self._worker.finish()
            self._worker.deleteLater()
            self._worker = None
            self.ended.emit()

    def _is_current(self) -> bool:
        """Signals that were queued before a job was abandoned still arrive."""
        return self._worker is not None and self.sender() is self._worker

    def _progressed(self, progress: object) -> None:
        if self._is_current():
            self.progressed.emit(progress)

    def _succeeded(self, outcome: object) -> None:
        if self._is_current():
            self.abandon()
            self.succeeded.emit(outcome)

    def _failed(self, error: Exception) -> None:
        if self._is_current():
            self.abandon()
            if not isinstance(error, InputError):
                raise error
            self.refused.emit(str(error))


class SearchRunner(Runner):
    """For jobs with a time limit, none of which goes on loading the solvers."""

    def start(self, job: Job) -> None:
        def loaded_first(budget: Budget, report: Callable[[object], None]) -> object:
            load_solvers()
            return job(budget, report)

        super().start(loaded_first)
