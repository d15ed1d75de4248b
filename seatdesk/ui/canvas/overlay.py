"""What the tools draw over the chart."""

import math
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPainterPathStroker, QPen

from seatdesk.chart.parties import party_outline
from seatdesk.chart.surface import as_point, inside
from seatdesk.model.hall.geometry import Geometry, Indices, Mask, Points
from seatdesk.ui.canvas.view import Canvas

_CAPTION_WIDTH = 320
_LARGEST_SPLASHED = 6.5
_LABEL_GAP = 4
_HALO, _HALO_PIXELS = QColor("#ffc83d"), 5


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


def dots(
    painter: QPainter, exposed: QRectF, geometry: Geometry, seats: Mask, colour: QColor, *, plain: bool = False
) -> None:
    """A tinted disc with a rim on each seat, or a `plain` one in just that colour."""
    shown = seats & inside(geometry.point, exposed, margin=1.0)
    if not shown.any():
        return
    device, points = painter.deviceTransform(), geometry.point[shown]
    fill, rim = (colour, colour) if plain else (tint(colour, 55), tint(colour, 210))
    radius = 0.55 * float(np.median(geometry.pitch[shown]))
    if radius * device.m11() > _LARGEST_SPLASHED:
        painter.setPen(thin_pen(rim))
        painter.setBrush(fill)
        for point in points.tolist():
            painter.drawEllipse(as_point(point), radius, radius)
    else:
        painter.save()
        painter.setWorldTransform(device.inverted()[0], combine=True)
        _splash(painter, points * device.m11() + complex(device.dx(), device.dy()), radius * device.m11(), fill, rim)
        painter.restore()


def _splash(painter: QPainter, centres: Points, radius: float, fill: QColor, rim: QColor) -> None:
    """Discs at pixel positions, as one image: Qt takes ten times as long to stroke thousands of them."""
    reach, corner = math.ceil(radius), complex(np.floor(centres.real.min()), np.floor(centres.imag.min()))
    xs, ys = (centres - corner).real.astype(np.intp), (centres - corner).imag.astype(np.intp)
    layer = np.zeros((ys.max() + 2 * reach + 1, xs.max() + 2 * reach + 1), dtype=np.uint8)
    for down, across in np.ndindex(2 * reach + 1, 2 * reach + 1):
        if (inset := radius - math.hypot(down - reach, across - reach)) >= -0.2:
            layer[ys + down, xs + across] = 1 + (inset < 1)
    image = QImage(layer.data, layer.shape[1], layer.shape[0], layer.shape[1], QImage.Format.Format_Indexed8)
    image.setColorTable([0, fill.rgba(), rim.rgba()])
    painter.drawImage(int(corner.real) - reach, int(corner.imag) - reach, image)


def outline(painter: QPainter, geometry: Geometry, seats: Indices, colour: QColor, *, dashed: bool = False) -> None:
    painter.setPen(thin_pen(colour, 3, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine))
    painter.setBrush(tint(colour, 70))
    painter.drawPath(party_outline(geometry, seats))


def halo(painter: QPainter, canvas: Canvas, geometry: Geometry, seats: Indices) -> None:
    """A ring around a party, which catches the eye among hundreds and leaves its number clear."""
    shape, stroker = painter.transform().map(party_outline(geometry, seats)), QPainterPathStroker()
    stroker.setWidth(2 * _HALO_PIXELS)
    stroker.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    with in_pixels(painter, canvas):
        painter.setPen(thin_pen(canvas.colours.ink))
        painter.setBrush(_HALO)
        painter.drawPath(stroker.createStroke(shape).subtracted(shape))
    canvas.chart.repaint_labels(painter, canvas.exposed, canvas.colours, seats)


def beside(place: QRectF, size: QSizeF, taken: list[QRectF], view: QRectF) -> QRectF:
    """A label's box above, below, right or left of a place: the first that is most in view and clear of `taken`."""
    across, down = (place.width() + size.width()) / 2 + _LABEL_GAP, (place.height() + size.height()) / 2 + _LABEL_GAP
    box = QRectF(QPointF(), size)
    box.moveCenter(place.center())

    def shared(one: QRectF, other: QRectF) -> int:
        common = one.intersected(other)
        return round(common.width() * common.height())

    boxes = (box.translated(*step) for step in ((0, -down), (0, down), (across, 0), (-across, 0)))
    return min(boxes, key=lambda each: sum(shared(each, other) for other in taken) - shared(each, view))


def caption(painter: QPainter, canvas: Canvas, at: complex, text: str, colour: QColor) -> None:
    """A few words under the pointer, kept inside the canvas."""
    with in_pixels(painter, canvas):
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


def invitation(painter: QPainter, canvas: Canvas, text: str) -> None:
    """What to do next, across the middle of an empty canvas."""
    with in_pixels(painter, canvas):
        font = painter.font()
        font.setPointSizeF(font.pointSizeF() * 1.3)
        painter.setFont(font)
        painter.setPen(canvas.palette().placeholderText().color())
        side, flags = max((canvas.width() - 460) / 2, 40), Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        painter.drawText(QRectF(canvas.rect()).adjusted(side, 0, -side, 0), flags, text)
