"""Small painting helpers for the editor."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from seatdesk.chart.surface import as_point, inside
from seatdesk.model.drafting.outlines import corners
from seatdesk.model.drafting.selection import Chosen
from seatdesk.model.geometry import Geometry, Mask
from seatdesk.model.venue import LandmarkKind
from seatdesk.ui.canvas import Canvas

_MOST_ROUND_DOTS = 1200


def thin_pen(colour: QColor, pixels: float = 1, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    pen = QPen(colour, pixels, style)
    pen.setCosmetic(True)
    return pen


def tint(colour: QColor, alpha: int) -> QColor:
    return QColor(colour.red(), colour.green(), colour.blue(), alpha)


@contextmanager
def in_pixels(painter: QPainter, canvas: Canvas) -> Iterator[None]:
    painter.save()
    painter.resetTransform()
    painter.setFont(canvas.font())
    yield
    painter.restore()


def dots(painter: QPainter, exposed: QRectF, geometry: Geometry, seats: Mask, colour: QColor) -> None:
    """A patch of colour on each seat."""
    x, y = geometry.point.real, geometry.point.imag
    shown = seats & inside(geometry.point, exposed, margin=1.0)
    if count := shown.sum():
        few = bool(count <= _MOST_ROUND_DOTS)
        pen = QPen(colour, float(np.median(geometry.pitch[shown])) * (1.1 if few else 0.9))
        pen.setCapStyle(Qt.PenCapStyle.RoundCap if few else Qt.PenCapStyle.SquareCap)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, few)
        painter.setPen(pen)
        painter.drawPointsNp(x[shown], y[shown])  # type: ignore[arg-type]
        painter.restore()


def highlight(painter: QPainter, exposed: QRectF, chosen: Chosen, colour: QColor) -> None:
    dots(painter, exposed, chosen.geometry, chosen.mask, tint(colour, 90))
    painter.setPen(thin_pen(colour, 2))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for landmark in chosen.landmarks:
        shape = QPolygonF([as_point(point) for point in corners(landmark).tolist()])
        if landmark.kind is LandmarkKind.WALL:
            painter.drawPolyline(shape)
        else:
            painter.drawPolygon(shape)
