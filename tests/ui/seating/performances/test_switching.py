import threading

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCalendarWidget, QDialog

from seatdesk import seating
from seatdesk.model.plan import edits
from seatdesk.model.project import Hold
from seatdesk.model.series import performances
from tests.halls import project_of, rows_of
from tests.ui.driving import MODES, NO_KEYS, answering, choose, field, keys, pixel, press, type_into
from tests.ui.seating.performances.reading import FRI, SAT, click_line, go_to, lines, plans

HALL = rows_of(6, 6)
SOLD = project_of(HALL, [2, 2], {"B1": [1, 2], "B2": [7, 8]}, gap=1)


def naming(name, start, *buttons):
    def answer(dialog):
        field(dialog, "Name").setText(name)
        QTest.keyClicks(field(dialog, "Date"), start)
        for each in buttons:
            press(dialog, each)

    return answer


def test_adding_copying_renaming_and_removing(window):
    document = window.document
    document.open(replace(SOLD, event="Gala", holds=(Hold(seat=12),)))
    assert not window.seating_mode.switcher.isVisible()
    with answering(naming("Late", "9 jan 2027 9.30 pm", "Copy the bookings and their seats too", "Copy")):
        choose(window, "Copy this performance…")
    assert (document.project.plan, document.project.holds) == (SOLD.plan, (Hold(seat=12),))
    with answering(naming("Early", "2027-01-09 14:00", "Add")):
        choose(window, "Add a performance…")
    assert (document.project.bookings, document.project.holds, document.project.rules) == ((), (), SOLD.rules)
    with answering(naming("Matinee", "", "OK")):
        choose(window, "Rename or change the date…")
    box = field(window, "Performance")
    titles = ["Matinee · Sat 9 Jan 2027, 14:00", "Late · Sat 9 Jan 2027, 21:30", "Gala"]
    assert [box.itemText(at) for at in range(box.count())] == titles
    go_to(window, "Gala")
    before = document.project
    with answering("Remove it") as said:
        choose(window, "Remove this performance…")
    assert "2 bookings for 4 people go with it" in said[0]
    assert [each.event for each in performances(document.project)] == ["Matinee", "Late"]
    document.history.undo()
    assert document.project == before


def test_a_date_in_words_is_kept_until_a_real_one_is_typed_or_picked(window):
    document = window.document
    document.open(replace(SOLD, date="3 May, after the sermon"))
    type_into(field(window, "Event"), "Service")
    assert (field(window, "Date").text(), document.project.starts) == ("3 May, after the sermon", "")
    type_into(field(window, "Date"), "Whitsun")
    assert (document.project.date, "kept as words" in window.pane.notice.text.text()) == ("Whitsun", True)
    type_into(field(window, "Date"), "16.5.2027 10:00")
    assert (field(window, "Date").text(), document.project.date) == ("Sun 16 May 2027, 10:00", "")

    def a_day_later(dialog):
        days = dialog.findChild(QCalendarWidget)
        days.setSelectedDate(days.selectedDate().addDays(1))
        type_into(field(dialog, "Time"), "7 pm")

    with answering(a_day_later):
        field(window, "Pick the day and time").click()
    assert document.project.starts == "2027-05-17T19:00"


@pytest.mark.parametrize("mode", MODES)
def test_one_key_switches_in_every_mode_and_is_no_edit(window, open_run, mode):
    document = open_run(SOLD, project_of(HALL))
    press(window, mode)
    QApplication.processEvents()
    QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_PageDown, Qt.KeyboardModifier.AltModifier)
    assert field(window, "Performance").currentText() == SAT
    assert (document.project.event, document.modified, document.history.count()) == ("Sat", False, 0)


def test_undo_shows_the_performance_that_it_changes(window, open_run):
    document = open_run(SOLD, SOLD)
    type_into(field(window, "Empty seats between"), 2)
    choose(window, "Feet")
    go_to(window, SAT)
    document.history.undo()
    assert document.project.event == "Sat"
    document.history.undo()
    assert (document.project.event, document.project.rules.gap) == ("Fri", 1)
    go_to(window, SAT)
    document.history.redo()
    assert (document.project.event, document.project.rules.gap) == ("Fri", 2)


def test_typing_the_selection_and_the_sale_stay_with_their_performance(window, open_run):
    document = open_run(SOLD, SOLD)
    window.seating_mode.selection.choose([0])
    field(window, "Notes").setFocus()
    keys("late")
    choose(window, "Next performance")
    assert [each.bookings[0].notes for each in performances(document.project)] == ["late", ""]
    assert window.seating_mode.selection.parties == []
    press(window, "Sell")
    QTest.keyClicks(field(window, "People"), "2")
    assert field(window, "Offers").count()
    go_to(window, FRI)
    assert (field(window, "People").text(), window.sell_mode.request.offers) == ("", [])


