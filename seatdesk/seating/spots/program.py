"""The model in CP-SAT, which settles small problems and those that the diagrams cannot."""

from typing import Any

import numpy as np
from ortools.sat.python import cp_model
from scipy.sparse import vstack

from seatdesk.model.hall.conflicts import SparseMatrix
from seatdesk.model.hall.geometry import Indices
from seatdesk.packing import cpsat
from seatdesk.seating.spots.effort import Effort
from seatdesk.seating.spots.model import Model
from seatdesk.seating.spots.sparse import batches, lengths_of, members_of

_FOUND = cp_model.OPTIMAL, cp_model.FEASIBLE
_PARAMETERS: dict[str, Any] = {"linearization_level": 2, "cp_model_probing_level": 0, "symmetry_level": 0}


def packing_of(model: Model, effort: Effort) -> tuple[Any, list[Any]]:
    """A CpModel with a variable a spot, in which the spots chosen keep the rules. The demand is left to the caller."""
    packing = cp_model.CpModel()
    chosen = [packing.new_bool_var("") for _spot in model.type]
    _one_a_clique(packing, model.touches, effort)
    _forbid_the_rest(model, packing, chosen, effort)
    return packing, chosen


def _one_a_clique(packing: Any, touches: SparseMatrix, effort: Effort) -> None:
    by_clique = touches.T.tocsr()
    for clique in np.flatnonzero(lengths_of(by_clique) > 1).tolist():
        spots = members_of(by_clique, clique)
        packing.proto.constraints.add().at_most_one.literals.extend(spots.tolist())
        effort.spend(1e-5 + 2e-7 * len(spots))


def _forbid_the_rest(model: Model, packing: Any, chosen: list[Any], effort: Effort) -> None:
    """Where two seats conflict but share no clique, a spot on one asks that the other be its own or empty."""
    by_seat, on_seat = model.cliques.T.tocsr(), model.seats.T.tocsr()
    taken: dict[int, int] = {}
    costs = lengths_of(model.seats) * model.conflicts.nnz // len(model.point)
    together = []
    for batch in batches(by_seat @ lengths_of(model.cliques), 2e7):
        together.append(by_seat[batch] @ model.cliques)
        effort.spend(1e-8 * together[-1].nnz)
    missed = model.conflicts > vstack(together, format="csr")
    if not missed.nnz:
        return
    for seat in np.flatnonzero(lengths_of(missed)).tolist():
        taken[seat] = (occupied := packing.new_bool_var("")).index
        packing.add_exactly_one([~occupied, *(chosen[spot] for spot in members_of(on_seat, seat))])
        effort.spend(1e-4)
    for batch in batches(costs, 2e6):
        closed = (model.seats[batch] @ missed) > model.seats[batch]
        for line in np.flatnonzero(lengths_of(closed)).tolist():
            rule = packing.proto.constraints.add()
            rule.enforcement_literal.append(int(batch.start + line))
            rule.bool_and.literals.extend([~taken[seat] for seat in members_of(closed, line).tolist()])
            effort.spend(1e-4)


def reach(
    model: Model, cuts: SparseMatrix, people: int, seconds: float, effort: Effort
) -> tuple[Indices | None, int | None]:
    """Look for the best plan among those that seat at least `people`.

    Returns one if it is found, and a bound on all plans if one is proved.
    """
    demand = model.demand
    if not len(model.type):
        return None, people - 1
    packing, chosen = packing_of(model, effort)
    _one_a_clique(packing, cuts, effort)
    counts = [
        packing.new_int_var(least, most, "")
        for least, most in zip(demand.least.tolist(), demand.most.tolist(), strict=True)
    ]
    for kind, count in enumerate(counts):
        packing.add(cp_model.LinearExpr.sum([chosen[spot] for spot in np.flatnonzero(model.type == kind)]) == count)
    seated = cp_model.LinearExpr.weighted_sum(counts, demand.size.tolist())
    packing.add_linear_constraint(seated, people, min(demand.room, max(people, effort.search.bound)))
    packing.maximize(seated)
    budget = effort.search.budget
    solver, status = cpsat.run(
        packing,
        effort,
        min(seconds, budget.left),
        seed=budget.seed,
        workers=1,
        repeatable=budget.repeatable,
        **_PARAMETERS,
    )
    effort.count(solver.deterministic_time + 5e-3)
    if status in _FOUND:
        return np.flatnonzero([solver.value(spot) for spot in chosen]), int(solver.best_objective_bound + 1e-6)
    return None, people - 1 if status == cp_model.INFEASIBLE else None
