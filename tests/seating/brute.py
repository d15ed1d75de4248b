"""The most people that a tiny project can seat, by trying everything. It shares only the plan check with the solver."""

import itertools
from functools import cache

import numpy as np

from seatdesk.model.hall.house import house_of
from seatdesk.model.plan.check import seat_fault


def most_people(project):
    """With pinned parties in place and every must-be-seated party seated; None if those do not all fit."""
    house = house_of(project)
    limit = house.geometry.count if house.most_people is None else house.most_people
    pins = {each.booking: house.geometry.indices(each.seats) for each in project.plan if each.pinned}
    choices = [
        [_bits(house, pins[booking.ref])] if booking.ref in pins else [_bits(house, s) for s in spots(house, booking)]
        for booking in project.bookings
    ]

    @cache
    def best(party, closed, people):
        if party == len(project.bookings):
            return people
        booking = project.bookings[party]
        found = [-1 if booking.must_seat or booking.ref in pins else best(party + 1, closed, people)]
        if people + booking.size <= limit:
            free = (reach for own, reach in choices[party] if not own & closed)
            found += [best(party + 1, closed | reach, people + booking.size) for reach in free]
        return max(found)

    people = best(0, 0, 0)
    return people if people >= 0 else None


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


def _bits(house, seats):
    """The seats, and those that they close, as bit sets."""
    own = set(seats.tolist())
    return sum(1 << seat for seat in own), sum(1 << seat for seat in own | set(house.conflicts[seats].indices.tolist()))
