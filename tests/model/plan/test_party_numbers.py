from hypothesis import given
from hypothesis import strategies as st

from seatdesk.model import Booking
from seatdesk.model.plan import edits
from seatdesk.model.plan.party_numbers import party_numbers
from tests.halls import project_of, rows_of


@given(st.lists(st.tuples(st.sampled_from(["add", "cancel", "rename", "reverse"]), st.integers(0, 9)), max_size=15))
def test_a_number_never_changes_and_is_never_given_twice(steps):
    project = project_of(rows_of(4), [1, 2, 3])
    given_to = {1: "Party 1", 2: "Party 2", 3: "Party 3"}
    for count, (step, at) in enumerate(steps):
        bookings = list(project.bookings)
        if step == "add" or not bookings:
            bookings.insert(at, Booking(ref=f"N{count}", name=f"New {count}", size=1))
            project = edits.with_bookings(project, bookings)
        elif step == "rename":
            old = bookings[at % len(bookings)]
            project = edits.change_booking(project, old.ref, Booking(ref=f"R{count}", name=old.name, size=1))
        else:
            del bookings[at % len(bookings) : at % len(bookings) + (step == "cancel")]
            project = edits.with_bookings(project, bookings[:: 1 if step == "cancel" else -1])
        for number, booking in zip(party_numbers(project), project.bookings, strict=True):
            assert given_to.setdefault(number, booking.name) == booking.name
    assert len(set(given_to.values())) == len(given_to)
