"""A decision diagram: a sweep that keeps every way into each state, so that its paths are a great many plans.

States ignore the demand. A path is dropped once it has lost too much against the LP's bound, so that the diagram holds
every plan that seats more than `outside`.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.sparse import eye_array, vstack

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.seating.most_people.across.first_order_lp import DualBound
from seatdesk.seating.most_people.across.steps import NO_SPOT, StepBlock, blocks_of, hashes, split
from seatdesk.seating.spots.cliques import Words
from seatdesk.seating.spots.model import SpotModel
from seatdesk.seating.spots.sparse import Numbers, fold

MARGIN = 0.01
"""Well above the rounding error of a path's score."""


class Layer(NamedTuple):
    """Arcs, each from a state before a step to one of the `states` after it."""

    source: Numbers
    target: Numbers
    spot: Numbers
    states: int


@dataclass(frozen=True)
class Diagram:
    """Layers of arcs from one first state. Every path through them keeps the rules, though perhaps not the demand."""

    layers: list[Layer]
    outside: float
    """No plan that is not a path seats more."""

    def to_go(self, values: Floats, budget: Budget) -> list[Floats]:
        """For each line of `values` and each state after each layer, the most value on a path to the end."""
        lines = np.arange(len(values))[:, None]
        best = [np.zeros((len(values), self.layers[-1].states))]
        for layer, before in zip(self.layers[:0:-1], self.layers[-2::-1], strict=True):
            through = best[-1].take(layer.target, axis=1) + values.take(layer.spot, axis=1)
            best.append(np.full((len(values), before.states), -np.inf))
            flat_source = (lines * before.states + layer.source).ravel()
            np.maximum.at(best[-1].ravel(), flat_source, through.ravel())
            budget.charge(2e-5 + 1.5e-8 * through.size)
        return best[::-1]

    def thinned(
        self, model: SpotModel, prices: Floats, threshold: float, most: int, budget: Budget
    ) -> tuple["Diagram", float]:
        """Keep the arcs on paths that, at these prices by type, might seat over `threshold`; at most `most` a layer.

        Also returns a bound on all plans.
        """
        value = model.net_values(prices[None])
        number = np.zeros(1, dtype=np.int32)
        so_far = np.array([model.demand.worth(prices) + MARGIN])
        layers = []
        outside = max(self.outside, threshold)
        for layer, to_go in zip(self.layers, self.to_go(value, budget), strict=True):
            reached = so_far[layer.source] + value[0, layer.spot]
            kept, dropped = best_over(reached + to_go[0, layer.target], threshold, most)
            outside = max(outside, dropped)
            source = number[layer.source[kept]]
            target = layer.target[kept]
            so_far = np.full(layer.states, -np.inf)
            np.maximum.at(so_far, target, reached[kept])
            alive = so_far > -np.inf
            number = np.cumsum(alive, dtype=np.int32) - 1
            layers.append(Layer(source, number[target], layer.spot[kept], int(alive.sum())))
            budget.charge(5e-5 + 3e-8 * len(reached))
        return Diagram(layers, outside), so_far.max(initial=outside)


def best_over(values: Floats, threshold: float, most: int) -> tuple[Indices, float]:
    """The positions of the best `most` values over the threshold, and the best value left out for want of room."""
    kept = np.flatnonzero(values > threshold)
    if len(kept) <= most:
        return kept, -np.inf
    ranked = kept[np.argpartition(-values[kept], most)]
    return np.sort(ranked[:most]), float(values[ranked[most]])


def distinct(identity: Words) -> tuple[Indices, Indices]:
    """One of each set of equal columns, and for each column the number of its set. Unequal ones are never merged."""
    ranked = hashes(identity).argsort()
    in_order = identity.take(ranked, axis=1)
    first = np.ones(len(ranked), dtype=bool)
    first[1:] = (in_order[:, 1:] != in_order[:, :-1]).any(axis=0)
    number = np.empty(len(ranked), dtype=np.intp)
    number[ranked] = np.cumsum(first) - 1
    return ranked[first], number


class DiagramBuilder:
    """The sweep that builds one diagram of the plans that might seat over `threshold`, `width` states wide at most.

    A state's score is minus the least that a path to it has lost, counted afresh in each independent part. The best
    score that is dropped is noted, so that the diagram's `outside` is true at any width.
    """

    def __init__(self, model: SpotModel, dual_bound: DualBound, threshold: float, width: int) -> None:
        single_seats = eye_array(len(model.point), dtype=bool)
        self._model = replace(model, cliques=vstack([model.cliques, single_seats], "csr"))
        self._prices = np.concatenate((dual_bound.clique, dual_bound.seat))
        self._net = model.net_values(dual_bound.type[None])[0]
        self._total = dual_bound.total + MARGIN
        self._threshold = threshold
        self._width = width
        self._open = np.zeros((0, 1), dtype=np.uint64)
        self._score = np.zeros(1)
        self._dropped = -np.inf
        self._layers: list[Layer] = []

    def diagram(self, parts: list[Indices], budget: Budget) -> Diagram:
        """A plan outside it leaves it in some part, and in each other part loses at least what every plan does."""
        steps = self._steps(np.concatenate(parts), budget)
        nearest_miss = -np.inf
        for part in parts:
            self._dropped = self._threshold - self._total
            for _seat in part:
                self._advance(*next(steps), budget)
            best = max(self._score.max(initial=-np.inf), self._dropped)
            nearest_miss = max(nearest_miss, self._dropped - best)
            self._total += best
            if not len(self._score):
                break
            self._score = np.zeros(1)
        return Diagram(self._layers, max(self._total + nearest_miss, self._threshold))

    def _steps(self, order: Indices, budget: Budget) -> Iterator[tuple[StepBlock, int]]:
        begins = fold(np.minimum, np.argsort(order), self._model.seats)
        for block in blocks_of(self._model, order, begins, self._prices):
            self._open = block.shifted(self._open)
            budget.charge(2e-3)
            yield from ((block, at) for at in range(block.length))

    def _advance(self, block: StepBlock, at: int, budget: Budget) -> None:
        waiting, free = split(self._open, at)
        if not len(free):
            return
        step = block.step(at)
        before = self._open.take(free, axis=1)
        move, mover = step.fits(before).nonzero()
        after, lost = step.make(before, move, mover)
        source = np.concatenate((waiting, free[mover]))
        spot = np.concatenate((np.full(len(waiting), NO_SPOT), step.spots[move]))
        score = self._score[source] + self._net[spot]
        score[len(waiting) :] -= lost
        arcs = np.flatnonzero(score > self._threshold - self._total)
        still_open = np.concatenate((self._open.take(waiting, axis=1), after), axis=1).take(arcs, axis=1)
        states, target = distinct(still_open)
        best = np.full(len(states), -np.inf)
        np.maximum.at(best, target, score[arcs])
        kept, dropped = best_over(best, -np.inf, self._width)
        number = np.full(len(states), -1, dtype=np.int32)
        number[kept] = np.arange(len(kept))
        ends = number[target]
        survives = ends >= 0
        arcs = arcs[survives]
        ends = ends[survives]
        self._open = still_open.take(states[kept], axis=1)
        self._score = best[kept]
        self._dropped = max(self._dropped, dropped)
        self._layers.append(Layer(source[arcs].astype(np.int32), ends, spot[arcs].astype(np.int32), len(kept)))
        budget.charge(1.5e-4 + 1.5e-7 * len(source) + 2e-9 * len(move) * step.tests)
