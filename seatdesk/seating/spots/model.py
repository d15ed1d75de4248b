"""The problem as set packing: choose spots, of which at most one touches each clique of seats.

A spot is a type of party on any set of seats; nothing here assumes that they lie in one row.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.sparse import eye_array, vstack
from scipy.sparse.csgraph import connected_components

from seatdesk.budget import Budget
from seatdesk.model.hall.conflicts import SparseMatrix
from seatdesk.model.hall.geometry import Floats, Indices, Mask, Points
from seatdesk.seating.core.counting import fullest_subset, largest_total
from seatdesk.seating.core.problem import Problem, Seated, Solution
from seatdesk.seating.spots.cliques import seat_cliques
from seatdesk.seating.spots.sparse import Reals, fold, sets_of, union_of
from seatdesk.seating.spots.touches import Touches, affordable_cliques, are_stretches, factored_touches


@dataclass(frozen=True)
class TypeCounts:
    """The demand: a plan seats from `least` to `most` parties of each type, and at most `room` people in all.

    Each array has an entry a type.
    """

    size: Indices
    least: Indices
    most: Indices
    room: int

    def less(self, counts: Indices) -> "TypeCounts":
        """What remains once so many parties of each type are seated."""
        least = np.maximum(self.least - counts, 0)
        return TypeCounts(self.size, least, self.most - counts, self.room - int(self.size @ counts))

    def worth(self, prices: Floats) -> Any:
        """The most that the parties of any plan can cost at these prices by type, or at each line of them."""
        return (prices * np.where(prices > 0, self.most, self.least)).sum(axis=-1)

    def largest_total(self, limit: int) -> int:
        """The most people, up to this limit and the room, that whole parties add up to."""
        owed = int(self.size @ self.least)
        spare = max(min(limit, self.room) - owed, 0)
        return owed + largest_total(self.size, self.most - self.least, spare)


@dataclass(frozen=True)
class SpotModel:
    """The seats, spots and cliques of a problem, and its demand. A *plan* is an array of spots.

    All three are numbered afresh in each model. No two spots that touch one clique can be in a plan together, but the
    cliques may miss some conflicts: only `conflicts` is the whole rule.
    """

    demand: TypeCounts
    point: Points
    heading: Points
    row: Indices
    conflicts: SparseMatrix
    """Seats by seats. Each conflicts with itself."""
    cliques: SparseMatrix
    """Cliques by seats."""
    type: Indices
    seats: SparseMatrix
    """Spots by seats."""
    touches: Touches
    bonus: Floats
    """What each spot is worth to a sweep or the LP beyond its type's value. It is zero in a search for people."""

    @cached_property
    def size(self) -> Indices:
        return self.demand.size[self.type]

    @cached_property
    def first_seat(self) -> Indices:
        return self.seats.indices[self.seats.indptr[:-1]]

    @cached_property
    def touch_counts(self) -> Reals:
        """How many cliques each spot touches."""
        return self.touches.over_spots(np.ones(self.cliques.shape[0], dtype=np.float32))

    @cached_property
    def parts(self) -> list[Indices]:
        """The seats of each part of the hall that neither a conflict nor a spot joins to another."""
        count, part = connected_components(self.conflicts, connection="strong")
        if count > 1:
            lowest = fold(np.minimum, part, self.seats)
            highest = fold(np.maximum, part, self.seats)
            astride = self.seats[np.flatnonzero(lowest < highest)]
            seats_by_parts = sets_of(part, np.ones(len(part), np.intp), count)
            spots_by_parts = astride @ seats_by_parts
            _count, joined = connected_components(spots_by_parts.T @ spots_by_parts, directed=False)
            part = joined[part]
        ends = np.cumsum(np.bincount(part))
        return np.split(np.argsort(part, kind="stable"), ends[:-1])

    @cached_property
    def part_of_seat(self) -> Indices:
        numbers = np.zeros(len(self.point), dtype=np.intp)
        for number, seats in enumerate(self.parts):
            numbers[seats] = number
        return numbers

    def counts(self, plan: Indices) -> Indices:
        return np.bincount(self.type[plan], minlength=len(self.demand.size))

    def net_values(self, prices: Floats) -> Floats:
        """For each line of prices by type, each spot's size less its price, and last a zero for "no spot"."""
        return np.column_stack((self.size - prices[:, self.type], np.zeros(len(prices))))

    def people(self, plan: Indices) -> int:
        return int(self.size[plan].sum())

    def ranks_in_type(self, plan: Indices) -> Indices:
        """For each spot of the plan, how many of its type come before it."""
        order = np.argsort(self.type[plan], kind="stable")
        types = self.type[plan[order]]
        return (np.arange(len(plan)) - np.searchsorted(types, types))[np.argsort(order)]

    def within_room(self, plan: Indices) -> Indices:
        """The plan less as few people as brings it within the limit. Parties that `least` asks for stay."""
        if self.people(plan) <= self.demand.room:
            return plan
        plan = plan[np.argsort(self.type[plan], kind="stable")]
        is_owed = self.ranks_in_type(plan) < self.demand.least[self.type[plan]]
        owed = plan[is_owed]
        optional = plan[~is_owed]
        room = self.demand.room - self.people(owed)
        kept = optional[fullest_subset(self.size[optional].tolist(), room)]
        return np.concatenate((owed, kept))

    def closed_by(self, plan: Indices) -> Mask:
        closed = np.zeros(len(self.point), dtype=bool)
        closed[self.conflicts[self.seats[plan].indices].indices] = True
        return closed

    def spots_within(self, seats: Mask) -> Indices:
        spots = np.flatnonzero(seats[self.first_seat])
        return spots[fold(np.logical_and, seats, self.seats[spots])]

    @cached_property
    def cliques_by_seat(self) -> SparseMatrix:
        return self.cliques.T.tocsr()

    def part(self, spots: Indices, demand: TypeCounts, seats: Indices | None = None) -> tuple["SpotModel", Indices]:
        """The model of some spots alone, and the cliques of this one that it keeps.

        Its seats are those of the spots, or else the given ones, which must include those.
        """
        spot_seats = self.seats[spots]
        seats = union_of(spot_seats) if seats is None else seats
        spot_seats = spot_seats[:, seats]
        cliques = union_of(self.cliques_by_seat[seats])
        clique_seats = self.cliques[cliques][:, seats]
        part = SpotModel(
            demand=demand,
            point=self.point[seats],
            heading=self.heading[seats],
            row=self.row[seats],
            conflicts=self.conflicts[seats][:, seats],
            cliques=clique_seats,
            type=self.type[spots],
            seats=spot_seats,
            touches=factored_touches(spot_seats, clique_seats, Budget()),
            bonus=self.bonus[spots],
        )
        return part, cliques


