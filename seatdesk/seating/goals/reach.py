"""Whether a part of the hall can seat as many as the whole."""

from functools import partial

from seatdesk.seating.greedy import greedy
from seatdesk.seating.methods import improve, meet_least, merit
from seatdesk.seating.problem import Problem, Solution
from seatdesk.seating.search import Budget, Search


class _Attempt(Search):
    """Its first bound is the number of people wanted. A lower one ends it."""

    def __init__(self, budget: Budget, start: Solution, people: int) -> None:
        super().__init__(budget, start, people)
        self._wanted = people

    def is_set(self) -> bool:
        return self.bound < self._wanted or super().is_set()


def reach(problem: Problem, people: int, known: Solution, budget: Budget) -> Solution | None:
    """A solution that seats so many or more, if one is found. It may begin with the `known` parties that fit."""
    kept = [each for each in known if problem.usable[list(each.seats)].all()]
    start = max(greedy(problem, kept), greedy(problem), key=partial(merit, problem))
    budget.spend(1e-3 + 2e-5 * len(start))
    start = meet_least(problem, start, budget)[1]
    if not problem.has_least(start):
        return None
    attempt = _Attempt(budget, start, people)
    improve(problem, attempt)
    return attempt.best if attempt.people >= people else None
