"""Spread the parties: first at the widest distance that a sweep can keep, then by moving each away from the rest."""

import math
from collections.abc import Iterable
from functools import cache
from typing import Any

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Geometry, Indices
from seatdesk.seating.arranging.in_turn import SpotRanking
from seatdesk.seating.arranging.seat_costs import seat_costs_of
from seatdesk.seating.core.builder import ChosenParty
from seatdesk.seating.core.closures import SeatClosures, Seats
from seatdesk.seating.core.problem import Problem, Seated, Solution

_HALVINGS = 8
_NEAREST = 0.3
_PASSES = 12
_AREA_A_SEAT = 0.45
_STEEPNESS = 8
_MOST_DISTANCES = 30_000
_WORTH_A_MOVE = 0.9
_SETTLED_SHARE = 0.05
_NOBODY, _STAYING = -1, -2


def widest_sweep(
    problem: Problem, chosen: list[ChosenParty], known: Solution, staying: Indices, budget: Budget
) -> Solution:
    """Bisect for the largest distance at which first fit, in the order of the seats, still seats everyone."""
    geometry, seat_costs = problem.house.geometry, seat_costs_of(problem.house.geometry)

    def in_seat_order(spots: Indices, wheelchairs: int, aisle: bool) -> Floats:
        drawbacks = seat_costs.of_spots(spots, wheelchairs, aisle) - seat_costs.view[spots].mean(axis=1)
        return drawbacks.round() + spots[:, 0] / geometry.count

    ranking, tree = SpotRanking(problem, in_seat_order), geometry.tree(np.arange(geometry.count))
    start = [each for each in known if problem.types[each.type].needs.wheelchairs]
    others = [choice for choice in chosen if not problem.types[choice.type].needs.wheelchairs]
    others.sort(key=lambda choice: problem.types[choice.type].needs.is_plain)

    def sweep(radius: float) -> tuple[Solution, float]:
        """The plan, and how much it has of restricted views and bays; infinitely much if it leaves anyone out."""
        closures = _WideClosures(problem, tree, radius)
        closures.keep_clear_of(staying.tolist())
        for each in start:
            closures.add(each.seats)
        solution, failed = ranking.seat(others, closures, budget)
        budget.spend(5e-5 * len(others))
        seats_taken = [seat for each in solution for seat in each.seats]
        return start + solution, math.inf if failed else round((seat_costs.cost - seat_costs.view)[seats_taken].sum())

    best, unavoidable = sweep(0.0)
    if unavoidable == math.inf:
        return known
    extent = abs(complex(np.ptp(geometry.point.real), np.ptp(geometry.point.imag)))
    low, high = _NEAREST, max(min(extent, 2 * geometry.count / len(chosen)), _NEAREST)
    for _halving in range(_HALVINGS):
        solution, drawbacks = sweep(radius := math.sqrt(low * high))
        low, high, best = (radius, high, solution) if drawbacks <= unavoidable else (low, radius, best)
    return best


class _WideClosures(SeatClosures):
    """A party also closes every seat within a radius."""

    def __init__(self, problem: Problem, tree: Any, radius: float) -> None:
        super().__init__(problem)
        self._geometry, self._tree, self._radius = problem.house.geometry, tree, radius

    def add(self, seats: Seats) -> None:
        super().add(seats)
        self.keep_clear_of(seats)

    def keep_clear_of(self, seats: Iterable[int]) -> None:
        if self._radius:
            for seat in seats:
                self.closers[_within(self._geometry, self._tree, seat, self._radius)] = 1


def _within(geometry: Geometry, tree: Any, seat: int, radius: float) -> Indices:
    """The seats around one. The tree is the quicker way only while they are a small part of the hall."""
    if math.pi * radius**2 / _AREA_A_SEAT < geometry.count / 20:
        return np.array(tree.query_ball_point(geometry.space[seat], radius, return_sorted=False))
    offset = geometry.point - geometry.point[seat]
    return np.flatnonzero((offset.real**2 + offset.imag**2 <= radius**2) & (geometry.level == geometry.level[seat]))


def push_apart(
    problem: Problem, chosen: list[ChosenParty], places: Solution, staying: Indices, budget: Budget
) -> Solution:
    """`places` has a place for each chosen party. No move brings a party nearer to its nearest stranger."""
    spreader = _Spreader(problem, chosen, places, staying, budget.seed)
    for _pass in range(_PASSES):
        if budget.is_set() or not spreader.spread(budget):
            break
    return spreader.places


