"""The linear relaxation, solved roughly: a price for each clique and type, and from them a true bound.

The method is primal-dual hybrid gradient with diagonal steps, reflection and Halpern's anchoring (Lu and Yang,
2024). It is ours and not PDLP's because it can start from earlier prices, and pause after any iteration.
"""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.seating.spots.model import SpotModel
from seatdesk.seating.spots.sparse import lengths_of

_LEAST_SCALE, _RARE_SCALE = 2.0, 1.0
_FIRST_WEIGHT = 2.0
_DAMPING = 0.25
_LONGEST_RUN = 200


@dataclass(frozen=True)
class LPSolution:
    share: Floats
    """How much of each spot the relaxation takes."""
    clique: Floats
    type: Floats
    """Negative for a type that is seated only because it must be."""
    weight: float = _FIRST_WEIGHT
    """How much longer the steps of the prices are than those of the shares."""

    def part(self, spots: Indices, cliques: Indices) -> "LPSolution":
        return LPSolution(self.share[spots], self.clique[cliques], self.type, self.weight)


@dataclass(frozen=True)
class DualBound:
    """No plan is worth more than `total`, less the `loss` of each spot in it."""

    total: float
    loss: Floats
    clique: Floats
    seat: Floats
    type: Floats
    """These three are prices at which no spot is worth more than it pays."""


def _type_scales(model: SpotModel) -> Floats:
    """The weight of each type's constraint. A rare type on large spots needs much, or its price would only creep."""
    types = len(model.demand.size)
    spots = np.maximum(np.bincount(model.type, minlength=types), 1)
    touches = np.bincount(model.type, lengths_of(model.touches), types) / spots
    return np.maximum(_RARE_SCALE * touches / np.maximum(model.demand.most, 1), _LEAST_SCALE)


class FirstOrderLP:
    """Maximises the `value`, by type, of the parties seated. The limit on people is left to the caller."""

    def __init__(self, model: SpotModel, value: Floats, start: LPSolution | None = None) -> None:
        self.model, self.value = model, value[model.type]
        types, self._cliques = len(model.demand.size), model.touches.shape[1]
        touches, ends = model.touches, model.touches.indptr[1:]
        columns = np.insert(touches.indices, ends, self._cliques + model.type)
        entries, starts = np.ones(len(columns), np.float32), touches.indptr + np.arange(len(ends) + 1, dtype=np.int32)
        self._scale = _type_scales(model)
        entries[starts[1:] - 1] = self._scale[model.type]
        self._matrix = csr_array((entries, columns, starts), (len(ends), self._cliques + types))
        self._primal_step = 1 / (self._matrix @ np.ones(self._cliques + types, np.float32))
        self._dual_step = 1 / np.maximum(np.ones(len(ends), np.float32) @ self._matrix, 1)
        start = start or LPSolution(np.zeros(len(model.type)), np.zeros(self._cliques), np.zeros(types))
        self._primal = start.share.astype(np.float32)
        self._dual = np.concatenate((start.clique, start.type / self._scale), dtype=np.float32)
        self._weight = start.weight
        self.iterations = 0

    @property
    def prices(self) -> LPSolution:
        clique, by_type = np.split(self._dual.astype(float), [self._cliques])
        return LPSolution(self._primal.astype(float), clique, by_type * self._scale, self._weight)

    @property
    def iteration_work(self) -> float:
        return 4e-5 + 2e-9 * self._matrix.nnz

    def iterate(self, count: int, budget: Budget) -> None:
        end = self.iterations + count
        while self.iterations < end:
            self._run(min(max(self.iterations // 2, 40), _LONGEST_RUN, end - self.iterations), budget)

    def _run(self, count: int, budget: Budget) -> None:
        """Iterate, drawn ever less towards the point where this run began."""
        matrix, transposed, demand = self._matrix, self._matrix.T, self.model.demand
        value = self.value.astype(np.float32)
        low = np.concatenate(
            (np.full(self._cliques, -np.inf), np.where(demand.least, demand.least * self._scale, -np.inf))
        )
        high = np.concatenate((np.ones(self._cliques), demand.most * self._scale))
        primal_step, dual_step = self._primal_step / self._weight, self._dual_step * self._weight
        low, high = ((side * dual_step).astype(np.float32) for side in (low, high))
        primal, dual = primal_anchor, dual_anchor = self._primal, self._dual
        for done in range(count):
            self._primal = np.maximum(primal + primal_step * (value - matrix @ dual), 0)
            primal = 2 * self._primal - primal
            pushed = dual + dual_step * (transposed @ primal)
            self._dual = pushed - np.minimum(np.maximum(pushed, low), high)
            dual = 2 * self._dual - dual
            primal += (primal_anchor - primal) / (done + 2)
            dual += (dual_anchor - dual) / (done + 2)
            self.iterations += 1
            budget.charge(self.iteration_work)
        self._balance()

    def _balance(self) -> None:
        """Give the longer steps to the side with the larger values. A long distance makes prices dwarf shares."""
        shares = float((self._primal**2 / self._primal_step).sum())
        prices = float((self._dual**2 / self._dual_step).sum())
        wanted = _DAMPING * ((prices + 1e-9) / (shares + 1e-9)) ** 0.5
        self._weight = min(max(wanted, self._weight / 4, 0.3), self._weight * 8, 1e4)

    def dual_bound(self) -> DualBound:
        """A bound that holds however rough the prices are.

        Cliques are raised until no spot is worth more than it pays. What a spot still gains is charged to its first
        seat, which at most one spot of a plan can have.
        """
        model, prices = self.model, self.prices
        net = self.value - prices.type[model.type]
        owed = np.maximum(net - model.touches @ prices.clique, 0)
        priced = prices.clique + 1e-3
        rate = owed / np.maximum(model.touches @ priced, 1e-9)
        short, rise = np.flatnonzero(owed), np.zeros(len(priced))
        touched = model.touches[short]
        np.maximum.at(rise, touched.indices, np.repeat(rate[short], lengths_of(touched)))
        raised = prices.clique + priced * rise
        return min(
            (self._dual_bound(net, clique, prices.type) for clique in (prices.clique, raised)), key=lambda c: c.total
        )

    def _dual_bound(self, net: Floats, clique: Floats, by_type: Floats) -> DualBound:
        model = self.model
        gain = net - model.touches @ clique
        charge = np.zeros(len(model.point))
        np.maximum.at(charge, model.first_seat, gain)
        return DualBound(
            clique.sum() + charge.sum() + model.demand.worth(by_type),
            charge[model.first_seat] - gain,
            clique,
            charge,
            by_type,
        )
