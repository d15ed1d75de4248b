"""A sheet, the rectangles wanted from it, and ways to lay them out."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

Counts = tuple[int, ...]
"""A number of copies for each item."""


class Rectangle(NamedTuple):
    """From `least` to `most` copies are wanted, each worth `value`."""

    width: int
    height: int
    value: int
    most: int
    least: int = 0


class Placed(NamedTuple):
    """A copy of the item at this position in `StockSheet.items`, by its corner nearest the origin."""

    item: int
    x: int
    y: int


Layout = tuple[Placed, ...]


@dataclass(frozen=True)
class StockSheet:
    width: int
    height: int
    items: tuple[Rectangle, ...]
    most_value: int | None = None
    """A limit on the value of all pieces together."""

    @property
    def least(self) -> Counts:
        return tuple(item.least for item in self.items)

    @property
    def most(self) -> Counts:
        """For each item, as many as are wanted and fit the sheet alone."""
        return tuple(min(item.most, self.across(item) * self.down(item)) for item in self.items)

    def across(self, item: Rectangle) -> int:
        return self.width // item.width

    def down(self, item: Rectangle) -> int:
        return self.height // item.height

    def counts(self, layout: Layout) -> Counts:
        counts = Counter(piece.item for piece in layout)
        return tuple(counts[item] for item in range(len(self.items)))

    def value(self, counts: Sequence[int]) -> int:
        return sum(item.value * count for item, count in zip(self.items, counts, strict=True))

    def with_counts(self, least: Iterable[int], most: Iterable[int]) -> "StockSheet":
        counts = zip(self.items, least, most, strict=True)
        return replace(self, items=tuple(item._replace(least=low, most=high) for item, low, high in counts))

    def transposed(self) -> "StockSheet":
        """The same question with x and y swapped."""
        items = tuple(item._replace(width=item.height, height=item.width) for item in self.items)
        return replace(self, width=self.height, height=self.width, items=items)


def transposed(layout: Layout) -> Layout:
    return tuple(Placed(item, y, x) for item, x, y in layout)
