"""The small pictures on seats. Each is drawn upright around the origin, within a square of side `size`."""

from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen


def round_pen(colour: QColor, width: float) -> QPen:
    return QPen(colour, width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)


@contextmanager
def _on_grid(painter: QPainter, size: float) -> Iterator[None]:
    """Within the block, the symbol's square runs from -5 to 5."""
    painter.save()
    painter.scale(size / 10, size / 10)
    yield
    painter.restore()


def _points(*pairs: tuple[float, float]) -> list[QPointF]:
    return [QPointF(x, y) for x, y in pairs]


def wheelchair(painter: QPainter, size: float, colour: QColor) -> None:
    with _on_grid(painter, size):
        painter.setPen(round_pen(colour, 1.05))
        painter.setBrush(colour)
        painter.drawEllipse(QPointF(-1.3, -3.8), 0.6, 0.6)
        painter.drawPolyline(_points((-1.2, -2.3), (-0.9, 0.9), (2.1, 0.9), (3.3, 3.7), (4.2, 3.4)))
        painter.drawLine(QLineF(-1.0, -1.0, 1.4, -1.0))
        painter.drawArc(QRectF(-4.1, -1.1, 5.6, 5.6), 128 * 16, 208 * 16)


def padlock(painter: QPainter, size: float, colour: QColor) -> None:
    with _on_grid(painter, size):
        painter.setPen(round_pen(colour, 1.3))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(QRectF(-2.1, -4.2, 4.2, 7), 2.1, 2.1)
        painter.setBrush(colour)
        painter.drawRect(QRectF(-3.1, -0.4, 6.2, 4.4))


def cross(painter: QPainter, size: float, colour: QColor) -> None:
    with _on_grid(painter, size):
        painter.setPen(round_pen(colour, 2.2))
        painter.drawLines([QLineF(-4, -4, 4, 4), QLineF(-4, 4, 4, -4)])


def _disc(painter: QPainter, colour: QColor, ground: QColor) -> None:
    painter.setPen(round_pen(ground, 0.8))
    painter.setBrush(colour)
    painter.drawEllipse(QPointF(0, 0), 4.8, 4.8)


def plus(painter: QPainter, size: float, colour: QColor, ground: QColor) -> None:
    with _on_grid(painter, size):
        _disc(painter, colour, ground)
        painter.setPen(round_pen(ground, 1.5))
        painter.drawLines([QLineF(-2.3, 0, 2.3, 0), QLineF(0, -2.3, 0, 2.3)])


def pin(painter: QPainter, size: float, colour: QColor, ground: QColor) -> None:
    head = _points((-1.9, -4.4), (1.9, -4.4), (1.3, -3.4), (1.5, -0.9), (3, 1), (-3, 1), (-1.5, -0.9), (-1.3, -3.4))
    with _on_grid(painter, size):
        painter.rotate(35)
        for ink, width in ((ground, 2.6), (colour, 0.9)):
            painter.setPen(round_pen(ink, width))
            painter.setBrush(ink)
            painter.drawPolygon(head)
            painter.drawLine(QLineF(0, 1, 0, 4.8))


def warning(painter: QPainter, size: float, colour: QColor, ground: QColor) -> None:
    with _on_grid(painter, size):
        for ink, width in ((ground, 2.6), (colour, 1.2)):
            painter.setPen(round_pen(ink, width))
            painter.setBrush(ink)
            painter.drawPolygon(_points((0, -4), (4.3, 3.6), (-4.3, 3.6)))
        painter.setPen(round_pen(ground, 1.3))
        painter.drawLines([QLineF(0, -1.6, 0, 0.7), QLineF(0, 2.6, 0, 2.65)])


def tick(painter: QPainter, size: float, colour: QColor, ground: QColor) -> None:
    with _on_grid(painter, size):
        _disc(painter, colour, ground)
        painter.setPen(round_pen(ground, 1.4))
        painter.drawPolyline(_points((-2.2, 0.2), (-0.6, 1.8), (2.2, -1.6)))


def ring(painter: QPainter, size: float, colour: QColor, ground: QColor) -> None:
    with _on_grid(painter, size):
        painter.setPen(round_pen(colour, 1.3))
        painter.setBrush(ground)
        painter.drawEllipse(QPointF(0, 0), 3.3, 3.3)


def arrow(painter: QPainter, size: float, colour: QColor, ground: QColor) -> None:
    shape = _points((-4.2, -1.3), (0, -1.3), (0, -3.8), (4.4, 0), (0, 3.8), (0, 1.3), (-4.2, 1.3))
    with _on_grid(painter, size):
        for ink, width in ((ground, 2.4), (colour, 0.6)):
            painter.setPen(round_pen(ink, width))
            painter.setBrush(ink)
            painter.drawPolygon(shape)
