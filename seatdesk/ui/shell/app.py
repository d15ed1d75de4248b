"""Starts the window."""

import gc
import sys
from pathlib import Path

from PySide6.QtCore import QEvent, QLibraryInfo, QTimer, QTranslator, Signal
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from seatdesk import __version__
from seatdesk.language import translated_into
from seatdesk.ui.safety.errors import CrashHandler
from seatdesk.ui.settings import settings
from seatdesk.ui.shell.preloading import preload_solver_when_imported
from seatdesk.ui.shell.window import Window
from seatdesk.ui.widgets.icons import app_icon
from seatdesk.ui.widgets.theme import apply_theme

_THREAD_SWITCH_SECONDS = 0.0001


class _Application(QApplication):
    file_arrived = Signal(Path)
    """macOS names a double-clicked file in an event, at the start too, and starts no second program for it."""

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent) and event.file():
            self.file_arrived.emit(Path(event.file()))
            return True
        return super().event(event)


def _translate_qt(app: QApplication) -> None:
    """Qt's own buttons and dialogs take the language of seatdesk's messages, so that no window mixes two."""
    translator, folder = QTranslator(app), QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if (language := translated_into()) and translator.load(f"qtbase_{language}", folder):
        app.installTranslator(translator)


def keep_responsive() -> None:
    """Call it once the window is built."""
    sys.setswitchinterval(_THREAD_SWITCH_SECONDS)  # painting must not queue behind the solver's Python code
    gc.freeze()  # a full collection would walk all that is loaded, and stall every thread
    preload_solver_when_imported()


def run(path: Path | None) -> int:
    app = _Application(["seatdesk"])
    _translate_qt(app)
    app.setApplicationName("seatdesk")
    app.setApplicationVersion(__version__)
    app.setDesktopFileName("seatdesk")
    app.setWindowIcon(app_icon())
    apply_theme(app, str(settings().value("theme", "system")))
    window = Window()
    app.file_arrived.connect(window.arrivals.add)
    sys.excepthook = CrashHandler(window, window.autosave)
    keep_responsive()
    window.show()
    QTimer.singleShot(0, window, lambda: window.begin(path))
    return app.exec()