class _Spreader:
    def __init__(
        self, problem: Problem, chosen: list[ChosenParty], places: Solution, staying: Indices, seed: int
    ) -> None:
        self._problem, self._chosen, self.places = problem, chosen, list(places)
        self._geometry = geometry = problem.house.geometry
        self._closures, self._tree = SeatClosures(problem, places), geometry.tree(np.arange(geometry.count))
        self._rng = np.random.default_rng(seed)
        self._owner = np.full(geometry.count, _NOBODY)
        self._owner[staying] = _STAYING
        for at, place in enumerate(places):
            self._owner[list(place.seats)] = at
        self._spot_at = cache(self._spots_by_first_seat)
        self._horizon = 1 + 2 * math.sqrt(_AREA_A_SEAT * problem.live.sum() / (len(places) + len(staying) / 3))

    def _spots_by_first_seat(self, kind: int) -> Indices:
        spot_at, spots = np.full(self._geometry.count, -1), self._problem.spots[kind]
        spot_at[spots[::-1, 0]] = np.arange(len(spots))[::-1]  # of several shapes, the first has the fewest rows
        return spot_at

    def spread(self, budget: Budget) -> bool:
        """Let each party step aside, or jump into one of the widest holes. Returns whether more than a few did."""
        geometry = self._geometry
        clearance = geometry.tree(np.flatnonzero(self._owner != _NOBODY)).query(geometry.space)[0]
        free = np.flatnonzero(self._problem.live & (self._closures.closers == 0))
        holes = free[clearance[free] >= 0.7 * clearance[free].max(initial=0)]
        if len(holes) and len(self.places) < 50:
            self._horizon = max(self._horizon, min(2 * clearance[holes].max(), 200))
        moved = 0
        for at in self._rng.permutation(len(self.places)).tolist():
            if budget.is_set():
                break
            moved += self._move(at, [int(self._rng.choice(holes))] if len(holes) else [])
            budget.spend(4e-4)
        return moved > _SETTLED_SHARE * len(self.places)

    def _move(self, at: int, holes: list[int]) -> bool:
        kind, seats = self.places[at]
        self._closures.remove(seats)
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
            if len(spots) and crowding.min() < least * _WORTH_A_MOVE:
                best, least = tuple(spots[crowding.argmin()].tolist()), crowding.min()
        self._closures.add(best)
        self._owner[list(best)] = at
        self.places[at] = Seated(kind, best)
        return best != seats

    def _around(self, seat: int, size: int) -> tuple[Indices, Indices]:
        """The seats that a party may start at when it steps from here, and the strangers whom it could then see."""
        geometry = self._geometry
        reach = 1.5 * self._horizon + size * geometry.pitch[seat]
        near = _within(geometry, self._tree, seat, reach)
        close = np.abs(geometry.point[near] - geometry.point[seat]) <= self._horizon / 2
        return near[close], near[self._owner[near] != _NOBODY]

    def _free_spots(self, kind: int, firsts: Indices, most: int) -> Indices:
        found = self._spot_at(kind)[firsts]
        spots = self._problem.spots[kind][found[found >= 0]]
        spots = spots[self._closures.free(spots)]
        return spots if len(spots) <= most else self._rng.choice(spots, most, replace=False)

    def _drawbacks(self, at: int, spots: Indices) -> Floats:
        """What speaks against spots apart from their position: a restricted view, a bay, no aisle."""
        choice, seat_costs = self._chosen[at], seat_costs_of(self._geometry)
        cost = seat_costs.of_spots(spots, self._problem.types[choice.type].needs.wheelchairs, choice.aisle)
        return (cost - seat_costs.view[spots].mean(axis=1)).round()

    def _crowding(self, spots: Indices, strangers: Indices) -> tuple[Floats, Floats]:
        """For each spot, the distance to the nearest stranger, and a sum in which near strangers weigh far more."""
        point = self._geometry.point
        distance = np.abs(point[spots][:, :, None] - point[strangers]).min(axis=1).clip(0.01, self._horizon)
        weight = (self._horizon / distance) ** _STEEPNESS - 1
        return distance.min(axis=1, initial=self._horizon), weight.sum(axis=1)
