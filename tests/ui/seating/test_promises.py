"""Promised seats in the list, the form and the chart, and moving a promised party by hand."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from seatdesk.model.plan import edits
from seatdesk.model.plan.promises import mark_told
from tests.halls import project_of, rows_of
from tests.ui.driving import LEFT, answering, choose, drag, field, keys, pick, pixel, press
from tests.ui.seating.reading import cell, column_of, plan_of

SEATS = {"B1": [1, 2], "B2": [5, 6], "B3": [11, 12]}


def opened(window, told=(), change=lambda project: project):
    window.document.open(change(mark_told(project_of(rows_of(10, 10), [2, 2, 2], SEATS, gap=1), told)))
    QApplication.processEvents()
    view = window.seating_mode.bookings.view
    QTest.mouseClick(view.viewport(), LEFT, pos=cell(view, 0, 0))
    return view


def legend(window):
    return [entry.label for entry in window.canvas.chart.legend() if "romised" in entry.label or "told" in entry.label]


def promises(window):
    return {each.ref: list(each.promise.seats) for each in window.document.project.bookings if each.promise}


def test_promises_show_only_once_there_are_some_and_the_chart_marks_the_fewer(window):
    view = opened(window)
    show = field(window, "Show")
    assert (legend(window), show.findText("Promised")) == ([], -1)
    choose(window, "Mark as told")
    assert (legend(window), field(window, "Promise").text()) == (["Promised"], "Promised: these seats")
    choose(window, "Mark everyone as told")
    assert (legend(window), promises(window)) == ([], SEATS)
    choose(window, "Mark as not told")
    assert legend(window) == ["Not promised"]
    pick(show, "Promised")
    assert column_of(view, 1) == ["Party 2", "Party 3"]
    for _step in range(3):
        window.document.history.undo()
    assert (show.currentText(), show.findText("Promised"), len(column_of(view, 1))) == ("All", -1, 3)


def test_a_shifted_party_keeps_its_promise_and_can_go_back(window):
    view = opened(window, SEATS)
    QTest.mouseClick(view.viewport(), LEFT, pos=cell(view, 1, 0))
    window.canvas.setFocus()
    keys(Qt.Key.Key_Right)
    assert window.pane.notice.text.text().startswith("Party 2 was promised Row 1, seats 5 and 6.")
    assert field(window, "Promise").text() == "Promised: Row 1, seats 5 and 6"
    assert window.seating_mode.telling.isVisible() and "Yet to be told" in legend(window)
    pick(field(window, "Show"), "Yet to be told")
    assert column_of(view, 1) == ["Party 2"]
    press(window, "Back to the promised seats")
    assert plan_of(window) == SEATS and not window.seating_mode.telling.isVisible()


def test_going_back_undoes_a_swap_whether_or_not_the_other_was_promised(window):
    for told in (["B1"], ["B1", "B2"]):
        opened(window, told)
        drag(window.canvas, pixel(window.canvas, 0), window.canvas, pixel(window.canvas, 2))
        assert plan_of(window)["B1"] == [5, 6] and "The promise stands" in window.pane.notice.text.text()
        press(window, "Back to the promised seats")
        assert plan_of(window) == SEATS
        assert window.pane.notice.text.text() == "Moved too, to free the seats: Party 2."


def test_going_back_names_who_has_the_seats_and_asks_before_breaking_a_rule(window):
    opened(window, ["B1"], lambda project: edits.seat(edits.seat(project, "B1", [9, 10]), "B2", [2, 3]))
    press(window, "Back to the promised seats")
    assert window.pane.notice.text.text() == "The seats promised to Party 1 are taken by Party 2."
    window.document.edit("", lambda project: edits.seat(project, "B2", [3, 4]))
    for answer, seats in (("Cancel", [9, 10]), ("Seat there anyway", [1, 2])):
        with answering(answer):
            press(window, "Back to the promised seats")
        assert plan_of(window)["B1"] == seats


def test_clearing_the_chart_spares_promises_and_unseating_says_so(window):
    opened(window, ["B1"])
    choose(window, "Clear the chart, except pins and promises")
    assert plan_of(window) == {"B1": [1, 2]}
    choose(window, "Take off the chart")
    assert window.pane.notice.text.text().startswith("Party 1 was promised Row 1, seats 1 and 2.")
    assert promises(window) == {"B1": [1, 2]}
