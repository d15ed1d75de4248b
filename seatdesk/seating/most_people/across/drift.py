"""Keeps a sweep from using up a type of party too early or too late.

At the LP's prices many spots look equally good whatever their size, so a sweep would drift. A partial plan pays for
the amount by which it would miss its aim if the rest of the hall were filled as the LP fills it.
"""

from typing import NamedTuple

import numpy as np

from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.seating.most_people.across.first_order_lp import LPSolution
from seatdesk.seating.most_people.across.steps import Scores, StepBlock
from seatdesk.seating.spots.model import SpotModel

_PRICED = 0.01


class CountRange(NamedTuple):
    """The range in which each type's count should end, and the weight of a miss."""

    low: Floats
    high: Floats
    weight: float


def count_range_of(model: SpotModel, prices: LPSolution, weight: float) -> CountRange:
    """Use all of a type that has a price, and no more than is owed of one whose price is negative."""
    least, most = model.demand.least, model.demand.most
    low = np.where(prices.type > _PRICED, most, np.where(least > 0, least, -np.inf))
    return CountRange(low, np.where(prices.type < -_PRICED, least, most).astype(float), weight)


class DriftPenalty:
    def __init__(self, model: SpotModel, share: Floats, begins: Indices, aim: CountRange) -> None:
        self._model, self._share, self._begins, self._aim = model, share, begins, aim
        self._to_come = np.bincount(model.type, share, len(aim.low))
        self._owed = np.flatnonzero(model.demand.least)
        self._fine = (model.demand.size[self._owed] + 1).astype(np.float32)

    def enter(self, block: StepBlock, first_step: int) -> None:
        use = np.zeros((len(block.steps), len(self._to_come)))
        np.add.at(
            use, (self._begins[block.spots] - first_step, self._model.type[block.spots]), self._share[block.spots]
        )
        to_come = np.maximum(self._to_come - use.cumsum(axis=0), 0)
        self._to_come = to_come[-1]
        self._weight = (self._aim.weight / (1 + np.sqrt(to_come))).astype(np.float32)
        limits = self._aim.low, self._aim.high, self._model.demand.least
        self._low, self._high, self._least = ((limit - to_come).astype(np.float32)[:, :, None] for limit in limits)

    def penalty(self, step: int, counts: Scores) -> Scores:
        """For each state, after this step of the block. `counts` is types by states."""
        drift = counts - np.minimum(np.maximum(counts, self._low[step]), self._high[step])
        penalty = self._weight[step] @ (drift * drift)
        if len(self._owed):
            penalty += self._fine @ np.maximum(self._least[step, self._owed] - counts[self._owed], 0)
        return penalty
