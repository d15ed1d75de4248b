"""A small problem in CP-SAT, with a reward for each party that stays where it is."""

from contextlib import suppress
from typing import Any

import numpy as np
from ortools.sat.python import cp_model

from seatdesk.model.hall.geometry import Indices
from seatdesk.packing import cpsat
from seatdesk.seating.core.incumbent import Budget, Search
from seatdesk.seating.core.problem import Problem, Solution
from seatdesk.seating.spots.effort import Effort, Stopped
from seatdesk.seating.spots.model import Translation
from seatdesk.seating.spots.program import packing_of

_SHIFT, _STAY, _PERSON, _PERSON_OWED = 1, 10, 100, 100_000
"""Rewards. One more person is worth moving ten parties; a party that moves had best only shift along its row."""


def few_moves(problem: Problem, start: Solution, present: Solution, budget: Budget) -> Solution:
    """The best solution found that seats everyone in `start`. `present` may reach beyond the problem's seats."""
    with suppress(Stopped):
        if problem.live.any():
            effort = Effort(Search(budget, [], bound=1))  # nothing is offered to it, so only the budget ends it
            translation = Translation(problem, effort)
            model, chosen = packing_of(translation.model, effort)
            _add_demand(model, chosen, problem, translation, start, _rewards(problem, present))
            solver, status = cpsat.run(model, budget, budget.left, seed=budget.seed, repeatable=budget.repeatable)
            budget.spend(solver.deterministic_time + 5e-5 * len(chosen))
            if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
                return translation.solution(np.flatnonzero([solver.value(spot) for spot in chosen]))
    return start


def _rewards(problem: Problem, present: Solution) -> Indices:
    """For each spot of each type, end to end."""
    kind_at, first_at = np.full((2, len(problem.usable)), -1)
    for kind, seats in present:
        kind_at[list(seats)], first_at[list(seats)] = kind, seats[0]
    rewards = []
    for kind, spots in enumerate(problem.spots):
        overlaps = kind_at[spots] == kind
        stays = overlaps.all(axis=1) & (first_at[spots] == first_at[spots[:, :1]]).all(axis=1)
        rewards.append(_PERSON * spots.shape[1] + np.where(stays, _STAY, _SHIFT * overlaps.any(axis=1)))
    return np.concatenate(rewards)


def _add_demand(
    model: Any, chosen: list[Any], problem: Problem, translation: Translation, start: Solution, rewards: Indices
) -> None:
    spots, total = translation.model, cp_model.LinearExpr.weighted_sum
    objective = total(chosen, rewards.tolist())
    for kind, (each, seated) in enumerate(zip(problem.types, problem.counts(start), strict=True)):
        count = cp_model.LinearExpr.sum([chosen[spot] for spot in np.flatnonzero(spots.type == kind)])
        owed = model.new_int_var(min(seated, each.least), each.least, "")
        model.add(owed <= count)
        model.add(count <= each.most)
        objective += _PERSON_OWED * each.needs.size * owed
    model.add(total(chosen, spots.size.tolist()) <= problem.room)
    hinted = set(translation.plan(start).tolist())
    for at, spot in enumerate(chosen):
        model.add_hint(spot, at in hinted)
    model.maximize(objective)
