"""The one entry point: from a project to a checked plan and a bound."""

import time
from collections.abc import Callable, Iterable
from gettext import gettext as _

from msgspec.structs import replace

from seatdesk.model.check import breaches
from seatdesk.model.project import Project
from seatdesk.model.proof import prove, proved_bound
from seatdesk.seating.arranging.arrange import arrange, seconds_to_arrange
from seatdesk.seating.arranging.deal import deal, deal_keeping
from seatdesk.seating.arranging.taste import taste_of
from seatdesk.seating.counting import bound_by_counting
from seatdesk.seating.methods import first_solution, improve, meet_least
from seatdesk.seating.options import Options, Result, Scope, Stop
from seatdesk.seating.problem import Problem, Seated, Solution, people_in
from seatdesk.seating.question import Question
from seatdesk.seating.search import Budget, Search

_REPORT_SECONDS = 0.3
_REPORTING_SHARE = 0.1
_ARRANGING_SHARE = 0.3


def solve(
    project: Project,
    options: Options | None = None,
    stop: Stop | None = None,
    on_progress: Callable[[Result], None] | None = None,
) -> Result:
    """Seat as many people as the rules allow. A plan always comes back, however soon the solve is stopped.

    `on_progress` gets the first plan at once and then better ones, a few a second at most, from any thread.
    Raises InputError for a rule that reaches too far for the venue.
    """
    return _Solve(project, options or Options(), stop, on_progress).run()


class _Solve:
    def __init__(
        self, project: Project, options: Options, stop: Stop | None, on_progress: Callable[[Result], None] | None
    ) -> None:
        self._started = time.monotonic()
        self._options, self._on_progress = options, on_progress
        limit = options.time_limit if options.work_limit is None else options.work_limit
        self._budget = Budget(limit, stop, repeatable=options.work_limit is not None, seed=options.seed)
        self._question = Question(project, options.scope)
        self._method = _("First fit")
        self._next_report = 0.0

    def run(self) -> Result:
        question, budget = self._question, self._budget
        start = first_solution(question.problem, question.queues, list(question.present.values()))
        bound = bound_by_counting(question.problem)
        if self._options.scope is Scope.MAKE_ROOM:
            return self._make_room(bound)
        self._report(start, bound)
        problem, start = meet_least(question.problem, start, budget)
        reserve = min(seconds_to_arrange(problem, start, self._options.arrangement), _ARRANGING_SHARE * budget.limit)
        search = Search(budget.part(budget.left - reserve), start, bound, lambda it: self._report(it.best, it.bound))
        if question.problem.has_least(start) and (known := self._known_bound()) >= search.people:
            search.tighten(known)
        improve(problem, search, self._set_method)
        return self._result(self._arranged(problem, search.best), search.bound)

    def _set_method(self, method: str) -> None:
        self._method = method

    def _known_bound(self) -> int:
        """What an earlier solve proved, if this one goes on from it; else -1."""
        known = proved_bound(self._question.project) if self._options.scope is Scope.IMPROVE else None
        return -1 if known is None else known - len(self._question.staying_seats)

    def _arranged(self, problem: Problem, solution: Solution) -> Iterable[tuple[int, Seated]]:
        question = self._question
        if self._options.scope is Scope.IMPROVE and set(solution) == set(question.present.values()):
            return deal_keeping(question.guests(solution), solution, question.present)
        guests = question.guests(solution)
        solution = arrange(problem, guests, solution, question.staying_seats, self._options.arrangement, self._budget)
        return self._dealt(solution)

    def _make_room(self, bound: int) -> Result:
        from seatdesk.seating.make_room import make_room

        question = self._question
        self._method = _("Few moves")
        solution, bound = make_room(question, bound, self._budget, self._report)
        return self._result(self._dealt(solution), bound)

    def _dealt(self, solution: Solution) -> Iterable[tuple[int, Seated]]:
        question, guests = self._question, self._question.guests(solution)
        if self._options.scope is Scope.MAKE_ROOM:
            return deal_keeping(guests, solution, question.present)
        places = deal(guests, solution, taste_of(question.problem.house.geometry))
        return zip((guest.party for guest in guests), places, strict=True)

    def _report(self, solution: Solution, bound: int) -> None:
        if self._on_progress and (began := time.monotonic()) >= self._next_report:
            self._on_progress(self._result(self._dealt(solution), bound))
            self._next_report = began + max(_REPORT_SECONDS, (time.monotonic() - began) / _REPORTING_SHARE)

    def _result(self, placed: Iterable[tuple[int, Seated]], bound: int) -> Result:
        question, places = self._question, dict(placed)
        project, staying = question.with_plan(places.items()), len(question.staying_seats)
        seated = places.keys() | question.staying.keys()
        left_out = tuple(at for at, each in enumerate(project.bookings) if each.must_seat and at not in seated)
        valid = not breaches(project)
        if valid and all(each.pinned for each in question.staying.values()) and self._options.scope in _FREE_SCOPES:
            project = replace(project, proof=prove(project, bound + staying))
        people, seconds = people_in(list(places.values())) + staying, time.monotonic() - self._started
        return Result(
            project=project,
            people=people,
            bound=bound + staying,
            seconds=seconds,
            method=self._method,
            valid=valid,
            must_seat_left_out=left_out,
        )


_FREE_SCOPES = (Scope.EVERYONE, Scope.IMPROVE, Scope.NEW_ONLY)
