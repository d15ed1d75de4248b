"""The cheapest rolls that give every piece of an order. With a cost of 1 on each, the fewest."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from seatdesk.budget import Budget
from seatdesk.packing.cutting.engine import improve
from seatdesk.packing.cutting.incumbent import CuttingIncumbent, Phase
from seatdesk.packing.cutting.method import DEFAULT_METHOD, Method
from seatdesk.packing.cutting.stock import Cutting, Item, Order


class LeastCostResult(NamedTuple):
    """The cheapest cutting found, if any. No cutting costs less than `bound`, and none exists unless `possible`."""

    cutting: Cutting | None
    cost: int | None
    bound: int
    possible: bool
    phase: Phase
    linear_bound: Fraction | None
    nodes: int


def least_cost(
    order: Order,
    budget: Budget,
    on_progress: Callable[[LeastCostResult], None] | None = None,
    *,
    start: Cutting | None = None,
    method: Method = DEFAULT_METHOD,
) -> LeastCostResult:
    """Cut `most` pieces of every item, whatever their values. `start` is a cutting to beat."""

    def report() -> None:
        if on_progress is not None:
            on_progress(_result(incumbent))

    required = tuple(Item(item.width, value=0, most=item.most, least=item.most) for item in order.items)
    incumbent = CuttingIncumbent(Order(required, order.rolls), on_change=report)
    if start is not None:
        incumbent.offer(start)
    improve(incumbent, budget, method)
    return _result(incumbent)


def _result(incumbent: CuttingIncumbent) -> LeastCostResult:
    cost = None if incumbent.best is None else -incumbent.value
    linear_bound = None if incumbent.linear_bound is None else -incumbent.linear_bound
    possible = incumbent.bound >= incumbent.order.lowest_score
    return LeastCostResult(
        incumbent.best, cost, -incumbent.bound, possible, incumbent.phase, linear_bound, incumbent.nodes
    )
