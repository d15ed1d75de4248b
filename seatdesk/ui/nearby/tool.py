"""The chart of who sat near a party."""

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPainterPath

from seatdesk.chart.surface import as_point
from seatdesk.model.plan.nearby import NearbyParty
from seatdesk.ui.canvas import overlay
from seatdesk.ui.canvas.seat_tool import SeatTool
from seatdesk.ui.canvas.view import Canvas

_MARGIN = 1.5


class NearbyTool(SeatTool):
    def __init__(self, canvas: Canvas, party: int) -> None:
        super().__init__(canvas)
        self._seats = self.occupancy.seats_of(party)
        self._reach = QPainterPath()
        self._nearby: list[NearbyParty] = []

    def show(self, metres: float, nearby: list[NearbyParty]) -> None:
        self._nearby, self._reach = nearby, QPainterPath()
        self._reach.setFillRule(Qt.FillRule.WindingFill)
        for point in self.geometry.point[self._seats].tolist():
            self._reach.addEllipse(as_point(point), metres, metres)
        self.reveal(self._seats)
        self.canvas.frame(self._reach.boundingRect().adjusted(-_MARGIN, -_MARGIN, _MARGIN, _MARGIN))

    def paint_over(self, painter: QPainter, exposed: QRectF) -> None:
        colours, here = self.canvas.colours, self.here
        painter.fillPath(self._reach, overlay.tint(colours.accent, 30))
        for each in self._nearby:
            if np.any(here[seats := self.occupancy.seats_of(each.party)]):
                overlay.outline(painter, self.geometry, seats, colours.bad)
        overlay.halo(painter, self.canvas, self.geometry, self._seats)
