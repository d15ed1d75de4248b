from decimal import Decimal

import msgspec
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from seatdesk.chart.money import format_money
from seatdesk.export.options import Paper
from seatdesk.files.project_file import load_project
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.promises import keeping
from seatdesk.model.series import added
from seatdesk.ui.exporting.slips import SlipPrinter
from seatdesk.ui.settings import settings
from tests.halls import grid, priced, project_of, rows_of
from tests.ui.driving import answering, field, keys, pick, press, type_into
from tests.ui.selling.test_selling import DOWN, ENTER, on_disk, shown

ESCAPE, TAB, SLIP = Qt.Key.Key_Escape, Qt.Key.Key_Tab, Qt.Key.Key_F8


@pytest.fixture
def slips(tmp_path):
    (folder := tmp_path / "slips").mkdir()
    settings().setValue("slip_printer", msgspec.json.encode(SlipPrinter(Paper.ROLL, folder=str(folder))).decode())
    return folder


def control(key):
    QTest.keyClick(QApplication.focusWidget(), key, Qt.KeyboardModifier.ControlModifier)


def find(text):
    control(Qt.Key.Key_F)
    keys(text)


def money(amount):
    return format_money(Decimal(amount))


def first_offer(mode):
    return field(mode.left, "Offers").item(0).text()


