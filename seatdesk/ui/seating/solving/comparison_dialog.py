"""Most people and first come side by side: how many get in, and who is refused."""

from collections import Counter
from collections.abc import Callable
from functools import partial

from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QProgressBar, QWidget

from seatdesk import seating
from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.model import Project, Who
from seatdesk.model.plan.changes import changed_parties
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.proof import standing_proof
from seatdesk.model.plan.proposal import Proposal
from seatdesk.seating import Options
from seatdesk.ui.document import Document
from seatdesk.ui.naming import name_with_size
from seatdesk.ui.seating.moves.proposal_dialog import review
from seatdesk.ui.seating.solving.result_dialog import ResultDialog
from seatdesk.ui.widgets.parts import button, label
from seatdesk.ui.worker import SearchRunner

WHO_NAMES = {Who.MOST_PEOPLE: _("Most people"), Who.FIRST_COME: _("First come, first served")}
_LARGEST_SIZE_SHOWN = 7
"""Larger parties share its line."""


class ComparisonDialog(ResultDialog):
    """A plan that is on the chart and was solved for the project as it is stands for its side. The rest is solved."""

    def __init__(self, parent: QWidget, document: Document, options: Options) -> None:
        super().__init__(parent, _("Who gets in"))
        self._document, self._options = document, options
        self._project = project = document.project
        self._booked = Counter(min(booking.size, _LARGEST_SIZE_SHOWN) for booking in project.bookings)
        self._plans: dict[Who, Project] = {}
        self._cells: dict[Who, list[QLabel]] = {}
        self._use = {who: button(_("Use this plan"), partial(self._apply, who)) for who in Who}
        self._progress = QProgressBar(maximum=0, textVisible=False)
        self._progress.setAccessibleName(_("Solving"))
        self._status = label(
            _("Solving. This takes up to {0:g} seconds for each plan.").format(options.time_limit), "hint"
        )
        self.body.addLayout(self._grid())
        self.body.addStretch()
        self.body.addWidget(self._status)
        self.body.addWidget(self._progress)
        self.resize(700, self.body.sizeHint().height())
        if standing_proof(project):
            self._show(project)
        self._runner = SearchRunner(self)
        self._runner.progressed.connect(self._show)
        self._runner.succeeded.connect(self._status.hide)
        self._runner.refused.connect(self._status.setText)
        self._runner.ended.connect(self._progress.hide)
        self.finished.connect(self._runner.abandon)
        document.about_to_solve.emit()
        self._runner.start(partial(_solve_each, project, [who for who in Who if who not in self._plans], options))

    def _grid(self) -> QGridLayout:
        sizes = [
            (
                _("Parties of {0} or more refused") if size == _LARGEST_SIZE_SHOWN else _("Parties of {0} refused")
            ).format(size)
            for size in sorted(self._booked)
        ]
        names = [_("People seated"), _("Earliest booking refused"), *sizes, _("Against the chart")]
        grid = QGridLayout()
        grid.setHorizontalSpacing(24)
        grid.setVerticalSpacing(8)
        for line, name in enumerate(names, 1):
            heading = label(name)
            heading.setWordWrap(False)
            heading.setMinimumWidth(heading.sizeHint().width())
            grid.addWidget(heading, line, 0, Qt.AlignmentFlag.AlignTop)
        for column, who in enumerate(Who, 1):
            grid.setColumnStretch(column, 1)
            grid.addWidget(label(WHO_NAMES[who], "heading"), 0, column)
            self._cells[who] = [label("…", "" if line else "heading") for line in range(len(names))]
            for line, (name, cell) in enumerate(zip(names, self._cells[who], strict=True), 1):
                cell.setAccessibleName(f"{WHO_NAMES[who]}: {name}")
                cell.setAlignment(Qt.AlignmentFlag.AlignTop)
                grid.addWidget(cell, line, column)
            self._use[who].setEnabled(False)
            self._use[who].setAccessibleName(_("Use the plan for: {0}").format(WHO_NAMES[who]))
            grid.addWidget(self._use[who], len(names) + 1, column)
        return grid

    def _show(self, plan: Project) -> None:
        who, occupancy = plan.priority.who, occupancy_of(plan)
        self._plans[who] = plan
        refused = Counter(min(plan.bookings[party].size, _LARGEST_SIZE_SHOWN) for party in occupancy.unseated)
        first = _("None")
        for party in occupancy.unseated[:1]:
            first = _("No. {0}: {1}").format(occupancy.numbers[party], name_with_size(plan.bookings[party]))
        by_size = [_("{0:,} of {1:,}").format(refused[size], count) for size, count in sorted(self._booked.items())]
        texts = [f"{occupancy.people:,}", first, *by_size, self._against_the_chart(plan)]
        for cell, text in zip(self._cells[who], texts, strict=True):
            cell.setText(text)
        self._use[who].setEnabled(plan != self._project)

    def _against_the_chart(self, plan: Project) -> str:
        found = changed_parties(self._project, plan)
        if not found:
            return _("This is the plan on the chart")
        gained, lost = (len(set(found) - occupancy_of(each).placement.keys()) for each in (self._project, plan))
        return _("Parties: {0:,} in, {1:,} out, {2:,} moved").format(gained, lost, len(found) - gained - lost)

    def _apply(self, who: Who) -> None:
        def attempt(asked: Project, budget: Budget) -> Proposal:
            return Proposal(asked, _solved(asked, who, self._options, budget))

        proposal = Proposal(self._project, self._plans[who])
        plan = review(self, WHO_NAMES[who], proposal, attempt) if proposal.breaks_a_promise else proposal.after
        if plan:
            self._document.edit(_("Solve"), lambda _project: plan)
            self.accept()


def _solve_each(
    project: Project, wanted: list[Who], options: Options, budget: Budget, report: Callable[[object], None]
) -> None:
    for who in wanted:
        report(_solved(project, who, options, budget))


def _solved(project: Project, who: Who, options: Options, budget: Budget) -> Project:
    return seating.solve(replace(project, priority=replace(project.priority, who=who)), options, budget).project
