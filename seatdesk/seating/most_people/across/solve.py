"""The order of work: one line of search for plans and one for bounds.

Two threads of short numpy calls only queue for the interpreter, so the lines mostly take turns. The second core gets
the work that lets go of it for long: CP-SAT, and the LP of a large hall.
"""

from collections import deque
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import chain, zip_longest

from seatdesk.budget import Budget, Stopped
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.core.problem import Problem
from seatdesk.seating.most_people.across.improver import LARGE_HALL, Improver
from seatdesk.seating.most_people.across.prover import Prover
from seatdesk.seating.spots.model import SpotEncoding

_LARGE_LP = 4_000_000
WorkSteps = Iterator[object]


def solve_across(problem: Problem, incumbent: PeopleIncumbent, budget: Budget) -> None:
    """Improve the incumbent's plan and bound until they meet or the budget is spent."""
    if not problem.live.any():
        incumbent.tighten(0)
        return
    budget = budget.part(until=lambda: incumbent.closed)
    schedule = _Schedule(budget.part(), budget.part(), 3 if problem.live.sum() > LARGE_HALL else 1)
    with suppress(Stopped):
        encoding = SpotEncoding(problem, schedule.proving)
        prover = Prover(encoding, incumbent, schedule.proving)
        plans = Improver(encoding, lambda: prover.lp.prices, incumbent, schedule.planning).moves()
        bounds = chain(prover.opening(), zip_longest(prover.diagrams, prover.questions()))
        if budget.repeatable:
            _exhaust(chain(schedule.by_turns(plans, bounds), plans))
        elif encoding.model.touches.nnz > _LARGE_LP:
            schedule.side_by_side(plans, bounds)
        else:
            deque(schedule.by_turns(plans, prover.opening()), maxlen=0)
            schedule.side_by_side(chain(schedule.by_turns(plans, prover.diagrams), plans), prover.questions())


class _Schedule:
    def __init__(self, planning: Budget, proving: Budget, share: int) -> None:
        self.planning, self.proving, self._share = planning, proving, share

    def by_turns(self, plans: WorkSteps, bounds: WorkSteps) -> WorkSteps:
        """Give the plans `share` times the work of the bounds, until the bounds can do no more."""
        yield next(plans)
        for _move in bounds:
            while self.planning.spent < self._share * self.proving.spent:
                yield next(plans)

    def side_by_side(self, here: WorkSteps, there: WorkSteps) -> None:
        """An error in either thread ends both."""
        with ThreadPoolExecutor(max_workers=1, thread_name_prefix="prover") as pool:
            other = pool.submit(_exhaust, there)
            other.add_done_callback(lambda done: self._cancel() if done.exception() else None)
            try:
                _exhaust(here)
            finally:
                self._cancel()
            other.result()

    def _cancel(self) -> None:
        self.planning.cancel()
        self.proving.cancel()


def _exhaust(moves: WorkSteps) -> None:
    with suppress(Stopped):
        deque(moves, maxlen=0)
