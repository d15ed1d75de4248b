"""Plans for each independent part of a hall, and the best way to combine them within the shared demand."""

from collections.abc import Iterator

import numpy as np

from seatdesk.model.geometry import Indices
from seatdesk.seating.across.beam import Beam
from seatdesk.seating.across.effort import Effort
from seatdesk.seating.across.exact import best_combination
from seatdesk.seating.across.frame import parts_of, sweep_order
from seatdesk.seating.across.model import Model
from seatdesk.seating.across.pace import Aim
from seatdesk.seating.across.prices import Prices

K = dict(noise=0.02, p0=0.003, p1=0.05)
_MOST_PARTS = 8
_PLANS_A_SWEEP = 25
_PLANS_IN_ALL = 600


class Pool:
    """Two plans of a part that seat the same numbers of each type are as good as each other, so one is kept."""

    def __init__(self, model: Model, dice: np.random.Generator) -> None:
        self._model, self._dice = model, dice
        part = np.zeros(len(model.point), dtype=np.intp)
        sizes = np.zeros(_MOST_PARTS, dtype=np.intp)
        for seats in sorted(parts_of(model), key=len, reverse=True):  # small parts are pooled as one
            part[seats] = smallest = sizes.argmin()
            sizes[smallest] += len(seats)
        self._part = part[model.first_seat]
        self._plans: list[dict[bytes, Indices]] = [{} for _size in sizes[sizes > 0]]
        self._prices: Prices | None = None
        self.useful = bool(sizes.max() < 0.85 * sizes.sum())

    def add(self, plan: Indices) -> None:
        for number in range(len(self._plans)):
            self._keep(number, plan[self._part[plan] == number])

    def _keep(self, number: int, plan: Indices) -> None:
        self._plans[number][self._model.counts(plan).tobytes()] = plan

    def sweep_parts(self, prices: Prices, width: int, effort: Effort) -> Iterator[None]:
        """Add plans that are good at these prices and near the LP's numbers. Yields after each part."""
        self._prices, demand, dice = prices, self._model.demand, self._dice
        net = demand.size - prices.type
        for number in range(len(self._plans)):
            spots = np.flatnonzero(self._part == number)
            part, cliques = self._model.part(spots, demand.optional())
            own = prices.part(spots, cliques)
            target = np.bincount(part.type, own.share, len(net))
            spare = np.maximum(demand.most - np.bincount(self._model.type, prices.share, len(net)), 0)
            aim = Aim(
                np.where(np.abs(prices.type) > 0.01, target, 0),
                target + spare / 2,
                K["p0"] * (K["p1"] / K["p0"]) ** dice.random(),
            )
            beam = Beam(
                part,
                demand.size + dice.normal(0, K["noise"], len(net)),
                own,
                aim,
                np.concatenate(sweep_order(part, dice)),
                width,
            )
            for state in np.argsort(-(beam.sweep(effort) @ net))[:_PLANS_A_SWEEP].tolist():
                self._keep(number, spots[beam.plan(state)])
            yield

    def combined(self, start: Indices, effort: Effort) -> Indices | None:
        model = self._model
        self.add(start)
        net = model.demand.size - self._prices.type
        choices = []
        for number, plans in enumerate(self._plans):
            ranked = sorted(plans.values(), key=lambda plan: -(net @ model.counts(plan)))
            choices.append([start[self._part[start] == number], *ranked[: _PLANS_IN_ALL // len(self._plans)]])
        picks = best_combination(
            [np.array([model.counts(plan) for plan in each]) for each in choices], model.demand, effort
        )
        return np.concatenate([each[pick] for each, pick in zip(choices, picks, strict=True)])
