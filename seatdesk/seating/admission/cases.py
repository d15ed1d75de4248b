"""The ways to do equally well on a step.

When a tier does not fit whole, several choices of its parties may seat equally many, and they leave different room for
the later tiers. A bound is true only if it holds for all of them.
"""

from typing import NamedTuple

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.errors import MAX_SEATS
from seatdesk.seating.core.order import Counts
from seatdesk.seating.core.problem import Problem, Solution
from seatdesk.seating.most_people.reach import ReachResult, reach

MOST_CASES = 64


class Case(NamedTuple):
    """The solutions whose count of each type lies in a range."""

    least: Counts
    most: Counts
    ceiling: int = MAX_SEATS
    """None of them seats more people."""

    def holds(self, counts: Counts) -> bool:
        return bool((self.least <= counts).all() and (counts <= self.most).all())

    def problem(self, whole: Problem, step: Counts) -> Problem:
        """For the parties of this step and those before it."""
        return whole.limited_to(self.least, np.clip(step, self.least, self.most))


class Quota(NamedTuple):
    """At least so many `people` of the `parties` of a step and those before it are seated. `sizes` is by type."""

    sizes: Counts
    parties: Counts
    people: int

    def is_met_by(self, counts: Counts) -> bool:
        return int(self.sizes @ np.minimum(counts, self.parties)) >= self.people

    def reached_in(self, case: Case, problem: Problem, known: Solution, budget: Budget) -> ReachResult:
        """A solution that meets it, with no later parties but those that the case asks for."""
        later = int(self.sizes @ np.maximum(case.least - self.parties, 0))
        return reach(case.problem(problem, self.parties), self.people + later, known, budget)

    def narrowed(self, case: Case) -> Case | None:
        """The case without the counts that are too low whatever the other types seat; None if that is all of them."""
        most = np.minimum(case.most, self.parties)
        spare = int(self.sizes @ most) - self.people
        return None if spare < 0 else case._replace(least=np.maximum(case.least, most - spare // self.sizes))


def split(problem: Problem, cases: list[Case], quota: Quota, known: Solution, budget: Budget) -> list[Case] | None:
    """Cases whose `least` alone meets the quota, and which hold every solution of these that seats just its people.

    None if they are too many, or the budget runs out.
    """
    waiting = list(cases)
    found = []
    while waiting:
        case = quota.narrowed(waiting.pop())
        if case is None:
            continue
        if quota.is_met_by(case.least):
            found.append(case)
            continue
        if len(found) >= MOST_CASES or budget.is_set():
            return None
        solution, refuted = quota.reached_in(case, problem, known, budget)
        if solution is not None:
            counts = np.array(problem.counts(solution), dtype=np.intp)
            found.append(case._replace(least=counts))
            waiting += _with_fewer(case, counts)
        elif not refuted:
            return None
    return found


def by_later_party(case: Case, quota: Quota) -> list[Case]:
    """The case, divided by the first type of which a later party is seated. The last part seats none.

    No solution of the case may seat more than the quota's people of its parties.
    """
    most = case.most.copy()
    parts = []
    for kind in np.flatnonzero(case.most > quota.parties):
        least = case.least.copy()
        least[kind] = max(least[kind], quota.parties[kind] + 1)
        parts.append(case._replace(least=least, most=most.copy()))
        most[kind] = quota.parties[kind]
    parts.append(Case(case.least, most, quota.people))
    return [part for part in parts if (part.least <= part.most).all()]


def _with_fewer(case: Case, counts: Counts) -> list[Case]:
    """The rest of a case, divided by the first type of which a solution has fewer than these."""
    types = np.arange(len(counts))
    return [
        case._replace(
            least=np.where(types < kind, counts, case.least), most=np.where(types == kind, counts - 1, case.most)
        )
        for kind in np.flatnonzero(counts > case.least)
    ]
