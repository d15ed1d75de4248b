"""The linear relaxation of a most-value order, by Gilmore and Gomory's column generation."""

from collections import Counter
from typing import Any, NamedTuple

import numpy as np
from ortools.linear_solver import pywraplp

from seatdesk.packing.network import Floats, Network
from seatdesk.packing.stock import Order, Pattern
from seatdesk.packing.stopping import Budget

EPSILON = 1e-6
_SHORTFALL_PENALTY = 1_000
"""In units of the most valuable item. It lets the master start with no pattern at all."""


class Relaxation(NamedTuple):
    """A bound that holds even if the search was cut short, and how often the last solution uses each pattern."""

    bound: float
    uses: dict[Pattern, float]
    profit: Floats
    """What a piece of each item earns at the prices that gave the bound."""


class _Prices(NamedTuple):
    items: Floats
    rolls: Floats
    value: float


def relax(order: Order, network: Network, budget: Budget) -> Relaxation:
    master = _Master(order)
    values = np.array([item.value for item in order.items], dtype=float)
    prices = _Prices(np.zeros(len(order.items)), np.zeros(len(order.rolls)), 0.0)
    bound, uses, best_profit = np.inf, {}, values
    while not budget.is_set():
        profit = values * (1 - prices.value) - prices.items
        best, last_arc = network.longest_paths(profit)
        profits = {roll: best.item(sink) for roll, sink in network.sink.items()}
        if (found := _bound(order, prices, profits)) < bound:
            bound, best_profit = found, profit
        better = (network.trace(roll, last_arc) for roll in profits if profits[roll] > prices.rolls[roll] + EPSILON)
        fresh = [pattern for pattern in better if pattern not in master.columns]
        for pattern in fresh:
            master.add(pattern)
        if not fresh or not master.solve(budget):
            break
        prices, uses = master.prices(), master.uses()
        budget.spend(5e-4 + 1e-7 * len(network.item) + 1e-5 * len(master.columns))
    return Relaxation(bound, uses, best_profit)


def _bound(order: Order, prices: _Prices, profits: dict[int, float]) -> float:
    """The Lagrangian bound. It is true for any prices, so the master's rounding errors cannot spoil it."""
    paid = zip(prices.items.tolist(), order.items, strict=True)
    items = sum(price * (item.most if price > 0 else item.least) for price, item in paid)
    rolls = sum(order.rolls[roll].count * profit for roll, profit in profits.items())
    return items + rolls + prices.value * (order.most_value or 0)


class _Master:
    """The linear programme over the patterns found so far."""

    def __init__(self, order: Order) -> None:
        self._order = order
        self._solver = solver = pywraplp.Solver.CreateSolver("GLOP")
        solver.SetSolverSpecificParametersAsString("use_preprocessing: false")  # keeps the basis between solves
        solver.Objective().SetMaximization()
        self.columns: dict[Pattern, Any] = {}
        self._items = [solver.Constraint(item.least or -np.inf, item.most) for item in order.items]
        self._rolls = [solver.Constraint(-np.inf, roll.count) for roll in order.rolls]
        self._value = solver.Constraint(-np.inf, np.inf if order.most_value is None else order.most_value)
        penalty = _SHORTFALL_PENALTY * max((item.value for item in order.items), default=0)
        for item, row in zip(order.items, self._items, strict=True):
            shortfall = solver.NumVar(0, item.least, "")
            row.SetCoefficient(shortfall, 1)
            solver.Objective().SetCoefficient(shortfall, -penalty)

    def add(self, pattern: Pattern) -> None:
        self.columns[pattern] = column = self._solver.NumVar(0, np.inf, "")
        value = sum(self._order.items[cut.item].value for cut in pattern.cuts)
        self._solver.Objective().SetCoefficient(column, value)
        self._value.SetCoefficient(column, value)
        self._rolls[pattern.roll].SetCoefficient(column, 1)
        for item, pieces in Counter(cut.item for cut in pattern.cuts).items():
            self._items[item].SetCoefficient(column, pieces)

    def solve(self, budget: Budget) -> bool:
        """Solve in short spells, each going on from the last, so that the budget can end it."""
        if not budget.repeatable:
            self._solver.SetTimeLimit(500)
        status = self._solver.Solve()
        while status in (pywraplp.Solver.FEASIBLE, pywraplp.Solver.NOT_SOLVED) and not budget.is_set():
            status = self._solver.Solve()
        return status == pywraplp.Solver.OPTIMAL

    def prices(self) -> _Prices:
        items, rolls = (np.array([row.dual_value() for row in rows]) for rows in (self._items, self._rolls))
        return _Prices(items, rolls, 0.0 if self._order.most_value is None else max(self._value.dual_value(), 0.0))

    def uses(self) -> dict[Pattern, float]:
        return {pattern: use for pattern, column in self.columns.items() if (use := column.solution_value()) > EPSILON}
