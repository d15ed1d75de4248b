import pytest
from msgspec.structs import replace

from seatdesk.model import Booking, Project
from seatdesk.model.plan.edits import seat, unseat, with_bookings, with_venue
from seatdesk.model.plan.promises import mark_told
from tests.files.bookings.test_seats import HOUSE, labels, read, seated

__all__ = ["read"]

LIST = "ref,name,seats\nR1,Choir,J1-J3\nR2,Band,J5-J6\n"
K1_TO_3 = (13, 14, 15)


@pytest.fixture
def moved(read):
    return seat(read(LIST)[0], "R1", K1_TO_3)


def without_row_j(project):
    stalls, *others = project.venue.sections
    return with_venue(project, replace(project.venue, sections=(replace(stalls, rows=stalls.rows[1:]), *others)))


def test_the_same_list_changes_nothing(read):
    text = LIST + "R3,Late,J6-J7\nR4,Lost,Z1"
    project = read(text)[0]
    again, notes = read(text, project)
    assert again == project
    assert "sold twice" in notes


@pytest.mark.parametrize("is_told", [False, True])
@pytest.mark.parametrize("change", [lambda it: it, lambda it: unseat(it, ["R1"]), without_row_j])
def test_old_seats_do_not_undo_a_reseating(read, moved, is_told, change):
    text = LIST + "R3,Club,K9"
    project = change(read(text, moved)[0])
    project = mark_told(project, ["R1"]) if is_told else project
    again, notes = read(text, project)
    assert again == project
    assert "does not undo their reseating: Choir" in notes


@pytest.mark.parametrize("is_told", [False, True])
def test_a_moved_party_that_returns_a_ticket_shrinks_where_it_sits(read, moved, is_told):
    project = read(LIST.replace("J1-J3", "J1-J2"), mark_told(moved, ["R1"] * is_told))[0]
    assert seated(project)["R1"] == "K/1 K/2"
    assert labels(project, project.bookings[0].promise.seats) == ("K/1 K/2" if is_told else "J/1 J/2")


@pytest.mark.parametrize("is_told", [False, True])
def test_seats_that_really_changed_are_the_new_promise(read, moved, is_told):
    project, notes = read(LIST.replace("J1-J3", "J9-J12"), mark_told(moved, ["R1"] * is_told))
    assert seated(project)["R1"] == labels(project, project.bookings[0].promise.seats) == "J/9 J/10 J/11 J/12"
    assert "other seats than they had: Choir" in notes
    assert seated(read(LIST, project)[0])["R1"] == "J/1 J/2 J/3"


def test_a_list_that_has_the_new_seats_makes_them_the_promise(read, moved):
    assert read(LIST.replace("J1-J3", "K1-K3"), moved)[0] == mark_told(moved, ["R1"])


def test_two_parties_swap(read):
    project = read("ref,seats\nR1,J5-J6\nR2,J1-J3", read(LIST)[0])[0]
    assert seated(project) == {"R1": "J/5 J/6", "R2": "J/1 J/2 J/3"}


def test_a_size_that_outgrows_the_listed_seats_promises_no_more(read):
    project, notes = read("ref,size,seats\nR1,4,J1-J3", read(LIST)[0])
    assert (seated(project), labels(project, project.bookings[0].promise.seats)) == ({}, "J/1 J/2 J/3")
    assert "3 seats for 4 people" in notes


def test_a_list_without_seats_leaves_promises_alone(read, moved):
    assert read("ref,size\nR1,3\nR2,2", moved)[0] == moved
    assert read("ref,size,seat\nR1,3,\nR2,2,J5-6", moved)[0] == moved


@pytest.mark.parametrize("is_told", [False, True])
def test_a_party_on_a_newly_sold_seat_gives_way_unless_it_was_promised_it(read, is_told):
    project = with_bookings(Project(venue=HOUSE), [Booking(ref="S1", name="Walk-in", size=2, sold_here=True)])
    project, notes = read(LIST, mark_told(seat(project, "S1", (3, 4)), ["S1"] * is_told))
    assert seated(project).keys() == {"S1" if is_told else "R1", "R2"}
    assert ("to Walk-in and Choir" if is_told else "promises their seats to others: Walk-in") in notes


def test_a_wheelchair_place_that_staff_took_away_stays_away(read):
    text = "ref,seat\nR1,Stalls Row A W1"
    project = read(text)[0]
    project = with_bookings(project, [replace(project.bookings[0], wheelchairs=0)])
    assert read(text, project)[0] == project
