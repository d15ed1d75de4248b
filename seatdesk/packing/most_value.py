"""Cut the most value from a limited stock of rolls: the cheap methods first, each only while a gap is left."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from enum import Enum, auto

from seatdesk.packing.columns import EPSILON, relax
from seatdesk.packing.network import Network
from seatdesk.packing.rounding import dive, largest_patterns
from seatdesk.packing.stock import Cutting, Order
from seatdesk.packing.stopping import Budget

_REST_SECONDS = 1.5
_FIRST_REST = 4
_SAFETY = 1e-4
_RELAXING_SHARE = 0.8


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
    relaxation = relax(order, network, budget.part(_RELAXING_SHARE * budget.left))
    record.tighten(relaxation.bound)
    steps = dive(order, relaxation.uses, budget)
    record.offer(_joined(steps))
    for kept in _loosened(order, steps):
        if not record.closed and not budget.is_set():
            _finish_by_flow(record, kept, budget.part(min(_REST_SECONDS, budget.left / 3)) if kept else budget)


def _joined(cuttings: list[Cutting]) -> Cutting:
    total: Cutting = Counter()
    for cutting in cuttings:
        total.update(cutting)
    return total


def _loosened(order: Order, steps: list[Cutting]) -> Iterator[Cutting]:
    """Ever less of a dive, down to nothing. Uneven rolls make the flow model large, so it starts on a few of them."""
    if any(roll.cuts is not None for roll in order.rolls):
        patterns, size = list(_joined(steps).items()), _FIRST_REST
        while size < len(patterns):
            yield Counter(dict(patterns[:-size]))
            size *= 2
    yield Counter()


def _finish_by_flow(record: Record, kept: Cutting, budget: Budget) -> None:
    """Look for a better cutting that includes `kept`. With nothing kept, not finding one is a proof."""
    rest, value = record.order.after(kept), record.order.value(kept)
    network, needed = Network(rest), record.value + 1 - value
    relaxation = relax(rest, network, budget)
    if not kept:
        record.tighten(relaxation.bound)
    if relaxation.bound + EPSILON < needed or budget.is_set():
        return
    from seatdesk.packing.arc_flow import solve_flow  # CP-SAT is slow to load, and often not needed

    record.step = Step.ARC_FLOW
    network.drop_arcs(relaxation.profit, relaxation.bound + _SAFETY - needed)
    outcome = solve_flow(rest, network, needed, record.bound - value, budget)
    if outcome.cutting is not None:
        record.offer(kept + outcome.cutting)
    if not kept:
        record.tighten(outcome.bound)
