"""Tiny houses that were sold under no rule, and every plan for them. It shares only the plan check with the solver."""

import random

import numpy as np
from msgspec.structs import replace

from seatdesk.model import FrontBack, Priority, Who
from seatdesk.model.hall.house import house_of
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import seat_fault
from seatdesk.model.plan.promises import mark_told
from seatdesk.model.venue import Category
from tests.halls import grid, project_of
from tests.seating import brute

_MOST_WAYS = 40_000
"""Keeps the number of plans, roughly, within what can be listed in a moment."""


def sold(venue, parties, seats, **rules):
    """`seats` are promised, by reference, and the parties sit there."""
    venue = replace(venue, categories=(Category(name="Dear", colour="#aa0000", price=30),))
    return mark_told(project_of(venue, parties, seats, **rules), list(seats))


def sold_at_random(seed):
    rng = random.Random(seed)
    marks = rng.choice(["o", "o", "oo$$", "ooooWc$"])
    venue = grid(*("".join(rng.choices(marks, k=rng.randint(4, 6))) for _ in range(rng.randint(2, 3))))
    empty = house_of(project_of(venue))
    parties, seats, free = [], {}, np.ones(venue.seat_count(), dtype=bool)
    ways = 1
    for number in range(1, rng.randint(4, 7)):
        party = {"size": rng.choice([1, 1, 2, 2, 2, 3]), "must_seat": rng.random() < 0.15}
        party["wheelchairs"] = int("W" in marks and rng.random() < 0.25)
        ways *= venue.seat_count() / party["size"]
        if ways > _MOST_WAYS:
            break
        parties.append(party)
        spots = empty.spots(project_of(venue, [party]).bookings[0].needs, free | (rng.random() < 0.05)).tolist()
        if rng.random() < 0.15 and free.sum() >= party["size"]:
            spots = [rng.sample(np.flatnonzero(free).tolist(), party["size"])]
        if spots and rng.random() < 0.75:
            spot = rng.choice(spots)
            free[spot] = False
            seats[f"B{number}"] = [seat + 1 for seat in spot]
    rules = {"gap": rng.randint(0, 2)}
    rules |= rng.choice(
        [{}, {}, {"front_back": FrontBack.DIRECT}, {"distance": 1.0}, {"max_people": rng.randint(4, 8)}]
    )
    project = sold(venue, parties, seats, **rules)
    project = replace(project, priority=Priority(who=list(Who)[seed % 3 == 0], wheelchairs_first=rng.random() < 0.8))
    if rng.random() < 0.3:
        project = edits.hold(project, [rng.randint(1, venue.seat_count())], "")
    first = project.plan[:1]
    if first and rng.random() < 0.2:
        booking = project.bookings[int(first[0].booking[1:]) - 1]
        if not seat_fault(house_of(project), booking, np.array(first[0].seats) - 1):
            project = edits.pin(project, [booking.ref], True)
    return project


def every_plan(project):
    """Each as seat ids by reference."""
    house = house_of(project)
    pins = {each.booking: each.seats for each in project.plan if each.pinned}
    limit = house.geometry.count if house.most_people is None else house.most_people

    def choices(booking):
        if booking.ref in pins:
            return [frozenset(pins[booking.ref])]
        found = {frozenset((seats + 1).tolist()) for seats in brute.spots(house, booking)}
        if booking.promise and not seat_fault(house, booking, np.array(booking.promise.seats) - 1):
            found.add(frozenset(booking.promise.seats))
        return [*found, frozenset()]

    plans = [({}, frozenset())]
    for booking in project.bookings:
        reach = {it: it | set((house.conflicts[[n - 1 for n in it]].indices + 1).tolist()) for it in choices(booking)}
        plans = [
            (plan | ({booking.ref: seats} if seats else {}), closed | reach[seats])
            for plan, closed in plans
            for seats in reach
            if not seats & closed
        ]
    return [plan for plan, _closed in plans if sum(map(len, plan.values())) <= limit]


def merit(project, plan):
    """Who gets in before promises count, fewer downgrades, promises kept, who else gets in. Higher is better."""
    pinned = {each.booking for each in project.plan if each.pinned}
    dear = {seat.id for seat in project.venue.seats() if seat.category}

    def step(booking):
        first = booking.wheelchairs and project.priority.wheelchairs_first
        return 0 if booking.must_seat else (1 if booking.promise else 3) + (not first)

    def admitted(steps):
        parties = [[it for it in project.bookings if step(it) == each and it.ref not in pinned] for each in steps]
        if project.priority.who == "first-come":
            return [it.ref in plan for each in parties for it in each]
        return [sum(it.size for it in each if it.ref in plan) for each in parties]

    promises = {it.ref: set(it.promise.seats) for it in project.bookings if it.promise and it.ref in plan}
    moved = [ref for ref, seats in promises.items() if seats != set(plan[ref])]
    downgrades = sum(bool(promises[ref] & dear) and not dear.issuperset(plan[ref]) for ref in moved)
    return admitted((0, 1, 2)), -downgrades, len(promises) - len(moved), admitted((3, 4))


def metres(project, plan):
    point = house_of(project).geometry.point

    def middle(seats):
        return point[[seat - 1 for seat in seats]].mean()

    return sum(
        abs(middle(plan[it.ref]) - middle(it.promise.seats)) for it in project.bookings if it.promise and it.ref in plan
    )
