"""A solve of every performance. Those that no booking and no rule ties to another are solved alone."""

import time
from collections.abc import Callable
from typing import NamedTuple

from msgspec.structs import replace

from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.model.bookings import Booking
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import displaced, keeping
from seatdesk.model.plan.proof import prove
from seatdesk.model.plan.transfers import acceptable
from seatdesk.model.project import Project
from seatdesk.model.series import changed_in, each_performance, performances, switched
from seatdesk.seating.core.haste import in_haste
from seatdesk.seating.goals.incumbent import count_of
from seatdesk.seating.options import Goal, OnProgress, Options, Result, Scope
from seatdesk.seating.progress import Reporter
from seatdesk.seating.scopes import solve_in_scope
from seatdesk.seating.series.pool import Pool
from seatdesk.seating.series.search import SeriesSearch

_HOLDERS_SHARE = 0.4
_SEARCH_SHARE = 0.88
_SEARCH_SHARE_WITH_GOAL = 0.6


class _Claim(NamedTuple):
    """What is proved of some performances together. The fields are `Result`'s."""

    bound: int
    order_proved: bool
    kept_bound: int
    count_bound: int = 0


def linked_groups(project: Project) -> list[list[int]]:
    """The ids of the performances, in order, in groups that can be solved apart."""
    ordered = performances(project)
    ids = [each.performance_id for each in ordered]
    group = dict.fromkeys(ids, 0) if project.fresh_seats else {each: each for each in ids}
    for each in ordered:
        for allowed in {tuple(acceptable(booking, each.performance_id, ids)) for booking in each.bookings}:
            joined = {group[other] for other in allowed}
            group = {other: min(joined) if number in joined else number for other, number in group.items()}
    return [[each for each in ids if group[each] == number] for number in dict.fromkeys(group.values())]


