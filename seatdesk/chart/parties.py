"""The outline that makes a party's seats one shape."""

from collections.abc import Iterator
from functools import reduce
from itertools import combinations, pairwise

import numpy as np
from PySide6.QtGui import QPainterPath, QTransform

from seatdesk.chart.looks import CORNER
from seatdesk.chart.shapes import Shapes, shapes_of
from seatdesk.model.geometry import Geometry, Indices
from seatdesk.model.neighbours import DEEPEST_ROW

MARGIN = 0.035
"""How far the outline stands off its seats, as a share of their depth."""
_STRING = 0.3
_QUARTER = [1j ** (step / 5) for step in range(6)]
_MILLIMETRES = 1_000.0
"""Qt's path algebra is not exact on shapes a fraction of a unit across."""


def party_outline(geometry: Geometry, seats: Indices) -> QPainterPath:
    """In metres. Seats side by side make one band, and bands in neighbouring rows are joined into a block."""
    pieces = outline_pieces(shapes_of(geometry), np.unique(seats), _MILLIMETRES) if len(seats) else [QPainterPath()]
    return QTransform.fromScale(1 / _MILLIMETRES, 1 / _MILLIMETRES).map(reduce(QPainterPath.united, pieces))


def outline_pieces(shapes: Shapes, seats: Indices, zoom: float) -> list[QPainterPath]:
    """Overlapping shapes that make up the outline of some sorted seats, at `zoom` units a metre."""
    geometry, pieces, in_rows = shapes.geometry, [], []
    for run in np.split(seats, np.flatnonzero((np.diff(seats) != 1) | ~geometry.joins_next[seats[:-1]]) + 1):
        if geometry.at_table[run[0]]:
            pieces += _around_table(shapes, run, seats, zoom)
        else:
            pieces.append(band(shapes, run, zoom))
            in_rows.append(run)
    bridges = (_bridge(shapes, first, second) for first, second in combinations(in_rows, 2))
    return pieces + [_polygon(corners, zoom) for corners in bridges if corners]


def band(shapes: Shapes, seats: Indices, zoom: float) -> QPainterPath:
    """The outline of seats side by side."""
    depth = float(shapes.depth[seats[0]]) * zoom
    half, radius = depth * (0.5 + MARGIN), depth * (CORNER + MARGIN)
    points, headings = (shapes.geometry.point[seats] * zoom).tolist(), shapes.heading[seats].tolist()
    corners = []
    for end, way in ((-1, 1), (0, -1)):
        corners += [point - 1j * half * heading * way for point, heading in zip(points, headings, strict=True)][::way]
        reach = float(shapes.width[seats[end]]) * zoom / 2 + depth * MARGIN - radius
        along, pivot = headings[end] * way, complex(reach, radius - half)
        corners += [points[end] + (pivot - 1j * radius * turn) * along for turn in _QUARTER]
        corners += [points[end] + (pivot.conjugate() + radius * turn) * along for turn in _QUARTER]
    return _polygon(corners, 1)


def _polygon(corners: list[complex], zoom: float) -> QPainterPath:
    path = QPainterPath()
    path.moveTo(corners[-1].real * zoom, corners[-1].imag * zoom)
    for corner in corners:
        path.lineTo(corner.real * zoom, corner.imag * zoom)
    return path


def _around_table(shapes: Shapes, run: Indices, seats: Indices, zoom: float) -> Iterator[QPainterPath]:
    """The chairs, strung on a narrower band. It goes on past the table's last chair if the party has the first."""
    geometry = shapes.geometry
    chairs = geometry.row_seats(geometry.row[run[0]])
    yield from (band(shapes, chair, zoom) for chair in run[:, None])
    if run[-1] == chairs[-1] and chairs[0] in seats:
        run = np.append(run, chairs[0])
    for start, end in pairwise(geometry.point[run].tolist()):
        if start != end:
            side = 1j * (end - start) / abs(end - start) * _STRING * float(shapes.depth[run[0]])
            yield _polygon([start - side, end - side, end + side, start + side], zoom)


def _bridge(shapes: Shapes, first: Indices, second: Indices) -> list[complex]:
    """The corners of the floor between the facing seats of two rows; none if the rows are not neighbours."""
    geometry = shapes.geometry
    offset = (geometry.point[second] - geometry.point[first, None]) / shapes.heading[first, None]
    facing = (np.abs(offset.real) <= 0.75 * shapes.step[first, None]) & (np.abs(offset.imag) <= 1.25 * DEEPEST_ROW)
    if geometry.row[first[0]] == geometry.row[second[0]] or not facing.any():
        return []
    edges = []
    for seats in (first[facing.any(axis=1)], second[facing.any(axis=0)]):
        # Stop just inside the bands: Qt's union goes wrong where two edges coincide.
        reach = 0.47 * shapes.width[seats] * shapes.heading[seats]
        points = geometry.point[seats]
        edges.append([points[0] - reach[0], *points.tolist(), points[-1] + reach[-1]])
    near, far = edges
    same_way = ((far[-1] - far[0]) * np.conj(near[-1] - near[0])).real > 0
    return near + far[:: -1 if same_way else 1]
