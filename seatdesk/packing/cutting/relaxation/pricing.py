"""The most profitable patterns on every roll: by knapsack on plain rolls, by longest path on uneven ones."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from seatdesk.packing.cutting.relaxation.knapsack import Knapsack
from seatdesk.packing.cutting.relaxation.measures import Profits
from seatdesk.packing.cutting.relaxation.network import FlowNetwork
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.packing.cutting.stock import Pattern

_WORK_AN_ARC = 1e-7


class PricedRoll(NamedTuple):
    """What pricing found on one roll.

    No pattern on it earns more than `most`. `patterns` are some that beat its threshold, best first.
    """

    most: float
    patterns: list[Pattern]


class PatternPricer:
    """The pricing problem of one node, built once and solved for each round's profits."""

    def __init__(self, node: Node, most_waste: int | None = None) -> None:
        self._node = node
        order = node.order
        plain = [family for family in order.families if order.rolls[family].cuts is None]
        self._knapsacks = {family: Knapsack(order, family, most_waste) for family in plain}
        self._network = None if order.is_plain else FlowNetwork(order, only_uneven=True)
        self.work = sum(knapsack.work for knapsack in self._knapsacks.values())
        """Of one round, as a Budget counts it."""
        if self._network is not None:
            self.work += _WORK_AN_ARC * len(self._network.item)

    def best(self, profits: Profits, thresholds: Sequence[float], number: int = 1) -> dict[int, PricedRoll]:
        """For each roll in stock, about `number` patterns that earn more than its threshold."""
        order = self._node.order
        priced = {}
        for family, knapsack in self._knapsacks.items():
            knapsack.fill(profits)
            for roll in order.families[family]:
                roll_profit = profits.rolls.item(roll)
                is_barred = partial(self._node.is_barred, roll)
                threshold = thresholds[roll] - roll_profit
                most, found = knapsack.best(order.rolls[roll].length, threshold, is_barred, number)
                priced[roll] = PricedRoll(most + roll_profit, [order.laid(roll, items) for items in found])
        if self._network is not None:
            best, last_arc = self._network.longest_paths(profits)
            for roll, sink in self._network.sink.items():
                most = best.item(sink) + profits.rolls.item(roll)
                patterns = [self._network.trace(roll, last_arc)] if most > thresholds[roll] else []
                priced[roll] = PricedRoll(most, patterns)
        return priced
