"""The offer to reseat, the moves before they are made, and the parties to be told."""

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCheckBox, QPushButton

from seatdesk.model import Booking, Rules
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.promises import mark_told
from seatdesk.model.plan.relocation import relocations
from seatdesk.model.venue import Category
from seatdesk.ui.seating.moves.table import MoveColumn
from tests.halls import grid, project_of, rows_of
from tests.ui.driving import LEFT, answering, choose, field, press
from tests.ui.seating.reading import cell, column_of, plan_of, wait_for_solve

SEATS = {"B1": [1, 2], "B2": [3, 4], "B3": [7, 8]}
ACCEPT = "Make these moves"


def tightened(told=SEATS):
    """Parties 1 and 2 are side by side, and one of them has to move."""
    return mark_told(project_of(rows_of(8, 4), [2, 2, 2], SEATS, gap=1), told)


def without_first_row(project):
    (section,) = project.venue.sections
    return edits.with_venue(project, replace(project.venue, sections=(replace(section, rows=section.rows[1:]),)))


def run(qtbot, window, text, *answers):
    with answering(*answers):
        press(window, text)
        wait_for_solve(qtbot, window)


def can_accept(dialog):
    return next(each for each in dialog.findChildren(QPushButton) if each.text() == ACCEPT).isEnabled()


def test_a_stricter_rule_offers_one_action_whose_moves_are_seen_first_and_are_one_undo_step(qtbot, window):
    def read(dialog):
        summary = field(dialog, "Summary").text()
        assert summary.startswith("All 3 parties keep a place. 2 stay where they are, and no plan keeps more. 1 moves")
        assert len(column_of(field(dialog, "Moves"), MoveColumn.NAME)) == len(dialog.view.arrows.moves) == 1
        assert not dialog.findChild(QCheckBox).isVisible()
        press(dialog, "Cancel")

    mode, before = window.seating_mode, tightened()
    window.document.open(replace(before, rules=Rules()))
    assert not mode.offer.isVisible()
    window.document.edit("", lambda _project: before)
    assert mode.offer.text.text() == "2 parties sit against the rules."
    run(qtbot, window, "Reseat…", read)
    assert window.document.project == before
    run(qtbot, window, "Reseat…", ACCEPT)
    assert not breaches(window.document.project) and not mode.offer.isVisible()
    assert mode.telling.isVisible() and mode.telling.text.text() == "1 party has yet to be told"
    choose(window, "Undo Reseat")
    assert window.document.project == before and mode.offer.isVisible()


@pytest.mark.parametrize("were_told", [True, False])
def test_staff_say_whether_parties_with_no_promise_had_been_told(qtbot, window, were_told):
    def answer(dialog):
        if not were_told:
            press(dialog, dialog.findChild(QCheckBox).text())
        press(dialog, ACCEPT)

    window.document.open(tightened(told=()))
    run(qtbot, window, "Reseat…", answer)
    project = window.document.project
    assert (len(relocations(project)), sum(bool(each.promise) for each in project.bookings)) == (
        were_told,
        3 * were_told,
    )


def test_a_pinned_party_keeps_its_seats_on_the_next_try(qtbot, window):
    pinned = []

    def pin(dialog):
        pinned.append(f"B{column_of(field(dialog, 'Moves'), MoveColumn.NUMBER)[0]}")
        press(dialog, "Pin")
        assert not can_accept(dialog)
        press(dialog, "Try again")
        qtbot.waitUntil(lambda: can_accept(dialog), timeout=30_000)
        assert column_of(field(dialog, "Moves"), MoveColumn.NOTE) == ["Pinned", ""]
        press(dialog, ACCEPT)

    window.document.open(tightened())
    run(qtbot, window, "Reseat…", pin)
    project = window.document.project
    assert [(each.booking, list(each.seats)) for each in project.plan if each.pinned] == [(*pinned, SEATS[pinned[0]])]
    assert not breaches(project) and window.document.history.count() == 1


def test_pins_that_break_the_rule_are_named_and_can_be_released(qtbot, window):
    def release(dialog):
        assert field(dialog, "Warning").text().startswith("The pins of Party 1, Party 2 break the rules.")
        press(dialog, "Release these pins and try again")
        qtbot.waitUntil(lambda: can_accept(dialog), timeout=30_000)
        press(dialog, ACCEPT)

    window.document.open(edits.pin(tightened(), SEATS, True))
    run(qtbot, window, "Reseat…", release)
    assert not breaches(window.document.project)
    assert [each.booking for each in window.document.project.plan if each.pinned] == ["B3"]


