import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec.structs import replace

from seatdesk.model import Booking, FrontBack, InputError, Rules
from seatdesk.model.plan import edits
from seatdesk.model.plan.changes import carry_over
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.moves import PartyMove
from seatdesk.model.project import validate
from tests.halls import grid, project_of, rows_of


def seats(project):
    return {placement.booking: list(placement.seats) for placement in project.plan}


def resized(project, size):
    return edits.change_booking(project, "B1", replace(project.bookings[0], size=size))


@pytest.fixture
def project():
    return project_of(rows_of(8), [2, 2], {"B1": [2, 3], "B2": [6, 7]}, gap=1)


@pytest.mark.parametrize(("size", "expected"), [(1, [2]), (4, [1, 2, 3, 4]), (5, [2, 3])])
def test_a_party_changes_size_in_place_where_the_rules_allow(project, size, expected):
    after = seats(resized(project, size))
    assert (after.get("B1"), after["B2"]) == (expected, [6, 7])


def test_a_new_reference_keeps_the_seats_and_must_be_unique(project):
    assert seats(edits.change_booking(project, "B1", replace(project.bookings[0], ref="007")))["007"] == [2, 3]
    with pytest.raises(InputError, match="Two bookings have the reference B2"):
        edits.change_booking(project, "B1", replace(project.bookings[0], ref="B2"))


def test_losing_a_seat_unseats_the_party_and_keeps_its_booking(project):
    after = edits.with_venue(edits.hold(project, [8], "Camera"), rows_of(6))
    assert (seats(after), after.bookings, after.holds) == ({"B1": [2, 3]}, project.bookings, ())


def test_an_outdated_plan_yields_to_what_changed_meanwhile(project):
    now = edits.with_bookings(edits.unseat(project, ["B1", "B2"]), [*project.bookings, Booking(ref="B3", size=1)])
    assert seats(carry_over(project, edits.seat(now, "B3", [7]))) == {"B1": [2, 3], "B3": [7]}


@pytest.mark.parametrize(
    ("make", "cause"),
    [(lambda: Booking(ref="A", size=0), "party of 0"), (lambda: Rules(gap=-1), "gap between parties is -1")],
)
def test_impossible_values_are_refused_with_the_cause(make, cause):
    with pytest.raises(InputError, match=cause):
        make()


@given(
    lines=st.lists(st.text("oooooWcx ", min_size=3, max_size=8), min_size=1, max_size=3),
    parties=st.lists(st.sampled_from([1, 2, 2, 3, {"size": 2, "wheelchairs": 1}]), min_size=1, max_size=5),
    drops=st.lists(st.tuples(st.integers(0, 99), st.integers(0, 99)), max_size=12),
    rules=st.sampled_from([{"gap": 1}, {"distance": 1.2}, {"front_back": FrontBack.DIRECT, "max_people": 4}]),
)
def test_a_drop_is_objected_to_exactly_when_it_would_break_a_rule(lines, parties, drops, rules):
    project = project_of(grid("oooo", *lines), parties, **rules)
    for party, seat in drops:
        move = PartyMove(project, party % len(parties))
        seat %= move.geometry.count
        target = move.over(seat, move.geometry.point[seat])
        if not target.final:
            after = move.done(target)
            validate(after)
            assert bool(breaches(after)) == bool(target.objection)
            project = project if target.objection else after
