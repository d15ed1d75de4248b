"""Seating mode, put together from its parts."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QTabWidget

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.plan.promises import untold
from seatdesk.model.plan.summary import summary
from seatdesk.seating import Scope
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.document import Document
from seatdesk.ui.mode import Mode
from seatdesk.ui.seating.bookings.actions import BookingActions
from seatdesk.ui.seating.bookings.attention_list import AttentionList
from seatdesk.ui.seating.bookings.form import BookingForm
from seatdesk.ui.seating.bookings.panel import BookingList
from seatdesk.ui.seating.bookings.selection import BookingSelection
from seatdesk.ui.seating.event_fields import EventFields
from seatdesk.ui.seating.moves.disruption import Disruption
from seatdesk.ui.seating.moves.offer import ReseatOffer
from seatdesk.ui.seating.moves.telling import TellingDialog, TellingLine
from seatdesk.ui.seating.performances.commands import PerformanceCommands
from seatdesk.ui.seating.performances.standings import Standings
from seatdesk.ui.seating.performances.switcher import Switcher
from seatdesk.ui.seating.rules.panel import RulesPanel
from seatdesk.ui.seating.seating_tool import SeatingTool
from seatdesk.ui.seating.solving.options_panel import OptionsPanel
from seatdesk.ui.seating.solving.panel import SolvePanel
from seatdesk.ui.seating.solving.solver import Solver
from seatdesk.ui.widgets.parts import VerticalStack, action, scrolling

_RULES_TAB, _BOOKING_TAB = range(2)


class SeatingMode(Mode):
    title = _("&Seating")
    show_plan = True
    tool: SeatingTool

    def __init__(self, document: Document, canvas: Canvas, letters: QAction) -> None:
        super().__init__(document)
        self.selection = BookingSelection(document)
        self._document, disruption = document, Disruption(document)
        self.solver = Solver(document, canvas)
        choices = OptionsPanel(document, self.solver)
        solving = SolvePanel(document, self.solver, disruption, choices)
        self.reseat = solving.commands[Scope.RESEAT]
        self._untold = action(self, _("Part&ies to be told…"), lambda: TellingDialog(canvas, document, letters).open())
        self.offer, self.telling = ReseatOffer(disruption), TellingLine(disruption, self._untold, letters)
        self.standings = Standings(disruption)
        self.performances = PerformanceCommands(canvas, self.standings, choices.options)
        self.switcher = Switcher(self.standings, self.performances)
        """The window shows this, the offer and the line about telling in other modes as well."""
        actions = BookingActions(canvas, self.selection, self.standings, choices.arrangement)
        solving.seating_in_turn.connect(actions.seat_in_turn)
        self.bookings = BookingList(canvas, self.selection, actions)
        self.attention = AttentionList(document, self.selection, actions)
        self.rules = RulesPanel(document)
        self._tabs = QTabWidget()
        self._tabs.setDocumentMode(True)
        self._tabs.addTab(scrolling(self.rules), _("Rules"))
        self._tabs.addTab(scrolling(BookingForm(document, self.selection, actions)), _("Booking"))
        self._tabs.addTab(scrolling(choices), _("Options"))
        event = EventFields(document, self.performances.add)
        self.left = VerticalStack(event, self.bookings, self.attention, grows=self.bookings)
        self.right = VerticalStack(self._tabs, solving, grows=self._tabs)
        self.tool = SeatingTool(canvas, self.selection, actions, self.left)
        self.menu = [
            *solving.commands.values(),
            solving.stop,
            None,
            *actions.on_selection[:-1],
            actions.move,
            actions.nearby,
            None,
            *actions.promises.on_selection,
            actions.promises.mark_all,
            self._untold,
            None,
            actions.seat_waiting,
            choices.compare,
            actions.split_all,
            actions.clear,
        ]
        self.edit_menu = [self.bookings.new, actions.paste, actions.delete, None, self.bookings.search]
        self.toolbar = [*actions.on_selection]
        self.selection.changed.connect(self._show_tab)
        self._so_far: Project | None = None
        self.solver.improved.connect(self._show_so_far)
        self.solver.ended.connect(self._show_so_far)
        self.solver.accepted.connect(disruption.settle)
        self.solver.started.connect(self._show_solving)
        self.solver.ended.connect(self._show_solving)
        self.solver.ended.connect(self.refresh_notices)
        self.offer.shown.connect(solving.step_back)
        self.solver.ended.connect(self.standings.changed)
        document.venue_replaced.connect(self.refresh_notices)
        document.changed.connect(self._forget_so_far)

    def refresh_notices(self) -> None:
        self.offer.refresh()
        self.telling.refresh()
        self._untold.setEnabled(bool(untold(self._document.project)))

    def _show_solving(self) -> None:
        self.offer.show_solving(self.solver.running)

    def enter(self) -> None:
        self._show_so_far(self._so_far)

    def _show_so_far(self, project: Project | None = None) -> None:
        """The running solve's best plan, in place of the project's."""
        self._so_far = project
        self.tool.preview(project)
        self.headline.emit(summary(project) if project else "")

    def _forget_so_far(self) -> None:
        self._so_far = None

    def close(self) -> None:
        self.solver.abandon()
        self.standings.close()

    def _show_tab(self) -> None:
        if self.selection.parties:
            self._tabs.setCurrentIndex(_BOOKING_TAB)
        elif self._tabs.currentIndex() == _BOOKING_TAB:
            self._tabs.setCurrentIndex(_RULES_TAB)
