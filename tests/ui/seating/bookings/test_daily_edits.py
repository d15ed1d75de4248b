"""Cancelling, resizing and editing many bookings in a house that has a plan."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from seatdesk.ui.seating.bookings.table import BookingColumn
from tests.halls import project_of, rows_of
from tests.ui.driving import LEFT, answering, choose, field, pick, press, type_into
from tests.ui.seating.reading import cell, column_of, plan_of

PAIRS = {"B1": [1, 2], "B2": [3, 4]}


def opened(window, project, line=0):
    window.document.open(project)
    QApplication.processEvents()
    view = window.seating_mode.bookings.view
    QTest.mouseClick(view.viewport(), LEFT, pos=cell(view, line, BookingColumn.NUMBER))
    return view


def test_a_cancellation_names_who_fits_now_and_renumbers_nobody(window):
    view = opened(window, project_of(rows_of(4), [2, 2, 3, 2, 2], PAIRS))
    with answering("Cancel the booking"):
        choose(window, "Cancel the booking…")
    assert window.pane.notice.text.text() == "There is room now for Party 4 from the waiting list."
    press(window, "Seat those who fit now")
    assert plan_of(window) == {"B2": [3, 4], "B4": [1, 2]}
    assert column_of(view, BookingColumn.NUMBER) == [2, 3, 4, 5]


def test_many_bookings_are_changed_in_one_undo_step_and_found_by_the_filter(window):
    view = opened(window, project_of(rows_of(4), [2, 2, 3]))
    QTest.mouseClick(view.viewport(), LEFT, Qt.KeyboardModifier.ControlModifier, cell(view, 2, BookingColumn.NUMBER))
    press(window, "Must be seated")
    pick(field(window, "Show"), "Must be seated")
    assert column_of(view, BookingColumn.NAME) == ["Party 1", "Party 3"]
    choose(window, "Undo Change bookings")
    assert not any(each.must_seat for each in window.document.project.bookings)


@pytest.mark.parametrize(
    ("answer", "size", "seats"),
    [("Move there", 3, [5, 6, 7]), ("Put on the waiting list", 3, None), ("Cancel", 2, [1, 2])],
)
def test_a_party_that_outgrows_its_place_keeps_it_until_staff_choose(window, answer, size, seats):
    opened(window, project_of(rows_of(4, 4), [2, 2], PAIRS))
    with answering(answer):
        type_into(field(window, "People"), 3)
    assert window.document.project.bookings[0].size == size
    assert (plan_of(window).get("B1"), plan_of(window)["B2"]) == (seats, [3, 4])


def test_with_no_free_place_the_fewest_moves_are_offered(window):
    opened(window, project_of(rows_of(5, 2), [2, 2, 2], PAIRS | {"B3": [6, 7]}))
    with answering("Find the fewest moves", lambda dialog: dialog.accept()):
        type_into(field(window, "People"), 3)
    assert sorted(map(len, plan_of(window).values())) == [2, 2, 3] and plan_of(window)["B3"] == [6, 7]
