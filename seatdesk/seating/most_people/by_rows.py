"""The most people in lines that do not affect each other, as a cutting-stock order."""

from seatdesk.packing.cutting.engine import improve
from seatdesk.packing.cutting.incumbent import Record
from seatdesk.packing.cutting.relaxation.columns import relax
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.seating.core.first_fit import greedy
from seatdesk.seating.core.incumbent import Search
from seatdesk.seating.core.problem import Problem
from seatdesk.seating.most_people.rolls import Rolls

_RELAXATION_SHARE = 0.03


def solve_by_rows(problem: Problem, rolls: Rolls, search: Search) -> None:
    """The lines must be exact."""

    def report() -> None:
        search.tighten(record.bound)
        if record.cutting is not None and record.score > search.people:
            search.offer(rolls.solution(record.cutting))

    record = Record(rolls.order, search.people, search.bound, report)
    improve(record, search.budget)
    if not record.closed and record.cutting is not None:  # a dive that was cut short leaves rolls whole
        search.offer(greedy(problem, search.best))


def bound_by_rows(rolls: Rolls, search: Search) -> None:
    """Forgetting the conflicts between lines gives a quick bound, which is close where those conflicts are few."""
    budget = search.budget.part(_RELAXATION_SHARE * search.budget.left)
    search.tighten(float(relax(Node(rolls.order), budget).bound))
