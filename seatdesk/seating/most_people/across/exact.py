"""The CP-SAT program for the most people, which settles small problems and those that the diagrams cannot."""

from typing import Any

from ortools.sat.python import cp_model

from seatdesk.budget import Budget
from seatdesk.model.hall.conflicts import SparseMatrix
from seatdesk.model.hall.geometry import Indices
from seatdesk.seating.spots.model import SpotModel
from seatdesk.seating.spots.program import SpotProgram

_PARAMETERS: dict[str, Any] = {"workers": 1, "linearization_level": 2, "cp_model_probing_level": 0, "symmetry_level": 0}


def best_between(
    model: SpotModel, cuts: SparseMatrix, people: int, bound: int, seconds: float, budget: Budget
) -> tuple[Indices | None, int | None]:
    """Look for the best plan among those that seat at least `people`, given that none seats over `bound`.

    Returns one if it is found, and a bound on all plans if one is proved.
    """
    demand = model.demand
    if not len(model.type):
        return None, people - 1
    program = SpotProgram(model, budget)
    program.add_cliques(cuts)
    limits = zip(demand.least.tolist(), demand.most.tolist(), strict=True)
    counts = [program.cp.new_int_var(least, most, "") for least, most in limits]
    for kind, count in enumerate(counts):
        program.cp.add(program.count(kind) == count)
    seated = cp_model.LinearExpr.weighted_sum(counts, demand.size.tolist())
    program.cp.add_linear_constraint(seated, people, min(demand.room, max(people, bound)))
    result = program.maximise(seated, budget.part(seconds), **_PARAMETERS)
    budget.spend(5e-3)
    proved = people - 1 if result.infeasible else result.bound
    return result.plan, proved
