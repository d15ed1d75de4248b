"""The LP in which a person is worth 1 and a promised place has a bonus. It guides the sweeps, and gives the bound.

A plan with P people and D downgrades keeps at most (total - P) / bonus + cost * D promises, whatever the bonus. That is
tightest where the LP seats just P, so the bonus is lowered until it does.
"""

import math
from dataclasses import replace

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.seating.most_people.across.first_order_lp import DualBound, FirstOrderLP, LPSolution
from seatdesk.seating.reseating.incumbent import KeptIncumbent, Rank

_FIRST_BONUS = 1.0
_LEAST_BONUS = 0.05
_BONUS_FALL = 0.6
_DOWNGRADE_COST = 2
"""In promises kept."""
_LP_ITERATIONS = 200
_PEOPLE_SHORT = 0.7
"""The LP may seat so many fewer than the best plan before the bonus falls."""
_ROUNDING = 1e-6


class KeptLP:
    """The LP of the whole hall. `model` has the bonuses that its `solution` is for."""

    def __init__(self, incumbent: KeptIncumbent, budget: Budget) -> None:
        self._incumbent = incumbent
        self._budget = budget
        self._merit = incumbent.steps[-1] + _DOWNGRADE_COST * incumbent.steps[-2]
        self._bounds: list[tuple[float, DualBound]] = []
        self._start(_FIRST_BONUS, None)

    def _start(self, bonus: float, start: LPSolution | None) -> None:
        self._bonus = bonus
        self.model = replace(self._incumbent.model, bonus=bonus * self._merit)
        self._relaxation = FirstOrderLP(self.model, self.model.demand.size.astype(float), start)
        self.solution = self._relaxation.solution

    def refine(self) -> float:
        """Returns how much lower more iterations might take the bound."""
        incumbent = self._incumbent
        self._relaxation.iterate(_LP_ITERATIONS, self._budget)
        self.solution = self._relaxation.solution
        bound = self._bonus, self._relaxation.dual_bound()
        self._bounds = [min([*self._bounds, bound], key=lambda each: _most_kept(incumbent.rank, *each))]
        self.tighten()
        gap = (bound[1].total - self.solution.share @ self._relaxation.value) / self._bonus
        if self.solution.share @ self.model.size < incumbent.people - _PEOPLE_SHORT and self._bonus > _LEAST_BONUS:
            self._start(self._bonus * _BONUS_FALL, self.solution)
            return math.inf
        return abs(float(gap))

    def tighten(self) -> None:
        """Give the incumbent the best bound so far, for the plan that it has now."""
        rank = self._incumbent.rank
        for bound in self._bounds:
            self._incumbent.tighten_for(rank, math.floor(_most_kept(rank, *bound) + _ROUNDING))

    @property
    def losses(self) -> Floats:
        """What each spot would cost a plan, by the best bound so far."""
        return self._bounds[0][1].loss

    def promising_spots(self, rank: Rank, kept: int) -> Indices:
        """Those that could be in a plan that keeps so many, and does as well as this rank on the earlier steps."""
        bonus, bound = self._bounds[0]
        return np.flatnonzero(bound.loss <= bonus * (_most_kept(rank, bonus, bound) - kept) + _ROUNDING)


def _most_kept(rank: Rank, bonus: float, bound: DualBound) -> float:
    return (bound.total - sum(rank[:-2])) / bonus - _DOWNGRADE_COST * rank[-2]