def test_a_queue_of_ten_by_keyboard_alone(window, selling, slips, qtbot):
    mode = selling(project_of(priced(grid(*["$" * 12] * 2, *["o" * 12] * 6), 10, 25), gap=1))

    def saved(ref):
        project = load_project(window.document.path)
        (booking,) = (each for each in project.bookings if each.ref == ref)
        return booking, {(seat - 1) // 12 + 1 for seat in booking.promise.seats}

    keys("2", ENTER, SLIP)
    assert len(list(slips.iterdir())) == 1
    keys("3b", ENTER, SLIP)
    assert (saved("B2")[0].wish, saved("B2")[0].sale.charged, saved("B2")[1]) == ("back", 30, {8})
    keys("2f", TAB, TAB, "Okafor", TAB, TAB, TAB, TAB, "07700 900123", ENTER, SLIP)
    assert (saved("B3")[0].sale.charged, saved("B3")[1]) == (50, {1})
    keys("2n", "okaf", ENTER, SLIP)
    assert saved("B4")[0].near == "B3"
    assert saved("B4")[1] <= {1, 2}
    keys("1=", "0", ENTER, SLIP)
    assert saved("B5")[0].sale.charged == 0
    keys("4a=", "12,50", ENTER, SLIP)
    assert (saved("B6")[0].aisle, saved("B6")[0].sale.charged) == (True, Decimal("12.50"))
    keys("14", ENTER, SLIP)
    assert saved("B7")[0].rows == len(saved("B7")[1]) == 2
    find("900123")
    keys(ENTER, "f", "b", ENTER, SLIP)
    assert f"{money(30)} to give back" in shown(mode.left)
    find("B2")
    keys(ENTER, "2", ENTER, SLIP)
    assert (saved("B2")[0].sale.charged, saved("B2")[1]) == (20, {8})
    find("B1")
    with answering(lambda box: QTest.keyClick(box, ENTER)):
        control(Qt.Key.Key_Delete)
    project = load_project(window.document.path)
    assert [each.ref for each in project.bookings] == [f"B{number}" for number in range(2, 8)]
    assert len(keeping(project)) == 6
    assert not breaches(project)
    assert len(list(slips.iterdir())) == 7
    assert money(sum(each.sale.charged for each in project.bookings)) in shown(mode.right)


def test_a_venue_without_prices_shows_none(selling):
    mode = selling(project_of(rows_of(8)))
    keys("2")
    assert "Charge" not in shown(mode.left)
    assert "\n" not in first_offer(mode)
    keys(ENTER)
    assert "Takings" not in shown(mode.right)


@pytest.mark.parametrize("typed", ["1,200", "-5", "ten", "9" * 15])
def test_a_doubtful_amount_sells_nothing(window, selling, qtbot, typed):
    selling(project_of(priced(rows_of(8), 10, 0)))
    with qtbot.waitSignal(window.document.refused):
        keys("2=", typed, ENTER)
    assert not window.document.project.bookings


def test_a_party_is_split_only_when_no_row_takes_it(window, selling):
    mode = selling(project_of(rows_of(3, 3, 5)))
    keys("5")
    assert "Split" not in first_offer(mode)
    keys(ENTER, "5")
    assert "Split: 3 and 2 behind" in first_offer(mode)
    keys(ENTER)
    assert [each.rows for each in window.document.project.bookings] == [1, 2]
    assert not breaches(window.document.project)


@pytest.mark.parametrize(("key", "seated"), [(Qt.Key.Key_F6, ["B1", "B2"]), (Qt.Key.Key_F7, ["B1", "B3"])])
def test_the_clerk_seats_those_waiting_or_sells_all_the_same(window, selling, key, seated):
    mode = selling(project_of(rows_of(4, 2), [2, 4], {"B1": [5, 6]}, gap=1))
    keys("3")
    assert "Party 2 (booking B2), party of 4" in shown(mode.left)
    keys(key, ENTER)
    assert sorted(each.booking for each in load_project(window.document.path).plan) == seated


def test_old_seats_are_held_until_the_new_ones_are_saved(window, selling):
    mode = selling(project_of(rows_of(4, 2), [3, 2, 4], {"B1": [1, 2, 3], "B2": [5, 6]}, gap=1))
    before = window.document.project
    find("row 1 seat 2")
    keys(ENTER)
    assert "Its present seats" in first_offer(mode)
    keys("4", DOWN, ESCAPE)
    assert window.document.project is before
    find("party 1")
    keys(ENTER, "4", ENTER)
    assert (1, 2, 3, 4) in on_disk(window)
    assert window.document.project.bookings[0].promise.seats == (1, 2, 3, 4)
    window.document.history.undo()
    assert window.document.project == before


def test_a_change_ends_when_its_booking_goes(window, selling):
    mode = selling(project_of(rows_of(8)))
    keys("2", ENTER)
    find("B1")
    keys(ENTER, "3")
    window.document.history.undo()
    assert "Next party" in shown(mode.left)
    assert field(mode.left, "People").text() == ""


def test_a_booking_of_another_performance_is_found_and_changed(window, selling):
    selling(added(project_of(rows_of(8), [{"size": 2, "name": "Élm"}], {"B1": [1, 2]}), "Second night"))
    find("elm")
    keys(ENTER, "3", ENTER)
    assert window.document.project.performance_id == 1
    assert on_disk(window) == [(1, 2, 3)]


def test_seating_finds_by_seat_and_sets_wishes(window, qtbot):
    window.document.open(project_of(rows_of(8), [2, {"size": 1, "name": "Okafor"}, 1], {"B1": [4, 5]}))
    mode = window.seating_mode
    type_into(field(mode.left, "Search the bookings"), "row 1 seat 5")
    press(mode.right, "Where they sit")
    pick(field(mode.right, "Would like"), "The back")
    press(mode.right, "Aisle")
    type_into(field(mode.right, "Near"), "oka")
    assert field(mode.right, "Near").text() == "Okafor (booking B2)"
    with qtbot.waitSignal(window.document.refused):
        type_into(field(mode.right, "Near"), "nobody")
    booking = window.document.project.bookings[0]
    assert (booking.wish, booking.aisle, booking.near) == ("back", True, "B2")
    assert "Row 1, seats 4 and 5" in shown(mode.right)


def test_prices_are_set_beside_the_categories(window):
    window.document.open(project_of(priced(grid("oo$$"), 0, 0)))
    window.show_mode(window.venue_mode)
    field(window.venue_mode.right, "Categories").setCurrentRow(1)
    type_into(field(window.venue_mode.right, "Price of a seat"), 17)
    assert [each.price for each in window.document.project.venue.categories] == [0, 17]


def test_a_cancellation_says_what_to_give_back(selling):
    mode = selling(project_of(priced(grid("o" * 12, "$$"), 10, 25), [3], {"B1": (1, 2, 3)}))
    keys("2", "=", "15", ENTER)
    for ref, words in (("B2", f"{money(15)} to give back."), ("B1", f"Its seats cost {money(30)}.")):
        QTest.keyClicks(field(mode.right, "Find a booking"), ref)
        with answering("Cancel the booking") as seen:
            press(mode.right, "Cancel…")
        assert words in seen[0] and words in shown(mode.left)


def test_a_booking_from_a_list_is_not_shown_under_nothing_sold(selling):
    mode = selling(project_of(rows_of(12), [3], {"B1": (1, 2, 3)}))
    find("B1")
    keys(ENTER, "2", ENTER)
    assert "The selected booking" in shown(mode.right) and "Nothing sold" not in shown(mode.right)