@pytest.mark.parametrize("changed", ["Fri", "Sat"])
def test_a_solve_goes_to_the_performance_that_it_was_for(qtbot, window, open_run, monkeypatch, changed):
    document, solver = open_run(project_of(HALL, [3]), SOLD), window.seating_mode.solver
    go_on, solve = threading.Event(), seating.solve
    monkeypatch.setattr(seating, "solve", lambda *asked: go_on.wait(10) and solve(*asked))
    press(window, "Solve")
    go_to(window, FRI if changed == "Fri" else SAT)
    type_into(field(window, "Empty seats between"), 2)
    go_to(window, SAT)
    go_on.set()
    qtbot.waitUntil(lambda: not solver.running)
    assert (document.project.event, document.project.plan, solver.outdated) == ("Sat", SOLD.plan, None)
    assert window.pane.notice.text.text().startswith(FRI)
    if changed == "Fri":
        assert plans(document)[0] == {}
        go_to(window, FRI)
        press(window, "Use it anyway")
    else:
        assert document.project.rules.gap == 2
    assert list(plans(document)[0]) == ["B1"]
    document.history.undo()
    assert (document.project.event, document.project.plan) == ("Fri", ())


def test_deleted_seats_are_named_and_remembered_for_each_performance(qtbot, window, open_run):
    other = project_of(HALL, [{"size": 2, "name": "Okafor"}, 1], {"B1": [10, 11], "B2": [1]})
    document, offer = open_run(project_of(HALL, [2, 2], {"B2": [1, 2]}), other, other), window.seating_mode.offer
    with answering("Delete the seats") as said:
        window.venue_mode.editor.edit("Delete", lambda project: edits.with_venue(project, rows_of(6)))
    assert f"2 parties would lose their seats:\n\n{SAT}: Okafor.\n\nSun" in said[0]
    assert not offer.isVisible()
    qtbot.waitUntil(lambda: not window.seating_mode.standings.busy)
    press(window, "2 other performances to reseat")
    assert field(window, "Performance").currentText() == SAT
    assert offer.text.text() == "1 party has lost its seats."
    press(offer, "Not now")
    choose(window, "Next performance")
    assert offer.isVisible()
    choose(window, "Previous performance")
    assert not offer.isVisible()
    document.history.undo()
    assert not window.seating_mode.standings.trouble(3)
    document.history.redo()
    assert window.seating_mode.standings.trouble(3) == "1 party has lost its seats"


def test_the_overview_counts_goes_there_and_sets_fresh_seats(qtbot, window, open_run):
    full = project_of(HALL, [6, 6, 2], {"B1": range(1, 7), "B2": range(7, 13)})
    document = open_run(SOLD, full)
    choose(window, "Overview…")
    overview = window.findChild(QDialog)
    table = field(overview, "Performances")
    assert lines(table) == [
        [
            "Fri",
            "Fri 8 Jan 2027, 19:30",
            "4 of 4",
            "",
            "2 pairs; up to 3 together",
            "1 empty seat between parties",
            "",
            "",
        ],
        ["Sat", "Sat 9 Jan 2027, 19:30", "12 of 14", "1 party", "None", "No distancing", "", ""],
    ]
    click_line(table, 1)
    assert document.project.event == "Sat"
    press(overview, "Fresh seats: no seat is used in two performances running")
    qtbot.waitUntil(lambda: [line[-2] for line in lines(table)] == ["2 breaches of the rules"] * 2)
    click_line(table, 0)
    press(overview, "Close")
    canvas = window.canvas
    assert "used in the performance before or after" in canvas.tool.tooltip(
        canvas.pointer(canvas.mapToGlobal(pixel(canvas, 2.5)), NO_KEYS)
    )


def test_search_finds_a_customer_in_another_performance(window, open_run):
    document = open_run(SOLD, project_of(HALL, [1, {"size": 2, "name": "Okafor"}]))
    QTest.keyClicks(field(window, "Search the bookings"), "oka")
    found = field(window, "Found in other performances")
    assert lines(found) == [[f"Okafor, party of 2 · {SAT}"]]
    click_line(found, 0)
    assert (document.project.event, window.seating_mode.selection.refs, found.isVisible()) == ("Sat", ["B2"], False)
