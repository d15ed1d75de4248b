"""Files that the desktop hands to the running window: by a drop or, on macOS, by a double click."""

from pathlib import Path

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QApplication, QWidget

from seatdesk.files.names import real_path
from seatdesk.ui.document import Document
from seatdesk.ui.shell.project_files import ProjectFiles

_RETRY_MS = 200


class Arrivals(QObject):
    """Each waits until no dialog is open, since a dialog's answer is meant for the project that it was asked about."""

    def __init__(self, window: QWidget, document: Document, files: ProjectFiles) -> None:
        super().__init__(window)
        self._window, self._document, self._files = window, document, files
        self._waiting: list[Path] = []
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._take_next)

    def add(self, path: Path) -> None:
        if path not in self._waiting:
            self._waiting.append(path)
        self._timer.start(0)  # a dialog now would hold up the file manager

    def _take_next(self) -> None:
        if self._waiting and not (QApplication.activeModalWidget() or QApplication.activePopupWidget()):
            path, open_now = self._waiting.pop(0), self._document.path
            self._window.setWindowState(self._window.windowState() & ~Qt.WindowState.WindowMinimized)
            self._window.raise_()
            if open_now is None or real_path(path) != real_path(open_now):
                self._files.take(path)
        if self._waiting:
            self._timer.start(_RETRY_MS)
