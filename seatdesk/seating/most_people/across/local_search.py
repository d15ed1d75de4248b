"""A local search from plan to plan: sweep all of a model afresh, or a window of it with the rest held fixed."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices, Mask
from seatdesk.seating.most_people.across.band_sweep import BandSweep
from seatdesk.seating.most_people.across.bands import bands_of
from seatdesk.seating.most_people.across.beam import Beam, sweep_work
from seatdesk.seating.most_people.across.drift import count_range_of
from seatdesk.seating.most_people.across.first_order_lp import FirstOrderLP, LPSolution
from seatdesk.seating.most_people.across.guidance import Guidance, optimism_of, space_prices, type_prices
from seatdesk.seating.most_people.across.row_coordinates import sweep_order
from seatdesk.seating.most_people.across.windows import Windows, free_part
from seatdesk.seating.spots.model import SpotModel

LEAST_WIDTH = 8
_WINDOW_SEATS = 220, 1_000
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
_GAP_THAT_STAYS = 0.45
"""About so much of the gap between a greedy plan and the LP is the LP's fault."""
_LOOK_AHEAD_WORK = 1.6
"""A band sweep looks ahead if it has so many times the work of a narrow sweep."""
_NARROW = 100


class LocalSearch:
    """Its plans keep the rules and each type's `most`, but ignore the limit on people.

    `best` seats the most of them, and `current` is the one to go on from. `on_best` hears of each new best. `lp` may be
    replaced by a better solution at any time.
    """

    def __init__(
        self,
        model: SpotModel,
        lp: LPSolution,
        plan: Indices,
        rng: np.random.Generator,
        budget: Budget,
        on_best: Callable[[Indices], None] = lambda _plan: None,
    ) -> None:
        self.model = model
        self.lp = lp
        self.current = self.best = plan
        self.optimism = optimism_of(float(lp.share @ model.size), model.people(plan), _GAP_THAT_STAYS)
        self._rng = rng
        self._budget = budget
        self._on_best = on_best
        self._seat_count = len(model.point)

    def record(self, plan: Indices) -> None:
        """A plan that seats fewer than it must is passed over."""
        model = self.model
        if (model.counts(plan) >= model.demand.least).all() and model.people(plan) >= model.people(self.best):
            self.best = plan
            self._on_best(plan)

    def take_fresh(self, plan: Indices) -> None:
        model = self.model
        if (model.counts(plan) >= model.demand.least).all():
            self.record(plan)
            self.current = plan if model.people(plan) >= model.people(self.best) - _SETBACK else self.best
            self.optimism = optimism_of(float(self.lp.share @ model.size), model.people(self.best))

    def sweep_rows(self, width: int, *, perturbed: bool) -> None:
        priced_model, lp = self._priced_house()
        value = self.model.demand.size.astype(float)
        guidance = Guidance(value, lp, count_range_of(priced_model, lp, _DRIFT_WEIGHT))
        if perturbed:
            guidance = self._perturbed(priced_model, value, lp)
        if (plan := self._sweep(self.model, value, guidance, width, narrow_first=not perturbed)) is not None:
            self.take_fresh(plan)

    def sweep_bands(self, most_width: int, seconds: float) -> None:
        look_ahead = seconds > _LOOK_AHEAD_WORK * sweep_work(self._seat_count, _NARROW)
        bands = bands_of(self.model, self._rng, self._budget, look_ahead=look_ahead)
        sweep = BandSweep(self.model, self._priced_house()[1], bands, self.optimism)
        plan = self.best
        for plan in sweep.plans(self.best, most_width, seconds, self._budget):
            self.record(plan)
        self.take_fresh(plan)

    def _priced_house(self) -> tuple[SpotModel, LPSolution]:
        return self._fuller_house if _space_is_free(self.model, self.lp) else (self.model, self.lp)

    @cached_property
    def _fuller_house(self) -> tuple[SpotModel, LPSolution]:
        """The model with a little more demand, and the solution of its LP.

        When the LP seats everyone, space has no price, and a sweep would squander it.
        """
        demand = self.model.demand
        lp = self.lp
        for factor in _DEMAND_FACTORS:
            most = np.round(demand.most * factor).astype(np.intp)
            model = replace(self.model, demand=replace(demand, most=most))
            relaxation = FirstOrderLP(model, demand.size.astype(float), lp)
            affordable = 0.1 * self._budget.left / relaxation.iteration_work
            relaxation.iterate(int(min(200, affordable)), self._budget)
            lp = relaxation.solution
            if not _space_is_free(model, lp):
                break
        return model, lp

    @cached_property
    def _windows(self) -> Windows:
        self._budget.charge(2e-8 * self.model.seats.nnz)
        return Windows(self.model, self._rng)

    def sweep_next_window(self, width: int) -> int:
        """Returns how many seats it had."""
        most = self._seat_count * self._rng.uniform(0.4, 0.8)
        count = int(min(self._log_uniform(*_WINDOW_SEATS), most)) + 1
        self._sweep_window(self._windows.next(count), width)
        return count

    def _sweep_window(self, window: Mask, width: int) -> None:
        """A party that is left out keeps much of its type's price, since a later window may seat it."""
        model, lp = self.model, self.lp
        kept, old, spots, demand = free_part(model, self.current, window)
        self._budget.charge(5e-3 + 2e-7 * self._seat_count)
        if not len(spots):
            return
        part, cliques = model.part(spots, demand)
        later = 0 if _space_is_free(model, lp) else min(self._budget.left / _ENDING, 1)
        reserve = later * self._rng.uniform(0.5, 1) * np.maximum(type_prices(model, lp, self.optimism), 0)
        value = demand.size - reserve
        guidance = self._perturbed(part, value, replace(lp.part(spots, cliques), type=lp.type - reserve))
        new = self._sweep(part, value, guidance, width)
        if new is None:
            return
        plan = np.concatenate((kept, spots[new]))
        self.record(plan)
        gain = value @ (part.counts(new) - model.counts(old))
        if gain > -1e-9:
            self.current = plan

    def _log_uniform(self, low: float, high: float) -> float:
        return float(low * (high / low) ** self._rng.random())

    def _perturbed(self, model: SpotModel, value: Floats, start: LPSolution) -> Guidance:
        """Values moved a little by chance, with prices and counts to match, so that no two sweeps are alike."""
        value = value + self._rng.normal(0, _VALUE_NOISE, len(value))
        relaxation = FirstOrderLP(model, value, start)
        relaxation.iterate(_REPRICING_ITERATIONS, self._budget)
        lp = relaxation.solution
        drift_weight = self._log_uniform(*_PERTURBED_DRIFT_WEIGHTS)
        return Guidance(value, space_prices(lp, self.optimism), count_range_of(model, lp, drift_weight))

    def _sweep(
        self, model: SpotModel, value: Floats, guidance: Guidance, width: int, *, narrow_first: bool = False
    ) -> Indices | None:
        """The plan of most `value` in a beam that goes row by row, if any seats the parties that must be."""
        while width > LEAST_WIDTH and sweep_work(len(model.point), width) > self._budget.left / 3:
            width = width * 3 // 4
        order = np.concatenate(sweep_order(model, self._rng, self._budget, narrow_first=narrow_first))
        beam = Beam(model, guidance.value, guidance.lp, guidance.count_range, order, width)
        counts = beam.sweep(self._budget)
        has_least = (counts >= model.demand.least).all(axis=1)
        worth = np.where(has_least, counts @ value, -np.inf)
        return beam.plan(int(worth.argmax())) if np.isfinite(worth.max()) else None


def _space_is_free(model: SpotModel, lp: LPSolution) -> bool:
    return bool(lp.clique.sum() < _SPACE_IS_FREE * (lp.share @ model.size))
