"""The pictures of pews and benches."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPainterPath, QPen

from seatdesk.chart.shapes import SeatShapes
from seatdesk.chart.surface import Surface, as_point
from seatdesk.model.hall.benches import benches_among
from seatdesk.model.hall.geometry import Indices, Points

_FRONT, _BACK = 0.56, 0.66
"""How far a bench reaches from the middle of its places, as shares of their depth."""


class BenchPictures:
    def __init__(self, shapes: SeatShapes, seats: Indices) -> None:
        self._pictures: list[tuple[QPainterPath, QPainterPath, float]] = []
        """The outline of each, the line of its back, and its depth."""
        for bench in benches_among(shapes.geometry, seats):
            depth, facing = float(shapes.depth[bench.seats[0]]), shapes.facing[bench.seats]
            ahead = depth * np.exp(1j * np.angle(np.append(facing, facing[-1]) + np.append(facing[0], facing)))
            front, back = bench.edges + _FRONT * ahead, bench.edges - _BACK * ahead
            self._pictures.append((_line(np.concatenate((front, back[::-1], front[:1]))), _line(back), depth))

    def paint(self, surface: Surface) -> None:
        palette, painter = surface.palette, surface.painter
        edge, fill = palette.tint(palette.muted, 0.8), palette.tint(palette.faint, 0.3)
        for outline, back, depth in self._pictures:
            if surface.exposed.intersects(outline.boundingRect()):
                painter.setPen(QPen(edge, min(0.04 * depth * surface.scale, 1.0)))
                painter.setBrush(fill)
                painter.drawPath(surface.metres.map(outline))
                pen = QPen(edge, 0.18 * depth * surface.scale, c=Qt.PenCapStyle.FlatCap)
                painter.strokePath(surface.metres.map(back), pen)


def _line(points: Points) -> QPainterPath:
    path = QPainterPath()
    path.addPolygon([as_point(point) for point in points.tolist()])
    return path
