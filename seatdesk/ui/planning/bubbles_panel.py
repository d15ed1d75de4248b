"""Making and removing the fixed bubbles."""

from collections import Counter

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QVBoxLayout

from seatdesk.language import _, ngettext
from seatdesk.model import Project
from seatdesk.model.hall.wording import describe_people
from seatdesk.model.plan import bubbles
from seatdesk.model.plan.check import breaches
from seatdesk.ui.document import Document
from seatdesk.ui.planning.planner import Planner
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.parts import action, action_button, label
from seatdesk.ui.widgets.project_panel import ProjectPanel

_MOST_BREACHES = 3


def describe_bubbles(project: Project) -> str:
    count, seats = len(project.rules.bubbles), sum(map(len, project.rules.bubbles))
    return ngettext("{0:,} bubble · {1:,} seats", "{0:,} bubbles · {1:,} seats", count).format(count, seats)


class BubblesPanel(ProjectPanel):
    made = Signal()

    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__(document)
        self._planner = planner
        self.make = action(self, _("Make &bubbles"), self._make)
        self.make.setToolTip(_("Turn each party of the chosen plan into a fixed group of seats, and adopt its rule"))
        self.clear = action(self, _("Re&move all bubbles"), self._clear)
        self._count, self._sizes, self._faults = label(look="heading"), label(), label(look="warning")
        how = _(
            "A bubble is a group of seats that is sold as it is. While there are any, Solve and Sell put each party "
            'in a bubble of its own.\n\nCompare the rules and press "Make bubbles", or drag along a row to draw one. '
            "Right-click a bubble to remove it.\n\nOr, on the chart, mark seats with the arrow keys and Shift. "
            "Enter makes them a bubble, and Delete removes one.\n\nWhile this tab is open, Print and Export PDF give "
            "the bubbles."
        )
        layout = QVBoxLayout(self)
        for part in (self._count, self._sizes, self._faults, label(how, "hint")):
            layout.addWidget(part)
        layout.addStretch()
        layout.addWidget(action_button(self.clear))
        planner.changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        self.make.setEnabled(bool(self._planner.point and self._planner.point.people))
        self.clear.setEnabled(bool(self.document.project.rules.bubbles))

    def refresh(self) -> None:
        project = self.document.project
        sizes = sorted(Counter(map(len, project.rules.bubbles)).items())
        faults = [breach.message for breach in breaches(bubbles.as_parties(project))[:_MOST_BREACHES]]
        self._count.setText(describe_bubbles(project))
        self._sizes.setText(", ".join(_("{0:,} for {1}").format(count, describe_people(size)) for size, count in sizes))
        self._faults.setText("\n".join(faults))
        self._faults.setVisible(bool(faults))

    def _make(self) -> None:
        if (point := self._planner.point) is None:
            return
        headline = _("Some parties have seats already.")
        detail = _("They stay where they are. Any that are not within a bubble are marked until you move them.")
        if self.document.project.plan and prompts.ask(self, headline, detail, [_("Make bubbles")]) is None:
            return
        if self.document.edit(_("Make bubbles"), lambda project: bubbles.from_plan(project, point.project)):
            self.made.emit()

    def _clear(self) -> None:
        self.document.edit(_("Remove all bubbles"), lambda project: bubbles.with_bubbles(project, ()))
