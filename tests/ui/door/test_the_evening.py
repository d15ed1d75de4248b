from datetime import date, datetime

from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QPushButton

from seatdesk.model.series import added, switched
from seatdesk.ui.door.today import due_instead
from tests.export.reading import pages_of, text_of
from tests.halls import project_of, rows_of
from tests.ui.driving import answering, field, keys, press


def buttons(window):
    QApplication.processEvents()
    return [each.text() for each in window.findChildren(QPushButton) if each.isVisible()]


def test_the_ushers_pages_are_a_button_away(door, tmp_path, monkeypatch):
    monkeypatch.setattr("PySide6.QtPrintSupport.QPrinterInfo.availablePrinterNames", list)
    with answering("Print…", "Save as PDF…", tmp_path / "ushers.pdf"):
        press(door, "Print the ushers' pages…")
    pages = " ".join(map(text_of, pages_of(tmp_path / "ushers.pdf")))
    assert "Door list" in pages and "Seats to tape off" in pages


def test_tracing_and_forgetting_have_buttons_once_they_make_sense(door):
    assert {"Forget the customers…", "Who sat near this party?", "Check in"}.isdisjoint(buttons(door))
    keys("tom", Qt.Key.Key_Return)
    with answering("Close"):
        press(door, "Who sat near this party?")
    with answering("Forget them for good"):
        press(door, "Forget the customers…")
    assert not any(each.name for each in door.document.project.bookings)


def test_those_still_to_come_read_as_on_the_door_list(door):
    parties = [{"size": 1, "name": name, "surname": name.split()[1]} for name in ("Ann Yew", "Zoe Ash")]
    door.document.edit("Book", lambda _old: project_of(rows_of(6), parties, {"B1": (1,), "B2": (4,)}))
    lines = field(door, "Still to come").model()
    assert [lines.index(at, 0).data() for at in (0, 1)] == ["Ash, Zoe", "Yew, Ann"]


def test_the_door_points_to_todays_performance(door):
    assert "Show today's performance" not in buttons(door)
    door.document.edit("Add", lambda old: switched(added(old, "Tonight", date.today().isoformat()), 1))
    press(door, "Show today's performance")
    assert door.document.project.event == "Tonight"
    assert "Show today's performance" not in buttons(door)


def test_of_two_on_one_day_the_nearer_is_due():
    project = replace(project_of(rows_of(6)), starts="2027-01-15T19:30")
    project = added(added(project, "Matinee", "2027-01-16T14:30"), "Evening", "2027-01-16T19:30")
    due = [due_instead(switched(project, 1), datetime(2027, 1, 16, hour)).event for hour in (14, 18)]
    assert due == ["Matinee", "Evening"]
    assert due_instead(project, datetime(2027, 1, 16, 14)) is None


def test_letters_that_straddle_two_names_check_nobody_in(door):
    parties = [
        {"size": 1, "name": "Anna Dalton", "contact": "anna.dalton@example.org"},
        {"size": 1, "name": "Al O'Shea"},
    ]
    door.document.edit("Book", lambda _old: project_of(rows_of(6), parties, {"B1": (1,), "B2": (4,)}))
    keys("ada", Qt.Key.Key_Return, "oshea", Qt.Key.Key_Return)
    assert [each.arrived for each in door.document.project.bookings] == [0, 1]


def test_a_long_place_is_broken_before_its_seats(door):
    keys("vera")
    assert door.door_mode.left.card.seats.text() == "Row 2, seats 1 to 3"
    door.document.edit("Book", lambda _old: project_of(rows_of(30), [3], {"B1": (20, 21, 22)}))
    keys("B1")
    assert door.door_mode.left.card.seats.text() == "Row 1,\nseats 20 to 22"
