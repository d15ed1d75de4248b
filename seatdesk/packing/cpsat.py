"""The one way to run CP-SAT: within a limit, and stoppable at any moment."""

import os
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any

from ortools.sat.python import cp_model

from seatdesk.budget import Stop

_POLL_SECONDS = 0.02


def run(
    model: Any,
    stop: Stop,
    seconds: float,
    *,
    seed: int = 0,
    workers: int = 0,
    repeatable: bool = False,
    callback: Any = None,
    **parameters: Any,
) -> tuple[Any, Any]:
    """Solve a CpModel and return the solver and its status. `parameters` are CP-SAT's own.

    With `repeatable`, one worker runs and `seconds` is deterministic time; `solver.deterministic_time` has what was
    spent. No `workers` means one a core.
    """
    solver = cp_model.CpSolver()
    limit = "max_deterministic_time" if repeatable else "max_time_in_seconds"
    settings = {
        limit: max(seconds, 0.0),
        "num_workers": 1 if repeatable else workers or min(os.cpu_count() or 1, 8),
        "random_seed": seed % 2**31,
        "catch_sigint_signal": False,
        **parameters,
    }
    for name, value in settings.items():
        setattr(solver.parameters, name, value)
    with ThreadPoolExecutor(max_workers=1) as pool:
        solving = pool.submit(solver.solve, model, callback)
        try:
            while not stop.is_set() and not solving.done():
                wait([solving], _POLL_SECONDS)
        finally:
            while not solving.done():  # a request to stop is lost if the search has not begun
                solver.stop_search()
                wait([solving], _POLL_SECONDS)
    return solver, solving.result()