def test_after_a_hold_those_who_lose_most_come_first_and_the_offer_is_not_repeated(qtbot, window):
    def read(dialog):
        table = field(dialog, "Moves")
        assert column_of(table, MoveColumn.TO) == ["No seats", "Row 2, 1-2"]
        assert column_of(table, MoveColumn.NOTE) == ["Has to wait", "Cheaper"]
        assert "gets no seat. The longest run has 2 seats." in field(dialog, "The selected move").text()
        dialog.resize(1280, 680)
        QApplication.processEvents()
        assert table.horizontalHeader().length() <= table.viewport().width()
        header = table.horizontalHeader()
        QTest.mouseClick(header.viewport(), LEFT, pos=QPoint(header.sectionViewportPosition(MoveColumn.SIZE) + 15, 8))
        assert column_of(table, MoveColumn.SIZE) == [2, 3] and dialog.view.parties == [1]
        press(dialog, ACCEPT)

    venue = replace(grid("$$$$$", "oo"), categories=(Category(name="Dear", colour="#aa3366", price=30),))
    sold = mark_told(project_of(venue, [2, 3], {"B1": [1, 2], "B2": [3, 4, 5]}), ["B1", "B2"])
    window.document.open(edits.hold(sold, range(1, 6), "Camera"))
    press(window, "Venue")
    run(qtbot, window, "Reseat…", read)
    assert not window.seating_mode.offer.isVisible()
    assert window.seating_mode.telling.text.text() == "2 parties have yet to be told"


@pytest.mark.parametrize("told", [[], ["B1"], ["B2"], ["B1", "B2"]])
def test_a_party_whose_row_is_deleted_is_reseated_promised_or_not(qtbot, window, told):
    def read(dialog):
        assert column_of(field(dialog, "Moves"), MoveColumn.FROM) == ["Row 1, 1-2"]
        press(dialog, ACCEPT)

    window.document.open(mark_told(project_of(rows_of(4, 4, 4), [2, 2, 1], {"B1": [1, 2], "B2": [5, 6]}), told))
    window.document.edit("", without_first_row)
    run(qtbot, window, "Reseat…", read)
    window.document.history.undo()
    assert window.seating_mode.offer.text.text() == "1 party has lost its seats."
    window.document.history.redo()
    assert set(plan_of(window)) == {"B1", "B2"} and plan_of(window)["B2"] == [5, 6]
    assert [each.party for each in relocations(window.document.project)] == [0]


def test_the_offer_can_be_put_off_until_something_else_goes_wrong(window):
    window.document.open(tightened())
    press(window, "Not now")
    assert not window.seating_mode.offer.isVisible() and window.seating_mode.reseat.isEnabled()
    window.document.edit("", lambda project: edits.hold(project, [7], ""))
    assert window.seating_mode.offer.isVisible()


def test_solve_shows_its_moves_only_if_it_breaks_a_promise(qtbot, window):
    window.document.open(tightened())
    run(qtbot, window, "Solve", "Cancel")
    assert plan_of(window) == SEATS
    window.document.open(tightened(told=["B1"]))
    run(qtbot, window, "Solve")
    assert plan_of(window)["B1"] == [1, 2] and not breaches(window.document.project)


def test_a_plan_from_the_comparison_shows_its_moves_too(qtbot, window):
    window.document.open(edits.with_bookings(tightened(), [*tightened().bookings, Booking(ref="B4", size=4)]))
    choose(window, "Compare most people with first come…")
    use = field(QApplication.activeModalWidget(), "Use the plan for: First come, first served")
    qtbot.waitUntil(use.isEnabled, timeout=30_000)

    with answering(ACCEPT):
        QTest.mouseClick(use, LEFT)
    assert len(relocations(window.document.project)) == 1


def test_a_cancellation_does_not_announce_the_same_lost_seats_again(qtbot, window):
    sold = project_of(rows_of(6), [2, 2, 2], {"B1": [1, 2], "B2": [3, 4], "B3": [5, 6]}, gap=1)
    window.document.open(mark_told(sold, ["B1", "B2", "B3"]))
    run(qtbot, window, "Reseat…", ACCEPT)
    window.seating_mode.selection.choose([0])
    with answering("Cancel the booking"):
        choose(window, "Cancel the booking…")
    assert not window.seating_mode.offer.isVisible() and window.seating_mode.reseat.isEnabled()
    press(window, "Seat those who fit now")
    assert len(window.document.project.plan) == 2


def test_parties_leave_the_list_as_they_are_marked_as_told(window):
    window.document.open(edits.seat(edits.seat(tightened(), "B2", [9, 10]), "B3", [5, 6]))
    press(window, "2 parties have yet to be told")
    dialog = QApplication.activeModalWidget()
    table = field(dialog, "Moves")
    QTest.mouseClick(table.viewport(), LEFT, pos=cell(table, 1, MoveColumn.NAME))
    assert (
        field(dialog, "The selected move").text()
        == "Party 3, party of 2, moves from Row 1, seats 7 and 8 to Row 1, seats 5 and 6."
    )
    titles = []
    with answering(lambda letters: (titles.append(letters.windowTitle()), letters.reject())):
        press(dialog, "Letters and moves…")
    assert titles == ["Letters and moves"]
    press(dialog, "Mark as told")
    assert column_of(table, MoveColumn.NAME) == ["Party 2"]
    assert window.document.project.bookings[2].promise.seats == (5, 6)
    press(dialog, "Mark all as told")
    assert field(dialog, "Summary").text() == "Everyone has been told"
    QTest.keyClick(dialog, Qt.Key.Key_Escape)
    assert not window.seating_mode.telling.isVisible()
