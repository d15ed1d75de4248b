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
"""Thresholds are raised by this, so that rounding in the LP solver does not make a pattern look profitable."""


class Duals(NamedTuple):
    """What the master would pay for one more piece, roll, unit of each limit's slack, or unit of value."""

    items: Floats
    rolls: Floats
    limits: Floats
    value: float


class ScaledDuals:
    """The duals times `scale`, rounded to whole numbers so small that pricing adds them exactly.

    A pattern improves the master if it earns more than its roll's threshold.
    """

    def __init__(self, node: Node, duals: Duals) -> None:
        order = node.order
        costs = np.array([roll.cost for roll in order.rolls], dtype=float) + duals.rolls
        most_pieces = max((roll.length for roll in order.rolls), default=0) + 1
        largest = max(duals.items.max(initial=0) + duals.limits.sum(), costs.max(initial=0), 1)
        self.scale = Fraction(2) ** (_EXACT_BITS - math.ceil(math.log2(largest * most_pieces)))
        scale = float(self.scale)
        self.profits = Profits(np.floor(duals.items * scale), len(order.rolls))
        thresholds = np.ceil(costs * (1 + _TOLERANCE) * scale + _TOLERANCE * scale)
        self.thresholds: list[float] = thresholds.tolist()
        self.value = int(duals.value * scale)
        self.constant = self.value * (order.most_value or 0)
        """The part of the dual objective that comes from the limit on value and the node's limits."""
        for limit, dual in zip(node.limits, duals.limits.tolist(), strict=True):
            price = limit.sign * int(dual * scale)
            if price:
                limit.measure.pay(self.profits, price)
                self.constant -= price * limit.number


class LagrangianBound:
    """The bound on a node's score that follows from some duals and the most that each roll in stock earns at them.

    The Lagrangian bound holds with the prices in any unit. Farley's takes the one at which no roll makes a profit.
    """

    def __init__(self, node: Node, duals: ScaledDuals, earnings: dict[int, float]) -> None:
        self._node = node
        self.duals = duals
        self._earned = {roll: int(max(most, 0)) for roll, most in earnings.items()}
        units = [1 / duals.scale]
        if node.order.has_costs:
            costs = [roll.cost for roll in node.order.rolls]
            earning = [roll for roll, most in self._earned.items() if most]
            best = min(earning, key=lambda roll: costs[roll] / self._earned[roll], default=None)
            if best is not None and costs[best]:
                units.append(Fraction(costs[best], self._earned[best]))
        self.bound, self._unit = min((self._bound_in(unit), unit) for unit in units)

    def least_earnings(self, wanted: int) -> dict[int, int]:
        """In a cutting that scores `wanted`, no pattern earns less than this on its roll."""
        rolls = self._node.order.rolls
        gap = (self.bound - wanted) / self._unit
        least = {}
        for roll, most in self._earned.items():
            cost = rolls[roll].cost / self._unit
            least[roll] = max(math.ceil(max(Fraction(most), cost) - gap), 0)
        return least

    def _bound_in(self, unit: Fraction) -> Fraction:
        """The bound when a scaled dual of 1 is worth `unit`. Every term is times its denominator, and so is whole."""
        order = self._node.order
        numerator, denominator = unit.as_integer_ratio()
        total = numerator * self.duals.constant
        value_weight = denominator - numerator * self.duals.value
        prices = self.duals.profits.items.astype(np.int64).tolist()
        for item, price in zip(order.items, prices, strict=True):
            margin = item.value * value_weight - numerator * price
            total += margin * (item.most if margin > 0 else item.least)
        for at, most in self._earned.items():
            roll = order.rolls[at]
            total += roll.count * max(numerator * most - denominator * roll.cost, 0)
        return self._node.fixed_score + Fraction(total, denominator)
