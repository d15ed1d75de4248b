"""The order in which parties get seats, and how well a solution does by it."""

from collections.abc import Sequence

import numpy as np

from seatdesk.model.hall.geometry import Indices
from seatdesk.model.priority import Who

Counts = Indices
"""A number of parties for each type."""


class SeatingOrder:
    """The parties of a problem, tier by tier. A *turn* is a position in that list, and a *step* is one of its tiers.

    Parties of one type can swap seats, so the places of a type always go to its earliest turns. The counts of a
    solution therefore say exactly who is seated.
    """

    def __init__(self, who: Who, sizes: Sequence[int], kinds: Sequence[int], tiers: Sequence[int]) -> None:
        """`sizes` has an entry a type. `kinds` and `tiers` have one a turn, and the tiers never go down."""
        self.who = who
        self.sizes: Indices = np.array(sizes, dtype=np.intp)
        self.kinds: Indices = np.array(kinds, dtype=np.intp)
        self._tiers: Indices = np.array(tiers, dtype=np.intp)
        self.steps = [self.counts_of(self._tiers <= tier) for tier in sorted(set(tiers)) or [0]]
        """For each step, the parties in it or before it. There is at least one."""
        by_type = np.argsort(self.kinds, kind="stable")
        self._place_in_type = np.empty_like(self.kinds)
        self._place_in_type[by_type] = np.arange(len(by_type)) - np.searchsorted(
            self.kinds[by_type], self.kinds[by_type]
        )

    def counts_of(self, turns: np.ndarray) -> Counts:
        """Of the turns in a mask or a list."""
        return np.bincount(self.kinds[turns], minlength=len(self.sizes))

    def seated(self, counts: Counts) -> np.ndarray:
        """For each turn, whether it has seats."""
        return self._place_in_type < counts[self.kinds]

    def people(self, counts: Counts) -> tuple[int, ...]:
        """For each step, the people seated in it or before it."""
        return tuple(int(self.sizes @ np.minimum(counts, step)) for step in self.steps)

    def rank(self, counts: Counts) -> tuple[int | bytes, ...]:
        """Higher is better. The last entry is the people seated, and all before it are the earlier steps."""
        if self.who is Who.FIRST_COME:
            return self.seated(counts).tobytes(), int(self.sizes @ counts)
        return self.people(counts)

    def owed(self, counts: Counts) -> Counts:
        """The part of these parties that the earlier steps seat."""
        if self.who is Who.FIRST_COME:
            return counts
        return np.minimum(counts, self.steps[-2] if len(self.steps) > 1 else 0)

    def allowed(self, counts: Counts) -> Counts:
        """The parties among which the last step may still choose, once the earlier steps have seated these."""
        return counts if self.who is Who.FIRST_COME else self.steps[-1]

    def without(self, counts: Counts) -> "SeatingOrder":
        """The order of those who are left once these are seated."""
        left = ~self.seated(counts)
        return SeatingOrder(self.who, self.sizes.tolist(), self.kinds[left].tolist(), self._tiers[left].tolist())

    def within(self, most: Counts, first: Counts) -> "SeatingOrder":
        """The order of the earliest so many of each type. Those counted in `first` go before all tiers."""
        tiers = np.where(self.seated(first), -1, self._tiers)
        turns = np.flatnonzero(self.seated(most))
        turns = turns[np.argsort(tiers[turns], kind="stable")]
        return SeatingOrder(self.who, self.sizes.tolist(), self.kinds[turns].tolist(), tiers[turns].tolist())
