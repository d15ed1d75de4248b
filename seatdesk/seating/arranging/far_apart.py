"""Spread the parties: first at the widest distance that a sweep can keep, then by moving each away from the rest."""

import math
from functools import cache
from typing import Any

import numpy as np

from seatdesk.model.geometry import Floats, Indices
from seatdesk.seating.arranging.in_turn import Usher
from seatdesk.seating.arranging.taste import taste_of
from seatdesk.seating.floor import Floor, Seats
from seatdesk.seating.problem import Problem, Seated, Solution
from seatdesk.seating.question import Guest
from seatdesk.seating.search import Budget

_HALVINGS = 8
_PASSES = 12
_AREA_A_SEAT = 0.45
_STEEPNESS = 8
_MOST_DISTANCES = 100_000
_NOBODY, _STAYING = -1, -2


def widest_sweep(problem: Problem, guests: list[Guest], known: Solution, staying: Indices, budget: Budget) -> Solution:
    """Bisect for the largest distance at which first fit, in the order of the seats, still seats everyone."""
    geometry, taste = problem.house.geometry, taste_of(problem.house.geometry)

    def in_seat_order(spots: Indices, wheelchairs: int, aisle: bool) -> Floats:
        drawbacks = taste.of_spots(spots, wheelchairs, aisle) - taste.view[spots].mean(axis=1)
        return drawbacks.round() + spots[:, 0] / geometry.count

    usher, tree = Usher(problem, in_seat_order), geometry.tree(np.arange(geometry.count))
    start = [each for each in known if problem.types[each.type].needs.wheelchairs]
    others = [guest for guest in guests if not problem.types[guest.type].needs.wheelchairs]
    others.sort(key=lambda guest: not any(problem.types[guest.type].needs[1:]))
    extent = abs(complex(np.ptp(geometry.point.real), np.ptp(geometry.point.imag)))
    low, high = 0.3, max(min(extent, 2 * len(problem.usable) / len(guests)), 0.3)
    for _halving in range(_HALVINGS):
        radius = math.sqrt(low * high)
        floor = _WideFloor(problem, tree, radius)
        for seats in (tuple(staying.tolist()), *(each.seats for each in start)):
            floor.add(seats)
        solution, failed = usher.seat(others, floor, budget)
        budget.spend(5e-5 * len(others))
        low, high, known = (low, radius, known) if failed else (radius, high, start + solution)
    return known


class _WideFloor(Floor):
    """A party also closes every seat within a radius."""

    def __init__(self, problem: Problem, tree: Any, radius: float) -> None:
        super().__init__(problem)
        self._space, self._tree, self._radius = problem.house.geometry.space, tree, radius

    def add(self, seats: Seats) -> None:
        if seats:
            super().add(seats)
            for near in self._tree.query_ball_point(self._space[list(seats)], self._radius, return_sorted=False):
                self.closers[near] = 1


def push_apart(problem: Problem, guests: list[Guest], places: Solution, staying: Indices, budget: Budget) -> Solution:
    """`places` has a place for each guest. No move brings a party nearer to its nearest stranger."""
    crowd = _Crowd(problem, guests, places, staying, budget.seed)
    for _pass in range(_PASSES):
        if budget.is_set() or not crowd.spread(budget):
            break
    return crowd.places


