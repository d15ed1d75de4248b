"""The search for the most people: a start, the parties that must be seated, and the method that the conflicts need."""

from collections.abc import Callable

from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.seating.core.counting import bound_by_counting, first_come
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.core.lines import lines_of
from seatdesk.seating.core.problem import Problem, Solution, people_in
from seatdesk.seating.most_people.rectangles import solve_as_rectangles
from seatdesk.seating.most_people.rolls import Rolls

_MUST_SEAT_SHARE = 0.6
_WORTH_RELAXING = 0.5


def first_solution(problem: Problem, queues: list[list[int]], present: Solution, *, keep: bool) -> Solution:
    """The best of a few greedy plans. Under a limit on people, one takes the bookings first come, first served.

    One adds to the present plan; it wins a tie only if asked to `keep` it.
    """
    found = []
    if problem.most_people is not None:
        least = [each.least for each in problem.types]
        found.append(first_fit(problem, first_fit(problem.with_counts(least, first_come(problem, queues)))))
    found.append(first_fit(problem))
    if present:
        found.insert(0 if keep else len(found), first_fit(problem, present))
    return max(found, key=lambda solution: merit(problem, solution))


def merit(problem: Problem, solution: Solution) -> tuple[int, int]:
    """A sort key: those who must be seated come before the number of people."""
    return people_owed(problem, solution), people_in(solution)


def people_owed(problem: Problem, solution: Solution) -> int:
    """How many of the people that `least` asks for have seats."""
    counts = problem.counts(solution)
    return sum(min(count, each.least) * each.needs.size for count, each in zip(counts, problem.types, strict=True))


def meet_least(problem: Problem, start: Solution, budget: Budget) -> tuple[Problem, Solution]:
    """A solution that seats as many as can be of those who must be, and the problem that asks for just those."""
    least = [each.least for each in problem.types]
    if not problem.has_least(start):
        alone = problem.with_counts([0] * len(least), least)
        incumbent = best_within(alone, first_fit(alone), budget.part(_MUST_SEAT_SHARE * budget.left))
        if incumbent.value > people_owed(problem, start):
            start = first_fit(problem, incumbent.best)
    return problem.with_counts(map(min, least, problem.counts(start)), (each.most for each in problem.types)), start


def best_within(problem: Problem, start: Solution, budget: Budget) -> PeopleIncumbent:
    incumbent = PeopleIncumbent(start, bound_by_counting(problem))
    improve(problem, incumbent, budget)
    return incumbent


def improve(
    problem: Problem,
    incumbent: PeopleIncumbent,
    budget: Budget,
    on_method: Callable[[str], None] = lambda _method: None,
) -> None:
    """Go on until the bound is met or the budget is spent. OR-Tools is loaded only here, and only if needed."""
    if incumbent.closed or budget.is_set():
        return
    from seatdesk.seating.most_people.by_rows import bound_by_rows, solve_by_rows

    lines = lines_of(problem)
    if lines and lines.exact:
        on_method(_("By rows"))
        solve_by_rows(problem, Rolls(problem, lines), incumbent, budget)
        return
    if solve_as_rectangles(problem, incumbent, budget) and (incumbent.closed or budget.is_set()):
        on_method(_("As rectangles"))
        return
    on_method(_("Across rows"))
    if lines and lines.share_kept >= _WORTH_RELAXING:
        bound_by_rows(Rolls(problem, lines), incumbent, budget)
    if not (incumbent.closed or budget.is_set()):
        from seatdesk.seating.most_people.across.solve import solve_across

        solve_across(problem, incumbent, budget)
