"""The order of work: one line of search for plans and one for bounds.

Two threads of short numpy calls only queue for the interpreter, so the lines mostly take turns. The second core gets
the work that lets go of it for long: CP-SAT, and the LP of a large hall.
"""

from collections import deque
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import chain, zip_longest

from seatdesk.seating.core.incumbent import Search
from seatdesk.seating.core.problem import Problem
from seatdesk.seating.most_people.across.improver import LARGE_HALL, Improver
from seatdesk.seating.most_people.across.prover import Prover
from seatdesk.seating.spots.effort import Effort, Stopped
from seatdesk.seating.spots.model import Translation

_LARGE_LP = 4_000_000
Moves = Iterator[object]


def solve_across(problem: Problem, search: Search) -> None:
    """Improve the search's plan and bound until they meet or the budget is spent."""
    if not problem.live.any():
        search.tighten(0)
        return
    lines = _Lines(Effort(search), Effort(search), 3 if problem.live.sum() > LARGE_HALL else 1)
    with suppress(Stopped):
        translation = Translation(problem, lines.proving)
        prover = Prover(translation, lines.proving)
        plans = Improver(translation, lambda: prover.pricing.prices, lines.planning).moves()
        bounds = chain(prover.opening(), zip_longest(prover.diagrams, prover.questions()))
        if search.budget.repeatable:
            _exhaust(chain(lines.by_turns(plans, bounds), plans))
        elif translation.model.touches.nnz > _LARGE_LP:
            lines.side_by_side(plans, bounds)
        else:
            deque(lines.by_turns(plans, prover.opening()), maxlen=0)
            lines.side_by_side(chain(lines.by_turns(plans, prover.diagrams), plans), prover.questions())


class _Lines:
    def __init__(self, planning: Effort, proving: Effort, share: int) -> None:
        self.planning, self.proving, self._share = planning, proving, share

    def by_turns(self, plans: Moves, bounds: Moves) -> Moves:
        """Give the plans `share` times the work of the bounds, until the bounds can do no more."""
        yield next(plans)
        for _move in bounds:
            while self.planning.spent < self._share * self.proving.spent:
                yield next(plans)

    def side_by_side(self, here: Moves, there: Moves) -> None:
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


def _exhaust(moves: Moves) -> None:
    with suppress(Stopped):
        deque(moves, maxlen=0)
