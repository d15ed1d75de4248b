"""First come, first served: each party in turn is seated if it fits together with all those seated before it.

Bisection finds the longest stretch of turns that all fit. The party after it is refused, and so is every later one
that is at least as hard to seat, so a few bisections settle the whole list.
"""

from bisect import bisect_left
from typing import NamedTuple

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.bookings import Needs
from seatdesk.model.hall.geometry import Indices
from seatdesk.seating.admission.incumbent import OrderIncumbent
from seatdesk.seating.core.first_fit import first_fit_in_turn
from seatdesk.seating.core.order import Counts, SeatingOrder
from seatdesk.seating.core.problem import Problem, Seated, Solution
from seatdesk.seating.most_people.reach import seat_all

_FIRST_SHARE = 0.15
"""Of the whole time, what one question gets in the first pass."""
_GROWTH = 3


def filled_in_turn(problem: Problem, order: SeatingOrder, solution: Solution) -> Solution:
    """With the parties that it lacks added in turn, wherever they fit."""
    waiting = ~order.seated(np.array(problem.counts(solution), dtype=np.intp))
    return first_fit_in_turn(problem, order.kinds[waiting].tolist(), solution)


class _Shortfall(NamedTuple):
    """Of these parties, no more than `people` fit together."""

    counts: Counts
    people: int


class FirstComeSearch:
    """Goes down the list in passes. An open question counts as a no until a later pass has more time for it."""

    def __init__(self, incumbent: OrderIncumbent) -> None:
        self._incumbent = incumbent
        self._problem = incumbent.problem
        self._order = incumbent.order
        self._proved: list[_Shortfall] = []
        self._assumed: list[_Shortfall] = []
        self._asked = False

    def run(self, budget: Budget) -> None:
        incumbent = self._incumbent
        seconds = _FIRST_SHARE * budget.left
        while True:
            doubtful = self._pass(seconds, budget)
            incumbent.refusals_proved = int((~self._order.seated(incumbent.counts))[:doubtful].sum())
            if doubtful is None:
                incumbent.order_proved = True
                incumbent.tighten(incumbent.value)
            if doubtful is None or budget.is_set():
                return
            seconds *= _GROWTH

    def _pass(self, seconds: float, budget: Budget) -> int | None:
        """Returns the first turn whose refusal is not proved, if there is one."""
        order = self._order
        stride = 1 if self._assumed else len(order.kinds)
        self._assumed = []
        refused = np.array([not len(spots) for spots in self._problem.spots], dtype=bool)
        doubts: list[int] = []
        while True:
            seated = order.seated(self._incumbent.counts)
            waiting = np.flatnonzero(~seated & ~refused[order.kinds])
            if not len(waiting):
                return min(doubts, default=None)
            turn = int(waiting[0])
            ahead = order.counts_of(np.flatnonzero(seated[:turn]))
            turns = turn + np.flatnonzero(~refused[order.kinds[turn:]])
            possible = self._most_that_may_fit(ahead, turns, self._proved + self._assumed)
            if not possible:
                if self._most_that_may_fit(ahead, turns[:1], self._proved):
                    doubts.append(turn)
                refused |= self._as_hard_as(int(order.kinds[turn]))
                stride = 1
            elif budget.is_set():
                return min(doubts, default=turn)
            else:
                count = min(stride, (possible + 1) // 2) if self._asked else possible
                self._ask(ahead + order.counts_of(turns[:count]), budget.part(seconds))
                stride = min(2 * stride, len(order.kinds))

    def _most_that_may_fit(self, ahead: Counts, turns: Indices, shortfalls: list[_Shortfall]) -> int:
        """How many of these turns could join those ahead, as far as is known."""

        def is_ruled_out(count: int) -> bool:
            counts = ahead + self._order.counts_of(turns[:count])
            return any(self._order.sizes @ np.minimum(counts, each.counts) > each.people for each in shortfalls)

        return bisect_left(range(1, len(turns) + 1), True, key=is_ruled_out)

    def _ask(self, counts: Counts, budget: Budget) -> None:
        """Whether these parties all fit. The first question is about everyone, so its bound is one on people."""
        incumbent = self._incumbent
        attempt = seat_all(self._problem, counts, incumbent.best, budget, incumbent.note)
        incumbent.offer(filled_in_turn(self._problem, self._order, self._handed_out(attempt.best, counts)))
        if not self._asked:
            incumbent.tighten(attempt.bound)
        self._asked = True
        if attempt.bound < attempt.needed:
            self._proved.append(_Shortfall(counts, attempt.bound))
        elif attempt.value < attempt.needed:
            self._assumed.append(_Shortfall(counts, attempt.needed - 1))

    def _handed_out(self, solution: Solution, counts: Counts) -> Solution:
        """The places of a solution, given to these parties in turn. One that finds none takes part of a larger one."""
        types, order = self._problem.types, self._order
        places: list[Solution] = [[] for _each in types]
        for each in solution:
            places[each.type].append(each)
        smallest_first = np.argsort(order.sizes, kind="stable").tolist()
        suitable = [
            [kind, *(other for other in smallest_first if _has_room_for(types[other].needs, each.needs))]
            for kind, each in enumerate(types)
        ]
        handed = []
        for kind in order.kinds[order.seated(counts)].tolist():
            if left := next((places[other] for other in suitable[kind] if places[other]), None):
                handed.append(Seated(kind, left.pop().seats[: types[kind].needs.size]))
        return handed

    def _as_hard_as(self, kind: int) -> np.ndarray:
        needs = self._problem.types[kind].needs
        return np.array([each.needs == needs or _has_room_for(each.needs, needs) for each in self._problem.types])


def _has_room_for(large: Needs, small: Needs) -> bool:
    """Whether every spot of one party has a spot of the other within it."""
    if large.wheelchairs or small.wheelchairs or large.is_block or small.is_block:
        return False
    if large.sold_apart or small.sold_apart or small.least_category not in (None, large.least_category):
        return False
    if not set(large.performances) <= set(small.performances):
        return False
    return large.size >= small.size and small.section in ("", large.section) and small.category in ("", large.category)
