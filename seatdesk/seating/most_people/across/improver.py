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
_LEAST_WIDTH = 8
_FIRST_WIDTH = 60
_USUAL_WIDTH = 150
_MOST_WIDTH = 10_000
_WIDTH_GROWTH = 1.4
_WINDOW_SEATS = 220, 1_000
_WINDOW_COVER = 4
"""How many times the windows of a round cover the hall."""
_DRIFT_WEIGHT = 0.03
_PERTURBED_DRIFT_WEIGHTS = 0.01, 0.15
_VALUE_NOISE = 0.03
"""The standard deviation, in people, of the change to a type's value."""
_REPRICING_ITERATIONS = 60
_SETBACK = 2
"""A fresh plan that seats at most this many fewer than the best is the next to be improved."""
_ENDING = 4.0
"""With less of the budget left than this, there is ever less reason to save a party for later."""
_SPACE_IS_FREE = 0.2
"""Space counts as free while the cliques' prices add up to less than this share of the people that the LP seats."""
_DEMAND_FACTORS = 1.04, 1.1, 1.25


class _Guidance(NamedTuple):
    """What steers a beam. Its final states are still judged by the true values."""

    value: Floats
    lp: LPSolution
    count_range: CountRange
    narrow_first: bool = False
    """Begin with the short rows, where a narrow beam misses least."""


