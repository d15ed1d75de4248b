"""What stands on the floor of a level, and where the floor is free."""

import math
import re
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy.ndimage import maximum_filter
from scipy.spatial import KDTree

from seatdesk.language import _
from seatdesk.model.drafting.outlines import corners, distance_to_line, turn
from seatdesk.model.drafting.selection import extent
from seatdesk.model.hall.geometry import Floats, Indices, Mask, Points, geometry_of, on_level
from seatdesk.model.venue import Landmark, LandmarkKind, TableTop, Venue

_SEAT_RADIUS = 0.2
_TOUCH = 0.03
"""Things may reach this far into each other and still only touch."""
_SOLID = (LandmarkKind.STAGE, LandmarkKind.AREA, LandmarkKind.ELLIPSE)
_MOST_DISCS = 50
_MOST_CELLS = 200
_CELL = 0.25
_SNUG, _ROOMY = 0.4, 1.3


class Floor:
    """Seats and table tops are discs, a long table being a line of them. The seats come first."""

    def __init__(self, venue: Venue, level: str) -> None:
        self.geometry = geometry = geometry_of(venue)
        self.landmarks = [each for each in venue.landmarks if each.level == level]
        self.walls = [each for each in self.landmarks if each.kind is LandmarkKind.WALL]
        self.seats: Indices = np.flatnonzero(on_level(geometry, level))
        rows = np.unique(geometry.row[self.seats]).tolist()
        tops = [(at, *disc) for at in rows if (top := geometry.rows[at].table) for disc in _discs(top)]
        self.row: Indices = np.array([*geometry.row[self.seats], *(top[0] for top in tops)], dtype=np.intp)
        self.centre: Points = np.array([*geometry.point[self.seats], *(top[1] for top in tops)], dtype=complex)
        radii = np.minimum(_SEAT_RADIUS, 0.45 * geometry.pitch[self.seats])
        self.radius: Floats = np.array([*radii, *(top[2] for top in tops)], dtype=float)
        self.of_table: Mask = np.isin(self.row, [top[0] for top in tops])

    def seats_of(self, discs: Mask) -> Indices:
        """A table counts whole."""
        whole = discs | np.isin(self.row, self.row[discs & self.of_table])
        return self.seats[whole[: len(self.seats)]]

    def crossed_by(self, line: Points) -> Mask:
        low, high = extent(line)
        offset, half = self.centre - (low + high) / 2, (high - low) / 2
        near = (np.abs(offset.real) < half.real + self.radius) & (np.abs(offset.imag) < half.imag + self.radius)
        if near.any():
            near[near] = _distance(self.centre[near], line) < self.radius[near] - _TOUCH
        return near

    def under(self, landmark: Landmark) -> Mask:
        edge = _edge(landmark)
        return _inside(self.centre, edge) | self.crossed_by(edge)

    @cached_property
    def obstacles(self) -> list[Landmark]:
        """The stages and areas on which nobody can sit."""
        return [each for each in self.landmarks if each.kind in _SOLID and not self._is_zone(each)]

    def _is_zone(self, landmark: Landmark) -> bool:
        """An area that only marks out whole sections. Around tables it must have their section's name, or none."""
        words = _words(landmark.text)
        if landmark.kind is LandmarkKind.STAGE or words & _words(_("dance dancefloor dancing bar buffet stage")):
            return False
        inside, section = _inside(self.centre, _edge(landmark)), self.geometry.row_section[self.row]
        if not inside.any() or (np.isin(section, section[inside]) != inside).any():
            return False
        named = (self.geometry.venue.sections[at] for at in np.unique(section[inside & self.of_table]))
        return not words or all(words & _words(f"{each.name} {each.level}") for each in named)

    @cached_property
    def outlines(self) -> list[Points]:
        """The closed walls that are rooms. There are none unless they hold half of the seats, or are wide and empty."""
        closed = [line for line in map(corners, self.walls) if len(line) > 3 and abs(line[0] - line[-1]) < _TOUCH]
        rooms = [line for line in closed if min(np.ptp(line.real), np.ptp(line.imag)) > 3]
        held = _inside_any(self.centre[: len(self.seats)], rooms)
        return rooms if 2 * held.sum() >= len(held) else []

    def outside(self) -> Mask:
        return ~_inside_any(self.centre, self.outlines) & bool(self.outlines)

    def colliding(self) -> Mask:
        """The discs of tables that reach into another table or a row, and those that they reach into."""
        found = np.zeros(len(self.row), dtype=bool)
        if self.of_table.any():
            tree = KDTree(_plane(self.centre))
            for disc, near in enumerate(tree.query_ball_point(tree.data, 2 * self.radius, return_sorted=False)):
                if len(near) > 1:
                    hit = np.abs(self.centre[near] - self.centre[disc]) < self.radius[near] + self.radius[disc] - _TOUCH
                    hit &= (self.row[near] != self.row[disc]) & (self.of_table[near] | self.of_table[disc])
                    found[near] |= hit
                    found[disc] |= hit.any()
        return found

    def free_place(self, wanted: complex, size: complex) -> complex | None:
        """The free place nearest to `wanted` for the middle of a box, within the outline if there is one."""
        if self.outlines:
            low, high = extent(np.concatenate(self.outlines))
        else:
            low, high = extent(np.concatenate([[wanted], self.centre, *map(corners, self.landmarks)]))
            low, high = low - size - 4 * _ROOMY * (1 + 1j), high + size + 4 * _ROOMY * (1 + 1j)
        cell = max(_CELL, (high - low).real / _MOST_CELLS, (high - low).imag / _MOST_CELLS)
        first, last = (low - wanted) / cell, (high - wanted) / cell
        across = np.arange(math.floor(first.real), math.ceil(last.real) + 1)
        down = np.arange(math.floor(first.imag), math.ceil(last.imag) + 1)
        grid = wanted + cell * (across + 1j * down[:, None])
        room = self._room(grid.astype(complex).ravel()).reshape(grid.shape)
        box = [2 * math.ceil(side / 2 / cell) + 1 for side in (size.imag, size.real)]
        snug, roomy = (
            grid[~maximum_filter(room < max(gap, cell * 0.75), box, mode="constant", cval=True)]
            for gap in (_SNUG, _ROOMY)
        )
        places = roomy if len(roomy) and wanted not in snug else snug
        return complex(places[np.abs(places - wanted).argmin()]) if len(places) else None

    def _room(self, points: Points) -> Floats:
        """How far each point is from anything."""
        room = np.full(len(points), np.inf)
        for discs in (slice(len(self.seats)), slice(len(self.seats), None)):
            if len(centres := self.centre[discs]):
                distance, nearest = KDTree(_plane(centres)).query(_plane(points))
                room = np.minimum(room, distance - self.radius[discs][nearest])
        for wall in self.walls:
            room = np.minimum(room, _distance(points, corners(wall)))
        others = [each for each in self.landmarks if each.kind in (LandmarkKind.DOOR, LandmarkKind.TEXT)]
        for edge in map(_edge, (*self.obstacles, *others)):
            room = np.where(_inside(points, edge), 0, np.minimum(room, _distance(points, edge)))
        return np.where(_inside_any(points, self.outlines), room, 0) if self.outlines else room


