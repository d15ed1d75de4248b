"""Quick bounds from dual-feasible functions: new widths under which whatever fitted a roll still fits."""

from collections.abc import Iterator
from fractions import Fraction

import numpy as np

from seatdesk.packing.cutting.stock import Integers, Order

_MOST_PARTS = 20
_MOST_THRESHOLDS = 200


def rescalings(sizes: Integers, capacity: int) -> Iterator[Integers]:
    """The sizes, none over `capacity`, under each function. All are superadditive, so they suit shorter rolls too."""
    yield sizes
    for parts in range(2, _MOST_PARTS + 1):  # Fekete and Schepers
        whole, rest = np.divmod(parts * sizes, capacity)
        yield np.where(rest == 0, (parts - 1) * sizes, whole * capacity)
    thresholds = np.unique(np.minimum(sizes, capacity - sizes + 1))
    thresholds = thresholds[2 * thresholds <= capacity]
    for small in thresholds[:: len(thresholds) // _MOST_THRESHOLDS + 1].tolist():  # Martello and Toth
        yield np.where(sizes > capacity - small, capacity, np.where(sizes < small, 0, sizes))


def least_cost_bound(order: Order) -> Fraction | None:
    """No plain rolls that give the `least` of every item cost less. None if the whole stock cannot give them."""
    needed = [item for item in order.items if item.least]
    rolls = [roll for roll in order.rolls if roll.count]
    longest = max((roll.length for roll in rolls), default=0)
    if any(item.width > longest for item in needed):
        return None
    bound = Fraction(0)
    sizes = np.array([*(item.width for item in needed), *(roll.length for roll in rolls)], dtype=np.int64)
    for rescaled in rescalings(sizes, longest) if needed else ():
        widths, lengths = rescaled[: len(needed)].tolist(), rescaled[len(needed) :].tolist()
        left, cost = sum(width * item.least for width, item in zip(widths, needed, strict=True)), Fraction(0)
        stock = zip(rolls, lengths, strict=True)
        for rate, length in sorted((Fraction(roll.cost, each), each * roll.count) for roll, each in stock if each):
            cost += rate * min(left, length)
            left -= min(left, length)
        if left:
            return None
        bound = max(bound, cost)
    return bound
