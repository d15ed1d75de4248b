"""Starts the window."""

import gc
import sys
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from seatdesk import __version__
from seatdesk.ui.safety.errors import CrashHandler
from seatdesk.ui.settings import settings
from seatdesk.ui.shell.preloading import preload_solver_when_imported
from seatdesk.ui.shell.window import Window
from seatdesk.ui.widgets.icons import app_icon
from seatdesk.ui.widgets.theme import apply_theme

_THREAD_SWITCH_SECONDS = 0.0001


def keep_responsive() -> None:
    """Call it once the window is built."""
    sys.setswitchinterval(_THREAD_SWITCH_SECONDS)  # painting must not queue behind the solver's Python code
    gc.freeze()  # a full collection would walk all that is loaded, and stall every thread
    preload_solver_when_imported()


def run(path: Path | None) -> int:
    app = QApplication(["seatdesk"])
    app.setApplicationName("seatdesk")
    app.setApplicationVersion(__version__)
    app.setDesktopFileName("seatdesk")
    app.setWindowIcon(app_icon())
    apply_theme(app, str(settings().value("theme", "system")))
    window = Window()
    sys.excepthook = CrashHandler(window, window.autosave)
    keep_responsive()
    window.show()
    QTimer.singleShot(0, window, lambda: window.begin(path))
    return app.exec()
