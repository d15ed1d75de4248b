"""The most people in lines that do not affect each other, as a cutting-stock order."""

from seatdesk.packing.columns import relax
from seatdesk.packing.engine import improve
from seatdesk.packing.node import Node
from seatdesk.packing.record import Record
from seatdesk.seating.greedy import greedy
from seatdesk.seating.problem import Problem
from seatdesk.seating.rolls import Rolls
from seatdesk.seating.search import Search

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
