"""The one entry point: from a project to a checked plan and a bound."""

import time
from collections.abc import Callable

import numpy as np
from msgspec.structs import replace

from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.model.hall.geometry import Indices
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import NOBODY, occupancy_of
from seatdesk.model.plan.proof import prove, proved_bound
from seatdesk.model.project import Project, validate
from seatdesk.seating.arranging.arrange import arrange, seconds_to_arrange
from seatdesk.seating.arranging.assignment import assign_bookings, assign_keeping_places
from seatdesk.seating.arranging.seat_costs import seat_costs_of
from seatdesk.seating.core.builder import ChosenParty, Places, ProblemBuilder
from seatdesk.seating.core.closures import remainder
from seatdesk.seating.core.counting import bound_by_counting
from seatdesk.seating.core.incumbent import PeopleIncumbent
from seatdesk.seating.core.problem import Problem, Solution, people_in
from seatdesk.seating.goals.centring import centred
from seatdesk.seating.goals.incumbent import GoalIncumbent, count_of
from seatdesk.seating.goals.more_rows import MORE_ROWS_SECONDS, more_rows, usual_length
from seatdesk.seating.goals.pursuit import pursue
from seatdesk.seating.making_room.windows import make_room
from seatdesk.seating.most_people.methods import first_solution, improve, meet_least
from seatdesk.seating.options import Goal, HistoryPoint, Options, Result, Scope, Stop, budget_of
from seatdesk.seating.progress import Reporter

_ARRANGING_SHARE = 0.3
_PEOPLE_SHARE = 0.7
"""Of the search, the most that goes to the number of people when rows or patterns are still to follow."""
_MORE_ROWS_SHARE = 0.1
_GRACE_SECONDS = 0.25
"""A plan of up to `_MOST_PARTIES_IN_GRACE` is arranged even after a stop, since that takes only a moment."""
_MOST_PARTIES_IN_GRACE = 2_000


def solve(
    project: Project,
    options: Options | None = None,
    stop: Stop | None = None,
    on_progress: Callable[[Result], None] | None = None,
) -> Result:
    """Seat as many people as the rules allow, and then pursue the goal.

    A plan always comes back, however soon the solve is stopped.
    `on_progress` gets the first plan at once and then better ones, a few a second at most, from any thread.
    Raises InputError for a project whose parts do not match, or a rule that reaches too far for the venue.
    """
    return _Solve(project, options or Options(), stop, on_progress).run()


