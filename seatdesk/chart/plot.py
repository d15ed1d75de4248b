"""A scatter plot with a line through its best points, for screen and page."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from seatdesk.chart.fonts import ems, font
from seatdesk.chart.palette import Palette

_LINE = 1.35
_TICKS = 5


class Dot(NamedTuple):
    x: float
    y: float
    label: str
    best: bool


class Plot:
    """`size` is the height of its text in the painter's units; everything else is in proportion. x is in percent."""

    def __init__(self, dots: Sequence[Dot], box: QRectF, size: int, titles: tuple[str, str]) -> None:
        self._dots, self._box, self._size, self._titles = dots, box, size, titles
        self._x_ticks = _ticks(max((dot.x for dot in dots), default=0) or 50)
        self._y_ticks = _ticks(max(max((dot.y for dot in dots), default=100), _TICKS))
        left = (ems(f"{self._y_ticks[-1]:,.0f}") + 0.8) * size
        self._area = box.adjusted(left, 2.2 * size, -1.6 * size, -3.2 * size)

    def position(self, x: float, y: float) -> QPointF:
        area = self._area
        return area.bottomLeft() + QPointF(area.width() * x / self._x_ticks[-1], -area.height() * y / self._y_ticks[-1])

    def dot_at(self, point: QPointF) -> int | None:
        distances = [QLineF(point, self.position(dot.x, dot.y)).length() for dot in self._dots]
        return distances.index(min(distances)) if distances and min(distances) < 1.3 * self._size else None

    def paint(self, painter: QPainter, palette: Palette, chosen: int | None = None) -> None:
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(font(self._size))
        self._paint_axes(painter, palette)
        unit = self._size / 11
        painter.setPen(QPen(palette.accent, 1.6 * unit))
        painter.drawPolyline([self.position(dot.x, dot.y) for dot in sorted(self._dots) if dot.best])
        for at, dot in enumerate(self._dots):
            painter.setPen(QPen(palette.accent if dot.best else palette.muted, 1.4 * unit))
            painter.setBrush(palette.accent if dot.best else palette.background)
            painter.drawEllipse(self.position(dot.x, dot.y), 3.8 * unit, 3.8 * unit)
            if at == chosen:
                painter.setPen(QPen(palette.ink, 1.6 * unit))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawEllipse(self.position(dot.x, dot.y), 7 * unit, 7 * unit)
        painter.setPen(palette.ink)
        for dot, box in self._label_boxes():
            self._write(painter, dot.label, box.left(), box.center().y())
        painter.restore()

    def _paint_axes(self, painter: QPainter, palette: Palette) -> None:
        area, size = self._area, self._size
        for y in self._y_ticks:
            at = self.position(0, y)
            painter.setPen(QPen(palette.faint if y == 0 else palette.tint(palette.faint, 0.35), size / 14))
            painter.drawLine(QLineF(at, QPointF(area.right(), at.y())))
            painter.setPen(palette.muted)
            self._write(painter, f"{y:,.0f}", at.x() - size / 2, at.y(), at=1)
        for x in self._x_ticks:
            self._write(painter, f"{x:g}%", self.position(x, 0).x(), area.bottom() + size, at=0.5)
        self._write(painter, self._titles[0], area.center().x(), area.bottom() + 2.4 * size, at=0.5)
        self._write(painter, self._titles[1], self._box.left() + 0.3 * size, self._box.top() + 0.8 * size)

    def _write(self, painter: QPainter, text: str, x: float, middle: float, at: float = 0) -> None:
        painter.drawText(QPointF(x - at * ems(text) * self._size, middle + 0.36 * self._size), text)

    def _label_boxes(self) -> list[tuple[Dot, QRectF]]:
        """Each label goes to the side of its dot where it covers least."""
        size, placed = self._size, []
        centres = [self.position(dot.x, dot.y) for dot in self._dots]
        taken = [QRectF(at.x() - 0.5 * size, at.y() - 0.5 * size, size, size) for at in centres]
        for dot, at in zip(self._dots, centres, strict=True):
            width, height = ems(dot.label) * size, _LINE * size
            left, right = at.x() - 0.7 * size - width, at.x() + 0.7 * size
            sides = [(left, -1.0), (right, 0.0), (right, -0.5), (left, -0.5), (right, 0.7), (left, -1.7), (right, -1.2)]
            boxes = [QRectF(x, at.y() + lines * height, width, height) for x, lines in sides]
            box = min(
                boxes, key=lambda box: 9 * (_size(box) - _size(box & self._area)) + sum(_size(box & it) for it in taken)
            )
            taken.append(box)
            placed.append((dot, box))
        return placed


def _size(box: QRectF) -> float:
    return round(box.width() * box.height(), 3)


def _ticks(highest: float) -> list[float]:
    power = 10.0 ** math.floor(math.log10(highest / _TICKS))
    step = next(power * each for each in (1, 2, 5, 10) if 1.3 * power * each * _TICKS >= highest)
    return [round(step * count, 9) for count in range(math.ceil(1.05 * highest / step) + 1)]
