"""What a branch or a cut can limit: a whole number for each pattern, summed over the rolls cut.

Each measure is a sum along the pattern, so its price becomes a profit that pricing takes into account exactly.
"""

from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from seatdesk.packing.cutting.stock import Cut, Cutting, Pattern

Floats = NDArray[np.float64]
START = -1
"""Stands before the widest piece of a plain pattern."""


class Profits:
    """What a pattern earns: for each piece, for its roll, for each cut, and for each step from piece to piece."""

    def __init__(self, items: Floats, roll_types: int) -> None:
        self.items = items
        self.rolls = np.zeros(roll_types)
        self.cuts: dict[int, dict[Cut, float]] = defaultdict(lambda: defaultdict(float))
        """By family."""
        self.has_steps = False

    @cached_property
    def steps(self) -> Floats:
        """From an item, or START in the last row, to the next item."""
        self.has_steps = True
        return np.zeros((len(self.items) + 1, len(self.items)))


class Measure(Protocol):
    """A count that adds up along a pattern. Measures are hashable, and equal ones share a row of the master."""

    def of(self, pattern: Pattern) -> int: ...

    def pay(self, profits: Profits, price: float) -> None:
        """Add `price` for each unit of the measure."""


class MeasureLimit(NamedTuple):
    """A branch or a cut. With `sign` 1 the measure is at least `number`; with -1, at most."""

    measure: Measure
    sign: int
    number: int

    def after(self, cutting: Cutting) -> "MeasureLimit":
        """The limit on what is left, once these rolls are cut."""
        used = sum(self.measure.of(pattern) * count for pattern, count in cutting.items())
        return self._replace(number=self.number - used)


def steps_of(pattern: Pattern) -> Counter[tuple[int, int]]:
    """The pairs of neighbours in a plain pattern, widest first."""
    return Counter(pairwise([START, *reversed(pattern.items)]))


@dataclass(frozen=True)
class RollsUsed:
    """How many of these rolls are cut."""

    rolls: frozenset[int]

    def of(self, pattern: Pattern) -> int:
        return pattern.roll in self.rolls

    def pay(self, profits: Profits, price: float) -> None:
        profits.rolls[list(self.rolls)] += price


@dataclass(frozen=True)
class ArcFlow:
    """How often one cut is made on the `rolls` of one family."""

    family: int
    rolls: frozenset[int]
    cut: Cut

    def of(self, pattern: Pattern) -> int:
        return self.cut in pattern.cuts and pattern.roll in self.rolls

    def pay(self, profits: Profits, price: float) -> None:
        profits.cuts[self.family][self.cut] += price


@dataclass(frozen=True)
class NodeFlow:
    """How often a piece of `second` comes straight after one of `first`."""

    first: int
    second: int

    def of(self, pattern: Pattern) -> int:
        count = 0
        before = START
        for cut in reversed(pattern.cuts):
            count += cut.item == self.second and before == self.first
            before = cut.item
        return count

    def pay(self, profits: Profits, price: float) -> None:
        profits.steps[self.first, self.second] += price


@dataclass(frozen=True)
class SetEntries:
    """How often a pattern steps into a set of items from outside it."""

    items: frozenset[int]

    def of(self, pattern: Pattern) -> int:
        count = 0
        was_inside = False
        for cut in pattern.cuts:
            inside = cut.item in self.items
            count += inside and not was_inside
            was_inside = inside
        return count

    def pay(self, profits: Profits, price: float) -> None:
        inside = np.zeros(len(profits.steps), dtype=bool)
        inside[list(self.items)] = True
        profits.steps[np.ix_(~inside, inside[:-1])] += price
