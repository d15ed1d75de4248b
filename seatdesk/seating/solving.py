"""The one entry point: from a project to a checked plan and a bound."""

import time

from msgspec.structs import replace

from seatdesk.model.project import Project, validate
from seatdesk.seating.options import OnProgress, Options, Result, Stop, budget_of
from seatdesk.seating.scopes import solve_in_scope


def solve(
    project: Project, options: Options | None = None, stop: Stop | None = None, on_progress: OnProgress | None = None
) -> Result:
    """Seat as many people as the rules, the promises and the project's priority allow, and then pursue the goal.

    A plan always comes back, however soon the solve is stopped.
    `on_progress` gets the first plan at once and then better ones, a few a second at most, from any thread.
    Raises InputError for a project whose parts do not match, or a rule that reaches too far for the venue.
    """
    options = options or Options()
    started, budget = time.monotonic(), budget_of(options, stop)
    validate(project)
    return replace(solve_in_scope(project, options, budget, on_progress), seconds=time.monotonic() - started)
