"""A sweep in bands: a few rows at a time, column by column.

Within a band a beam sees at once what a party does to the rows before and behind it, and its states differ only near
the present column, so that many of them merge. Only the best final state goes on, less its parties in the rows that
were merely in view. The seats further on that the band can close are its *fringe*. They come into the score through
the prices of their cliques, which is how a band leaves room for the next.
"""

from collections.abc import Iterator

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.seating.most_people.across.bands import Band
from seatdesk.seating.most_people.across.beam import Beam
from seatdesk.seating.most_people.across.drift import NEGLIGIBLE_PRICE, count_range_of
from seatdesk.seating.most_people.across.first_order_lp import LPSolution
from seatdesk.seating.most_people.across.guidance import excess_of, optimism_of, space_prices, type_prices
from seatdesk.seating.most_people.across.pace import Pace
from seatdesk.seating.spots.model import SpotModel
from seatdesk.seating.spots.sparse import fold

_DRIFT_WEIGHT = 0.03
_PRIOR_PEOPLE = 200
"""The optimism that a sweep starts with counts as if it had been seen on so many people."""
_CORRECTION = 2.0
"""How far a type's price moves if a band seats none of its due, for each unit of excess optimism."""
_FEW_PARTIES = 3
_DEAR_ENDING = 0.4
"""The last band keeps more states apart, and takes about so much longer."""
_FULL_SCALING = 0.05
"""From this excess optimism on, the LP's counts are only taken as proportions."""
_ROUNDING = 1e-9


