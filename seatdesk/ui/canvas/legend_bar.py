"""The chart's legend, under the canvas. It keeps to one line until it is asked for the rest."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QToolButton

from seatdesk.chart.legend import LegendEntry
from seatdesk.language import _
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.widgets.project_panel import ProjectPanel

_LINE = 24
_MOST_LINES = 5
_SWATCH = 18
_MARGIN = 10


class LegendBar(ProjectPanel):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas.document)
        self._canvas = canvas
        self._entries: list[tuple[LegendEntry, QRectF]] = []
        self._is_open = False
        self.more = QToolButton(self, autoRaise=True)
        self.more.setFixedSize(self.fontMetrics().horizontalAdvance(_("{0} more").format(99)) + 16, _LINE)
        self.more.clicked.connect(self._toggle)
        self.setAccessibleName(_("Legend"))
        canvas.level_changed.connect(self.refresh_if_visible)

    def refresh(self) -> None:
        entries = [*self._canvas.tool.legend(), *self._canvas.chart.legend()]
        self._entries = self._laid_out(entries, self.width())
        if is_long := any(box.top() > _LINE for _entry, box in self._entries):
            self._entries = self._laid_out(entries, self.width() - self.more.width())
        lines = _MOST_LINES if self._is_open else 1
        self._entries = [(entry, box) for entry, box in self._entries if box.top() < lines * _LINE]
        self.more.setText(_("Less") if self._is_open else _("{0} more").format(len(entries) - len(self._entries)))
        self.more.setToolTip(_("Show less of the legend") if self._is_open else _("Show the whole legend"))
        self.more.move(self.width() - self.more.width(), 3)
        self.more.setVisible(is_long)
        self.setAccessibleDescription(", ".join(entry.label for entry in entries))
        self.setFixedHeight(3 + int(self._entries[-1][1].bottom() if self._entries else 3 + _LINE))
        self.update()

    def _laid_out(self, entries: list[LegendEntry], room: int) -> list[tuple[LegendEntry, QRectF]]:
        boxes, x, line = [], _MARGIN, 0
        for entry in entries:
            width = _SWATCH + 5 + self.fontMetrics().horizontalAdvance(entry.label)
            if x > _MARGIN and x + width > room:
                x, line = _MARGIN, line + 1
            boxes.append((entry, QRectF(x, 3 + line * _LINE, width + _MARGIN, _LINE)))
            x += width + _MARGIN
        return boxes

    def _toggle(self) -> None:
        self._is_open = not self._is_open
        self.refresh()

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
