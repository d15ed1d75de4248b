"""Sharing parties out over performances, and fresh seats, against brute force."""

import random
from functools import cache

import pytest
from msgspec.structs import replace

from seatdesk.model import Booking, FrontBack, Priority, Project, Rules, Who
from seatdesk.model.hall.house import house_of
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.promises import keeping, mark_told
from seatdesk.model.plan.summary import summary
from seatdesk.model.series import added, changed_in, each_performance, performances, switched
from seatdesk.seating import Goal, Options
from seatdesk.seating.solving import solve_series
from tests.halls import grid, rows_of
from tests.seating import brute


def series(venue, parties, count=2, rules=Rules, **shared):
    """Each party is the id of its performance and its fields. They are named P1, P2 and so on, in order of booking."""
    project = Project(venue=venue, event="Show 1", rules=rules(), **shared)
    for number in range(2, count + 1):
        project = replace(added(project, f"Show {number}"), rules=rules())
    for number, (home, fields) in enumerate(parties, 1):
        booking = Booking(ref=f"P{number}", **fields)
        project = changed_in(project, home, lambda it, new=booking: edits.with_bookings(it, (*it.bookings, new)))
    return switched(project, 1)


def at_random(seed):
    rng = random.Random(seed)
    count, marks = rng.choice([2, 2, 3]), rng.choice(["o", "o", "ooooW"])
    venue = grid(*("".join(rng.choices(marks, k=rng.randint(3, 4))) for _ in range(rng.randint(1, 2))))

    def rules():
        extra = rng.choice([{}, {}, {"front_back": FrontBack.DIRECT}, {"max_people": rng.randint(2, 5)}])
        return Rules(gap=rng.randint(0, 1), **extra)

    def party():
        choice = rng.choice([{}, {"any_performance": True}, {"would_do": (rng.randint(1, count),)}])
        needs = {"must_seat": rng.random() < 0.2, "wheelchairs": int("W" in marks and rng.random() < 0.3)}
        return rng.randint(1, count), {"size": rng.choice([1, 2, 2, 3, 3, 4]), **choice, **needs}

    parties = [party() for _ in range(rng.randint(4, 8))]
    return series(
        venue, parties, count, rules, priority=Priority(who=list(Who)[seed % 3 == 0]), fresh_seats=seed % 2 == 0
    )


def in_order(project):
    entries = [(booking, each.performance_id) for each in performances(project) for booking in each.bookings]
    return sorted(entries, key=lambda entry: int(entry[0].ref[1:]))


def sets_that_fit(project):
    houses = [house_of(replace(each, others=())) for each in each_performance(project)]
    entries = in_order(project)
    spots = [
        [[brute.as_bits(it, seats) for seats in brute.spots(it, booking)] for it in houses] for booking, _ in entries
    ]

    @cache
    def sets_from(party, taken, closed):
        if party == len(entries):
            return {frozenset()}
        found, (booking, home) = set(sets_from(party + 1, taken, closed)), entries[party]
        for at, house in enumerate(houses):
            is_full = house.most_people is not None and taken[at].bit_count() + booking.size > house.most_people
            if is_full or not (booking.any_performance or at + 1 in (home, *booking.would_do)):
                continue
            nearby = (taken[at - 1] if at else 0) | (taken[at + 1] if at + 1 < len(houses) else 0)
            for own, reach in spots[party][at]:
                if not own & (closed[at] | nearby * project.fresh_seats):
                    more = ((*it[:at], it[at] | bits, *it[at + 1 :]) for it, bits in ((taken, own), (closed, reach)))
                    found |= {each | {party} for each in sets_from(party + 1, *more)}
        return found

    return sets_from(0, (0,) * len(houses), (0,) * len(houses))


def where(project):
    return {placement.booking: each.performance_id for each in performances(project) for placement in each.plan}


@pytest.mark.parametrize("seed", range(72))
def test_the_order_is_honoured_over_all_performances_and_no_claim_is_false(seed):
    project = at_random(seed)
    entries = in_order(project)
    as_one = replace(project, bookings=tuple(booking for booking, _home in entries))
    merits = [brute.merit(as_one, each) for each in sets_that_fit(project)]
    for limit in (0, 0.02, 20):
        result = solve_series(project, Options(work_limit=limit))
        seated = where(result.project)
        assert [booking.ref for booking, _home in in_order(result.project)] == [it.ref for it in as_one.bookings]
        assert not any(map(breaches, each_performance(result.project)))
        assert all(it.any_performance or seated.get(it.ref, home) in (home, *it.would_do) for it, home in entries)
        steps, people = brute.merit(as_one, {at for at, it in enumerate(as_one.bookings) if it.ref in seated})
        assert result.people == people
        assert result.bound >= max(count for earlier, count in merits if earlier >= steps)
        assert not result.optimal or (steps, people) == max(merits)
    assert result.optimal


def test_a_party_changes_performance_only_to_let_more_in():
    parties = [(1, {"size": 2, "any_performance": True}), (1, {"size": 2, "any_performance": True}), (1, {"size": 2})]
    solved = solve_series(series(rows_of(4), parties)).project
    assert where(solved) == {"P1": 1, "P2": 2, "P3": 1}
    assert all(summary(each).endswith("Everyone has a seat") for each in each_performance(solved))


@pytest.mark.parametrize("goal", Goal)
def test_pins_and_promises_hold_and_fresh_seats_leave_them_alone(goal):
    project = series(
        rows_of(4, 4), [(1, {"size": 2}), (2, {"size": 2}), (2, {"size": 4}), (2, {"size": 2})], fresh_seats=True
    )
    project = mark_told(edits.seat(project, "P1", [2, 3]), ["P1"])
    project = changed_in(project, 2, lambda it: edits.pin(edits.seat(it, "P2", [5, 6]), ["P2"], True))
    result = solve_series(project, Options(work_limit=5, goal=goal))
    first, second = each_performance(result.project)
    assert keeping(first) == {0} and not first.plan[0].pinned
    assert {it.booking: (it.seats, it.pinned) for it in second.plan} == {"P2": ((5, 6), True), "P4": ((7, 8), False)}
    assert (result.people, result.bound, result.kept) == (6, 6, 1)
