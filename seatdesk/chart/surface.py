"""One painting of a chart: the painter, the scale, and lettering that keeps its size whatever the zoom."""

import cmath
import math

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QStaticText, QTransform

from seatdesk.chart.fonts import CAP_HEIGHT, ems, font
from seatdesk.chart.palette import Palette
from seatdesk.model.hall.geometry import Mask, Points

SMALLEST_ON_SCREEN = 9
SMALLEST_ON_PAGE = 6
_LEVEL = 0.002
LaidOut = dict[tuple[str, int, bool], QStaticText]
"""Texts ready to draw, by their words, size and boldness."""


def as_point(at: complex) -> QPointF:
    return QPointF(at.real, at.imag)


def box_around(centre: complex, width: float, height: float) -> QRectF:
    return QRectF(centre.real - width / 2, centre.imag - height / 2, width, height)


def inside(points: Points, box: QRectF, margin: float = 0.0) -> Mask:
    across = (points.real >= box.left() - margin) & (points.real <= box.right() + margin)
    return across & (points.imag >= box.top() - margin) & (points.imag <= box.bottom() + margin)


class Surface:
    """Takes a painter that maps metres to *units* (pixels, or points on a page) and leaves it working in units.

    If the painter is turned, it stays so: the whole chart turns, lettering included.
    """

    def __init__(self, painter: QPainter, exposed: QRectF, palette: Palette, laid_out: LaidOut | None) -> None:
        """A screen passes `laid_out`, to keep from frame to frame. A page passes None."""
        self._laid_out, on_screen = laid_out, laid_out is not None
        self.painter = painter
        self.exposed = exposed
        self.palette = palette
        self.smallest = SMALLEST_ON_SCREEN if on_screen else SMALLEST_ON_PAGE
        """The size of the smallest legible text."""
        given = painter.worldTransform()
        across = complex(given.m11(), given.m12())
        self.scale = abs(across)
        """Units a metre."""
        self._turn = across / self.scale
        self.origin = complex(given.dx(), given.dy()) / self._turn
        self.metres = QTransform(self.scale, 0, 0, self.scale, self.origin.real, self.origin.imag)
        self.on_screen = on_screen
        """A screen takes short cuts for speed; a page gets every shape as a vector."""
        self._font: tuple[int, bool] | None = None
        self._ascent, self._turned = 0.0, False
        self.place()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def at(self, point: complex) -> complex:
        return self.origin + point * self.scale

    def all_at(self, points: Points) -> Points:
        return self.origin + points * self.scale

    def place(self, centre: complex = 0j, heading: complex = 1) -> None:
        """Put the origin at `centre` with x along `heading`, a unit vector. With no arguments, put them back."""
        centre, heading = centre * self._turn, heading * self._turn
        self._turned = heading != 1
        cos, sin = heading.real, heading.imag
        self.painter.setWorldTransform(QTransform(cos, sin, -sin, cos, centre.real, centre.imag))

    def text(self, text: str, centre: complex, size: int, colour: QColor, *, bold: bool = False) -> None:
        """One line, centred on its capitals."""
        self.repeat_text(text, [centre], size, colour, bold=bold)

    def turned_text(
        self, text: str, centre: complex, heading: complex, size: int, colour: QColor, *, bold: bool = False
    ) -> None:
        self.place(centre, upright(heading))
        self.text(text, 0j, size, colour, bold=bold)
        self.place()

    def repeat_text(self, text: str, centres: list[complex], size: int, colour: QColor, *, bold: bool = False) -> None:
        painter = self.painter
        if self._font != (size, bold):
            painter.setFont(font(size, bold))
            self._font, self._ascent = (size, bold), QFontMetricsF(painter.font()).ascent()
        painter.setPen(colour)
        left, down = ems(text, bold) * size / 2, CAP_HEIGHT * size / 2
        if self._laid_out is None or self._turned or not text.isascii():
            for centre in centres:
                painter.drawText(QPointF(centre.real - left, centre.imag + down), text)
            return
        if (prepared := self._laid_out.get((text, size, bold))) is None:
            prepared = self._laid_out[text, size, bold] = QStaticText(text)
            prepared.setTextFormat(Qt.TextFormat.PlainText)
        for centre in centres:
            painter.drawStaticText(QPointF(centre.real - left, centre.imag + down - self._ascent), prepared)

    def plate(self, box: QRectF, fill: QColor) -> None:
        """A rounded ground for a short text."""
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(fill)
        self.painter.drawRoundedRect(box, box.height() * 0.3, box.height() * 0.3)


def upright(heading: complex) -> complex:
    """The heading or its opposite, whichever lets text along it be read without turning the page over."""
    if abs(heading.imag) < _LEVEL:
        return 1
    return -heading if heading.real < -_LEVEL or (heading.real < _LEVEL and heading.imag > 0) else heading


def heading_of(degrees: float) -> complex:
    return cmath.rect(1, math.radians(degrees))
