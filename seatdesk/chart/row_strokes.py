"""A level's seats as a few dashed lines, a dash a seat. A page holds them in a fraction of the room that seats take."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainterPath, QPen

from seatdesk.chart.shapes import shapes_of
from seatdesk.chart.surface import Surface, as_point
from seatdesk.model.hall.geometry import Geometry, Indices, Points, on_level

_UNEVEN = 0.02
_OFF_LINE = 0.03
"""In metres: how much a stroke's steps may differ, and how far a seat may lie from it."""
_FINEST_DASH = 1.6


class RowStrokes:
    def __init__(self, geometry: Geometry, level: str) -> None:
        shapes = shapes_of(geometry)
        self._paths: dict[tuple[float, float, float], QPainterPath] = defaultdict(QPainterPath)
        """By the seats' width and depth, and the step from one to the next."""
        for seats in _even_stretches(geometry, np.flatnonzero(on_level(geometry, level))):
            points, width = geometry.point[seats], float(shapes.width[seats].min())
            steps = np.diff(points) if len(seats) > 1 else shapes.heading[seats] * 2 * width
            start, end = (step / abs(step) * width / 2 for step in (steps[0], steps[-1]))
            line = np.concatenate(([points[0] - start], points[1:-1], [points[-1] + end]))
            size = round(width, 2), round(float(shapes.depth[seats[0]]), 2), round(float(np.abs(steps).mean()), 3)
            self._paths[size].addPolygon([as_point(point) for point in _corners(line)])

    def paint(self, surface: Surface, colour: QColor) -> None:
        for (width, depth, step), path in self._paths.items():
            pen = QPen(colour, depth * surface.scale, c=Qt.PenCapStyle.FlatCap)
            if depth and 0 < width < step and step * surface.scale >= _FINEST_DASH:
                pen.setDashPattern([width / depth, (step - width) / depth])
            surface.painter.strokePath(surface.metres.map(path), pen)


row_strokes_of = lru_cache(maxsize=8)(RowStrokes)


def _even_stretches(geometry: Geometry, seats: Indices) -> Iterator[list[int]]:
    """Seats side by side at equal steps. Each chair of a table is alone."""
    steps = np.abs(np.diff(geometry.point, append=0))
    joins = geometry.joins_next & ~geometry.at_table & (steps > _UNEVEN)
    stretch: list[int] = []
    for seat in seats.tolist():
        stretch.append(seat)
        if not joins[seat] or abs(steps[seat] - steps[stretch[0]]) > _UNEVEN:
            yield stretch
            stretch = []


def _corners(line: Points) -> list[complex]:
    """The points that are needed to follow a line closely."""
    chord = line[-1] - line[0]
    off_line = np.abs(((line - line[0]) * np.exp(-1j * np.angle(chord))).imag)
    if len(line) < 3 or (off_line.max() <= _OFF_LINE):
        return [line[0], line[-1]]
    middle = len(line) // 2
    return _corners(line[: middle + 1])[:-1] + _corners(line[middle:])
