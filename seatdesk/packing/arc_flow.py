"""A most-value order as a whole flow through its network, solved by CP-SAT."""

from collections import Counter, defaultdict
from typing import Any, NamedTuple

import numpy as np
from ortools.sat.python import cp_model

from seatdesk.packing import cpsat
from seatdesk.packing.network import WASTE, Network
from seatdesk.packing.stock import Cutting, Order
from seatdesk.packing.stopping import Budget

_MOST_ARCS = 150_000
"""CP-SAT gets nowhere on more, and would be slow to stop."""


class Outcome(NamedTuple):
    """The best cutting found within the range asked for, if any, and a bound on every cutting up to its top."""

    cutting: Cutting | None
    bound: int


def solve_flow(order: Order, network: Network, lowest: int, highest: int, budget: Budget) -> Outcome:
    """Look for the best cutting worth from `lowest` to `highest`."""
    if len(network.item) > _MOST_ARCS or budget.is_set():
        return Outcome(None, highest)
    model, flows = _model(order, network, lowest, highest)
    solver, status = cpsat.run(
        model, budget, budget.left, seed=budget.seed, repeatable=budget.repeatable, linearization_level=2
    )
    budget.spend(solver.deterministic_time + 2e-5 * len(flows))
    if status == cp_model.INFEASIBLE:
        return Outcome(None, lowest - 1)
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return Outcome(None, highest)
    cutting = _paths(order, network, [solver.value(flow) for flow in flows])
    return Outcome(cutting, round(solver.best_objective_bound))


def _model(order: Order, network: Network, lowest: int, highest: int) -> tuple[Any, list[Any]]:
    model, total = cp_model.CpModel(), cp_model.LinearExpr.sum
    supply, rolls = np.zeros(network.nodes, dtype=int), np.zeros(network.nodes, dtype=int)
    for roll, source in network.source.items():
        supply[[source, network.sink[roll]]] += [order.rolls[roll].count, -order.rolls[roll].count]
        rolls[source : network.sink[roll] + 1] += order.rolls[roll].count
    flows = [model.new_int_var(0, most, "") for most in rolls[network.head].tolist()]
    leaving, entering, cutting = (_grouped(flows, keys.tolist()) for keys in (network.tail, network.head, network.item))
    for node, amount in enumerate(supply.tolist()):
        model.add(total(leaving[node]) - total(entering[node]) == amount)
    pieces = [model.new_int_var(item.least, item.most, "") for item in order.items]
    for item, count in enumerate(pieces):
        model.add(total(cutting[item]) == count)
    value = cp_model.LinearExpr.weighted_sum(pieces, [item.value for item in order.items])
    model.add_linear_constraint(value, lowest, highest if order.most_value is None else min(highest, order.most_value))
    model.maximize(value)
    return model, flows


def _grouped(values: list[Any], keys: list[int]) -> dict[int, list[Any]]:
    groups = defaultdict(list)
    for key, value in zip(keys, values, strict=True):
        groups[key].append(value)
    return groups


def _paths(order: Order, network: Network, flow: list[int]) -> Cutting:
    """Split a flow into patterns, by walking back from each roll's end."""
    used = np.flatnonzero(flow)
    used = used[np.argsort(network.item[used] == WASTE, kind="stable")]
    entering = _grouped(used.tolist(), network.head[used].tolist())
    cutting: Cutting = Counter()
    for roll, sink in network.sink.items():
        left = order.rolls[roll].count
        while left:
            path, node = [], sink
            while node != network.source[roll]:
                path.append(next(arc for arc in entering[node] if flow[arc]))
                node = network.tail.item(path[-1])
            count = min([left, *(flow[arc] for arc in path)])
            for arc in path:
                flow[arc] -= count
            cutting[network.pattern(roll, reversed(path))] += count
            left -= count
    return cutting
