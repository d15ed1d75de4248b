import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QDialog

from seatdesk.model import Project
from seatdesk.seating.loading import load_solvers
from seatdesk.ui.widgets.theme import apply_theme
from tests.ui.driving import check_dialog


@pytest.fixture(scope="session", autouse=True)
def themed(qapp):
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    apply_theme(qapp, "light")


@pytest.fixture(scope="session", autouse=True)
def solver_loaded():
    """Or the first test that solves would spend its time limit on loading, where that is slow."""
    load_solvers()


@pytest.fixture(autouse=True)
def dialogs_beside_the_window(monkeypatch):
    """Those that do not wait for an answer are checked as they open."""

    unchecked = QDialog.open

    def checked(dialog):
        unchecked(dialog)
        check_dialog(dialog)

    monkeypatch.setattr(QDialog, "open", checked)


@pytest.fixture
def window(qtbot):
    """The main window on an empty project, in Venue mode."""
    from seatdesk.ui.shell.window import Window

    window = Window()
    qtbot.addWidget(window, before_close_func=lambda window: window.document.open(Project()))
    window.showNormal()
    window.resize(1366, 768)
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    window.document.open(Project())
    QApplication.processEvents()
    return window