class SeriesSolve:
    def __init__(self, project: Project, options: Options, budget: Budget, on_progress: OnProgress | None) -> None:
        self._started = time.monotonic()
        self._project = project
        self._shown = project.performance_id
        self._options = options
        self._on_progress = on_progress
        self._reporter = Reporter(self._send)
        self._given = budget
        self._seats = project.venue.seat_count() * (1 + len(project.others))
        self._budget = budget.part(on_poll=self._reporter.poll)

    def run(self) -> Result:
        is_free = self._options.scope in (Scope.EVERYONE, Scope.IMPROVE)
        groups = (
            linked_groups(self._project) if is_free else [[it.performance_id] for it in performances(self._project)]
        )
        claims, left = [], sum(map(len, groups))
        for ids in groups:
            budget = self._budget.part(self._budget.left * len(ids) / left)
            claims.append(self._alone(ids[0], budget) if len(ids) == 1 else self._together(ids, budget))
            left -= len(ids)
        self._reporter.drop_news()
        bound, proved, kept_bound, count_bound = map(sum, zip(*claims, strict=True))
        return self._result(self._project, _Claim(bound, proved == len(claims), kept_bound, count_bound))

    def _alone(self, performance_id: int, budget: Budget) -> _Claim:
        result = solve_in_scope(switched(self._project, performance_id), self._options, budget, None)
        self._project = result.project
        self._reporter.report(lambda: result.project)
        return _Claim(result.bound, result.order_proved, result.kept_bound, result.count_bound)

    def _together(self, ids: list[int], budget: Budget) -> _Claim:
        pins = {
            each.performance_id: {it.booking for it in each.plan if it.pinned} for each in performances(self._project)
        }
        for each in ids:
            self._change(each, lambda it: edits.unseat(it, {p.booking for p in it.plan} - pins[it.performance_id]))
        holding = [each for each in ids if displaced(switched(self._project, each))]
        for done, each in enumerate(holding):
            self._settle_holders(each, budget.part(_HOLDERS_SHARE * budget.left / (len(holding) - done)))
        shows = [switched(self._project, each) for each in ids]
        holders = sum(bool(booking.promise) for show in shows for booking in show.bookings)
        all_keep = not any(displaced(show) for show in shows)
        pool = Pool(self._project, ids)
        search: SeriesSearch = SeriesSearch(pool, lambda: self._reporter.report(lambda: pool.with_plans(search.shares)))
        share = _SEARCH_SHARE if self._options.goal is Goal.MOST_PEOPLE else _SEARCH_SHARE_WITH_GOAL
        search.run(budget.part(share * budget.left))
        self._project = pool.with_plans(search.shares)
        self._reporter.drop_news()
        for done, each in enumerate(ids):
            if not in_haste(self._seats, self._budget):
                self._arrange(each, budget.part(budget.left / (len(ids) - done)))
            self._change(each, lambda it: edits.pin(it, {p.booking for p in it.plan} - pins[it.performance_id], False))
        shows = [switched(self._project, each) for each in ids]
        waiting = [show.bookings[party] for show in shows for party in occupancy_of(show).unseated]
        if not all_keep or (
            holding and any(booking.must_seat for booking in waiting)
        ):  # the holders were not free to move
            return _Claim(sum(booking.size for show in shows for booking in show.bookings), not waiting, holders)
        gap = search.bound - search.people
        for each in ids:
            self._change(each, lambda it: _with_proof(it, gap, order_proved=search.order_proved))
        return _Claim(search.bound + pool.pinned_people, search.order_proved, holders)

    def _change(self, performance_id: int, change: Callable[[Project], Project]) -> None:
        self._project = changed_in(self._project, performance_id, change)

    def _settle_holders(self, performance_id: int, budget: Budget) -> None:
        """Seat the parties with promises, leaving room for those who must be seated, and pin them."""

        def settled(show: Project) -> Project:
            placed = {each.booking for each in show.plan}
            early = (
                it for it in show.bookings if it.promise or it.ref in placed or (it.must_seat and not _may_leave(it))
            )
            options = replace(self._options, scope=Scope.EVERYONE, goal=Goal.MOST_PEOPLE)
            plan = solve_in_scope(replace(show, bookings=tuple(early)), options, budget, None).project.plan
            staying = placed | {booking.ref for booking in show.bookings if booking.promise}
            return replace(show, plan=tuple(replace(it, pinned=True) for it in plan if it.booking in staying))

        self._change(performance_id, settled)

    def _arrange(self, performance_id: int, budget: Budget) -> None:
        """A solve of just those who have seats pursues the goal and arranges them."""

        def arranged(show: Project) -> Project:
            seated = tuple(show.bookings[party] for party in sorted(occupancy_of(show).placement))
            options = replace(self._options, scope=Scope.EVERYONE)
            plan = solve_in_scope(replace(show, bookings=seated), options, budget, None).project.plan
            return replace(show, plan=plan) if len(plan) == len(show.plan) else show

        self._change(performance_id, arranged)

    def _send(self, latest: Callable[[], Project]) -> None:
        if self._on_progress and not in_haste(self._seats, self._given):
            bookings = [booking for each in performances(self._project) for booking in each.bookings]
            claim = _Claim(sum(each.size for each in bookings), False, sum(bool(each.promise) for each in bookings))
            self._on_progress(self._result(latest(), claim))

    def _result(self, project: Project, claim: _Claim) -> Result:
        project, goal = switched(project, self._shown), self._options.goal
        people = kept = count = 0
        valid = True
        for show in each_performance(project):
            occupancy = occupancy_of(show)
            people += occupancy.people
            kept += len(keeping(show))
            count += 0 if goal is Goal.MOST_PEOPLE else count_of(goal, occupancy.geometry, occupancy.owner)
            valid &= not breaches(show)
        return Result(
            project=project,
            people=people,
            bound=claim.bound,
            seconds=time.monotonic() - self._started,
            method=_("All performances"),
            valid=valid,
            must_seat_left_out=tuple(it for it in occupancy_of(project).unseated if project.bookings[it].must_seat),
            order_proved=claim.order_proved,
            kept=kept,
            kept_bound=max(claim.kept_bound, kept),
            goal=goal,
            count=count,
            count_bound=claim.count_bound,
        )


def _may_leave(booking: Booking) -> bool:
    return booking.any_performance or bool(booking.would_do)


def _with_proof(show: Project, gap: int, *, order_proved: bool) -> Project:
    """No performance can gain more by itself than all could together."""
    occupancy = occupancy_of(show)
    waiting = sum(show.bookings[party].size for party in occupancy.unseated)
    proof = prove(show, occupancy.people + min(gap, waiting), order_proved=order_proved)
    return replace(show, proof=None if breaches(show) else proof)
