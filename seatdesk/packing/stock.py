"""A cutting-stock order, and ways to fill it."""

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.int64]


class Item(NamedTuple):
    """From `least` to `most` pieces of one width are wanted, each worth `value`."""

    width: int
    value: int
    most: int
    least: int = 0


class Cut(NamedTuple):
    """A piece of the item at this position in `Order.items`, which uses up a roll from `start` to `end`."""

    item: int
    start: int
    end: int


class Roll(NamedTuple):
    """`count` equal rolls. A plain roll gives the `items` listed, or all, at any position.

    An uneven roll, one with flaws or zones of quality, lists all that it can give in `cuts`: a line a Cut.
    """

    length: int
    count: int  # type: ignore[assignment]  # hides tuple.count
    items: tuple[int, ...] | None = None
    cuts: Integers | None = None


class Pattern(NamedTuple):
    """One way to cut the roll at this position in `Order.rolls`."""

    roll: int
    cuts: tuple[Cut, ...]


Cutting = Counter[Pattern]
"""How many rolls are cut in each pattern."""


@dataclass(frozen=True)
class Order:
    items: tuple[Item, ...]
    rolls: tuple[Roll, ...]
    most_value: int | None = None
    """A limit on the value of all pieces together."""

    def pieces(self, cutting: Cutting) -> list[int]:
        """How many of each item a cutting gives."""
        pieces = [0] * len(self.items)
        for pattern, count in cutting.items():
            for cut in pattern.cuts:
                pieces[cut.item] += count
        return pieces

    def value(self, cutting: Cutting) -> int:
        return sum(item.value * count for item, count in zip(self.items, self.pieces(cutting), strict=True))

    def is_met_by(self, cutting: Cutting) -> bool:
        """Whether a cutting keeps to the numbers of items and rolls, and to the limit on value."""
        rest = self.after(cutting)
        items_fit = all(item.most >= 0 == item.least for item in rest.items)
        return items_fit and all(roll.count >= 0 for roll in rest.rolls) and (rest.most_value or 0) >= 0

    def after(self, cutting: Cutting) -> "Order":
        """What is left to do. Items and rolls keep their positions."""
        used: Counter[int] = Counter()
        for pattern, count in cutting.items():
            used[pattern.roll] += count
        items = (
            item._replace(most=item.most - count, least=max(item.least - count, 0))
            for item, count in zip(self.items, self.pieces(cutting), strict=True)
        )
        rolls = (roll._replace(count=roll.count - used[at]) for at, roll in enumerate(self.rolls))
        most_value = None if self.most_value is None else self.most_value - self.value(cutting)
        return Order(tuple(items), tuple(rolls), most_value)
