"""Rounded capacity cuts: patterns must enter a set of items at least as often as the set needs rolls."""

from collections.abc import Iterator

import numpy as np

from seatdesk.budget import Budget
from seatdesk.packing.cutting.relaxation.columns import Relaxation
from seatdesk.packing.cutting.relaxation.measures import START, Floats, SetEntries
from seatdesk.packing.cutting.relaxation.node import rolls_needed
from seatdesk.packing.cutting.search.branching import node_flows
from seatdesk.packing.cutting.stock import Order

_LEAST_VIOLATION = 0.01
_CUTS_A_ROUND = 3
_MOST_ITEMS_FOR_EXACT = 40
_EXACT_SECONDS = 0.5
_FLOW_SCALE = 10_000
"""CP-SAT needs whole numbers."""
_WORK_AN_ITEM_ADDED = 6e-6


def violated_sets(relaxation: Relaxation, budget: Budget) -> list[SetEntries]:
    """The most violated cuts that the heuristic finds or, failing that and for few items, the exact model."""
    order = relaxation.node.order
    flows = flow_matrix(relaxation)
    sets = _most_violated(order, flows, set(grown_sets(order, flows, budget)))
    if not sets and len(order.widest_first) <= _MOST_ITEMS_FOR_EXACT:
        sets = _most_violated(order, flows, {exact_set(order, flows, budget.part(_EXACT_SECONDS))})
    return [SetEntries(items) for items in sets]


def flow_matrix(relaxation: Relaxation) -> Floats:
    """From each item, and from START in the last row, to each other item."""
    size = len(relaxation.node.order.items)
    flows = np.zeros((size + 1, size))
    for step, flow in node_flows(relaxation).items():
        flows[step] = flow
    np.fill_diagonal(flows, 0)
    return flows


def violation(order: Order, flows: Floats, items: frozenset[int]) -> float:
    inside = list(items)
    return rolls_needed(order, items) - flows[:, inside].sum() + flows[np.ix_(inside, inside)].sum()


def _most_violated(order: Order, flows: Floats, sets: set[frozenset[int]]) -> list[frozenset[int]]:
    ranked = sorted((-violation(order, flows, items), sorted(items)) for items in sets if items)
    most_violated = ranked[:_CUTS_A_ROUND]
    return [frozenset(items) for slack, items in most_violated if -slack > _LEAST_VIOLATION]


def _sizes(order: Order) -> tuple[list[int], int]:
    """The length that each item needs, and that of the longest roll."""
    sizes = [item.width * item.least for item in order.items]
    longest = max(roll.length for roll in order.rolls if roll.count)
    return sizes, longest


def grown_sets(order: Order, flows: Floats, budget: Budget) -> Iterator[frozenset[int]]:
    """From each item, keep adding the one that brings least flow for its length. Gives the best set on each way."""
    sizes, longest = _sizes(order)
    shares = np.array(sizes) / longest
    between = flows[:START] + flows[:START].T
    for seed in order.widest_first:
        if budget.is_set():
            return
        added_flow = flows.sum(axis=0)
        chosen = [seed]
        entering = 0.0
        length = 0
        best = (0.0, 0)
        for _size in order.widest_first:
            newest = chosen[-1]
            entering += added_flow[newest]
            length += sizes[newest]
            rolls = -(-length // longest)
            slack = round(entering - rolls, 6)
            best = min(best, (slack, len(chosen)))
            added_flow -= between[newest]
            added_flow[newest] = np.inf
            chosen.append(int((added_flow - shares).argmin()))
        budget.spend(_WORK_AN_ITEM_ADDED * len(chosen))
        _slack, best_size = best
        yield frozenset(chosen[:best_size])


def exact_set(order: Order, flows: Floats, budget: Budget) -> frozenset[int]:
    """The separation model of Belov, Letchford and Uchoa, with the number of rolls as one more variable."""
    from ortools.sat.python import cp_model  # slow to load, and often not needed

    from seatdesk.packing import cpsat

    sizes, longest = _sizes(order)
    model = cp_model.CpModel()
    inside = [model.new_bool_var("") for _item in order.items]
    rolls = model.new_int_var(0, sum(sizes) // longest + 1, "")
    model.add(cp_model.LinearExpr.weighted_sum(inside, sizes) >= (rolls - 1) * longest + 1)
    entering = []
    for first, second in np.argwhere(flows).tolist():
        enters = model.new_bool_var("")
        first_is_inside = inside[first] if first < len(inside) else 0  # the last row is START
        model.add(enters >= inside[second] - first_is_inside)
        entering.append(round(_FLOW_SCALE * flows[first, second]) * enters)
    model.maximize(_FLOW_SCALE * rolls - sum(entering))
    solver, status = cpsat.run(model, budget, workers=1)
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return frozenset()
    return frozenset(item for item, chosen in enumerate(inside) if solver.value(chosen))
