"""The most people in lines that do not affect each other, as a cutting-stock order."""

from seatdesk.packing.columns import relax
from seatdesk.packing.most_value import Record, Step, cut_most_value
from seatdesk.packing.network import Network
from seatdesk.seating.problem import Problem
from seatdesk.seating.rolls import Rolls
from seatdesk.seating.search import Search

_RELAXATION_SHARE = 0.03


def solve_by_rows(rolls: Rolls, search: Search) -> Step:
    """The lines must be exact. Returns the last step that was needed."""

    def report() -> None:
        search.tighten(record.bound)
        if record.cutting is not None and record.value > search.people:
            search.offer(rolls.solution(record.cutting))

    record = Record(rolls.order, search.people, search.bound, report)
    cut_most_value(record, search.budget)
    return record.step


def bound_by_rows(problem: Problem, rolls: Rolls, search: Search) -> None:
    """Forgetting the conflicts between lines gives a quick bound, which is close where those conflicts are few."""
    if all(roll.cuts is None for roll in rolls.order.rolls) or problem.room < 5_000:
        budget = search.budget.part(_RELAXATION_SHARE * search.budget.left)
        search.tighten(relax(rolls.order, Network(rolls.order), budget).bound)
