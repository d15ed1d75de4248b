"""Row labels: at both ends of each row, shared or left out where an aisle has no room for two."""

from collections import defaultdict

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainterPath

from seatdesk.chart.fonts import CAP_HEIGHT, elided, ems
from seatdesk.chart.shapes import SeatShapes
from seatdesk.chart.surface import Surface, box_around, inside
from seatdesk.model.hall.geometry import Floats, Geometry, Indices, Mask, Points

_LONGEST = 5.0
"""In ems."""
_REACH = 3.0
_NEIGHBOURS = 14
_STRIDES = (1, 2, 5, 10, 20, 50, 100, 1_000)
_LARGEST = 20


class RowLabels:
    """Arrays with an entry for each end of a row, among the seats shown."""

    def __init__(self, shapes: SeatShapes, seats: Indices, obstacles: list[QPainterPath]) -> None:
        self._obstacles = obstacles
        geometry = shapes.geometry
        in_rows = seats[~geometry.at_table[seats]]
        firsts = in_rows[np.diff(geometry.row[in_rows], prepend=-1) != 0]
        lasts = in_rows[np.diff(geometry.row[in_rows], append=-1) != 0]
        firsts, lasts, rings = _opened_at_aisles(geometry, firsts, lasts)
        ends = np.concatenate((firsts, lasts, rings))
        rows = geometry.row[ends]
        labels = [geometry.rows[row].label for row in rows.tolist()]
        shortened = {label: elided(label, _LONGEST, bold=True) for label in set(labels)}
        self._texts = [shortened[label] for label in labels]
        self._ems = np.array([ems(text, True) for text in self._texts])
        self._outward = np.concatenate((-shapes.heading[firsts], shapes.heading[lasts], -shapes.facing[rings]))
        self._edge = geometry.point[ends] + self._outward * shapes.width[ends] / 2
        self._first_ring = len(ends) - len(rings)
        behind = slice(self._first_ring, None)
        self._edge[behind] = geometry.point[rings] - shapes.facing[rings] * shapes.depth[rings] / 2
        self._depth, self._spacing = shapes.depth[ends], shapes.spacing[ends]
        self._ordinal = rows - np.searchsorted(geometry.row_section, geometry.row_section[rows]) + 1
        self._room, facing = self._look_ahead(shapes, ends, seats)
        """Metres of clear floor beyond the end."""
        self._room[behind], facing[behind] = shapes.spacing[rings] - shapes.depth[rings], -1
        end_at = dict(zip(ends.tolist(), range(len(ends)), strict=True))
        self._facing = np.array([end_at.get(seat, -1) for seat in facing.tolist()], dtype=np.intp)
        pairs = zip(self._texts, self._facing.tolist(), strict=True)
        self._shared = np.array([other >= 0 and self._texts[other] == text for text, other in pairs], dtype=bool)

    def _look_ahead(self, shapes: SeatShapes, ends: Indices, seats: Indices) -> tuple[Floats, Indices]:
        """How far it is from each end to the first seat in the way, and which seat that is."""
        if not len(ends):
            return np.zeros(0), ends
        geometry = shapes.geometry
        probes = geometry.space[ends] + 0.6 * np.column_stack((self._outward.real, self._outward.imag, 0 * ends))
        found = geometry.tree(seats).query(probes, k=_NEIGHBOURS, distance_upper_bound=_REACH)[1]
        near = seats[np.minimum(found, len(seats) - 1)]
        offset = (geometry.point[near] - self._edge[:, None]) / self._outward[:, None]
        in_the_way = (found < len(seats)) & (offset.real > 0) & (np.abs(offset.imag) < 0.95 * self._depth[:, None])
        clear = np.where(in_the_way, offset.real - shapes.width[near] / 2, np.inf)
        room = clear.min(axis=1)
        return room, np.where(np.isfinite(room), near[np.arange(len(ends)), clear.argmin(axis=1)], -1)

    def height(self) -> float:
        """The font size, in metres, that suits these rows."""
        return float(np.median(self._depth)) * 0.8 if self._texts else 0.0

    def reach(self) -> complex:
        """How many metres the labels stand out from the seats: across the page (real) and down it (imaginary)."""
        across, down = np.abs(self._outward.real), np.abs(self._outward.imag)
        distance = (across * self._ems + down * CAP_HEIGHT) / 2 + 0.6
        ems_out = (across * distance + self._ems / 2).max(initial=0), (down * distance + 0.5).max(initial=0)
        return complex(*ems_out) * self.height() * 1.1

    def paint(self, surface: Surface) -> None:
        """From afar only every second, fifth or tenth row is labelled."""
        if not self._texts:
            return
        wanted = self.height() * surface.scale
        size = int(np.clip(surface.smallest + (wanted - surface.smallest) * 0.7, surface.smallest, _LARGEST))
        rows_a_line = size * 1.05 / (float(np.median(self._spacing)) * surface.scale)
        stride = next((each for each in _STRIDES if each >= rows_a_line), _STRIDES[-1])
        waiting = (self._ordinal % stride == 0) | ((self._ordinal == 1) & (stride > 2))
        waiting &= inside(self._edge, surface.exposed, _REACH)
        taken = _Boxes(size * (_LONGEST + 1))
        for tried in dict.fromkeys((size, surface.smallest)):
            centres, fits = self._centres(tried, surface.scale)
            for at in np.flatnonzero(waiting & fits).tolist():
                self._write(surface, at, complex(centres[at]), tried, taken)
            waiting &= ~fits

    def _write(self, surface: Surface, at: int, centre: complex, size: int, taken: "_Boxes") -> None:
        width, height = (float(self._ems[at]) + 0.2) * size, 0.95 * size
        box = box_around(surface.at(centre), width, height)
        if taken.claim(box):
            floor = box_around(centre, width / surface.scale, height / surface.scale)
            if at >= self._first_ring or any(path.intersects(floor) for path in self._obstacles):
                surface.plate(box.adjusted(-1, -1, 1, 1), surface.palette.background)
            surface.text(self._texts[at], surface.at(centre), size, surface.palette.ink, bold=True)

    def _centres(self, size: int, scale: float) -> tuple[Points, Mask]:
        """Where each label goes at a font size, and whether it fits there."""
        em = size / scale
        extent = (np.abs(self._outward.real) * self._ems + np.abs(self._outward.imag) * CAP_HEIGHT) * em
        merged = self._shared & (self._room < 2 * extent + 3 * em)
        room = np.where((self._facing >= 0) & ~merged, self._room / 2, self._room)
        distance = np.where(merged, room / 2, np.minimum(extent / 2 + 0.55 * em, room / 2))
        return self._edge + self._outward * distance, room >= extent + 0.25 * em


