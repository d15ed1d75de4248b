"""The drift penalty, which keeps a sweep from using up a type of party too early or too late.

At the LP's prices many spots look equally good whatever their size, so a sweep would drift. A partial plan pays for
the amount by which it would miss its range of counts if the rest of the hall were filled as the LP fills it.
"""

from typing import NamedTuple

import numpy as np

from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.seating.most_people.across.first_order_lp import LPSolution
from seatdesk.seating.most_people.across.steps import Scores, StepBlock
from seatdesk.seating.spots.model import SpotModel

NEGLIGIBLE_PRICE = 0.01


class CountRange(NamedTuple):
    """The range in which each type's count should end, and the weight of a miss."""

    low: Floats
    high: Floats
    weight: float
    later: Floats | float = 0.0
    """The parties of each type that the LP seats after this sweep, in seats that are not part of it."""


def count_range_of(model: SpotModel, lp: LPSolution, weight: float) -> CountRange:
    """Use all of a type that has a price, and no more than is owed of one whose price is negative."""
    least = model.demand.least
    most = model.demand.most
    owed = np.where(least > 0, least, -np.inf)
    low = np.where(lp.type > NEGLIGIBLE_PRICE, most, owed)
    high = np.where(lp.type < -NEGLIGIBLE_PRICE, least, most).astype(float)
    return CountRange(low, high, weight)


class DriftPenalty:
    """The penalties of one sweep. They only rank states, and are never negative.

    The sweep must `enter` each block in order before it asks for the `penalty` at a step of that block.
    """

    def __init__(self, model: SpotModel, share: Floats, begins: Indices, count_range: CountRange) -> None:
        self._model = model
        self._share = share
        self._begins = begins
        self._count_range = count_range
        self._to_come = np.bincount(model.type, share, len(count_range.low)) + count_range.later
        """The parties of each type that the LP seats after the blocks entered so far."""
        self._owed = np.flatnonzero(model.demand.least)
        self._shortfall_weight = (model.demand.size[self._owed] + 1).astype(np.float32)

    def enter(self, block: StepBlock, first_step: int) -> None:
        steps = self._begins[block.spots] - first_step
        use = np.zeros((block.length, len(self._to_come)))
        np.add.at(use, (steps, self._model.type[block.spots]), self._share[block.spots])
        to_come = np.maximum(self._to_come - use.cumsum(axis=0), 0)
        self._to_come = to_come[-1]
        self._weight = (self._count_range.weight / (1 + np.sqrt(to_come))).astype(np.float32)

        def by_step(final_count: Floats | Indices) -> Scores:
            return (final_count - to_come).astype(np.float32)[:, :, None]

        self._low = by_step(self._count_range.low)
        self._high = by_step(self._count_range.high)
        self._least = by_step(self._model.demand.least)

    def penalty(self, step: int, counts: Scores) -> Scores:
        """For each state, after this step of the block. `counts` is types by states."""
        drift = counts - np.minimum(np.maximum(counts, self._low[step]), self._high[step])
        penalty = self._weight[step] @ (drift * drift)
        if len(self._owed):
            shortfall = np.maximum(self._least[step, self._owed] - counts[self._owed], 0)
            penalty += self._shortfall_weight @ shortfall
        return penalty
