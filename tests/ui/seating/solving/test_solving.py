import threading
import time

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPushButton

from seatdesk import seating
from seatdesk.model.plan import edits
from seatdesk.model.plan.proof import prove
from tests.halls import project_of, rows_of
from tests.ui.driving import LEFT, answering, choose, field, keys, press, type_into
from tests.ui.seating.reading import column_of, lines_of, plan_of, wait_for_solve


@pytest.fixture
def slow_solver(monkeypatch):
    """A solver that reports one plan, then works until it is stopped. Yields the threads it ran in."""
    threads = []

    def solve(project, options, stop, on_progress):
        threads.append(threading.current_thread())
        result = seating.Result(project=edits.seat(project, "B1", [1, 2]), people=2, bound=4, seconds=0, method="")
        on_progress(result)
        while not stop.is_set():
            time.sleep(0.005)
        return result

    monkeypatch.setattr(seating, "solve", solve)
    return threads


def start_slow_solve(qtbot, window):
    window.document.open(project_of(rows_of(6), [2, 2], gap=1))
    press(window, "Solve")
    qtbot.waitUntil(lambda: window.summary.text.text().startswith("2 of 4"))


def test_solve_seats_the_most_lists_who_is_left_out_and_is_one_undo_step(qtbot, window):
    window.document.open(project_of(rows_of(6, 2), [2, 6, 9]))
    press(window, "Solve")
    wait_for_solve(qtbot, window)
    assert window.summary.text.text() == "8 of 17 people seated · 100% of seats · No plan seats more"
    assert lines_of(window.seating_mode.attention.list) == ["Party 3\nThe longest run has 6 seats."]
    choose(window, "Undo Solve")
    assert plan_of(window) == {}


def test_stop_keeps_the_best_plan_so_far(qtbot, window, slow_solver):
    start_slow_solve(qtbot, window)
    assert plan_of(window) == {}
    press(window, "Stop")
    wait_for_solve(qtbot, window)
    assert plan_of(window) == {"B1": [1, 2]}
    assert slow_solver != [threading.main_thread()]


@pytest.mark.parametrize(("answer", "plan"), [("Discard it", {}), ("Use it anyway", {"B1": [1, 2]})])
def test_a_plan_for_a_changed_project_waits_to_be_asked_for(qtbot, window, slow_solver, answer, plan):
    start_slow_solve(qtbot, window)
    type_into(field(window, "Name of a new booking"), "Rowers")
    press(window, "Stop")
    wait_for_solve(qtbot, window)
    assert plan_of(window) == {}
    press(window, answer)
    assert plan_of(window) == plan
    assert window.document.project.bookings[-1].name == "Rowers"


def test_opening_another_project_ends_the_solve_and_drops_its_plan(qtbot, window, slow_solver):
    start_slow_solve(qtbot, window)
    window.document.open(project_of(rows_of(6), [2, 2], gap=1))
    qtbot.wait(20)
    assert not window.seating_mode.solver.running
    assert plan_of(window) == {}


def test_closing_during_a_solve_ends_it(qtbot, window, slow_solver):
    start_slow_solve(qtbot, window)
    assert window.close()
    assert not window.seating_mode.solver.running


def test_new_bookings_are_seated_around_everyone_else(qtbot, window):
    window.document.open(project_of(rows_of(7), [2, 2, 3], {"B1": [3, 4]}, gap=1))
    press(window, "Seat the new bookings")
    wait_for_solve(qtbot, window)
    assert plan_of(window) == {"B1": [3, 4], "B2": [6, 7]}


@pytest.mark.parametrize(("answer", "seated"), [("Cancel", {"B1"}), ("Make these moves", {"B1", "B2"})])
def test_make_room_lists_its_moves_first(qtbot, window, answer, seated):
    def read(dialog):
        table = field(dialog, "Moves")
        assert (column_of(table, 1), column_of(table, 3)) == (["Party 2", "Party 1"], ["Waiting list", "Row 1, 3-4"])
        assert field(dialog, "Summary").text().startswith("3 more people get seats. The party keeps a place.")
        press(dialog, answer)

    window.document.open(project_of(rows_of(6), [2, 3], {"B1": [3, 4]}, gap=1))
    with answering(read):
        press(window, "Make room")
        wait_for_solve(qtbot, window)
    assert set(plan_of(window)) == seated


def test_keep_improving_is_offered_while_more_could_fit(qtbot, window):
    project = project_of(rows_of(6), [2, 3], {"B1": [3, 4]}, gap=1)
    window.document.open(replace(project, proof=prove(project, 5)))
    assert window.summary.text.text().endswith("At most 3 more could fit")
    press(window, "Keep improving")
    wait_for_solve(qtbot, window)
    assert window.summary.text.text().endswith("Everyone has a seat")


def test_the_focus_passes_from_solve_to_stop_and_back(qtbot, window, slow_solver):
    start_slow_solve(qtbot, window)
    stop = QApplication.focusWidget()
    assert stop.text() == "Stop"
    keys(Qt.Key.Key_Return)
    wait_for_solve(qtbot, window)
    assert QApplication.focusWidget().text() == "Solve"


def test_a_double_click_on_solve_does_not_stop_it(qtbot, window, slow_solver):
    window.document.open(project_of(rows_of(6), [2, 2], gap=1))
    QApplication.processEvents()
    (solve,) = (each for each in window.findChildren(QPushButton) if each.text() == "Solve")
    QTest.mouseDClick(window.windowHandle(), LEFT, pos=solve.mapTo(window, solve.rect().center()))
    qtbot.wait(50)
    assert window.seating_mode.solver.running


def test_the_plan_so_far_is_shown_again_on_coming_back(qtbot, window, slow_solver):
    start_slow_solve(qtbot, window)
    press(window, "Venue")
    assert window.summary.text.text().startswith("0 of 4")
    press(window, "Seating")
    assert window.summary.text.text().startswith("2 of 4")


def test_a_plan_that_is_not_used_is_heard_of_in_another_mode(qtbot, window, slow_solver):
    start_slow_solve(qtbot, window)
    press(window, "Venue")
    type_into(field(window, "Venue name"), "Town hall")
    window.seating_mode.solver.stop()
    wait_for_solve(qtbot, window)
    assert "was not used" in window.pane.notice.text.text()


def test_a_solve_that_ends_leaves_a_cell_as_it_is_being_typed(qtbot, window, slow_solver):
    start_slow_solve(qtbot, window)
    view = window.seating_mode.bookings.view
    view.setFocus()
    view.setCurrentIndex(view.model().index(1, 1))
    keys("C", "ho")
    window.seating_mode.solver.stop()
    wait_for_solve(qtbot, window)
    keys("ir", Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: window.document.project.bookings[1].name == "Choir")


def test_nobody_counts_as_left_out_of_a_new_venue(qtbot, window):
    window.document.open(project_of(rows_of(3), [2, 2]))
    press(window, "Solve")
    wait_for_solve(qtbot, window)
    window.document.edit("", lambda project: edits.with_new_venue(project, rows_of(9)))
    assert lines_of(window.seating_mode.attention.list) == []
    assert column_of(window.seating_mode.bookings.view, 3) == ["No seats yet"] * 2


def test_make_room_is_not_offered_once_no_plan_seats_more(qtbot, window):
    def offered():
        QApplication.processEvents()
        return any(each.text() == "Make room" and each.isVisible() for each in window.findChildren(QPushButton))

    window.document.open(project_of(rows_of(5), [2, 3, 2], {"B1": [2, 3]}))
    assert offered()
    press(window, "Solve")
    wait_for_solve(qtbot, window)
    assert not offered()
