"""The best path through a decision diagram that keeps within the demand.

Any prices by type give a bound on what a partial path can become. Several sets of them, scattered around the best,
rule out partial paths whose counts have gone astray in any direction.
"""

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.seating.most_people.across.diagram import MARGIN, Diagram, Layer, best_over, distinct
from seatdesk.seating.most_people.across.steps import NO_SPOT
from seatdesk.seating.spots.model import SpotModel
from seatdesk.seating.spots.sparse import Numbers

_SCATTERS = np.array([[0.03], [0.06], [0.1], [0.15], [0.2]])
"""The standard deviation of each pair of scattered sets of prices."""
_SHORTEST_STRIDE = 0.03


def better_prices(
    model: SpotModel, diagram: Diagram, prices: Floats, target: float, work: float, budget: Budget
) -> Floats:
    """Prices by type at which the diagram gives a tighter bound, found by subgradient steps towards `target` people.

    The LP's own are misleading where it fills a small part, such as a table, with fractions of parties.
    """
    demand = model.demand
    end = budget.spent + work
    best = prices
    lowest = np.inf
    stride = 1.0
    direction = np.zeros(len(prices))
    while budget.spent < end and stride > _SHORTEST_STRIDE:
        counts = model.counts(_best_path(diagram, model.net_values(prices[None]), budget))
        bound = (demand.size - prices) @ counts + demand.worth(prices)
        if bound < lowest - MARGIN:
            best = prices
            lowest = bound
        else:
            stride *= 0.7
        allowed = np.clip(counts, demand.least, demand.most)
        wanted = np.select([prices > 0, prices < 0], [demand.most, demand.least], allowed)
        direction = counts - wanted + 0.5 * direction
        if not direction.any() or lowest < target + 1:
            break
        prices = prices + stride * (bound - target) * direction / (direction @ direction)
        prices = np.where(demand.least > 0, prices, np.maximum(prices, 0))
    return best


def _best_path(diagram: Diagram, value: Floats, budget: Budget) -> Indices:
    """The spots on the path of most value, whatever the demand."""
    state = 0
    spots = []
    for layer, to_go in zip(diagram.layers, diagram.to_go(value, budget), strict=True):
        arcs = (layer.source == state).nonzero()[0]
        through = to_go[0, layer.target[arcs]] + value[0, layer.spot[arcs]]
        arc = arcs[through.argmax()]
        state = layer.target[arc]
        spots.append(layer.spot[arc])
    budget.charge(1e-5 * len(spots))
    return np.array([spot for spot in spots if spot != NO_SPOT], dtype=np.intp)


class PathSearch:
    """A search of a diagram, layer by layer, for the path that seats the most within the demand.

    A partial path is a state of the diagram and a count of each type. The best that is dropped for want of room counts
    towards the bound, which is therefore true at any width.
    """

    def __init__(self, model: SpotModel, diagram: Diagram, prices: Floats, budget: Budget) -> None:
        self._demand = model.demand
        self._diagram = diagram
        self._budget = budget
        types = len(prices)
        scatter = np.random.default_rng(0).normal(size=(len(_SCATTERS), types)) * _SCATTERS
        price_sets = np.vstack((prices, 0 * prices, 0.7 * prices, prices + scatter, prices - scatter))
        price_sets = np.where(model.demand.least > 0, price_sets, np.maximum(price_sets, 0))
        self._to_go = diagram.to_go(model.net_values(price_sets), budget)
        self._net = model.demand.size - price_sets
        self._demand_worth = model.demand.worth(price_sets)[:, None] + MARGIN
        self._type = np.append(model.type, types)
        self._one_more = np.eye(types, types + 1, dtype=np.int32)

    def best(self, threshold: float, width: int) -> tuple[Indices | None, float]:
        """A good plan if one might seat over `threshold`, and a bound on all plans. They meet at enough width."""
        demand = self._demand
        bound = max(threshold, self._diagram.outside)
        history = []
        state: Numbers = np.zeros(1, dtype=np.intp)
        counts = np.zeros((len(demand.size), 1), dtype=np.int32)
        for layer, to_go in zip(self._diagram.layers, self._to_go, strict=True):
            parent, arc = _arcs_from(state, layer)
            state = layer.target[arc]
            spot = layer.spot[arc]
            counts = counts.take(parent, axis=1) + self._one_more.take(self._type[spot], axis=1)
            so_far = np.einsum("st,tp->sp", self._net, counts.astype(float))  # BLAS would wake threads of its own
            path_bound = (to_go.take(state, axis=1) + so_far + self._demand_worth).min(axis=0)
            within = (counts <= demand.most[:, None]).all(axis=0) & (demand.size @ counts <= demand.room)
            alive = np.flatnonzero(within & (path_bound > threshold))
            identity = np.vstack((state[alive], counts.take(alive, axis=1))).astype(np.uint64)
            alive = alive[distinct(identity)[0]]
            best, dropped = best_over(path_bound[alive], threshold, width)
            bound = max(bound, dropped)
            kept = alive[best]
            state = state[kept]
            counts = counts.take(kept, axis=1)
            history.append((parent[kept].astype(np.int32), spot[kept]))
            self._budget.charge(1.5e-4 + 1.5e-8 * len(parent) * (len(self._net) + len(counts)))
        has_least = (counts >= demand.least[:, None]).all(axis=0)
        people = np.where(has_least, demand.size @ counts, -1)
        if people.max(initial=-1) < 0:
            return None, bound
        return _traced(history, int(people.argmax())), max(bound, people.max())


def _arcs_from(states: Numbers, layer: Layer) -> tuple[Indices, Indices]:
    """Every arc out of each of the states, with the position of that state."""
    out_degree = np.bincount(layer.source, minlength=states.max(initial=0) + 1)
    parent = np.repeat(np.arange(len(states)), out_degree[states])
    offset = out_degree.cumsum()[states] - out_degree[states].cumsum()
    in_order = np.arange(len(parent)) + offset[parent]
    return parent, layer.source.argsort(kind="stable")[in_order]


def _traced(history: list[tuple[Numbers, Numbers]], last: int) -> Indices:
    plan = []
    for parents, spots in reversed(history):
        if spots[last] != NO_SPOT:
            plan.append(spots[last])
        last = parents[last]
    return np.array(plan, dtype=np.intp)
