"""What is probably wrong with the drawing. Choosing an entry selects its seats and shows them."""

from PySide6.QtCore import QRectF, QTimer
from PySide6.QtWidgets import QListWidgetItem, QVBoxLayout

from seatdesk.chart.surface import as_point
from seatdesk.language import _, ngettext
from seatdesk.model.drafting.problems import DrawingProblem, problems
from seatdesk.model.drafting.selection import VenueSelection, everything, extent
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.ui.venue.editor import VenueEditor
from seatdesk.ui.widgets.icons import icon
from seatdesk.ui.widgets.parts import label, message_list
from seatdesk.ui.widgets.project_panel import ProjectPanel

_PAUSE = 250
"""Milliseconds without an edit before the venue is checked, so that checking never slows a run of edits."""
_MOST_LISTED = 200


class ProblemList(ProjectPanel):
    def __init__(self, editor: VenueEditor) -> None:
        super().__init__(editor.document)
        self._editor = editor
        self._problems: list[DrawingProblem] = []
        self._geometry = geometry_of(editor.project.venue)
        self._heading = label(look="hint")
        self.list = message_list(_("Problems"), 5, self._jump)
        self.list.hide()
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE)
        self._timer.timeout.connect(self._check)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._heading)
        layout.addWidget(self.list)

    def refresh(self) -> None:
        self._timer.start()

    def _check(self) -> None:
        project = self.document.project
        self._problems, self._geometry = problems(project), geometry_of(project.venue)
        count = len(self._problems)
        found = ngettext("{0:,} problem: click it to see it", "{0:,} problems: click one to see it", count)
        self._heading.setText(found.format(count) if count else _("No problems found") * bool(project.venue.sections))
        self.list.clear()
        for problem in self._problems[:_MOST_LISTED]:
            self.list.addItem(QListWidgetItem(icon("alert"), problem.message))
        self.list.setVisible(bool(count))

    def _jump(self, line: int) -> None:
        geometry, seats, canvas = self._geometry, self._problems[line].seats, self._editor.canvas
        canvas.show_level(geometry.levels[geometry.level[seats[0]]])
        here = everything(self.document.project.venue, canvas.level)
        self._editor.select(VenueSelection(frozenset(geometry.ids[seats].tolist())) & here)
        canvas.frame(QRectF(*map(as_point, extent(geometry.point[seats]))).adjusted(-3, -3, 3, 3))
