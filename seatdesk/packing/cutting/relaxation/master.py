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
"""A pattern that is used no more than this counts as unused."""
_FEASIBILITY_TOLERANCE = 1e-9
_FIRST_PENALTY = 10
"""For each unit that a row falls short, in units of the largest value or cost. Any master is then feasible."""
_LAST_PENALTY = 10**7
_MOST_IDLE_ROWS = 30
"""The rows of other nodes' limits that a master may carry along."""
_LEAST_LIVE_SHARE = 0.75
"""The share of a master's items that a node must still want."""
_SLICE_MILLISECONDS = 500
_GLOP_PARAMETERS = "use_preprocessing: false use_scaling: false change_status_to_imprecise: false"
"""Preprocessing would lose the basis between solves. Imprecise duals still give a true bound."""
_RETRY_PARAMETERS = "use_preprocessing: true use_scaling: true change_status_to_imprecise: false"
_DUAL_SIMPLEX = " use_dual_simplex: true"
_WORK_A_SOLVE = 5e-4
_WORK_A_COLUMN = 2e-6
_WORK_A_PIVOT_AND_ITEM = 3e-7


class MasterSolution(NamedTuple):
    """An optimum of the master. `score` counts the node's fixed rolls."""

    score: float
    duals: Duals
    values: Floats
    reduced_costs: Floats
    falls_short: bool
    """Whether a row is met only by paying the penalty."""
    uses_only_patterns: bool
    """Whether `score` is reached with no shortfall and no stabilising column."""


