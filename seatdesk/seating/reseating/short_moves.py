"""Short moves for the holders who cannot keep their seats. The same parties stay seated, and no keeper moves."""

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.bookings import Needs
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.seating.core.closures import SeatClosures, Seats
from seatdesk.seating.core.problem import Seated
from seatdesk.seating.reseating.holders import Holders, Seating
from seatdesk.seating.reseating.matching import matched

_NEAREST = 400
"""A party pushes others off one of so many spots, near its promised seats or near its present ones."""
_MOST_DISPLACED = 3
_FRUITLESS_ROUNDS = 6
_GAIN = 1e-6


class ShortMoves:
    """A local search: a party takes a nearer spot, and those in its way take the nearest that are left."""

    def __init__(self, holders: Holders, seating: Seating, budget: Budget) -> None:
        self._holders = holders
        self._seating = dict(seating)
        self._budget = budget
        self._rng = np.random.default_rng(abs(budget.seed))
        self._needs = {party: holders.needs(party, in_category=False) for party in seating} | holders.needs_in(seating)
        self._movable = {party for party, seats in seating.items() if not holders.keeps(party, seats)}
        fixed = SeatClosures(holders.nobody, (Seated(0, seating[it]) for it in seating.keys() - self._movable))
        self._usable = fixed.closers == 0
        self._closures = SeatClosures(holders.nobody, (Seated(0, seats) for seats in seating.values()))
        self._spots: dict[Needs, Indices] = {}
        self._owner = np.full(len(self._usable), -1)

    def run(self) -> Seating:
        movers = sorted(self._movable & self._holders.of.keys())
        fruitless = 0
        while movers and fruitless < _FRUITLESS_ROUNDS:
            self._seating = matched(self._holders, self._seating)
            self._owner[:] = -1
            for party in self._movable:
                self._owner[list(self._seating[party])] = party
            gain = 0.0
            for party in self._rng.permutation(movers).tolist():
                if self._budget.is_set():
                    return self._seating
                gain += self._improve(party)
            fruitless = 0 if gain > 1e-3 * len(movers) else fruitless + 1
        return self._seating

    def _choices(self, party: int) -> tuple[Indices, Floats]:
        """The party's spots, the cheapest first. One without a promise would rather stay where it is."""
        needs = self._needs[party]
        if needs not in self._spots:
            self._spots[needs] = self._holders.house.spots(needs, self._usable)
        spots, point = self._spots[needs], self._holders.house.geometry.point
        away = np.abs(point[spots[:, 0]] - point[self._seating[party][0]])
        costs = self._holders.move_costs(party, spots)
        order = np.argsort(costs + 1e-4 * away, kind="stable")
        self._budget.spend(1e-4 + 1e-7 * spots.size)
        return spots[order], costs[order]

    def _cost(self, party: int, seats: Seats) -> float:
        return float(self._holders.move_costs(party, np.array([seats]))[0])

    def _improve(self, party: int) -> float:
        """Try the best free spot, or else one that others are in the way of. Returns the gain."""
        old = self._seating[party]
        spots, costs = self._choices(party)
        now = self._cost(party, old)
        spots = spots[costs < now - _GAIN]
        self._lift(party)
        free = np.flatnonzero(self._closures.free(spots))
        if len(free) or not len(spots):
            self._put(party, tuple(spots[free[0]].tolist()) if len(free) else old)
            return now - self._cost(party, self._seating[party])
        point = self._holders.house.geometry.point
        nearby = np.argsort(np.abs(point[spots[:, 0]] - point[old[0]]), kind="stable")
        at = int(len(spots[:_NEAREST]) * self._rng.random() ** 3)
        wanted = tuple(spots[nearby[at] if self._rng.random() < 0.5 else at].tolist())
        return self._push(party, old, wanted, now - self._cost(party, wanted))

    def _push(self, party: int, old: Seats, wanted: Seats, gain: float) -> float:
        """The party has been lifted."""
        in_the_way = sorted(set(self._owner[self._closures.reach(wanted)].tolist()) - {-1})
        if len(in_the_way) > _MOST_DISPLACED:
            self._put(party, old)
            return 0
        before = {other: self._seating[other] for other in in_the_way}
        for other in before:
            self._lift(other)
        self._put(party, wanted)
        placed = [party]
        for other in sorted(before, key=lambda each: -len(before[each])):
            spots, costs = self._choices(other)
            free = np.flatnonzero(self._closures.free(spots))
            if not len(free):
                break
            gain += self._cost(other, before[other]) - costs[free[0]]
            self._put(other, tuple(spots[free[0]].tolist()))
            placed.append(other)
        if len(placed) > len(before) and gain > _GAIN:
            return gain
        for each in placed:
            self._lift(each)
        for each, seats in (*before.items(), (party, old)):
            self._put(each, seats)
        return 0

    def _lift(self, party: int) -> None:
        self._closures.remove(self._seating[party])
        self._owner[list(self._seating[party])] = -1

    def _put(self, party: int, seats: Seats) -> None:
        self._seating[party] = seats
        self._closures.add(seats)
        self._owner[list(seats)] = party
