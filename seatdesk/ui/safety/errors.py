"""The last resort for an error that nothing expected: keep the work, log the place, tell the user."""

import sys
import traceback
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from seatdesk import __version__
from seatdesk.language import _
from seatdesk.ui.safety.autosave import Autosave
from seatdesk.ui.settings import data_folder
from seatdesk.ui.widgets import prompts

_LARGEST_LOG = 2**20


def log_path() -> Path:
    return data_folder() / "errors.log"


def report(error: BaseException) -> str:
    """The error's kind and the code it passed through. Its message is left out: that may name a customer."""
    lines = [f"{datetime.now():%Y-%m-%d %H:%M:%S} seatdesk {__version__} on {sys.platform}\n"]
    seen: list[BaseException] = []
    cause: BaseException | None = error
    while cause is not None and cause not in seen:
        seen.append(cause)
        lines += [f"{type(cause).__qualname__}\n", *traceback.format_tb(cause.__traceback__)]
        cause = cause.__cause__ or cause.__context__
    return "".join(lines)


class CrashHandler(QObject):
    """An instance is a `sys.excepthook`."""

    _caught = Signal()

    def __init__(self, window: QWidget, autosave: Autosave) -> None:
        super().__init__(window)
        self._window, self._autosave = window, autosave
        self._telling = False
        self._caught.connect(self._tell, Qt.ConnectionType.QueuedConnection)  # not in the middle of painting

    def __call__(self, kind: type[BaseException], error: BaseException, where: TracebackType | None) -> None:
        path, text = log_path(), report(error)
        if sys.stderr:
            sys.stderr.write(f"Traceback:\n{text}")
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open(
                "w" if path.exists() and path.stat().st_size > _LARGEST_LOG else "a", encoding="utf-8"
            ) as log:
                log.write(text + "\n")
        if not self._telling:
            self._telling = True
            self._caught.emit()

    def _tell(self) -> None:
        try:
            kept = self._autosave.flush()
            work = _("Your work is kept, and you can carry on.") if kept else _("Please save your work now.")
            log = _("The details, which name no customer, are in {0}").format(log_path())
            prompts.complain(self._window, _("Something went wrong in seatdesk."), f"{work}\n\n{log}")
        finally:
            self._telling = False
