"""Runs a solve in the worker thread, and applies its plan only to the performance it was made for."""

import gc
import sys
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cache, partial

from msgspec.structs import replace
from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from seatdesk import seating
from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.model import InputError, Project
from seatdesk.model.hall.house import resting_seats
from seatdesk.model.plan.changes import carry_over
from seatdesk.model.plan.large_parties import too_large
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.proposal import Proposal
from seatdesk.model.plan.summary import summary
from seatdesk.model.promise import Promise
from seatdesk.model.series import performance_titles, performances, switched
from seatdesk.seating import Options, Result, Scope
from seatdesk.seating.rehousing import reseated_with
from seatdesk.seating.waiting.reasons import reasons_left_out
from seatdesk.ui.document import Document
from seatdesk.ui.news import passed_over
from seatdesk.ui.seating.moves.proposal_dialog import review
from seatdesk.ui.worker import SearchRunner

OUTDATED = _("The project changed during the solve, so its plan was not used.")
_UNDO_NAMES = {
    Scope.EVERYONE: _("Solve"),
    Scope.IMPROVE: _("Keep improving"),
    Scope.NEW_ONLY: _("Seat the new bookings"),
    Scope.MAKE_ROOM: _("Make room"),
    Scope.RESEAT: _("Reseat"),
}
_UNSEEN_UNTIL_DONE = (Scope.MAKE_ROOM, Scope.RESEAT)
_PREVIEW_DELAY_MILLISECONDS = 200
"""A plan that is replaced sooner is not drawn: two large charts in a row would stall the window."""
_freeze_once = cache(gc.freeze)
"""Solving loads OR-Tools for good. A garbage collection that walked it would stall the window."""


