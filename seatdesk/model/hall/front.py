"""Where the front of a hall is, which way its seats face, and how many rows back each row lies."""

from collections import defaultdict
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from seatdesk.model.hall.geometry import ROUNDING, Floats, Geometry, Indices, Mask, Points
from seatdesk.model.hall.neighbours import DIAGONAL_PITCHES, ahead_or_behind, in_other_rows, row_spacing
from seatdesk.model.sorting import natural_key
from seatdesk.model.venue import LandmarkKind

_STAGE_DISTANCE = 4.0
_WIDEST_AISLE = 4.0
_WIDEST_GLANCE = np.radians(60)
_DEEPEST_CROSS_AISLE = 3.0


@lru_cache(maxsize=4)
def focal_point(geometry: Geometry) -> complex:
    """What the audience looks at: the point set, else the stage, else a point ahead of the lowest-labelled rows."""
    venue = geometry.venue
    if venue.focal_point:
        return complex(*venue.focal_point)
    for landmark in venue.landmarks:
        if landmark.kind is LandmarkKind.STAGE:
            return complex(landmark.x, landmark.y)
    guesses, weights = [], []
    for rows in _rows_by_section(geometry):
        ordered = sorted(rows, key=lambda row: natural_key(geometry.rows[row].label))
        first, last = geometry.row_seats(ordered[0]), geometry.row_seats(ordered[-1])
        middle = geometry.point[first].mean()
        square = 1j * geometry.heading[first[(len(first) - 1) // 2]]
        backward = ((geometry.point[last].mean() - middle) / square).real
        if abs(backward) < ROUNDING:
            backward = square.imag  # one row alone faces up the page
        guesses.append(middle - np.copysign(_STAGE_DISTANCE, backward) * square)
        weights.append(len(rows) ** 2 * len(first))
    return complex(np.average(guesses, weights=weights)) if guesses else 0j


@lru_cache(maxsize=4)
def facing(geometry: Geometry) -> Points:
    """For each seat in a row, the unit vector in which it faces: square to the row, and to one side all along it."""
    square = 1j * geometry.heading
    towards = np.where(_has_own_facing(geometry), _own_facing(geometry), focal_point(geometry) - geometry.point)
    lean = np.bincount(geometry.row, (towards / square).real, minlength=len(geometry.rows))
    return np.where(lean[geometry.row] < 0, -square, square)


class Sightlines(NamedTuple):
    """What each seat looks at."""

    target: Points
    remoteness: Floats
    """0 for the focal point; for a section that faces elsewhere, how far that section is from the focal point."""


@lru_cache(maxsize=4)
def sightlines(geometry: Geometry) -> Sightlines:
    """A section that was made to face away from the focal point, such as a side chapel, looks ahead of itself."""
    focus = focal_point(geometry)
    target, remoteness = np.full(geometry.count, focus), np.zeros(geometry.count)
    in_turned_rows = _has_own_facing(geometry) & ~geometry.at_table
    for section in np.unique(geometry.section[in_turned_rows]).tolist():
        seats = np.flatnonzero(in_turned_rows & (geometry.section == section))
        points, ahead = geometry.point[seats], np.exp(1j * np.angle(facing(geometry)[seats].sum()))
        if abs(np.angle((focus - points.mean()) / ahead)) > _WIDEST_GLANCE:
            seen = points / ahead
            target[seats] = complex(seen.real.max() + _STAGE_DISTANCE, seen.imag.mean()) * ahead
            remoteness[seats] = np.abs(points - focus).min()
    return Sightlines(target, remoteness)


def distance_back(geometry: Geometry) -> Floats:
    """For each seat, how far it is from the front, in metres."""
    target, remoteness = sightlines(geometry)
    return np.abs(geometry.point - target) + remoteness


def _has_own_facing(geometry: Geometry) -> Mask:
    return np.array([each.facing is not None for each in geometry.venue.sections], dtype=bool)[geometry.section]


def _own_facing(geometry: Geometry) -> Points:
    degrees = np.array([each.facing or 0.0 for each in geometry.venue.sections])
    return (-1j * np.exp(1j * np.radians(degrees)))[geometry.section]


@lru_cache(maxsize=4)
def row_ranks(geometry: Geometry) -> Indices:
    """For each row, its number from the front, starting at 1. Rows that continue each other share a number."""
    depth, line = _row_depths(geometry), _lines(geometry)
    line_depth = np.bincount(line, depth) / np.bincount(line)
    pairs = ahead_or_behind(geometry, np.arange(geometry.count), _DEEPEST_CROSS_AISLE, DIAGONAL_PITCHES)
    heading = geometry.heading
    parallel = np.abs((heading[pairs.a] / heading[pairs.b]).real) > 0.95
    straight_on = parallel & (np.abs(pairs.offset.real) <= geometry.pitch[pairs.a])
    codes = np.unique(line[geometry.row[pairs.a[straight_on]]] * len(line) + line[geometry.row[pairs.b[straight_on]]])
    links = [divmod(code, len(line)) for code in codes.tolist()]
    for rows in _rows_by_section(geometry):
        links += pairwise(line[sorted(rows, key=lambda row: depth[row])].tolist())
    ahead = defaultdict(list)
    for link in links:
        front, back = sorted(link, key=lambda each: line_depth[each])
        if line_depth[back] - line_depth[front] > 0.1:
            ahead[back].append(front)
    rank = np.zeros(len(line_depth), dtype=np.intp)
    for each in np.argsort(line_depth).tolist():
        rank[each] = 1 + rank[ahead[each]].max(initial=0)
    return rank[line]


def _rows_by_section(geometry: Geometry) -> list[list[int]]:
    rows = defaultdict(list)
    for row, section in enumerate(geometry.row_section.tolist()):
        rows[section].append(row)
    return list(rows.values())


def _row_depths(geometry: Geometry) -> Floats:
    """How far each row is from what it looks at, square to the row."""
    middle = (geometry.row_start[:-1] + geometry.row_start[1:] - 1) // 2
    offset = sightlines(geometry).target[middle] - geometry.point[middle]
    return np.where(geometry.at_table[middle], np.abs(offset), np.abs((offset / geometry.heading[middle]).imag))


def _lines(geometry: Geometry) -> Indices:
    """Number the rows so that those which continue each other across an aisle share a number."""
    from scipy.sparse import coo_array  # slow to load, and not needed to put the window on screen
    from scipy.sparse.csgraph import connected_components

    is_end = ~geometry.has_next | ~np.roll(geometry.has_next, 1)
    a, b, offset = in_other_rows(geometry, np.flatnonzero(is_end), _WIDEST_AISLE)
    turn = geometry.heading[b] / geometry.heading[a]
    turn *= np.where(turn.real < 0, -1, 1)
    between = offset / np.sqrt(turn)  # seen along the mean of the two headings
    off_line = np.abs(between.imag)
    fits = is_end[b] & (turn.real > 0.6) & (off_line < np.minimum(row_spacing(geometry)[a] / 2, np.abs(between.real)))
    worst_first = np.argsort(-(np.abs(between.real) + 3 * off_line)[fits])
    best = np.full(geometry.count, -1)
    best[a[fits][worst_first]] = b[fits][worst_first]
    mutual = np.flatnonzero((best >= 0) & (best[best] == np.arange(geometry.count)))
    joined = (geometry.row[mutual], geometry.row[best[mutual]])
    graph = coo_array((np.ones(len(mutual)), joined), shape=(len(geometry.rows),) * 2)
    return connected_components(graph, directed=False)[1].astype(np.intp)
