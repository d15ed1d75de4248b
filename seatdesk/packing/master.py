"""The restricted master: the linear programme over the patterns found so far.

Patterns cover the items: they may give more pieces than are kept. So no price is negative.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from ortools.linear_solver import linear_solver_pb2, pywraplp

from seatdesk.packing.measures import Floats
from seatdesk.packing.node import Node
from seatdesk.packing.prices import Duals
from seatdesk.packing.stock import Pattern
from seatdesk.packing.stopping import Budget

EPSILON = 1e-6
_FIRST_PENALTY = 10
_LAST_PENALTY = 10**7
"""For each unit that a row falls short, in units of the largest value or cost. Any master is then feasible."""
_SPELL_MILLISECONDS = 500
_GLOP = "use_preprocessing: false use_scaling: false"
"""Preprocessing would lose the basis between solves."""


class Solution(NamedTuple):
    """`score` counts the node's fixed rolls. It can be reached with patterns alone only if `is_true`."""

    score: float
    duals: Duals
    values: Floats
    reduced_costs: Floats
    falls_short: bool
    is_true: bool


class Master:
    def __init__(self, node: Node) -> None:
        self._node = node
        order = node.order
        self._solver = solver = pywraplp.Solver.CreateSolver("GLOP")
        solver.SetSolverSpecificParametersAsString(_GLOP)
        self._objective = solver.Objective()
        self._objective.SetMaximization()
        self.columns: dict[Pattern, int] = {}
        """Each pattern's position in a solution's arrays."""
        self._unit = max([1, *(item.value for item in order.items), *(roll.cost for roll in order.rolls)])
        self._penalty = _FIRST_PENALTY
        self._size = 0
        self._shortfalls: list[int] = []
        self._aids: list[int] = []
        self._kept: dict[int, int] = {}
        self._value = solver.Constraint(-np.inf, np.inf if order.most_value is None else order.most_value)
        self._rolls = [solver.Constraint(-np.inf, roll.count) for roll in order.rolls]
        self._limits = [self._row(limit.sign * limit.number, limit.sign > 0) for limit in node.limits]
        self._items = {at: self._item_row(at) for at, item in enumerate(order.items) if item.most}

    def _row(self, least: int, may_fall_short: bool) -> Any:
        row = self._solver.Constraint(least, np.inf)
        if may_fall_short:
            self._shortfalls.append(self._column(-self._penalty * self._unit, [(row, 1)]))
        return row

    def _item_row(self, at: int) -> Any:
        item = self._node.order.items[at]
        if not item.value:
            return self._row(item.least, item.least > 0)
        row = self._row(0, item.least > 0)
        self._kept[at] = self._column(item.value, [(row, -1), (self._value, item.value)], item.least, item.most)
        return row

    def _column(self, score: float, entries: list[tuple[Any, int]], least: float = 0, most: float = np.inf) -> int:
        column = self._solver.NumVar(least, most, "")
        self._objective.SetCoefficient(column, score)
        for row, coefficient in entries:
            row.SetCoefficient(column, coefficient)
        self._size += 1
        return self._size - 1

    def add(self, pattern: Pattern) -> bool:
        """Whether the pattern is new."""
        if pattern in self.columns:
            return False
        items = pattern.items
        entries = [
            (self._rolls[pattern.roll], 1),
            *((self._items[item], items.count(item)) for item in dict.fromkeys(items)),
        ]
        for limit, row in zip(self._node.limits, self._limits, strict=True):
            if amount := limit.measure.of(pattern):
                entries.append((row, limit.sign * amount))
        self.columns[pattern] = self._column(-self._node.order.rolls[pattern.roll].cost, entries)
        return True

    def add_aid(self, pieces: Mapping[int, int], cost: float) -> int:
        """Add a column that is no pattern, but gives or takes pieces to steady the duals. Returns its position."""
        self._aids.append(self._column(-cost, [(self._items[item], count) for item, count in pieces.items()]))
        return self._aids[-1]

    def set_cost(self, column: int, cost: float) -> None:
        self._objective.SetCoefficient(self._solver.variable(column), -cost)

    def close(self, column: int) -> None:
        self._solver.variable(column).SetUb(0)

    def raise_penalty(self) -> bool:
        """Whether falling short could still be made dearer."""
        self._penalty *= 100
        for column in self._shortfalls:
            self.set_cost(column, self._penalty * self._unit)
        return self._penalty <= _LAST_PENALTY

    def solve(self, budget: Budget) -> Solution | None:
        """Solve in short spells, each going on from the last, so that the budget can end it."""
        if not budget.repeatable:
            self._solver.SetTimeLimit(_SPELL_MILLISECONDS)
        status = self._solver.Solve()
        while status in (pywraplp.Solver.FEASIBLE, pywraplp.Solver.NOT_SOLVED) and not budget.is_set():
            status = self._solver.Solve()
        budget.spend(5e-4 + 2e-6 * len(self.columns) + 3e-7 * self._solver.iterations() * len(self._items))
        return self._solution() if status == pywraplp.Solver.OPTIMAL else None

    def _solution(self) -> Solution:
        response = linear_solver_pb2.MPSolutionResponse()
        self._solver.FillSolutionResponseProto(response)
        values, duals = np.array(response.variable_value[:]), np.array(response.dual_value[:])
        value, rolls, limits, live = np.split(duals, np.cumsum([1, len(self._rolls), len(self._limits)]))
        items = np.zeros(len(self._node.order.items))
        items[list(self._items)] = -live
        falls_short = bool(values[self._shortfalls].sum() > 1e-9)
        return Solution(
            self._node.fixed_score + response.objective_value,
            Duals(items.clip(0), rolls.clip(0), (-limits).clip(0), max(value.item(), 0.0)),
            values,
            np.array(response.reduced_cost[:]),
            falls_short,
            not falls_short and bool(values[self._aids].sum() <= 1e-9),
        )

    def uses(self, solution: Solution) -> dict[Pattern, float]:
        values = solution.values.tolist()
        solved = ((pattern, at) for pattern, at in self.columns.items() if at < len(values))
        return {pattern: values[at] for pattern, at in solved if values[at] > EPSILON}

    def pieces(self, solution: Solution) -> list[float]:
        """How many pieces of each item are kept."""
        items = enumerate(self._node.order.items)
        return [solution.values.item(self._kept[at]) if at in self._kept else item.least for at, item in items]

    def best_columns(self, solution: Solution, most: int) -> tuple[Pattern, ...]:
        """The patterns in use, and then those nearest to being used."""
        merit = (solution.values + solution.reduced_costs).tolist()
        ranked = sorted(self.columns.items(), key=lambda column: -merit[column[1]] if column[1] < len(merit) else 0)
        return tuple(pattern for pattern, _at in ranked[:most])
