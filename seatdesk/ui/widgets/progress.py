"""Runs a task in the worker thread, with a progress bar and Cancel if it takes long."""

from collections.abc import Callable

from PySide6.QtCore import QCoreApplication, QEvent, Qt
from PySide6.QtWidgets import QDialog, QProgressBar, QVBoxLayout, QWidget

from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.model import InputError
from seatdesk.ui.widgets.parts import button, label
from seatdesk.ui.widgets.prompts import complain
from seatdesk.ui.worker import Worker

Task = Callable[[Budget, Callable[[int, int], None]], bool]
"""Takes a budget and a function that hears of steps done and steps in all. Returns whether it got to the end."""
_QUICK_MS = 300


def run_with_progress(parent: QWidget, doing: str, failure: str, task: Task) -> bool:
    """True if the task got to the end. If it raises InputError, the user sees `failure` and the cause."""
    dialog = _Progress(parent, doing, task)
    outcome = dialog.run()
    dialog.deleteLater()
    if isinstance(outcome, InputError):
        complain(parent, failure, str(outcome))
    elif isinstance(outcome, Exception):
        raise outcome
    return outcome is True


class _Progress(QDialog):
    def __init__(self, parent: QWidget, doing: str, task: Task) -> None:
        super().__init__(parent)
        self.setObjectName("progress")
        self.setWindowTitle("seatdesk")
        self.setMinimumWidth(360)
        self._outcome: object = None
        self._bar = QProgressBar(maximum=0, format=_("%v of %m"))
        self._cancel = button(_("Cancel"), self.reject)
        layout = QVBoxLayout(self)
        for widget in (label(doing), self._bar, self._cancel):
            layout.addWidget(widget)
        layout.setAlignment(self._cancel, Qt.AlignmentFlag.AlignRight)
        self._worker = Worker(lambda stop, report: task(stop, lambda *steps: report(steps)), self)
        self._worker.progressed.connect(self._show_progress)
        self._worker.succeeded.connect(self._end)
        self._worker.failed.connect(self._end)

    def run(self) -> object:
        """A quick task ends before the dialog would flash up."""
        self._worker.start()
        if not self._worker.wait(_QUICK_MS):
            self.exec()
        self._worker.finish()
        QCoreApplication.sendPostedEvents(self, QEvent.Type.MetaCall)
        return self._outcome

    def reject(self) -> None:
        """The dialog stays until the worker has stopped."""
        self._worker.budget.cancel()
        self._cancel.setEnabled(False)

    def _show_progress(self, steps: tuple[int, int]) -> None:
        self._bar.setMaximum(steps[1])
        self._bar.setValue(steps[0])

    def _end(self, outcome: object) -> None:
        self._outcome = outcome
        self.accept()
