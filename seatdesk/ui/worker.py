"""Long work in a thread, so that the window stays live."""

import threading
from collections.abc import Callable

from PySide6.QtCore import QObject, QThread, Signal

Job = Callable[[threading.Event, Callable[[object], None]], object]
"""Takes a stop flag and a function to report progress with, and returns the outcome."""


class Worker(QThread):
    """Runs one job. Connect its signals to methods of a QObject: a lambda would run in the worker's thread."""

    progressed = Signal(object)
    succeeded = Signal(object)
    failed = Signal(object)
    """Carries the exception."""

    def __init__(self, job: Job, parent: QObject) -> None:
        super().__init__(parent)
        self._job = job
        self.stop = threading.Event()

    def run(self) -> None:
        try:
            outcome = self._job(self.stop, self.progressed.emit)
        except Exception as error:  # whatever it is, the window must hear that the job ended
            self.failed.emit(error)
        else:
            self.succeeded.emit(outcome)

    def finish(self) -> None:
        """Ask the job to stop, and wait until it has."""
        self.stop.set()
        self.wait()
