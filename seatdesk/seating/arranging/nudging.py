"""A local search over whole parties: one takes a spot that it likes better, and those in its way take the best left."""

from collections.abc import Callable, Collection, Mapping

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.bookings import Needs
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.seating.core.closures import SeatClosures, Seats
from seatdesk.seating.core.problem import Problem, Seated

Seating = dict[int, Seats]
"""Parties, by position in `project.bookings`, with their seat indices."""
PartyCosts = Callable[[int, Indices, Seating], Floats]
"""What each of some spots would cost a party, while the others sit as given."""

_NEAREST = 400
"""A party pushes others off one of so many spots: those that cost it least, or those nearest to where it is."""
_MOST_DISPLACED = 3
"""And as many more as the party has people beyond that."""
_FRUITLESS_ROUNDS = 6
_GAIN = 1e-6


class Nudger:
    """The same parties stay seated on the problem's seats, and the sum of their costs only falls.

    Those in `needs` may move. `between_rounds` may let them trade places.
    """

    def __init__(
        self, problem: Problem, seating: Seating, needs: Mapping[int, Needs], costs: PartyCosts, budget: Budget
    ) -> None:
        self._house = problem.house
        self._seating = dict(seating)
        self._needs = needs
        self._costs = costs
        self._budget = budget
        self._rng = np.random.default_rng(abs(budget.seed))
        fixed = SeatClosures(problem, (Seated(0, seats) for party, seats in seating.items() if party not in needs))
        self._usable = fixed.closers == 0
        self._closures = SeatClosures(problem, (Seated(0, seats) for seats in seating.values()))
        self._spots: dict[Needs, Indices] = {}
        self._owner = np.full(len(self._usable), -1)

    def run(self, eager: Collection[int], between_rounds: Callable[[Seating], Seating] = dict) -> Seating:
        """The `eager` parties look for better spots. The others only make way."""
        fruitless = 0
        while eager and fruitless < _FRUITLESS_ROUNDS:
            self._seating = between_rounds(self._seating)
            self._owner[:] = -1
            for party in self._needs:
                self._owner[list(self._seating[party])] = party
            gain = 0.0
            for party in self._rng.permutation(sorted(eager)).tolist():
                if self._budget.is_set():
                    return self._seating
                gain += self._improve(party, at_best=not fruitless % 2)
            fruitless = 0 if gain > 1e-3 * len(eager) else fruitless + 1
        return self._seating

    def _choices(self, party: int) -> tuple[Indices, Floats]:
        """The party's spots, the cheapest first, and among equals the nearest."""
        needs = self._needs[party]
        if needs not in self._spots:
            self._spots[needs] = self._house.spots(needs, self._usable)
        spots, point = self._spots[needs], self._house.geometry.point
        away = np.abs(point[spots[:, 0]] - point[self._seating[party][0]])
        costs = self._costs(party, spots, self._seating)
        order = np.argsort(costs + 1e-4 * away, kind="stable")
        self._budget.spend(1e-4 + 1e-7 * spots.size)
        return spots[order], costs[order]

    def _cost(self, party: int) -> float:
        return float(self._costs(party, np.array([self._seating[party]]), self._seating)[0])

    def _improve(self, party: int, *, at_best: bool) -> float:
        """Take the best free spot, and then try one that others are in the way of. Returns the gain."""
        spots, costs = self._choices(party)
        before = self._cost(party)
        self._lift(party)
        free = np.flatnonzero(self._closures.free(spots[costs < before - _GAIN]))
        self._put(party, tuple(spots[free[0]].tolist()) if len(free) else self._seating[party])
        now = self._cost(party)
        spots = spots[costs < now - _GAIN]
        if not len(spots):
            return before - now
        point, here = self._house.geometry.point, self._seating[party]
        taken = spots[(self._owner[spots] == self._owner[spots[:, :1]]).all(axis=1) & (self._owner[spots[:, 0]] >= 0)]
        alike = [seats for seats in taken.tolist() if len(self._seating[self._owner[seats[0]]]) == len(here)]
        nearby = np.argsort(np.abs(point[spots[:, 0]] - point[here[0]]), kind="stable")
        at = int(len(spots[:_NEAREST]) * self._rng.random() ** 3)
        tries = (
            [spots[0].tolist()] * at_best + alike[:3] + [spots[nearby[at] if self._rng.random() < 0.5 else at].tolist()]
        )
        return before - now + next(filter(None, (self._push(party, tuple(seats)) for seats in tries)), 0)

    def _push(self, party: int, wanted: Seats) -> float:
        in_the_way = sorted(set(self._owner[self._closures.reach(wanted)].tolist()) - {-1, party})
        if len(in_the_way) > max(_MOST_DISPLACED, len(wanted)):
            return 0
        before = {each: self._seating[each] for each in (party, *in_the_way)}
        cost = sum(map(self._cost, before))
        for each in before:
            self._lift(each)
        self._put(party, wanted)
        placed = [party]
        for other in sorted(in_the_way, key=lambda each: -len(before[each])):
            spots = self._choices(other)[0]
            free = np.flatnonzero(self._closures.free(spots))
            if not len(free):
                break
            self._put(other, tuple(spots[free[0]].tolist()))
            placed.append(other)
        if len(placed) == len(before) and (gain := cost - sum(map(self._cost, before))) > _GAIN:
            return gain
        for each in placed:
            self._lift(each)
        for each, seats in before.items():
            self._put(each, seats)
        return 0

    def _lift(self, party: int) -> None:
        self._closures.remove(self._seating[party])
        self._owner[list(self._seating[party])] = -1

    def _put(self, party: int, seats: Seats) -> None:
        self._seating[party] = seats
        self._closures.add(seats)
        self._owner[list(seats)] = party
