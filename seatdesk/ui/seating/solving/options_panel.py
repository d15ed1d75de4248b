"""The Options tab: the choices that a solve follows."""

from msgspec.structs import replace
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLabel, QSpinBox, QVBoxLayout

from seatdesk.language import _
from seatdesk.model import Who
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.seating import Arrangement, Goal, Options, Scope
from seatdesk.ui.document import Document
from seatdesk.ui.seating.solving.comparison_dialog import WHO_NAMES, ComparisonDialog
from seatdesk.ui.seating.solving.details_dialog import DetailsDialog
from seatdesk.ui.seating.solving.solver import Solver
from seatdesk.ui.widgets.boxes import add_field, choice_box, count_box, show_value
from seatdesk.ui.widgets.parts import action, button, label
from seatdesk.ui.widgets.project_panel import ProjectPanel

_GOALS = {
    Goal.MOST_PEOPLE: _("Use the whole venue"),
    Goal.FEWEST_ROWS: _("Fewest rows"),
    Goal.FEWEST_PATTERNS: _("Fewest patterns"),
}
_ARRANGEMENTS = {Arrangement.BEST_SEATS: _("Best seats first"), Arrangement.FAR_APART: _("As far apart as possible")}
_WHO_HINTS = {
    Who.MOST_PEOPLE: _("If not everyone fits: the fullest house, even if an early booking is left out."),
    Who.FIRST_COME: _("If not everyone fits: nobody is left out for a later booking."),
}
_GOAL_HINTS = {
    Goal.MOST_PEOPLE: _("Any open row may be used."),
    Goal.FEWEST_ROWS: _("The rest of the venue can stay shut. This costs nobody a seat."),
    Goal.FEWEST_PATTERNS: _("Many rows look alike, so taping off is quick. This costs nobody a seat."),
}
_LONGEST_SECONDS = 3600


def time_limit_box(seconds: float) -> QSpinBox:
    box = count_box(1, _LONGEST_SECONDS)
    box.setAccessibleName(_("Time limit"))
    box.setToolTip(_("The longest that a solve may take"))
    box.setSuffix(_(" s"))
    box.setValue(round(seconds))
    return box


class OptionsPanel(ProjectPanel):
    goal_changed = Signal()

    def __init__(self, document: Document, solver: Solver) -> None:
        super().__init__(document)
        self._solver = solver
        self._who, self._goal, self._arrangement = choice_box(WHO_NAMES), choice_box(_GOALS), choice_box(_ARRANGEMENTS)
        self._who_hint, self._goal_hint = label(look="hint"), label(look="hint")
        self._wheelchairs = QCheckBox(_("Wheelchair parties first"))
        self._seconds = time_limit_box(Options().time_limit)
        self.compare = action(self, _("&Compare most people with first come…"), self._show_comparison)
        self._compare = button(_("Compare the two…"), self.compare.trigger)
        self._compare.setToolTip(_("See who gets in either way"))
        self._details = button(_("How the last solve went…"), self._show_details)
        self._lay_out()
        self._who.activated.connect(lambda: self._change(who=Who(self._who.currentData())))
        self._wheelchairs.clicked.connect(lambda: self._change(wheelchairs_first=self._wheelchairs.isChecked()))
        self._goal.currentIndexChanged.connect(self.refresh)
        self._goal.currentIndexChanged.connect(self.goal_changed)
        for signal in (solver.started, solver.ended, self.compare.enabledChanged):
            signal.connect(self.refresh_if_visible)

    def _lay_out(self) -> None:
        layout, form = QVBoxLayout(self), QFormLayout()
        for parts in (
            (_heading(_("Who gets in"), self._who), self._who, self._who_hint, self._wheelchairs, self._compare),
            (_heading(_("Goal"), self._goal), self._goal, self._goal_hint),
            (_heading(_("Arrangement"), self._arrangement), self._arrangement),
        ):
            for part in parts:
                layout.addWidget(part)
            layout.addSpacing(8)
        add_field(form, _("Time limit"), self._seconds)
        layout.addLayout(form)
        layout.addSpacing(8)
        layout.addWidget(self._details)
        layout.addStretch()

    def arrangement(self) -> Arrangement:
        return Arrangement(self._arrangement.currentData())

    def goal(self) -> Goal:
        return Goal(self._goal.currentData())

    def options(self, scope: Scope = Scope.EVERYONE) -> Options:
        self._seconds.interpretText()
        return Options(time_limit=self._seconds.value(), scope=scope, arrangement=self.arrangement(), goal=self.goal())

    def refresh(self) -> None:
        project = self.document.project
        self.setEnabled(not self._solver.running)
        show_value(self._who, project.priority.who)
        show_value(self._wheelchairs, project.priority.wheelchairs_first)
        self._who_hint.setText(_WHO_HINTS[project.priority.who])
        self._goal_hint.setText(_GOAL_HINTS[self.goal()])
        self._wheelchairs.setVisible(any(needs.wheelchairs for needs in occupancy_of(project).columns.needs[0]))
        self._compare.setVisible(self.compare.isEnabled())
        self._arrangement.setEnabled(self.goal() is not Goal.FEWEST_PATTERNS)
        self._details.setVisible(self._solver.result is not None)

    def _change(self, **choices: object) -> None:
        name = _("Change who gets in")
        before = self.document.project
        self.document.edit(name, lambda it: replace(it, priority=replace(it.priority, **choices)))
        if self.document.project != before and before.plan and occupancy_of(before).unseated:
            self.document.remarked.emit(_("The chart is unchanged. Press Solve to seat the bookings this way."))

    def _show_comparison(self) -> None:
        self.document.finish_typing()
        ComparisonDialog(self, self.document, self.options()).open()

    def _show_details(self) -> None:
        if result := self._solver.result:
            DetailsDialog(self, result).open()


def _heading(name: str, box: QComboBox) -> QLabel:
    box.setAccessibleName(name)
    return label(name, "heading")
