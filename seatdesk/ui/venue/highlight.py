"""Marks what is selected in the editor."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPolygonF

from seatdesk.chart.surface import as_point
from seatdesk.model.drafting.outlines import corners
from seatdesk.model.drafting.selection import ResolvedSelection
from seatdesk.model.venue import LandmarkKind
from seatdesk.ui.canvas.overlay import dots, thin_pen


def highlight(painter: QPainter, exposed: QRectF, chosen: ResolvedSelection, colour: QColor) -> None:
    dots(painter, exposed, chosen.geometry, chosen.mask, colour)
    painter.setPen(thin_pen(colour, 2))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for landmark in chosen.landmarks:
        shape = QPolygonF([as_point(point) for point in corners(landmark).tolist()])
        if landmark.kind is LandmarkKind.WALL:
            painter.drawPolyline(shape)
        else:
            painter.drawPolygon(shape)
