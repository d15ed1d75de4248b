"""The LP of the whole hall, solved a piece at a time, first on cliques of seats and then with cuts."""

from dataclasses import replace

import numpy as np
from scipy.sparse import hstack

from seatdesk.budget import Budget
from seatdesk.model.hall.conflicts import SparseMatrix
from seatdesk.seating.most_people.across.cuts import CliqueSeparator
from seatdesk.seating.most_people.across.first_order_lp import FirstOrderLP
from seatdesk.seating.spots.model import SpotModel

_FIRST_ITERATIONS = 40, 150
_FIRST_SHARE = 0.15
_ITERATIONS_A_CUT = 600
_SLACK, _BROKEN = 0.9, 1.03


class LPBound:
    """`prices` and `plain` are in terms of the model's own cliques. Another thread may read `prices` at any time."""

    def __init__(self, model: SpotModel, budget: Budget) -> None:
        """Finds prices that are good enough to sweep by."""
        self._model, self._budget = model, budget
        self._value = model.demand.size.astype(float)
        self._lp = FirstOrderLP(model, self._value)
        affordable = _FIRST_SHARE * budget.left / self._lp.iteration_work
        self._lp.iterate(int(np.clip(affordable, *_FIRST_ITERATIONS)), budget)
        self.prices = self._lp.prices
        self.best = self.plain = self._lp.dual_bound()
        self._last_fall = np.inf

    @property
    def cuts(self) -> SparseMatrix:
        """Spots by cliques: those with a price, if any cuts were added."""
        relaxation = self._lp
        return relaxation.model.touches[
            :, np.flatnonzero(relaxation.prices.clique * (relaxation.model is not self._model))
        ]

    @property
    def estimate(self) -> float:
        """What the LP seems to be heading for. It is no bound."""
        return float(self._lp.prices.share @ self._model.size)

    @property
    def doubt(self) -> float:
        """How much lower more iterations might take the bound."""
        return max(abs(self.best.total - self.estimate), self._last_fall / 2)

    def worth_cutting(self) -> bool:
        """Whether the budget would cover a round of cuts and the iterations after it."""
        return _ITERATIONS_A_CUT * self._lp.iteration_work < self._budget.left

    def refine(self, iterations: int) -> None:
        self._lp.iterate(iterations, self._budget)
        before, self.best = self.best, min(self.best, self._lp.dual_bound(), key=lambda each: each.total)
        self._last_fall = before.total - self.best.total
        if self._lp.model is self._model:
            self.prices, self.plain = self._lp.prices, self.best

    def cut(self) -> int:
        """Add the cliques of spots that the LP breaks, and say how many. Those far from full are set aside."""
        model, prices, own = self._lp.model, self._lp.prices, self._model.touches
        cuts = CliqueSeparator(self._model, self._budget).cuts(prices.share, self.best.loss)
        if cuts.shape[1]:
            keep = np.flatnonzero((prices.clique > 0) | (prices.share @ model.touches > _SLACK))
            again = np.flatnonzero(prices.share @ own > _BROKEN) if model is not self._model else keep[:0]
            model = replace(model, touches=hstack([model.touches[:, keep], own[:, again], cuts], format="csr"))
            clique = np.concatenate((prices.clique[keep], np.zeros(len(again) + cuts.shape[1])))
            self._lp = FirstOrderLP(model, self._value, replace(prices, clique=clique))
        return cuts.shape[1]