class BandSweep:
    """One sweep for the most people. Its plan keeps the rules and each type's `most`, but may miss a `least`.

    After each band it compares what it has seated with what the LP expected, and corrects the prices for the next.
    """

    def __init__(self, model: SpotModel, lp: LPSolution, bands: list[Band], optimism: float) -> None:
        self._model = model
        self._lp = lp
        self._bands = bands
        band_of_seat = np.zeros(len(model.point), dtype=np.intp)
        for number, band in enumerate(bands):
            band_of_seat[band.seats] = number
        self._band_of_spot = fold(np.minimum, band_of_seat, model.seats)
        self._open = np.ones(len(model.point), dtype=bool)
        self._plan = np.zeros(0, dtype=np.intp)
        self._lp_people = float(_PRIOR_PEOPLE)
        self._people = _PRIOR_PEOPLE * (1 - optimism)
        self._corrections = np.zeros(len(lp.type))

    @property
    def optimism(self) -> float:
        return optimism_of(self._lp_people, self._people)

    def plans(self, old: Indices, most_width: int, seconds: float, budget: Budget) -> Iterator[Indices]:
        """After each band, the plan so far with what still fits of an old one. The sweep aims to take that long."""
        steps = [len(band.in_view) for band in self._bands]
        pace = Pace(sum(steps) + int(_DEAR_ENDING * steps[-1]), most_width, seconds, budget)
        for number in range(len(self._bands)):
            self._sweep_band(number, pace, budget)
            yield np.concatenate((self._plan, self._still_fitting(old)))

    def _still_fitting(self, old: Indices) -> Indices:
        model = self._model
        old = old[fold(np.logical_and, self._open, model.seats[old])]
        left = model.demand.most - model.counts(self._plan)
        return old[model.ranks_in_type(old) < left[model.type[old]]]

    def _lp_counts(self, spots: Indices) -> Floats:
        return np.bincount(self._model.type[spots], self._lp.share[spots], len(self._lp.type)).astype(float)

    def _sweep_band(self, number: int, pace: Pace, budget: Budget) -> None:
        model, band = self._model, self._bands[number]
        in_view = np.zeros(len(model.point), dtype=bool)
        in_view[band.in_view] = True
        own = np.flatnonzero(self._band_of_spot == number)
        spots = np.union1d(own, model.spots_within(in_view))
        planned = self._lp_counts(own)
        to_come = self._lp_counts(np.flatnonzero(self._band_of_spot >= number))
        scale = self._scale(to_come)
        budget.charge(5e-3 + 3e-8 * len(model.type))
        chosen = self._best_of(spots, band, scale * self._lp_counts(spots), scale * to_come, pace, budget)
        chosen = chosen[self._band_of_spot[chosen] == number]
        self._open[band.seats] = False
        self._open &= ~model.closed_by(chosen)
        self._plan = np.concatenate((self._plan, chosen))
        self._lp_people += float(planned @ model.demand.size)
        self._people += model.people(chosen) + float((planned - model.counts(chosen)) @ self._lp.type)
        due = scale * planned
        missed = np.clip((due - model.counts(chosen)) / (due + _FEW_PARTIES), -1, 1)
        self._corrections += _CORRECTION * excess_of(self.optimism) * np.sqrt(model.demand.size) * missed

    def _scale(self, to_come: Floats) -> Floats:
        """By type: the parties that are due, for each that the LP seats.

        Under a truthful LP it is 1, so that a type which was used too fast is held back until it is on course again.
        """
        left = self._model.demand.most - self._model.counts(self._plan)
        scale = np.where(self._lp.type > NEGLIGIBLE_PRICE, left / np.maximum(to_come, _ROUNDING), 1)
        return 1 + (scale - 1) * min(excess_of(self.optimism) / _FULL_SCALING, 1)

    def _best_of(self, spots: Indices, band: Band, due: Floats, to_come: Floats, pace: Pace, budget: Budget) -> Indices:
        """`due` parties of each type should sit on these spots, of those that are `to_come` in all."""
        model, counts = self._model, self._model.counts(self._plan)
        demand = model.demand.less(counts)
        spots = spots[fold(np.logical_and, self._open, model.seats[spots]) & (demand.most[model.type[spots]] > 0)]
        in_view = band.in_view[self._open[band.in_view]] if len(spots) else spots
        pace.skip(len(band.in_view) - len(in_view))
        if not len(spots):
            return spots
        is_near = model.closed_by(spots) & self._open
        is_near[in_view] = True
        seats = np.flatnonzero(is_near)
        part, cliques = model.part(spots, demand, seats)
        stays_open = fold(np.logical_or, self._open & ~is_near, model.cliques[cliques])
        share = self._lp.share[spots] * (due / np.maximum(self._lp_counts(spots), _ROUNDING))[part.type]
        lp = LPSolution(share, self._lp.clique[cliques] * ~stays_open, self._type_prices())
        is_last = band is self._bands[-1]
        later = 0.0 if is_last else np.maximum(to_come - due, _ROUNDING)
        count_range = count_range_of(part, lp, _DRIFT_WEIGHT)._replace(later=later)
        order, fringe = _order(part, np.searchsorted(seats, in_view)), ~np.isin(seats, in_view)
        beam = Beam(
            part, demand.size.astype(float), space_prices(lp, self.optimism), count_range, order, pace.width, fringe
        )
        found = beam.sweep(budget, pace)
        fullest = np.lexsort((found @ demand.size, np.minimum(found, demand.least) @ demand.size))[-1]
        return spots[beam.plan(int(fullest if is_last else beam.costs.argmin()))]

    def _type_prices(self) -> Floats:
        prices = type_prices(self._model, self._lp, self.optimism)
        return np.where(self._lp.type > NEGLIGIBLE_PRICE, np.maximum(prices - self._corrections, 0), prices)


def _order(part: SpotModel, in_view: Indices) -> Indices:
    """The seats in view in their order. A seat of the fringe waits until no move can affect its cliques."""
    step = np.full(len(part.point), len(in_view))
    step[in_view] = np.arange(len(in_view))
    in_fringe = step == len(in_view)
    begins = fold(np.minimum, step, part.seats)
    last_use = np.maximum(step * ~in_fringe, fold(np.maximum, begins, part.seats.T.tocsr()))
    last_closed = fold(np.maximum, last_use, part.conflicts)
    last_scored = fold(np.maximum, fold(np.maximum, last_closed, part.cliques), part.cliques_by_seat)
    return np.lexsort((in_fringe, np.where(in_fringe, np.maximum(last_scored, last_closed), step)))
