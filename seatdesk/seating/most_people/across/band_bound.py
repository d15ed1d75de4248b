"""A bound from bands of rows, each solved exactly under the LP's prices.

The cliques are shared out among the bands. A spot's worth, less its type's price, is shared among the bands in which it
touches a clique, in proportion to the prices that it pays there. The LP allows a band the sum of its prices. No real
parties fit so well, and what the best of them fall short by comes off the bound. That holds for any sharing, and for
any number of the bands.
"""

from collections.abc import Iterator

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Indices
from seatdesk.seating.most_people.across.diagram import distinct
from seatdesk.seating.most_people.across.first_order_lp import DualBound
from seatdesk.seating.most_people.across.row_coordinates import coordinates_by_part
from seatdesk.seating.most_people.across.steps import blocks_of, split
from seatdesk.seating.spots.model import SpotModel
from seatdesk.seating.spots.sparse import Reals, fold, union_of

_MOST_STATES = 150_000
_NO_PRICE = 1e-9
_MARGIN = 1e-4
"""For each band: well above the rounding errors, and all that the spots which pay `_NO_PRICE` could add."""


class TooManyStates(Exception):
    """A band is too deep to be solved exactly."""


class BandBound:
    """The bounds of one model. `dual_bound` must be in terms of the model's own cliques."""

    def __init__(self, model: SpotModel, budget: Budget) -> None:
        self._model = model
        self._budget = budget
        self._along, self._lane = coordinates_by_part(model, budget)
        middle = (fold(np.minimum, self._lane, model.cliques) + fold(np.maximum, self._lane, model.cliques)) // 2
        self._clique_lane = np.maximum(middle - 1, 0)
        self._clique_part = fold(np.minimum, model.part_of_seat, model.cliques)
        self.lanes = int(self._clique_lane.max(initial=0)) + 1
        """At this depth each independent part is one band."""

    def bounds(self, dual_bound: DualBound, depth: int) -> Iterator[float]:
        """One after each band, ever lower. A band has the cliques whose middles lie in `depth` lanes."""
        touches = self._model.touches
        band_of_clique = self._clique_part * self.lanes + self._clique_lane // depth
        kept = 1 - dual_bound.loss / np.maximum(touches.over_spots(dual_bound.clique), _NO_PRICE)
        bound = dual_bound.total
        for band in np.unique(band_of_clique[dual_bound.clique > 0]):
            prices = dual_bound.clique * (band_of_clique == band)
            worth = touches.over_spots(prices) * np.maximum(kept, 0)
            self._budget.charge(5e-3 + 3e-9 * touches.entries)
            spots = np.flatnonzero(worth > _NO_PRICE)
            best = self._most_worth(spots, worth[spots]) if len(spots) else 0
            bound -= max(prices.sum() - best - _MARGIN, 0)
            yield bound

    def _most_worth(self, spots: Indices, worth: Reals) -> float:
        """Of any plan on these spots, whatever the demand. The sweep goes column by column, and drops no state."""
        seats = union_of(self._model.seats[spots])
        band, cliques = self._model.part(spots, self._model.demand)
        order = np.lexsort((self._lane[seats], self._along[seats]))
        begins = fold(np.minimum, np.argsort(order), band.seats)
        worth = np.append(worth, 0)  # for leaving the seat empty
        still_open, best = np.zeros((0, 1), dtype=np.uint64), np.zeros(1)
        for block in blocks_of(band, order, begins, np.zeros(len(cliques))):
            still_open = block.shifted(still_open)
            self._budget.charge(2e-3)
            for at in range(block.length):
                waiting, free = split(still_open, at)
                if not len(free):
                    continue
                step, before = block.step(at), still_open.take(free, axis=1)
                move, mover = step.fits(before).nonzero()
                reached = np.concatenate((still_open.take(waiting, axis=1), step.make(before, move, mover)[0]), axis=1)
                worths = np.concatenate((best[waiting], best[free[mover]] + worth[step.spots[move]]))
                states, target = distinct(reached)
                if len(states) > _MOST_STATES:
                    raise TooManyStates
                still_open, best = reached.take(states, axis=1), np.zeros(len(states))
                np.maximum.at(best, target, worths)
                self._budget.charge(1.2e-4 + 1e-7 * len(worths))
        return float(best.max())
