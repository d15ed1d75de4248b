"""The state that the methods of one goal share: the best solution, its count of rows or patterns, and a bound."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from seatdesk.model.hall.front import row_ranks
from seatdesk.model.hall.geometry import Geometry, Indices, Mask
from seatdesk.model.plan.occupancy import NOBODY
from seatdesk.seating.arranging.seat_costs import taste_of
from seatdesk.seating.core.closures import Floor
from seatdesk.seating.core.problem import Problem, Solution, people_in
from seatdesk.seating.goals.patterns import rows_by_pattern
from seatdesk.seating.options import Goal

_MOST_SEATS_TO_RANK = 25_000
"""Counting rows from the front cannot be stopped, so a larger hall goes by distance instead."""


@lru_cache(maxsize=2)
def row_depths(geometry: Geometry) -> Indices:
    """Each row's place in a list from the front to the back: level by level, and side by side from the centre out."""
    first = geometry.row_start[:-1]
    taste = taste_of(geometry)
    view, distance = (np.minimum.reduceat(each, first).round(3) for each in (taste.view, taste.distance))
    ranks = row_ranks(geometry) if geometry.count <= _MOST_SEATS_TO_RANK else distance
    return np.argsort(np.lexsort((view, ranks, geometry.level[first])))


def rows_used(geometry: Geometry, owner: Indices) -> Mask:
    return np.bincount(geometry.row[owner != NOBODY], minlength=len(geometry.rows)) > 0


def count_of(goal: Goal, geometry: Geometry, owner: Indices) -> int:
    """The rows or patterns of a plan."""
    return int(rows_used(geometry, owner).sum()) if goal is Goal.FEWEST_ROWS else len(rows_by_pattern(geometry, owner))


class GoalSearch:
    """No solution that seats `people` or more has a count under `bound`. Parties that stay are in the count.

    `staying` has a number for the party that stays on each seat, or NOBODY.
    """

    def __init__(
        self, goal: Goal, problem: Problem, staying: Indices, start: Solution, on_change: Callable[["GoalSearch"], None]
    ) -> None:
        self.goal, self.problem, self.staying, self.geometry = goal, problem, staying, problem.house.geometry
        self.best, self.rank = start, self._rank(start)
        self.bound = min(self.count, 1)
        self.methods: list[str] = []
        self._on_change = on_change

    @property
    def people(self) -> int:
        return -self.rank[0]

    @property
    def count(self) -> int:
        return self.rank[1]

    @property
    def closed(self) -> bool:
        return self.count <= self.bound

    def owner(self, solution: Solution) -> Indices:
        """`staying`, with these parties added."""
        owner = self.staying.copy()
        numbers = owner.max(initial=0) + 1 + np.arange(len(solution))
        seats = [seat for each in solution for seat in each.seats]
        owner[seats] = np.repeat(numbers, [len(each.seats) for each in solution])
        return owner

    def rows(self, solution: Solution) -> Mask:
        """The rows in which these parties sit, or those that stay."""
        return rows_used(self.geometry, self.owner(solution))

    def offer(self, solution: Solution) -> bool:
        """Keep a solution if it is valid and no worse than the best. Taking equals lets a search drift."""
        if (rank := self._rank(solution)) > self.rank or not self._is_valid(solution):
            return False
        better = rank < self.rank
        self.best, self.rank = solution, rank
        if better:
            self._on_change(self)
        return True

    def tighten(self, bound: int) -> None:
        if bound > self.bound:
            self.bound = bound
            self._on_change(self)

    def note(self, method: str) -> None:
        if method not in self.methods:
            self.methods.append(method)

    def _rank(self, solution: Solution) -> tuple[int, ...]:
        """Lower is better. Among equally few rows the last one decides, then the last but one, and so on."""
        owner = self.owner(solution)
        rank = -people_in(solution), count_of(self.goal, self.geometry, owner)
        if self.goal is not Goal.FEWEST_ROWS or not self.geometry.count:
            return rank
        return *rank, *sorted(row_depths(self.geometry)[rows_used(self.geometry, owner)].tolist(), reverse=True)

    def _is_valid(self, solution: Solution) -> bool:
        """Methods may offer what they found in a relaxation, or for fewer parties than must be seated."""
        floor = Floor(self.problem)
        for each in solution:
            if not floor.fits(each.seats):
                return False
            floor.add(each.seats)
        return self.problem.has_least(solution)
