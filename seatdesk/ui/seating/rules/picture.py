"""A few rows with one party in the middle, showing the seats that the rule closes around it."""

import math

import numpy as np
from msgspec.structs import replace
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent

from seatdesk.chart.chart import Chart
from seatdesk.language import _
from seatdesk.model import AlternateRows, Booking, Placement, Project, Row, Seat, Section, Venue
from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import DEFAULT_PITCH, Mask, geometry_of
from seatdesk.model.hall.neighbours import row_spacing
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.ui.canvas import overlay
from seatdesk.ui.document import Document
from seatdesk.ui.seating.rules.presets import as_preset
from seatdesk.ui.widgets.project_panel import ProjectPanel
from seatdesk.ui.widgets.theme import chart_palette

_USUAL_SPACING = 0.9
_MOST_EACH_SIDE = (14, 4)


def example(project: Project) -> Project:
    """A party of two in a block with the venue's usual seat and row spacing, under the project's rules."""
    geometry, pitch, spacing = geometry_of(project.venue), DEFAULT_PITCH, _USUAL_SPACING
    if len(geometry.rows) > 1:
        pitch, spacing = float(np.median(geometry.pitch)), float(np.median(row_spacing(geometry)))
    rules = replace(as_preset(project.rules), max_group=None, max_people=None, max_percent=None)
    beside = min(max(rules.gap + 1, math.ceil(rules.distance / pitch), 6), _MOST_EACH_SIDE[0])
    ahead = min(max(math.ceil(rules.distance / spacing), 2), _MOST_EACH_SIDE[1])
    if rules.alternate_rows is not AlternateRows.OFF:
        rules = replace(rules, alternate_rows=AlternateRows.EVEN if ahead % 2 else AlternateRows.ODD)
    length = 2 * beside + 2
    rows = tuple(
        Row(
            id=row,
            label="",
            seats=tuple(Seat(id=row * length + at, label="", x=at * pitch, y=row * spacing) for at in range(length)),
        )
        for row in range(2 * ahead + 1)
    )
    first = ahead * length + beside
    return Project(
        venue=Venue(sections=(Section(id=1, name="", rows=rows),)),
        bookings=(Booking(ref="1", size=2),),
        rules=rules,
        plan=(Placement(booking="1", seats=(first, first + 1)),),
    )


class RulePicture(ProjectPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.project = Project()
        self._closed: Mask = np.zeros(0, dtype=bool)
        self.setAccessibleName(_("The seats that one party closes"))
        self.setToolTip(self.accessibleName())
        self.setFixedHeight(118)

    def refresh(self) -> None:
        try:
            self.project = example(self.document.project)
            self._closed = occupancy_of(self.project).kept_empty
        except InputError:  # the venue is too dense to measure, which the panel's cautions say
            self.project = Project()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        geometry, colours = geometry_of(self.project.venue), chart_palette(self)
        if not geometry.count:
            return
        corner, margin = geometry.point[-1], 1.1 * geometry.pitch[0]
        area = QRectF(0, 0, corner.real, corner.imag).adjusted(-margin, -margin, margin, margin)
        zoom = min(self.width() / area.width(), self.height() / area.height())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(self.palette().mid().color())
            painter.setBrush(colours.background)
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
            painter.translate(QRectF(self.rect()).center())
            painter.scale(zoom, zoom)
            painter.translate(-area.center())
            Chart(self.project).paint(painter, area, colours)
            overlay.dots(painter, area, geometry, self._closed, colours.bad)
