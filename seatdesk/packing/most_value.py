"""Cut the most value from a limited stock of rolls: the cheap methods first, each only while a gap is left."""

import math
from collections import Counter
from collections.abc import Callable
from enum import Enum, auto

from seatdesk.packing.columns import EPSILON, relax
from seatdesk.packing.network import Network
from seatdesk.packing.rounding import fill, largest_patterns, whole_part
from seatdesk.packing.stock import Cutting, Order
from seatdesk.packing.stopping import Budget

_REST_SECONDS = 1.0


class Step(Enum):
    LARGEST_PATTERNS = auto()
    COLUMN_GENERATION = auto()
    ARC_FLOW = auto()


class Record:
    """The best cutting and bound so far. A caller that has a cutting of its own passes its `value` to beat."""

    def __init__(
        self, order: Order, value: int = -1, bound: int | None = None, on_change: Callable[[], None] | None = None
    ) -> None:
        self.order, self.value = order, value
        self.cutting: Cutting | None = None
        demand = sum(item.value * item.most for item in order.items)
        self.bound = min(each for each in (demand, bound, order.most_value) if each is not None)
        """Negative if no cutting gives the `least` of every item."""
        self.step = Step.LARGEST_PATTERNS
        self._on_change = on_change or (lambda: None)

    @property
    def closed(self) -> bool:
        return self.value >= self.bound

    def offer(self, cutting: Cutting) -> None:
        if (value := self.order.value(cutting)) > self.value and self.order.is_met_by(cutting):
            self.cutting, self.value = cutting, value
            self._on_change()

    def tighten(self, bound: float) -> None:
        if bound + EPSILON < self.bound:
            self.bound = math.floor(bound + EPSILON)
            self._on_change()


def cut_most_value(record: Record, budget: Budget) -> None:
    """Improve the record until its bound is met or the budget is spent."""
    order = record.order
    network = Network(order)
    largest = largest_patterns(order, network)
    record.tighten(order.value(largest))
    record.offer(largest)
    if record.closed or budget.is_set():
        return
    record.step = Step.COLUMN_GENERATION
    relaxation = relax(order, network, budget)
    record.tighten(relaxation.bound)
    whole = whole_part(relaxation.uses)
    record.offer(whole + fill(order.after(whole), budget))
    one_of_each = Counter(pattern for pattern, count in whole.items() if order.rolls[pattern.roll].count > 1)
    for kept in (whole - one_of_each, *_loosened(whole)):
        if kept and not record.closed and not budget.is_set():
            _finish_by_flow(record, kept, budget.part(min(_REST_SECONDS, budget.left / 3)))
    if not record.closed and not budget.is_set():
        _finish_by_flow(record, Counter(), budget)


def _loosened(whole: Cutting) -> list[Cutting]:
    """Ever smaller parts of a cutting of very many patterns, on which the flow model is slow as a whole."""
    patterns = list(whole.items())
    sizes = (size for size in (10, 30, 90) if size * 3 < len(patterns))
    return [whole - Counter(pattern for pattern, _count in patterns[:: len(patterns) // size]) for size in sizes]


def _finish_by_flow(record: Record, kept: Cutting, budget: Budget) -> None:
    from seatdesk.packing.arc_flow import solve_flow  # CP-SAT is slow to load, and often not needed

    record.step = Step.ARC_FLOW
    value = record.order.value(kept)
    outcome = solve_flow(record.order.after(kept), record.value + 1 - value, record.bound - value, budget)
    if outcome.cutting is not None:
        record.offer(kept + outcome.cutting)
    if not kept:
        record.tighten(outcome.bound)
