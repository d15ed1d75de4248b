"""The outline that makes a party's seats one shape."""

from collections.abc import Iterator
from functools import reduce
from itertools import combinations, pairwise

import numpy as np
from PySide6.QtGui import QPainterPath, QTransform

from seatdesk.chart.looks import CORNER
from seatdesk.chart.shapes import SeatShapes, shapes_of
from seatdesk.model.hall.geometry import Geometry, Indices

MARGIN = 0.035
"""How far the outline stands off its seats, as a share of their depth."""
_STRING = 0.3
"""Half the width of the band between chairs, likewise."""
_LONGEST_BRIDGE = 2.5
_QUARTER = [1j ** (step / 5) for step in range(6)]
_MILLIMETRES = 1_000.0
"""Qt's path algebra is not exact on shapes a fraction of a unit across."""


def party_outline(geometry: Geometry, seats: Indices) -> QPainterPath:
    """In metres. Seats side by side make one band, and bands in neighbouring rows are joined into a block."""
    pieces = outline_pieces(shapes_of(geometry), np.unique(seats), _MILLIMETRES) if len(seats) else [QPainterPath()]
    return QTransform.fromScale(1 / _MILLIMETRES, 1 / _MILLIMETRES).map(reduce(QPainterPath.united, pieces))


def outline_pieces(shapes: SeatShapes, seats: Indices, zoom: float) -> list[QPainterPath]:
    """Overlapping shapes that make up the outline of some sorted seats, at `zoom` units a metre."""
    geometry, in_rows = shapes.geometry, []
    pieces: list[QPainterPath] = []
    for run in np.split(seats, np.flatnonzero((np.diff(seats) != 1) | ~geometry.joins_next[seats[:-1]]) + 1):
        if geometry.at_table[run[0]]:
            pieces += _around_table(shapes, run, seats, zoom)
        else:
            pieces.append(band(shapes, run, zoom))
            in_rows.append(run)
            first = geometry.row_start[geometry.row[run[0]]]
            if geometry.closes[first] and not geometry.has_next[run[-1]] and first in seats:
                pieces.append(band(shapes, np.array([run[-1], first]), zoom))
    pieces += _between_tables(shapes, seats[geometry.at_table[seats]], zoom)
    return pieces + [_polygon(corners, zoom) for corners in _bridges(shapes, in_rows)]


def band(shapes: SeatShapes, seats: Indices, zoom: float) -> QPainterPath:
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


def _around_table(shapes: SeatShapes, run: Indices, seats: Indices, zoom: float) -> Iterator[QPainterPath]:
    """The chairs, strung on a narrower band. It goes on past the table's last chair if the party has the first."""
    geometry = shapes.geometry
    chairs = geometry.row_seats(geometry.row[run[0]])
    yield from (band(shapes, chair, zoom) for chair in run[:, None])
    if geometry.closes[run[0]] and run[-1] == chairs[-1] and chairs[0] in seats:
        run = np.append(run, chairs[0])
    for start, end in pairwise(geometry.point[run].tolist()):
        if start != end:
            yield _string(start, end, _STRING * float(shapes.depth[run[0]]), zoom)


def _string(start: complex, end: complex, half_width: float, zoom: float) -> QPainterPath:
    side = 1j * (end - start) / abs(end - start) * half_width
    return _polygon([start - side, end - side, end + side, start + side], zoom)


def _between_tables(shapes: SeatShapes, chairs: Indices, zoom: float) -> Iterator[QPainterPath]:
    """The shortest bands that join the chairs at each of a party's tables to the rest."""
    point, table = shapes.geometry.point[chairs], shapes.geometry.row[chairs]
    joined = table == table[:1]
    while not joined.all():
        away = np.abs(point[joined, None] - point[~joined])
        start, end = np.unravel_index(away.argmin(), away.shape)
        if away.min():
            yield _string(point[joined][start], point[~joined][end], 0.6 * _STRING * shapes.depth[chairs[0]], zoom)
        joined |= table == table[~joined][end]


def _bridges(shapes: SeatShapes, runs: list[Indices]) -> Iterator[list[complex]]:
    """The corners of the floor between runs that face each other: nearest first, and only those not yet joined."""
    point, facing = shapes.geometry.point, []
    for (a, first), (b, second) in combinations(enumerate(runs), 2):
        offset = (point[second] - point[first, None]) / shapes.heading[first, None]
        depth, step = np.abs(offset.imag), shapes.step[first, None]
        near = (np.abs(offset.real) <= 0.75 * step) & (depth > step / 2) & (depth <= _LONGEST_BRIDGE)
        if near.any():
            facing.append((float(depth[near].min()), a, b, first[near.any(axis=1)], second[near.any(axis=0)]))
    block = np.arange(len(runs))
    for _depth, a, b, first, second in sorted(facing, key=lambda each: each[0]):
        if block[a] != block[b]:
            block[block == block[b]] = block[a]
            one, other = _inner_edge(shapes, first, second), _inner_edge(shapes, second, first)
            same_way = ((other[-1] - other[0]) * np.conj(one[-1] - one[0])).real > 0
            yield one + other[:: -1 if same_way else 1]


def _inner_edge(shapes: SeatShapes, seats: Indices, opposite: Indices) -> list[complex]:
    """A line along the seats, just inside their band: Qt's union goes wrong where two edges coincide."""
    points, heading = shapes.geometry.point[seats], shapes.heading[seats]
    towards = np.sign(((shapes.geometry.point[opposite].mean() - points.mean()) / heading[len(seats) // 2]).imag)
    points, reach = points + 0.1j * towards * shapes.depth[seats] * heading, 0.47 * shapes.width[seats] * heading
    return [points[0] - reach[0], *points.tolist(), points[-1] + reach[-1]]
