"""Which seats people prefer. A cost is in metres from the focal point: 3 more is as bad as sitting 3 m further back."""

from functools import lru_cache

import numpy as np

from seatdesk.model.hall.front import distance_back, facing, sightlines
from seatdesk.model.hall.geometry import Floats, Geometry, Indices, Mask
from seatdesk.model.hall.house import House
from seatdesk.model.venue import SeatKind
from seatdesk.seating.core.lines import run_numbers, stretch_in_conflict

LONE_SEAT = 2.5
RESTRICTED_VIEW = 1_000.0
AISLE_WISH = 500.0
_ACCESSIBLE_SEAT = 100_000.0
"""Released bays and companion seats go to other parties last of all."""
_COMPANION_SEAT = -20.0
_FURTHER_ROW = 100.0
"""A party is split over no more rows than it needs."""
_UPPER_LEVEL = 12.0
_SIDEWAYS = 1.2
"""The weight of being off the centre line. It makes the good seats an oval that reaches back, not a half circle."""


class SeatCosts:
    """`view` is the cost of each seat's position; `cost` adds what its kind means to an ordinary party."""

    def __init__(self, geometry: Geometry) -> None:
        self.geometry = geometry
        target, remoteness = sightlines(geometry)
        offset, elsewhere = geometry.point - target, remoteness > 0
        outward = np.exp(1j * np.angle(offset[~elsewhere]))
        centre_line = outward.sum() / max(len(outward), 1)  # near 0 in the round, which has none
        sideways = (offset * np.conj(np.where(elsewhere, facing(geometry), centre_line))).imag
        self.distance: Floats = distance_back(geometry) + _UPPER_LEVEL * geometry.level
        self.view: Floats = np.hypot(np.abs(offset), _SIDEWAYS * sideways) + remoteness + _UPPER_LEVEL * geometry.level
        plain = self.view + RESTRICTED_VIEW * geometry.of_kind(SeatKind.RESTRICTED)
        self.cost: Floats = plain + _ACCESSIBLE_SEAT * (geometry.bay | geometry.companion)
        self._with_wheelchair = plain + _ACCESSIBLE_SEAT * geometry.bay + _COMPANION_SEAT * geometry.companion

    def of_spots(self, spots: Indices, wheelchairs: int = 0, aisle: bool = False) -> Floats:
        cost = (self._with_wheelchair if wheelchairs else self.cost)[spots].mean(axis=1)
        rows = self.geometry.row
        if (rows[spots[:, 0]] != rows[spots[:, -1]]).any():
            cost += _FURTHER_ROW * (np.diff(rows[spots]) != 0).sum(axis=1)
        return cost + AISLE_WISH * ~self.on_aisle(spots) if aisle else cost

    def on_aisle(self, spots: Indices) -> Mask:
        return self.geometry.on_aisle[spots[:, 0]] | self.geometry.on_aisle[spots[:, -1]]


class Flanks:
    """For each seat, the first two seats along its run that a stranger may take, on either side; -1 for none."""

    def __init__(self, house: House) -> None:
        seats = np.arange(house.geometry.count)
        run = np.append(run_numbers(house), [-1, -1])

        def in_run(others: Indices) -> Indices:
            return np.where(run[np.maximum(others, -1)] == run[seats], others, -1)

        self.gap = stretch_in_conflict(house.conflicts, seats)
        """How many seats right after each one it closes."""
        after, before = seats + self.gap + 1, seats - stretch_in_conflict(house.conflicts, seats[::-1])[::-1] - 1
        self.after = in_run(after), in_run(after + 1)
        self.before = in_run(before), in_run(before - 1)

    def lone_seats(self, spots: Indices, free: Mask) -> Indices:
        """How many single free seats each spot would cut off. `free` has one more entry at its end, False."""
        sides = ((self.before, spots[:, 0]), (self.after, spots[:, -1]))
        return np.sum([free[first[seat]] & ~free[second[seat]] for (first, second), seat in sides], axis=0)


seat_costs_of = lru_cache(maxsize=2)(SeatCosts)
flanks_of = lru_cache(maxsize=2)(Flanks)
