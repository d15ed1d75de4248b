from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel

from seatdesk.files.project_file import load_project, save_project
from seatdesk.model.demand import Demand
from seatdesk.model.plan.check import breaches
from seatdesk.model.slip_codes import SlipStanding, booking_of_code, slip_code
from tests.halls import grid, project_of, rows_of
from tests.ui.driving import LEFT, answering, choose, field, keys, pick, pixel, press, type_into

ENTER, DOWN = Qt.Key.Key_Return, Qt.Key.Key_Down


def on_disk(window):
    return [each.seats for each in load_project(window.document.path).plan]


def shown(panel):
    return "\n".join(each.text() for each in panel.findChildren(QLabel) if each.isVisible())


def test_the_keyboard_is_enough_and_each_sale_is_on_disk(window, selling):
    mode = selling(project_of(rows_of(*[12] * 6), distance=1.5))
    keys("2")
    assert field(mode.left, "Offers").count() == 3
    keys(ENTER, ENTER, "4", DOWN)  # the second Enter sells nothing
    second = tuple(mode.request.offers[1].seats + 1)
    keys(ENTER)
    project = load_project(window.document.path)
    assert [(each.size, each.sold_here) for each in project.bookings] == [(2, True), (4, True)]
    assert project.plan[1].seats == second
    assert not any(each.pinned for each in project.plan)
    assert [each.promise.seats for each in project.bookings] == [each.seats for each in project.plan]
    assert not breaches(project)
    assert not window.document.modified
    assert field(mode.left, "The last sale").text().startswith("Sold: Booking B2\nRow")


def test_any_other_place_by_mouse_and_by_keys(window, selling):
    selling(project_of(rows_of(*[12] * 4), gap=1))
    keys("3")
    QTest.mouseClick(window.canvas, LEFT, pos=pixel(window.canvas, 2.5 + 0.9j))
    QTest.keyClick(QApplication.focusWidget(), DOWN, Qt.KeyboardModifier.AltModifier)
    keys(ENTER)
    assert on_disk(window) == [(29, 30, 31)]


def test_wheelchairs_and_categories_hold_for_one_party(window, selling):
    mode = selling(project_of(grid("oooooooo", "Wcoooo$$"), gap=1))
    keys("2", Qt.Key.Key_Tab, "1", ENTER, "2")
    pick(field(mode.left, "Category"), "Dear")
    press(mode.left, "Sell")
    assert on_disk(window) == [(9, 10), (15, 16)]
    type_into(field(mode.left, "Wheelchairs"), 2)
    type_into(field(mode.left, "People"), 1)
    assert "more wheelchairs than people" in shown(mode.left)


def test_advice_gives_the_figure_and_the_clerk_decides(window, selling):
    mode = selling(replace(project_of(rows_of(4), gap=1), demand=Demand(mix=(0.1, 0, 0, 0.9), learn=False)))
    press(mode.right, "Expected demand")
    type_into(field(mode.right, "Parties to come"), 2)
    choose(window, "Next party")
    keys("1")
    assert "seats 1, but on average takes the room of 3.6 people" in shown(mode.left)
    press(mode.right, "Advise when to turn a party away")
    assert "takes the room" not in shown(mode.left)
    press(mode.right, "Advise when to turn a party away")
    press(mode.left, "Sell")
    assert len(on_disk(window)) == 1


def test_turning_away_counts_the_request(window, selling):
    mode = selling(replace(project_of(rows_of(4)), demand=Demand(requests=5)))
    keys("6", ENTER)
    assert "The longest run has 4 seats." in shown(mode.left)
    press(mode.left, "Turn away")
    assert load_project(window.document.path).demand == Demand(requests=4, turned_away=(6,))