class Master:
    """The linear programme of one node at a time, in GLOP.

    It is always feasible, since a row may fall short at a penalty. Columns are never removed, so their positions last.
    It can move from one node to another that has no more items, and then goes on from its last basis.
    """

    def __init__(self, node: Node) -> None:
        self._node = node
        order = node.order
        solver = pywraplp.Solver.CreateSolver("GLOP")
        self._solver = solver
        self._objective = solver.Objective()
        self._objective.SetMaximization()
        self.columns: dict[Pattern, int] = {}
        """Each pattern's position in a solution's arrays."""
        self._variables: list[Any] = []
        self._closed: set[int] = set()
        self._penalty_unit = max([1, *(item.value for item in order.items), *(roll.cost for roll in order.rolls)])
        self._penalty = _FIRST_PENALTY
        self._shortfalls = [self._column(-self._penalty * self._penalty_unit, [])]
        """The first serves all limits: GLOP loses its basis if it gets a row and a column at once."""
        self._stabilising_columns: list[int] = []
        self._value_row = solver.Constraint()
        self._roll_rows = [solver.Constraint() for _roll in order.rolls]
        self._item_rows = {at: self._elastic_row() for at, item in enumerate(order.items) if item.most}
        self._kept_columns: dict[int, int] = {}
        """For each item that has a value, the column of how many pieces are kept."""
        for at, row in self._item_rows.items():
            value = order.items[at].value
            if value:
                self._kept_columns[at] = self._column(value, [(row, -1), (self._value_row, value)])
        self._limit_rows: dict[tuple[Measure, int], Any] = {}
        self.move_to(node)
        self._has_moved = False

    def suits(self, node: Node, most_columns: int) -> bool:
        """Whether moving to the node is possible, and likely to be quicker than a new master."""
        items = [at for at, item in enumerate(node.order.items) if item.most]
        has_few_columns = len(self.columns) <= most_columns
        has_few_idle_rows = len(self._limit_rows) <= len(node.limits) + _MOST_IDLE_ROWS
        is_mostly_live = len(items) >= _LEAST_LIVE_SHARE * len(self._item_rows)
        return has_few_columns and has_few_idle_rows and is_mostly_live and self._item_rows.keys() >= set(items)

    def move_to(self, node: Node) -> None:
        self._node = node
        self._has_moved = True
        order = node.order
        self._value_row.SetUb(np.inf if order.most_value is None else order.most_value)
        for row, roll in zip(self._roll_rows, order.rolls, strict=True):
            row.SetUb(roll.count)
        for at, row in self._item_rows.items():
            row.SetLb(0 if at in self._kept_columns else order.items[at].least)
        for at, column in self._kept_columns.items():
            self._variables[column].SetBounds(order.items[at].least, order.items[at].most)
        never_binding = -sum(item.most for item in order.items) - sum(roll.count for roll in order.rolls)
        for row in self._limit_rows.values():
            row.SetLb(never_binding)  # GLOP rejects a basis in which a row has become free
        for measure, sign, number in node.limits:
            self._limit_row(measure, sign).SetLb(sign * number)
        if self._penalty != _FIRST_PENALTY:
            self._set_penalty(_FIRST_PENALTY)

    def _limit_row(self, measure: Measure, sign: int) -> Any:
        if (measure, sign) not in self._limit_rows:
            row = self._solver.Constraint()
            self._limit_rows[measure, sign] = row
            row.SetCoefficient(self._variables[self._shortfalls[0]], 1)
            for pattern, column in self.columns.items():
                if amount := measure.of(pattern):
                    row.SetCoefficient(self._variables[column], sign * amount)
        return self._limit_rows[measure, sign]

    def _elastic_row(self) -> Any:
        row = self._solver.Constraint()
        self._shortfalls.append(self._column(-self._penalty * self._penalty_unit, [(row, 1)]))
        return row

    def _column(self, score: float, entries: list[tuple[Any, int]]) -> int:
        variable = self._solver.NumVar(0, np.inf, "")
        self._variables.append(variable)
        self._objective.SetCoefficient(variable, score)
        for row, coefficient in entries:
            row.SetCoefficient(variable, coefficient)
        return len(self._variables) - 1

    def add(self, pattern: Pattern) -> bool:
        """Add a pattern's column, and say whether it is new."""
        if pattern in self.columns:
            return False
        items = pattern.items
        entries = [(self._item_rows[item], items.count(item)) for item in dict.fromkeys(items)]
        entries.append((self._roll_rows[pattern.roll], 1))
        for (measure, sign), row in self._limit_rows.items():
            if amount := measure.of(pattern):
                entries.append((row, sign * amount))
        self.columns[pattern] = self._column(-self._node.order.rolls[pattern.roll].cost, entries)
        return True

    def close_only(self, columns: set[int]) -> None:
        """Hold these patterns at nothing, and free all others."""
        for column in columns ^ self._closed:
            self._variables[column].SetUb(0 if column in columns else np.inf)
        self._closed = columns

    def add_stabilising_column(self, pieces: Mapping[int, int], cost: float) -> int:
        """Add a column that is no pattern, but gives or takes pieces to steady the duals. Returns its position."""
        entries = [(self._item_rows[item], count) for item, count in pieces.items()]
        column = self._column(-cost, entries)
        self._stabilising_columns.append(column)
        return column

    def set_cost(self, column: int, cost: float) -> None:
        self._objective.SetCoefficient(self._variables[column], -cost)

    def close(self, column: int) -> None:
        self._variables[column].SetUb(0)

    def raise_penalty(self) -> bool:
        """Make falling short dearer, and say whether the penalty is still within its limit."""
        self._set_penalty(100 * self._penalty)
        return self._penalty <= _LAST_PENALTY

    def _set_penalty(self, penalty: int) -> None:
        self._penalty = penalty
        for column in self._shortfalls:
            self.set_cost(column, penalty * self._penalty_unit)

    def solve(self, budget: Budget) -> MasterSolution | None:
        """Solve in slices of time, each going on from the last, so that the budget can end it."""
        parameters = _GLOP_PARAMETERS + (_DUAL_SIMPLEX if self._has_moved else "")
        self._solver.SetSolverSpecificParametersAsString(parameters)
        self._has_moved = False
        if not budget.repeatable:
            self._solver.SetTimeLimit(_SLICE_MILLISECONDS)
        status = self._solver.Solve()
        while status in (pywraplp.Solver.FEASIBLE, pywraplp.Solver.NOT_SOLVED) and not budget.is_set():
            status = self._solver.Solve()
        if status == pywraplp.Solver.ABNORMAL:
            self._solver.SetSolverSpecificParametersAsString(_RETRY_PARAMETERS)
            status = self._solver.Solve()
        pivot_work = _WORK_A_PIVOT_AND_ITEM * self._solver.iterations() * len(self._item_rows)
        budget.spend(_WORK_A_SOLVE + _WORK_A_COLUMN * len(self.columns) + pivot_work)
        return self._solution() if status == pywraplp.Solver.OPTIMAL else None

    def _solution(self) -> MasterSolution:
        response = linear_solver_pb2.MPSolutionResponse()
        self._solver.FillSolutionResponseProto(response)
        values = np.array(response.variable_value[:])
        duals = np.array(response.dual_value[:])
        block_ends = np.cumsum([1, len(self._roll_rows), len(self._item_rows)])
        value, rolls, live_items, _all_limits = np.split(duals, block_ends)
        limit_rows = [self._limit_rows[measure, sign].index() for measure, sign, _number in self._node.limits]
        limits = duals[limit_rows]
        items = np.zeros(len(self._node.order.items))
        items[list(self._item_rows)] = -live_items
        falls_short = bool(values[self._shortfalls].sum() > _FEASIBILITY_TOLERANCE)
        is_stabilised = bool(values[self._stabilising_columns].sum() > _FEASIBILITY_TOLERANCE)
        return MasterSolution(
            self._node.fixed_score + response.objective_value,
            Duals(items.clip(0), rolls.clip(0), (-limits).clip(0), max(value.item(), 0.0)),
            values,
            np.array(response.reduced_cost[:]),
            falls_short,
            uses_only_patterns=not falls_short and not is_stabilised,
        )

    def uses(self, solution: MasterSolution) -> dict[Pattern, float]:
        values = solution.values.tolist()
        solved = ((pattern, at) for pattern, at in self.columns.items() if at < len(values))
        return {pattern: values[at] for pattern, at in solved if values[at] > EPSILON}

    def pieces(self, solution: MasterSolution) -> list[float]:
        """How many pieces of each item are kept."""
        items = enumerate(self._node.order.items)
        kept = self._kept_columns
        return [solution.values.item(kept[at]) if at in kept else item.least for at, item in items]

    def best_columns(self, solution: MasterSolution, most: int) -> tuple[Pattern, ...]:
        """The patterns in use, and then those nearest to being used."""
        merit = (solution.values + solution.reduced_costs).tolist()
        columns = ((pattern, at) for pattern, at in self.columns.items() if at not in self._closed)
        ranked = sorted(columns, key=lambda column: -merit[column[1]] if column[1] < len(merit) else 0)
        return tuple(pattern for pattern, _at in ranked[:most])