class Improver:
    """A local search from plan to plan, which offers the incumbent each one that seats more.

    Its own plans keep the rules and each type's `most`, but ignore the limit on people until they are offered.
    `latest_lp` gives the LP of the whole hall, as far as it has been solved.
    """

    def __init__(
        self, encoding: SpotEncoding, latest_lp: Callable[[], LPSolution], incumbent: PeopleIncumbent, budget: Budget
    ) -> None:
        self._encoding = encoding
        self._model = encoding.model
        self._latest_lp = latest_lp
        self._budget = budget
        self._incumbent = incumbent
        self._rng = np.random.default_rng(abs(budget.seed))
        self._seat_count = len(self._model.point)
        self._current = self._best = encoding.plan(incumbent.best)

    def sweeps(self) -> Iterator[None]:
        """Yields after each sweep, for ever."""
        if sweep_work(self._seat_count, _LEAST_WIDTH) < 0.7 * self._budget.left:
            self._sweep_hall(_FIRST_WIDTH, perturbed=False)
            yield
        self._budget.charge(2e-8 * self._model.seats.nnz)
        windows = Windows(self._model, self._rng)
        width = _USUAL_WIDTH
        while True:
            if self._seat_count <= LARGE_HALL:
                for perturbed in False, True:
                    self._sweep_hall(width, perturbed=perturbed)
                    yield
            covered = 0
            while covered < _WINDOW_COVER * self._seat_count:
                wanted = self._log_uniform(*_WINDOW_SEATS)
                most = self._seat_count * self._rng.uniform(0.4, 0.8)
                count = int(min(wanted, most)) + 1
                covered += count
                self._sweep_window(windows.next(count), width)
                yield
            width = min(int(width * _WIDTH_GROWTH), _MOST_WIDTH)

    def _log_uniform(self, low: float, high: float) -> float:
        return low * (high / low) ** self._rng.random()

    def _sweep_hall(self, width: int, *, perturbed: bool) -> None:
        model = priced_model = self._model
        lp = self._latest_lp()
        if _space_is_free(model, lp):
            priced_model, lp = self._fuller_house
        value = model.demand.size.astype(float)
        if perturbed:
            guidance = self._perturbed(priced_model, value, lp)
        else:
            guidance = _Guidance(value, lp, count_range_of(priced_model, lp, _DRIFT_WEIGHT), narrow_first=True)
        plan = self._sweep(model, value, guidance, width)
        if plan is not None:
            self._record(plan)
            near_best = model.people(plan) >= model.people(self._best) - _SETBACK
            self._current = plan if near_best else self._best

    @cached_property
    def _fuller_house(self) -> tuple[SpotModel, LPSolution]:
        """The model with a little more demand, and the solution of its LP.

        When the LP seats everyone, space has no price, and a sweep would squander it.
        """
        demand = self._model.demand
        lp = self._latest_lp()
        for factor in _DEMAND_FACTORS:
            most = np.round(demand.most * factor).astype(np.intp)
            model = replace(self._model, demand=replace(demand, most=most))
            relaxation = FirstOrderLP(model, demand.size.astype(float), lp)
            affordable = 0.1 * self._budget.left / relaxation.iteration_work
            relaxation.iterate(int(min(200, affordable)), self._budget)
            lp = relaxation.solution
            if not _space_is_free(model, lp):
                break
        return model, lp

    def _sweep_window(self, window: Mask, width: int) -> None:
        """A party that is left out keeps much of its type's price, since a later window may seat it."""
        model = self._model
        lp = self._latest_lp()
        self._catch_up()
        inside = fold(np.logical_or, window, model.seats[self._current])
        kept = self._current[~inside]
        old = self._current[inside]
        demand = model.demand.less(model.counts(kept))
        free_seats = ~model.closed_by(kept) & (window | model.closed_by(old))
        spots = model.spots_within(free_seats)
        spots = spots[demand.most[model.type[spots]] > 0]
        self._budget.charge(5e-3 + 2e-7 * self._seat_count)
        if not len(spots):
            return
        part, cliques = model.part(spots, demand)
        later = 0 if _space_is_free(model, lp) else min(self._budget.left / _ENDING, 1)
        reserve = later * self._rng.uniform(0.5, 1) * np.maximum(lp.type, 0)
        value = demand.size - reserve
        part_lp = replace(lp.part(spots, cliques), type=lp.type - reserve)
        new = self._sweep(part, value, self._perturbed(part, value, part_lp), width)
        if new is None:
            return
        plan = np.concatenate((kept, spots[new]))
        self._record(plan)
        gain = value @ (part.counts(new) - model.counts(old))
        if gain > -1e-9:
            self._current = plan

    def _perturbed(self, model: SpotModel, value: Floats, start: LPSolution) -> _Guidance:
        """Values moved a little by chance, with prices and counts to match, so that no two sweeps are alike."""
        value = value + self._rng.normal(0, _VALUE_NOISE, len(value))
        relaxation = FirstOrderLP(model, value, start)
        relaxation.iterate(_REPRICING_ITERATIONS, self._budget)
        lp = relaxation.solution
        drift_weight = self._log_uniform(*_PERTURBED_DRIFT_WEIGHTS)
        return _Guidance(value, lp, count_range_of(model, lp, drift_weight))

    def _sweep(self, model: SpotModel, value: Floats, guidance: _Guidance, width: int) -> Indices | None:
        """The plan of most `value` in a beam with this guidance, if any seats the parties that must be."""
        while width > _LEAST_WIDTH and sweep_work(len(model.point), width) > self._budget.left / 3:
            width = width * 3 // 4
        order = np.concatenate(sweep_order(model, self._rng, self._budget, narrow_first=guidance.narrow_first))
        beam = Beam(model, guidance.value, guidance.lp, guidance.count_range, order, width)
        counts = beam.sweep(self._budget)
        has_least = (counts >= model.demand.least).all(axis=1)
        worth = np.where(has_least, counts @ value, -np.inf)
        return beam.plan(int(worth.argmax())) if np.isfinite(worth.max()) else None

    def _catch_up(self) -> None:
        """Go on from a better plan that another method has found."""
        if self._incumbent.value > self._model.people(self._best):
            self._current = self._best = self._encoding.plan(self._incumbent.best)

    def _record(self, plan: Indices) -> None:
        people = self._model.people(plan)
        if people >= self._model.people(self._best):
            self._best = plan
        if people > self._incumbent.value:
            self._incumbent.offer(self._encoding.solution(self._model.within_room(plan)))


def _space_is_free(model: SpotModel, lp: LPSolution) -> bool:
    return bool(lp.clique.sum() < _SPACE_IS_FREE * (lp.share @ model.size))
