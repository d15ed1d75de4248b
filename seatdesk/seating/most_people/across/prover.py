"""The search for a tighter bound: the LP, cuts, decision diagrams and CP-SAT. The last two find plans as well."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.seating.most_people.across.diagram import MARGIN, Builder
from seatdesk.seating.most_people.across.lp_bound import Pricing
from seatdesk.seating.most_people.across.paths import Paths, better_prices
from seatdesk.seating.most_people.across.row_coordinates import sweep_order
from seatdesk.seating.spots.effort import Effort
from seatdesk.seating.spots.model import Translation
from seatdesk.seating.spots.program import reach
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
    def __init__(self, translation: Translation, effort: Effort) -> None:
        self._translation, self._model = translation, translation.model
        self._effort, self._search = effort, effort.search
        self._dice = np.random.default_rng(abs(self._search.budget.seed))
        self.pricing = Pricing(self._model, effort)
        self.diagrams = self._diagrams()
        self._type_prices: Floats | None = None
        self._report(None, self.pricing.best.total)

    def opening(self) -> Iterator[None]:
        """Like `diagrams` and `questions`, which follow it, this yields after each piece of work."""
        yield from self._refine(share=1.5e-3, rounds=3)
        if self._largest_part > _SMALL_PART and self._search.bound > _WIDE_GAP * self._search.people:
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
            self._search.offer(self._translation.solution(plan))
        if bound is not None:
            self._search.tighten(self._model.demand.largest_total(int(bound + _ROUNDING)))
        self._effort.spend(0)

    def _refine(self, share: float, rounds: int) -> Iterator[None]:
        """Go on with the LP until its bound is within this share of where it is heading."""
        for _round in range(rounds):
            if self.pricing.doubt < max(0.2, share * self.pricing.best.total):
                return
            self.pricing.refine(_ITERATIONS)
            self._report(None, self.pricing.best.total)
            yield

    def _cut(self) -> Iterator[None]:
        """Add cuts while they pay."""
        before = np.inf
        while self.pricing.estimate < before - 0.1 and self.pricing.worth_cutting():
            before = self.pricing.estimate
            if not self.pricing.cut():
                return
            self.pricing.refine(2 * _ITERATIONS)
            self._report(None, self.pricing.best.total)
            yield

    def _diagrams(self) -> Iterator[None]:
        """Ever wider ones, while memory and the budget allow, unless a large part shows that they are hopeless."""
        seats, budget = len(self._model.point), self._search.budget
        width, widest = min(_FIRST_WIDTH, _MOST_STATES // seats), min(_WIDEST, _MOST_STATES // seats)
        if self._largest_part > _LARGEST_PART or 6e-4 * seats > budget.left:
            return
        while True:
            began = self._effort.spent
            gain = self.pricing.best.total - self._diagram(width)
            yield
            if gain < _LEAST_GAIN and self._largest_part > 2 * _SMALL_PART:
                return
            growth = min(_GROWTH, budget.left / (self._effort.spent - began), widest / width)
            if growth < 1.3:
                return
            width = int(width * growth)

    def _diagram(self, width: int) -> float:
        """Returns the bound from its best path."""
        model, ceiling, effort = self._model, self.pricing.plain, self._effort
        began, parts = effort.spent, sweep_order(model, self._dice, effort, narrow_first=True)
        diagram = Builder(model, ceiling, self._floor(), width).diagram(parts, effort)
        most = _MOST_ARCS // len(diagram.layers)
        prices = ceiling.type if self._type_prices is None else self._type_prices
        if diagram.layers[-1].states and diagram.outside < self._search.bound:
            work = min(max(effort.spent - began, 1), self._search.budget.left / 4)
            aim = max(self._search.people, diagram.outside)
            prices = self._type_prices = better_prices(model, diagram, prices, aim, work, effort)
        diagram, bound = diagram.thinned(model, prices, self._floor(), min(3 * width, most), effort)
        self._report(None, bound)
        may_prove = diagram.outside < self._search.people + 3
        paths = min(2 * width, 4 * most) if may_prove else min(width, most) // 2
        self._report(*Paths(model, diagram, prices, effort).best(self._floor(), paths))
        return bound

    def _floor(self) -> float:
        """A plan must seat more than this to be of use."""
        return self._search.people + 1 - MARGIN

    def questions(self) -> Iterator[None]:
        """Ask CP-SAT for a plan near the bound, which few spots could be part of, and then for any better plan."""
        search, seconds = self._search, 1.0
        while True:
            gap = search.bound - search.people
            high = search.bound - (gap - 1) // 4
            if not self._ask(high, seconds):
                return
            yield
            if search.bound - search.people == gap and high > search.people + 1:
                self._ask(search.people + 1, seconds)
                yield
            if search.bound - search.people == gap:
                seconds *= 3

    def _ask(self, people: int, seconds: float) -> bool:
        """Whether the question was small enough to ask."""
        model, ceiling = self._model, self.pricing.best
        spots = np.flatnonzero(ceiling.loss <= ceiling.total - people + _ROUNDING)
        if len(spots) > _MOST_SPOTS or lengths_of(model.touches)[spots].sum() > _MOST_TOUCHES:
            return False
        plan, bound = reach(model.part(spots, model.demand)[0], self.pricing.cuts[spots], people, seconds, self._effort)
        self._report(None if plan is None else spots[plan], bound)
        return True
