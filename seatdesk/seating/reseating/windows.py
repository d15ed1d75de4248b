"""Seating a window of the hall afresh by CP-SAT, on the spots that the LP likes best. It has the second core."""

from collections.abc import Iterator

import numpy as np

from seatdesk.budget import Budget
from seatdesk.seating.most_people.across.windows import Windows, free_part
from seatdesk.seating.reseating.exact import StepProgram
from seatdesk.seating.reseating.incumbent import KeptIncumbent
from seatdesk.seating.reseating.kept_lp import KeptLP

_WINDOW_SEATS = 250, 500
_MOST_SPOTS = 550
_NOISE = 0.02
_WINDOW_SECONDS = 0.5


def exact_windows(lp: KeptLP, incumbent: KeptIncumbent, budget: Budget) -> Iterator[None]:
    """Yields after each window, for ever. A plan that is merely as good is taken too, so that the search drifts."""
    model, steps = incumbent.model, incumbent.steps
    rng = np.random.default_rng(abs(budget.seed) + 1)
    windows = Windows(model, rng)
    plan = incumbent.best
    while True:
        plan = max(plan, incumbent.best, key=incumbent.rank_of)
        outside, inside, spots, demand = free_part(model, plan, windows.next(int(rng.uniform(*_WINDOW_SEATS))))
        dislike = lp.losses[spots] - lp.solution.share[spots] + _NOISE * rng.random(len(spots))
        spots = np.union1d(spots[np.argsort(dislike)[:_MOST_SPOTS]], inside)
        budget.charge(5e-3 + 2e-7 * len(model.point))
        if len(spots):
            program = StepProgram(model.part(spots, demand)[0], np.searchsorted(spots, inside), budget)
            for step in steps[:-2]:
                program.hold(step[spots], int(step[inside].sum()))
            merit = steps[-1, spots] + (len(spots) + 1) * steps[-2, spots]
            program.improve(merit, budget.part(_WINDOW_SECONDS))
            plan = np.concatenate((outside, spots[program.plan]))
            incumbent.offer(plan)
        yield
