"""What surrounds the drawing: the grid, the rulers, the other levels, the focal point and the words of help."""

import math

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from seatdesk.language import _
from seatdesk.model.hall.geometry import geometry_of, on_level
from seatdesk.ui.canvas.overlay import dots, in_pixels, invitation, thin_pen, tint
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.venue.snapping import round_step

RULER = 18
_HINT_HEIGHT = 22
_NUMBER_ROOM = 48
_CENTRED = Qt.AlignmentFlag.AlignCenter


def _multiples(step: float, low: float, high: float) -> list[float]:
    return [step * times for times in range(math.ceil(low / step), math.floor(high / step) + 1)]


def paint_grid(painter: QPainter, exposed: QRectF, canvas: Canvas) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    left, top, right, bottom = exposed.left(), exposed.top(), exposed.right(), exposed.bottom()
    fine = round_step(canvas)
    for step, strength in ((fine, 0.1), (fine * 10, 0.26)):
        painter.setPen(thin_pen(canvas.colours.tint(canvas.colours.faint, strength), 0))
        painter.drawLines([QLineF(x, top, x, bottom) for x in _multiples(step, left, right)])
        painter.drawLines([QLineF(left, y, right, y) for y in _multiples(step, top, bottom)])
    painter.restore()


def paint_other_levels(painter: QPainter, exposed: QRectF, canvas: Canvas) -> None:
    """Faintly, so that a balcony can be drawn over the stalls."""
    geometry = geometry_of(canvas.document.project.venue)
    shade = tint(canvas.colours.faint, 26)
    dots(painter, exposed, geometry, ~on_level(geometry, canvas.level), shade, plain=True)


def paint_focal_point(painter: QPainter, canvas: Canvas) -> None:
    if focus := canvas.document.project.venue.focal_point:
        with in_pixels(painter, canvas):
            painter.translate(canvas.to_pixel(complex(*focus)))
            painter.setPen(thin_pen(canvas.colours.bad, 1.5))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(QPointF(), 6, 6)
            painter.drawLines([QLineF(-10, 0, 10, 0), QLineF(0, -10, 0, 10)])


def paint_rulers(painter: QPainter, exposed: QRectF, canvas: Canvas) -> None:
    units, step = canvas.document.project.units, round_step(canvas, _NUMBER_ROOM)
    with in_pixels(painter, canvas):
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        font = painter.font()
        font.setPixelSize(10)
        painter.setFont(font)
        painter.fillRect(0, 0, canvas.width(), RULER, canvas.palette().window())
        painter.fillRect(0, 0, RULER, canvas.height(), canvas.palette().window())
        painter.setPen(canvas.palette().placeholderText().color())
        painter.drawText(QRectF(0, 0, RULER, RULER), _CENTRED, units.value)
        corner = RULER / canvas.zoom
        for x in _multiples(step, exposed.left() + corner, exposed.right()):
            at = canvas.to_pixel(x).x()
            painter.drawLine(QLineF(at, 5, at, RULER - 1))
            painter.drawText(QPointF(at + 3, 12), f"{x / units.metres:g}")
        painter.rotate(-90)
        for y in _multiples(step, exposed.top() + 2 * corner, exposed.bottom()):
            at = -canvas.to_pixel(1j * y).y()
            painter.drawLine(QLineF(at, 5, at, RULER - 1))
            painter.drawText(QPointF(at + 3, 12), f"{y / units.metres:g}")


def paint_hint(painter: QPainter, canvas: Canvas, text: str) -> None:
    """One line along the bottom that says what the mouse would do."""
    with in_pixels(painter, canvas):
        strip = QRectF(0, canvas.height() - _HINT_HEIGHT, canvas.width(), _HINT_HEIGHT)
        painter.fillRect(strip, canvas.palette().window())
        painter.setPen(canvas.palette().placeholderText().color())
        fitting = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, canvas.width() - 12)
        painter.drawText(strip, _CENTRED, fitting)


def paint_welcome(painter: QPainter, canvas: Canvas) -> None:
    text = _(
        "Drag a block, a row or a table here from the left.\n\n"
        "You can also import a list of seats, or trace over a floor plan."
    )
    invitation(painter, canvas, text)
