"""A plan's value and its bound over the time of a solve, as two stepped lines."""

import math
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from seatdesk.chart.palette import Palette
from seatdesk.language import _
from seatdesk.ui.widgets.theme import chart_palette

_TICKS = 4
_Align = Qt.AlignmentFlag


class PlotPoint(NamedTuple):
    seconds: float
    plan: int
    bound: int


class HistoryPlot(QWidget):
    def __init__(self, title: str, steps: list[PlotPoint]) -> None:
        super().__init__()
        self._title, self._steps = title, steps
        values = [value for step in steps for value in step[1:]]
        self._values = _ticks(max(min(values) - 1, 0), max(values) + 1, finest=1)
        self._times = _ticks(0, max(steps[-1].seconds, 0.001), finest=0.001)
        self.setAccessibleName(_("{0} over time").format(title))
        self.setMinimumSize(280, 210)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = chart_palette(self)
        plan, bound = QPen(colours.accent, 2.5), QPen(colours.held, 1.8, Qt.PenStyle.DashLine)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colours.background)
            self._paint_axes(painter, colours)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._paint_key(painter, colours, {_("Best conceivable"): bound, _("Found"): plan})
            self._paint_line(painter, plan, [step.plan for step in self._steps])
            self._paint_line(painter, bound, [step.bound for step in self._steps])

    def _area(self) -> QRectF:
        metrics = self.fontMetrics()
        left, line = metrics.horizontalAdvance(f"{self._values[-1]:,.0f}") + 16, metrics.height()
        return QRectF(self.rect()).adjusted(left, 2.4 * line, -26, -1.8 * line)

    def _position(self, seconds: float, value: float) -> QPointF:
        area, lowest, highest = self._area(), self._values[0], self._values[-1]
        offset = QPointF(
            area.width() * seconds / self._times[-1], area.height() * (lowest - value) / (highest - lowest)
        )
        return area.bottomLeft() + offset

    def _paint_axes(self, painter: QPainter, colours: Palette) -> None:
        area, line = self._area(), self.fontMetrics().height()
        for value in self._values:
            y = self._position(0, value).y()
            painter.setPen(colours.tint(colours.faint, 0.35))
            painter.drawLine(QLineF(area.left(), y, area.right(), y))
            painter.setPen(colours.muted)
            painter.drawText(QRectF(0, y - line / 2, area.left() - 6, line), _Align.AlignRight, f"{value:,.0f}")
        for seconds in self._times:
            box = QRectF(self._position(seconds, 0).x() - 40, area.bottom() + 6, 80, line)
            painter.drawText(box, _Align.AlignHCenter, _("{0:g} s").format(seconds))

    def _paint_key(self, painter: QPainter, colours: Palette, pens: dict[str, QPen]) -> None:
        metrics, x = self.fontMetrics(), self.width() - 10
        baseline = 8 + metrics.ascent()
        for name, pen in pens.items():
            x -= metrics.horizontalAdvance(name)
            painter.setPen(pen)
            painter.drawLine(x - 26, 8 + metrics.height() // 2, x - 6, 8 + metrics.height() // 2)
            painter.setPen(colours.ink)
            painter.drawText(x, baseline, name)
            x -= 38
        painter.drawText(10, baseline, self._title)

    def _paint_line(self, painter: QPainter, pen: QPen, values: list[int]) -> None:
        corners = [self._position(step.seconds, value) for step, value in zip(self._steps, values, strict=True)]
        points = [point for left, right in pairwise(corners) for point in (left, QPointF(right.x(), left.y()))]
        painter.setPen(pen)
        painter.drawPolyline([*points, corners[-1]])
        painter.setPen(QPen(pen.color(), 3 * pen.widthF(), c=Qt.PenCapStyle.RoundCap))
        painter.drawPoint(corners[-1])


def _ticks(lowest: float, highest: float, finest: float) -> list[float]:
    """Round numbers that enclose a range."""
    rough = max((highest - lowest) / _TICKS, finest)
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * each for each in (1, 2, 5, 10) if power * each >= rough)
    return [round(step * count, 9) for count in range(math.floor(lowest / step), math.ceil(highest / step) + 1)]