def test_cancelling_puts_the_seats_back_in_the_strip(window, selling, qtbot):
    mode = selling(project_of(rows_of(6), gap=2))
    couples = field(mode.left, "Parties of 2 that still fit")
    qtbot.waitUntil(lambda: couples.text().startswith("2"))
    keys("3", ENTER)
    qtbot.waitUntil(lambda: couples.text().startswith("0"))
    QTest.mouseClick(window.canvas, LEFT, pos=pixel(window.canvas, (on_disk(window)[0][0] - 1) / 2))
    with answering("Cancel the booking"):
        press(mode.right, "Cancel…")
    assert load_project(window.document.path).bookings == ()
    qtbot.waitUntil(lambda: couples.text().startswith("2"))


def test_the_first_sale_asks_for_a_file(window, selling, tmp_path):
    selling(project_of(rows_of(6)), saved=False)
    people = QApplication.focusWidget()
    window.files.save_as = lambda: False  # as when the file dialog is cancelled
    keys("2", ENTER)
    assert window.document.project.bookings == ()
    del window.files.save_as
    with answering(tmp_path / "new.seatdesk"):
        QTest.keyClick(people, ENTER)
    assert len(on_disk(window)) == 1


def test_a_sale_that_cannot_be_written_is_not_made(window, selling, qtbot):
    mode = selling(project_of(rows_of(6)))
    save_project(project_of(rows_of(7)), window.document.path)  # someone else's change
    with qtbot.waitSignal(window.document.refused):
        keys("2", ENTER)
    assert window.document.project.bookings == ()
    assert "Sold:" not in shown(mode.left)
    assert field(mode.left, "People").text() == "2"


def test_bookings_without_seats_are_not_sold_out_from_under(window, selling, qtbot):
    mode = selling(project_of(rows_of(4, 2), [4], gap=1))
    assert "1 booking that has no seats yet" in shown(mode.left)
    keys("3", ENTER)
    assert "kept for the waiting list: Party 1 (booking B1), party of 4" in shown(mode.left)
    keys(Qt.Key.Key_Escape, "2", ENTER)
    assert on_disk(window) == [(5, 6)]
    press(mode.left, "Seat them now")
    qtbot.waitUntil(lambda: len(window.document.project.plan) == 2, timeout=30_000)
    assert "no seats yet" not in shown(mode.left)


def test_offers_stay_put_when_a_new_target_arrives(selling, qtbot):
    mode = selling(project_of(rows_of(*[9] * 4), distance=1.2))
    keys("2")
    before = [offer.seats.tolist() for offer in mode.request.offers]
    qtbot.waitUntil(lambda: not mode.for_sale.busy, timeout=30_000)
    assert mode.for_sale.seller.target.planned
    assert [offer.seats.tolist() for offer in mode.request.offers] == before


def test_a_venue_without_seats(window):
    window.show_mode(window.sell_mode)
    keys("2", ENTER)
    assert "There are no open seats." in shown(window.sell_mode.left)


def test_the_demand_is_folded_away_and_begins_with_the_sizes_of_the_bookings(selling):
    plan = {f"B{at + 1}": (at + 1,) for at in range(20)}
    mode = selling(replace(project_of(rows_of(30), [1] * 20, plan), demand=Demand(requests=7)))
    assert "Parties to come" not in shown(mode.right) and "7 more parties are expected." in shown(mode.right)
    press(mode.right, "Expected demand")
    assert field(mode.right, "Party sizes").currentText() == "As the present bookings"
    assert mode.for_sale.seller.outlook.mix == (1.0,)


def test_the_slip_of_a_sale_that_was_undone_admits_nobody(window, selling):
    selling(project_of(rows_of(20), [2], {"B1": (1, 2)}))
    document = window.document
    document.edit("Name it", lambda old: replace(old, letters=replace(old.letters, moved="Hello")))
    keys("2", ENTER)
    code = slip_code(document.project, document.project.bookings[-1])
    first = slip_code(document.project, document.project.bookings[0])
    document.history.undo()
    document.history.undo()
    keys("3", ENTER)
    project = load_project(document.path)
    assert [each.size for each in project.bookings] == [2, 3]
    assert booking_of_code(project, code).standing is SlipStanding.GONE
    assert booking_of_code(project, first).party == 0
