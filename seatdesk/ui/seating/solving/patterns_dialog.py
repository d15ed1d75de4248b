"""Each pattern of the plan with its rows, for those who tape seats off."""

from functools import partial

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QDialogButtonBox, QGridLayout, QWidget

from seatdesk.export.options import Part
from seatdesk.language import _
from seatdesk.model.hall.geometry import Geometry, geometry_of
from seatdesk.seating.goals.patterns_list import RowPattern, pattern_lines, patterns_of
from seatdesk.ui.document import Document
from seatdesk.ui.exporting.commands import export_pdf, print_chart
from seatdesk.ui.seating.solving.result_dialog import ResultDialog
from seatdesk.ui.widgets.parts import button, label, scrolling
from seatdesk.ui.widgets.theme import chart_palette

_SEAT_PIXELS = 18
_MOST_SHOWN = 200


class PatternsDialog(ResultDialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, _("Row patterns"))
        project, content = document.project, QWidget()
        patterns, grid = patterns_of(project), QGridLayout(content)
        grid.setColumnStretch(1, 1)
        grid.setHorizontalSpacing(14)
        grid.setVerticalSpacing(3)
        for at, (pattern, line) in enumerate(zip(patterns[:_MOST_SHOWN], pattern_lines(project), strict=False)):
            number, parties, seats, rows = line
            grid.addWidget(label(number, "heading"), 4 * at, 0)
            grid.addWidget(_PatternPicture(geometry_of(project.venue), pattern, parties), 4 * at, 1)
            grid.addWidget(label(_("Rows: {0}").format(rows), "heading"), 4 * at + 1, 1)
            grid.addWidget(label(_("Seats taken: {0}").format(seats)), 4 * at + 2, 1)
            grid.setRowMinimumHeight(4 * at + 3, 12)
        if len(patterns) > _MOST_SHOWN:
            rest = _("The printed list has {0:,} more.").format(len(patterns) - _MOST_SHOWN)
            grid.addWidget(label(rest, "hint"), grid.rowCount(), 1)
        grid.setRowStretch(grid.rowCount(), 1)
        area = scrolling(content)
        area.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.body.addWidget(area)
        for text, command in ((_("Print…"), print_chart), (_("Export PDF…"), export_pdf)):
            made = button(text, partial(command, self, document, (Part.PATTERNS,)))
            made.setAutoDefault(False)
            self.buttons.addButton(made, QDialogButtonBox.ButtonRole.ActionRole)
        self.resize(620, min(max(content.heightForWidth(580) + 70, 220), 580))


class _PatternPicture(QWidget):
    """A row's seats, with each party as one bar that shows its size."""

    def __init__(self, geometry: Geometry, pattern: RowPattern, description: str) -> None:
        super().__init__()
        self._parties = pattern.parties
        aisles = ~geometry.joins_next[geometry.row_seats(pattern.rows[0])[:-1]]
        self._places = np.append(0, np.cumsum(1 + 0.8 * aisles)).tolist()
        self.setAccessibleName(_("Parties of {0}").format(description))
        self.setFixedHeight(_SEAT_PIXELS + 2)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, step = chart_palette(self), min(_SEAT_PIXELS + 2, self.width() / (self._places[-1] + 1))

        def box(first: int, last: int) -> QRectF:
            width = (self._places[last] - self._places[first] + 0.85) * step
            return QRectF(self._places[first] * step + 0.5, 1.5, width, _SEAT_PIXELS - 1)

        taken = {place for party in self._parties for place in party}
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(colours.faint, 1))
            for place in set(range(len(self._places))) - taken:
                painter.drawRoundedRect(box(place, place), 3, 3)
            painter.setBrush(colours.booked)
            for party in self._parties:
                for piece in np.split(party, np.flatnonzero(np.diff(party) > 1) + 1):  # two, around a table's end
                    painter.setPen(QPen(colours.booked_edge, 1))
                    painter.drawRoundedRect(bar := box(piece[0], piece[-1]), 3, 3)
                    painter.setPen(colours.on_booked)
                    painter.drawText(bar, Qt.AlignmentFlag.AlignCenter, str(len(party)))
