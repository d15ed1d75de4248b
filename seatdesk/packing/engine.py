"""The best cutting of an order: the cheap methods first, each only while a gap is left."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from seatdesk.packing.columns import Relaxation, relax
from seatdesk.packing.cuttings import trimmed
from seatdesk.packing.dual_feasible import least_cost_bound
from seatdesk.packing.method import DEFAULT_METHOD, Method, Search
from seatdesk.packing.network import Network, has_at_most
from seatdesk.packing.node import Node
from seatdesk.packing.record import Record, Step
from seatdesk.packing.rounding import dive, round_down
from seatdesk.packing.starts import first_fit_decreasing, fullest_first, largest_patterns
from seatdesk.packing.stock import Cutting, Order, Pattern
from seatdesk.packing.stopping import Budget
from seatdesk.packing.tree import branch_and_price

_STARTING_SHARE = 0.2
_RELAXING_SHARE = 0.8
_REST_SECONDS = 1.5
_FIRST_REST = 4
_MOST_ARCS_FOR_FLOW = 1_000
_MOST_ARCS_TO_BUILD = 1_000_000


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
    if method.search is Search.ARC_FLOW or (method.search is Search.AUTO and _suits_flow(record.order)):
        _close_by_flow(record, root.node, dived, budget)
    if method.search is not Search.ARC_FLOW and not record.closed and not budget.is_set():
        record.step = Step.BRANCH_AND_PRICE
        branch_and_price(record, root.node, method, budget)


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


def _suits_flow(order: Order) -> bool:
    return not order.is_plain or has_at_most(order, _MOST_ARCS_FOR_FLOW)


def _close_by_flow(record: Record, root: Node, dived: Cutting, budget: Budget) -> None:
    for kept in _loosened(record.order, dived):
        if not record.closed and not budget.is_set():
            share = budget.part(min(_REST_SECONDS, budget.left / 3)) if kept else budget
            _finish_by_flow(record, root.fixing(kept), share)


def _finish_by_flow(record: Record, node: Node, budget: Budget) -> None:
    """Look for a better cutting with the node's fixed rolls. With none fixed, not finding one is a proof."""
    relaxation = relax(node, budget, in_full=True)
    if not node.fixed:
        record.tighten(relaxation.bound)
    valuation = relaxation.valuation
    if valuation is None or not relaxation.reaches(record.wanted) or budget.is_set():
        return
    if node.order.is_plain and not has_at_most(node.order, _MOST_ARCS_TO_BUILD):
        return
    from seatdesk.packing.arc_flow import solve_flow  # CP-SAT is slow to load, and often not needed

    record.step = Step.ARC_FLOW
    network = Network(node.order)
    network.drop_arcs(valuation.prices.profits, valuation.least_earnings(record.wanted))
    outcome = solve_flow(node.order, network, record.wanted - node.fixed_score, record.bound - node.fixed_score, budget)
    if outcome.cutting is not None:
        record.offer(node.fixed + outcome.cutting)
    if not node.fixed:
        record.tighten(outcome.bound)


def _loosened(order: Order, dived: Cutting) -> Iterator[Cutting]:
    """Ever less of a dive, down to nothing. Uneven rolls make the flow model large, so it starts on a few of them."""
    patterns, size = list(dived.items()), _FIRST_REST
    while not order.is_plain and size < len(patterns):
        yield Counter(dict(patterns[:-size]))
        size *= 2
    yield Counter()
