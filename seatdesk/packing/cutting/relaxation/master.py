"""The restricted master: the linear programme over the patterns found so far.

Patterns cover the items: they may give more pieces than are kept. So no price is negative.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from ortools.linear_solver import linear_solver_pb2, pywraplp

from seatdesk.budget import Budget
from seatdesk.packing.cutting.relaxation.duals import Duals
from seatdesk.packing.cutting.relaxation.measures import Floats, Measure
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.packing.cutting.stock import Pattern

EPSILON = 1e-6
_FIRST_PENALTY = 10
"""For each unit that a row falls short, in units of the largest value or cost. Any master is then feasible."""
_LAST_PENALTY = 10**7
_MOST_IDLE_ROWS = 30
_LEAST_LIVE_SHARE = 0.75
_SPELL_MILLISECONDS = 500
_GLOP = "use_preprocessing: false use_scaling: false change_status_to_imprecise: false"
"""Preprocessing would lose the basis between solves. Imprecise duals still give a true bound."""
_CAREFUL = "use_preprocessing: true use_scaling: true change_status_to_imprecise: false"
_AFTER_MOVE = " use_dual_simplex: true"


class MasterSolution(NamedTuple):
    """`score` counts the node's fixed rolls. It can be reached with patterns alone only if `is_true`."""

    score: float
    duals: Duals
    values: Floats
    reduced_costs: Floats
    falls_short: bool
    is_true: bool


