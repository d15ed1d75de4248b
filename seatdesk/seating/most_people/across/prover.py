"""The search for a tighter bound: the LP, cuts, decision diagrams and CP-SAT. The last two find plans as well."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.most_people.across.diagram import MARGIN, DiagramBuilder
from seatdesk.seating.most_people.across.exact import best_between
from seatdesk.seating.most_people.across.lp_bound import LPBound
from seatdesk.seating.most_people.across.paths import PathSearch, better_prices
from seatdesk.seating.most_people.across.row_coordinates import sweep_order
from seatdesk.seating.spots.model import SpotEncoding
from seatdesk.seating.spots.sparse import lengths_of

_ITERATIONS = 150
_ROUNDING = 1e-6
_WIDE_GAP = 1.03
_LEAST_GAIN = 0.25
_SMALL_PART, _LARGEST_PART = 300, 2_500
_FIRST_WIDTH, _WIDEST, _GROWTH = 600, 100_000, 6
_MOST_STATES, _MOST_ARCS = 10_000_000, 3_000_000
_MOST_SPOTS, _MOST_TOUCHES = 8_000, 1_500_000


class Prover:
    def __init__(self, encoding: SpotEncoding, incumbent: PeopleIncumbent, budget: Budget) -> None:
        self._encoding, self._model = encoding, encoding.model
        self._budget, self._incumbent = budget, incumbent
        self._rng = np.random.default_rng(abs(self._budget.seed))
        self.lp = LPBound(self._model, budget)
        self.diagrams = self._diagrams()
        self._type_prices: Floats | None = None
        self._report(None, self.lp.best.total)

    def opening(self) -> Iterator[None]:
        """Like `diagrams` and `questions`, which follow it, this yields after each piece of work."""
        yield from self._refine(share=1.5e-3, rounds=3)
        if self._largest_part > _SMALL_PART and self._incumbent.bound > _WIDE_GAP * self._incumbent.value:
            yield from self._cut()
        yield from self._refine(share=5e-4, rounds=3)
        yield from islice(self.diagrams, 2)
        yield from self._refine(share=2e-4, rounds=15)
        yield from self._cut()
        yield from self._refine(share=0, rounds=15)

    @property
    def _largest_part(self) -> int:
        return max(map(len, self._model.parts))

    def _report(self, plan: Indices | None, bound: float | None) -> None:
        if plan is not None:
            self._incumbent.offer(self._encoding.solution(plan))
        if bound is not None:
            self._incumbent.tighten(self._model.demand.largest_total(int(bound + _ROUNDING)))
        self._budget.check()

    def _refine(self, share: float, rounds: int) -> Iterator[None]:
        """Go on with the LP until its bound is within this share of where it is heading."""
        for _round in range(rounds):
            if self.lp.doubt < max(0.2, share * self.lp.best.total):
                return
            self.lp.refine(_ITERATIONS)
            self._report(None, self.lp.best.total)
            yield

    def _cut(self) -> Iterator[None]:
        """Add cuts while they pay."""
        before = np.inf
        while self.lp.estimate < before - 0.1 and self.lp.worth_cutting():
            before = self.lp.estimate
            if not self.lp.cut():
                return
            self.lp.refine(2 * _ITERATIONS)
            self._report(None, self.lp.best.total)
            yield

    def _diagrams(self) -> Iterator[None]:
        """Ever wider ones, while memory and the budget allow, unless a large part shows that they are hopeless."""
        seats, budget = len(self._model.point), self._budget
        width, widest = min(_FIRST_WIDTH, _MOST_STATES // seats), min(_WIDEST, _MOST_STATES // seats)
        if self._largest_part > _LARGEST_PART or 6e-4 * seats > budget.left:
            return
        while True:
            began = self._budget.spent
            gain = self.lp.best.total - self._diagram(width)
            yield
            if gain < _LEAST_GAIN and self._largest_part > 2 * _SMALL_PART:
                return
            growth = min(_GROWTH, budget.left / (self._budget.spent - began), widest / width)
            if growth < 1.3:
                return
            width = int(width * growth)

    def _diagram(self, width: int) -> float:
        """Returns the bound from its best path."""
        model, dual_bound, budget = self._model, self.lp.plain, self._budget
        began, parts = budget.spent, sweep_order(model, self._rng, budget, narrow_first=True)
        diagram = DiagramBuilder(model, dual_bound, self._threshold(), width).diagram(parts, budget)
        most = _MOST_ARCS // len(diagram.layers)
        prices = dual_bound.type if self._type_prices is None else self._type_prices
        if diagram.layers[-1].states and diagram.outside < self._incumbent.bound:
            work = min(max(budget.spent - began, 1), self._budget.left / 4)
            aim = max(self._incumbent.value, diagram.outside)
            prices = self._type_prices = better_prices(model, diagram, prices, aim, work, budget)
        diagram, bound = diagram.thinned(model, prices, self._threshold(), min(3 * width, most), budget)
        self._report(None, bound)
        may_prove = diagram.outside < self._incumbent.value + 3
        paths = min(2 * width, 4 * most) if may_prove else min(width, most) // 2
        self._report(*PathSearch(model, diagram, prices, budget).best(self._threshold(), paths))
        return bound

    def _threshold(self) -> float:
        """A plan must seat more than this to be of use."""
        return self._incumbent.value + 1 - MARGIN

    def questions(self) -> Iterator[None]:
        """Ask CP-SAT for a plan near the bound, which few spots could be part of, and then for any better plan."""
        incumbent, seconds = self._incumbent, 1.0
        while True:
            gap = incumbent.bound - incumbent.value
            high = incumbent.bound - (gap - 1) // 4
            if not self._ask(high, seconds):
                return
            yield
            if incumbent.bound - incumbent.value == gap and high > incumbent.value + 1:
                self._ask(incumbent.value + 1, seconds)
                yield
            if incumbent.bound - incumbent.value == gap:
                seconds *= 3

    def _ask(self, people: int, seconds: float) -> bool:
        """Whether the question was small enough to ask."""
        model, dual_bound = self._model, self.lp.best
        spots = np.flatnonzero(dual_bound.loss <= dual_bound.total - people + _ROUNDING)
        if len(spots) > _MOST_SPOTS or lengths_of(model.touches)[spots].sum() > _MOST_TOUCHES:
            return False
        part = model.part(spots, model.demand)[0]
        plan, bound = best_between(part, self.lp.cuts[spots], people, self._incumbent.bound, seconds, self._budget)
        self._report(None if plan is None else spots[plan], bound)
        return True
