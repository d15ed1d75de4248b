"""Whether a part of the hall can seat as many as the whole."""

from functools import partial
from typing import NamedTuple

from seatdesk.budget import Budget
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.core.problem import Problem, Solution
from seatdesk.seating.most_people.methods import improve, meet_least, merit


class ReachResult(NamedTuple):
    """`refuted` is a proof that there is no solution, provided that none seats more than was asked for."""

    solution: Solution | None
    refuted: bool = False


def reach(problem: Problem, people: int, known: Solution, budget: Budget) -> ReachResult:
    """Look for a solution that seats so many or more. It may begin with the `known` parties that fit."""
    kept = [each for each in known if problem.usable[list(each.seats)].all()]
    start = max(first_fit(problem, kept), first_fit(problem), key=partial(merit, problem))
    budget.spend(1e-3 + 2e-5 * len(start))
    start = meet_least(problem, start, budget)[1]
    if not problem.has_least(start):
        return ReachResult(
            None, any(len(spots) < each.least for each, spots in zip(problem.types, problem.spots, strict=True))
        )
    attempt = PeopleIncumbent(start, people, needed=people)
    improve(problem, attempt, budget)
    return ReachResult(attempt.best) if attempt.value >= people else ReachResult(None, attempt.bound < people)
