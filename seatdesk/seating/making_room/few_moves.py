"""A small problem in CP-SAT, with a reward for each party that stays where it is."""

from contextlib import suppress
from typing import Any

import numpy as np

from seatdesk.budget import Budget, Stopped
from seatdesk.model.hall.geometry import Indices
from seatdesk.seating.core.problem import Problem, Solution
from seatdesk.seating.spots.model import SpotEncoding
from seatdesk.seating.spots.program import SpotProgram

_SHIFT, _STAY, _PERSON, _PERSON_OWED = 1, 10, 100, 100_000
"""Rewards. One more person is worth moving ten parties; a party that moves had best only shift along its row."""


def few_moves(problem: Problem, start: Solution, present: Solution, budget: Budget) -> Solution:
    """The best solution found that seats everyone in `start`. `present` may reach beyond the problem's seats."""
    with suppress(Stopped):
        if problem.live.any():
            encoding = SpotEncoding(problem, budget)
            program = SpotProgram(encoding.model, budget)
            objective = program.total(_rewards(problem, present)) + _add_demand(program, problem, start)
            program.hint(encoding.plan(start))
            plan = program.maximise(objective, budget).plan
            budget.spend(5e-5 * len(program.chosen))
            if plan is not None:
                return encoding.solution(plan)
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


def _add_demand(program: SpotProgram, problem: Problem, start: Solution) -> Any:
    """Returns the reward for the parties that `least` asks for."""
    reward = 0
    for kind, (each, seated) in enumerate(zip(problem.types, problem.counts(start), strict=True)):
        count = program.count(kind)
        owed = program.cp.new_int_var(min(seated, each.least), each.least, "")
        program.cp.add(owed <= count)
        program.cp.add(count <= each.most)
        reward += _PERSON_OWED * each.needs.size * owed
    program.cp.add(program.people <= problem.room)
    return reward
