"""The way in: a first solution, and the search that the order asks for."""

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.priority import Who
from seatdesk.seating.admission.first_come import FirstComeSearch, filled_in_turn
from seatdesk.seating.admission.incumbent import OrderIncumbent
from seatdesk.seating.admission.step_by_step import StepSearch
from seatdesk.seating.core.counting import counts_in_turn
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.core.haste import in_haste
from seatdesk.seating.core.order import SeatingOrder
from seatdesk.seating.core.problem import Problem, Solution


def first_solution(
    problem: Problem, order: SeatingOrder, present: Solution, *, keep: bool = False, budget: Budget | None = None
) -> Solution:
    """The best of a few greedy plans. One adds to the present plan; it wins a tie only if asked to `keep` it.

    In haste, one new plan is enough, and none is needed beside a present plan that is kept.
    """
    found = []
    fill = filled_in_turn if order.who is Who.FIRST_COME else _filled_by_tiers
    if keep and present:
        found.append(fill(problem, order, present))
    if not (found and in_haste(len(problem.usable), budget)):
        if order.who is Who.FIRST_COME:
            found.append(filled_in_turn(problem, order, []))
        elif problem.most_people is not None:
            found.append(_filled_by_tiers(problem, order, [], in_turn=True))
    if not (found and in_haste(len(problem.usable), budget)):
        found.append(_filled_by_tiers(problem, order, []))
    if present and not keep:
        found.append(fill(problem, order, present))
    return max(found, key=lambda solution: order.rank(np.array(problem.counts(solution), dtype=np.intp)))


def admit(incumbent: OrderIncumbent, budget: Budget) -> None:
    """Go on until the order and the bound are proved, or the budget is spent."""
    search = FirstComeSearch if incumbent.order.who is Who.FIRST_COME else StepSearch
    search(incumbent).run(budget)


def _filled_by_tiers(problem: Problem, order: SeatingOrder, solution: Solution, *, in_turn: bool = False) -> Solution:
    """With `in_turn`, a limit on people is filled from the earliest bookings."""
    for step in order.steps:
        seated = problem.counts(solution)
        part = problem.with_counts(seated, np.maximum(step, seated).tolist())
        if in_turn:
            solution = first_fit(part.with_counts(seated, counts_in_turn(part, order)), solution)
        solution = first_fit(part, solution)
    return solution
