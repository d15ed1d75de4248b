"""The linear relaxation of a node, by Gilmore and Gomory's column generation."""

from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from seatdesk.budget import Budget
from seatdesk.packing.cutting.method import Stabilisation
from seatdesk.packing.cutting.relaxation.duals import LagrangianBound, ScaledDuals
from seatdesk.packing.cutting.relaxation.master import Master, MasterSolution
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.packing.cutting.relaxation.pricing import PatternPricer
from seatdesk.packing.cutting.relaxation.stabilising import Stabiliser, aids_for
from seatdesk.packing.cutting.stock import Pattern

_PATTERNS_A_ROUND = 30
_COLUMNS_KEPT_AN_ITEM = 4
_GROWTH = 2


class Relaxation(NamedTuple):
    """`bound` holds even if the work was cut short. `node` has it too, rounded, and the patterns worth keeping."""

    node: Node
    bound: Fraction
    uses: dict[Pattern, float]
    pieces: list[float]
    is_solved: bool
    """Whether `uses` is a solution that more patterns could not improve by a whole step of the score."""
    valuation: LagrangianBound | None
    """The best prices found."""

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
    """With a `wanted` score, the bound holds only for cuttings that reach it, and the work ends once there is none.

    It also ends once the bound cannot fall by another whole step, unless the relaxation is asked for `in_full`.
    """
    master = Master(node)
    return _ColumnGeneration(node, master, wanted, aids_for(node.order, master, stabilisation), in_full).run(budget)


class NodeRelaxer:
    """Relaxes one node after another, on the same master for as long as it suits them."""

    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self._master: Master | None = None

    def relax(self, node: Node, wanted: int | None) -> Relaxation:
        if self._master is not None and self._master.suits(node, _GROWTH * _columns_kept(node)):
            self._master.move_to(node)
        else:
            self._master = Master(node)
        return _ColumnGeneration(node, self._master, wanted, [], in_full=False).run(self._budget)


def _columns_kept(node: Node) -> int:
    return _COLUMNS_KEPT_AN_ITEM * len(node.order.widest_first) + 2 * len(node.order.rolls) + len(node.limits)


class _ColumnGeneration:
    def __init__(self, node: Node, master: Master, wanted: int | None, aids: list[Stabiliser], in_full: bool) -> None:
        self._node, self._master, self._aids, self._in_full = node, master, aids, in_full
        self._wanted = node.fixed_score + node.order.lowest_score if wanted is None else wanted
        self._most = [item.most for item in node.order.items]
        self._most_waste = node.most_waste(wanted)
        self._pricing = PatternPricer(node, self._most_waste)
        self._bound = Fraction(node.fixed_score + node.order.highest_score if node.bound is None else node.bound)
        if node.order.value_of([item.least for item in node.order.items]) > node.order.highest_score:
            self._bound = Fraction(self._wanted - 1)
        self._solution: MasterSolution | None = None
        self._valuation: LagrangianBound | None = None
        self._is_solved = False
        self._admit_columns()

    def _admit_columns(self) -> None:
        """Close the master's patterns that the node does not allow, and add what it allows of its own."""
        columns = self._master.columns
        closed = {at for pattern, at in columns.items() if self._allowed_part(pattern) is not pattern}
        self._master.close_only(closed)
        self._offer(pattern for pattern in self._node.columns if (at := columns.get(pattern)) is None or at in closed)

    def run(self, budget: Budget) -> Relaxation:
        while not budget.is_set() and self._improve(budget):
            pass
        return self._result()

    def _improve(self, budget: Budget) -> bool:
        """Solve the master and price once. Returns whether there is more to do."""
        if self._bound < self._wanted or (solution := self._master.solve(budget)) is None:
            return False
        self._solution = solution
        if self._is_good_enough(solution):
            return self._finish(solution)
        prices = ScaledDuals(self._node, solution.duals)
        each = max(_PATTERNS_A_ROUND // max(len(self._node.order.rolls), 1), 1)
        priced = self._pricing.best(prices.profits, prices.floors, each)
        valuation = LagrangianBound(self._node, prices, {roll: best.most for roll, best in priced.items()})
        if self._valuation is None or valuation.bound < self._valuation.bound:
            self._valuation, self._bound = valuation, min(self._bound, valuation.bound)
        budget.spend(5e-4 + self._pricing.work)
        if self._is_good_enough(solution):
            return self._finish(solution)
        added = sum(self._master.add(pattern) for best in priced.values() for pattern in best.patterns)
        return added > 0 or self._finish(solution)

    def _rounded_bound(self) -> int:
        step = self._node.order.score_step
        return self._bound // step * step

    def _is_good_enough(self, solution: MasterSolution) -> bool:
        return not self._in_full and not solution.falls_short and solution.score >= self._rounded_bound() - 1e-8

    def _finish(self, solution: MasterSolution) -> bool:
        """Pricing has done its part. Returns whether the master must go on without what it still leans on."""
        if solution.is_true:
            self._is_solved = True
            return False
        for aid in self._aids:
            if (patterns := aid.loosen(solution)) is not None:
                self._offer(patterns)
                return True
        return self._master.raise_penalty()

    def _offer(self, patterns: Iterable[Pattern]) -> None:
        for pattern in patterns:
            if (allowed := self._allowed_part(pattern)) is not None:
                self._master.add(allowed)

    def _allowed_part(self, pattern: Pattern) -> Pattern | None:
        """The pattern without the pieces that are no longer wanted, if the node allows that."""
        order, most = self._node.order, self._most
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
        node, solution = replace(self._node, bound=self._rounded_bound()), self._solution
        if solution is None:
            return Relaxation(node, self._bound, {}, [], False, None)
        node = replace(node, columns=self._master.best_columns(solution, _columns_kept(node)))
        return Relaxation(
            node,
            self._bound,
            self._master.uses(solution),
            self._master.pieces(solution),
            self._is_solved,
            self._valuation,
        )
