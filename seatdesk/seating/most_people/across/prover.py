"""The search for a tighter bound: the LP, bands, cuts, decision diagrams and CP-SAT. The last two find plans too."""

import math
from collections.abc import Iterator
from itertools import islice

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.most_people.across.band_bound import BandBound, TooManyStates
from seatdesk.seating.most_people.across.diagram import MARGIN, DiagramBuilder
from seatdesk.seating.most_people.across.exact import best_between
from seatdesk.seating.most_people.across.lp_bound import LPBound
from seatdesk.seating.most_people.across.paths import PathSearch, better_prices
from seatdesk.seating.most_people.across.row_coordinates import sweep_order
from seatdesk.seating.spots.model import SpotEncoding

_LP_ITERATIONS = 150
_ROUNDING = 1e-6
_WIDE_GAP = 1.03
"""Bands and cuts come early if the bound is more than this many times the people seated."""
_WORTH_DEEPENING = 0.995
_FAR_BELOW = 0.975
"""Both are shares of the LP's bound. Below the second, neither cuts nor a finer LP could catch up with the bands."""
_FIRST_DEPTH = 4
_MOST_DEEPENING = 2
_COST_OF_A_LANE = 2.2
"""A band that is one lane deeper takes about so many times as long."""
_BAND_SHARE = 0.5
_LEAST_GAIN = 0.25
"""In people: what a diagram of a large part must take off the LP's bound for a wider one to be tried."""
_SMALL_PART = 300
_LARGEST_DIAGRAM_PART = 2_500
"""Both are in seats."""
_FIRST_WIDTH = 600
_MOST_WIDTH = 100_000
_WIDTH_GROWTH = 6
_MOST_STATES = 10_000_000
_MOST_ARCS = 3_000_000
_MOST_CP_SAT_SPOTS = 8_000
_MOST_CP_SAT_TOUCHES = 1_500_000


