from PySide6.QtTest import QTest

from seatdesk.model.plan.check import breaches
from tests.halls import project_of, rows_of
from tests.ui.driving import LEFT, choose, drag, field, pixel, press, type_into
from tests.ui.seating.reading import cell, column_of, plan_of, wait_for_solve


def test_a_party_too_large_for_any_run_is_split_in_one_click(qtbot, window):
    window.document.open(project_of(rows_of(*[10] * 5), [23, 9], gap=1))
    press(window, "Split all large parties over several rows")
    press(window, "Solve")
    wait_for_solve(qtbot, window)
    assert window.summary.text.text().endswith("Everyone has a seat")
    assert [seats.lower().count("row") for seats in column_of(window.seating_mode.bookings.view, 3)] == [3, 1]


def test_a_block_is_asked_for_dragged_and_pinned_as_one_party(window):
    window.document.open(project_of(rows_of(*[8] * 5), [6]))
    canvas, view = window.canvas, window.seating_mode.bookings.view
    QTest.mouseClick(view.viewport(), LEFT, pos=cell(view, 0, 0))
    press(window, "Where they sit")
    type_into(field(window, "Seats a row"), 3)
    drag(view.viewport(), cell(view, 0, 1), canvas, pixel(canvas, 0.5 + 0.3j))
    assert plan_of(window) == {"B1": [1, 2, 3, 9, 10, 11]}
    drag(canvas, pixel(canvas, 0), canvas, pixel(canvas, 2 + 1.8j))
    choose(window, "Pin to these seats")
    assert plan_of(window) == {"B1": [21, 22, 23, 29, 30, 31]}
    assert window.document.project.plan[0].pinned
    assert not breaches(window.document.project)
