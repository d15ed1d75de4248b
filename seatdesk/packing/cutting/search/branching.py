"""Branching rules. Each splits a node on something that is fractional in its relaxation."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from seatdesk.packing.cutting.cuttings import assembled, trimmed
from seatdesk.packing.cutting.method import Branching
from seatdesk.packing.cutting.relaxation.columns import Relaxation
from seatdesk.packing.cutting.relaxation.master import EPSILON
from seatdesk.packing.cutting.relaxation.measures import ArcFlow, Measure, MeasureLimit, NodeFlow, RollsUsed, steps_of
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.packing.cutting.stock import Cut, Cutting, Item, Order, Pattern

Split = tuple[Node, Node]
"""The more promising part comes first."""
Failures = Counter[Measure]
"""How often a branch on each measure has led straight to a dead end."""
BranchingRule = Callable[[Relaxation, Failures], Split | None]
"""Gives None if all that it looks at is whole."""
_KeyT = TypeVar("_KeyT")

_INTEGRALITY_TOLERANCE = 10 * EPSILON


def rule_sets(order: Order, branching: Branching) -> list[list[BranchingRule]]:
    """For each tree, the rules to try in turn. Arc flow suits every order and ends in a cutting, so it stands in."""
    arcs: list[BranchingRule] = [on_pieces, on_rolls, on_arc_flow]
    if branching is Branching.NODE_FLOW and order.is_plain:
        return [[on_pieces, on_rolls, on_node_flow, on_arc_flow]]
    if branching in (Branching.PATTERNS, Branching.MIXED) and order.is_plain and order.most_value is None:
        patterns: list[BranchingRule] = [on_rolls, on_maximal_patterns]
        return [patterns, arcs] if branching is Branching.MIXED else [patterns]
    return [arcs]


def on_pieces(relaxation: Relaxation, _failures: Failures) -> Split | None:
    """On the number of pieces kept of the widest item for which that is fractional."""
    node = relaxation.node
    pieces = _fractional(dict(enumerate(relaxation.pieces)))
    if not pieces:
        return None
    items = node.order.items
    at = max(pieces, key=lambda each: items[each].width)
    more = items[at]._replace(least=math.ceil(pieces[at]))
    fewer = items[at]._replace(most=math.floor(pieces[at]))
    return _with_item(node, at, more), _with_item(node, at, fewer)


def _with_item(node: Node, at: int, item: Item) -> Node:
    items = node.order.items
    order = replace(node.order, items=(*items[:at], item, *items[at + 1 :]))
    return replace(node, order=order)


def on_rolls(relaxation: Relaxation, _failures: Failures) -> Split | None:
    """On the number of all rolls cut, and then on that of each kind."""
    used = _rolls_used(relaxation)
    all_rolls = frozenset(range(len(relaxation.node.order.rolls)))
    counts = {all_rolls: sum(used.values())}
    counts |= {frozenset([roll]): count for roll, count in used.items()}
    for rolls, count in _fractional(counts).items():
        return _split(relaxation.node, RollsUsed(rolls), count)
    return None


def on_arc_flow(relaxation: Relaxation, failures: Failures) -> Split | None:
    order = relaxation.node.order
    flows = []
    for family, cuts in _arcs(relaxation).items():
        rolls = frozenset(order.families[family])
        for cut, flow in _fractional(cuts).items():
            flows.append((ArcFlow(family, rolls, cut), flow, cut.end - cut.start))
    return _split_on_best_flow(relaxation.node, flows, failures)


def on_node_flow(relaxation: Relaxation, failures: Failures) -> Split | None:
    items = relaxation.node.order.items
    steps = _fractional(node_flows(relaxation))
    flows = [(NodeFlow(first, second), flow, items[second].width) for (first, second), flow in steps.items()]
    return _split_on_best_flow(relaxation.node, flows, failures)


def _split_on_best_flow(node: Node, flows: Sequence[tuple[Measure, float, int]], failures: Failures) -> Split | None:
    """Each flow comes with its piece's width. Wide pieces, far from whole, that have failed before settle most."""
    if not flows:
        return None
    weights = [width * abs(flow - round(flow)) * (1 + failures[measure]) for measure, flow, width in flows]
    measure, flow, _width = flows[weights.index(max(weights))]
    return _split(node, measure, flow)


def on_maximal_patterns(relaxation: Relaxation, _failures: Failures) -> Split | None:
    """Cut one more roll in a pattern that has no room for another piece, or none in it or in any part of it.

    A cutting that uses a part can be made to use the whole at no loss, by moving pieces into that roll.
    """
    node = relaxation.node
    uses = _fractional(relaxation.uses)
    if not uses:
        return None

    def widest_piece_and_fraction(pattern: Pattern) -> tuple[int, float]:
        widest = pattern.cuts[-1]
        return widest.end - widest.start, uses[pattern] % 1

    pattern = _maximal(node.order, max(uses, key=widest_piece_and_fraction))
    return node.fixing(Counter([pattern])), replace(node, barred=(*node.barred, pattern))


def node_flows(relaxation: Relaxation) -> dict[tuple[int, int], float]:
    flows: dict[tuple[int, int], float] = defaultdict(float)
    for pattern, use in relaxation.uses.items():
        for step, count in steps_of(pattern).items():
            flows[step] += count * use
    return flows


def whole_cutting(relaxation: Relaxation) -> Cutting:
    """The cutting at a node that no rule splits. Its patterns may be fractional as long as their flows are whole."""
    order = relaxation.node.order
    used = _rounded(_rolls_used(relaxation))
    flows = {family: _rounded(cuts) for family, cuts in _arcs(relaxation).items()}
    pieces = [round(count) for count in relaxation.pieces]
    return relaxation.node.fixed + trimmed(order, assembled(order, used, flows), pieces)


def _rolls_used(relaxation: Relaxation) -> dict[int, float]:
    used: dict[int, float] = defaultdict(float)
    for pattern, use in relaxation.uses.items():
        used[pattern.roll] += use
    return used


def _arcs(relaxation: Relaxation) -> dict[int, dict[Cut, float]]:
    flows: dict[int, dict[Cut, float]] = defaultdict(lambda: defaultdict(float))
    for pattern, use in relaxation.uses.items():
        for cut in pattern.cuts:
            flows[relaxation.node.order.family[pattern.roll]][cut] += use
    return flows


def _fractional(amounts: Mapping[_KeyT, float]) -> dict[_KeyT, float]:
    return {key: amount for key, amount in amounts.items() if abs(amount - round(amount)) > _INTEGRALITY_TOLERANCE}


def _rounded(amounts: Mapping[_KeyT, float]) -> dict[_KeyT, int]:
    return {key: round(amount) for key, amount in amounts.items()}


def _split(node: Node, measure: Measure, amount: float) -> Split:
    more = MeasureLimit(measure, 1, math.ceil(amount))
    less = MeasureLimit(measure, -1, math.floor(amount))
    return replace(node, branches=(*node.branches, more)), replace(node, branches=(*node.branches, less))


def _maximal(order: Order, pattern: Pattern) -> Pattern:
    items = pattern.items
    roll = order.rolls[pattern.roll]
    room = roll.length - sum(order.items[item].width for item in items)
    for item in order.widest_first:
        width = order.items[item].width
        if width <= room and (roll.items is None or item in roll.items):
            copies = min(order.items[item].most - items.count(item), room // width)
            items += [item] * copies
            room -= copies * width
    return order.laid(pattern.roll, items)
