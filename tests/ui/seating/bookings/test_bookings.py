import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from seatdesk.model import FrontBack, Rules
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.ui.seating.bookings.table import BookingColumn
from tests.halls import project_of, rows_of
from tests.ui.driving import LEFT, answering, choose, field, pick, press, type_into
from tests.ui.seating.reading import cell, column_of, plan_of


@pytest.fixture
def view(window):
    parties = [{"size": 4, "name": "Chess club"}, {"size": 2, "name": "<b>Choir</b>"}, {"size": 3, "name": "Anglers"}]
    window.document.open(project_of(rows_of(10, 10), parties, {"B1": [1, 2, 3, 4]}, gap=1))
    QApplication.processEvents()
    return window.seating_mode.bookings.view


def test_bookings_are_typed_one_after_another(window, view):
    field(window, "Name of a new booking").setFocus()
    for keys in ("Rowers\t5", "Readers\t1"):
        for key in keys:
            QTest.keyClick(QApplication.focusWidget(), key if key != "\t" else Qt.Key.Key_Tab)
        QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return)
    added = [(each.ref, each.name, each.size) for each in window.document.project.bookings[3:]]
    assert added == [("B4", "Rowers", 5), ("B5", "Readers", 1)]


@pytest.mark.parametrize(("typed", "size", "notice"), [("3", 3, ""), ("0", 4, "party of 0")])
def test_a_size_is_typed_in_the_table_unless_it_is_impossible(window, view, typed, size, notice):
    QTest.mouseClick(view.viewport(), LEFT, pos=cell(view, 0, BookingColumn.SIZE))
    QTest.keyClick(view, Qt.Key.Key_F2)
    type_into(QApplication.focusWidget(), typed)
    QApplication.processEvents()
    assert len(plan_of(window)["B1"]) == window.document.project.bookings[0].size == size
    assert notice in window.pane.notice.text.text()


def test_the_list_is_searched_filtered_and_sorted(window, view):
    QTest.keyClicks(field(window, "Search the bookings"), "CH")
    assert column_of(view, BookingColumn.NAME) == ["Chess club", "<b>Choir</b>"]
    pick(field(window, "Show"), "Waiting list")
    assert column_of(view, BookingColumn.NAME) == ["<b>Choir</b>"]
    field(window, "Search the bookings").clear()
    header = view.horizontalHeader()
    for _click in range(2):
        QTest.mouseClick(header.viewport(), LEFT, pos=QPoint(header.sectionPosition(BookingColumn.SIZE) + 15, 8))
    assert column_of(view, BookingColumn.SIZE) == [3, 2]


def test_the_form_sets_a_bookings_needs(window, view):
    QTest.mouseClick(view.viewport(), LEFT, pos=cell(view, 1, BookingColumn.NUMBER))
    type_into(field(window, "Wheelchairs"), 1)
    type_into(field(window, "Reference"), "007")
    press(window, "Where they sit")
    pick(field(window, "Section"), "Hall")
    press(window, "Must be seated")
    booking = window.document.project.bookings[1]
    assert (booking.ref, booking.wheelchairs, booking.section, booking.must_seat) == ("007", 1, "Hall", True)


def test_what_was_typed_goes_to_the_booking_it_was_typed_for(window, view):
    QTest.mouseClick(view.viewport(), LEFT, pos=cell(view, 1, BookingColumn.NUMBER))
    field(window, "Notes").setFocus()
    QTest.keyClicks(field(window, "Notes"), "Arrives late")
    QTest.mouseClick(view.viewport(), LEFT, pos=cell(view, 2, BookingColumn.NUMBER))
    assert [each.notes for each in window.document.project.bookings] == ["", "Arrives late", ""]


def test_a_repeated_reference_is_refused(window, view):
    QTest.mouseClick(view.viewport(), LEFT, pos=cell(view, 1, BookingColumn.NUMBER))
    type_into(field(window, "Reference"), "B1")
    assert window.pane.notice.text.text() == "Two bookings have the reference B1."
    assert field(window, "Reference").text() == "B2"


def test_cancelling_frees_the_seats_and_undo_brings_the_booking_back(window, view):
    before = window.document.project
    QTest.mouseClick(view.viewport(), LEFT, pos=cell(view, 0, BookingColumn.NUMBER))
    with answering("Cancel the booking"):
        choose(window, "Cancel the booking…")
    assert not occupancy_of(window.document.project).kept_empty.any()
    choose(window, "Undo Cancel a booking")
    assert window.document.project == before


def test_a_preset_sets_the_rules_and_the_picture_follows(window, view):
    pick(field(window, "Preset"), "Chequerboard")
    assert window.document.project.rules == Rules(gap=1, front_back=FrontBack.DIRECT)
    assert occupancy_of(window.seating_mode.rules.picture.project).kept_empty.sum() == 6


def test_a_rule_is_saved_as_a_preset_for_other_projects(window, view):
    def name_it(dialog):
        type_into(dialog.focusWidget(), "House rule")

    press(window, "More rules")
    type_into(field(window, "Largest party"), 6)
    with answering(name_it):
        press(window, "Save as a preset")
    window.document.open(project_of(rows_of(3)))
    pick(field(window, "Preset"), "House rule")
    assert window.document.project.rules == Rules(gap=1, max_group=6)


def test_a_rule_that_reaches_too_far_is_explained_and_can_be_undone(window):
    window.document.open(project_of(rows_of(*[70] * 70), [2, 2], {"B1": [1, 2]}))
    type_into(field(window, "Distance all round"), 500)
    assert "reaches too far" in window.seating_mode.attention.list.item(0).text()
    assert not window.grab().isNull()
    choose(window, "Undo Change the rules")
    assert "breach" not in window.summary.text.text()


def test_the_seats_column_is_in_sight_and_a_nameless_booking_shows_its_reference(window):
    window.document.open(project_of(rows_of(6), [{"size": 2, "name": ""}] * 60))
    view = field(window, "Bookings")
    assert view.columnViewportPosition(3) + view.columnWidth(3) == view.viewport().width()
    assert column_of(view, 1)[0] == "B1"


def test_delete_in_the_list_takes_the_party_off_the_chart(window):
    window.document.open(project_of(rows_of(6), [2], {"B1": [1, 2]}))
    window.seating_mode.selection.choose([0])
    QTest.keyClick(field(window, "Bookings"), Qt.Key.Key_Delete)
    assert (window.document.project.plan, window.document.project.bookings[0].name) == ((), "Party 1")


def test_cells_pasted_as_a_name_become_bookings(window):
    window.document.open(project_of(rows_of(6)))
    QApplication.clipboard().setText("Choir\t3\nRowers\t2\n")
    with answering("Import"):
        QTest.keyClick(field(window, "Name of a new booking"), Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    assert [each.name for each in window.document.project.bookings] == ["Choir", "Rowers"]
