"""Cuttings that need no linear programme."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from seatdesk.budget import Budget
from seatdesk.packing.cutting.cuttings import trimmed
from seatdesk.packing.cutting.relaxation.measures import Profits
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.packing.cutting.relaxation.pricing import PatternPricer
from seatdesk.packing.cutting.stock import Cutting, Order, Pattern

_WIDTH_EXPONENT = 1.02
"""Width to this power is a knapsack start's profit, so that narrow pieces are left to fill the later rolls."""
_PROFIT_SCALE = 1024
"""Pricing is exact only on whole numbers."""


def largest_patterns(order: Order, budget: Budget) -> Cutting:
    """Every roll that pays cut for its most value, whatever the demand. Nothing scores more."""
    values = [item.value for item in order.items]
    costs = [roll.cost for roll in order.rolls]
    patterns = _best_patterns(order, values, costs, budget)
    return Counter({pattern: order.rolls[pattern.roll].count for pattern in patterns})


def first_fit_decreasing(order: Order, budget: Budget) -> Cutting:
    """Fill one plain roll after another, the cheapest for its length first, with the widest pieces that fit."""
    cutting: Cutting = Counter()
    left = {item: order.items[item].most for item in order.widest_first}
    plain = [at for at, roll in enumerate(order.rolls) if roll.cuts is None and roll.length]
    for roll in sorted(plain, key=lambda at: order.rolls[at].cost / order.rolls[at].length):
        count = order.rolls[roll].count
        while count and not budget.is_set():
            pieces = _first_fit(order, roll, left)
            if not pieces:
                break
            repeats = min(count, *(left[item] // copies for item, copies in pieces.items()))
            cutting[order.laid(roll, pieces.elements())] += repeats
            count -= repeats
            for item, copies in pieces.items():
                left[item] -= repeats * copies
    return trimmed(order, cutting)


def _first_fit(order: Order, roll: int, left: dict[int, int]) -> Counter[int]:
    room = order.rolls[roll].length
    given = order.rolls[roll].items
    pieces: Counter[int] = Counter()
    for item, count in left.items():
        if not count:
            continue
        width = order.items[item].width
        if width <= room and (given is None or item in given):
            pieces[item] = min(count, room // width)
            room -= pieces[item] * width
    return pieces


def fullest_first(order: Order, budget: Budget) -> Cutting:
    """The knapsack start: cut the roll that can be filled best for its cost, as often as it can be, and so on."""
    node = Node(order)
    profits = [round(_PROFIT_SCALE * item.width**_WIDTH_EXPONENT) for item in order.items]

    def cost_for_profit(pattern: Pattern) -> float:
        return order.rolls[pattern.roll].cost / sum(profits[item] for item in pattern.items)

    while not budget.is_set():
        before = node
        patterns = _best_patterns(node.order, profits, [0] * len(order.rolls), budget)
        for pattern in sorted(patterns, key=cost_for_profit):
            repeats = min(node.order.items[item].most // copies for item, copies in Counter(pattern.items).items())
            if repeats or node is before:
                count = min(max(repeats, 1), node.order.rolls[pattern.roll].count)
                node = node.fixing(trimmed(node.order, Counter({pattern: count})))
            if repeats <= before.order.rolls[pattern.roll].count:
                break
        if node.fixed == before.fixed:
            break
    return node.fixed


def _best_patterns(order: Order, profits: Sequence[int], thresholds: Sequence[int], budget: Budget) -> list[Pattern]:
    pricer = PatternPricer(Node(order))
    budget.spend(pricer.work)
    priced = pricer.best(Profits(np.array(profits, dtype=float), len(order.rolls)), thresholds)
    return [best.patterns[0] for best in priced.values() if best.patterns]
