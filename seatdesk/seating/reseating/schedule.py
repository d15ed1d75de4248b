"""The search for more promises kept: sweeps in one thread, and CP-SAT in a second."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from seatdesk.budget import Budget, Stopped
from seatdesk.seating.most_people.across.solve import Schedule, exhaust
from seatdesk.seating.reseating.exact import fewest_downgrades, seek_kept
from seatdesk.seating.reseating.incumbent import KeptIncumbent
from seatdesk.seating.reseating.kept_lp import KeptLP
from seatdesk.seating.reseating.sweeps import KeptSweeps
from seatdesk.seating.reseating.windows import exact_windows

_LP_SHARE = 0.15
_SWEEPS_A_ROUND = 4
_WINDOWS_A_ROUND = 10
_MOST_CP_SAT_SPOTS = 3_000
_FIRST_CP_SAT_SECONDS = 0.5


def keep_more(incumbent: KeptIncumbent, budget: Budget) -> None:
    """Go on until the incumbent is closed or the budget is spent."""
    budget = budget.part(until=lambda: incumbent.closed)
    schedule = Schedule(budget.part(), budget.part(), 1)
    lp = KeptLP(incumbent, schedule.planning)
    with suppress(Stopped):
        first = budget.part(_LP_SHARE * budget.left)
        while lp.refine() > 1 and not first.is_set():
            pass
        sweeps, programs = _sweeps(lp, incumbent, schedule.planning), _programs(lp, incumbent, schedule.proving)
        if budget.repeatable:
            exhaust(schedule.by_turns(sweeps, programs))
        else:
            schedule.side_by_side(sweeps, programs)
    lp.tighten()


def _sweeps(lp: KeptLP, incumbent: KeptIncumbent, budget: Budget) -> Iterator[None]:
    sweeps = KeptSweeps(lp, incumbent, budget).sweeps()
    while True:
        yield from islice(sweeps, _SWEEPS_A_ROUND)
        lp.refine()


def _programs(lp: KeptLP, incumbent: KeptIncumbent, budget: Budget) -> Iterator[None]:
    """The whole hall, once few enough spots are left in the running, and windows in between."""
    windows = exact_windows(lp, incumbent, budget)
    seconds = _FIRST_CP_SAT_SECONDS
    while True:
        budget.check()
        if not incumbent.has_fewest_downgrades and len(incumbent.model.type) <= 2 * _MOST_CP_SAT_SPOTS:
            fewest_downgrades(incumbent, budget.part(seconds))
        rank = incumbent.rank
        spots = lp.promising_spots(rank, rank[-1] + 1)
        if incumbent.value < incumbent.bound and len(spots) <= _MOST_CP_SAT_SPOTS:
            seek_kept(incumbent, rank, spots, budget.part(seconds))
            seconds *= 2
        yield from islice(windows, _WINDOWS_A_ROUND)
