import pytest
from msgspec.structs import replace

from seatdesk.files import save_project
from seatdesk.model import Project
from seatdesk.model.series import added
from seatdesk.ui.safety.bookmark import bookmarks_left_behind
from seatdesk.ui.shell.window import Window
from tests.halls import project_of, rows_of
from tests.ui.driving import answering, choose, field, press


@pytest.fixture
def path(window, tmp_path):
    """Of a project that `window` has open, in Sell, on the second performance."""
    save_project(added(project_of(rows_of(6), [2]), "Saturday"), path := tmp_path / "run.seatdesk")
    window.files.open(path)
    press(window, "Sell")
    window.document.switch(2)
    return path


@pytest.fixture
def restarted(qtbot):
    window = Window()
    qtbot.addWidget(window, before_close_func=lambda window: window.document.open(Project()))
    return window


def crash(window):
    """A program that is killed gives up its locks, and tidies nothing else."""
    window.autosave.flush()
    for lock in filter(None, (window.document.lock, window.autosave._lock)):
        lock.release()


@pytest.mark.parametrize("by_double_click", [False, True])
def test_work_carries_on_in_the_same_performance_and_mode(window, path, restarted, by_double_click):
    crash(window)
    with answering("Carry on") as seen:
        restarted.begin(path if by_double_click else None)
    assert '"run"' in seen[0] and "Saturday" in seen[0] and "You were in Sell" in seen[0]
    document = restarted.document
    assert (document.path, document.project.event, document.modified) == (path, "Saturday", False)
    assert restarted.mode is restarted.sell_mode and not document.read_only


def test_unsaved_work_comes_back_to_the_same_place_after_one_question(window, path, restarted):
    window.document.edit("Rename", lambda project: replace(project, event="Gala"))
    crash(window)
    for answer in ("Not now", "Recover"):
        with answering(answer):
            restarted.begin(None)
    assert restarted.document.project.event == "Gala" and restarted.mode is restarted.sell_mode


def test_it_is_offered_once(window, path, restarted):
    crash(window)
    with answering("No"):
        restarted.begin(None)
    assert restarted.mode is None and not bookmarks_left_behind()


def test_a_window_that_runs_or_closed_properly_leaves_nothing_to_offer(window, path):
    assert not bookmarks_left_behind()
    window.close()
    assert not bookmarks_left_behind()


def test_a_project_that_is_gone_is_not_offered(window, path, restarted):
    crash(window)
    path.unlink()
    with answering():
        restarted.begin(None)
    assert restarted.mode is None


def test_an_earlier_copy_counts_every_performance_and_keeps_the_one_shown(window, path):
    def restore(dialog):
        assert field(dialog, "Restore an earlier copy").model().index(0, 1).data() == "3"
        press(dialog, "Restore")

    for sizes in ([1, 1], [1, 1, 1]):
        bookings = project_of(rows_of(6), sizes).bookings
        window.document.edit("Book", lambda project, bookings=bookings: replace(project, bookings=bookings))
        window.files.save()
    with answering(restore):
        choose(window, "Restore an earlier copy…")
    assert (window.document.project.event, len(window.document.project.bookings)) == ("Saturday", 2)
