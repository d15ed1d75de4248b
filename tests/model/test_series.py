"""Several performances in one project and one file."""

import json

import pytest
from msgspec.structs import replace

from seatdesk.cli import main
from seatdesk.files import load_project, save_project
from seatdesk.model import Booking, InputError
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.party_numbers import party_numbers
from seatdesk.model.plan.promises import mark_told
from seatdesk.model.plan.transfers import transferred
from seatdesk.model.series import (
    added,
    changed_in,
    performance_named,
    performance_names,
    performance_titles,
    performances,
    removed,
    switched,
)
from seatdesk.seating import solve
from tests.halls import project_of, rows_of


def book(project, ref, size=1):
    return edits.with_bookings(project, (*project.bookings, Booking(ref=ref, size=size)))


@pytest.fixture
def weekend():
    saturday = replace(project_of(rows_of(4, 2), [2, 4], {"B1": [5, 6]}), event="Gala", starts="2027-01-09T19:00")
    return switched(edits.seat(book(added(saturday, "Gala", "2027-01-08T19:00"), "F1", 2), "F1", [5, 6]), 1)


def test_performances_go_by_their_starts_and_are_told_apart_by_them(weekend):
    assert performance_names(weekend) == {2: "Gala 2027-01-08 19:00", 1: "Gala 2027-01-09 19:00"}
    assert [performance_named(weekend, words) for words in ("2027-01-09", "fri", "gala")] == [1, 2, None]
    assert switched(switched(weekend, 2), 1) == weekend
    with pytest.raises(InputError, match="no day and time"):
        replace(weekend, starts="9 January")


def test_an_edit_of_the_venue_reaches_every_performance(weekend):
    (section,) = weekend.venue.sections
    smaller = edits.with_venue(weekend, replace(weekend.venue, sections=(replace(section, rows=section.rows[:1]),)))
    assert [(len(each.bookings), each.plan) for each in performances(smaller)] == [(1, ()), (2, ())]


def test_a_moved_booking_keeps_its_turn_and_gets_a_number_and_a_free_reference(weekend):
    project = changed_in(book(mark_told(weekend, ["B1"]), "X"), 2, lambda it: book(book(it, "X"), "Y"))
    project, refs = transferred(project, ["B1", "X"], 2)
    friday = switched(project, 2)
    assert [each.ref for each in project.bookings] == ["B2"] and not project.plan and refs == {"B1": "B1", "X": "X-2"}
    assert [each.ref for each in friday.bookings] == ["B1", "F1", "X-2", "X", "Y"]
    assert party_numbers(friday) == [4, 1, 5, 2, 3] and friday.bookings[0].promise is None


def test_fresh_seats_are_a_rule_like_any_other(weekend):
    assert not breaches(weekend)
    assert "used in the performance before or after" in breaches(replace(weekend, fresh_seats=True))[0].message


def test_python_solves_one_performance_and_loses_none(weekend, tmp_path):
    path = tmp_path / "run.seatdesk"
    save_project(weekend, path)
    save_project(solve(load_project(path, "2027-01-09")).project, path)
    assert [len(each.plan) for each in performances(load_project(path))] == [1, 2]
    assert load_project(path).starts == "2027-01-08T19:00"
    with pytest.raises(InputError, match="holds 2 performances"):
        save_project(removed(weekend, 2), path)
    with pytest.raises(InputError, match="does not name just one"):
        load_project(path, "Gala")


def test_the_commands_cover_all_performances_or_the_one_named(weekend, tmp_path, capsys):
    path = tmp_path / "run.seatdesk"
    save_project(weekend, path)

    def report(*flags):
        assert main(["solve", str(path), "--json", *flags]) == 0
        found = json.loads(capsys.readouterr().out)
        return [each["people"] for each in found["performances"]], found["people"], found["status"]

    assert report() == ([2, 6], 8, "optimal")
    assert report("--fresh-seats")[1:] == (6, "optimal")
    assert report("--performance", "2027-01-09", "--gap", "1", "-o", str(path)) == ([6], 6, "optimal")
    assert [each.rules.gap for each in performances(load_project(path))] == [0, 1]
    save_project(replace(weekend, fresh_seats=True), path)
    assert main(["check", str(path)]) == 1
    assert "Gala 2027-01-08 19:00: Booking F1" in capsys.readouterr().out


def test_a_performance_is_found_by_the_title_that_staff_see():
    project = added(added(project_of(rows_of(4)), "Tale", "2027-01-15T19:30"), "Tale", "2027-01-16T19:30")
    assert performance_titles(project)[2] == "Tale · Fri 15 Jan 2027, 19:30"
    assert [performance_named(project, title) for title in performance_titles(project).values()] == [2, 3, 1]
