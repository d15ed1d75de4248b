"""Branch, cut and price."""

import heapq
from dataclasses import replace
from itertools import count

from seatdesk.packing.branching import rules_for, whole_cutting
from seatdesk.packing.capacity_cuts import violated_sets
from seatdesk.packing.columns import Relaxation, relax
from seatdesk.packing.method import Method
from seatdesk.packing.node import Node
from seatdesk.packing.record import Record
from seatdesk.packing.rounding import dive, round_down
from seatdesk.packing.stopping import Budget

_CUT_ROUNDS = 5
_DIVE_EVERY = 10


class Tree:
    """Follows first branches down to a leaf, and then goes on from the open node that strays least from them."""

    def __init__(self, record: Record, method: Method, budget: Budget) -> None:
        self._record, self._method, self._budget = record, method, budget
        self._rules = rules_for(record.order, method.branching)
        self._open: list[tuple[int, int, Node]] = []
        self._unsettled: list[Node] = []
        """Nodes that the LP solver could not finish. Their bounds stand."""
        self._arrivals = count()

    def search(self, root: Node) -> None:
        record = self._record
        self._put_off(root, 0)
        while self._open and not record.closed and not self._budget.is_set():
            detours, _arrival, node = heapq.heappop(self._open)
            self._plunge(node, detours)
            nodes = (*self._unsettled, *(node for _detours, _arrival, node in self._open))
            record.tighten(
                max((record.bound if node.bound is None else node.bound for node in nodes), default=record.score)
            )

    def _put_off(self, node: Node, detours: int) -> None:
        heapq.heappush(self._open, (detours, next(self._arrivals), node))

    def _plunge(self, node: Node, detours: int) -> None:
        sibling = None
        while not self._record.closed:
            split = self._expand(node)
            if split is None:
                if sibling is None:
                    return
                node, sibling = sibling, None  # a branch that fails at once is no detour
                continue
            if sibling is not None:
                self._put_off(sibling, detours + 1)
            node, sibling = split

    def _expand(self, node: Node) -> tuple[Node, Node] | None:
        record = self._record
        if node.bound is not None and node.bound < record.wanted:
            return None
        relaxation = self._relax(node)
        if relaxation.is_solved and relaxation.reaches(record.wanted):
            if self._method.heuristics:
                round_down(record, relaxation, self._budget)
                if record.nodes % _DIVE_EVERY == _DIVE_EVERY - 1:
                    dive(record, relaxation, self._budget, to_the_end=False)
            for rule in self._rules:
                if split := rule(relaxation):
                    record.nodes += 1
                    return split
            record.offer(whole_cutting(relaxation))
        if relaxation.reaches(record.wanted):
            self._unsettled.append(relaxation.node)
        return None

    def _relax(self, node: Node) -> Relaxation:
        wanted = self._record.wanted
        relaxation = relax(node, self._budget, wanted)
        is_root = not self._record.nodes
        for _round in range(_CUT_ROUNDS if self._method.cuts and is_root and node.order.is_plain else 0):
            if not (relaxation.is_solved and relaxation.reaches(wanted)):
                break
            if not (sets := violated_sets(relaxation, self._budget)):
                break
            node = relaxation.node
            relaxation = relax(replace(node, cut_sets=(*node.cut_sets, *sets)), self._budget, wanted)
        return relaxation
