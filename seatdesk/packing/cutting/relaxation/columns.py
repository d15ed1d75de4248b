"""The linear relaxation of a node, by Gilmore and Gomory's column generation."""

from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from seatdesk.budget import Budget
from seatdesk.packing.cutting.method import Stabilisation
from seatdesk.packing.cutting.relaxation.duals import LagrangianBound, ScaledDuals
from seatdesk.packing.cutting.relaxation.master import Master, MasterSolution
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.packing.cutting.relaxation.pricing import PatternPricer
from seatdesk.packing.cutting.relaxation.stabilising import Stabiliser, stabilisers_for
from seatdesk.packing.cutting.stock import Pattern

_PATTERNS_A_ROUND = 30
_COLUMNS_KEPT_AN_ITEM = 4
_MOST_MASTER_GROWTH = 2
"""A master is built afresh once it has more than this many times the columns that a node keeps."""
_WORK_A_ROUND = 5e-4
"""Besides that of the master and of pricing."""
_SCORE_TOLERANCE = 1e-8


class Relaxation(NamedTuple):
    """A node's linear relaxation, as far as it was solved.

    `bound` holds even if the work was cut short. `node` has it too, rounded, and the patterns worth keeping.
    """

    node: Node
    bound: Fraction
    uses: dict[Pattern, float]
    """How many rolls are cut in each pattern."""
    pieces: list[float]
    """How many pieces of each item are kept."""
    is_solved: bool
    """Whether `uses` is a solution that more patterns could not improve by a whole step of the score."""
    lagrangian: LagrangianBound | None
    """The duals that gave the lowest bound."""

    def reaches(self, score: int) -> bool:
        return self.bound >= score


def relax(
    node: Node,
    budget: Budget,
    stabilisation: Stabilisation = Stabilisation.NONE,
    *,
    wanted: int | None = None,
    in_full: bool = False,
) -> Relaxation:
    """The node's relaxation, on a new master.

    With a `wanted` score, the bound holds only for cuttings that reach it, and the work ends once there is none.
    It also ends once the bound cannot fall by another whole step, unless the relaxation is asked for `in_full`.
    """
    master = Master(node)
    stabilisers = stabilisers_for(node.order, master, stabilisation)
    return _ColumnGeneration(node, master, wanted, stabilisers, in_full).run(budget)


class NodeRelaxer:
    """Relaxes one node after another, on the same master for as long as it suits them."""

    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self._master: Master | None = None

    def relax(self, node: Node, wanted: int | None) -> Relaxation:
        if self._master is not None and self._master.suits(node, _MOST_MASTER_GROWTH * _columns_kept(node)):
            self._master.move_to(node)
        else:
            self._master = Master(node)
        return _ColumnGeneration(node, self._master, wanted, [], in_full=False).run(self._budget)


def _columns_kept(node: Node) -> int:
    return _COLUMNS_KEPT_AN_ITEM * len(node.order.widest_first) + 2 * len(node.order.rolls) + len(node.limits)


