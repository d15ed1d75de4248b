"""The best cutting of an order: the cheap methods first, each only while a gap is left."""

from collections import Counter
from dataclasses import replace

from seatdesk.budget import Budget
from seatdesk.packing.cutting.cuttings import trimmed
from seatdesk.packing.cutting.dual_feasible import least_cost_bound
from seatdesk.packing.cutting.incumbent import CuttingIncumbent, Phase
from seatdesk.packing.cutting.method import DEFAULT_METHOD, ExactSearch, Method
from seatdesk.packing.cutting.relaxation.columns import Relaxation, relax
from seatdesk.packing.cutting.relaxation.network import has_at_most_arcs
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.packing.cutting.search.closing import close_by_flow
from seatdesk.packing.cutting.search.diving import dive, round_down
from seatdesk.packing.cutting.search.starts import first_fit_decreasing, fullest_first, largest_patterns
from seatdesk.packing.cutting.search.tree import branch_and_price
from seatdesk.packing.cutting.stock import Cutting, Pattern

_STARTING_SHARE = 0.2
_RELAXING_SHARE = 0.8
"""Of the budget that is left: for each start, and for the root's relaxation."""
_MOST_ARCS_FOR_FLOW = 500
"""On plain rolls with a larger network, the automatic search goes straight to branching."""


def improve(incumbent: CuttingIncumbent, budget: Budget, method: Method = DEFAULT_METHOD) -> None:
    """Improve the incumbent until its bound is met or the budget is spent."""
    columns = _start(incumbent, method, budget)
    if budget.is_set() or (incumbent.closed and not method.linear_bound):
        return
    root = _relax_root(incumbent, columns, method, budget.part(_RELAXING_SHARE * budget.left))
    dived: Cutting = Counter()
    if method.heuristics and not incumbent.closed:
        round_down(incumbent, root, budget)
        dived = dive(incumbent, root, budget)
    if incumbent.closed or budget.is_set():
        return
    if method.search is ExactSearch.ARC_FLOW or (method.search is ExactSearch.AUTO and not incumbent.order.is_plain):
        close_by_flow(incumbent, root.node, dived, budget)
    elif method.search is ExactSearch.AUTO and has_at_most_arcs(incumbent.order, _MOST_ARCS_FOR_FLOW):
        close_by_flow(incumbent, root.node, dived, budget.part(budget.left / 2))
    if method.search is not ExactSearch.ARC_FLOW and not incumbent.closed and not budget.is_set():
        incumbent.phase = Phase.BRANCH_AND_PRICE
        branch_and_price(incumbent, root, method, budget)


def _start(incumbent: CuttingIncumbent, method: Method, budget: Budget) -> tuple[Pattern, ...]:
    """Bound and cut without a linear programme. Returns the patterns that came up."""
    order = incumbent.order
    cuttings = []
    if order.highest_score:
        largest = largest_patterns(order, budget)
        incumbent.tighten(order.score(largest))
        cuttings.append(trimmed(order, largest))
    if order.has_costs and order.is_plain:
        cost = least_cost_bound(order)
        incumbent.tighten(order.lowest_score - 1 if cost is None else order.highest_score - cost)
    if not method.heuristics:
        return ()
    for cutting in cuttings:
        incumbent.offer(cutting)
    starts = (first_fit_decreasing, fullest_first) if order.has_costs else ()
    for start in starts:
        if not incumbent.closed:
            incumbent.phase = Phase.FIRST_FIT
            cutting = start(order, budget.part(_STARTING_SHARE * budget.left))
            cuttings.append(cutting)
            incumbent.offer(cutting)
    return tuple(pattern for cutting in cuttings for pattern in cutting)


def _relax_root(
    incumbent: CuttingIncumbent, columns: tuple[Pattern, ...], method: Method, budget: Budget
) -> Relaxation:
    if not incumbent.closed:
        incumbent.phase = Phase.COLUMN_GENERATION
    node = Node(incumbent.order, columns=columns)
    if method.linear_bound:
        root = relax(node, budget, method.stabilisation, in_full=True)
        incumbent.linear_bound = root.bound if root.is_solved else None
    else:
        root = relax(replace(node, bound=incumbent.bound), budget, method.stabilisation, wanted=incumbent.wanted)
    incumbent.tighten(root.bound)
    return root
