"""The best path through a decision diagram that keeps within the demand.

Any prices by type give a bound on what a partial path can become. Several sets of them, scattered around the LP's,
rule out partial paths whose counts have gone astray in any direction.
"""

import numpy as np

from seatdesk.model.geometry import Floats, Indices
from seatdesk.seating.across.diagram import MARGIN, Diagram, Layer, best_over, distinct
from seatdesk.seating.across.effort import Effort
from seatdesk.seating.across.model import Model
from seatdesk.seating.across.steps import NO_SPOT

_PAIRS_OF_SETS = 5
_SCATTER = 0.15


class Paths:
    """A partial path is a state of the diagram and a count of each type."""

    def __init__(self, model: Model, diagram: Diagram, prices: Floats, effort: Effort) -> None:
        self._demand, self._diagram, self._effort = model.demand, diagram, effort
        dice, types = np.random.default_rng(0), len(prices)
        scatter = dice.normal(0, _SCATTER, (_PAIRS_OF_SETS, types)) * dice.uniform(0.2, 1, (_PAIRS_OF_SETS, 1))
        sets = np.vstack((prices, prices + scatter, prices - scatter))
        sets = np.where(model.demand.least > 0, sets, np.maximum(sets, 0))
        self._to_go = diagram.to_go(model.net_values(sets), effort)
        self._net, self._extra = model.demand.size - sets, model.demand.worth(sets)[:, None] + MARGIN
        self._type, self._one_more = np.append(model.type, types), np.eye(types, types + 1, dtype=np.int32)

    def best(self, floor: float, width: int) -> tuple[Indices | None, float]:
        """A good plan if one might seat over `floor`, and a bound on all plans. They meet if the width is enough."""
        demand, bound, history = self._demand, max(floor, self._diagram.outside), []
        state, counts = np.zeros(1, dtype=np.intp), np.zeros((len(demand.size), 1), dtype=np.int32)
        for layer, to_go in zip(self._diagram.layers, self._to_go, strict=True):
            parent, arc = _arcs_from(state, layer)
            state, spot = layer.target[arc], layer.spot[arc]
            counts = counts.take(parent, axis=1) + self._one_more.take(self._type[spot], axis=1)
            promise = (to_go.take(state, axis=1) + self._net @ counts + self._extra).min(axis=0)
            within = (counts <= demand.most[:, None]).all(axis=0) & (demand.size @ counts <= demand.room)
            alive = np.flatnonzero(within & (promise > floor))
            alive = alive[distinct(np.vstack((state[alive], counts.take(alive, axis=1))).astype(np.uint64))[0]]
            kept, dropped = best_over(promise[alive], floor, width)
            kept, bound = alive[kept], max(bound, dropped)
            state, counts = state[kept], counts.take(kept, axis=1)
            history.append((parent[kept].astype(np.int32), spot[kept]))
            self._effort.spend(1.5e-4 + 1.5e-8 * len(parent) * (len(self._net) + len(counts)))
        people = np.where((counts >= demand.least[:, None]).all(axis=0), demand.size @ counts, -1)
        if people.max(initial=-1) < 0:
            return None, bound
        return _traced(history, int(people.argmax())), max(bound, people.max())


def _arcs_from(states: Indices, layer: Layer) -> tuple[Indices, Indices]:
    """Every arc out of each of the states, with the position of that state."""
    fan = np.bincount(layer.source, minlength=states.max(initial=0) + 1)
    parent = np.repeat(np.arange(len(states)), fan[states])
    in_order = np.arange(len(parent)) + (fan.cumsum()[states] - fan[states].cumsum())[parent]
    return parent, layer.source.argsort(kind="stable")[in_order]


def _traced(history: list[tuple[Indices, Indices]], last: int) -> Indices:
    plan = []
    for parents, spots in reversed(history):
        if spots[last] != NO_SPOT:
            plan.append(spots[last])
        last = parents[last]
    return np.array(plan, dtype=np.intp)