def _discs(top: TableTop) -> list[tuple[complex, float]]:
    radius, length = min(top.width, top.depth) / 2, abs(top.width - top.depth)
    count = min(math.ceil(2 * length / max(radius, _TOUCH)), _MOST_DISCS) + 1
    way = turn(top.angle + (90 if top.depth > top.width else 0))
    return [(complex(top.x, top.y) + way * along, radius) for along in np.linspace(-length / 2, length / 2, count)]


def _edge(landmark: Landmark) -> Points:
    """A line that ends where it starts."""
    points = corners(landmark)
    if landmark.kind is LandmarkKind.ELLIPSE and not landmark.points:
        angles = np.linspace(0, 2 * np.pi, 32, endpoint=False)
        local = (landmark.width * np.cos(angles) + 1j * landmark.depth * np.sin(angles)) / 2
        points = complex(landmark.x, landmark.y) + local * turn(landmark.angle)
    return np.append(points, points[0])


def _inside(points: Points, edge: Points) -> Mask:
    inside = np.zeros(len(points), dtype=bool)
    for start, end in pairwise(edge.tolist()):
        if start.imag != end.imag:
            crossing = start.real + (points.imag - start.imag) * (end - start).real / (end - start).imag
            inside ^= ((start.imag > points.imag) != (end.imag > points.imag)) & (points.real < crossing)
    return inside


def _inside_any(points: Points, edges: list[Points]) -> Mask:
    inside = np.zeros(len(points), dtype=bool)
    for edge in edges:
        inside |= _inside(points, edge)
    return inside


def _distance(points: Points, line: Points) -> Floats:
    distance = np.abs(points - line[0])
    for start, end in pairwise(line.tolist()):
        distance = np.minimum(distance, distance_to_line(points, start, end))
    return distance


def _plane(points: Points) -> Floats:
    return np.column_stack((points.real, points.imag))


def _words(text: str) -> set[str]:
    return set(re.findall(r"\w+", text.casefold()))
