"""The numbers of parties, by size, that keep to a mix."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from ortools.sat.python import cp_model

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.packing import cpsat

_SCALE = 1_000_000
_MOST_WORK = 0.02
"""For one model. Nearly all take far less, but a mix of many sizes can be hard."""


class CountLimit(NamedTuple):
    """The counts times `costs`, which have an entry a size, come to at most `most`."""

    costs: Floats
    most: float


class Mixes:
    """Each size's count is within `tolerance` times all the parties of its share of them, or within one party."""

    def __init__(self, sizes: Indices, shares: Floats, tolerance: float, room: int) -> None:
        self.sizes, self._room = sizes, room
        self._shares = np.round(_SCALE * shares / shares.sum()).astype(int)
        self._tolerance = round(_SCALE * tolerance)
        self._impossible: list[list[int]] = []

    def allows(self, counts: Indices) -> bool:
        parties = int(counts.sum())
        return bool(np.abs(_SCALE * counts - self._shares * parties).max() <= max(self._tolerance * parties, _SCALE))

    def rule_out(self, counts: Indices) -> None:
        """These parties are proved not to fit, so neither do more of them."""
        self._impossible.append(counts.tolist())

    def fullest(self, limits: Sequence[CountLimit]) -> Indices:
        """The counts with the most people that are found within the limits."""
        return self._maximised(limits)[0]

    def most_people(self, limits: Sequence[CountLimit]) -> int:
        """No counts within the limits have more."""
        return self._maximised(limits)[1]

    def easiest(self, limits: Sequence[CountLimit], least_people: int) -> Indices:
        """Counts with so many people that cost little by the last limit; failing that, the fullest."""
        model, counts, people = self._model(limits)
        model.add(people >= least_people)
        model.minimize(_cost(counts, limits[-1]))
        found = _solved(model, counts)
        return found[0] if found else self.fullest(limits)

    def _maximised(self, limits: Sequence[CountLimit]) -> tuple[Indices, int]:
        model, counts, people = self._model(limits)
        model.maximize(people)
        return _solved(model, counts) or (np.zeros_like(self.sizes), self._room)

    def _model(self, limits: Sequence[CountLimit]) -> tuple[Any, list[Any], Any]:
        """Rounding only ever loosens a limit."""
        model = cp_model.CpModel()
        counts = [model.new_int_var(0, self._room // size, "") for size in self.sizes.tolist()]
        parties, few = model.new_int_var(0, self._room, ""), model.new_bool_var("")
        people = cp_model.LinearExpr.weighted_sum(counts, self.sizes.tolist())
        model.add(parties == sum(counts))
        model.add(people <= self._room)
        for count, share in zip(counts, self._shares.tolist(), strict=True):
            # The slack gets no variable: CP-SAT can step through a domain of millions one value at a time.
            for excess in (_SCALE * count - share * parties, share * parties - _SCALE * count):
                model.add(excess <= _SCALE).only_enforce_if(few)
                model.add(excess <= self._tolerance * parties).only_enforce_if(~few)
                model.add(excess <= self._tolerance * parties + _SCALE)  # implied, and keeps the relaxation tight
        for limit in limits:
            model.add(_cost(counts, limit) <= max(int(_SCALE * limit.most) + 1, 0))
        for impossible in self._impossible:
            fewer = [model.new_bool_var("") for _count in counts]
            model.add_bool_or(fewer)
            for count, too_many, is_fewer in zip(counts, impossible, fewer, strict=True):
                model.add(count < too_many).only_enforce_if(is_fewer)
        return model, counts, people

    def fullest_within(self, seated: Indices) -> Indices:
        """The most people that these parties' seats can take, with a party free to be smaller than its place."""
        return self.fullest(
            [CountLimit((self.sizes >= size) * 1.0, seated[self.sizes >= size].sum()) for size in self.sizes]
        )


def _cost(counts: list[Any], limit: CountLimit) -> Any:
    return cp_model.LinearExpr.weighted_sum(counts, np.floor(_SCALE * limit.costs).astype(int).tolist())


def _solved(model: Any, counts: list[Any]) -> tuple[Indices, int] | None:
    """The best counts found, and a bound on the objective."""
    solver, status = cpsat.run(model, Budget(_MOST_WORK, repeatable=True))
    if status not in cpsat.FOUND:
        return None
    return np.array([solver.value(count) for count in counts], dtype=np.intp), round(solver.best_objective_bound)