class Solver(QObject):
    started = Signal()
    improved = Signal(Project)
    """A plan on the way, for the project as it still is."""
    ended = Signal()
    accepted = Signal(Project)
    """Staff have seen a plan's moves and agreed. Comes before the plan is applied."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document)
        self._document, self._parent = document, parent
        self._runner = SearchRunner(self)
        self._runner.started.connect(self.started)
        self._runner.progressed.connect(self._progressed)
        self._runner.succeeded.connect(self._succeeded)
        self._runner.refused.connect(document.refused)
        self._runner.ended.connect(self.ended)
        self._so_far: Result | None = None
        self._soon = QTimer(self, singleShot=True, interval=_PREVIEW_DELAY_MILLISECONDS)
        self._soon.timeout.connect(self._show_so_far)
        self._runner.ended.connect(self._soon.stop)
        self._asked = document.project
        self._lost: Mapping[str, Promise] = {}
        self.options = Options()
        self._outdated: Result | None = None
        self._last: Result | None = None
        self.last_scope = Scope.EVERYONE
        document.replaced.connect(self.abandon)

    @property
    def running(self) -> bool:
        return self._runner.running

    @property
    def result(self) -> Result | None:
        """What the last solve found, for as long as the project is as that left it."""
        return self._last if self._last and _are_alike(self._last.project, self._document.project) else None

    @property
    def outdated(self) -> Result | None:
        """A result for the performance shown that was not applied because that had changed."""
        return self._outdated if self._is_shown else None

    @property
    def _is_shown(self) -> bool:
        return self._asked.performance_id == self._document.project.performance_id

    def _as_it_is_now(self) -> Project | None:
        """The project, showing the performance that was asked about; None if that has been removed."""
        project, wanted = self._document.project, self._asked.performance_id
        return switched(project, wanted) if any(it.performance_id == wanted for it in performances(project)) else None

    def start(self, options: Options, lost: Mapping[str, Promise] | None = None) -> None:
        """`lost` is for reseating, as `lost_seats` gives it."""
        if self.running or not self._document.may_edit():
            return
        self._document.finish_typing()
        self._document.about_to_solve.emit()
        project = self._asked = self._document.project
        self.options, self._outdated, self._lost = options, None, lost or {}
        self._runner.start(partial(_solve, project, options, self._lost))

    def stop(self) -> None:
        """End early; the best plan so far is applied."""
        self._runner.stop()

    def abandon(self) -> None:
        """End at once and apply nothing."""
        self._outdated = None
        self._runner.abandon()
        self.ended.emit()

    def apply_outdated(self) -> None:
        if result := self.outdated:
            before = self._document.project
            waiting = {before.bookings[party].ref for party in occupancy_of(before).unseated}
            self._lost = self._lost if before.venue == self._asked.venue and waiting >= self._lost.keys() else {}
            proposal = Proposal(before, carry_over(result.project, before), lost=self._lost)
            agreed = self._reviewed(proposal, result)
            if agreed is None or self._document.project != before:
                return
            self._document.edit(_UNDO_NAMES[self.options.scope], lambda _project: agreed.project)
        self.abandon()

    def _progressed(self, result: Result) -> None:
        self._so_far = result
        if not self._soon.isActive():
            self._soon.start()

    def _show_so_far(self) -> None:
        is_seen = self.options.scope not in _UNSEEN_UNTIL_DONE
        if self._so_far and is_seen and _are_alike(self._document.project, self._asked):
            self.improved.emit(self._so_far.project)

    def _succeeded(self, result: Result) -> None:
        scope = self.options.scope
        if _are_alike(self._as_it_is_now(), self._asked):
            agreed = self._reviewed(_proposal(self._asked, result, scope, self._lost), result)
            if agreed is None:
                return
            result = agreed
        if not _are_alike(now := self._as_it_is_now(), self._asked):
            self._outdated = result if now else None
            self.ended.emit()
            self._document.remarked.emit(self._headed(OUTDATED))
            return
        self._last, self.last_scope = result, scope
        own = self._asked.performance_id
        self._document.edit(_UNDO_NAMES[scope], lambda it: replace(result.project, others=it.others), performance=own)
        self.ended.emit()
        if scope not in (Scope.EVERYONE, Scope.RESEAT) and set(result.project.plan) == set(self._asked.plan):
            nothing = {
                Scope.IMPROVE: _("No better plan was found this time."),
                Scope.NEW_ONLY: _('Nobody else fits unless someone moves. Try "Make room".'),
                Scope.MAKE_ROOM: _("No way was found to fit more in without unseating someone."),
            }
            self._document.remarked.emit(self._headed(nothing[scope]))
        elif scope is Scope.NEW_ONLY and (words := passed_over(self._asked, result.project)):
            self._document.remarked.emit(self._headed(words))
        elif not self._is_shown:
            self._document.remarked.emit(self._headed(_("The solve has ended. {0}").format(summary(result.project))))

    def _headed(self, words: str) -> str:
        """With the name of the performance, if another is shown."""
        return words if self._is_shown else f"{performance_titles(self._asked)[self._asked.performance_id]}: {words}"

    def _reviewed(self, proposal: Proposal, result: Result) -> Result | None:
        """With the project to apply; None if staff were shown its moves and cancelled."""
        options, lost, results = self.options, self._lost, [result]
        makes_room = options.scope is Scope.MAKE_ROOM and set(proposal.before.plan) != set(proposal.after.plan)
        if not (options.scope is Scope.RESEAT or makes_room or proposal.breaks_a_promise):
            return replace(result, project=proposal.after)

        def attempt(asked: Project, budget: Budget) -> Proposal:
            results.append(_solve(asked, options, lost, budget, lambda _so_far: None))
            return _proposal(asked, results[-1], options.scope, lost)

        project = review(self._parent, self._headed(_UNDO_NAMES[options.scope]), proposal, attempt)
        if project is None:
            return None
        self.accepted.emit(project)
        return replace(results[-1], project=project)


def _are_alike(first: Project | None, second: Project) -> bool:
    """Whether they show the same performance in the same state. The others matter only by the seats that they close."""
    if first is None or replace(first, others=()) != replace(second, others=()):
        return False
    return resting_seats(first) == resting_seats(second)


def _proposal(asked: Project, result: Result, scope: Scope, lost: Mapping[str, Promise]) -> Proposal:
    bound = result.kept_bound if scope in (Scope.EVERYONE, Scope.IMPROVE, Scope.RESEAT) else None
    return Proposal(asked, result.project, bound, scope is Scope.RESEAT, lost)


def _solve(
    project: Project, options: Options, lost: Mapping[str, Promise], stop: Budget, report: Callable[[object], None]
) -> Result:
    if lost:
        result = reseated_with(project, lost, options, stop)
    else:
        result = seating.solve(project, options, stop, lambda so_far: report(_ready_to_show(so_far)))
    _ready_to_show(result)
    with suppress(InputError):
        reasons_left_out(result.project)
        too_large(result.project)
    return result


def _ready_to_show(result: Result) -> Result:
    """Work out in the worker what the window will ask for, and then find cached."""
    if "ortools" in sys.modules:
        _freeze_once()
    summary(result.project)
    with suppress(InputError):
        occupancy_of(result.project).kept_empty.any()
    return result
