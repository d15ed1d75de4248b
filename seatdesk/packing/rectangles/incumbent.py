"""What the methods of one search share: the best layout and the bounds."""

from collections.abc import Callable
from typing import NamedTuple

from seatdesk.packing.rectangles.sheet import Layout, Sheet

NOTHING = -1
"""The value while there is no layout. As a bound, it says that the least copies do not fit."""


class Packed(NamedTuple):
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


class LayoutIncumbent:
    def __init__(self, sheet: Sheet, best: Packed, on_progress: Callable[[Packed], None] | None) -> None:
        self.sheet, self.best = sheet, best
        self._on_progress = on_progress

    def offer(self, layout: Layout) -> None:
        """Keep a layout if it has the least copies and is worth more than the best."""
        counts = self.sheet.counts(layout)
        value = self.sheet.value(counts)
        if value > self.best.value and all(map(int.__ge__, counts, self.sheet.least)):
            self._change(self.best._replace(layout=layout, value=value))

    def tighten(self, bound: int) -> None:
        if bound < self.best.bound:
            self._change(self.best._replace(bound=bound))

    @property
    def closed(self) -> bool:
        return self.best.value >= self.best.bound

    def _change(self, best: Packed) -> None:
        self.best = best
        if self._on_progress:
            self._on_progress(best)
