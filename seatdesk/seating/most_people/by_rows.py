"""The most people in lines that do not affect each other, as a cutting-stock order."""

from seatdesk.budget import Budget
from seatdesk.packing.cutting.engine import improve
from seatdesk.packing.cutting.incumbent import CuttingIncumbent
from seatdesk.packing.cutting.relaxation.columns import relax
from seatdesk.packing.cutting.relaxation.node import Node
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.core.problem import Problem
from seatdesk.seating.most_people.rolls import Rolls

_RELAXATION_SHARE = 0.03


def solve_by_rows(problem: Problem, rolls: Rolls, incumbent: PeopleIncumbent, budget: Budget) -> None:
    """The lines must be exact."""

    def report() -> None:
        incumbent.tighten(cuttings.bound)
        if cuttings.best is not None and cuttings.value > incumbent.value:
            incumbent.offer(rolls.solution(cuttings.best))

    cuttings = CuttingIncumbent(rolls.order, incumbent.value, incumbent.bound, report)
    improve(cuttings, budget.part(until=lambda: incumbent.closed))
    report()
    if not cuttings.closed and cuttings.best is not None:  # a dive that was cut short leaves rolls whole
        incumbent.offer(first_fit(problem, incumbent.best))


def bound_by_rows(rolls: Rolls, incumbent: PeopleIncumbent, budget: Budget) -> None:
    """Forgetting the conflicts between lines gives a quick bound, which is close where those conflicts are few."""
    budget = budget.part(_RELAXATION_SHARE * budget.left)
    incumbent.tighten(float(relax(Node(rolls.order), budget).bound))
