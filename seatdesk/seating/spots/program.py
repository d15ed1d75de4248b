"""The one CP-SAT program over spots. Each use adds its own demand and objective."""

import math
from typing import Any, NamedTuple

import numpy as np
from ortools.sat.python import cp_model
from scipy.sparse import vstack

from seatdesk.budget import Budget
from seatdesk.model.hall.conflicts import SparseMatrix
from seatdesk.model.hall.geometry import Indices
from seatdesk.packing import cpsat
from seatdesk.seating.spots.model import SpotModel
from seatdesk.seating.spots.sparse import batches, lengths_of, members_of
from seatdesk.seating.spots.touches import affordable_cliques, listed_touches

_ROUNDING = 1e-6


class ProgramResult(NamedTuple):
    """The spots of the best plan found, and what no plan's objective beats. Both are None if none was found."""

    plan: Indices | None
    bound: int | None = None
    infeasible: bool = False


class SpotProgram:
    """A CpModel, `cp`, with a variable in `chosen` for each spot. The spots of any of its solutions keep the rules.

    Building it raises Stopped once the budget is set.
    """

    def __init__(self, model: SpotModel, budget: Budget) -> None:
        self.model = model
        self._budget = budget
        self.cp = cp_model.CpModel()
        self.chosen = [self.cp.new_bool_var("") for _spot in model.type]
        self._cliques = affordable_cliques(model.cliques, model.seats)
        self.add_cliques(listed_touches(model.seats, self._cliques, budget))
        self._forbid_other_conflicts()

    def count(self, kind: int) -> Any:
        """The number of parties of a type that are seated."""
        return cp_model.LinearExpr.sum([self.chosen[spot] for spot in np.flatnonzero(self.model.type == kind)])

    def total(self, values: Indices) -> Any:
        """The sum of the values of the spots chosen."""
        return cp_model.LinearExpr.weighted_sum(self.chosen, values.tolist())

    @property
    def people(self) -> Any:
        return self.total(self.model.size)

    def add_cliques(self, touches: SparseMatrix) -> None:
        """`touches` is spots by cliques. At most one spot of each clique is chosen."""
        by_clique = touches.T.tocsr()
        for clique in np.flatnonzero(lengths_of(by_clique) > 1).tolist():
            spots = members_of(by_clique, clique)
            self.cp.proto.constraints.add().at_most_one.literals.extend(spots.tolist())
            self._budget.charge(1e-5 + 2e-7 * len(spots))

    def hint(self, plan: Indices) -> None:
        hinted = set(plan.tolist())
        for spot, variable in enumerate(self.chosen):
            self.cp.add_hint(variable, spot in hinted)

    def maximise(self, objective: Any, budget: Budget, **parameters: Any) -> ProgramResult:
        self.cp.maximize(objective)
        return self._solve(budget, 1, parameters)

    def minimise(self, objective: Any, budget: Budget, **parameters: Any) -> ProgramResult:
        self.cp.minimize(objective)
        return self._solve(budget, -1, parameters)

    def _solve(self, budget: Budget, sense: int, parameters: dict[str, Any]) -> ProgramResult:
        solver, status = cpsat.run(self.cp, budget, **parameters)
        if status not in cpsat.FOUND:
            return ProgramResult(None, infeasible=status == cp_model.INFEASIBLE)
        plan = np.flatnonzero([solver.value(spot) for spot in self.chosen])
        bound = sense * math.floor(sense * solver.best_objective_bound + _ROUNDING)
        return ProgramResult(plan, bound)

    def _forbid_other_conflicts(self) -> None:
        """Where two seats conflict but share no clique, a spot on one asks that the other be its own or empty."""
        model = self.model
        missed = self._conflicts_in_no_clique()
        if not missed.nnz:
            return
        on_seat = model.seats.T.tocsr()
        occupied_index: dict[int, int] = {}
        for seat in np.flatnonzero(lengths_of(missed)).tolist():
            occupied = self.cp.new_bool_var("")
            occupied_index[seat] = occupied.index
            self.cp.add_exactly_one([~occupied, *(self.chosen[spot] for spot in members_of(on_seat, seat))])
            self._budget.charge(1e-4)
        costs = lengths_of(model.seats) * model.conflicts.nnz // len(model.point)
        for batch in batches(costs, 2e6):
            closed = (model.seats[batch] @ missed) > model.seats[batch]
            for line in np.flatnonzero(lengths_of(closed)).tolist():
                rule = self.cp.proto.constraints.add()
                rule.enforcement_literal.append(int(batch.start + line))
                rule.bool_and.literals.extend([~occupied_index[seat] for seat in members_of(closed, line).tolist()])
                self._budget.charge(1e-4)

    def _conflicts_in_no_clique(self) -> SparseMatrix:
        cliques = self._cliques
        by_seat = cliques.T.tocsr()
        together = []
        for batch in batches(by_seat @ lengths_of(cliques), 2e7):
            together.append(by_seat[batch] @ cliques)
            self._budget.charge(1e-8 * together[-1].nnz)
        return self.model.conflicts > vstack(together, format="csr")
