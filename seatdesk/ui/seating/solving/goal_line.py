"""What the plan achieves in rows or patterns, above the Solve button."""

from PySide6.QtWidgets import QGridLayout, QWidget

from seatdesk.language import _
from seatdesk.seating import Goal, Result
from seatdesk.seating.goals.wording import describe_goal, describe_more_rows, describe_plan
from seatdesk.ui.document import Document
from seatdesk.ui.seating.solving.more_rows_dialog import MoreRowsDialog
from seatdesk.ui.seating.solving.patterns_dialog import PatternsDialog
from seatdesk.ui.widgets.parts import button, label


class GoalLine(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._count, self._more = label(look="heading"), label()
        self._count.setAccessibleName(_("Rows or patterns"))
        self._more.setAccessibleName(_("More rows"))
        self._list = button(_("List…"), lambda: PatternsDialog(self, document).open())
        self._list.setToolTip(_("Each pattern with its rows, to read or print"))
        self._lengths = button(_("Length…"), lambda: MoreRowsDialog(self, document).open())
        self._lengths.setToolTip(_("Try rows of another length"))
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 2)
        self._grid.setColumnStretch(0, 1)
        for line, parts in enumerate(((self._count, self._list), (self._more, self._lengths))):
            for column, part in enumerate(parts):
                self._grid.addWidget(part, line, column)

    def show_result(self, result: Result | None, goal: Goal, *, with_claim: bool) -> None:
        """Any plan has a count. Only one that is as a solve for this goal left it has a claim."""
        project = self._document.project
        result = result if result and result.goal is goal else None
        self.setVisible(goal is not Goal.MOST_PEOPLE and bool(project.plan or result))
        if self.isHidden():
            return
        self._count.setText(describe_goal(result) if result and with_claim else describe_plan(goal, project))
        self._list.setVisible(goal is Goal.FEWEST_PATTERNS and bool(project.plan))
        self._grid.addWidget(self._count, 0, 0, 1, 1 + self._list.isHidden())
        more = result.more_rows if result else None
        self._more.setText(describe_more_rows(more, project) if more else "")
        self._more.setVisible(more is not None)
        self._lengths.setVisible(more is not None and not more.over_limit)
