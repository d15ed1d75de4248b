"""Writing on a page. Lengths are points."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QTextLayout, QTextOption

from seatdesk.chart.fonts import elided, ems, font, one_line
from seatdesk.chart.palette import BLACK_AND_WHITE, LIGHT, Palette
from seatdesk.export.options import ExportOptions

LEADING = 1.35
"""The height of a line, in ems."""
_LAYOUT_SIZE = 100


class PagePainter:
    def __init__(self, painter: QPainter, options: ExportOptions) -> None:
        self.painter = painter
        self._font = cache(font)
        self.palette: Palette = LIGHT if options.colour else BLACK_AND_WHITE
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def write(
        self,
        text: str,
        x: float,
        top: float,
        size: int,
        *,
        bold: bool = False,
        colour: QColor | None = None,
        at: float = 0,
    ) -> None:
        """One line, LEADING sizes high. `at` is the share of the text left of x: 0.5 centres it, 1 ends it there."""
        if text:
            self.painter.setFont(self._font(size, bold))
            self.painter.setPen(self.palette.ink if colour is None else colour)
            self.painter.drawText(QPointF(x - (at and at * ems(text, bold) * size), top + 1.03 * size), text)

    def rule(self, left: float, right: float, y: float, colour: QColor, width: float = 0.4) -> None:
        self.painter.setPen(QPen(colour, width, c=Qt.PenCapStyle.FlatCap))
        self.painter.drawLine(QLineF(left, y, right, y))

    def frame(self, box: QRectF, colour: QColor, width: float, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> None:
        self.painter.setPen(QPen(colour, width, style, j=Qt.PenJoinStyle.MiterJoin))
        self.painter.setBrush(Qt.BrushStyle.NoBrush)
        self.painter.drawRect(box)


class Page(NamedTuple):
    size: QSizeF
    title: str | None
    """None for a page that goes to a customer, and so has neither the heading nor the foot."""
    paint: Callable[[PagePainter], None]
    """Paints the body. The heading and the foot are the printout's."""


def wrapped(text: str, width: float, size: int, *, bold: bool = False, most: int | None = None) -> list[str]:
    """The lines of a text in a column. If there would be more than `most`, the last is cut short."""
    text = one_line(text)
    if len(text) * size <= width or ems(text, bold) * size <= width + 1e-6:
        return [text]
    layout, option = QTextLayout(text, font(_LAYOUT_SIZE, bold)), QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout.setTextOption(option)
    units = text.encode("utf-16-le")  # Qt counts in these
    lines: list[str] = []
    layout.beginLayout()
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width * _LAYOUT_SIZE / size)
        rest = units[2 * line.textStart() :]
        if len(lines) + 1 == most:
            lines.append(elided(rest.decode("utf-16-le"), width / size, bold))
            break
        lines.append(rest[: 2 * line.textLength()].decode("utf-16-le").strip())
    layout.endLayout()
    return lines


def fitted(text: str, room: QSizeF, sizes: tuple[int, ...], *, bold: bool) -> tuple[int, list[str]]:
    """The largest size at which the text fits with no word broken, and its lines."""
    longest_word = max((ems(word, bold) for word in text.split()), default=0)
    for size in sizes[:-1]:
        lines = wrapped(text, room.width(), size, bold=bold)
        if len(lines) * size * LEADING <= room.height() and longest_word * size <= room.width():
            return size, lines
    most = max(int(room.height() / (sizes[-1] * LEADING)), 1)
    return sizes[-1], wrapped(text, room.width(), sizes[-1], bold=bold, most=most)


def boxes_in(body: QRectF, smallest: QSizeF) -> list[QRectF]:
    """As many equal boxes as fit, and at least one, in reading order."""
    across = max(int(body.width() / smallest.width()), 1)
    down = max(int(body.height() / smallest.height()), 1)
    width, height = body.width() / across, body.height() / down
    return [
        QRectF(body.left() + column * width, body.top() + line * height, width, height)
        for line in range(down)
        for column in range(across)
    ]
