"""The best solution so far by the seating order."""

from collections.abc import Callable

import numpy as np

from seatdesk.packing.incumbent import Incumbent
from seatdesk.seating.core.counting import bound_by_counting
from seatdesk.seating.core.order import Counts, SeatingOrder
from seatdesk.seating.core.problem import Problem, Solution, people_in


class OrderIncumbent(Incumbent[Solution]):
    """The value is the people seated. It may fall when a solution does better on an earlier step.

    The bound holds for every solution that does at least as well as the best on the earlier steps.
    """

    def __init__(
        self, problem: Problem, order: SeatingOrder, start: Solution, on_change: Callable[[], None] | None = None
    ) -> None:
        super().__init__(start, people_in(start), bound_by_counting(problem), on_change)
        self.problem = problem
        self.order = order
        self.counts = self._counts_of(start)
        self.order_proved = not order.rank(self.counts)[:-1]
        """Whether no solution does better on the earlier steps."""
        self.refusals_proved = 0
        """Under first come, how many of the earliest parties without seats are proved not to fit."""
        self.rivals: list[Problem] = []
        """Any solution that does as well as the best, but is none of `own_problem`, is a solution of one of these."""
        self.method = ""

    @property
    def closed(self) -> bool:
        return self.order_proved and super().closed

    @property
    def own_problem(self) -> Problem:
        """The problem that owes seats to the very parties which the best solution has in the earlier steps."""
        return self.problem.limited_to(self.order.owed(self.counts), self.order.allowed(self.counts))

    def rank_of(self, solution: Solution) -> tuple[int | bytes, ...]:
        return self.order.rank(self._counts_of(solution))

    def offer(self, plan: Solution) -> bool:
        with self._lock:
            counts = self._counts_of(plan)
            if self.order.rank(counts) <= self.order.rank(self.counts):
                return False
            self.best = plan
            self.counts = counts
            self.value = self._value_of(plan)
            self._on_change()
            return True

    def note(self, method: str) -> None:
        self.method = method

    def _value_of(self, plan: Solution) -> int:
        return people_in(plan)

    def _counts_of(self, solution: Solution) -> Counts:
        return np.array(self.problem.counts(solution), dtype=np.intp)
