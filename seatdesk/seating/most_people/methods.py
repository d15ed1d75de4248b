"""The search for the most people: a start, the parties that must be seated, and the method that the conflicts need."""

from collections.abc import Callable

from seatdesk.language import _
from seatdesk.seating.core.counting import bound_by_counting, first_come
from seatdesk.seating.core.first_fit import greedy
from seatdesk.seating.core.incumbent import Budget, Search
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
        found.append(greedy(problem, greedy(problem.with_counts(least, first_come(problem, queues)))))
    found.append(greedy(problem))
    if present:
        found.insert(0 if keep else len(found), greedy(problem, present))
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
        search = best_within(alone, greedy(alone), budget.part(_MUST_SEAT_SHARE * budget.left))
        if search.people > people_owed(problem, start):
            start = greedy(problem, search.best)
    return problem.with_counts(map(min, least, problem.counts(start)), (each.most for each in problem.types)), start


def best_within(problem: Problem, start: Solution, budget: Budget) -> Search:
    search = Search(budget, start, bound_by_counting(problem))
    improve(problem, search)
    return search


def improve(problem: Problem, search: Search, on_method: Callable[[str], None] = lambda _method: None) -> None:
    """Go on until the bound is met or the budget is spent. OR-Tools is loaded only here, and only if needed."""
    if search.is_set():
        return
    from seatdesk.seating.most_people.by_rows import bound_by_rows, solve_by_rows

    lines = lines_of(problem)
    if lines and lines.exact:
        on_method(_("By rows"))
        solve_by_rows(problem, Rolls(problem, lines), search)
        return
    if solve_as_rectangles(problem, search) and search.is_set():
        on_method(_("As rectangles"))
        return
    on_method(_("Across rows"))
    if lines and lines.share_kept >= _WORTH_RELAXING:
        bound_by_rows(Rolls(problem, lines), search)
    if not search.is_set():
        from seatdesk.seating.most_people.across.solve import solve_across

        solve_across(problem, search)
