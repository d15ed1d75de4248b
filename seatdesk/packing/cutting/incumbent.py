"""What a search has achieved so far."""

from collections.abc import Callable
from enum import Enum, auto
from fractions import Fraction

from seatdesk.packing.cutting.stock import Cutting, Order
from seatdesk.packing.incumbent import Incumbent


class Phase(Enum):
    """The method that the engine has reached."""

    LARGEST_PATTERNS = auto()
    FIRST_FIT = auto()
    COLUMN_GENERATION = auto()
    ARC_FLOW = auto()
    BRANCH_AND_PRICE = auto()


class CuttingIncumbent(Incumbent[Cutting | None]):
    """The best cutting and bound so far.

    The bound falls below the order's lowest score if no cutting gives the `least` of every item. A caller that has a
    cutting of its own passes its `score`, and `best` is then None until that is beaten.
    """

    def __init__(
        self,
        order: Order,
        score: int | None = None,
        bound: int | None = None,
        on_change: Callable[[], None] | None = None,
    ) -> None:
        value = order.lowest_score - 1 if score is None else score
        bound = order.highest_score if bound is None else min(bound, order.highest_score)
        super().__init__(None, value, bound, on_change)
        self.order = order
        self.linear_bound: Fraction | None = None
        """The relaxation's value before any cut or branch, if it was asked for and reached."""
        self.phase = Phase.LARGEST_PATTERNS
        self.nodes = 0

    @property
    def wanted(self) -> int:
        """The least score that would be an improvement."""
        step = self.order.score_step
        return (self.value // step + 1) * step

    def tighten(self, bound: Fraction | int) -> None:
        """Take in a proof that no cutting better than the best scores more than `bound`."""
        step = self.order.score_step
        super().tighten(max(bound // step * step, self.value))

    def _value_of(self, plan: Cutting | None) -> int | None:
        return self.order.score(plan) if plan is not None and self.order.is_met_by(plan) else None