class Prover:
    """The methods that tighten the incumbent's bound. Each bound that they report holds for every plan.

    `first_bounds` comes first. `diagrams` and `cp_sat_runs` follow it, by turns or in two threads. All three yield
    after each piece of work.
    """

    def __init__(self, encoding: SpotEncoding, incumbent: PeopleIncumbent, budget: Budget) -> None:
        self._encoding = encoding
        self._model = encoding.model
        self._budget = budget
        self._incumbent = incumbent
        self._rng = np.random.default_rng(abs(budget.seed))
        self.lp_bound = LPBound(self._model, budget)
        self.diagrams = self._diagrams()
        self._type_prices: Floats | None = None
        self._report(None, self.lp_bound.best.total)

    def first_bounds(self) -> Iterator[None]:
        """The LP to an ever finer tolerance, with bands, cuts and the first two diagrams in between."""
        yield from self._refine(tolerance=1.5e-3, rounds=3)
        if self._largest_part > _SMALL_PART and self._incumbent.bound > _WIDE_GAP * self._incumbent.value:
            yield from self._bands()
            if self._incumbent.bound < _FAR_BELOW * self.lp_bound.best.total:
                return
            yield from self._cut()
        yield from self._refine(tolerance=5e-4, rounds=3)
        yield from islice(self.diagrams, 2)
        yield from self._refine(tolerance=2e-4, rounds=15)
        yield from self._cut()
        yield from self._refine(tolerance=0, rounds=15)

    @property
    def _largest_part(self) -> int:
        return max(map(len, self._model.parts))

    def _report(self, plan: Indices | None, bound: float | None) -> None:
        if plan is not None:
            self._incumbent.offer(self._encoding.solution(plan))
        if bound is not None:
            self._incumbent.tighten(self._model.demand.largest_total(int(bound + _ROUNDING)))
        self._budget.check()

    def _refine(self, tolerance: float, rounds: int) -> Iterator[None]:
        """Go on with the LP until its bound is within this share of where it is heading."""
        for _round in range(rounds):
            if self.lp_bound.convergence_gap < max(0.2, tolerance * self.lp_bound.best.total):
                return
            self.lp_bound.refine(_LP_ITERATIONS)
            self._report(None, self.lp_bound.best.total)
            yield

    def _bands(self) -> Iterator[None]:
        """Ever deeper ones, while they pay and the budget allows."""
        budget, bands, depth = self._budget, BandBound(self._model, self._budget), _FIRST_DEPTH
        while True:
            began, dual_bound = budget.spent, self.lp_bound.without_cuts
            bound = dual_bound.total
            try:
                for bound in bands.bounds(dual_bound, depth):
                    self._report(None, bound)
                    yield
            except TooManyStates:
                return
            affordable = _BAND_SHARE * min(budget.left, 1e6) / max(budget.spent - began, _ROUNDING)
            deeper = min(int(math.log(max(affordable, 1), _COST_OF_A_LANE)), _MOST_DEEPENING)
            if bound > _WORTH_DEEPENING * dual_bound.total or depth >= bands.lanes or not deeper:
                return
            depth += deeper
            yield from self._refine(tolerance=2e-4, rounds=1)

    def _cut(self) -> Iterator[None]:
        """Add cuts while they pay."""
        before = np.inf
        while self.lp_bound.estimate < before - 0.1 and self.lp_bound.worth_cutting():
            before = self.lp_bound.estimate
            if not self.lp_bound.cut():
                return
            self.lp_bound.refine(2 * _LP_ITERATIONS)
            self._report(None, self.lp_bound.best.total)
            yield

    def _diagrams(self) -> Iterator[None]:
        """Ever wider ones, while memory and the budget allow, unless a large part shows that they are hopeless."""
        budget = self._budget
        seats = len(self._model.point)
        widest = min(_MOST_WIDTH, _MOST_STATES // seats)
        width = min(_FIRST_WIDTH, widest)
        if self._largest_part > _LARGEST_DIAGRAM_PART or 6e-4 * seats > budget.left:
            return
        while True:
            began = budget.spent
            gain = self.lp_bound.best.total - self._diagram(width)
            yield
            if gain < _LEAST_GAIN and self._largest_part > 2 * _SMALL_PART:
                return
            affordable = budget.left / (budget.spent - began)
            growth = min(_WIDTH_GROWTH, affordable, widest / width)
            if growth < 1.3:
                return
            width = int(width * growth)

    def _diagram(self, width: int) -> float:
        """Build a diagram, thin it and search it. Returns the bound from its best path."""
        model = self._model
        budget = self._budget
        dual_bound = self.lp_bound.without_cuts
        began = budget.spent
        parts = sweep_order(model, self._rng, budget, narrow_first=True)
        diagram = DiagramBuilder(model, dual_bound, self._threshold(), width).diagram(parts, budget)
        most_arcs = _MOST_ARCS // len(diagram.layers)
        prices = dual_bound.type if self._type_prices is None else self._type_prices
        if diagram.layers[-1].states and diagram.outside < self._incumbent.bound:
            work = min(max(budget.spent - began, 1), budget.left / 4)
            target = max(self._incumbent.wanted - 1, diagram.outside)
            prices = self._type_prices = better_prices(model, diagram, prices, target, work, budget)
        diagram, bound = diagram.thinned(model, prices, self._threshold(), min(3 * width, most_arcs), budget)
        self._report(None, bound)
        may_prove = diagram.outside < self._incumbent.wanted + 2
        paths = min(2 * width, 4 * most_arcs) if may_prove else min(width, most_arcs) // 2
        plan, path_bound = PathSearch(model, diagram, prices, budget).best(self._threshold(), paths)
        self._report(plan, path_bound)
        return bound

    def _threshold(self) -> float:
        """A plan must seat more than this to be of use."""
        return self._incumbent.wanted - MARGIN

    def cp_sat_runs(self) -> Iterator[None]:
        """Ask CP-SAT for a plan near the bound, which few spots could be part of, and then for any better plan."""
        incumbent = self._incumbent
        seconds = 1.0
        while True:
            gap = incumbent.bound - incumbent.wanted
            near_bound = incumbent.bound - gap // 4
            if not self._run_cp_sat(near_bound, seconds):
                return
            yield
            if incumbent.bound - incumbent.wanted == gap and near_bound > incumbent.wanted:
                self._run_cp_sat(incumbent.wanted, seconds)
                yield
            if incumbent.bound - incumbent.wanted == gap:
                seconds *= 3

    def _run_cp_sat(self, people: int, seconds: float) -> bool:
        """Look for a plan that seats at least `people`. False if too many spots could be in one to try."""
        model = self._model
        dual_bound = self.lp_bound.best
        spots = np.flatnonzero(dual_bound.loss <= dual_bound.total - people + _ROUNDING)
        if len(spots) > _MOST_CP_SAT_SPOTS or model.touch_counts[spots].sum() > _MOST_CP_SAT_TOUCHES:
            return False
        part, _cliques = model.part(spots, model.demand)
        cuts = self.lp_bound.cuts[spots]
        plan, bound = best_between(part, cuts, people, self._incumbent.bound, seconds, self._budget)
        self._report(None if plan is None else spots[plan], bound)
        return True