def _opened_at_aisles(geometry: Geometry, firsts: Indices, lasts: Indices) -> tuple[Indices, Indices, Indices]:
    """A whole ring has no ends, so it is labelled in its first aisle, or else behind its seat lowest on the page."""
    is_ring = geometry.closes[firsts] & (lasts - firsts + 1 == np.diff(geometry.row_start)[geometry.row[firsts]])
    before_aisles, unbroken = [], []
    for first, last in zip(firsts[is_ring].tolist(), lasts[is_ring].tolist(), strict=True):
        if len(aisles := np.flatnonzero(~geometry.joins_next[first:last])):
            before_aisles.append(first + aisles[0])
        else:
            unbroken.append(first + geometry.point[first : last + 1].imag.argmax())
    before = np.array(before_aisles, dtype=np.intp)
    return (
        np.append(firsts[~is_ring], before + 1),
        np.append(lasts[~is_ring], before),
        np.array(unbroken, dtype=np.intp),
    )


class _Boxes:
    """Boxes that do not overlap, kept in a grid of cells larger than any of them."""

    def __init__(self, cell: float) -> None:
        self._cell = cell
        self._grid: dict[tuple[float, float], list[QRectF]] = defaultdict(list)

    def claim(self, box: QRectF) -> bool:
        left, top, right, bottom = (edge // self._cell for edge in (box.left(), box.top(), box.right(), box.bottom()))
        cells = [self._grid[cell] for cell in {(left, top), (left, bottom), (right, top), (right, bottom)}]
        if any(box.intersects(other) for cell in cells for other in cell):
            return False
        for cell in cells:
            cell.append(box)
        return True
