"""Who gets in over several performances: one after another for a good start, and then all as one house."""

from collections.abc import Callable
from contextlib import suppress
from enum import Enum, auto

import numpy as np

from seatdesk.budget import Budget, Stopped
from seatdesk.seating.admission.incumbent import OrderIncumbent
from seatdesk.seating.admission.search import admit, first_solution
from seatdesk.seating.core.counting import largest_total
from seatdesk.seating.core.order import Counts
from seatdesk.seating.core.problem import Solution, people_in
from seatdesk.seating.series.pool import Pool, Shares

_ONE_BY_ONE_SHARE = 0.6
_MOST_JOINT_SEATS = 20_000
"""With more in all, the time is better spent on one performance after another."""
_FRESH_STARTS = 8
"""Under fresh seats, equally full plans for one performance leave the next more or less room, so several are tried."""
_MOST_EXACT_SEATS = 500
_MOST_EXACT_SPOTS = 3_000


class _Round(Enum):
    """The parties with no choice of performance; the others beside those; whoever does best."""

    NO_CHOICE = auto()
    ADDED = auto()
    FREE = auto()


class SeriesSearch:
    """`bound` and `order_proved` are as in `OrderIncumbent`, for the parties that are not pinned."""

    def __init__(self, pool: Pool, on_change: Callable[[], None]) -> None:
        self._pool = pool
        self._on_change = on_change
        self.shares: Shares = [[] for _id in pool.ids]
        self._everyone: Counts = np.array([each.most for each in pool.types], dtype=np.intp)
        self._is_flexible = np.array([len(each.needs.performances) > 1 for each in pool.types], dtype=bool)
        room = sum(pool.problem_at(at, self.shares).room for at in range(len(pool.ids)))
        self.bound = largest_total(pool.order.sizes, self._everyone, room)
        self.order_proved = not pool.rank(self.shares)[:-1]

    @property
    def people(self) -> int:
        return sum(map(people_in, self.shares))

    @property
    def _is_closed(self) -> bool:
        self.order_proved |= bool((self._pool.counts(self.shares) == self._everyone).all())
        return self.order_proved and self.people >= self.bound

    @property
    def _is_small(self) -> bool:
        return self._pool.seat_count * len(self._pool.ids) <= _MOST_EXACT_SEATS

    def run(self, budget: Budget) -> None:
        pool = self._pool
        is_joint = pool.seat_count * len(pool.ids) <= _MOST_JOINT_SEATS
        self._one_by_one(budget.part(0))
        self._on_change()
        starts = budget.part((_ONE_BY_ONE_SHARE if is_joint else 1) * budget.left)
        for _start in range(_FRESH_STARTS if pool.running and not self._is_small else 1):
            if not self._is_closed and not starts.is_set():
                self._one_by_one(starts)
                starts.seed += 1
        if is_joint and not self._is_closed and not budget.is_set():
            self._together(budget)
        if self._is_closed:
            self.bound = self.people

    def _offer(self, shares: Shares) -> None:
        limits = zip(shares, self._pool.limits, strict=True)
        is_within = all(limit is None or people_in(share) <= limit for share, limit in limits)
        if is_within and self._pool.rank(shares) > self._pool.rank(self.shares):
            self.shares = shares
            self._on_change()

    def _one_by_one(self, budget: Budget) -> None:
        count = len(self._pool.ids)
        rounds = list(_Round) if self._is_flexible.any() else [_Round.FREE]
        shares: Shares = [[] for _at in range(count)]
        for step, (name, at) in enumerate((name, at) for name in rounds for at in range(count)):
            share = 1 / (count - at) / (len(rounds) - step // count)
            shares[at] = self._best_at(at, shares, name, budget.part(share * budget.left))
            self._offer(list(shares))
            if self._is_closed:
                return

    def _best_at(self, at: int, shares: Shares, name: _Round, budget: Budget) -> Solution:
        pool = self._pool
        problem = pool.problem_at(at, shares)
        own = pool.counts([shares[at]])
        elsewhere = pool.counts(shares) - own
        most = np.minimum([each.most for each in problem.types], self._everyone - elsewhere)
        most = most * ~self._is_flexible if name is _Round.NO_CHOICE else most
        order = pool.order.without(elsewhere).within(most, first=own * (name is _Round.ADDED))
        problem = problem.limited_to(np.zeros_like(most), most)
        admitted = OrderIncumbent(problem, order, first_solution(problem, order, shares[at], keep=True))
        if not admitted.closed and not budget.is_set():
            admit(admitted, budget)
        return admitted.best

    def _together(self, budget: Budget) -> None:
        pool = self._pool
        has_limits = pool.whole.most_people is not None
        is_small = self._is_small and sum(map(len, pool.whole.spots)) <= _MOST_EXACT_SPOTS
        admitted: OrderIncumbent = OrderIncumbent(
            pool.whole, pool.order, pool.joined(self.shares), lambda: self._offer(pool.parted(admitted.best))
        )
        admit(admitted, budget.part(budget.left / 2) if has_limits and is_small else budget)
        if pool.rank(self.shares)[:-1] == admitted.rank_of(admitted.best)[:-1]:
            self.bound = min(self.bound, admitted.bound)
            self.order_proved = admitted.order_proved
        if has_limits and is_small and not self._is_closed:
            with suppress(Stopped):
                self._within_each_limit(budget)

    def _within_each_limit(self, budget: Budget) -> None:
        from seatdesk.seating.reseating.exact import StepProgram  # loads OR-Tools
        from seatdesk.seating.spots.model import SpotEncoding

        pool = self._pool
        encoding = SpotEncoding(pool.whole, budget)
        model = encoding.model
        program = StepProgram(model, encoding.plan(pool.joined(self.shares)), budget)
        performance = np.concatenate([spots[:, 0] for spots in pool.whole.spots]) // pool.seat_count
        for at, limit in enumerate(pool.limits):
            if limit is not None:
                program.hold(-model.size * (performance == at), -limit)
        is_proved = program.admit(pool.order.who, pool.order.kinds.tolist(), pool.tiers, budget)
        self._offer(pool.parted(encoding.solution(program.plan)))
        if is_proved:
            self.order_proved = True
            self.bound = self.people
