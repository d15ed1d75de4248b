"""The search for the most people, by the method that the conflicts need."""

from collections.abc import Callable

from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.seating.core.counting import bound_by_counting
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.core.lines import lines_of
from seatdesk.seating.core.problem import Problem, Solution
from seatdesk.seating.most_people.rectangles import solve_as_rectangles
from seatdesk.seating.most_people.rolls import Rolls

_WORTH_RELAXING = 0.5
OnMethod = Callable[[str], None]
"""Hears the name of the method in use."""


def best_within(problem: Problem, start: Solution, budget: Budget) -> PeopleIncumbent:
    incumbent = PeopleIncumbent(start, bound_by_counting(problem))
    improve(problem, incumbent, budget)
    return incumbent


def improve(
    problem: Problem,
    incumbent: PeopleIncumbent,
    budget: Budget,
    on_method: OnMethod | None = None,
) -> None:
    """Go on until the bound is met or the budget is spent. OR-Tools is loaded only here, and only if needed."""
    if incumbent.closed or budget.is_set():
        return
    on_method = on_method or (lambda _method: None)
    lines = lines_of(problem)
    if lines and lines.exact:
        from seatdesk.seating.most_people.by_rows import solve_by_rows

        on_method(_("By rows"))
        solve_by_rows(problem, Rolls(problem, lines), incumbent, budget)
        return
    if solve_as_rectangles(problem, incumbent, budget) and (incumbent.closed or budget.is_set()):
        on_method(_("As rectangles"))
        return
    on_method(_("Across rows"))
    if lines and lines.share_kept >= _WORTH_RELAXING:
        from seatdesk.seating.most_people.by_rows import bound_by_rows

        bound_by_rows(Rolls(problem, lines), incumbent, budget)
    if not (incumbent.closed or budget.is_set()):
        from seatdesk.seating.most_people.across.solve import solve_across

        solve_across(problem, incumbent, budget)
