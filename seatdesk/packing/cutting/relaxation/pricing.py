"""The most profitable patterns on every roll: by knapsack on plain rolls, by longest path on uneven ones."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from seatdesk.packing.cutting.relaxation.knapsack import Knapsack
from seatdesk.packing.cutting.relaxation.measures import Profits
from seatdesk.packing.cutting.relaxation.network import FlowNetwork
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.packing.cutting.stock import Pattern


class PricedRoll(NamedTuple):
    """No pattern on the roll earns more than `most`. `patterns` are some that beat its floor, best first."""

    most: float
    patterns: list[Pattern]


class PatternPricer:
    def __init__(self, node: Node, most_waste: int | None = None) -> None:
        self._node = node
        order = node.order
        plain = [family for family in order.families if order.rolls[family].cuts is None]
        self._knapsacks = {family: Knapsack(order, family, most_waste) for family in plain}
        self._network = None if order.is_plain else FlowNetwork(order, only_uneven=True)
        self.work = sum(knapsack.work for knapsack in self._knapsacks.values())
        """Of one round, as a Budget counts it."""
        self.work += 0 if self._network is None else 1e-7 * len(self._network.item)

    def best(self, profits: Profits, floors: Sequence[float], each: int = 1) -> dict[int, PricedRoll]:
        """For each roll in stock, about `each` patterns that earn more than its floor."""
        order, priced = self._node.order, {}
        for family, knapsack in self._knapsacks.items():
            knapsack.fill(profits)
            for roll in order.families[family]:
                own, is_barred = profits.rolls.item(roll), partial(self._node.is_barred, roll)
                most, found = knapsack.best(order.rolls[roll].length, floors[roll] - own, is_barred, each)
                priced[roll] = PricedRoll(most + own, [order.laid(roll, items) for items in found])
        if self._network is not None:
            best, last_arc = self._network.longest_paths(profits)
            for roll, sink in self._network.sink.items():
                most = best.item(sink) + profits.rolls.item(roll)
                priced[roll] = PricedRoll(most, [self._network.trace(roll, last_arc)] if most > floors[roll] else [])
        return priced
