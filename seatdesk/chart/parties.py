"""The outline that makes a party's seats one shape."""

from itertools import combinations

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPainterPath, QPainterPathStroker, QTransform

from seatdesk.chart.looks import CORNER
from seatdesk.chart.shapes import Shapes, shapes_of
from seatdesk.chart.surface import as_point
from seatdesk.model.geometry import Geometry, Indices
from seatdesk.model.neighbours import DEEPEST_ROW

MARGIN = 0.035
"""How far the outline stands off its seats, as a share of their depth."""
_ZOOM = 1_000.0
"""Qt's path algebra flattens curves to the nearest unit, so it is done in millimetres."""


def party_outline(geometry: Geometry, seats: Indices) -> QPainterPath:
    """In metres. Seats side by side make one band, and bands in neighbouring rows are joined into a block."""
    if not len(seats):
        return QPainterPath()
    shapes, seats = shapes_of(geometry), np.unique(seats)
    pieces = np.split(seats, np.flatnonzero((np.diff(seats) != 1) | ~geometry.joins_next[seats[:-1]]) + 1)
    if len(pieces) == 1 and not geometry.at_table[seats[0]]:
        return _band(shapes, seats, 1.0)
    whole = QPainterPath()
    for piece in pieces:
        whole |= _around_table(shapes, piece, seats) if geometry.at_table[piece[0]] else _band(shapes, piece, _ZOOM)
    for first, second in combinations((piece for piece in pieces if not geometry.at_table[piece[0]]), 2):
        whole |= _bridge(shapes, first, second)
    return QTransform.fromScale(1 / _ZOOM, 1 / _ZOOM).map(whole)


def _band(shapes: Shapes, seats: Indices, zoom: float) -> QPainterPath:
    depth = float(shapes.depth[seats[0]]) * zoom
    half, radius = depth * (0.5 + MARGIN), depth * (CORNER + MARGIN)
    points, headings = (shapes.geometry.point[seats] * zoom).tolist(), shapes.heading[seats].tolist()
    path = QPainterPath(as_point(points[0] - 1j * half * headings[0]))
    for end, way in ((-1, 1), (0, -1)):
        for point, heading in list(zip(points, headings, strict=True))[::way]:
            path.lineTo(as_point(point - 1j * half * heading * way))
        reach = float(shapes.width[seats[end]]) * zoom / 2 + depth * MARGIN
        along = headings[end] * way
        for corner, arriving in ((complex(reach, -half), along), (complex(reach, half), 1j * along)):
            at = points[end] + corner * along
            path.lineTo(as_point(at - arriving * radius))
            path.quadTo(as_point(at), as_point(at + 1j * arriving * radius))
        path.lineTo(as_point(points[end] + 1j * half * along))
    path.closeSubpath()
    return path


def _stroked(points: list[complex], width: float) -> QPainterPath:
    line = QPainterPath(as_point(points[0] * _ZOOM))
    for point in [*points[1:], points[-1] + 1e-4]:
        line.lineTo(as_point(point * _ZOOM))
    stroker = QPainterPathStroker()
    stroker.setWidth(width * _ZOOM)
    stroker.setCapStyle(Qt.PenCapStyle.RoundCap)
    stroker.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    return stroker.createStroke(line).simplified()


def _around_table(shapes: Shapes, piece: Indices, seats: Indices) -> QPainterPath:
    geometry = shapes.geometry
    chairs = geometry.row_seats(geometry.row[piece[0]])
    if piece[-1] == chairs[-1] and chairs[0] in seats:
        piece = np.append(piece, chairs[0])
    return _stroked(geometry.point[piece].tolist(), float(shapes.depth[piece[0]]) * 1.16)


def _bridge(shapes: Shapes, first: Indices, second: Indices) -> QPainterPath:
    """The floor between the seats of two rows that face each other, or nothing if the rows are not neighbours."""
    geometry = shapes.geometry
    offset = (geometry.point[second] - geometry.point[first, None]) / shapes.heading[first, None]
    facing = (np.abs(offset.real) <= 0.75 * shapes.step[first, None]) & (np.abs(offset.imag) <= 1.25 * DEEPEST_ROW)
    if geometry.row[first[0]] == geometry.row[second[0]] or not facing.any():
        return QPainterPath()
    near, far = geometry.point[first[facing.any(axis=1)]], geometry.point[second[facing.any(axis=0)]]
    if ((far[-1] - far[0]) * np.conj(near[-1] - near[0])).real > 0:
        far = far[::-1]
    corners = [*near.tolist(), *far.tolist(), complex(near[0])]
    floor = QPainterPath()
    floor.addPolygon([as_point(corner * _ZOOM) for corner in corners])
    return floor | _stroked(corners, float(shapes.depth[first[0]]) * (1 + 2 * MARGIN))
