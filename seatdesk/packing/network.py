"""An order's patterns as paths: a node is a position along a roll, and an arc is a cut or a unit of waste.

Pricing is a longest path in this network, and the arc-flow model is a whole flow through it.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from seatdesk.packing.stock import Cut, Integers, Order, Pattern

WASTE = -1
Floats = NDArray[np.float64]


class Network:
    """Plain rolls that give the same items share their nodes, whatever their lengths.

    `item`, `tail` and `head` have an entry an arc; `source` and `sink` map each roll in stock to its two ends.
    """

    def __init__(self, order: Order) -> None:
        self.source: dict[int, int] = {}
        self.sink: dict[int, int] = {}
        self.nodes = 0
        arcs, positions = [np.zeros((0, 3), dtype=np.int64)], [np.zeros(0, dtype=np.int64)]
        room = np.inf if order.most_value is None else order.most_value
        wanted = np.array([item.most > 0 and item.value <= room for item in order.items], dtype=bool)
        for rolls, length, cuts in _families(order):
            positions.append(np.arange(length + 1))
            waste = np.column_stack((np.full(length, WASTE), positions[-1][:-1], positions[-1][1:]))
            arcs.append(np.vstack((cuts[wanted[cuts[:, 0]]], waste)) + np.array([0, self.nodes, self.nodes]))
            for roll in rolls:
                self.source[roll], self.sink[roll] = self.nodes, self.nodes + order.rolls[roll].length
            self.nodes += length + 1
        self.item, self.tail, self.head = np.concatenate(arcs).T
        self.position = np.concatenate(positions)

    @cached_property
    def _levels(self) -> list[Integers]:
        """The arcs in groups by the position at which they end."""
        ends = self.position[self.head]
        ordered = np.argsort(ends, kind="stable")
        return np.split(ordered, np.flatnonzero(np.diff(ends[ordered])) + 1)

    def longest_paths(self, profit: Floats) -> tuple[Floats, Integers]:
        """With this profit on each item: the most that can be made up to each node, and the last arc on the way."""
        gain = np.append(profit, 0.0)[self.item]
        best = np.where(self.position == 0, 0.0, -np.inf)
        for arcs in self._levels:
            np.maximum.at(best, self.head[arcs], best[self.tail[arcs]] + gain[arcs])
        tight = np.flatnonzero(best[self.tail] + gain == best[self.head])
        last_arc = np.full(self.nodes, -1)
        last_arc[self.head[tight]] = tight
        return best, last_arc

    def drop_arcs(self, profit: Floats, slack: float) -> None:
        """Keep only the arcs of patterns that earn within `slack` of the best for their roll."""
        gain, before = np.append(profit, 0.0)[self.item], self.longest_paths(profit)[0]
        after, sinks = np.full(self.nodes, -np.inf), list(self.sink.values())
        after[sinks] = -before[sinks]
        for arcs in reversed(self._levels):
            np.maximum.at(after, self.tail[arcs], after[self.head[arcs]] + gain[arcs])
        kept = before[self.tail] + gain + after[self.head] >= -slack
        self.item, self.tail, self.head = self.item[kept], self.tail[kept], self.head[kept]
        del self._levels

    def trace(self, roll: int, last_arc: Integers) -> Pattern:
        """The pattern that `longest_paths` found for a roll."""
        arcs, node = [], self.sink[roll]
        while node != self.source[roll]:
            arcs.append(last_arc.item(node))
            node = self.tail.item(arcs[-1])
        return self.pattern(roll, reversed(arcs))

    def pattern(self, roll: int, path: Iterable[int]) -> Pattern:
        source = self.source[roll]
        cuts = (Cut(self.item.item(arc), self.tail.item(arc) - source, self.head.item(arc) - source) for arc in path)
        return Pattern(roll, tuple(cut for cut in cuts if cut.item != WASTE))


def _families(order: Order) -> Iterator[tuple[list[int], int, Integers]]:
    """The rolls in stock that share their nodes, with the length of the longest and its cuts."""
    plain = defaultdict(list)
    for at, roll in enumerate(order.rolls):
        if roll.count and roll.cuts is not None:
            yield [at], roll.length, roll.cuts
        elif roll.count:
            plain[roll.items].append(at)
    for items, rolls in plain.items():
        length = max(order.rolls[roll].length for roll in rolls)
        yield rolls, length, np.array(list(_plain_cuts(order, items, length)), dtype=np.int64).reshape(-1, 3)


def _plain_cuts(order: Order, items: tuple[int, ...] | None, length: int) -> Iterator[Cut]:
    """Any pattern can be cut widest first from the roll's start, so an item starts only where wider ones can end."""
    starts = {0}
    for item in sorted(range(len(order.items)) if items is None else items, key=lambda at: -order.items[at].width):
        width, fresh = order.items[item].width, starts
        for _copy in range(order.items[item].most):
            fitting = sorted(start for start in fresh if start + width <= length)
            yield from (Cut(item, start, start + width) for start in fitting)
            fresh = {start + width for start in fitting} - starts
            if not fresh:
                break
            starts |= fresh
