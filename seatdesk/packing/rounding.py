"""Whole cuttings without a search: from the largest patterns, and from a relaxation."""

from collections import Counter

import numpy as np

from seatdesk.packing.columns import EPSILON
from seatdesk.packing.network import Network
from seatdesk.packing.stock import Cutting, Order, Pattern
from seatdesk.packing.stopping import Budget


def largest_patterns(order: Order, network: Network) -> Cutting:
    """Every roll cut for its most value, whatever the demand. Nothing is worth more; it is best if it is allowed."""
    _best, last_arc = network.longest_paths(np.array([item.value for item in order.items], dtype=float))
    return Counter({network.trace(roll, last_arc): order.rolls[roll].count for roll in network.sink})


def whole_part(uses: dict[Pattern, float]) -> Cutting:
    return +Counter({pattern: int(use + EPSILON) for pattern, use in uses.items()})


def fill(order: Order, budget: Budget) -> Cutting:
    """Cut one roll after another, shortest first, for the most value still wanted. Needed pieces count for more."""
    cutting: Cutting = Counter()
    for roll in sorted(range(len(order.rolls)), key=lambda at: order.rolls[at].length):
        while order.rolls[roll].count and not budget.is_set():
            pattern = _best_pattern(order, roll)
            budget.spend(1e-3)
            if not pattern.cuts:
                break
            cutting[pattern] += 1
            order = order.after(Counter([pattern]))
    return cutting


def _best_pattern(order: Order, roll: int) -> Pattern:
    network = Network(Order(order.items, (order.rolls[roll],)))
    profit = np.array([item.value * (2 if item.least else 1) for item in order.items], dtype=float)
    left = [item.most for item in order.items]
    room = np.inf if order.most_value is None else order.most_value
    cuts = []
    for cut in network.trace(0, network.longest_paths(profit)[1]).cuts:  # a path may repeat an item too often
        if left[cut.item] and order.items[cut.item].value <= room:
            cuts.append(cut)
            left[cut.item] -= 1
            room -= order.items[cut.item].value
    return Pattern(roll, tuple(cuts))
