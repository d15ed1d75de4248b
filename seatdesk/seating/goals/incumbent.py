"""The best solution so far in a search for the fewest rows or patterns."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from seatdesk.model.hall.front import row_ranks
from seatdesk.model.hall.geometry import Geometry, Indices, Mask
from seatdesk.model.plan.occupancy import NOBODY
from seatdesk.packing.incumbent import Incumbent
from seatdesk.seating.arranging.seat_costs import seat_costs_of
from seatdesk.seating.core.closures import SeatClosures
from seatdesk.seating.core.problem import Problem, Solution, people_in
from seatdesk.seating.goals.patterns import rows_by_pattern
from seatdesk.seating.options import Goal

_MOST_SEATS_TO_RANK = 25_000
"""Counting rows from the front cannot be stopped, so a larger hall goes by distance instead."""


@lru_cache(maxsize=2)
def row_depths(geometry: Geometry) -> Indices:
    """Each row's place in a list from the front to the back: level by level, and side by side from the centre out."""
    first = geometry.row_start[:-1]
    seat_costs = seat_costs_of(geometry)
    view, distance = (np.minimum.reduceat(each, first).round(3) for each in (seat_costs.view, seat_costs.distance))
    ranks = row_ranks(geometry) if geometry.count <= _MOST_SEATS_TO_RANK else distance
    return np.argsort(np.lexsort((view, ranks, geometry.level[first])))


def rows_used(geometry: Geometry, owner: Indices) -> Mask:
    return np.bincount(geometry.row[owner != NOBODY], minlength=len(geometry.rows)) > 0


def count_of(goal: Goal, geometry: Geometry, owner: Indices) -> int:
    """The rows or patterns of a plan."""
    return int(rows_used(geometry, owner).sum()) if goal is Goal.FEWEST_ROWS else len(rows_by_pattern(geometry, owner))


class GoalIncumbent(Incumbent[Solution]):
    """The value is the rows or patterns, those of the parties that stay included.

    No solution that seats `people` or more has fewer than `bound`. `staying` has a number for the party that stays on
    each seat, or NOBODY.
    """

    sense = -1

    def __init__(
        self,
        goal: Goal,
        problem: Problem,
        staying: Indices,
        start: Solution,
        on_change: Callable[[], None] | None = None,
    ) -> None:
        self.goal = goal
        self.problem = problem
        self.staying = staying
        self.geometry = problem.house.geometry
        self.rank = self._rank(start)
        self.methods: list[str] = []
        count = self._value_of(start)
        super().__init__(start, count, min(count, 1), on_change)

    @property
    def people(self) -> int:
        return -self.rank[0]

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

    def offer(self, plan: Solution) -> bool:
        """Keep a solution if it is valid and ranks no worse than the best. Taking equals lets a search drift."""
        if (rank := self._rank(plan)) > self.rank or not self._is_valid(plan):
            return False
        better = rank < self.rank
        self.best = plan
        self.rank = rank
        self.value = rank[1]
        if better:
            self._on_change()
        return True

    def note(self, method: str) -> None:
        if method not in self.methods:
            self.methods.append(method)

    def _value_of(self, plan: Solution) -> int:
        return count_of(self.goal, self.geometry, self.owner(plan))

    def _rank(self, solution: Solution) -> tuple[int, ...]:
        """Lower is better. Among equally few rows the last one decides, then the last but one, and so on."""
        owner = self.owner(solution)
        rank = -people_in(solution), count_of(self.goal, self.geometry, owner)
        if self.goal is not Goal.FEWEST_ROWS or not self.geometry.count:
            return rank
        return *rank, *sorted(row_depths(self.geometry)[rows_used(self.geometry, owner)].tolist(), reverse=True)

    def _is_valid(self, solution: Solution) -> bool:
        """Methods may offer what they found in a relaxation, or for fewer parties than must be seated."""
        closures = SeatClosures(self.problem)
        for each in solution:
            if not closures.fits(each.seats):
                return False
            closures.close(each.seats)
        return self.problem.has_least(solution)
