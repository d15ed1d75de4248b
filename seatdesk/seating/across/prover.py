"""The search for a tighter bound: the LP, decision diagrams, cuts and CP-SAT. Some of them find plans too."""

import sys

from collections.abc import Iterator
from itertools import zip_longest

import numpy as np

from seatdesk.model.geometry import Indices
from seatdesk.seating.across.diagram import MARGIN, Builder
from seatdesk.seating.across.effort import Effort
from seatdesk.seating.across.exact import reach
from seatdesk.seating.across.frame import parts_of, sweep_order
from seatdesk.seating.across.model import Translation
from seatdesk.seating.across.paths import Paths
from seatdesk.seating.across.pricing import Pricing
from seatdesk.seating.across.sparse import lengths_of

LOG = lambda *a: None
_ITERATIONS = 150
_ROUNDING = 1e-6
_FIRST_WIDTH, _WIDEST = 600, 100_000
_LARGEST_PART = 2_500
_MOST_STATES = 12_000_000
_MOST_ARCS = 2_000_000
_MOST_SPOTS, _MOST_TOUCHES = 8_000, 1_500_000


class Prover:
    def __init__(self, translation: Translation, effort: Effort) -> None:
        self._translation, self._model = translation, translation.model
        self._effort, self._search = effort, effort.search
        self._dice = np.random.default_rng(abs(self._search.budget.seed))
        self.pricing = Pricing(self._model, effort)
        self._report(None, self.pricing.best.total)

    def moves(self) -> Iterator[None]:
        """Yields after each piece of work, and ends when it can do no more."""
        yield from self._refine(share=3e-3, rounds=6)
        cuts_help = self.pricing.best.total > 1.03 * self._search.people and self.pricing.cut() > 0
        yield from self._refine(share=0 if not cuts_help else 1e-3, rounds=3)
        diagrams = self._diagrams()
        if cuts_help and len(self._model.point) > 300:
            yield from self._cut()
        yield from (move for _count, move in zip(range(2), diagrams))
        yield from self._cut()
        yield from self._refine(share=0, rounds=15)
        for _moves in zip_longest(diagrams, self._ask_cp_sat()):
            yield

    def _report(self, plan: Indices | None, bound: float | None) -> None:
        if plan is not None:
            self._search.offer(self._translation.solution(plan))
        if bound is not None:
            self._search.tighten(self._model.demand.largest_total(int(bound + _ROUNDING)))
        LOG(
            sys._getframe(1).f_code.co_name,
            plan is not None and self._model.people(plan),
            bound and round(bound, 2),
            round(self._effort.spent, 2),
        )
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
        before = np.inf
        while (heading := self.pricing.best.total - self.pricing.doubt) < before - 0.1 and self.pricing.cut():
            before = heading
            self.pricing.refine(2 * _ITERATIONS)
            self._report(None, self.pricing.best.total)
            yield

    def _diagrams(self) -> Iterator[None]:
        """Ever wider ones, while memory and the budget allow."""
        seats, width = len(self._model.point), _FIRST_WIDTH
        work = 1e-3 * seats
        if max(map(len, parts_of(self._model))) > _LARGEST_PART:
            return
        while work < self._search.budget.left:
            began = self._effort.spent
            self._diagram(width)
            yield
            work = self._effort.spent - began
            growth = min(6, self._search.budget.left / work, min(_WIDEST, _MOST_STATES / seats) / width)
            if growth < 1.3:
                return
            width = int(width * growth)

    def _diagram(self, width: int) -> None:
        model, ceiling, effort = self._model, self.pricing.plain, self._effort
        parts = sweep_order(model, self._dice, narrow_first=True)
        diagram = Builder(model, ceiling, self._floor(), width).diagram(parts, effort)
        most = min(3 * width, _MOST_ARCS // len(diagram.layers) * 2)
        diagram, bound = diagram.thinned(model, ceiling.type, self._floor(), most, effort)
        LOG("width", width)
        self._report(None, bound)
        narrow = (
            min(width, max(_MOST_ARCS // len(diagram.layers), 100))
            if diagram.outside > self._search.people + 2
            else 2 * width
        )
        self._report(*Paths(model, diagram, ceiling.type, effort).best(self._floor(), narrow))

    def _floor(self) -> float:
        """A plan must seat more than this to be of use."""
        return self._search.people + 1 - MARGIN

    def _ask_cp_sat(self) -> Iterator[None]:
        """Ask by turns whether the bound can be reached, which few spots could help with, and whether the plan can be beaten."""
        search, seconds = self._search, 1.0
        while True:
            gap = search.bound - search.people
            for people in sorted({search.bound - (gap - 1) // 4, search.people + 1}, reverse=True):
                ceiling = self.pricing.best
                spots = np.flatnonzero(ceiling.loss <= ceiling.total - people + _ROUNDING)
                if len(spots) > _MOST_SPOTS or lengths_of(self._model.touches)[spots].sum() > _MOST_TOUCHES:
                    if people == search.bound - (gap - 1) // 4:
                        return
                    continue
                part, _cliques = self._model.part(spots, self._model.demand)
                plan, bound = reach(part, self.pricing.cuts[spots], people, seconds, self._effort)
                self._report(None if plan is None else spots[plan], bound)
                yield
                if search.bound - search.people < gap:
                    break
            else:
                seconds *= 3
