"""The state that the methods of one solve share: the best solution, the bound and what is left of the budget."""

import math
import threading
import time
from collections.abc import Callable

from seatdesk.seating.options import Stop
from seatdesk.seating.problem import Solution, people_in


class Budget:
    """Seconds on the clock or, when `repeatable`, units of work that the methods report through `spend`."""

    def __init__(self, limit: float, stop: Stop | None = None, *, repeatable: bool = False, seed: int = 0) -> None:
        self.limit, self.repeatable, self.seed = limit, repeatable, seed
        self._stop = stop
        self._started = time.monotonic()
        self._work = 0.0

    def spend(self, work: float) -> None:
        """Count work done, in units of about a second."""
        self._work += work

    @property
    def left(self) -> float:
        return self.limit - (self._work if self.repeatable else time.monotonic() - self._started)

    def is_set(self) -> bool:
        """Whether it is time to stop."""
        return self.left <= 0 or (self._stop is not None and self._stop.is_set())


class Search:
    """Methods `offer` solutions and `tighten` the bound, from any thread, until `is_set`."""

    def __init__(self, budget: Budget, start: Solution, bound: int, on_change: Callable[["Search"], None]) -> None:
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
