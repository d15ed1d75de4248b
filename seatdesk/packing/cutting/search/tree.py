"""Branch, cut and price."""

import heapq
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count, zip_longest

from seatdesk.budget import Budget
from seatdesk.packing.cutting.cuttings import trimmed
from seatdesk.packing.cutting.incumbent import CuttingIncumbent
from seatdesk.packing.cutting.method import Branching, Method
from seatdesk.packing.cutting.relaxation.columns import NodeRelaxer, Relaxation
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.packing.cutting.search.branching import BranchingRule, Failures, Split, rule_sets, whole_cutting
from seatdesk.packing.cutting.search.capacity_cuts import violated_sets
from seatdesk.packing.cutting.search.diving import round_down, whole_part

_CUT_ROUNDS = 5


def branch_and_price(incumbent: CuttingIncumbent, root: Relaxation, method: Method, budget: Budget) -> None:
    """Search until the incumbent is closed or the budget is spent.

    Each set of rules grows a tree of its own, and the trees take turns. Any one of them can give the proof.
    Where demands are large, a branch settles little. One more tree then seeks cuttings with most rolls fixed.
    """
    order = incumbent.order
    node = _with_cuts(incumbent, root.node, budget) if method.cuts and order.is_plain else root.node
    trees = [_Tree(incumbent, node, rules, method, budget) for rules in rule_sets(order, method.branching)]
    all_but_one_of_each = whole_part(root.uses, rounding=-1)
    bulk = trimmed(order, all_but_one_of_each)
    if method.heuristics and bulk.total() > len(order.items):
        rules = rule_sets(order, Branching.MIXED)[0]
        trees.append(_Tree(incumbent, node.fixing(bulk), rules, method, budget))
    for _turn in zip_longest(*(tree.grow() for tree in trees)):
        if incumbent.closed or budget.is_set():
            return


def _with_cuts(incumbent: CuttingIncumbent, node: Node, budget: Budget) -> Node:
    relaxer = NodeRelaxer(budget)
    for _round in range(_CUT_ROUNDS):
        relaxation = relaxer.relax(node, incumbent.wanted)
        if not (relaxation.is_solved and relaxation.reaches(incumbent.wanted)):
            return relaxation.node
        sets = violated_sets(relaxation, budget)
        if not sets:
            return relaxation.node
        node = replace(relaxation.node, cut_sets=(*node.cut_sets, *sets))
    return node


class _Tree:
    """One branch-and-price tree. It tightens the incumbent's bound only if its root has no rolls fixed.

    It follows first branches down to a leaf, and then goes on from the open node with the fewest detours from them.
    """

    def __init__(
        self, incumbent: CuttingIncumbent, root: Node, rules: Sequence[BranchingRule], method: Method, budget: Budget
    ) -> None:
        self._incumbent = incumbent
        self._rules = rules
        self._method = method
        self._budget = budget
        self._relaxer = NodeRelaxer(budget)
        self._failures: Failures = Counter()
        self._can_prove = not root.fixed
        self._arrivals = count()
        self._open = [(0, next(self._arrivals), root)]
        self._unsettled: list[Node] = []
        """Nodes whose relaxation was not finished. Their bounds stand."""

    def grow(self) -> Iterator[None]:
        """Pauses at each branch and each leaf."""
        incumbent = self._incumbent
        while self._open:
            yield from self._plunge()
            if self._can_prove:
                left = (*self._unsettled, *(node for _detours, _arrival, node in self._open))
                bounds = (incumbent.bound if node.bound is None else node.bound for node in left)
                incumbent.tighten(max(bounds, default=incumbent.value))
            yield

    def _plunge(self) -> Iterator[None]:
        detours, _arrival, node = heapq.heappop(self._open)
        split = self._visit(node)
        while split is not None:
            yield
            first, second = split
            split = self._visit(first)
            if split is None:
                split = self._visit(second)  # to leave a branch that fails at once is no detour
            else:
                heapq.heappush(self._open, (detours + 1, next(self._arrivals), second))

    def _visit(self, node: Node) -> Split | None:
        incumbent = self._incumbent
        if incumbent.closed or (node.bound is not None and node.bound < incumbent.wanted):
            return None
        relaxation = self._relaxer.relax(node, incumbent.wanted)
        if relaxation.is_solved and relaxation.reaches(incumbent.wanted):
            split = self._split(relaxation)
            if split:
                incumbent.nodes += 1
                return split
        if relaxation.reaches(incumbent.wanted):
            self._unsettled.append(relaxation.node)
        elif node.branches:
            self._failures[node.branches[-1].measure] += 1
        return None

    def _split(self, relaxation: Relaxation) -> Split | None:
        """The first rule's split that applies. If none does, the solution is whole and goes to the incumbent."""
        incumbent = self._incumbent
        if self._method.heuristics and incumbent.wanted < incumbent.bound:
            round_down(incumbent, relaxation, self._budget)
        for rule in self._rules:
            if split := rule(relaxation, self._failures):
                return split
        incumbent.offer(whole_cutting(relaxation))
        return None
