"""One solve in which no party that may move has a promise."""

import time
from collections.abc import Mapping

import numpy as np
from msgspec.structs import replace

from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.model.bookings import Needs
from seatdesk.model.hall.geometry import Indices
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import NOBODY, occupancy_of
from seatdesk.model.plan.promises import keeping
from seatdesk.model.plan.proof import prove, standing_proof
from seatdesk.model.project import Project
from seatdesk.seating.admission.incumbent import OrderIncumbent
from seatdesk.seating.admission.search import admit, first_solution
from seatdesk.seating.arranging.arrange import arrange, seconds_to_arrange
from seatdesk.seating.arranging.assignment import assign_keeping_places, places_in_turn
from seatdesk.seating.arranging.granting import WishGranter, has_wishes
from seatdesk.seating.core.builder import ChosenParty, Places, ProblemBuilder
from seatdesk.seating.core.closures import remainder
from seatdesk.seating.core.haste import in_haste
from seatdesk.seating.core.problem import Problem, Solution, people_in
from seatdesk.seating.goals.centring import centred
from seatdesk.seating.goals.incumbent import count_of
from seatdesk.seating.goals.more_rows import MORE_ROWS_SECONDS, more_rows, usual_length
from seatdesk.seating.goals.pursuit import Pursuit
from seatdesk.seating.making_room.windows import make_room
from seatdesk.seating.options import Goal, HistoryPoint, OnProgress, Options, Result, Scope
from seatdesk.seating.progress import Reporter

_ARRANGING_SHARE = 0.3
_WISH_SECONDS = 1.5
_PEOPLE_SHARE = 0.7
"""Of the search, the most that goes to the number of people when rows or patterns are still to follow."""
_MORE_ROWS_SHARE = 0.1
_GRACE_SECONDS = 0.25
"""A plan of up to `_MOST_PARTIES_IN_GRACE` is arranged even after a stop, since that takes only a moment."""
_MOST_PARTIES_IN_GRACE = 2_000


