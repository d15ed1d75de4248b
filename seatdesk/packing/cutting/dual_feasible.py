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
    stride = len(thresholds) // _MOST_THRESHOLDS + 1
    for threshold in thresholds[::stride].tolist():  # Martello and Toth
        without_small = np.where(sizes < threshold, 0, sizes)
        yield np.where(sizes > capacity - threshold, capacity, without_small)


def least_cost_bound(order: Order) -> Fraction | None:
    """No plain rolls that give the `least` of every item cost less. None if the whole stock cannot give them."""
    needed = [item for item in order.items if item.least]
    rolls = [roll for roll in order.rolls if roll.count]
    longest = max((roll.length for roll in rolls), default=0)
    if any(item.width > longest for item in needed):
        return None
    bound = Fraction(0)
    if not needed:
        return bound
    sizes = np.array([*(item.width for item in needed), *(roll.length for roll in rolls)], dtype=np.int64)
    for rescaled in rescalings(sizes, longest):
        widths = rescaled[: len(needed)].tolist()
        lengths = rescaled[len(needed) :].tolist()
        left = sum(width * item.least for width, item in zip(widths, needed, strict=True))
        cost = Fraction(0)
        stock = zip(rolls, lengths, strict=True)
        cheapest_first = sorted((Fraction(roll.cost, length), length * roll.count) for roll, length in stock if length)
        for rate, total_length in cheapest_first:
            taken = min(left, total_length)
            cost += rate * taken
            left -= taken
        if left:
            return None
        bound = max(bound, cost)
    return bound
