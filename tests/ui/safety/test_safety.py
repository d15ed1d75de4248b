import subprocess
import sys

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent

from seatdesk import seating
from seatdesk.files import load_project, save_project
from seatdesk.files.safekeeping import earlier_copies
from seatdesk.ui.lock import Lock
from seatdesk.ui.safety.autosave import autosave_folder
from seatdesk.ui.safety.errors import CrashHandler, log_path
from tests.halls import project_of, rows_of
from tests.ui.driving import answering, choose, field, press, type_into

CRASH = """
import os, sys
from pathlib import Path
from msgspec.structs import replace
from PySide6.QtWidgets import QApplication
from seatdesk.files.safekeeping import open_project
from seatdesk.ui.document import Document
from seatdesk.ui.safety.autosave import Autosave
app, document = QApplication([]), Document()
autosave = Autosave(document)
project, fingerprint = open_project(Path(sys.argv[1]))
document.open(project, Path(sys.argv[1]) if sys.argv[2] == "titled" else None, fingerprint)
document.edit("", lambda project: replace(project, event="Unsaved"))
autosave.flush()
os._exit(9)
"""


@pytest.fixture
def path(tmp_path):
    save_project(project_of(rows_of(6), [2]), tmp_path / "spring.seatdesk")
    return tmp_path / "spring.seatdesk"


def rename_event(window, name):
    type_into(field(window, "Event"), name)


def test_a_change_is_autosaved_until_it_is_saved(qtbot, window, path):
    window.files.open(path)
    rename_event(window, "Spring concert")
    qtbot.waitUntil(window.autosave.path.exists)
    assert load_project(window.autosave.path).event == "Spring concert"
    choose(window, "Save")
    assert not window.autosave.path.exists()


def test_work_is_autosaved_before_the_solver_starts(qtbot, window, path, monkeypatch):
    seen, solve = [], seating.solve
    monkeypatch.setattr(
        seating, "solve", lambda *given: seen.append(load_project(window.autosave.path)) or solve(*given)
    )
    window.files.open(path)
    rename_event(window, "Spring concert")
    press(window, "Solve")
    qtbot.waitUntil(lambda: bool(window.document.project.plan), timeout=60_000)
    assert seen[0].event == "Spring concert"


@pytest.mark.parametrize("kind", ["titled", "untitled"])
def test_work_left_by_a_crash_is_offered_until_recovered(window, path, kind):
    assert subprocess.call([sys.executable, "-c", CRASH, path, kind]) == 9
    with answering("Not now"):
        window.begin(None)
    with answering("Recover"):
        window.begin(None)
    document = window.document
    assert (document.project.event, document.modified, document.read_only) == ("Unsaved", True, None)
    assert document.path == (path if kind == "titled" else None)
    assert list(autosave_folder().glob("*.seatdesk")) == [window.autosave.path]


def test_a_live_windows_autosave_is_not_offered(window, path):
    window.files.open(path)
    rename_event(window, "Spring concert")
    window.autosave.flush()
    with answering() as messages:
        window.begin(None)
    assert messages == []


def test_a_project_open_elsewhere_is_read_only_until_it_is_closed_there(window, path):
    elsewhere = Lock(path)
    window.files.open(path)
    assert "open in another window on this computer" in window.lock_bar.text.text()
    rename_event(window, "Spring concert")
    assert window.document.project.event == field(window, "Event").text() == ""
    with answering("Take over"):
        press(window, "Take over…")
    assert window.document.read_only
    elsewhere.release()
    press(window, "Try again")
    assert not window.lock_bar.isVisible()


def test_a_lock_left_by_another_computer_is_taken_over(window, path):
    path.with_suffix(".seatdesk.lock").write_text("4242\nseatdesk\nwindow-2\nother-machine\nother-boot\n")
    window.files.open(path)
    assert 'on the computer "window-2"' in window.lock_bar.text.text()
    with answering("Take over"):
        press(window, "Take over…")
    rename_event(window, "Spring concert")
    assert window.document.project.event == "Spring concert"


@pytest.mark.parametrize(("answer", "on_disk"), [("Cancel", "Theirs"), ("Replace it", "Ours")])
def test_a_file_changed_meanwhile_is_not_overwritten_silently(window, path, answer, on_disk):
    window.files.open(path)
    rename_event(window, "Ours")
    save_project(replace(load_project(path), event="Theirs"), path)
    with answering(answer):
        choose(window, "Save")
    assert load_project(path).event == on_disk
    assert "Theirs" in [load_project(each).event for each in (path, *(copy.path for copy in earlier_copies(path)))]


def test_an_earlier_copy_is_restored_from_the_window(window, path):
    window.files.open(path)
    for number in range(9):
        rename_event(window, f"Draft {number}")
        choose(window, "Save")
    assert 3 < len(earlier_copies(path)) <= 5
    assert load_project(earlier_copies(path)[-1].path).event == ""
    with answering("Restore"):
        choose(window, "Restore an earlier copy…")
    assert window.document.project.event == "Draft 7"


def test_an_unexpected_error_keeps_the_work_and_logs_no_name(qtbot, window, path):
    window.files.open(path)
    rename_event(window, "Spring concert")
    with pytest.raises(KeyError) as caught:
        {}[window.document.project.bookings[0].name]
    with answering("OK") as messages:
        CrashHandler(window, window.autosave)(caught.type, caught.value, caught.tb)
        qtbot.waitUntil(lambda: bool(messages))
    assert "Your work is kept" in messages[0]
    assert load_project(window.autosave.path).event == "Spring concert"
    assert "KeyError" in log_path().read_text()
    assert "Party 1" not in log_path().read_text()


def test_a_dropped_project_opens_and_becomes_a_recent_one(qtbot, window, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    window.dropEvent(
        QDropEvent(QPointF(), Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    )
    qtbot.waitUntil(lambda: window.document.path == path)
    type_into(field(window, "Event"), "Changed")
    window.menus.recent.aboutToShow.emit()
    with answering("Don't save"):
        choose(window, str(path))
    assert not window.document.modified
    assert window.document.path == path
