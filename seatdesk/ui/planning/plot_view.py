"""The plot of people against exposure. Hovering gives a point's figures; a click chooses it."""

import html

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QToolTip, QWidget

from seatdesk.chart.plot import Plot
from seatdesk.export.study_report import plot_of
from seatdesk.export.study_table import in_words
from seatdesk.language import _
from seatdesk.ui.planning.planner import Planner
from seatdesk.ui.widgets.theme import chart_palette

_TEXT_PIXELS = 11


class PlotView(QWidget):
    clicked = Signal(int)

    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self._planner = planner
        self.setAccessibleName(_("People seated against exposure"))
        self.setMinimumHeight(190)
        self.setMouseTracking(True)
        planner.changed.connect(self.update)

    def plot(self) -> Plot:
        return plot_of(self._planner.study, QRectF(self.rect()).adjusted(6, 4, -2, -2), _TEXT_PIXELS)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = chart_palette(self)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colours.background)
            if self._planner.study.points:
                self.plot().paint(painter, colours, self._planner.chosen)
            else:
                painter.setPen(colours.muted)
                hint = _('Press "Compare the rules" to see how many people each rule seats. Nobody is moved.')
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.rect().adjusted(40, 0, -40, 0), flags, hint)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        at = self.plot().dot_at(event.position())
        self.setCursor(Qt.CursorShape.ArrowCursor if at is None else Qt.CursorShape.PointingHandCursor)
        if at is None:
            QToolTip.hideText()
            return
        lines = [f"{heading}: {text}" for heading, text in in_words(self._planner.study)[at].items()]
        lines.append(_("Click to adopt this rule.") if at == self._planner.chosen else _("Click to see the chart."))
        QToolTip.showText(event.globalPosition().toPoint(), f"<p>{'<br>'.join(map(html.escape, lines))}</p>", self)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() is Qt.MouseButton.LeftButton and (at := self.plot().dot_at(event.position())) is not None:
            self.clicked.emit(at)
