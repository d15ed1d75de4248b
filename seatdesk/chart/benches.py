"""Pews and benches: where each begins and ends, and its picture."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPainterPath, QPen

from seatdesk.chart.shapes import SeatShapes
from seatdesk.chart.surface import Surface, as_point
from seatdesk.model.hall.geometry import Floats, Indices, Points

_FRONT, _BACK = 0.56, 0.66
"""How far a bench reaches from the middle of its places, as shares of their depth."""


class Bench(NamedTuple):
    """An unbroken stretch of a row, from the left of those who sit on it. A wheelchair bay is no part of one."""

    seats: Indices
    edges: Points
    """Its two ends and, between them, where each place meets the next."""

    def distances(self) -> Floats:
        """The metres from the left end to each of `edges`."""
        return np.concatenate(([0], np.cumsum(np.abs(np.diff(self.edges)))))


def benches_among(shapes: SeatShapes, seats: Indices) -> list[Bench]:
    geometry, places = shapes.geometry, seats[shapes.on_bench[seats]]
    breaks = np.flatnonzero((np.diff(places) != 1) | ~geometry.joins_next[places[:-1]]) + 1
    return [_bench(shapes, stretch) for stretch in np.split(places, breaks) if len(stretch)]


def _bench(shapes: SeatShapes, seats: Indices) -> Bench:
    geometry, rightward = shapes.geometry, 1j * shapes.facing[seats[0]]
    if (shapes.heading[seats[0]] / rightward).real < 0:
        seats = seats[::-1]
    points = geometry.point[seats]
    steps = np.diff(points) if len(seats) > 1 else np.array([rightward * geometry.rows[geometry.row[seats[0]]].bench])
    return Bench(
        seats, np.concatenate(([points[0] - steps[0] / 2], points[:-1] + steps / 2, [points[-1] + steps[-1] / 2]))
    )


class BenchPictures:
    def __init__(self, shapes: SeatShapes, seats: Indices) -> None:
        self._pictures: list[tuple[QPainterPath, QPainterPath, float]] = []
        """The outline of each, the line of its back, and its depth."""
        for bench in benches_among(shapes, seats):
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