class _Solve:
    def __init__(
        self, project: Project, options: Options, stop: Stop | None, on_progress: Callable[[Result], None] | None
    ) -> None:
        self._started = time.monotonic()
        self._options, self._on_progress = options, on_progress
        self._reporter = Reporter(self._send)
        self._budget = budget_of(options, stop, self._reporter.poll)
        validate(project)
        self._builder = ProblemBuilder(project, options.scope)
        self._method = _("First fit")
        self._goal = Goal.MOST_PEOPLE if options.scope is Scope.MAKE_ROOM else options.goal
        self._goal_incumbent: GoalIncumbent | None = None
        self._history: list[HistoryPoint] = []

    def run(self) -> Result:
        bound = bound_by_counting(self._builder.problem)
        result = self._make_room(bound) if self._options.scope is Scope.MAKE_ROOM else self._seat_the_most(bound)
        if self._goal is Goal.FEWEST_ROWS and occupancy_of(result.project).unseated:
            length = self._options.row_length or usual_length(result.project)
            result = replace(result, more_rows=more_rows(result.project, length, self._budget.part(MORE_ROWS_SECONDS)))
        last = HistoryPoint(time.monotonic() - self._started, result.people, result.bound)
        if self._goal_incumbent:
            last = last._replace(count=result.count, count_bound=min(self._goal_incumbent.bound, result.count))
        return replace(result, seconds=last.seconds, history=(*self._history, last))

    def _seat_the_most(self, bound: int) -> Result:
        builder, budget, report = self._builder, self._budget, self._report
        present = list(builder.present.values())
        start = first_solution(builder.problem, builder.queues, present, keep=self._options.scope is Scope.IMPROVE)
        report(start, bound)
        problem, start = meet_least(builder.problem, start, budget)
        reserve = min(seconds_to_arrange(problem, start, self._options.arrangement), _ARRANGING_SHARE * budget.limit)
        share = 1 if self._goal is Goal.MOST_PEOPLE else _PEOPLE_SHARE
        incumbent: PeopleIncumbent = PeopleIncumbent(start, bound, lambda: report(incumbent.best, incumbent.bound))
        search_budget = budget.part(share * (budget.left - reserve))
        if builder.problem.has_least(present) and (known := self._known_bound()) >= incumbent.value:
            incumbent.tighten(known)
        improve(problem, incumbent, search_budget, self._set_method)
        best = incumbent.best if self._goal is Goal.MOST_PEOPLE else self._pursue(problem, incumbent, reserve)
        if self._options.scope is Scope.IMPROVE and set(best) == set(present):
            return self._result(
                assign_keeping_places(builder.chosen_parties(present), present, builder.present), incumbent.bound
            )
        return self._result(self._arranged_for_goal(problem, best), incumbent.bound)

    def _pursue(self, problem: Problem, people: PeopleIncumbent, reserve: float) -> Solution:
        owner = occupancy_of(self._builder.project).owner
        staying = np.where(np.isin(owner, list(self._builder.staying)), owner, NOBODY)
        incumbent: GoalIncumbent = GoalIncumbent(
            self._goal, problem, staying, people.best, lambda: self._report(incumbent.best, people.bound)
        )
        self._goal_incumbent = incumbent
        self._report(incumbent.best, people.bound)
        return pursue(
            incumbent, people.bound, self._budget.part(self._budget.left - reserve - self._kept_for_more_rows())
        )

    def _kept_for_more_rows(self) -> float:
        incumbent = self._goal_incumbent
        if incumbent and self._goal is Goal.FEWEST_ROWS and len(incumbent.best) < sum(map(len, self._builder.queues)):
            return min(_MORE_ROWS_SHARE * self._budget.limit, MORE_ROWS_SECONDS)
        return 0

    def _arranged_for_goal(self, problem: Problem, solution: Solution) -> Places:
        """Arranging may open no further row and make no further pattern."""
        chosen, incumbent = self._builder.chosen_parties(solution), self._goal_incumbent
        if incumbent and self._goal is Goal.FEWEST_PATTERNS:
            self._reporter.drop_news()
            return self._in_turn(chosen, centred(incumbent, solution))
        if incumbent:
            problem = remainder(problem, [], incumbent.rows(solution)[incumbent.geometry.row])
        return self._arranged(problem, chosen, solution, self._builder.staying_seats)

    def _make_room(self, bound: int) -> Result:
        builder = self._builder
        self._method = _("Few moves")
        reserve = min(seconds_to_arrange(builder.problem, [], self._options.arrangement), self._budget.left / 3)
        budget = self._budget.part(self._budget.left - reserve)
        solution, bound = make_room(builder.problem, list(builder.present.values()), bound, budget, self._report)
        places = self._assigned(solution)
        new = [choice for choice in builder.chosen_parties(solution) if choice.party not in builder.present]
        old = [places[party] for party in builder.present]
        staying = np.array([*builder.staying_seats, *(seat for each in old for seat in each.seats)], dtype=np.intp)
        places |= self._arranged(remainder(builder.problem, old), new, [places[it.party] for it in new], staying)
        return self._result(places, bound)

    def _report(self, solution: Solution, bound: int) -> None:
        staying, incumbent = len(self._builder.staying_seats), self._goal_incumbent
        counts = (incumbent.value, incumbent.bound) if incumbent else (None, None)
        moment = HistoryPoint(time.monotonic() - self._started, people_in(solution) + staying, bound + staying, *counts)
        if not self._history or moment[1:] != self._history[-1][1:]:
            self._history.append(moment)
        self._reporter.report(solution, bound)

    def _set_method(self, method: str) -> None:
        self._method = method

    def _known_bound(self) -> int:
        """What an earlier solve proved, if this one goes on from it; else -1."""
        known = proved_bound(self._builder.project) if self._options.scope is Scope.IMPROVE else None
        return -1 if known is None else known - len(self._builder.staying_seats)

    def _arranged(self, problem: Problem, chosen: list[ChosenParty], solution: Solution, staying: Indices) -> Places:
        self._reporter.drop_news()
        budget = self._budget.part(self._budget.left - self._kept_for_more_rows())
        if (budget.is_set() or budget.left < _GRACE_SECONDS) and len(chosen) < _MOST_PARTIES_IN_GRACE:
            budget = Budget(_GRACE_SECONDS, repeatable=budget.repeatable, seed=budget.seed)
        return self._in_turn(chosen, arrange(problem, chosen, solution, staying, self._options.arrangement, budget))

    def _assigned(self, solution: Solution) -> Places:
        chosen = self._builder.chosen_parties(solution)
        if self._options.scope is Scope.MAKE_ROOM:
            return assign_keeping_places(chosen, solution, self._builder.present)
        return self._in_turn(chosen, solution)

    def _in_turn(self, chosen: list[ChosenParty], solution: Solution) -> Places:
        places = assign_bookings(chosen, solution, seat_costs_of(self._builder.problem.house.geometry))
        return {choice.party: place for choice, place in zip(chosen, places, strict=True)}

    def _send(self, solution: Solution, bound: int) -> None:
        if self._on_progress:
            self._on_progress(self._result(self._assigned(solution), bound))

    def _result(self, places: Places, bound: int) -> Result:
        builder = self._builder
        project, staying = builder.with_plan(places), len(builder.staying_seats)
        seated = places.keys() | builder.staying.keys()
        left_out = tuple(at for at, each in enumerate(project.bookings) if each.must_seat and at not in seated)
        valid = not breaches(project)
        only_pins_stay = all(each.pinned for each in builder.staying.values())
        if valid and only_pins_stay and self._options.scope is not Scope.MAKE_ROOM:
            project = replace(project, proof=prove(project, bound + staying))
        people, seconds = people_in(list(places.values())) + staying, time.monotonic() - self._started
        result = Result(
            project=project,
            people=people,
            bound=bound + staying,
            seconds=seconds,
            method=self._method,
            valid=valid,
            must_seat_left_out=left_out,
        )
        return result if self._goal is Goal.MOST_PEOPLE else self._with_count(result)

    def _with_count(self, result: Result) -> Result:
        occupancy, incumbent = occupancy_of(result.project), self._goal_incumbent
        count = count_of(self._goal, occupancy.geometry, occupancy.owner)
        highest = count if result.people == result.bound else max(count - 1, 0)
        bound, methods = (incumbent.bound, tuple(incumbent.methods)) if incumbent else (0, ())
        return replace(result, goal=self._goal, count=count, count_bound=min(bound, highest), goal_methods=methods)
