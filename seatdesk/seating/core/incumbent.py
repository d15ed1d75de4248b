"""The best solution so far in a search for the most people."""

import math
from collections.abc import Callable

from seatdesk.packing.incumbent import Incumbent
from seatdesk.seating.core.problem import Solution, people_in


class PeopleIncumbent(Incumbent[Solution]):
    """The value is the people seated. Whoever offers a solution has made sure that it respects the whole problem.

    If only a solution of `needed` people or more is of use, a lower bound closes the search too.
    """

    def __init__(
        self, start: Solution, bound: int, on_change: Callable[[], None] | None = None, *, needed: int = 0
    ) -> None:
        super().__init__(start, people_in(start), bound, on_change)
        self.needed = needed

    @property
    def closed(self) -> bool:
        return self.bound < self.needed or super().closed

    @property
    def wanted(self) -> int:
        """The fewest people that would be of use."""
        return max(self.value + 1, self.needed)

    def tighten(self, bound: float) -> None:
        super().tighten(math.floor(min(bound, self.bound) + 1e-6))

    def _value_of(self, plan: Solution) -> int:
        return people_in(plan)
