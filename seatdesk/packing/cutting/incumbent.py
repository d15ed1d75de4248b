"""What a search has achieved so far."""

from collections.abc import Callable
from enum import Enum, auto
from fractions import Fraction

from seatdesk.packing.cutting.stock import Cutting, Order


class Step(Enum):
    LARGEST_PATTERNS = auto()
    FIRST_FIT = auto()
    COLUMN_GENERATION = auto()
    ARC_FLOW = auto()
    BRANCH_AND_PRICE = auto()


class Record:
    """The best cutting and bound so far. A caller that has a cutting of its own passes its `score` to beat."""

    def __init__(
        self,
        order: Order,
        score: int | None = None,
        bound: int | None = None,
        on_change: Callable[[], None] | None = None,
    ) -> None:
        self.order = order
        self.score = order.lowest_score - 1 if score is None else score
        self.cutting: Cutting | None = None
        self.bound = order.highest_score if bound is None else min(bound, order.highest_score)
        """Below the order's lowest score if no cutting gives the `least` of every item."""
        self.linear_bound: Fraction | None = None
        """The relaxation's value before any cut or branch, if it was asked for and reached."""
        self.step = Step.LARGEST_PATTERNS
        self.nodes = 0
        self._on_change = on_change or (lambda: None)

    @property
    def closed(self) -> bool:
        return self.score >= self.bound

    @property
    def wanted(self) -> int:
        """The least score that would be an improvement."""
        return (self.score // self.order.score_step + 1) * self.order.score_step

    def offer(self, cutting: Cutting) -> None:
        if (score := self.order.score(cutting)) > self.score and self.order.is_met_by(cutting):
            self.cutting, self.score = cutting, score
            self._on_change()

    def tighten(self, bound: Fraction | int) -> None:
        """Take in a proof that no cutting better than the best scores more than `bound`."""
        rounded = max(bound // self.order.score_step * self.order.score_step, self.score)
        if rounded < self.bound:
            self.bound = rounded
            self._on_change()
