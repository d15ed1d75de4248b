import pytest
from msgspec.structs import replace

from seatdesk.model.plan import arrivals, edits
from seatdesk.model.plan.forgetting import forgotten
from seatdesk.model.plan.nearby import parties_near
from seatdesk.model.plan.promises import withdraw
from seatdesk.model.plan.transfers import transferred
from seatdesk.model.series import added, switched
from seatdesk.seating import Goal, Options, Scope, solve
from seatdesk.seating.solving import solve_series
from tests.halls import joined, project_of, rows_of

PARTIES = [3, {"size": 2, "must_seat": True, "any_performance": True}, 1]
HOUSE = project_of(rows_of(9, 9), PARTIES, {"B1": (13, 14, 15), "B2": (1, 2)}, gap=1)
ARRIVED = arrivals.check_in(HOUSE, 0, 3)
RELEASED = arrivals.release_no_shows(ARRIVED)


@pytest.mark.parametrize("options", [*({"scope": each} for each in Scope), *({"goal": each} for each in Goal)])
def test_a_solve_neither_moves_who_is_in_nor_seats_who_was_released(options):
    result = solve(withdraw(RELEASED, ["B1"]), Options(time_limit=1, **options))
    seats = {each.booking: each.seats for each in result.project.plan}
    assert (seats["B1"], "B2" in seats, result.must_seat_left_out) == ((13, 14, 15), False, ())


def test_a_released_booking_is_not_sent_to_another_performance():
    project = switched(added(edits.change_bookings(RELEASED, ["B3"], {"any_performance": True}), "Later"), 1)
    solved = solve_series(project, Options(time_limit=1)).project
    assert "B2" in [each.ref for each in solved.bookings]
    assert "B2" not in [each.booking for each in solved.plan]


def test_arrivals_shrink_with_the_party_and_stay_in_their_performance():
    assert edits.change_bookings(ARRIVED, ["B1"], {"size": 2}).bookings[0].arrived == 2
    copied = added(RELEASED, "Copy", copy_bookings=True)
    moved = switched(transferred(switched(added(RELEASED, "Later"), 1), ["B1", "B2"], 2)[0], 2)
    assert {(each.arrived, each.released) for each in (*copied.bookings, *moved.bookings)} == {(0, False)}


def test_nearness_is_between_the_nearest_seats_of_one_level():
    venue = joined(rows_of(9), rows_of(9), levels=["Stalls", "Balcony"])
    ids = [seat.id for seat in venue.seats()]
    project = project_of(venue, [2, 2, 1, 1], {"B1": ids[:2], "B2": ids[3:5], "B3": ids[8:9], "B4": ids[9:10]})
    assert parties_near(project, 0, 1) == [(1, 1)]
    assert parties_near(project, 0, 99) == [(1, 1), (3.5, 2)]


@pytest.mark.parametrize(
    ("ref", "stays"),
    [
        *((ref, True) for ref in ("W-17", "QXZKA", "100234", "2027-0113", "ORDER 7")),
        *((ref, False) for ref in ("a@b.org", "+44 7700 900999", "07700900123", "MARSH", "amarsh2", "The Olsens")),
    ],
)
def test_a_reference_is_forgotten_only_if_it_says_who(ref, stays):
    booking = replace(HOUSE.bookings[0], ref=ref, name="Ann Marsh", contact="07700 900123")
    assert (forgotten(replace(HOUSE, bookings=(booking,), plan=())).bookings[0].ref == ref) == stays
