"""The best cutting of an order: the cheap methods first, each only while a gap is left."""

from collections import Counter
from dataclasses import replace

from seatdesk.budget import Budget
from seatdesk.packing.cutting.cuttings import trimmed
from seatdesk.packing.cutting.dual_feasible import least_cost_bound
from seatdesk.packing.cutting.incumbent import Record, Step
from seatdesk.packing.cutting.method import DEFAULT_METHOD, Method, Search
from seatdesk.packing.cutting.relaxation.columns import Relaxation, relax
from seatdesk.packing.cutting.relaxation.network import has_at_most
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.packing.cutting.search.closing import close_by_flow
from seatdesk.packing.cutting.search.diving import dive, round_down
from seatdesk.packing.cutting.search.starts import first_fit_decreasing, fullest_first, largest_patterns
from seatdesk.packing.cutting.search.tree import branch_and_price
from seatdesk.packing.cutting.stock import Cutting, Pattern

_STARTING_SHARE = 0.2
_RELAXING_SHARE = 0.8
_MOST_ARCS_FOR_FLOW = 500


def improve(record: Record, budget: Budget, method: Method = DEFAULT_METHOD) -> None:
    """Improve the record until its bound is met or the budget is spent."""
    columns = _start(record, method, budget)
    if budget.is_set() or (record.closed and not method.linear_bound):
        return
    root = _relax_root(record, columns, method, budget.part(_RELAXING_SHARE * budget.left))
    dived: Cutting = Counter()
    if method.heuristics and not record.closed:
        round_down(record, root, budget)
        dived = dive(record, root, budget)
    if record.closed or budget.is_set():
        return
    if method.search is Search.ARC_FLOW or (method.search is Search.AUTO and not record.order.is_plain):
        close_by_flow(record, root.node, dived, budget)
    elif method.search is Search.AUTO and has_at_most(record.order, _MOST_ARCS_FOR_FLOW):
        close_by_flow(record, root.node, dived, budget.part(budget.left / 2))
    if method.search is not Search.ARC_FLOW and not record.closed and not budget.is_set():
        record.step = Step.BRANCH_AND_PRICE
        branch_and_price(record, root, method, budget)


def _start(record: Record, method: Method, budget: Budget) -> tuple[Pattern, ...]:
    """Bound and cut without a linear programme. Returns the patterns that came up."""
    order, cuttings = record.order, []
    if order.highest_score:
        largest = largest_patterns(order, budget)
        record.tighten(order.score(largest))
        cuttings.append(trimmed(order, largest))
    if order.has_costs and order.is_plain:
        cost = least_cost_bound(order)
        record.tighten(order.lowest_score - 1 if cost is None else order.highest_score - cost)
    if not method.heuristics:
        return ()
    for cutting in cuttings:
        record.offer(cutting)
    for start in (first_fit_decreasing, fullest_first) if order.has_costs else ():
        if not record.closed:
            record.step = Step.FIRST_FIT
            cuttings.append(start(order, budget.part(_STARTING_SHARE * budget.left)))
            record.offer(cuttings[-1])
    return tuple(pattern for cutting in cuttings for pattern in cutting)


def _relax_root(record: Record, columns: tuple[Pattern, ...], method: Method, budget: Budget) -> Relaxation:
    if not record.closed:
        record.step = Step.COLUMN_GENERATION
    node = Node(record.order, columns=columns)
    if method.linear_bound:
        root = relax(node, budget, method.stabilisation, in_full=True)
        record.linear_bound = root.bound if root.is_solved else None
    else:
        root = relax(replace(node, bound=record.bound), budget, method.stabilisation, wanted=record.wanted)
    record.tighten(root.bound)
    return root
