"""The most people that a tiny project can seat, by trying everything. It shares only the plan check with the solver."""

import itertools
from functools import cache

import numpy as np

from seatdesk.model.hall.house import house_of
from seatdesk.model.plan.check import seat_fault


def most_people(project):
    """With pinned parties in place and every must-be-seated party seated; None if those do not all fit."""
    must = {party for party, booking in enumerate(project.bookings) if booking.must_seat}
    return max((people_of(project, each) for each in sets_that_fit(project) if must <= each), default=None)


@cache
def sets_that_fit(project):
    """Every set of parties, by position, that can sit at once. Each has the pinned ones."""
    house = house_of(project)
    limit = house.geometry.count if house.most_people is None else house.most_people
    pins = {each.booking: house.geometry.indices(each.seats) for each in project.plan if each.pinned}
    choices = [
        [as_bits(house, pins[booking.ref])]
        if booking.ref in pins
        else [as_bits(house, s) for s in spots(house, booking)]
        for booking in project.bookings
    ]

    @cache
    def sets_from(party, closed):
        if party == len(project.bookings):
            return {frozenset()}
        found = set() if project.bookings[party].ref in pins else set(sets_from(party + 1, closed))
        for own, reach in choices[party]:
            if not own & closed:
                found |= {each | {party} for each in sets_from(party + 1, closed | reach)}
        return found

    return {each for each in sets_from(0, 0) if people_of(project, each) <= limit}


def people_of(project, parties):
    return sum(project.bookings[party].size for party in parties)


def earlier_steps(project, parties):
    """How well a set of parties does on the steps before the number of people. Higher is better."""

    def step(party):
        booking = project.bookings[party]
        return 0 if booking.must_seat else 1 if booking.wheelchairs and project.priority.wheelchairs_first else 2

    in_order = sorted(range(len(project.bookings)), key=step)
    if project.priority.who == "first-come":
        return [party in parties for party in in_order]
    last = max(map(step, in_order), default=0)
    return [people_of(project, [party for party in parties if step(party) == each]) for each in range(last)]


def merit(project, parties):
    return earlier_steps(project, parties), people_of(project, parties)


def spots(house, booking):
    """Every stretch of one row, around the end too, that the plan check accepts for this party."""
    if booking.needs.is_block:
        return [
            seats for seats in _in_consecutive_rows(house, booking.size) if seat_fault(house, booking, seats) is None
        ]
    rows = (house.geometry.row_seats(row) for row in range(len(house.geometry.rows)))
    stretches = (np.roll(row, -start)[: booking.size] for row in rows for start in range(len(row)))
    return [seats for seats in stretches if seat_fault(house, booking, seats) is None]


def _in_consecutive_rows(house, size, row=None):
    """Every way to take one stretch from each of some rows that follow each other, passing over closed ones."""
    geometry = house.geometry
    rows = [each for each in range(len(geometry.rows)) if not house.in_closed_row[geometry.row_start[each]]]
    for first in rows if row is None else [each for each in rows if each > row][:1]:
        seats = geometry.row_seats(first)
        for start, end in itertools.combinations(range(len(seats) + 1), 2):
            if end - start == size:
                yield seats[start:end]
            elif end - start < size:
                rest = _in_consecutive_rows(house, size - (end - start), first)
                yield from (np.concatenate((seats[start:end], each)) for each in rest)


def as_bits(house, seats):
    """The seats, and those that they close, as bit sets."""
    own = set(seats.tolist())
    return sum(1 << seat for seat in own), sum(1 << seat for seat in own | set(house.conflicts[seats].indices.tolist()))
