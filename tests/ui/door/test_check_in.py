from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from seatdesk.files import load_project
from seatdesk.model.plan import edits
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import mark_told
from seatdesk.model.series import switched
from seatdesk.model.slip_codes import slip_code
from seatdesk.seating.selling.vacancy import set_aside
from seatdesk.seating.waiting.waiting_list import waiting_list
from tests.ui.driving import LEFT, answering, choose, keys, pixel, press

Key = Qt.Key
ENTER = Key.Key_Return


def banner(window):
    return window.door_mode.left.card.banner.text()


def saved(window):
    return [each.arrived for each in load_project(window.document.path).bookings]


def code(window, party, performance=1):
    project = switched(window.document.project, performance)
    return slip_code(project, project.bookings[party])


def test_a_few_letters_and_enter_check_a_party_in_on_disk(door):
    card = door.door_mode.left.card
    keys("ELOD")
    assert (card.name.text(), card.seats.text()) == ("Élodie Marsh", "Row 1, seats 1 and 2")
    assert card.cautions.text() == "1 wheelchair\nNeeds the lift"
    assert saved(door) == [0, 0, 0, 0]
    keys(ENTER, ENTER)
    assert (banner(door), saved(door)) == ("Checked in", [2, 0, 0, 0])
    assert door.door_mode.right.count.text() == "2 of 9 in"
    keys("marsh", Key.Key_Down, ENTER)
    assert saved(door) == [2, 4, 0, 0]
    assert card.cautions.text() == "Was promised other seats: Row 3, seats 1 to 4"


def test_scans_that_must_not_let_anyone_in_say_why(door):
    keys("left over 7", code(door, 0), ENTER)
    assert banner(door) == "Checked in"
    gone = code(door, 2)
    door.document.edit("Cancel", lambda it: edits.with_bookings(it, it.bookings[:2] + it.bookings[3:]), on_disk=True)
    scans = {
        code(door, 0): "Already checked in",
        code(door, 1, performance=2): "Wrong performance",
        gone: "Booking cancelled",
        code(door, 2): "No seats",
        "vera": "Wrong performance",
        "5012345678900": "No booking found",
    }
    for scan, words in scans.items():
        keys(scan, ENTER)
        assert (banner(door), door.door_mode.left.card.banner.property("look")) == (words, "bad banner")
    assert saved(door) == [2, 0, 0]


def test_part_of_a_party_comes_first_and_the_rest_later(door):
    keys("ida", Key.Key_Left, Key.Key_Left, ENTER)
    assert (banner(door), saved(door)[1]) == ("2 of 4 checked in", 2)
    keys(Key.Key_Left)
    assert saved(door)[1] == 1
    keys(code(door, 1), ENTER)
    assert (banner(door), saved(door)[1]) == ("1 of 4 already in", 1)
    keys(ENTER)
    assert saved(door)[1] == 4


def test_a_mistake_is_taken_back_at_once_or_later(door):
    before = door.document.project
    keys("tom", ENTER, Key.Key_F9)
    assert load_project(door.document.path) == before
    keys(ENTER, "elo", ENTER, "tom", Key.Key_F9)
    assert saved(door) == [2, 0, 0, 0]


def test_an_arrival_that_cannot_be_saved_does_not_count(door):
    door.document.path.write_text("someone else's")
    keys("elo", ENTER)
    assert banner(door) == "Not saved"
    assert door.document.project.bookings[0].arrived == 0


def test_the_search_box_keeps_the_focus(door):
    point = occupancy_of(door.document.project).geometry.point[10]
    QTest.mouseClick(door.canvas, LEFT, pos=pixel(door.canvas, point))
    QApplication.processEvents()
    keys(Key.Key_Tab, ENTER)
    assert saved(door) == [0, 0, 3, 0]


def test_no_shows_are_released_in_one_step_and_a_latecomer_gets_seats(door):
    keys("tom", Key.Key_Left, ENTER)
    before = door.document.project
    with answering(lambda box: QTest.keyClick(box, ENTER), "Release the seats") as seen:
        choose(door, "Release no-shows…")
        assert door.document.project == before
        choose(door, "Release no-shows…")
    assert "2 parties that have not come (5 people)" in seen[0]
    after = load_project(door.document.path)
    assert [each.booking for each in after.plan] == ["B2"]
    assert (list(waiting_list(after)), set_aside(after)) == ([3], {})
    door.document.history.undo()
    assert door.document.project == before
    door.document.history.redo()
    door.document.edit("Sell", lambda it: edits.hold(it, [11], ""))
    door.activateWindow()
    QApplication.processEvents()
    for name, party, advice in (("elo", 0, "their own seats"), ("vera", 2, "new seats")):
        keys(name, ENTER)
        assert banner(door) == "Seats were released"
        press(door, "Find seats")
        assert advice in door.door_mode.left.card.advice.text()
        keys(ENTER)
        assert not door.document.project.bookings[party].released
    assert saved(door) == [2, 3, 3, 0]


def test_seating_shows_a_released_booking(door):
    with answering("Release the seats") as seen:
        choose(door, "Release no-shows…")
    assert "NOBODY HAS BEEN CHECKED IN" in seen[0]
    press(door, "Seating")
    lines = door.seating_mode.bookings.view.model()
    assert "No-show, released" in [lines.index(0, column).data() for column in range(lines.columnCount())]
    assert "9 no-shows released" in door.summary.text.text()


def test_an_old_ticket_finds_its_party_before_and_after_it_is_told(door):
    card = door.door_mode.left.card
    keys("row 3 seat 2")
    assert card.name.text() == "Tom Marshall"
    door.document.edit("Told", lambda it: mark_told(it, ["B2"]))
    keys("row 3 seat 2")
    assert card.seats.text() == "Row 1, seats 4 to 7"
    assert card.cautions.text() == "Old tickets may show: Row 3, seats 1 to 4"
    door.document.edit("Move", lambda it: edits.seat(it, "B3", (21, 22, 23)))
    keys("row 3 seat 2")
    assert door.door_mode.desk.matches == [2, 1]
