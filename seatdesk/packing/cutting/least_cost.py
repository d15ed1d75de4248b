"""The cheapest rolls that give every piece of an order. With a cost of 1 on each, the fewest."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from seatdesk.budget import Budget
from seatdesk.packing.cutting.engine import improve
from seatdesk.packing.cutting.incumbent import Record, Step
from seatdesk.packing.cutting.method import DEFAULT_METHOD, Method
from seatdesk.packing.cutting.stock import Cutting, Item, Order


class Costed(NamedTuple):
    """The best cutting found, if any. None costs less than `bound`, and none exists at all unless `possible`."""

    cutting: Cutting | None
    cost: int | None
    bound: int
    possible: bool
    step: Step
    linear_bound: Fraction | None
    nodes: int


def least_cost(
    order: Order,
    budget: Budget,
    on_progress: Callable[[Costed], None] | None = None,
    *,
    start: Cutting | None = None,
    method: Method = DEFAULT_METHOD,
) -> Costed:
    """Cut `most` pieces of every item, whatever their values. `start` is a cutting to beat."""

    def report() -> None:
        if on_progress is not None:
            on_progress(_costed(record))

    whole = Order(tuple(Item(item.width, 0, item.most, item.most) for item in order.items), order.rolls)
    record = Record(whole, on_change=report)
    if start is not None:
        record.offer(start)
    improve(record, budget, method)
    return _costed(record)


def _costed(record: Record) -> Costed:
    cost = None if record.cutting is None else -record.score
    linear_bound = None if record.linear_bound is None else -record.linear_bound
    possible = record.bound >= record.order.lowest_score
    return Costed(record.cutting, cost, -record.bound, possible, record.step, linear_bound, record.nodes)
