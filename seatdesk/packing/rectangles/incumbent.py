"""What the methods of one search share: the best layout and the bounds."""

from collections.abc import Callable
from typing import NamedTuple

from seatdesk.packing.incumbent import Incumbent
from seatdesk.packing.rectangles.sheet import Layout, StockSheet

NOTHING = -1
"""The value while there is no layout. As a bound, it says that the least copies do not fit."""


class PackingResult(NamedTuple):
    """Every bound holds even if the search was cut short."""

    layout: Layout | None
    value: int
    bound: int
    quick_bound: int
    vertical_bound: int
    horizontal_bound: int

    @property
    def status(self) -> str:
        if self.layout is None:
            return "infeasible" if self.bound == NOTHING else "unknown"
        return "optimal" if self.value == self.bound else "feasible"


class LayoutIncumbent(Incumbent[Layout | None]):
    """The most valuable layout so far that has the least copies. `on_progress` hears of each change."""

    def __init__(
        self, sheet: StockSheet, quick_bound: int, on_progress: Callable[[PackingResult], None] | None
    ) -> None:
        super().__init__(None, NOTHING, quick_bound, on_progress and (lambda: on_progress(self.result)))
        self.sheet = sheet
        self._quick_bound = quick_bound
        self.strip_bounds = quick_bound, quick_bound
        """By vertical strips, and by horizontal ones."""

    @property
    def result(self) -> PackingResult:
        return PackingResult(self.best, self.value, self.bound, self._quick_bound, *self.strip_bounds)

    def _value_of(self, plan: Layout | None) -> int | None:
        if plan is None:
            return None
        counts = self.sheet.counts(plan)
        return self.sheet.value(counts) if all(map(int.__ge__, counts, self.sheet.least)) else None
