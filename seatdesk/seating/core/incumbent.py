"""The state that the methods of one solve share: the best solution, the bound and what is left of the budget."""

import math
import threading
from collections.abc import Callable

from seatdesk.budget import Budget
from seatdesk.seating.core.problem import Solution, people_in

__all__ = ["Budget", "Search"]


class Search:
    """Methods `offer` solutions and `tighten` the bound, from any thread, until `is_set`."""

    def __init__(
        self, budget: Budget, start: Solution, bound: int, on_change: Callable[["Search"], None] = lambda _search: None
    ) -> None:
        self.budget = budget
        self.best, self.people, self.bound = start, people_in(start), bound
        self._on_change = on_change
        self._lock = threading.Lock()

    def offer(self, solution: Solution) -> None:
        """Keep a solution that respects the whole problem if it seats more than the best."""
        with self._lock:
            if (people := people_in(solution)) > self.people:
                self.best, self.people = solution, people
                self._on_change(self)

    def tighten(self, bound: float) -> None:
        """Record a proof that no solution seats more than `bound`."""
        with self._lock:
            if bound + 1e-6 < self.bound:
                self.bound = math.floor(bound + 1e-6)
                self._on_change(self)

    def is_set(self) -> bool:
        """Whether the bound is met or the budget is spent."""
        return self.people >= self.bound or self.budget.is_set()
