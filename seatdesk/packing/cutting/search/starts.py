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

_FAVOUR_WIDE = 1.02
"""Width to this power is a knapsack start's profit, so that narrow pieces are left to fill the later rolls."""


def largest_patterns(order: Order, budget: Budget) -> Cutting:
    """Every roll that pays cut for its most value, whatever the demand. Nothing scores more."""
    patterns = _best_patterns(order, [item.value for item in order.items], [roll.cost for roll in order.rolls], budget)
    return Counter({pattern: order.rolls[pattern.roll].count for pattern in patterns})


def first_fit_decreasing(order: Order, budget: Budget) -> Cutting:
    """Fill one plain roll after another, the cheapest for its length first, with the widest pieces that fit."""
    cutting: Cutting = Counter()
    left = {item: order.items[item].most for item in order.widest_first}
    plain = [at for at, roll in enumerate(order.rolls) if roll.cuts is None and roll.length]
    for roll in sorted(plain, key=lambda at: order.rolls[at].cost / order.rolls[at].length):
        count = order.rolls[roll].count
        while count and not budget.is_set() and (pieces := _first_fit(order, roll, left)):
            repeats = min(count, *(left[item] // copies for item, copies in pieces.items()))
            cutting[order.laid(roll, pieces.elements())] += repeats
            count -= repeats
            for item, copies in pieces.items():
                left[item] -= repeats * copies
    return trimmed(order, cutting)


def _first_fit(order: Order, roll: int, left: dict[int, int]) -> Counter[int]:
    room, given = order.rolls[roll].length, order.rolls[roll].items
    pieces: Counter[int] = Counter()
    for item, count in left.items():
        if count and (width := order.items[item].width) <= room and (given is None or item in given):
            pieces[item] = min(count, room // width)
            room -= pieces[item] * width
    return pieces


def fullest_first(order: Order, budget: Budget) -> Cutting:
    """The knapsack start: cut the roll that can be filled best for its cost, as often as it can be, and so on."""
    node = Node(order)
    profits = [round(1024 * item.width**_FAVOUR_WIDE) for item in order.items]

    def cost_for_profit(pattern: Pattern) -> float:
        return order.rolls[pattern.roll].cost / sum(profits[item] for item in pattern.items)

    while not budget.is_set():
        before = node
        for pattern in sorted(_best_patterns(node.order, profits, [0] * len(order.rolls), budget), key=cost_for_profit):
            repeats = min(node.order.items[item].most // copies for item, copies in Counter(pattern.items).items())
            if repeats or node is before:
                step = Counter({pattern: min(max(repeats, 1), node.order.rolls[pattern.roll].count)})
                node = node.fixing(trimmed(node.order, step))
            if repeats <= before.order.rolls[pattern.roll].count:
                break
        if node.fixed == before.fixed:
            break
    return node.fixed


def _best_patterns(order: Order, profits: Sequence[int], floors: Sequence[int], budget: Budget) -> list[Pattern]:
    pricing = PatternPricer(Node(order))
    budget.spend(pricing.work)
    priced = pricing.best(Profits(np.array(profits, dtype=float), len(order.rolls)), floors)
    return [best.patterns[0] for best in priced.values() if best.patterns]
