"""The LP of the whole hall, solved a piece at a time, first on cliques of seats and then with cuts."""

from dataclasses import replace

import numpy as np
from scipy.sparse import hstack

from seatdesk.model.hall.conflicts import SparseMatrix
from seatdesk.seating.most_people.across.cuts import Cutter
from seatdesk.seating.most_people.across.first_order_lp import Relaxation
from seatdesk.seating.spots.effort import Effort
from seatdesk.seating.spots.model import Model

_FIRST_ITERATIONS = 40, 150
_FIRST_SHARE = 0.15
_ITERATIONS_A_CUT = 600
_SLACK, _BROKEN = 0.9, 1.03


class Pricing:
    """`prices` and `plain` are in terms of the model's own cliques. Another thread may read `prices` at any time."""

    def __init__(self, model: Model, effort: Effort) -> None:
        """Finds prices that are good enough to sweep by."""
        self._model, self._effort = model, effort
        self._value = model.demand.size.astype(float)
        self._relaxation = Relaxation(model, self._value)
        affordable = _FIRST_SHARE * effort.search.budget.left / self._relaxation.iteration_work
        self._relaxation.iterate(int(np.clip(affordable, *_FIRST_ITERATIONS)), effort)
        self.prices = self._relaxation.prices
        self.best = self.plain = self._relaxation.ceiling()
        self._last_fall = np.inf

    @property
    def cuts(self) -> SparseMatrix:
        """Spots by cliques: those with a price, if any cuts were added."""
        relaxation = self._relaxation
        return relaxation.model.touches[
            :, np.flatnonzero(relaxation.prices.clique * (relaxation.model is not self._model))
        ]

    @property
    def estimate(self) -> float:
        """What the LP seems to be heading for. It is no bound."""
        return float(self._relaxation.prices.share @ self._model.size)

    @property
    def doubt(self) -> float:
        """How much lower more iterations might take the bound."""
        return max(abs(self.best.total - self.estimate), self._last_fall / 2)

    def worth_cutting(self) -> bool:
        """Whether the budget would cover a round of cuts and the iterations after it."""
        return _ITERATIONS_A_CUT * self._relaxation.iteration_work < self._effort.search.budget.left

    def refine(self, iterations: int) -> None:
        self._relaxation.iterate(iterations, self._effort)
        before, self.best = self.best, min(self.best, self._relaxation.ceiling(), key=lambda each: each.total)
        self._last_fall = before.total - self.best.total
        if self._relaxation.model is self._model:
            self.prices, self.plain = self._relaxation.prices, self.best

    def cut(self) -> int:
        """Add the cliques of spots that the LP breaks, and say how many. Those far from full are set aside."""
        model, prices, own = self._relaxation.model, self._relaxation.prices, self._model.touches
        cuts = Cutter(self._model, self._effort).cuts(prices.share, self.best.loss)
        if cuts.shape[1]:
            keep = np.flatnonzero((prices.clique > 0) | (prices.share @ model.touches > _SLACK))
            again = np.flatnonzero(prices.share @ own > _BROKEN) if model is not self._model else keep[:0]
            model = replace(model, touches=hstack([model.touches[:, keep], own[:, again], cuts], format="csr"))
            clique = np.concatenate((prices.clique[keep], np.zeros(len(again) + cuts.shape[1])))
            self._relaxation = Relaxation(model, self._value, replace(prices, clique=clique))
        return cuts.shape[1]
