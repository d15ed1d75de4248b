"""The search for a lower bound on what is possible: the LP, then cuts, then CP-SAT."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.sparse import hstack

from seatdesk.seating.across.cuts import Cutter
from seatdesk.seating.across.effort import Effort
from seatdesk.seating.across.exact import reach
from seatdesk.seating.across.model import Translation
from seatdesk.seating.across.prices import Ceiling, Prices, Relaxation

_MOST_SPOTS = 8_000
_MOST_TOUCHES = 1_500_000
_MARGIN = 1e-6
LOG = lambda *a: None


class Prover:
    """`prices` are the latest for the model's own cliques; another thread may read them at any time."""

    def __init__(self, translation: Translation, effort: Effort) -> None:
        self._translation, self._model = translation, translation.model
        self._effort, self._search = effort, effort.search
        self._value = self._model.demand.size.astype(float)
        self._relaxation = Relaxation(self._model, self._value)
        self.prices = self._relaxation.prices
        self._ceiling = Ceiling(np.inf, np.zeros(len(self._model.type)))

    def start(self) -> None:
        """Find prices that are good enough to sweep by."""
        affordable = 0.15 * self._search.budget.left / self._relaxation.iteration_work
        self._iterate(int(np.clip(affordable, 40, 150)))
        self.prices = self._relaxation.prices

    def moves(self) -> Iterator[None]:
        """Yields after each piece of work, and ends when it can do no more."""
        while not self._settled(1e-3) and self._relaxation.iterations < 2_000:
            self._iterate(200)
            self.prices = self._relaxation.prices
            yield
        yield from self._cut()
        while not self._settled(0) and self._relaxation.iterations < 3_000:
            self._iterate(200)
            yield
        yield from self._close()

    def _iterate(self, count: int) -> None:
        self._relaxation.iterate(count, self._effort)
        self._record(self._relaxation.ceiling())

    def _record(self, ceiling: Ceiling) -> None:
        self._ceiling = min(self._ceiling, ceiling, key=lambda each: each.total)
        LOG("lp", self._relaxation.iterations, round(ceiling.total, 2), round(self._estimate(), 2))
        self._search.tighten(self._model.demand.largest_total(int(ceiling.total + _MARGIN)))

    def _estimate(self) -> float:
        return float(self._relaxation.prices.share @ self._model.size)

    def _settled(self, share: float) -> bool:
        """Whether the bound is within this share of what the LP seems to be heading for."""
        return self._ceiling.total - self._estimate() < max(0.15, share * self._ceiling.total)

    def _cut(self) -> Iterator[None]:
        cutter = Cutter(self._model, self._effort)
        while True:
            before, model, prices = self._ceiling.total, self._relaxation.model, self._relaxation.prices
            cuts = cutter.cuts(prices.share, self._ceiling.loss)
            LOG("cuts", cuts.shape[1])
            yield
            if not cuts.shape[1]:
                return
            own = self._model.touches
            keep = np.flatnonzero((prices.clique > 0) | (prices.share @ model.touches > 0.9))
            again = np.flatnonzero(prices.share @ own > 1.03)
            touches = hstack([model.touches[:, keep], own[:, again], cuts], format="csr")
            clique = np.concatenate((prices.clique[keep], np.zeros(len(again) + cuts.shape[1])))
            self._relaxation = Relaxation(replace(model, touches=touches), self._value, replace(prices, clique=clique))
            for _piece in range(2):
                self._iterate(200)
                yield
            if before - self._ceiling.total < 0.05:
                return

    def _close(self) -> Iterator[None]:
        """Ask by turns whether the bound can be reached, which few spots could help with, and whether the plan can be beaten."""
        search, model, seconds = self._search, self._model, 1.0
        while True:
            gap, progress = search.bound - search.people, False
            asked = False
            for people in sorted({search.bound - (gap - 1) // 4, search.people + 1}, reverse=True):
                spots = np.flatnonzero(self._ceiling.loss <= self._ceiling.total - people + _MARGIN)
                if len(spots) > _MOST_SPOTS or model.touches[spots].nnz > _MOST_TOUCHES:
                    continue
                asked = True
                plan, bound = reach(model.part(spots, model.demand)[0], people, seconds, self._effort)
                LOG("cp", people, len(spots), plan is not None, bound)
                if plan is not None:
                    search.offer(self._translation.solution(spots[plan]))
                if bound is not None:
                    search.tighten(model.demand.largest_total(bound))
                self._effort.spend(0)
                yield
                if progress := search.bound - search.people < gap:
                    break
            if not asked:
                return
            if not progress:
                seconds *= 3
