"""The LP of the whole hall, solved a piece at a time, first on cliques of seats and then with cuts."""

from dataclasses import replace

import numpy as np
from scipy.sparse import csr_array, hstack

from seatdesk.budget import Budget
from seatdesk.model.hall.conflicts import SparseMatrix
from seatdesk.seating.most_people.across.cuts import CliqueSeparator
from seatdesk.seating.most_people.across.first_order_lp import FirstOrderLP
from seatdesk.seating.spots.model import SpotModel

_FIRST_ITERATIONS = 40, 300
_FIRST_BUDGET_SHARE = 0.15
_ITERATIONS_AFTER_CUTS = 600
_NEARLY_FULL = 0.9
"""A clique without a price stays in the LP if the shares of its spots add up to more."""


class LPBound:
    """The LP of the whole hall, and the `best` bound that it has given, which never rises.

    `solution` and the bound `without_cuts` are in terms of the model's own cliques, so they stay as they are from the
    first cut on. Another thread may read `solution` at any time.
    """

    def __init__(self, model: SpotModel, budget: Budget) -> None:
        """Finds prices that are good enough to sweep by."""
        self._model = model
        self._budget = budget
        self._value = model.demand.size.astype(float)
        self._relaxation = FirstOrderLP(model, self._value)
        affordable = _FIRST_BUDGET_SHARE * budget.left / self._relaxation.iteration_work
        self._relaxation.iterate(int(np.clip(affordable, *_FIRST_ITERATIONS)), budget)
        self.solution = self._relaxation.solution
        self.best = self.without_cuts = self._relaxation.dual_bound()
        self._last_fall = np.inf
        self._seat_cliques = np.arange(model.cliques.shape[0])
        self._cuts = csr_array((len(model.type), 0), dtype=bool)
        """The LP's constraints are those cliques of the model, and then these cuts."""

    @property
    def _has_cuts(self) -> bool:
        return self._relaxation.model is not self._model

    @property
    def cuts(self) -> SparseMatrix:
        """Spots by cliques: the cuts that have a price."""
        prices = self._relaxation.solution.clique
        return self._cuts[:, np.flatnonzero(prices[len(self._seat_cliques) :])]

    @property
    def estimate(self) -> float:
        """What the LP seems to be heading for. It is no bound."""
        return float(self._relaxation.solution.share @ self._model.size)

    @property
    def convergence_gap(self) -> float:
        """How much lower more iterations might take the bound."""
        return max(abs(self.best.total - self.estimate), self._last_fall / 2)

    def worth_cutting(self) -> bool:
        """Whether the budget would cover a round of cuts and the iterations after it."""
        return _ITERATIONS_AFTER_CUTS * self._relaxation.iteration_work < self._budget.left

    def refine(self, iterations: int) -> None:
        self._relaxation.iterate(iterations, self._budget)
        before = self.best
        self.best = min(before, self._relaxation.dual_bound(), key=lambda each: each.total)
        self._last_fall = before.total - self.best.total
        if not self._has_cuts:
            self.solution = self._relaxation.solution
            self.without_cuts = self.best

    def cut(self) -> int:
        """Add the cliques of spots that the LP violates, and say how many. Those far from full are set aside."""
        lp = self._relaxation.solution
        cuts = CliqueSeparator(self._model, self._budget).cuts(lp.share, self.best.loss)
        count = cuts.shape[1]
        if not count:
            return 0
        own = self._model.touches
        seat_prices = np.zeros(own.links.shape[1])
        seat_prices[self._seat_cliques], cut_prices = np.split(lp.clique, [len(self._seat_cliques)])
        self._seat_cliques = np.flatnonzero((seat_prices > 0) | (own.over_cliques(lp.share) > _NEARLY_FULL))
        kept = np.flatnonzero((cut_prices > 0) | (lp.share @ self._cuts > _NEARLY_FULL))
        self._cuts = hstack([self._cuts[:, kept], cuts], format="csr")
        model = replace(self._model, touches=own.only(self._seat_cliques).beside(self._cuts))
        prices = np.concatenate((seat_prices[self._seat_cliques], cut_prices[kept], np.zeros(count)))
        self._relaxation = FirstOrderLP(model, self._value, replace(lp, clique=prices))
        return count
