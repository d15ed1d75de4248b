"""An order as a whole flow through its network, solved by CP-SAT."""

import math
from collections import Counter, defaultdict
from typing import Any, NamedTuple

import numpy as np
from ortools.sat.python import cp_model

from seatdesk.budget import Budget
from seatdesk.packing import cpsat
from seatdesk.packing.cutting.cuttings import assembled
from seatdesk.packing.cutting.relaxation.network import WASTE, FlowNetwork
from seatdesk.packing.cutting.stock import Cut, Cutting, Order

_MOST_ARCS = 150_000
"""CP-SAT gets nowhere on more, and would be slow to stop."""
_WORK_AN_ARC = 2e-5
"""For building the model."""


class ArcFlowResult(NamedTuple):
    """The best cutting found within the range asked for, if any, and a bound on every cutting up to its top."""

    cutting: Cutting | None
    bound: int


def solve_flow(order: Order, network: FlowNetwork, lowest: int, highest: int, budget: Budget) -> ArcFlowResult:
    """Look for the best cutting that scores from `lowest` to `highest`."""
    if budget.is_set() or len(network.item) > _MOST_ARCS:
        return ArcFlowResult(None, highest)
    model, flows, used = _model(order, network, lowest, highest)
    solver, status = cpsat.run(model, budget, linearization_level=2)
    budget.spend(_WORK_AN_ARC * len(flows))
    if status == cp_model.INFEASIBLE:
        return ArcFlowResult(None, lowest - 1)
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return ArcFlowResult(None, highest)
    cuts: dict[int, Counter[Cut]] = defaultdict(Counter)
    for arc in np.flatnonzero(network.item != WASTE).tolist():
        if flow := solver.value(flows[arc]):
            family = network.family.item(network.tail[arc])
            cuts[family][network.cut(arc)] += flow
    rolls_used = {roll: solver.value(count) for roll, count in enumerate(used)}
    cutting = assembled(order, rolls_used, cuts)
    return ArcFlowResult(cutting, math.floor(solver.best_objective_bound + 0.5))


def _model(order: Order, network: FlowNetwork, lowest: int, highest: int) -> tuple[Any, list[Any], list[Any]]:
    """The model, the flow on each arc, and the number used of each roll. Rolls that cost nothing are all used."""
    model = cp_model.CpModel()
    total = cp_model.LinearExpr.sum
    weighted = cp_model.LinearExpr.weighted_sum
    used = [model.new_int_var(0 if roll.cost else roll.count, roll.count, "") for roll in order.rolls]
    passing = np.zeros(network.nodes, dtype=int)
    for roll, source in network.source.items():
        passing[source : network.sink[roll] + 1] += order.rolls[roll].count
    flows = [model.new_int_var(0, most, "") for most in passing[network.head].tolist()]
    leaving = _grouped(flows, network.tail.tolist())
    entering = _grouped(flows, network.head.tolist())
    of_item = _grouped(flows, network.item.tolist())
    for roll, source in network.source.items():
        entering[source].append(used[roll])
        leaving[network.sink[roll]].append(used[roll])
    for node in range(network.nodes):
        model.add(total(leaving[node]) == total(entering[node]))
    pieces = [model.new_int_var(item.least, item.most, "") for item in order.items]
    for item, count in enumerate(pieces):
        model.add(total(of_item[item]) == count)
    value = weighted(pieces, [item.value for item in order.items])
    score = value - weighted(used, [roll.cost for roll in order.rolls])
    model.add(value <= order.highest_score)
    model.add_linear_constraint(score, lowest, highest)
    model.maximize(score)
    return model, flows, used


def _grouped(values: list[Any], keys: list[int]) -> dict[int, list[Any]]:
    groups = defaultdict(list)
    for key, value in zip(keys, values, strict=True):
        groups[key].append(value)
    return groups
