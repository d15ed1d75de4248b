"""What Seating mode draws over the chart: the selection, the places that fit, and the party being dragged."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from seatdesk.chart.parties import party_outline
from seatdesk.model.geometry import Geometry, Indices, Mask
from seatdesk.ui.canvas import Canvas

_CAPTION_WIDTH = 320


def outline(painter: QPainter, geometry: Geometry, seats: Indices, colour: QColor, *, dashed: bool = False) -> None:
    pen = QPen(colour, 3, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)
    pen.setCosmetic(True)
    painter.setPen(pen)
    painter.setBrush(_tint(colour, 70))
    painter.drawPath(party_outline(geometry, seats))


def light_up(painter: QPainter, exposed: QRectF, geometry: Geometry, seats: Mask, colour: QColor) -> None:
    x, y = geometry.point.real, geometry.point.imag
    shown = seats & (x > exposed.left() - 1) & (x < exposed.right() + 1)
    shown &= (y > exposed.top() - 1) & (y < exposed.bottom() + 1)
    if shown.any():
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.setPen(QPen(_tint(colour, 100), 0.7 * float(np.median(geometry.pitch[shown]))))
        painter.drawPointsNp(x[shown], y[shown])  # type: ignore[arg-type]
        painter.restore()


def caption(painter: QPainter, canvas: Canvas, at: complex, text: str, colour: QColor) -> None:
    """A few words under the pointer, kept inside the canvas."""
    painter.save()
    painter.resetTransform()
    painter.setFont(canvas.font())
    flags = Qt.TextFlag.TextWordWrap
    box = painter.boundingRect(QRectF(0, 0, _CAPTION_WIDTH, 200), flags, text).adjusted(-8, -5, 8, 5)
    pointer = canvas.to_pixel(at)
    below = pointer.y() + 26 + box.height() < canvas.height()
    left = min(max(pointer.x() - box.width() / 2, 4), canvas.width() - box.width() - 4)
    box.moveTopLeft(QPointF(left, pointer.y() + (26 if below else -26 - box.height())))
    painter.setPen(QPen(colour, 2))
    painter.setBrush(canvas.colours.background)
    painter.drawRoundedRect(box, 5, 5)
    painter.setPen(canvas.colours.ink)
    painter.drawText(box.adjusted(8, 5, 0, 0), flags, text)
    painter.restore()


def _tint(colour: QColor, alpha: int) -> QColor:
    return QColor(colour.red(), colour.green(), colour.blue(), alpha)
