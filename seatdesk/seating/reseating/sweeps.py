"""Sweeps for a plan that keeps more promises, guided by the LP in which a promised place has a bonus."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices, Mask
from seatdesk.seating.core.counting import fullest_subset
from seatdesk.seating.most_people.across.beam import Beam, sweep_work
from seatdesk.seating.most_people.across.drift import count_range_of
from seatdesk.seating.most_people.across.first_order_lp import FirstOrderLP, LPSolution
from seatdesk.seating.most_people.across.improver import LARGE_HALL
from seatdesk.seating.most_people.across.row_coordinates import sweep_order
from seatdesk.seating.most_people.across.windows import Windows, free_part
from seatdesk.seating.reseating.incumbent import KeptIncumbent
from seatdesk.seating.reseating.kept_lp import KeptLP
from seatdesk.seating.spots.model import SpotModel

_REPRICING_ITERATIONS = 60
_WINDOW_SEATS = 300, 800
_FIRST_WIDTH = 120
_WIDTH_GROWTH = 1.4
_MOST_WIDTH = 5_000
_DRIFT_WEIGHTS = 0.01, 0.15
_HALL_WIDTHS = 2
"""A sweep of the whole hall is so many times as wide as one of a window."""
_WINDOW_COVER = 1.5
_URGENCY_GROWTH = 1.3
_MOST_URGENCY = 8
_NOISE = 0.02
_ROUNDING = 1e-6


class KeptSweeps:
    """A local search by people and bonuses together. Its own plan may leave a party out for a while."""

    def __init__(self, lp: KeptLP, incumbent: KeptIncumbent, budget: Budget) -> None:
        self._lp = lp
        self._incumbent = incumbent
        self._budget = budget
        self._rng = np.random.default_rng(abs(budget.seed))
        self._current = incumbent.best
        self._urgency = 1.0
        """Grows while the plan stays short of people, and makes promises count for less."""

    def sweeps(self) -> Iterator[None]:
        """Yields after each sweep, for ever."""
        seats = len(self._lp.model.point)
        windows = Windows(self._lp.model, self._rng)
        width = _FIRST_WIDTH
        while True:
            if seats <= LARGE_HALL:
                self._current = self._current[:0]
                self._sweep_window(np.ones(seats, dtype=bool), width * _HALL_WIDTHS)
                yield
                yield from self._sweep_windows(windows, width)
            self._current = max(self._current, self._incumbent.best, key=self._worth)
            yield from self._sweep_windows(windows, width)
            width = min(int(width * _WIDTH_GROWTH), _MOST_WIDTH)

    def _sweep_windows(self, windows: Windows, width: int) -> Iterator[None]:
        seats = len(self._lp.model.point)
        covered = 0
        while covered < _WINDOW_COVER * seats:
            count = int(min(self._log_uniform(*_WINDOW_SEATS), seats * self._rng.uniform(0.4, 0.8))) + 1
            covered += count
            self._sweep_window(windows.next(count), width)
            yield

    def _log_uniform(self, low: float, high: float) -> float:
        return float(low * (high / low) ** self._rng.random())

    def _worth(self, plan: Indices) -> float:
        """Each person that the plan is short of the best one counts extra."""
        model = self._lp.model
        people = model.people(plan)
        return float(people + model.bonus[plan].sum() - self._urgency * max(self._incumbent.people - people, 0))

    def _sweep_window(self, window: Mask, width: int) -> None:
        model, lp, incumbent = self._lp.model, self._lp.solution, self._incumbent
        kept, _old, spots, demand = free_part(model, self._current, window)
        self._budget.charge(5e-3 + 2e-7 * len(window))
        if not len(spots):
            return
        part, cliques = model.part(spots, demand)
        part = replace(part, bonus=part.bonus / self._urgency)
        for found in self._sweep(part, lp.part(spots, cliques), width):
            plan = _within_room(model, np.concatenate((kept, spots[found])))
            incumbent.offer(plan)
            if self._worth(plan) > self._worth(self._current) - _ROUNDING:
                self._current = plan
        is_short = model.people(self._current) < incumbent.people
        self._urgency = min(self._urgency * _URGENCY_GROWTH, _MOST_URGENCY) if is_short else 1

    def _sweep(self, model: SpotModel, start: LPSolution, width: int) -> list[Indices]:
        """The plan of most worth, and the one of most worth among the fullest."""
        size = model.demand.size
        value: Floats = size + self._rng.normal(0, _NOISE, len(size))
        relaxation = FirstOrderLP(model, value, start)
        relaxation.iterate(_REPRICING_ITERATIONS, self._budget)
        lp = relaxation.solution
        while width > _FIRST_WIDTH // 8 and sweep_work(len(model.point), width) > self._budget.left / 2:
            width = width * 3 // 4
        order = np.concatenate(sweep_order(model, self._rng, self._budget, narrow_first=False))
        beam = Beam(model, value, lp, count_range_of(model, lp, self._log_uniform(*_DRIFT_WEIGHTS)), order, width)
        counts = beam.sweep(self._budget)
        worth = beam.scores + counts @ (lp.type + size - value)
        owed = np.minimum(counts, model.demand.least) @ size
        fullest = np.lexsort((worth, counts @ size, owed))[-1]
        return [beam.plan(int(state)) for state in {fullest, worth.argmax()}]


def _within_room(model: SpotModel, plan: Indices) -> Indices:
    """Under a limit on people, those who would have to move give way first."""
    over = model.people(plan) - model.demand.room
    if over <= 0:
        return plan
    plan = plan[np.argsort(-model.bonus[plan], kind="stable")]
    return plan[fullest_subset(model.size[plan].tolist(), model.demand.room)]