class Master:
    """It can move from one node to another that has no more items, and then goes on from its last basis."""

    def __init__(self, node: Node) -> None:
        self._node = node
        order = node.order
        self._solver = solver = pywraplp.Solver.CreateSolver("GLOP")
        self._objective = solver.Objective()
        self._objective.SetMaximization()
        self.columns: dict[Pattern, int] = {}
        """Each pattern's position in a solution's arrays."""
        self._variables: list[Any] = []
        self._closed: set[int] = set()
        self._unit = max([1, *(item.value for item in order.items), *(roll.cost for roll in order.rolls)])
        self._penalty = _FIRST_PENALTY
        self._shortfalls = [self._column(-self._penalty * self._unit, [])]
        """The first serves all limits: GLOP loses its basis if it gets a row and a column at once."""
        self._aids: list[int] = []
        self._value = solver.Constraint()
        self._rolls = [solver.Constraint() for _roll in order.rolls]
        self._items = {at: self._elastic_row() for at, item in enumerate(order.items) if item.most}
        self._kept = {
            at: self._column(value, [(row, -1), (self._value, value)])
            for at, row in self._items.items()
            if (value := order.items[at].value)
        }
        self._limits: dict[tuple[Measure, int], Any] = {}
        self.move_to(node)
        self._has_moved = False

    def suits(self, node: Node, most_columns: int) -> bool:
        """Whether moving to the node is possible, and likely to be quicker than a new master."""
        items = [at for at, item in enumerate(node.order.items) if item.most]
        is_lean = len(self.columns) <= most_columns and len(self._limits) <= len(node.limits) + _MOST_IDLE_ROWS
        return is_lean and len(items) >= _LEAST_LIVE_SHARE * len(self._items) and self._items.keys() >= set(items)

    def move_to(self, node: Node) -> None:
        self._node, self._has_moved, order = node, True, node.order
        self._value.SetUb(np.inf if order.most_value is None else order.most_value)
        for row, roll in zip(self._rolls, order.rolls, strict=True):
            row.SetUb(roll.count)
        for at, row in self._items.items():
            row.SetLb(0 if at in self._kept else order.items[at].least)
        for at, column in self._kept.items():
            self._variables[column].SetBounds(order.items[at].least, order.items[at].most)
        idle = -sum(item.most for item in order.items) - sum(roll.count for roll in order.rolls)
        for row in self._limits.values():
            row.SetLb(idle)  # GLOP rejects a basis in which a row has become free
        for measure, sign, number in node.limits:
            self._limit_row(measure, sign).SetLb(sign * number)
        if self._penalty != _FIRST_PENALTY:
            self._set_penalty(_FIRST_PENALTY)

    def _limit_row(self, measure: Measure, sign: int) -> Any:
        if (measure, sign) not in self._limits:
            self._limits[measure, sign] = row = self._solver.Constraint()
            row.SetCoefficient(self._variables[self._shortfalls[0]], 1)
            for pattern, column in self.columns.items():
                if amount := measure.of(pattern):
                    row.SetCoefficient(self._variables[column], sign * amount)
        return self._limits[measure, sign]

    def _elastic_row(self) -> Any:
        row = self._solver.Constraint()
        self._shortfalls.append(self._column(-self._penalty * self._unit, [(row, 1)]))
        return row

    def _column(self, score: float, entries: list[tuple[Any, int]]) -> int:
        self._variables.append(variable := self._solver.NumVar(0, np.inf, ""))
        self._objective.SetCoefficient(variable, score)
        for row, coefficient in entries:
            row.SetCoefficient(variable, coefficient)
        return len(self._variables) - 1

    def add(self, pattern: Pattern) -> bool:
        """Whether the pattern is new."""
        if pattern in self.columns:
            return False
        items = pattern.items
        entries = [(self._items[item], items.count(item)) for item in dict.fromkeys(items)]
        entries.append((self._rolls[pattern.roll], 1))
        for (measure, sign), row in self._limits.items():
            if amount := measure.of(pattern):
                entries.append((row, sign * amount))
        self.columns[pattern] = self._column(-self._node.order.rolls[pattern.roll].cost, entries)
        return True

    def close_only(self, columns: set[int]) -> None:
        """Hold these patterns at nothing, and free all others."""
        for column in columns ^ self._closed:
            self._variables[column].SetUb(0 if column in columns else np.inf)
        self._closed = columns

    def add_aid(self, pieces: Mapping[int, int], cost: float) -> int:
        """Add a column that is no pattern, but gives or takes pieces to steady the duals. Returns its position."""
        self._aids.append(self._column(-cost, [(self._items[item], count) for item, count in pieces.items()]))
        return self._aids[-1]

    def set_cost(self, column: int, cost: float) -> None:
        self._objective.SetCoefficient(self._variables[column], -cost)

    def close(self, column: int) -> None:
        self._variables[column].SetUb(0)

    def raise_penalty(self) -> bool:
        """Whether falling short could still be made dearer."""
        self._set_penalty(100 * self._penalty)
        return self._penalty <= _LAST_PENALTY

    def _set_penalty(self, penalty: int) -> None:
        self._penalty = penalty
        for column in self._shortfalls:
            self.set_cost(column, penalty * self._unit)

    def solve(self, budget: Budget) -> MasterSolution | None:
        """Solve in short spells, each going on from the last, so that the budget can end it."""
        self._solver.SetSolverSpecificParametersAsString(_GLOP + (_AFTER_MOVE if self._has_moved else ""))
        self._has_moved = False
        if not budget.repeatable:
            self._solver.SetTimeLimit(_SPELL_MILLISECONDS)
        status = self._solver.Solve()
        while status in (pywraplp.Solver.FEASIBLE, pywraplp.Solver.NOT_SOLVED) and not budget.is_set():
            status = self._solver.Solve()
        if status == pywraplp.Solver.ABNORMAL:
            self._solver.SetSolverSpecificParametersAsString(_CAREFUL)
            status = self._solver.Solve()
        budget.spend(5e-4 + 2e-6 * len(self.columns) + 3e-7 * self._solver.iterations() * len(self._items))
        return self._solution() if status == pywraplp.Solver.OPTIMAL else None

    def _solution(self) -> MasterSolution:
        response = linear_solver_pb2.MPSolutionResponse()
        self._solver.FillSolutionResponseProto(response)
        values, duals = np.array(response.variable_value[:]), np.array(response.dual_value[:])
        value, rolls, live, _limits = np.split(duals, np.cumsum([1, len(self._rolls), len(self._items)]))
        limits = duals[[self._limits[measure, sign].index() for measure, sign, _number in self._node.limits]]
        items = np.zeros(len(self._node.order.items))
        items[list(self._items)] = -live
        falls_short = bool(values[self._shortfalls].sum() > 1e-9)
        return MasterSolution(
            self._node.fixed_score + response.objective_value,
            Duals(items.clip(0), rolls.clip(0), (-limits).clip(0), max(value.item(), 0.0)),
            values,
            np.array(response.reduced_cost[:]),
            falls_short,
            not falls_short and bool(values[self._aids].sum() <= 1e-9),
        )

    def uses(self, solution: MasterSolution) -> dict[Pattern, float]:
        values = solution.values.tolist()
        solved = ((pattern, at) for pattern, at in self.columns.items() if at < len(values))
        return {pattern: values[at] for pattern, at in solved if values[at] > EPSILON}

    def pieces(self, solution: MasterSolution) -> list[float]:
        """How many pieces of each item are kept."""
        items = enumerate(self._node.order.items)
        return [solution.values.item(self._kept[at]) if at in self._kept else item.least for at, item in items]

    def best_columns(self, solution: MasterSolution, most: int) -> tuple[Pattern, ...]:
        """The patterns in use, and then those nearest to being used."""
        merit = (solution.values + solution.reduced_costs).tolist()
        columns = ((pattern, at) for pattern, at in self.columns.items() if at not in self._closed)
        ranked = sorted(columns, key=lambda column: -merit[column[1]] if column[1] < len(merit) else 0)
        return tuple(pattern for pattern, _at in ranked[:most])
