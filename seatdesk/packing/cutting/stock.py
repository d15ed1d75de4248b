"""A cutting-stock order, and ways to fill it."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.int64]


class Item(NamedTuple):
    """A width to cut. From `least` to `most` pieces of it are wanted, each worth `value`."""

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
    """`count` equal rolls, each of which costs `cost` if it is cut at all.

    A plain roll gives the `items` listed, or all, at any position. An uneven roll, one with flaws, joints or zones of
    quality, lists all that it can give in `cuts`: a line a Cut.
    """

    length: int
    count: int  # type: ignore[assignment]  # hides tuple.count
    items: tuple[int, ...] | None = None
    cuts: Integers | None = None
    cost: int = 0


class Pattern(NamedTuple):
    """One way to cut the roll at this position in `Order.rolls`. The cuts are in order along the roll."""

    roll: int
    cuts: tuple[Cut, ...]

    @property
    def items(self) -> list[int]:
        return [cut.item for cut in self.cuts]


Cutting = Counter[Pattern]
"""How many rolls are cut in each pattern."""


@dataclass(frozen=True)
class Order:
    """The items wanted and the rolls in stock.

    The aim is the highest score: the value of the pieces less the cost of the rolls. No value or cost is negative.
    """

    items: tuple[Item, ...]
    rolls: tuple[Roll, ...]
    most_value: int | None = None
    """A limit on the value of all pieces together."""

    @cached_property
    def is_plain(self) -> bool:
        return all(roll.cuts is None for roll in self.rolls)

    @cached_property
    def has_costs(self) -> bool:
        return any(roll.cost for roll in self.rolls)

    @cached_property
    def family(self) -> list[int]:
        """For each roll, the first of its family. Plain rolls that give the same items are one, and priced as one."""
        first: dict[tuple[int, ...] | None, int] = {}
        return [first.setdefault(roll.items, at) if roll.cuts is None else at for at, roll in enumerate(self.rolls)]

    @cached_property
    def families(self) -> dict[int, list[int]]:
        """The rolls in stock of each family that has any."""
        families: dict[int, list[int]] = {}
        for at, roll in enumerate(self.rolls):
            if roll.count:
                families.setdefault(self.family[at], []).append(at)
        return families

    @cached_property
    def widest_first(self) -> list[int]:
        """The items of which a piece may still be cut."""
        room = math.inf if self.most_value is None else self.most_value
        wanted = (at for at, item in enumerate(self.items) if item.most > 0 and item.value <= room)
        return sorted(wanted, key=lambda at: -self.items[at].width)

    @cached_property
    def score_step(self) -> int:
        """Every score is a multiple of this."""
        return math.gcd(*(item.value for item in self.items), *(roll.cost for roll in self.rolls)) or 1

    @cached_property
    def lowest_score(self) -> int:
        return -sum(roll.cost * roll.count for roll in self.rolls)

    @cached_property
    def highest_score(self) -> int:
        demand = sum(item.value * item.most for item in self.items)
        return demand if self.most_value is None else min(demand, self.most_value)

    def laid(self, roll: int, items: Iterable[int]) -> Pattern:
        """The one layout of these pieces on a plain roll that the search uses: widest first, back from the far end."""
        cuts = []
        end = self.rolls[roll].length
        for minus_width, item in sorted((-self.items[item].width, item) for item in items):
            start = end + minus_width
            cuts.append(Cut(item, start, end))
            end = start
        return Pattern(roll, tuple(reversed(cuts)))

    def pieces(self, cutting: Cutting) -> list[int]:
        """How many of each item a cutting gives."""
        pieces = [0] * len(self.items)
        for pattern, count in cutting.items():
            for cut in pattern.cuts:
                pieces[cut.item] += count
        return pieces

    def value(self, cutting: Cutting) -> int:
        return self.value_of(self.pieces(cutting))

    def value_of(self, pieces: Sequence[int]) -> int:
        return sum(item.value * count for item, count in zip(self.items, pieces, strict=True))

    def score(self, cutting: Cutting) -> int:
        cost = sum(self.rolls[pattern.roll].cost * count for pattern, count in cutting.items())
        return self.value(cutting) - cost

    def is_met_by(self, cutting: Cutting) -> bool:
        """Whether a cutting keeps to the numbers of items and rolls, and to the limit on value."""
        rest = self.after(cutting)
        items_fit = all(item.most >= 0 and item.least == 0 for item in rest.items)
        rolls_suffice = all(roll.count >= 0 for roll in rest.rolls)
        value_fits = rest.most_value is None or rest.most_value >= 0
        return items_fit and rolls_suffice and value_fits

    def after(self, cutting: Cutting) -> "Order":
        """What is left to do. Items and rolls keep their positions."""
        used: Counter[int] = Counter()
        for pattern, count in cutting.items():
            used[pattern.roll] += count
        items = (
            item._replace(most=item.most - count, least=max(item.least - count, 0)) if count else item
            for item, count in zip(self.items, self.pieces(cutting), strict=True)
        )
        rolls = (roll._replace(count=roll.count - used[at]) if used[at] else roll for at, roll in enumerate(self.rolls))
        most_value = None if self.most_value is None else self.most_value - self.value(cutting)
        return Order(tuple(items), tuple(rolls), most_value)
