"""The best plan so far in the search for the most promises kept."""

from collections.abc import Callable

from seatdesk.model.hall.geometry import Indices
from seatdesk.packing.incumbent import Incumbent
from seatdesk.seating.spots.model import SpotModel

Rank = tuple[int, ...]
"""How well a plan does on each step."""


class KeptIncumbent(Incumbent[Indices]):
    """The value is the parties on their promised seats. It may fall when a plan does better on an earlier step.

    The bound holds for every plan that does at least as well as the best on each earlier step, and the first bound for
    all. `steps` has a line for each, with what every spot adds to it. The last two are the downgrades, negated, and the
    promises kept.
    """

    def __init__(
        self, model: SpotModel, steps: Indices, start: Indices, bound: int, on_change: Callable[[], None]
    ) -> None:
        self.model = model
        self.steps = steps
        self.rank = self.rank_of(start)
        self._first_bound = bound
        self.least_downgrades = 0
        """No plan that seats as many has fewer."""
        super().__init__(start, self.rank[-1], bound, on_change)

    @property
    def downgrades(self) -> int:
        return -self.rank[-2]

    @property
    def has_fewest_downgrades(self) -> bool:
        return self.downgrades <= self.least_downgrades

    @property
    def closed(self) -> bool:
        return self.has_fewest_downgrades and super().closed

    @property
    def people(self) -> int:
        return sum(self.rank[:-2])

    def rank_of(self, plan: Indices) -> Rank:
        return tuple(self.steps[:, plan].sum(axis=1).tolist())

    def offer(self, plan: Indices) -> bool:
        """The plan keeps the rules and each type's `most`."""
        with self._lock:
            rank = self.rank_of(plan)
            if rank <= self.rank or self._value_of(plan) is None:
                return False
            if rank[:-1] != self.rank[:-1]:
                self.bound = self._first_bound  # more people may have cost more downgrades, which the bound assumed
            self.best = plan
            self.rank = rank
            self.value = rank[-1]
            self._on_change()
            return True

    def tighten_for(self, rank: Rank, bound: int) -> None:
        """Take in a bound that was proved for the plans as good as this rank, if the best is still such a one."""
        with self._lock:
            if rank[:-1] == self.rank[:-1]:
                self.tighten(bound)

    def _value_of(self, plan: Indices) -> int | None:
        demand = self.model.demand
        is_whole = self.model.people(plan) <= demand.room and (self.model.counts(plan) >= demand.least).all()
        return self.rank_of(plan)[-1] if is_whole else None
