"""What macOS and Windows expect of a window."""

import subprocess
import sys

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog

from seatdesk.files.project_file import load_project, save_project
from seatdesk.ui.widgets import keys
from tests.halls import project_of, rows_of
from tests.ui.driving import MODES, answering, choose, press

PROJECT = project_of(rows_of(9, 9), [2, 3], {"B1": [1, 2]}, gap=1)
COMMAND = Qt.KeyboardModifier.ControlModifier
RESERVED = {
    "macOS": {"Ctrl+M", "Ctrl+H", "Ctrl+Alt+H", "Ctrl+Alt+M", "Ctrl+Alt+D", "Ctrl+W", "Ctrl+,", "Ctrl+`", "Ctrl+F5"}
    | {"Ctrl+Space", "Ctrl+Tab", "Ctrl+Shift+Q", "Ctrl+Shift+3", "Ctrl+Shift+4", "Ctrl+Shift+5", "F11", "F12"},
    "Windows": {"F10", "Shift+F10", "F12", "Alt+F4", "Alt+Space", "Alt+Tab", "Alt+Esc", "Ctrl+Esc", "Ctrl+Shift+0"},
}


@pytest.fixture
def gala(tmp_path):
    save_project(replace(PROJECT, event="Gala"), path := tmp_path / "gala.seatdesk")
    return path


def rename(window):
    window.document.edit("Rename", lambda project: replace(project, event="Renamed"))


def test_a_file_that_arrives_asks_about_unsaved_work(window, qtbot, gala):
    rename(window)
    with answering("Cancel") as seen:
        window.arrivals.add(gala)
        qtbot.waitUntil(lambda: bool(seen))
    assert window.document.project.event == "Renamed"
    with answering("Don't save"):
        window.arrivals.add(gala)
        qtbot.waitUntil(lambda: window.document.path == gala)


def test_a_file_waits_for_a_dialog_to_close(window, qtbot, gala):
    dialog = QDialog(window)
    dialog.open()
    window.arrivals.add(gala)
    qtbot.wait(50)
    assert window.document.path is None
    dialog.reject()
    qtbot.waitUntil(lambda: window.document.path == gala)


def test_the_open_project_only_comes_to_the_front(window, qtbot, gala):
    window.files.open(gala)
    rename(window)
    window.showMinimized()
    with answering():
        window.arrivals.add(gala)
        qtbot.waitUntil(lambda: not window.isMinimized())
    assert window.document.project.event == "Renamed"


def test_a_solve_does_not_reach_the_project_that_arrives(window, qtbot, gala):
    window.files.open_sample("theatre")
    choose(window, "Solve")
    window.arrivals.add(gala)
    qtbot.waitUntil(lambda: window.document.path == gala, timeout=30_000)
    qtbot.wait(300)
    assert window.document.project == load_project(gala) and not window.document.modified


def test_the_program_takes_the_file_that_macos_names_at_the_start_and_translates_qt(gala):
    program = """import os, sys
from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QFileOpenEvent
from seatdesk.ui.shell import app

def opened(window):
    print(window.document.project.event, QCoreApplication.translate("QPlatformTheme", "Cancel"), flush=True)
    os._exit(0)

def begin(window, path):
    window.document.replaced.connect(lambda: opened(window))
    QCoreApplication.sendEvent(QCoreApplication.instance(), QFileOpenEvent(sys.argv[1]))

app.Window.begin, app.translated_into = begin, lambda: "de"
app.run(None)"""
    done = subprocess.run([sys.executable, "-c", program, gala], capture_output=True, text=True, timeout=90, check=True)
    assert done.stdout.split() == ["Gala", "Abbrechen"]


@pytest.fixture(params=RESERVED)
def system(request, monkeypatch):
    """Ask for it before the window."""
    monkeypatch.setattr(keys, "ON_A_MAC", request.param == "macOS")
    return request.param


def test_no_command_has_a_key_that_the_system_keeps_or_lacks(system, window):
    def entries(actions):
        for action in filter(QAction.isVisible, actions):
            yield from entries(action.menu().actions()) if action.menu() else [action]

    window.document.open(PROJECT)
    for mode in MODES:
        press(window, mode)
        commands = {each for each in entries(window.menuBar().actions()) if not each.isSeparator()}
        assert (window.commands.minimise in commands) == (system == "macOS")
        taken = [key.toString() for each in commands - {window.commands.minimise} for key in each.shortcuts()]
        assert len(taken) == len(set(taken)) and RESERVED[system].isdisjoint(taken)
        assert not [key for key in taken if "Ctrl+Alt+" in key]  # AltGr types letters with these
        if system == "macOS":
            assert not [each for each in commands if "Del" in (first := each.shortcut().toString()) and first != "Del"]
            assert ("Del" in taken) == ("Backspace" in taken)
        guessed = {each.iconText() for each in commands if each.menuRole() is QAction.MenuRole.TextHeuristicRole}
        assert guessed <= {"Undo", "Redo", "Cut", "Copy", "Paste", "Paste bookings", "Select all"}


@pytest.mark.parametrize("system", ["macOS"], indirect=True)
def test_backspace_cancels_a_booking_but_not_while_it_erases_text(system, window):
    window.document.open(PROJECT)
    press(window, "Sell")
    choose(window, "Find a booking")
    QTest.keyClicks(search := QApplication.focusWidget(), "B1x")
    QTest.keyClick(search, Qt.Key.Key_Backspace)
    assert search.text() == "B1"
    for widget, held in ((search, COMMAND), (window.canvas, Qt.KeyboardModifier.NoModifier)):
        with answering(lambda box: box.reject()) as seen:
            QTest.keyClick(widget, Qt.Key.Key_Backspace, held)
        assert "B1" in seen[0]
