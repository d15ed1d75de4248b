"""The one entry point: from a project to a checked plan and a bound."""

import time

from msgspec.structs import replace

from seatdesk.model.project import Performance, Project, validate
from seatdesk.seating.options import Goal, OnProgress, Options, Result, Scope, Stop, budget_of
from seatdesk.seating.scopes import solve_in_scope
from seatdesk.seating.series.solving import SeriesSolve


def solve(
    project: Project, options: Options | None = None, stop: Stop | None = None, on_progress: OnProgress | None = None
) -> Result:
    """Seat as many people as the rules, the promises and the project's priority allow, and then pursue the goal.

    A plan always comes back, however soon the solve is stopped.
    `on_progress` gets the first plan at once and then better ones, a few a second at most, from any thread.
    Raises InputError for a project whose parts do not match, or a rule that reaches too far for the venue.
    """
    options = options or Options()
    started, budget = time.monotonic(), budget_of(options, stop, kept_back=_seconds_to_finish(project, options))
    validate(project)
    return replace(solve_in_scope(project, options, budget, on_progress), seconds=time.monotonic() - started)


def solve_series(
    project: Project, options: Options | None = None, stop: Stop | None = None, on_progress: OnProgress | None = None
) -> Result:
    """As `solve`, for every performance of the project within the one time limit. The result's figures are totals.

    A booking for which several performances would do may end up in another of them.
    """
    if not project.others:
        return solve(project, options, stop, on_progress)
    options = options or Options()
    started, budget = (
        time.monotonic(),
        budget_of(options, stop, kept_back=_seconds_to_finish(project, options, project.others)),
    )
    validate(project)
    return replace(SeriesSolve(project, options, budget, on_progress).run(), seconds=time.monotonic() - started)


def _seconds_to_finish(project: Project, options: Options, others: tuple[Performance, ...] = ()) -> float:
    """For the last plan of each performance to be given to the bookings and checked, which nothing cuts short.

    Holders are matched to their places first. A goal's steps, and a series', are longer than those of a plain solve.
    """
    bookings = [*project.bookings, *(booking for each in others for booking in each.bookings)]
    holders = max(sum(bool(it.promise) for it in bookings), len(project.plan) * (options.scope is Scope.RESEAT))
    plain = 1e-6 * project.venue.seat_count() * (1 + len(others)) + 1e-5 * len(bookings)
    return 0.02 + plain * (2 if others or options.goal is not Goal.MOST_PEOPLE else 1) + 1.5e-4 * holders
