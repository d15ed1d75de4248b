"""Closing a gap with the arc-flow model: first on the end of a dive, then on the whole order."""

from collections import Counter
from dataclasses import replace

from seatdesk.budget import Budget
from seatdesk.packing.cutting.incumbent import CuttingIncumbent, Phase
from seatdesk.packing.cutting.relaxation.columns import Relaxation, relax
from seatdesk.packing.cutting.relaxation.network import FlowNetwork, has_at_most_arcs
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.packing.cutting.stock import Cutting, Order

_SECONDS_A_TAIL = 1.5
_FIRST_TAIL_PATTERNS = 4
"""A tail is the last patterns of a dive, which are freed and cut anew."""
_MOST_PLAIN_ARCS = 1_000_000
"""To list more would take long, and could not be stopped."""


def close_by_flow(incumbent: CuttingIncumbent, root: Node, dived: Cutting, budget: Budget) -> None:
    """Look for a better cutting, or the proof that there is none.

    Uneven rolls make the model large, so it starts on the last few that the dive cut, and then on ever more.
    """
    patterns = list(dived.items())
    size = _FIRST_TAIL_PATTERNS
    while not root.order.is_plain and size < len(patterns) and not incumbent.closed and not budget.is_set():
        share = budget.part(min(_SECONDS_A_TAIL, budget.left / 3))
        kept = Counter(dict(patterns[:-size]))
        relaxation = relax(root.fixing(kept), share, in_full=True)
        freed = {pattern.roll for pattern, _count in patterns[-size:]}
        used = {pattern.roll for pattern in relaxation.uses}
        rest = _with_only(relaxation.node.order, freed | used)
        _search(incumbent, relaxation, rest, share)
        size *= 2
    if incumbent.closed or budget.is_set():
        return
    if root.order.is_plain and not has_at_most_arcs(root.order, _MOST_PLAIN_ARCS):
        return
    relaxation = relax(root, budget, in_full=True)
    incumbent.tighten(relaxation.bound)
    incumbent.tighten(_search(incumbent, relaxation, root.order, budget))


def _with_only(order: Order, rolls: set[int]) -> Order:
    stock = (roll if at in rolls else roll._replace(count=0) for at, roll in enumerate(order.rolls))
    return replace(order, rolls=tuple(stock))


def _search(incumbent: CuttingIncumbent, relaxation: Relaxation, rest: Order, budget: Budget) -> int:
    """Look for a better cutting: the node's fixed rolls and a cutting of `rest`. Returns a bound on those."""
    node = relaxation.node
    lagrangian = relaxation.lagrangian
    if lagrangian is None or not relaxation.reaches(incumbent.wanted) or budget.is_set():
        return incumbent.bound
    from seatdesk.packing.cutting.search.arc_flow import solve_flow  # CP-SAT is slow to load, and often not needed

    incumbent.phase = Phase.ARC_FLOW
    network = FlowNetwork(rest)
    network.drop_arcs(lagrangian.duals.profits, lagrangian.least_earnings(incumbent.wanted))
    lowest = incumbent.wanted - node.fixed_score
    highest = incumbent.bound - node.fixed_score
    result = solve_flow(rest, network, lowest, highest, budget)
    if result.cutting is not None:
        incumbent.offer(node.fixed + result.cutting)
    return node.fixed_score + result.bound
