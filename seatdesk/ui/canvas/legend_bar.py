"""The chart's legend, under the canvas."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent

from seatdesk.chart.legend import LegendEntry
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.widgets.project_panel import ProjectPanel

_LINE = 24
_MOST_LINES = 3
_SWATCH = 18
_MARGIN = 10


class LegendBar(ProjectPanel):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas.document)
        self._canvas = canvas
        self._entries: list[tuple[LegendEntry, QRectF]] = []
        canvas.level_changed.connect(self.refresh_if_visible)

    def refresh(self) -> None:
        self._entries, x, line = [], _MARGIN, 0
        for entry in (*self._canvas.tool.legend(), *self._canvas.chart.legend()):
            width = _SWATCH + 20 + self.fontMetrics().horizontalAdvance(entry.label)
            if x > _MARGIN and x + width > self.width():
                x, line = _MARGIN, line + 1
            self._entries.append((entry, QRectF(x, 3 + line * _LINE, width, _LINE)))
            x += width
        self.setFixedHeight(6 + _LINE * min(line + 1, _MOST_LINES))
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self.refresh_if_visible()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = self._canvas.colours
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), colours.background)
            for entry, box in self._entries:
                painter.save()
                entry.paint(painter, QRectF(box.x(), box.center().y() - _SWATCH / 2, _SWATCH, _SWATCH), colours)
                painter.restore()
                painter.setPen(colours.ink)
                painter.drawText(box.adjusted(_SWATCH + 5, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, entry.label)
