"""Whole cuttings without a search: from the largest patterns, and from a relaxation."""

from collections import Counter

import numpy as np

from seatdesk.packing.columns import EPSILON, relax
from seatdesk.packing.network import Network
from seatdesk.packing.stock import Cutting, Order, Pattern
from seatdesk.packing.stopping import Budget


def largest_patterns(order: Order, network: Network) -> Cutting:
    """Every roll cut for its most value, whatever the demand. Nothing is worth more; it is best if it is allowed."""
    _best, last_arc = network.longest_paths(np.array([item.value for item in order.items], dtype=float))
    return Counter({network.trace(roll, last_arc): order.rolls[roll].count for roll in network.sink})


def whole_part(uses: dict[Pattern, float]) -> Cutting:
    return +Counter({pattern: int(use + EPSILON) for pattern, use in uses.items()})


def dive(order: Order, uses: dict[Pattern, float], budget: Budget) -> list[Cutting]:
    """Cut the whole part of a relaxation, or else its most used pattern once; relax what is left; and so on.

    Returns what each step cut.
    """
    steps = []
    while uses := {pattern: use for pattern, use in uses.items() if pattern.cuts}:
        steps.append(whole_part(uses) or Counter([_trimmed(order, max(uses, key=uses.__getitem__))]))
        order = order.after(steps[-1])
        uses = {} if budget.is_set() else relax(order, Network(order), budget).uses
    return steps


def _trimmed(order: Order, pattern: Pattern) -> Pattern:
    """A path can repeat an item more often than it is wanted, or pass the limit on value."""
    left = [item.most for item in order.items]
    room = np.inf if order.most_value is None else order.most_value
    cuts = []
    for cut in sorted(pattern.cuts, key=lambda cut: not order.items[cut.item].least):
        if left[cut.item] and order.items[cut.item].value <= room:
            cuts.append(cut)
            left[cut.item] -= 1
            room -= order.items[cut.item].value
    return Pattern(pattern.roll, tuple(sorted(cuts, key=lambda cut: cut.start)))
