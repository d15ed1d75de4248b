"""The Solve button and what goes with it."""

from functools import partial

from PySide6.QtCore import QElapsedTimer, QTimer, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QVBoxLayout, QWidget

from seatdesk.language import _
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.proof import standing_proof
from seatdesk.seating import Goal, Scope
from seatdesk.seating.waiting.waiting_list import is_served_in_turn, was_attempted
from seatdesk.ui.document import Document
from seatdesk.ui.news import fitting_now
from seatdesk.ui.seating.moves.disruption import Disruption
from seatdesk.ui.seating.solving.goal_line import GoalLine
from seatdesk.ui.seating.solving.options_panel import OptionsPanel
from seatdesk.ui.seating.solving.solver import OUTDATED, Solver
from seatdesk.ui.widgets.parts import action, action_button, button, label
from seatdesk.ui.widgets.project_panel import ProjectPanel
from seatdesk.ui.widgets.stoppable import Stoppable

_SCOPES = (
    (
        Scope.EVERYONE,
        _("&Solve"),
        "F5",
        _("Seat as many people as possible. Pinned parties stay, and promised ones if they can"),
    ),
    (Scope.NEW_ONLY, _("Seat the ne&w bookings"), "F6", _("Seat whoever fits, moving nobody")),
    (Scope.MAKE_ROOM, _("&Make room"), "F7", _("Move a few parties to fit more in. You see the moves first")),
    (Scope.IMPROVE, _("&Keep improving"), "F8", _("Search on from the present plan")),
    (Scope.RESEAT, _("Reseat…"), "F9", _("Put the plan right with the fewest moves. You see the moves first")),
)


class SolvePanel(ProjectPanel):
    seating_in_turn = Signal()
    """The new bookings are to be seated, but the waiting list must not be jumped."""

    def __init__(self, document: Document, solver: Solver, disruption: Disruption, choices: OptionsPanel) -> None:
        super().__init__(document)
        self._solver, self._disruption, self._choices = solver, disruption, choices
        self.commands: dict[Scope, QAction] = {}
        for scope, text, keys, tip in _SCOPES:
            self.commands[scope] = action(self, text, partial(self._start, scope), keys)
            self.commands[scope].setToolTip(tip)
        self.stop = action(self, _("St&op"), solver.stop, "Shift+F5")
        self.stop.setToolTip(_("Stop and keep the best plan so far"))
        self._goal_line = GoalLine(document)
        self._offer_shown = False
        self._seat_new = action_button(self.commands[Scope.NEW_ONLY])
        self._make_room = action_button(self.commands[Scope.MAKE_ROOM])
        self._solve = action_button(self.commands[Scope.EVERYONE], primary=True)
        self._improve = action_button(self.commands[Scope.IMPROVE])
        self._work = Stoppable(self._idle_page(), self._solve, self.stop, _("Looking for the best plan…"))
        self._outdated = self._outdated_page()
        layout = QVBoxLayout(self)
        layout.addWidget(self._outdated)
        layout.addWidget(self._work)
        self._clock, self._ticker = QElapsedTimer(), QTimer(self, interval=100)
        self._ticker.timeout.connect(self._tick)
        choices.goal_changed.connect(self.refresh)
        solver.started.connect(self._started)
        solver.ended.connect(self._ticker.stop)
        solver.ended.connect(self.refresh_if_visible)

    def _idle_page(self) -> QWidget:
        page, grid = _grid_page()
        adding, solving = QHBoxLayout(), QHBoxLayout()
        adding.addWidget(self._seat_new, 1)
        adding.addWidget(self._make_room)
        solving.addWidget(self._solve, 1)
        solving.addWidget(self._improve)
        grid.addWidget(self._goal_line, 0, 0)
        grid.addLayout(adding, 1, 0)
        grid.addLayout(solving, 2, 0)
        return page

    def _outdated_page(self) -> QWidget:
        page, grid = _grid_page()
        grid.addWidget(label(OUTDATED, "warning"), 0, 0, 1, 2)
        grid.addWidget(button(_("Use it anyway"), self._solver.apply_outdated), 1, 0)
        grid.addWidget(button(_("Discard it"), self._solver.abandon), 1, 1)
        return page

    def refresh(self) -> None:
        project, running = self.document.project, self._solver.running
        occupancy, proof = occupancy_of(project), standing_proof(project)
        ready = bool(project.bookings and occupancy.geometry.count) and not running
        waiting = ready and bool(occupancy.unseated)
        unproved = proof is not None and (occupancy.people < proof.bound or not proof.order_proved)
        improvable = waiting and unproved and not breaches(project)
        result, whole = self._solver.result, self._solver.last_scope in (Scope.EVERYONE, Scope.IMPROVE)
        goal = self._choices.goal()
        if result and result.goal is goal and result.goal is not Goal.MOST_PEOPLE:
            improvable = ready and result.valid and not (whole and result.optimal)
        self._goal_line.show_result(result, goal, with_claim=whole)
        self._choices.compare.setEnabled(waiting and was_attempted(project))
        self.commands[Scope.EVERYONE].setEnabled(ready)
        self.commands[Scope.NEW_ONLY].setEnabled(waiting and bool(project.plan))
        self.commands[Scope.MAKE_ROOM].setEnabled(waiting and bool(project.plan))
        self.commands[Scope.IMPROVE].setEnabled(improvable)
        is_disrupted = bool(breaches(project) or self._disruption.holders_waiting)
        self.commands[Scope.RESEAT].setEnabled(ready and is_disrupted)
        self.stop.setEnabled(running)
        self._improve.setVisible(improvable)
        self._show_adding()
        self._work.show_running(running)
        self._outdated.setVisible(self._solver.outdated is not None)

    def _start(self, scope: Scope) -> None:
        self.document.finish_typing()
        project = self.document.project
        if scope is Scope.NEW_ONLY and fitting_now(project) and is_served_in_turn(project):
            self.seating_in_turn.emit()
            return
        self._solver.start(self._choices.options(scope), self._disruption.lost if scope is Scope.RESEAT else None)

    def step_back(self, for_offer: bool) -> None:
        """While reseating is on offer, Solve is not the button that stands out, and nobody new is let in."""
        self._offer_shown = for_offer
        if self.isVisible():
            self._show_adding()
        if self._solve.property("primary") == for_offer:
            self._solve.setProperty("primary", not for_offer)
            self._solve.style().polish(self._solve)

    def _show_adding(self) -> None:
        may_add = self.commands[Scope.MAKE_ROOM].isEnabled() and not self._offer_shown
        project = self.document.project
        proof = standing_proof(project) if may_add else None
        self._seat_new.setVisible(may_add and bool(fitting_now(project)) and not is_served_in_turn(project))
        self._make_room.setVisible(may_add and not (proof and proof.bound <= occupancy_of(project).people))

    def _started(self) -> None:
        self._work.show_running(True)
        self._work.progress.setRange(0, round(1000 * self._solver.options.time_limit))
        self._work.progress.setValue(0)
        self._clock.start()
        self._ticker.start()
        self.refresh()

    def _tick(self) -> None:
        self._work.progress.setValue(min(self._clock.elapsed(), self._work.progress.maximum()))


def _grid_page() -> tuple[QWidget, QGridLayout]:
    page = QWidget()
    grid = QGridLayout(page)
    grid.setContentsMargins(0, 0, 0, 0)
    return page, grid
