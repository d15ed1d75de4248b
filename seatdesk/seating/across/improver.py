"""The search for better plans: sweep the whole hall, then again and again a window with the rest held fixed."""

from collections.abc import Callable

import numpy as np

from seatdesk.model.geometry import Floats, Indices, Mask
from seatdesk.seating.across.beam import Beam, sweep_work
from seatdesk.seating.across.effort import Effort
from seatdesk.seating.across.frame import sweep_order
from seatdesk.seating.across.model import Translation
from seatdesk.seating.across.pace import aim_of
from seatdesk.seating.across.pool import Pool
from seatdesk.seating.across.prices import Prices, Relaxation
from seatdesk.seating.across.sparse import fold
from seatdesk.seating.across.windows import Windows

K = dict(
    noise=0.03,
    it=60,
    tol=0.0,
    lo=350,
    hi=1200,
    th=0,
    growth=1.25,
    w0=150,
    nwin=2.0,
    pool=1,
    restart=2,
    U=8,
    p0=0.01,
    p1=0.15,
    big=150,
)
_LARGE_HALL = 5_000
_NARROWEST, _WIDEST = 8, 10_000


class Improver:
    """Walks from plan to plan, ignoring the limit on people until it offers one."""

    def __init__(self, translation: Translation, prices: Callable[[], Prices], effort: Effort) -> None:
        self._translation, self._model = translation, translation.model
        self._prices, self._effort, self._search = prices, effort, effort.search
        self._dice = np.random.default_rng(abs(self._search.budget.seed))
        self._windows, self._pool = Windows(self._model, self._dice), Pool(self._model, self._dice)
        self._plan = self._best = translation.plan(self._search.best)
        self._seats = len(self._model.point)

    def moves(self):
        """Yields after each sweep, for ever."""
        seats, budget = self._seats, self._search.budget
        if sweep_work(seats, _NARROWEST) < 0.7 * budget.left:
            self._sweep_all(self._affordable(seats, 60), plain=True)
            yield
        width = K["w0"] if seats <= _LARGE_HALL else K["big"]
        while True:
            if seats <= _LARGE_HALL:
                if self._pool.useful and K["pool"]:
                    self._pool.add(self._best)
                    for _part in self._pool.sweep_parts(self._prices(), self._affordable(seats, width), self._effort):
                        yield
                    self._restart(self._pool.combined(self._best, self._effort))
                else:
                    self._sweep_all(self._affordable(seats, width))
                yield
            covered = 0
            while covered < K["nwin"] * seats:
                count = min(
                    int(K["lo"] * (K["hi"] / K["lo"]) ** self._dice.random()),
                    int(seats * self._dice.uniform(0.4, 0.8)) + 1,
                )
                covered += count
                self._sweep_window(self._windows.next(count), self._affordable(count, width))
                yield
            width = min(int(width * K["growth"]), _WIDEST)

    def _affordable(self, seats: int, width: int) -> int:
        while width > _NARROWEST and sweep_work(seats, width) > self._search.budget.left / 3:
            width = width * 3 // 4
        return width

    def _sweep_all(self, width: int, plain: bool = False) -> None:
        model, prices = self._model, self._prices()
        value = model.demand.size.astype(float)
        self._restart(self._swept(model, value, prices, width, plain))

    def _restart(self, plan):
        if plan is not None:
            self._record(plan)
            self._plan = (
                plan if self._model.people(plan) >= self._model.people(self._best) - K["restart"] else self._best
            )

    def _swept(self, model, value, prices, width, plain=False):
        dice, steered, weight = self._dice, value, 0.03
        if not plain:
            steered = value + dice.normal(0, K["noise"], len(value))
            relaxation = Relaxation(model, steered, prices)
            relaxation.iterate(K["it"], self._effort)
            prices, weight = relaxation.prices, K["p0"] * (K["p1"] / K["p0"]) ** dice.random()
        beam = Beam(
            model, steered, prices, aim_of(model, prices, weight), np.concatenate(sweep_order(model, dice)), width
        )
        counts = beam.sweep(self._effort)
        worth = np.where((counts >= model.demand.least).all(axis=1), counts @ value, -np.inf)
        return beam.plan(int(worth.argmax())) if np.isfinite(worth.max()) else None

    def _sweep_window(self, window: Mask, width: int) -> None:
        model, prices = self._model, self._prices()
        inside = fold(np.logical_or, window, model.seats[self._plan])
        kept, old = self._plan[~inside], self._plan[inside]
        demand = model.demand.less(model.counts(kept))
        spots = model.spots_within(~model.closed_by(kept) & (window | model.closed_by(old)))
        spots = spots[demand.most[model.type[spots]] > 0]
        self._effort.spend(5e-3 + 1e-7 * self._seats)
        if not len(spots):
            return
        part, cliques = model.part(spots, demand)
        spare = model.demand.most - model.counts(self._plan)
        th = [
            self._dice.random(),
            self._dice.uniform(0.5, 1),
            np.exp(-spare / (K["U"] * self._dice.uniform(0.2, 1.8))),
            0,
        ][K["th"]]
        reserve = th * np.maximum(prices.type, 0)
        value = demand.size - reserve
        new = self._swept(
            part, value, Prices(prices.share[spots], prices.clique[cliques], prices.type - reserve), width
        )
        if new is not None:
            plan = np.concatenate((kept, spots[new]))
            self._record(plan)
            if value @ (part.counts(new) - model.counts(old)) > -K["tol"] - 1e-9:
                self._plan = plan

    def _record(self, plan: Indices) -> None:
        if self._model.people(plan) >= self._model.people(self._best):
            self._best = plan
        if self._model.people(plan) > self._search.people:
            self._search.offer(self._translation.solution(self._model.within_room(plan)))
