"""An order's patterns as paths: a node is a position along a roll, and an arc is a cut or a unit of waste.

Pricing an uneven roll is a longest path in this network, and the arc-flow model is a whole flow through it.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import islice

import numpy as np

from seatdesk.packing.cutting.relaxation.measures import Floats, Profits
from seatdesk.packing.cutting.stock import Cut, Integers, Item, Order, Pattern, Roll

WASTE = -1
"""The item of an arc that cuts nothing."""


class FlowNetwork:
    """The arc-flow network of an order. The rolls of a family share their nodes, whatever their lengths.

    `item`, `tail` and `head` have an entry an arc, and `position` and `family` an entry a node. `source` and `sink`
    map each roll in stock to its two ends.
    """

    def __init__(self, order: Order, *, only_uneven: bool = False) -> None:
        self.source: dict[int, int] = {}
        self.sink: dict[int, int] = {}
        self.nodes = 0
        arcs = [np.zeros((0, 3), dtype=np.int64)]
        positions = [np.zeros(0, dtype=np.int64)]
        wanted = np.isin(np.arange(len(order.items)), order.widest_first)
        families = [family for family in order.families if not only_uneven or order.rolls[family].cuts is not None]
        for family in families:
            longest = _longest(order, family)
            length = longest.length
            cuts = _cuts(order.items, longest)
            wanted_cuts = cuts[wanted[cuts[:, 0]]]
            along = np.arange(length + 1)
            positions.append(along)
            waste = np.column_stack((np.full(length, WASTE), along[:-1], along[1:]))
            node_offset = np.array([0, self.nodes, self.nodes])
            arcs.append(np.vstack((wanted_cuts, waste)) + node_offset)
            for roll in order.families[family]:
                self.source[roll] = self.nodes
                self.sink[roll] = self.nodes + order.rolls[roll].length
            self.nodes += length + 1
        self.item, self.tail, self.head = np.concatenate(arcs).T
        self.position = np.concatenate(positions)
        family_sizes = [len(along) for along in positions[1:]]
        self.family = np.repeat(np.array(families, dtype=np.int64), family_sizes)

    @cached_property
    def _levels(self) -> list[Integers]:
        """The arcs in groups by the position at which they end."""
        ends = self.position[self.head]
        ordered = np.argsort(ends, kind="stable")
        return np.split(ordered, np.flatnonzero(np.diff(ends[ordered])) + 1)

    def longest_paths(self, profits: Profits) -> tuple[Floats, Integers]:
        """The most that can be made up to each node, and the last arc on the way."""
        gain = self._gains(profits)
        best = np.where(self.position == 0, 0.0, -np.inf)
        for arcs in self._levels:
            np.maximum.at(best, self.head[arcs], best[self.tail[arcs]] + gain[arcs])
        tight = np.flatnonzero(best[self.tail] + gain == best[self.head])
        last_arc = np.full(self.nodes, -1)
        last_arc[self.head[tight]] = tight
        return best, last_arc

    def _gains(self, profits: Profits) -> Floats:
        gain = np.append(profits.items, 0.0)[self.item]
        for family, cuts in profits.cuts.items():
            for arc in np.flatnonzero(self.family[self.tail] == family).tolist():
                gain[arc] += cuts.get(self.cut(arc), 0.0)
        return gain

    def drop_arcs(self, profits: Profits, least: Mapping[int, int]) -> None:
        """Keep only the waste, and the cuts of patterns that earn at least so much on their roll."""
        gain = self._gains(profits)
        before, _last_arc = self.longest_paths(profits)
        after = np.full(self.nodes, -np.inf)
        at_sinks = [profits.rolls[roll] - least[roll] for roll in self.sink]
        np.maximum.at(after, list(self.sink.values()), at_sinks)
        for arcs in reversed(self._levels):
            np.maximum.at(after, self.tail[arcs], after[self.head[arcs]] + gain[arcs])
        kept = (before[self.tail] + gain + after[self.head] >= 0) | (self.item == WASTE)
        self.item = self.item[kept]
        self.tail = self.tail[kept]
        self.head = self.head[kept]
        del self._levels

    def trace(self, roll: int, last_arc: Integers) -> Pattern:
        """The pattern that `longest_paths` found for a roll."""
        arcs = []
        node = self.sink[roll]
        while node != self.source[roll]:
            arcs.append(last_arc.item(node))
            node = self.tail.item(arcs[-1])
        return Pattern(roll, tuple(self.cut(arc) for arc in reversed(arcs) if self.item.item(arc) != WASTE))

    def cut(self, arc: int) -> Cut:
        start = self.position.item(self.tail.item(arc))
        end = self.position.item(self.head.item(arc))
        return Cut(self.item.item(arc), start, end)


def has_at_most_arcs(order: Order, arcs: int) -> bool:
    """Whether an order's network is so small. It is quick to say no."""
    for family in order.families:
        roll = _longest(order, family)
        cuts = list(islice(_plain_cuts(order.items, roll), arcs + 1)) if roll.cuts is None else roll.cuts
        arcs -= roll.length + len(cuts)
        if arcs < 0:
            return False
    return True


def _longest(order: Order, family: int) -> Roll:
    return max((order.rolls[roll] for roll in order.families[family]), key=lambda roll: roll.length)


def _cuts(items: Sequence[Item], roll: Roll) -> Integers:
    if roll.cuts is not None:
        return roll.cuts
    return np.array(list(_plain_cuts(items, roll)), dtype=np.int64).reshape(-1, 3)


def _plain_cuts(items: Sequence[Item], roll: Roll) -> Iterator[Cut]:
    """Any pattern can be cut widest first from the roll's start, so an item starts only where wider ones can end."""
    starts = {0}
    given = range(len(items)) if roll.items is None else roll.items
    for item in sorted(given, key=lambda at: -items[at].width):
        width = items[item].width
        fresh = starts
        for _copy in range(items[item].most):
            fitting = sorted(start for start in fresh if start + width <= roll.length)
            yield from (Cut(item, start, start + width) for start in fitting)
            fresh = {start + width for start in fitting} - starts
            if not fresh:
                break
            starts |= fresh
