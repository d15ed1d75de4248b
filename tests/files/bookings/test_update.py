"""Importing a newer list."""

from hypothesis import given
from hypothesis import strategies as st

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.choices import ImportChoices
from seatdesk.files.bookings.headless import booking_table
from seatdesk.files.bookings.list_update import ListUpdate
from seatdesk.files.bookings.reading import with_list
from seatdesk.files.tables.delimited import delimited_sheet
from seatdesk.model.plan.edits import with_bookings
from tests.halls import project_of, rows_of


def updated(project, text, adding=False):
    table = booking_table(delimited_sheet("list", text))
    return ListUpdate(project, BookingImport(table, ImportChoices(), project.venue), adding=adding).updates[1]


def triples(bookings):
    return [(each.ref, each.name, each.size) for each in bookings]


def test_a_newer_list_updates_by_reference_and_keeps_the_order():
    made = updated(project_of(rows_of(9), [2, 2, 2]), "ref,name,size\nB9,Choir,1\nB3,Party 3,3\nB1,Party 1,2")
    assert triples(made.bookings) == [("B1", "Party 1", 2), ("B3", "Party 3", 3), ("B9", "Choir", 1)]
    assert [each.ref for each in made.added + made.cancelled] == ["B9", "B2"]
    assert [(old.size, new.size) for old, new in made.changed] == [(2, 3)]


def test_what_staff_set_outlasts_a_list_that_lacks_it():
    party = {"size": 3, "notes": "late", "wheelchairs": 3, "must_seat": True, "aisle": True}
    (booking,) = updated(project_of(rows_of(9), [party]), "ref,name,size,notes,aisle\nB1,,2,,no").bookings
    assert (booking.name, booking.notes, booking.wheelchairs, booking.must_seat) == ("Party 1", "late", 2, True)
    assert not booking.aisle


def test_without_references_parties_are_known_by_name_and_not_by_position():
    made = updated(project_of(rows_of(9), [1, 2, 3]), "name,size\nChoir,5\nparty 3,4\nParty 2,2")
    assert triples(made.bookings) == [("B2", "Party 2", 2), ("B3", "party 3", 4), ("B4", "Choir", 5)]


def test_a_renamed_party_is_known_by_its_contact():
    project = project_of(rows_of(9), [{"size": 2, "contact": "a@example.org"}])
    assert triples(updated(project, "name,email,size\nChoir,A@example.org,2").bookings) == [("B1", "Choir", 2)]


def test_adding_never_overwrites_another_party_with_the_same_reference():
    project, text = project_of(rows_of(9), [1, 2]), "ref,name,size\nB1,Choir,5\nB2,Party 2,3"
    made = updated(project, text, adding=True)
    assert triples(made.bookings) == [("B1", "Party 1", 1), ("B2", "Party 2", 3), ("B1-2", "Choir", 5)]
    assert not updated(with_bookings(project, made.bookings), text, adding=True).added


def test_a_sale_made_here_is_never_cancelled_or_overwritten(saved):
    sale = {"size": 2, "sold_here": True}
    project = project_of(rows_of(9), [1, sale, sale, sale], {"B2": [1, 2]})
    project, notes = with_list(project, saved("ref,name,size\nB2,Choir,5\nB4,Party 4,2\nB5,Band,1"))
    assert triples(project.bookings) == [
        ("B6", "Party 2", 2),
        ("B3", "Party 3", 2),
        ("B4", "Party 4", 2),
        ("B2", "Choir", 5),
        ("B5", "Band", 1),
    ]
    assert [(each.booking, each.seats) for each in project.plan] == [("B6", (1, 2))]
    assert notes == ("Bookings: 2 added, 1 changed, 1 cancelled.",)


entries = st.lists(st.tuples(st.sampled_from(["", "Choir", "Party 1", "Party 2"]), st.integers(1, 3)), min_size=1)


@given(st.lists(st.integers(1, 3), max_size=4), entries)
def test_the_list_is_the_whole_truth_and_importing_it_again_changes_nothing(before, entries):
    project = project_of(rows_of(9), before)
    text = "name,size,notes\n" + "\n".join(f"{name},{size},n" for name, size in entries)
    project = with_bookings(project, updated(project, text).bookings)
    assert sorted((each.name, each.size) for each in project.bookings) == sorted(entries)
    assert tuple(updated(project, text).bookings) == project.bookings
