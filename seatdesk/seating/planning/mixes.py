"""The numbers of parties, by size, that keep to a mix."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from ortools.sat.python import cp_model

from seatdesk.model.geometry import Floats, Indices

_SCALE = 1_000_000


class Limit(NamedTuple):
    """The counts times `costs`, which have an entry a size, come to at most `most`."""

    costs: Floats
    most: float


class Mixes:
    """Each size's count is within `tolerance` times all the parties of its share of them, or within one party."""

    def __init__(self, sizes: Indices, shares: Floats, tolerance: float, room: int) -> None:
        self.sizes, self._room = sizes, room
        self._shares = np.round(_SCALE * shares / shares.sum()).astype(int)
        self._tolerance = round(_SCALE * tolerance)

    def allows(self, counts: Indices) -> bool:
        parties = int(counts.sum())
        return bool(np.abs(_SCALE * counts - self._shares * parties).max() <= max(self._tolerance * parties, _SCALE))

    def fullest(self, limits: Sequence[Limit]) -> Indices:
        """The counts with the most people within the limits. Rounding only ever loosens a limit."""
        model = cp_model.CpModel()
        counts = [model.new_int_var(0, self._room // size, "") for size in self.sizes.tolist()]
        parties, few = model.new_int_var(0, self._room, ""), model.new_bool_var("")
        people = cp_model.LinearExpr.weighted_sum(counts, self.sizes.tolist())
        model.add(parties == sum(counts))
        model.add(people <= self._room)
        slack = model.new_int_var(0, _SCALE * (self._room + 1), "")
        model.add(slack == _SCALE).only_enforce_if(few)
        model.add(slack == self._tolerance * parties).only_enforce_if(~few)
        model.add(slack <= self._tolerance * parties + _SCALE)  # implied, and keeps the relaxation tight
        for count, share in zip(counts, self._shares.tolist(), strict=True):
            model.add(_SCALE * count - share * parties <= slack)
            model.add(share * parties - _SCALE * count <= slack)
        for costs, most in limits:
            weights = np.floor(_SCALE * costs).astype(int).tolist()
            model.add(cp_model.LinearExpr.weighted_sum(counts, weights) <= max(int(_SCALE * most) + 1, 0))
        model.maximize(people)
        solver = cp_model.CpSolver()
        solver.parameters.num_workers = 1
        solver.parameters.catch_sigint_signal = False
        if solver.solve(model) != cp_model.OPTIMAL:  # seating nobody is always allowed
            raise AssertionError("The mix has no optimum")
        return np.array([solver.value(count) for count in counts], dtype=np.intp)

    def fullest_within(self, seated: Indices) -> Indices:
        """The most people that these parties' seats can take, with a party free to be smaller than its place."""
        return self.fullest(
            [Limit((self.sizes >= size) * 1.0, seated[self.sizes >= size].sum()) for size in self.sizes]
        )