class PlainSolve:
    """`special_needs` stand in for those of some parties' bookings."""

    def __init__(
        self,
        project: Project,
        options: Options,
        budget: Budget,
        on_progress: OnProgress | None,
        special_needs: Mapping[int, Needs] | None = None,
    ) -> None:
        self._started = time.monotonic()
        self._options, self._on_progress = options, on_progress
        self._reporter = Reporter(self._send)
        self._given = budget
        self._budget = budget.part(on_poll=self._reporter.poll)
        self._builder = ProblemBuilder(project, options.scope, special_needs=special_needs)
        self._goal = Goal.MOST_PEOPLE if options.scope is Scope.MAKE_ROOM else options.goal
        self._admitted: OrderIncumbent | None = None
        self._pursuit: Pursuit | None = None
        self._history: list[HistoryPoint] = []

    def run(self) -> Result:
        result = self._make_room() if self._options.scope is Scope.MAKE_ROOM else self._seat_in_order()
        if self._goal is Goal.FEWEST_ROWS and occupancy_of(result.project).unseated:
            length = self._options.row_length or usual_length(result.project)
            result = replace(result, more_rows=more_rows(result.project, length, self._budget.part(MORE_ROWS_SECONDS)))
        last = HistoryPoint(time.monotonic() - self._started, result.people, result.bound)
        if self._pursuit:
            last = last._replace(count=result.count, count_bound=min(self._pursuit.bound, result.count))
        return replace(result, seconds=last.seconds, history=(*self._history, last))

    def _seat_in_order(self) -> Result:
        builder, budget, problem = self._builder, self._budget, self._builder.problem
        present = list(builder.present.values())
        improving = self._options.scope is Scope.IMPROVE
        start = first_solution(problem, builder.order, present, keep=improving, budget=budget)
        admitted: OrderIncumbent = OrderIncumbent(
            problem, builder.order, start, lambda: self._report(admitted.best, admitted.bound)
        )
        self._admitted = admitted
        self._report(start, admitted.bound)
        if improving:
            self._take_over_proof(admitted)
        wanted = seconds_to_arrange(problem, start, self._options.arrangement)
        wanted += _WISH_SECONDS * has_wishes(builder.project)
        reserve = min(wanted, _ARRANGING_SHARE * budget.limit)
        share = 1 if self._goal is Goal.MOST_PEOPLE else _PEOPLE_SHARE
        if not admitted.closed or self._goal is not Goal.MOST_PEOPLE:
            admit(admitted, budget.part(share * (budget.left - reserve)))
        best = admitted.best if self._goal is Goal.MOST_PEOPLE else self._pursue(admitted, reserve)
        nobody_moves = set(best) == set(present) or (self._goal is Goal.MOST_PEOPLE and set(best) > set(present))
        if improving and present and nobody_moves:
            return self._result(self._keeping_places(best), admitted.bound)
        return self._result(self._arranged_for_goal(best), admitted.bound)

    def _take_over_proof(self, admitted: OrderIncumbent) -> None:
        """Go on from what an earlier solve proved of the present plan."""
        project = self._builder.project
        proof = standing_proof(project)
        if proof and proof.order_proved and not breaches(project):
            bound = proof.bound - len(self._builder.staying_seats)
            if bound >= admitted.value:
                admitted.order_proved = True
                admitted.refusals_proved = proof.refusals_proved
                admitted.tighten(bound)

    def _pursue(self, admitted: OrderIncumbent, reserve: float) -> Solution:
        owner = occupancy_of(self._builder.project).owner
        staying = np.where(np.isin(owner, list(self._builder.staying)), owner, NOBODY)
        pursuit: Pursuit = Pursuit(
            self._goal, admitted, staying, lambda: self._report(pursuit.leader.best, admitted.bound)
        )
        self._pursuit = pursuit
        self._report(pursuit.best, admitted.bound)
        pursuit.run(self._budget.part(self._budget.left - reserve - self._kept_for_more_rows()))
        return pursuit.best

    def _kept_for_more_rows(self) -> float:
        pursuit = self._pursuit
        if pursuit and self._goal is Goal.FEWEST_ROWS and len(pursuit.best) < sum(map(len, self._builder.queues)):
            return min(_MORE_ROWS_SHARE * self._budget.limit, MORE_ROWS_SECONDS)
        return 0

    def _arranged_for_goal(self, solution: Solution) -> Places:
        """Arranging may open no further row and make no further pattern."""
        problem, chosen = self._builder.problem, self._builder.chosen_parties(solution)
        if self._pursuit and self._goal is Goal.FEWEST_PATTERNS:
            self._reporter.drop_news()
            is_hasty = in_haste(len(problem.usable), self._budget)
            return self._in_turn(chosen, solution if is_hasty else centred(self._pursuit.leader, solution))
        if self._pursuit:
            problem = remainder(problem, [], self._pursuit.leader.rows(solution)[problem.house.geometry.row])
        return self._arranged(problem, chosen, solution, self._builder.staying_seats)

    def _make_room(self) -> Result:
        builder = self._builder
        reserve = min(seconds_to_arrange(builder.problem, [], self._options.arrangement), self._budget.left / 3)
        budget = self._budget.part(self._budget.left - reserve)
        present = list(builder.present.values())
        solution, self._admitted = make_room(builder.problem, builder.order, present, budget, self._report)
        return self._result(self._keeping_places(solution), self._admitted.bound)

    def _keeping_places(self, solution: Solution) -> Places:
        """Those with seats keep them, or get the nearest. Only the others are arranged."""
        builder = self._builder
        chosen = builder.chosen_parties(solution)
        places = assign_keeping_places(chosen, solution, builder.present)
        new = [choice for choice in chosen if choice.party not in builder.present]
        old = [place for party, place in places.items() if party in builder.present]
        staying = np.array([*builder.staying_seats, *(seat for each in old for seat in each.seats)], dtype=np.intp)
        return places | self._arranged(remainder(builder.problem, old), new, [places[it.party] for it in new], staying)

    def _report(self, solution: Solution, bound: int) -> None:
        staying, pursuit = len(self._builder.staying_seats), self._pursuit
        counts = (pursuit.leader.value, pursuit.bound) if pursuit else (None, None)
        point = HistoryPoint(time.monotonic() - self._started, people_in(solution) + staying, bound + staying, *counts)
        if not self._history or point[1:] != self._history[-1][1:]:
            self._history.append(point)
        self._reporter.report((solution, bound))

    def _arranged(self, problem: Problem, chosen: list[ChosenParty], solution: Solution, staying: Indices) -> Places:
        self._reporter.drop_news()
        builder = self._builder
        budget = self._budget.part(self._budget.left - self._kept_for_more_rows())
        if (budget.is_set() or budget.left < _GRACE_SECONDS) and len(chosen) < _MOST_PARTIES_IN_GRACE:
            budget = Budget(_GRACE_SECONDS, repeatable=budget.repeatable, seed=budget.seed)

        def arranged(part: Problem, parties: list[ChosenParty], start: Solution) -> Places:
            return self._in_turn(parties, arrange(part, parties, start, staying, self._options.arrangement, budget))

        if not has_wishes(builder.project) or not chosen or budget.is_set():
            return arranged(problem, chosen, solution)
        occupancy = occupancy_of(builder.project)
        moving = {choice.party for choice in chosen}
        stays = builder.staying if self._options.scope is Scope.EVERYONE else occupancy.placement.keys() - moving
        others = {party: tuple(occupancy.seats_of(party).tolist()) for party in stays}
        return WishGranter(builder.project, problem, chosen, others).places(solution, arranged, budget)

    def _assigned(self, solution: Solution) -> Places:
        chosen = self._builder.chosen_parties(solution)
        if self._options.scope is Scope.MAKE_ROOM:
            return assign_keeping_places(chosen, solution, self._builder.present)
        return self._in_turn(chosen, solution)

    def _in_turn(self, chosen: list[ChosenParty], solution: Solution) -> Places:
        return places_in_turn(chosen, solution, self._builder.problem.house.geometry)

    def _send(self, news: tuple[Solution, int]) -> None:
        solution, bound = news
        if self._on_progress and not in_haste(len(self._builder.problem.usable), self._given):
            self._on_progress(self._result(self._assigned(solution), bound))

    def _result(self, places: Places, bound: int) -> Result:
        builder = self._builder
        project, staying = builder.with_plan(places), len(builder.staying_seats)
        left_out = tuple(party for party in occupancy_of(project).unseated if project.bookings[party].must_seat)
        valid = not breaches(project)
        only_pins_stay = all(each.pinned for each in builder.staying.values())
        kept = len(keeping(project))
        admitted, making_room = self._admitted, self._options.scope is Scope.MAKE_ROOM
        order_proved = admitted is not None and admitted.order_proved
        if admitted and valid and only_pins_stay and not making_room:
            proof = prove(project, bound + staying, order_proved=order_proved, refusals_proved=admitted.refusals_proved)
            project = replace(project, proof=proof)
        people, seconds = people_in(list(places.values())) + staying, time.monotonic() - self._started
        result = Result(
            project=project,
            people=people,
            bound=bound + staying,
            seconds=seconds,
            method=_("Few moves") if making_room else (admitted and admitted.method) or _("First fit"),
            order_proved=order_proved,
            valid=valid,
            must_seat_left_out=left_out,
            kept=kept,
            kept_bound=kept,
        )
        return result if self._goal is Goal.MOST_PEOPLE else self._with_count(result)

    def _with_count(self, result: Result) -> Result:
        occupancy, pursuit = occupancy_of(result.project), self._pursuit
        count = count_of(self._goal, occupancy.geometry, occupancy.owner)
        highest = count if result.people_proved else max(count - 1, 0)
        bound, methods = (pursuit.bound, tuple(pursuit.leader.methods)) if pursuit else (0, ())
        return replace(result, goal=self._goal, count=count, count_bound=min(bound, highest), goal_methods=methods)
