"""Questions with a yes or a no: whether some parties all fit, and whether a problem can seat so many people."""

from typing import NamedTuple

import numpy as np

from seatdesk.budget import Budget
from seatdesk.seating.core.counting import bound_by_counting
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.core.order import Counts
from seatdesk.seating.core.problem import Problem, Solution, people_in
from seatdesk.seating.most_people.methods import OnMethod, improve


class ReachResult(NamedTuple):
    """`refuted` is a proof that there is no solution. With neither, the budget ran out."""

    solution: Solution | None
    refuted: bool = False


def seat_all(
    problem: Problem, counts: Counts, known: Solution, budget: Budget, on_method: OnMethod | None = None
) -> PeopleIncumbent:
    """Try to seat just these parties. The search is closed once it has them all, or a proof that they do not fit."""
    alone = problem.limited_to(np.zeros_like(counts), counts)
    people = sum(each.most * each.needs.size for each in alone.types)
    attempt = PeopleIncumbent(_first_solution(alone, known, budget), bound_by_counting(alone), needed=people)
    improve(alone, attempt, budget, on_method)
    return attempt


def meet_least(problem: Problem, known: Solution, budget: Budget) -> ReachResult:
    """Look for any solution that has the `least` of each type. It may begin with the `known` parties that fit."""
    start = _first_solution(problem, known, budget)
    if problem.has_least(start):
        return ReachResult(start)
    attempt = seat_all(problem, np.array([each.least for each in problem.types]), start, budget)
    if attempt.value < attempt.needed:
        return ReachResult(None, attempt.closed)
    return ReachResult(first_fit(problem, attempt.best))


def reach(problem: Problem, people: int, known: Solution, budget: Budget) -> ReachResult:
    """Look for a solution that seats so many or more. A refutation rules out only those that seat exactly so many."""
    if bound_by_counting(problem) < people:
        return ReachResult(None, refuted=True)
    start, refuted = meet_least(problem, known, budget)
    if start is None:
        return ReachResult(None, refuted)
    attempt = PeopleIncumbent(start, people, needed=people)
    improve(problem, attempt, budget)
    return ReachResult(attempt.best) if attempt.value >= people else ReachResult(None, attempt.bound < people)


def _first_solution(problem: Problem, known: Solution, budget: Budget) -> Solution:
    starts = first_fit(problem, problem.part_of(known)), first_fit(problem)
    start = max(starts, key=lambda solution: (problem.has_least(solution), people_in(solution)))
    budget.spend(1e-3 + 2e-5 * len(start))
    return start
