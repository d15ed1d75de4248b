"""The order of work."""

from contextlib import suppress

import numpy as np

from seatdesk.seating.across.beam import Beam
from seatdesk.seating.across.effort import Effort, Stopped
from seatdesk.seating.across.frame import sweep_order
from seatdesk.seating.across.model import Translation
from seatdesk.seating.across.prices import Relaxation
from seatdesk.seating.problem import Problem
from seatdesk.seating.search import Search


def solve_across(problem: Problem, search: Search) -> None:
    """Improve the search's plan and bound until they meet or the budget is spent."""
    if not any(len(spots) for spots in problem.spots):
        search.tighten(0)
        return
    with suppress(Stopped):
        effort, dice = Effort(search), np.random.default_rng(abs(search.budget.seed))
        translation = Translation(problem, effort)
        model, width = translation.model, 30
        search.tighten(model.demand.room)
        relaxation = Relaxation(model, model.size * 1.0)
        while True:
            relaxation.iterate(300, effort)
            search.tighten(relaxation.ceiling().total)
            plan = Beam(model, relaxation.value, relaxation.prices, sweep_order(model, True, dice), width).run(effort)
            if model.demand.allows(model.counts(plan)):
                search.offer(translation.solution(plan))
            width = min(2 * width, 2000)
