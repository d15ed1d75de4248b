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
from seatdesk.seating.spots.sparse import Reals
from seatdesk.seating.spots.touches import Touches

_LEAST_SCALE = 2.0
_RARE_SCALE = 1.0
"""The least weight of a type's constraint, and the factor by which it grows for a rare type on large spots."""
_FIRST_WEIGHT = 2.0
_DAMPING = 0.25
"""The `weight` heads for this much of the ratio of the prices' norm to the shares'."""
_SHORTEST_RUN = 40
_LONGEST_RUN = 200
"""In iterations between restarts."""


@dataclass(frozen=True)
class LPSolution:
    """Where the LP has got to: a share for each spot, and a price for each clique and type.

    No share or clique's price is negative, but neither side need be feasible. Only a `DualBound` proves anything.
    """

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
    """Repaired prices and the bound that they prove.

    No plan is worth more than `total`, less the `loss` of each spot in it. No loss is negative.
    """

    total: float
    loss: Floats
    clique: Floats
    seat: Floats
    type: Floats
    """These three are prices at which no spot is worth more than it pays."""


def _type_scales(model: SpotModel, touch_counts: Reals) -> Floats:
    """The weight of each type's constraint. A rare type on large spots needs much, or its price would only creep."""
    types = len(model.demand.size)
    spots = np.maximum(np.bincount(model.type, minlength=types), 1)
    touches = np.bincount(model.type, touch_counts, types) / spots
    return np.maximum(_RARE_SCALE * touches / np.maximum(model.demand.most, 1), _LEAST_SCALE)


def _constraints(model: SpotModel, type_scales: Floats) -> Touches:
    """Spots by constraints: a one for each clique that the spot touches, and last the scale of its type."""
    spots = len(model.type)
    entries = type_scales[model.type].astype(np.float32)
    starts = np.arange(spots + 1, dtype=np.int32)
    return model.touches.beside(csr_array((entries, model.type.astype(np.int32), starts), (spots, len(type_scales))))


class FirstOrderLP:
    """The LP that maximises the `value`, by type, of the parties seated, with their spots' bonuses.

    The limit on people is left to the caller. The constraints are the cliques and then the types. `solution` and
    `dual_bound` may be read after any iteration.
    """

    def __init__(self, model: SpotModel, value: Floats, start: LPSolution | None = None) -> None:
        self.model = model
        self.value = value[model.type] + model.bonus
        types = len(model.demand.size)
        spots, self._cliques = len(model.type), model.touches.links.shape[1]
        touch_counts = model.touches.over_spots(np.ones(self._cliques, np.float32))
        self._scale = _type_scales(model, touch_counts)
        self._matrix = _constraints(model, self._scale)
        self._primal_step = (1 / (touch_counts + self._scale[model.type])).astype(np.float32)
        self._dual_step = 1 / np.maximum(self._matrix.over_cliques(np.ones(spots, np.float32)), 1)
        start = start or LPSolution(np.zeros(len(model.type)), np.zeros(self._cliques), np.zeros(types))
        self._primal = start.share.astype(np.float32)
        self._dual = np.concatenate((start.clique, start.type / self._scale), dtype=np.float32)
        self._weight = start.weight
        self.iterations = 0

    @property
    def solution(self) -> LPSolution:
        clique, by_type = np.split(self._dual.astype(float), [self._cliques])
        return LPSolution(self._primal.astype(float), clique, by_type * self._scale, self._weight)

    @property
    def iteration_work(self) -> float:
        return 6e-5 + 3e-9 * self._matrix.entries

    def iterate(self, count: int, budget: Budget) -> None:
        end = self.iterations + count
        while self.iterations < end:
            length = min(max(self.iterations // 2, _SHORTEST_RUN), _LONGEST_RUN)
            self._run(min(length, end - self.iterations), budget)

    def _run(self, count: int, budget: Budget) -> None:
        """Iterate, drawn ever less towards the point where this run began."""
        by_link, links = self._matrix
        by_link_transposed, links_transposed = by_link.T, links.T
        demand = self.model.demand
        value = self.value.astype(np.float32)
        primal_step = self._primal_step / self._weight
        dual_step = self._dual_step * self._weight
        type_low = np.where(demand.least, demand.least * self._scale, -np.inf)
        low = np.concatenate((np.full(self._cliques, -np.inf), type_low))
        high = np.concatenate((np.ones(self._cliques), demand.most * self._scale))
        low = (low * dual_step).astype(np.float32)
        high = (high * dual_step).astype(np.float32)
        primal = primal_anchor = self._primal
        dual = dual_anchor = self._dual
        for done in range(count):
            self._primal = np.maximum(primal + primal_step * (value - by_link @ (links @ dual)), 0)
            primal = 2 * self._primal - primal
            pushed = dual + dual_step * (links_transposed @ (by_link_transposed @ primal))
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
        lowest = max(self._weight / 4, 0.3)
        highest = min(self._weight * 8, 1e4)
        self._weight = min(max(wanted, lowest), highest)

    def dual_bound(self) -> DualBound:
        """A bound that holds however rough the prices are.

        Cliques are raised until no spot is worth more than it pays. What a spot still gains is charged to its first
        seat, which at most one spot of a plan can have.
        """
        model = self.model
        lp = self.solution
        net = self.value - lp.type[model.type]
        unpaid = np.maximum(net - model.touches.over_spots(lp.clique), 0)
        base = lp.clique + 1e-3  # so that a clique without a price can rise too
        rate = unpaid / np.maximum(model.touches.over_spots(base), 1e-9)
        raised = lp.clique + base * model.touches.most_over_cliques(rate)
        bounds = (self._dual_bound(net, clique, lp.type) for clique in (lp.clique, raised))
        return min(bounds, key=lambda bound: bound.total)

    def _dual_bound(self, net: Floats, clique: Floats, by_type: Floats) -> DualBound:
        model = self.model
        gain = net - model.touches.over_spots(clique)
        charge = np.zeros(len(model.point))
        np.maximum.at(charge, model.first_seat, gain)
        return DualBound(
            total=clique.sum() + charge.sum() + model.demand.worth(by_type),
            loss=charge[model.first_seat] - gain,
            clique=clique,
            seat=charge,
            type=by_type,
        )
