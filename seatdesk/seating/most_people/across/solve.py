"""The order of work: the search for plans and the search for bounds.

Two threads of short numpy calls only queue for the interpreter, so the two take turns. The second core gets CP-SAT,
which lets go of it, and in a large hall a second process that shares the search for plans.
"""

from collections import deque
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from itertools import chain, zip_longest

from seatdesk.budget import Budget, Stopped
from seatdesk.partner import Partner, has_second_core
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.core.problem import Problem
from seatdesk.seating.most_people.across.improver import LARGE_HALL, Improver
from seatdesk.seating.most_people.across.prover import Prover
from seatdesk.seating.most_people.across.shift import Shift
from seatdesk.seating.spots.model import SpotEncoding

_SHARED_FROM_SEATS = 1_500
_SHARED_FROM_SECONDS = 2.0
"""A second process is started for a search of at least this size and length."""
WorkSteps = Iterator[object]
"""A search that does a piece of its work each time that it is advanced."""


def solve_across(problem: Problem, incumbent: PeopleIncumbent, budget: Budget) -> None:
    """Improve the incumbent's plan and bound until they meet or the budget is spent."""
    if not problem.live.any():
        incumbent.tighten(0)
        return
    budget = budget.part(until=lambda: incumbent.closed)
    seats = int(problem.live.sum())
    is_shared = seats >= _SHARED_FROM_SEATS and budget.left >= _SHARED_FROM_SECONDS and not budget.repeatable
    with ExitStack() as ending, suppress(Stopped):
        partner = Partner(Shift.__module__) if is_shared and has_second_core() else None
        if partner:
            ending.callback(partner.close)
        schedule = Schedule(budget.part(), budget.part(), 8 if seats > LARGE_HALL else 1)
        encoding = SpotEncoding(problem, schedule.proving)
        prover = Prover(encoding, incumbent, schedule.proving)
        improver = Improver(encoding, lambda: prover.lp_bound.solution, incumbent, schedule.planning, partner)
        ending.callback(improver.finish)
        plans = improver.sweeps()
        if budget.repeatable:
            bounds = chain(prover.first_bounds(), zip_longest(prover.diagrams, prover.cp_sat_runs()))
            exhaust(chain(schedule.by_turns(plans, bounds), plans))
        else:
            deque(schedule.by_turns(plans, prover.first_bounds()), maxlen=0)
            plans_and_diagrams = chain(schedule.by_turns(plans, prover.diagrams), plans)
            schedule.side_by_side(plans_and_diagrams, prover.cp_sat_runs())


class Schedule:
    """The budgets of the two searches, and the ways to run them together. No thread outlives the call that made it."""

    def __init__(self, planning: Budget, proving: Budget, ratio: int) -> None:
        self.planning = planning
        self.proving = proving
        self._ratio = ratio

    def by_turns(self, plans: WorkSteps, bounds: WorkSteps) -> WorkSteps:
        """Give the plans `ratio` times the work of the bounds, until the bounds can do no more."""
        yield next(plans)
        for _step in bounds:
            while self.planning.spent < self._ratio * self.proving.spent:
                yield next(plans)

    def side_by_side(self, here: WorkSteps, there: WorkSteps) -> None:
        """Run `here` in this thread and `there` in a second. An error in either ends both."""
        with ThreadPoolExecutor(max_workers=1, thread_name_prefix="prover") as pool:
            other = pool.submit(exhaust, there)
            other.add_done_callback(lambda done: self._cancel() if done.exception() else None)
            try:
                exhaust(here)
            finally:
                self._cancel()
            other.result()

    def _cancel(self) -> None:
        self.planning.cancel()
        self.proving.cancel()


def exhaust(steps: WorkSteps) -> None:
    with suppress(Stopped):
        deque(steps, maxlen=0)
