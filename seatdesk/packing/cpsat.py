"""The one way to run CP-SAT: within a limit, and stoppable at any moment."""

import os
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any

from ortools.sat.python import cp_model

from seatdesk.budget import Budget

FOUND = cp_model.OPTIMAL, cp_model.FEASIBLE
_POLL_SECONDS = 0.02


def run(model: Any, budget: Budget, *, seed: int | None = None, workers: int = 0, **parameters: Any) -> tuple[Any, Any]:
    """Solve a CpModel, spend the work that it took, and return the solver and its status.

    Under a repeatable budget, one worker runs. Otherwise no `workers` means one a core. `parameters` are CP-SAT's own.
    """
    solver = cp_model.CpSolver()
    limit = "max_deterministic_time" if budget.repeatable else "max_time_in_seconds"
    settings = {
        limit: max(budget.left, 0.0),
        "num_workers": 1 if budget.repeatable else workers or min(os.cpu_count() or 1, 8),
        "random_seed": (budget.seed if seed is None else seed) % 2**31,
        "catch_sigint_signal": False,
        **parameters,
    }
    for name, value in settings.items():
        setattr(solver.parameters, name, value)
    with ThreadPoolExecutor(max_workers=1) as pool:
        solving = pool.submit(solver.solve, model)
        try:
            while not budget.is_set() and not solving.done():
                wait([solving], _POLL_SECONDS)
        finally:
            while not solving.done():  # a request to stop is lost if the search has not begun
                solver.stop_search()
                wait([solving], _POLL_SECONDS)
    status = solving.result()
    budget.spend(solver.deterministic_time)
    return solver, status
