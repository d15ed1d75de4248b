"""The search for better plans: sweep the whole hall, and again and again a window of it with the rest held fixed."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices, Mask
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.most_people.across.beam import Beam, sweep_work
from seatdesk.seating.most_people.across.drift import CountRange, count_range_of
from seatdesk.seating.most_people.across.first_order_lp import FirstOrderLP, LPSolution
from seatdesk.seating.most_people.across.row_coordinates import sweep_order
from seatdesk.seating.most_people.across.windows import Windows
from seatdesk.seating.spots.model import SpotEncoding, SpotModel
from seatdesk.seating.spots.sparse import fold

LARGE_HALL = 5_000
"""Above this many seats the whole hall is swept only once."""
_NARROWEST, _FIRST_WIDTH, _USUAL_WIDTH, _WIDEST = 8, 60, 150, 10_000
_GROWTH = 1.4
_WINDOW_SEATS = 220, 1_000
_WINDOW_COVER = 4
"""How many times the windows of a round cover the hall."""
_DRIFT_WEIGHTS = 0.01, 0.15
_PLAIN_DRIFT_WEIGHT = 0.03
_NOISE = 0.03
_REPRICING = 60
_SETBACK = 2
"""A fresh plan that seats at most this many fewer than the best is the next to be improved."""
_ENDING = 4.0
"""With less of the budget left than this, there is ever less reason to save a party for later."""
_SPACE_IS_FREE = 0.2
_CROWDING = 1.04, 1.1, 1.25


class _Guidance(NamedTuple):
    """What steers a beam."""

    value: Floats
    prices: LPSolution
    aim: CountRange
    narrow_first: bool = False
    """Begin with the short rows, where a narrow beam misses least."""


class Improver:
    """Walks from plan to plan, ignoring the limit on people until it offers one."""

    def __init__(
        self, encoding: SpotEncoding, prices: Callable[[], LPSolution], incumbent: PeopleIncumbent, budget: Budget
    ) -> None:
        self._encoding, self._model = encoding, encoding.model
        self._prices, self._budget, self._incumbent = prices, budget, incumbent
        self._rng = np.random.default_rng(abs(self._budget.seed))
        self._seats = len(self._model.point)
        self._plan = self._best = encoding.plan(self._incumbent.best)

    def moves(self) -> Iterator[None]:
        """Yields after each sweep, for ever."""
        if sweep_work(self._seats, _NARROWEST) < 0.7 * self._budget.left:
            self._sweep_hall(_FIRST_WIDTH, shaken=False)
            yield
        self._budget.charge(2e-8 * self._model.seats.nnz)
        windows, width = Windows(self._model, self._rng), _USUAL_WIDTH
        while True:
            for shaken in (False, True) if self._seats <= LARGE_HALL else ():
                self._sweep_hall(width, shaken=shaken)
                yield
            covered = 0
            while covered < _WINDOW_COVER * self._seats:
                count = int(min(self._between(*_WINDOW_SEATS), self._seats * self._rng.uniform(0.4, 0.8))) + 1
                covered += count
                self._sweep_window(windows.next(count), width)
                yield
            width = min(int(width * _GROWTH), _WIDEST)

    def _between(self, low: float, high: float) -> float:
        return low * (high / low) ** self._rng.random()

    def _sweep_hall(self, width: int, *, shaken: bool) -> None:
        model, prices = self._model, self._prices()
        guide, prices = self._crowded if _space_is_free(model, prices) else (model, prices)
        value = model.demand.size.astype(float)
        guidance = (
            self._shaken(guide, value, prices)
            if shaken
            else _Guidance(value, prices, count_range_of(guide, prices, _PLAIN_DRIFT_WEIGHT), narrow_first=True)
        )
        if (plan := self._sweep(model, value, guidance, width)) is not None:
            self._record(plan)
            self._plan = plan if model.people(plan) >= model.people(self._best) - _SETBACK else self._best

    @cached_property
    def _crowded(self) -> tuple[SpotModel, LPSolution]:
        """The model with a little more demand, and its prices.

        When the LP seats everyone, space has no price, and a sweep would squander it.
        """
        demand, prices = self._model.demand, self._prices()
        for factor in _CROWDING:
            model = replace(self._model, demand=replace(demand, most=np.round(demand.most * factor).astype(np.intp)))
            relaxation = FirstOrderLP(model, demand.size.astype(float), prices)
            relaxation.iterate(int(min(200, 0.1 * self._budget.left / relaxation.iteration_work)), self._budget)
            if not _space_is_free(model, prices := relaxation.prices):
                break
        return model, prices

    def _sweep_window(self, window: Mask, width: int) -> None:
        """A party that is left out keeps much of its type's price, since a later window may seat it."""
        model, prices = self._model, self._prices()
        self._catch_up()
        inside = fold(np.logical_or, window, model.seats[self._plan])
        kept, old = self._plan[~inside], self._plan[inside]
        demand = model.demand.less(model.counts(kept))
        spots = model.spots_within(~model.closed_by(kept) & (window | model.closed_by(old)))
        spots = spots[demand.most[model.type[spots]] > 0]
        self._budget.charge(5e-3 + 2e-7 * self._seats)
        if not len(spots):
            return
        part, cliques = model.part(spots, demand)
        later = 0 if _space_is_free(model, prices) else min(self._budget.left / _ENDING, 1)
        reserve = later * self._rng.uniform(0.5, 1) * np.maximum(prices.type, 0)
        value, prices = demand.size - reserve, replace(prices.part(spots, cliques), type=prices.type - reserve)
        if (new := self._sweep(part, value, self._shaken(part, value, prices), width)) is not None:
            self._record(plan := np.concatenate((kept, spots[new])))
            if value @ (part.counts(new) - model.counts(old)) > -1e-9:
                self._plan = plan

    def _shaken(self, model: SpotModel, value: Floats, prices: LPSolution) -> _Guidance:
        """Values moved a little by chance, and prices and an aim to match, so that no two sweeps are alike."""
        value = value + self._rng.normal(0, _NOISE, len(value))
        relaxation = FirstOrderLP(model, value, prices)
        relaxation.iterate(_REPRICING, self._budget)
        return _Guidance(
            value, relaxation.prices, count_range_of(model, relaxation.prices, self._between(*_DRIFT_WEIGHTS))
        )

    def _sweep(self, model: SpotModel, value: Floats, guidance: _Guidance, width: int) -> Indices | None:
        """The plan of most `value` in a beam on this course, if any seats the parties that must be."""
        while width > _NARROWEST and sweep_work(len(model.point), width) > self._budget.left / 3:
            width = width * 3 // 4
        order = np.concatenate(sweep_order(model, self._rng, self._budget, narrow_first=guidance.narrow_first))
        beam = Beam(model, guidance.value, guidance.prices, guidance.aim, order, width)
        counts = beam.sweep(self._budget)
        worth = np.where((counts >= model.demand.least).all(axis=1), counts @ value, -np.inf)
        return beam.plan(int(worth.argmax())) if np.isfinite(worth.max()) else None

    def _catch_up(self) -> None:
        """Go on from a better plan that another method has found."""
        if self._incumbent.value > self._model.people(self._best):
            self._plan = self._best = self._encoding.plan(self._incumbent.best)

    def _record(self, plan: Indices) -> None:
        if self._model.people(plan) >= self._model.people(self._best):
            self._best = plan
        if self._model.people(plan) > self._incumbent.value:
            self._incumbent.offer(self._encoding.solution(self._model.within_room(plan)))


def _space_is_free(model: SpotModel, prices: LPSolution) -> bool:
    return bool(prices.clique.sum() < _SPACE_IS_FREE * (prices.share @ model.size))
