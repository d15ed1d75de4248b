"""The choices about who gets in, beside Solve."""

from collections.abc import Callable

from msgspec.structs import replace
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QVBoxLayout

from seatdesk.language import _
from seatdesk.model import Who
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.seating.waiting.waiting_list import was_attempted
from seatdesk.ui.document import Document
from seatdesk.ui.seating.solving.comparison_dialog import WHO_NAMES
from seatdesk.ui.widgets.boxes import choice_box, show_value
from seatdesk.ui.widgets.parts import action, button
from seatdesk.ui.widgets.project_panel import ProjectPanel

_WHO_TIP = _(
    "Who gets in when not everyone fits.\n"
    "Most people: the fullest house, even if an early booking is left out.\n"
    "First come, first served: nobody is left out for a later booking."
)


class PriorityBox(ProjectPanel):
    def __init__(self, document: Document, compare: Callable[[], object]) -> None:
        super().__init__(document)
        self._who = choice_box(WHO_NAMES)
        self._who.setAccessibleName(_("Who gets in"))
        self._who.setToolTip(_WHO_TIP)
        self._who.activated.connect(lambda: self._change(who=Who(self._who.currentData())))
        self._wheelchairs = QCheckBox(_("Wheelchair parties first"))
        self._wheelchairs.clicked.connect(lambda: self._change(wheelchairs_first=self._wheelchairs.isChecked()))
        self.compare = action(self, _("&Compare most people with first come…"), compare)
        self._compare = button(_("Compare…"), self.compare.trigger)
        self._compare.setToolTip(_("See who gets in either way"))
        line = QHBoxLayout()
        line.addWidget(self._who, 1)
        line.addWidget(self._compare)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(line)
        layout.addWidget(self._wheelchairs)

    def refresh(self) -> None:
        project = self.document.project
        show_value(self._who, project.priority.who)
        show_value(self._wheelchairs, project.priority.wheelchairs_first)
        self._wheelchairs.setVisible(any(needs.wheelchairs for needs in occupancy_of(project).columns.needs[0]))
        left_out = was_attempted(project) and bool(occupancy_of(project).unseated)
        self.compare.setEnabled(left_out)
        self._compare.setVisible(left_out)

    def _change(self, **choices: object) -> None:
        name = _("Change who gets in")
        before = self.document.project
        self.document.edit(name, lambda it: replace(it, priority=replace(it.priority, **choices)))
        if self.document.project != before and before.plan and occupancy_of(before).unseated:
            self.document.remarked.emit(_("The chart is unchanged. Press Solve to seat the house this way."))
