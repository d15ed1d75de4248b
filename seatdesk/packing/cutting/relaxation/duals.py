"""Dual prices as whole numbers, and the bound that they prove.

The bound holds for any prices that are not negative, and is worked out without rounding. So an error of the LP solver
can weaken it, but cannot make it false.
"""

import math
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from seatdesk.packing.cutting.relaxation.measures import Floats, Profits
from seatdesk.packing.cutting.relaxation.node import Node

_EXACT_BITS = 51
"""Sums of whole numbers below 2**53 are exact in floating point."""
_TOLERANCE = 1e-9


class Duals(NamedTuple):
    """What the master would pay for one more piece, roll, unit of each limit's slack, or unit of value."""

    items: Floats
    rolls: Floats
    limits: Floats
    value: float


class ScaledDuals:
    """The duals times `scale`, rounded. A pattern improves the master if it earns more than its roll's floor."""

    def __init__(self, node: Node, duals: Duals) -> None:
        order = node.order
        costs = np.array([roll.cost for roll in order.rolls], dtype=float) + duals.rolls
        most_pieces = max((roll.length for roll in order.rolls), default=0) + 1
        largest = max(duals.items.max(initial=0) + duals.limits.sum(), costs.max(initial=0), 1)
        self.scale = Fraction(2) ** (_EXACT_BITS - math.ceil(math.log2(largest * most_pieces)))
        scale = float(self.scale)
        self.profits = Profits(np.floor(duals.items * scale), len(order.rolls))
        self.floors: list[float] = np.ceil(costs * (1 + _TOLERANCE) * scale + _TOLERANCE * scale).tolist()
        self.value = int(duals.value * scale)
        self.constant = self.value * (order.most_value or 0)
        for limit, dual in zip(node.limits, duals.limits.tolist(), strict=True):
            if price := limit.sign * int(dual * scale):
                limit.measure.pay(self.profits, price)
                self.constant -= price * limit.number


class LagrangianBound:
    """Prices, with the most that each roll in stock earns at them, and the bound on the node's score that follows.

    The Lagrangian bound holds with the prices in any unit. Farley's takes the one at which no roll makes a profit.
    """

    def __init__(self, node: Node, prices: ScaledDuals, earnings: dict[int, float]) -> None:
        self._node, self.prices = node, prices
        self._earned = {roll: int(max(most, 0)) for roll, most in earnings.items()}
        costs, units = [roll.cost for roll in node.order.rolls], [1 / prices.scale]
        if node.order.has_costs and (earning := [roll for roll, most in self._earned.items() if most]):
            best = min(earning, key=lambda roll: costs[roll] / self._earned[roll])
            units += [Fraction(costs[best], self._earned[best])] if costs[best] else []
        self.bound, self._unit = min((self._bound_in(unit), unit) for unit in units)

    def least_earnings(self, wanted: int) -> dict[int, int]:
        """In a cutting that scores `wanted`, no pattern earns less than this on its roll."""
        rolls, spare = self._node.order.rolls, self.bound - wanted
        return {
            roll: max(math.ceil(max(Fraction(most), rolls[roll].cost / self._unit) - spare / self._unit), 0)
            for roll, most in self._earned.items()
        }

    def _bound_in(self, unit: Fraction) -> Fraction:
        order, top, bottom = self._node.order, unit.numerator, unit.denominator
        total, worth = top * self.prices.constant, bottom - top * self.prices.value
        for item, price in zip(order.items, self.prices.profits.items.astype(np.int64).tolist(), strict=True):
            margin = item.value * worth - top * price
            total += margin * (item.most if margin > 0 else item.least)
        for at, most in self._earned.items():
            total += order.rolls[at].count * max(top * most - bottom * order.rolls[at].cost, 0)
        return self._node.fixed_score + Fraction(total, bottom)
