"""The width of a beam that must end on time."""

import math

from seatdesk.budget import Budget

_LEAST_WIDTH = 30
_FIRST_WIDTH = 100
_MOST_GROWTH = 1.3
_MEMORY = 0.8
"""How much of the earlier steps' cost is remembered each time that some more are counted."""
_DAMPING = 0.15


class Pace:
    """A `width` at which so many steps take about so much of the budget. Whoever makes the steps must `count` them."""

    def __init__(self, steps: int, most_width: int, seconds: float, budget: Budget) -> None:
        self._steps_left = steps
        self._most_width = most_width
        self._budget = budget
        self._left = budget.left
        self._is_timed = math.isfinite(budget.left)
        self._reserve = max(budget.left - seconds, 0) if self._is_timed else 0
        self._width = float(min(most_width, _FIRST_WIDTH))
        self._recent_steps = self._recent_cost = 0.0

    @property
    def width(self) -> int:
        return int(self._width)

    def skip(self, steps: int) -> None:
        self._steps_left -= steps
        self._recent_steps += steps

    def count(self, steps: int) -> None:
        """These were made since the last call."""
        self._steps_left -= steps
        growth = _MOST_GROWTH
        if self._is_timed:
            before, self._left = self._left, self._budget.left
            self._recent_steps = _MEMORY * self._recent_steps + steps
            self._recent_cost = _MEMORY * self._recent_cost + before - self._left
            needed = self._recent_cost / max(self._recent_steps, 1) * self._steps_left
            growth = min((max(self._left - self._reserve, 0) / max(needed, 1e-9)) ** _DAMPING, _MOST_GROWTH)
        self._width = min(max(self._width * growth, _LEAST_WIDTH), self._most_width)