class _ColumnGeneration:
    """The rounds of master and pricing on one node. The bound only falls, and holds after every round."""

    def __init__(
        self, node: Node, master: Master, wanted: int | None, stabilisers: list[Stabiliser], in_full: bool
    ) -> None:
        order = node.order
        self._node = node
        self._master = master
        self._stabilisers = stabilisers
        self._in_full = in_full
        self._wanted = node.fixed_score + order.lowest_score if wanted is None else wanted
        self._most_pieces = [item.most for item in order.items]
        self._most_waste = node.most_waste(wanted)
        self._pricer = PatternPricer(node, self._most_waste)
        self._bound = Fraction(node.fixed_score + order.highest_score if node.bound is None else node.bound)
        required_value = order.value_of([item.least for item in order.items])
        if required_value > order.highest_score:
            self._bound = Fraction(self._wanted - 1)
        self._solution: MasterSolution | None = None
        self._lagrangian: LagrangianBound | None = None
        self._is_solved = False
        self._admit_columns()

    def _admit_columns(self) -> None:
        """Close the master's patterns that the node does not allow, and add what it allows of its own."""
        columns = self._master.columns
        closed = {at for pattern, at in columns.items() if self._allowed_part(pattern) is not pattern}
        self._master.close_only(closed)
        for pattern in self._node.columns:
            at = columns.get(pattern)
            if at is None or at in closed:
                self._add_allowed_part(pattern)

    def run(self, budget: Budget) -> Relaxation:
        while not budget.is_set() and self._improve(budget):
            pass
        return self._result()

    def _improve(self, budget: Budget) -> bool:
        """Solve the master and price once. Returns whether there is more to do."""
        if self._bound < self._wanted:
            return False
        solution = self._master.solve(budget)
        if solution is None:
            return False
        self._solution = solution
        if self._is_good_enough(solution):
            return self._finish(solution)
        duals = ScaledDuals(self._node, solution.duals)
        roll_types = max(len(self._node.order.rolls), 1)
        patterns_a_roll = max(_PATTERNS_A_ROUND // roll_types, 1)
        priced = self._pricer.best(duals.profits, duals.thresholds, patterns_a_roll)
        earnings = {roll: best.most for roll, best in priced.items()}
        lagrangian = LagrangianBound(self._node, duals, earnings)
        if self._lagrangian is None or lagrangian.bound < self._lagrangian.bound:
            self._lagrangian = lagrangian
            self._bound = min(self._bound, lagrangian.bound)
        budget.spend(_WORK_A_ROUND + self._pricer.work)
        if self._is_good_enough(solution):
            return self._finish(solution)
        added = sum(self._master.add(pattern) for best in priced.values() for pattern in best.patterns)
        return added > 0 or self._finish(solution)

    def _rounded_bound(self) -> int:
        step = self._node.order.score_step
        return self._bound // step * step

    def _is_good_enough(self, solution: MasterSolution) -> bool:
        if self._in_full or solution.falls_short:
            return False
        return solution.score >= self._rounded_bound() - _SCORE_TOLERANCE

    def _finish(self, solution: MasterSolution) -> bool:
        """End a run of pricing. Returns whether to go on, with a looser stabiliser or a dearer shortfall."""
        if solution.uses_only_patterns:
            self._is_solved = True
            return False
        for stabiliser in self._stabilisers:
            patterns = stabiliser.loosen(solution)
            if patterns is not None:
                for pattern in patterns:
                    self._add_allowed_part(pattern)
                return True
        return self._master.raise_penalty()

    def _add_allowed_part(self, pattern: Pattern) -> None:
        allowed = self._allowed_part(pattern)
        if allowed is not None:
            self._master.add(allowed)

    def _allowed_part(self, pattern: Pattern) -> Pattern | None:
        """The pattern without the pieces that are no longer wanted, if the node allows that."""
        order = self._node.order
        most = self._most_pieces
        roll = order.rolls[pattern.roll]
        if not roll.count:
            return None
        if roll.cuts is not None:
            cuts = tuple(cut for cut in pattern.cuts if most[cut.item])
            if len(cuts) == len(pattern.cuts):
                return pattern
            return Pattern(pattern.roll, cuts) if cuts else None
        kept: list[int] = []
        waste = roll.length
        for item, start, end in pattern.cuts:
            if kept.count(item) < most[item]:
                kept.append(item)
                waste -= end - start
        if not kept or (self._most_waste is not None and waste > self._most_waste):
            return None
        if self._node.is_barred(pattern.roll, kept):
            return None
        return pattern if len(kept) == len(pattern.cuts) else order.laid(pattern.roll, kept)

    def _result(self) -> Relaxation:
        node = replace(self._node, bound=self._rounded_bound())
        solution = self._solution
        if solution is None:
            return Relaxation(node, self._bound, uses={}, pieces=[], is_solved=False, lagrangian=None)
        node = replace(node, columns=self._master.best_columns(solution, _columns_kept(node)))
        return Relaxation(
            node,
            self._bound,
            self._master.uses(solution),
            self._master.pieces(solution),
            self._is_solved,
            self._lagrangian,
        )
