"""The order of work: one line of search for plans and one for bounds, each in a thread of its own."""

from collections import deque
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

from seatdesk.seating.across.effort import Effort, Stopped
from seatdesk.seating.across.improver import Improver
from seatdesk.seating.across.model import Translation
from seatdesk.seating.across.prover import Prover
from seatdesk.seating.problem import Problem
from seatdesk.seating.search import Search


def solve_across(problem: Problem, search: Search) -> None:
    """Improve the search's plan and bound until they meet or the budget is spent."""
    if not problem.live.any():
        search.tighten(0)
        return
    planning, proving = Effort(search), Effort(search)
    with suppress(Stopped):
        translation = Translation(problem, proving)
        prover = Prover(translation, proving)
        plans = Improver(translation, lambda: prover.pricing.prices, planning).moves()
        run = _by_turns if search.budget.repeatable else _side_by_side
        run(plans, planning, prover.moves(), proving)


def _by_turns(plans: Iterator[None], planning: Effort, bounds: Iterator[None], proving: Effort) -> None:
    """Each gets the same amount of work."""
    next(plans)
    for _move in bounds:
        while planning.spent < proving.spent:
            next(plans)
    _exhaust(plans)


def _side_by_side(plans: Iterator[None], planning: Effort, bounds: Iterator[None], proving: Effort) -> None:
    """An error in either thread ends both."""
    with ThreadPoolExecutor(max_workers=1, thread_name_prefix="prover") as pool:
        proof = pool.submit(_exhaust, bounds)
        proof.add_done_callback(lambda done: planning.cancel() if done.exception() else None)
        try:
            _exhaust(plans)
        finally:
            proving.cancel()
        proof.result()


def _exhaust(moves: Iterator[None]) -> None:
    with suppress(Stopped):
        deque(moves, maxlen=0)