class _Crowd:
    def __init__(self, problem: Problem, guests: list[Guest], places: Solution, staying: Indices, seed: int) -> None:
        self._problem, self._guests, self.places = problem, guests, list(places)
        self._geometry = geometry = problem.house.geometry
        self._floor, self._tree = Floor(problem, places), geometry.tree(np.arange(geometry.count))
        self._dice = np.random.default_rng(seed)
        self._owner = np.full(geometry.count, _NOBODY)
        self._owner[staying] = _STAYING
        for at, place in enumerate(places):
            self._owner[list(place.seats)] = at
        self._spot_at = cache(self._spots_by_first_seat)
        self._horizon = 1 + 2 * math.sqrt(_AREA_A_SEAT * problem.live.sum() / (len(places) + len(staying) / 3))

    def _spots_by_first_seat(self, kind: int) -> Indices:
        spot_at, spots = np.full(self._geometry.count, -1, dtype=np.int32), self._problem.spots[kind]
        spot_at[spots[:, 0]] = np.arange(len(spots))
        return spot_at

    def spread(self, budget: Budget) -> bool:
        """Let each party step aside, or jump into one of the widest holes. Returns whether any did."""
        geometry = self._geometry
        clearance = geometry.tree(np.flatnonzero(self._owner != _NOBODY)).query(geometry.space)[0]
        free = np.flatnonzero(self._problem.live & (self._floor.closers == 0))
        holes = free[clearance[free] >= 0.7 * clearance[free].max(initial=0)]
        if len(holes) and len(self.places) < 50:
            self._horizon = max(self._horizon, min(2 * clearance[holes].max(), 200))
        moved = False
        for at in self._dice.permutation(len(self.places)).tolist():
            if budget.is_set():
                break
            moved |= self._move(at, [int(self._dice.choice(holes))] if len(holes) else [])
            budget.spend(4e-4)
        return moved

    def _move(self, at: int, holes: list[int]) -> bool:
        kind, seats = self.places[at]
        self._floor.remove(seats)
        self._owner[list(seats)] = _NOBODY
        own = np.array([seats])
        nearest, least = (each.item() for each in self._crowding(own, self._around(seats[0], len(seats))[1]))
        drawback, best = self._drawbacks(at, own).item(), seats
        for seat in (seats[0], *holes):
            near, strangers = self._around(seat, len(seats))
            spots = self._free_spots(kind, near, _MOST_DISTANCES // (len(seats) * len(strangers) + 1) + 1)
            spots = spots[self._drawbacks(at, spots) <= drawback]
            distance, crowding = self._crowding(spots, strangers)
            crowding[distance < nearest] = np.inf
            if len(spots) and crowding.min() < least * (1 - 1e-6):
                best, least = tuple(spots[crowding.argmin()].tolist()), crowding.min()
        self._floor.add(best)
        self._owner[list(best)] = at
        self.places[at] = Seated(kind, best)
        return best != seats

    def _around(self, seat: int, size: int) -> tuple[Indices, Indices]:
        """The seats that a party may start at when it steps from here, and the strangers whom it could then see."""
        geometry = self._geometry
        reach = 1.5 * self._horizon + size * geometry.pitch[seat]
        near = np.array(self._tree.query_ball_point(geometry.space[seat], reach, return_sorted=False))
        close = np.abs(geometry.point[near] - geometry.point[seat]) <= self._horizon / 2
        return near[close], near[self._owner[near] != _NOBODY]

    def _free_spots(self, kind: int, firsts: Indices, most: int) -> Indices:
        found = self._spot_at(kind)[firsts]
        spots = self._problem.spots[kind][found[found >= 0]]
        spots = spots[self._floor.free(spots)]
        return spots if len(spots) <= most else self._dice.choice(spots, most, replace=False)

    def _drawbacks(self, at: int, spots: Indices) -> Floats:
        """What speaks against spots apart from their position: a restricted view, a bay, no aisle."""
        guest, taste = self._guests[at], taste_of(self._geometry)
        cost = taste.of_spots(spots, self._problem.types[guest.type].needs.wheelchairs, guest.aisle)
        return (cost - taste.view[spots].mean(axis=1)).round()

    def _crowding(self, spots: Indices, strangers: Indices) -> tuple[Floats, Floats]:
        """For each spot, the distance to the nearest stranger, and a sum in which near strangers weigh far more."""
        point = self._geometry.point
        distance = np.abs(point[spots][:, :, None] - point[strangers]).min(axis=1).clip(0.01, self._horizon)
        weight = (self._horizon / distance) ** _STEEPNESS - 1
        return distance.min(axis=1, initial=self._horizon), weight.sum(axis=1)
