"""Seat the chosen parties one at a time, each in the best spot left, as a box office does."""

import math
from collections.abc import Callable, Iterable

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.seating.arranging.seat_costs import LONE_SEAT, Flanks
from seatdesk.seating.core.builder import ChosenParty
from seatdesk.seating.core.closures import SeatClosures, Seats
from seatdesk.seating.core.first_fit import first_fits, urgency
from seatdesk.seating.core.problem import Problem, Seated, Solution

SpotCosts = Callable[[Indices, int, bool], Floats]
"""The cost of each spot to a party with so many wheelchairs, and with or without a wish for an aisle."""

_MOST_PASSED_OVER = 24
_WORK_A_PARTY = 4e-5


class SpotRanking:
    """Knows the spots of each type in order of cost. With `flanks`, it avoids those that cut off a single seat."""

    def __init__(self, problem: Problem, costs: SpotCosts, flanks: Flanks | None = None) -> None:
        self.problem, self._costs, self._flanks = problem, costs, flanks
        self._ranked: dict[tuple[int, bool], tuple[Indices, Floats]] = {}

    def seat(self, chosen: Iterable[ChosenParty], closures: SeatClosures, budget: Budget) -> tuple[Solution, set[int]]:
        """Seat the chosen parties and close their seats. Returns their places, and the types of those who got none."""
        queues: dict[tuple[int, bool], _Queue] = {}
        solution, failed = [], set()
        for at, (_party, kind, aisle) in enumerate(chosen):
            if at % 128 == 0 and budget.is_set():
                return [], set(range(len(self.problem.types)))
            if (kind, aisle) not in queues:
                flanks = None if self.problem.types[kind].needs.is_block else self._flanks
                queues[kind, aisle] = _Queue(closures, *self._spots(kind, aisle), flanks)
            if seats := queues[kind, aisle].best():
                closures.add(seats)
                solution.append(Seated(kind, seats))
            else:
                failed.add(kind)
        budget.spend(_WORK_A_PARTY * len(solution))
        return solution, failed

    def reseat(self, chosen: list[ChosenParty], known: Solution, rounds: int, budget: Budget) -> Solution | None:
        """Seat everyone afresh. A type that finds no room goes first next time; failing again, it sits as `known`."""
        problem = self.problem
        early = {kind for kind, each in enumerate(problem.types) if each.needs.wheelchairs or each.needs.is_block}
        kept: set[int] = set()
        for _round in range(rounds):
            start = [each for each in known if each.type in kept]
            first = sorted((g for g in chosen if g.type in early - kept), key=lambda g: urgency(problem, g.type))
            rest = [choice for choice in chosen if choice.type not in early]
            solution, failed = self.seat(first + rest, SeatClosures(problem, start), budget)
            if not failed:
                return start + solution
            kept |= {kind for kind in failed & early if not problem.types[kind].needs.is_plain}
            if budget.is_set() or (failed <= early and not failed & kept):
                break
            early |= failed
        return None

    def _spots(self, kind: int, aisle: bool) -> tuple[Indices, Floats]:
        if (kind, aisle) not in self._ranked:
            spots = self.problem.spots[kind]
            cost = self._costs(spots, self.problem.types[kind].needs.wheelchairs, aisle)
            by_first_seat = np.zeros(len(self.problem.usable))
            by_first_seat[spots[:, 0]] = cost
            self._ranked[kind, aisle] = spots[np.argsort(cost.round(6), kind="stable")], by_first_seat
        return self._ranked[kind, aisle]


class _Queue:
    """The spots of one type, best first, while seats only fill."""

    def __init__(
        self, closures: SeatClosures, spots: Indices, cost_by_first_seat: Floats, flanks: Flanks | None
    ) -> None:
        self._closures, self._cost, self._flanks = closures, cost_by_first_seat, flanks
        self._unseen = first_fits(closures, spots)
        self._passed_over: list[Seats] = []

    def best(self) -> Seats | None:
        if not self._flanks:
            return next(self._unseen, None)
        seen = self._passed_over = list(filter(self._closures.fits, self._passed_over))
        best, least = None, math.inf
        for at in range(_MOST_PASSED_OVER):
            if at == len(seen):
                if not (seats := next(self._unseen, None)):
                    break
                seen.append(seats)
            if (cost := self._cost.item(seen[at][0])) >= least:
                break
            lone = self._lone_seats(seen[at], self._flanks)
            if cost + LONE_SEAT * lone < least:
                best, least = seen[at], cost + LONE_SEAT * lone
            if not lone:
                break
        return best

    def _lone_seats(self, seats: Seats, flanks: Flanks) -> int:
        closers, count = self._closures.closers.item, 0
        for (first, second), seat in ((flanks.before, seats[0]), (flanks.after, seats[-1])):
            near, far = first.item(seat), second.item(seat)
            count += near >= 0 and not closers(near) and (far < 0 or closers(far) > 0)
        return count
