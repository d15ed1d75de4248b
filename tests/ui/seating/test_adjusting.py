import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from seatdesk.model import AlternateRows
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from tests.halls import project_of, rows_of
from tests.ui.driving import LEFT, answering, choose, drag, dragging, field, pixel, press, type_into
from tests.ui.seating.reading import cell, lines_of, plan_of


@pytest.fixture
def canvas(window):
    """Two rows of ten, half a metre a seat, with Party 1 and Party 2 in the first."""
    window.document.open(project_of(rows_of(10, 10), [2, 2, 3], {"B1": [1, 2], "B2": [7, 8]}, gap=1))
    QApplication.processEvents()
    return window.canvas


def test_a_party_is_dragged_to_other_seats_and_undone(window, canvas):
    with dragging(canvas, pixel(canvas, 0), canvas, pixel(canvas, 2 + 0.9j)):
        assert canvas.tool.drag.words == "Row 2, seats 5 and 6"
    assert plan_of(window)["B1"] == [15, 16]
    assert np.flatnonzero(occupancy_of(window.document.project).kept_empty).tolist() == [5, 8, 13, 16]
    QTest.keyClick(canvas, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert plan_of(window)["B1"] == [1, 2]


def test_places_that_fit_light_up_during_a_drag(canvas):
    free, closed = pixel(canvas, 1 + 0.9j) + QPoint(8, 8), pixel(canvas, 4) + QPoint(8, 0)
    before = canvas.grab().toImage()
    with dragging(canvas, pixel(canvas, 0), canvas, pixel(canvas, -2j)):
        during = canvas.grab().toImage()
    assert during.pixel(free) != before.pixel(free)
    assert during.pixel(closed) == before.pixel(closed)


@pytest.mark.parametrize(("answer", "seats", "listed"), [("Cancel", [1, 2], 0), ("Seat here anyway", [5, 6], 1)])
def test_a_bad_place_shows_before_the_drop_and_may_be_overridden(window, canvas, answer, seats, listed):
    with answering(answer), dragging(canvas, pixel(canvas, 0.5), canvas, pixel(canvas, 2.5)):
        assert canvas.tool.drag.words == "Too close to Party 2: 0.5 m away."
    assert plan_of(window)["B1"] == seats
    assert (
        lines_of(window.seating_mode.attention.list).count("Party 1 and Party 2 are too close: 0.5 m apart.") == listed
    )
    assert ("1 breach" in window.summary.text.text()) == bool(listed)


def test_equal_parties_swap(window, canvas):
    drag(canvas, pixel(canvas, 0), canvas, pixel(canvas, 3))
    assert plan_of(window) == {"B1": [7, 8], "B2": [1, 2]}


def test_a_party_is_dragged_from_the_list_and_back(window, canvas):
    view = window.seating_mode.bookings.view
    drag(view.viewport(), cell(view, 2, 1), canvas, pixel(canvas, 2 + 0.9j))
    assert plan_of(window)["B3"] == [14, 15, 16]
    drag(canvas, pixel(canvas, 2 + 0.9j), view.viewport(), QPoint(100, 200))
    assert "B3" not in plan_of(window)
    assert len(window.document.project.bookings) == 3


def test_nobody_is_dropped_on_occupied_seats(window, canvas):
    view = window.seating_mode.bookings.view
    drag(view.viewport(), cell(view, 2, 1), canvas, pixel(canvas, 3))
    assert "B3" not in plan_of(window)
    assert window.pane.notice.text.text() == "Taken by Party 2."


def test_escape_aborts_a_drag(window, canvas):
    with dragging(canvas, pixel(canvas, 0), canvas, pixel(canvas, 2 + 0.9j)):
        QTest.keyClick(canvas, Qt.Key.Key_Escape)
    assert not window.document.modified


def test_keys_shift_a_party_until_a_rule_stops_it(window, canvas):
    QTest.mouseClick(canvas, LEFT, pos=pixel(canvas, 0))
    for _press in range(4):
        QTest.keyClick(canvas, Qt.Key.Key_Right)
    assert plan_of(window)["B1"] == [4, 5]
    assert window.pane.notice.text.text().startswith("Too close to Party 2")
    QTest.keyClick(canvas, Qt.Key.Key_Down)
    assert plan_of(window)["B1"] == [14, 15]


def test_selection_is_shared_by_chart_and_list(window, canvas):
    view = window.seating_mode.bookings.view
    QTest.mouseClick(canvas, LEFT, pos=pixel(canvas, 3))
    assert [index.row() for index in view.selectionModel().selectedRows()] == [1]
    canvas.look_at(100 + 100j)
    QTest.mouseClick(view.viewport(), LEFT, pos=cell(view, 0, 0))
    assert canvas.rect().contains(pixel(canvas, 0))


def test_find_seats_moves_nobody_else_and_pins_hold(window, canvas):
    view = window.seating_mode.bookings.view
    QTest.mouseClick(view.viewport(), LEFT, pos=cell(view, 2, 0))
    press(window.seating_mode.right, "Find seats for this party")
    choose(window, "Pin to these seats")
    project = window.document.project
    assert (plan_of(window)["B1"], plan_of(window)["B2"], len(plan_of(window)["B3"])) == ([1, 2], [7, 8], 3)
    assert [each.booking for each in project.plan if each.pinned] == ["B3"]
    assert not breaches(project)


def test_a_stricter_rule_marks_what_it_breaks_and_removes_nobody(window, canvas):
    type_into(field(window, "Distance all round"), "10ft")
    assert plan_of(window) == {"B1": [1, 2], "B2": [7, 8]}
    assert lines_of(window.seating_mode.attention.list)[0] == "Party 1 and Party 2 are too close: 2.5 m apart."


def test_a_closed_row_is_reopened_from_its_menu(window):
    window.document.open(project_of(rows_of(4, 4), [2], alternate_rows=AlternateRows.ODD))
    canvas = window.canvas
    at = pixel(canvas, 0.9j)
    QApplication.sendEvent(canvas, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, canvas.mapToGlobal(at)))
    menu = QApplication.activePopupWidget()
    (entry,) = menu.actions()
    assert entry.text() == "Reopen Row 2"
    QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(entry).center())
    assert occupancy_of(window.document.project).house.open.all()