class SpotEncoding:
    """A problem's `model`, and the translation between the problem's solutions and the model's plans.

    The model's spots are the problem's, type after type, and its seats are those that lie in some spot.
    """

    def __init__(self, problem: Problem, budget: Budget) -> None:
        self._spots = problem.spots
        self._seat_count = len(problem.usable)
        self._starts = np.cumsum([0, *map(len, self._spots)])
        self.model = _model_of(problem, budget)

    def solution(self, plan: Indices) -> Solution:
        types = self.model.type[plan]
        lines = zip(types.tolist(), (plan - self._starts[types]).tolist(), strict=True)
        return [Seated(kind, tuple(self._spots[kind][line].tolist())) for kind, line in lines]

    def plan(self, solution: Solution) -> Indices:
        """The spots of a solution, whatever the order of each party's seats."""
        owner = np.full(self._seat_count, -1)
        kinds = np.array([*(each.type for each in solution), -1])  # the last entry is for a seat without an owner
        for party, each in enumerate(solution):
            owner[list(each.seats)] = party
        plan = []
        for kind, spots in enumerate(self._spots):
            first_owner = owner[spots[:, 0]]
            last_owner = owner[spots[:, -1]]
            lines = np.flatnonzero((kinds[first_owner] == kind) & (last_owner == first_owner))
            has_one_owner = (owner[spots[lines]] == first_owner[lines, None]).all(axis=1)
            lines = lines[has_one_owner]
            _parties, one_each = np.unique(first_owner[lines], return_index=True)
            plan.append(self._starts[kind] + lines[one_each])
        return np.concatenate(plan)


def _model_of(problem: Problem, budget: Budget) -> SpotModel:
    geometry = problem.house.geometry
    seats = np.flatnonzero(problem.live)
    renumbered = np.cumsum(problem.live, dtype=np.int32) - 1
    blocks = []
    for spots in problem.spots:
        lengths = np.full(len(spots), spots.shape[1])
        blocks.append(sets_of(renumbered[spots.ravel()], lengths, len(seats)))
        budget.charge(5e-9 * spots.size)
    spot_seats = vstack(blocks, format="csr")
    conflicts = problem.house.conflicts[seats][:, seats] + eye_array(len(seats), dtype=bool, format="csr")
    budget.charge(2e-8 * conflicts.nnz)
    cliques = seat_cliques(conflicts, geometry.point[seats], budget)
    budget.check()
    cliques = affordable_cliques(cliques, spot_seats[np.flatnonzero(~are_stretches(spot_seats))])
    return SpotModel(
        demand=_demand_of(problem),
        point=geometry.point[seats],
        heading=geometry.heading[seats],
        row=geometry.row[seats],
        conflicts=conflicts,
        cliques=cliques,
        type=np.repeat(np.arange(len(problem.types)), [len(spots) for spots in problem.spots]),
        seats=spot_seats,
        touches=factored_touches(spot_seats, cliques, budget),
        bonus=np.zeros(spot_seats.shape[0]),
    )


def _demand_of(problem: Problem) -> TypeCounts:
    size, least, most = np.array([(each.needs.size, each.least, each.most) for each in problem.types], np.intp).T
    most = np.minimum(most, [len(spots) for spots in problem.spots])
    return TypeCounts(size, least, most, problem.room)
