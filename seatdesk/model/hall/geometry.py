"""A venue as arrays, with what its positions imply: pitch, aisles and the way each seat faces.

A seat's *index* is its position in these arrays: section by section, row by row, in physical order.
Its *id* is what projects store. Positions are complex numbers, x + iy.
"""

import struct
from collections.abc import Iterable
from functools import cached_property, lru_cache
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from seatdesk.model.reuse import Reused
from seatdesk.model.venue import Row, Seat, SeatKind, Venue

Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]
Floats = NDArray[np.float64]
Points = NDArray[np.complex128]

AISLE_PITCHES = 1.75
WIDEST_PITCH = 0.8
DEFAULT_PITCH = 0.5
_FULL_CIRCLE = np.radians(270)
"""A row that turns further than this, and whose ends point at each other, comes round to its start."""
ROUNDING = 1e-9
"""Far above floating-point error and far below any real length, so that turning a hall settles no tie."""
KINDS = tuple(SeatKind)
_KIND_POSITION = {kind: at for at, kind in enumerate(KINDS)}
_RECORD = np.dtype([("id", "=i8"), ("x", "=f8"), ("y", "=f8"), ("kind", "u1"), ("blocked", "?")])
_pack_record = struct.Struct("=qddB?").pack


@Reused
def _records(row: Row) -> bytes:
    """A `_RECORD` for each seat."""
    return b"".join([_pack_record(it.id, it.x, it.y, _KIND_POSITION[it.kind], it.blocked) for it in row.seats])


class Geometry:
    """Arrays with an entry a seat, unless their names say otherwise. Treat them as read-only."""

    def __init__(self, venue: Venue) -> None:
        self.venue = venue
        self.rows = list(venue.rows())
        records = np.frombuffer(b"".join(_records.of_each(self.rows)), dtype=_RECORD)
        self.count = len(records)
        self.ids: Indices = records["id"].astype(np.intp)
        self.point: Points = records["x"] + 1j * records["y"]
        self.kind: Indices = records["kind"].astype(np.intp)
        """A position in KINDS."""
        self.blocked: Mask = records["blocked"].copy()
        lengths = np.array([len(row.seats) for row in self.rows], dtype=np.intp)
        self.row_start: Indices = np.concatenate(([0], np.cumsum(lengths))).astype(np.intp)
        """Row r is the seats from row_start[r] up to row_start[r + 1]."""
        self.row: Indices = np.repeat(np.arange(len(self.rows)), lengths)
        self.row_section: Indices = np.repeat(np.arange(len(venue.sections)), [len(s.rows) for s in venue.sections])
        self.section: Indices = self.row_section[self.row]
        self.levels = venue.level_names()
        section_level = np.array([self.levels.index(section.level) for section in venue.sections], dtype=np.intp)
        self.level: Indices = section_level[self.section]
        self.at_table: Mask = np.array([row.table is not None for row in self.rows], dtype=bool)[self.row]

    @cached_property
    def seats(self) -> list[Seat]:
        return list(chain.from_iterable(row.seats for row in self.rows))

    @cached_property
    def index_of(self) -> dict[int, int]:
        return dict(zip(self.ids.tolist(), range(self.count), strict=True))

    def indices(self, ids: Iterable[int]) -> Indices:
        return np.fromiter(map(self.index_of.__getitem__, ids), dtype=np.intp)

    def row_seats(self, row: int) -> Indices:
        return np.arange(self.row_start[row], self.row_start[row + 1])

    def label(self, seat: int) -> tuple[str, str, str]:
        """The section, row and seat as printed on a ticket."""
        return self.venue.sections[self.section[seat]].name, self.rows[self.row[seat]].label, self.seats[seat].label

    def of_kind(self, kind: SeatKind) -> Mask:
        return np.equal(self.kind, _KIND_POSITION[kind])

    @cached_property
    def bay(self) -> Mask:
        return self.of_kind(SeatKind.WHEELCHAIR)

    @cached_property
    def companion(self) -> Mask:
        return self.of_kind(SeatKind.COMPANION)

    @cached_property
    def has_next(self) -> Mask:
        """Whether the seat at the next index is in the same row."""
        return np.diff(self.row, append=-1) == 0

    @cached_property
    def _step(self) -> Points:
        return np.where(self.has_next, np.roll(self.point, -1) - self.point, 0)

    @cached_property
    def pitch(self) -> Floats:
        """The low median step between neighbours in the seat's section. Bays and tables count only if alone."""
        length = np.abs(self._step)
        real = self.has_next & (length > ROUNDING)
        plain = real & ~self.at_table & ~self.bay & ~np.roll(self.bay, -1)
        has_plain = np.bincount(self.section[plain], minlength=len(self.venue.sections))[self.section] > 0
        return np.minimum(self.section_medians(length, np.where(has_plain, plain, real), DEFAULT_PITCH), WIDEST_PITCH)

    def section_medians(self, values: Floats, counted: Mask, otherwise: float) -> Floats:
        """For each seat, the low median of the counted values of its section."""
        section, values = self.section[counted], values[counted]
        by_value = np.argsort(values)
        by_section = np.argsort(section[by_value].astype(np.min_scalar_type(section.max(initial=0))), kind="stable")
        ordered = np.append(values[by_value[by_section]], 0.0)
        counts = np.bincount(section, minlength=len(self.venue.sections))
        medians = ordered[np.cumsum(counts) - counts + (counts - 1) // 2]
        return np.where(counts[self.section] > 0, medians[self.section], otherwise)

    @cached_property
    def width(self) -> Floats:
        """The room a seat takes along its row."""
        width = self.pitch.copy()
        bays: list[Seat] = [self.seats[seat] for seat in np.flatnonzero(self.bay)]
        width[self.bay] = np.maximum([seat.bay_width for seat in bays], self.pitch[self.bay])
        return width

    def _places_between(self, seats: Indices, following: Indices) -> Indices:
        """1 for neighbours, and more across an aisle."""
        extra = (self.width - self.pitch) / 2
        metres = np.abs(self.point[following] - self.point[seats]) - extra[seats] - extra[following]
        pitches = np.round(metres / self.pitch[seats], 9)
        return np.where((pitches > AISLE_PITCHES) & ~self.at_table[seats], np.round(pitches), 1).astype(np.intp)

    @cached_property
    def _places_to_next(self) -> Indices:
        seats = np.arange(self.count)
        return self._places_between(seats, seats + self.has_next)

    @cached_property
    def row_seam(self) -> Indices:
        """For each row that comes round to its start, the places from its last seat to its first; else 0."""
        first, last = self.row_start[:-1], self.row_start[1:] - 1
        seam = self.point[first] - self.point[last]
        bends = np.where(self.has_next, np.angle(np.roll(self._step, -1) * np.conj(self._step) + ROUNDING), 0)
        turned = np.abs(np.bincount(self.row, bends, minlength=len(self.rows)))
        onward = ((seam * np.conj(self._step[first])).real > 0) & ((seam * np.conj(self._step[last - 1])).real > 0)
        around = np.array([bool(row.table and not row.table.one_side) for row in self.rows], dtype=bool)
        comes_round = np.where(self.at_table[first], around, onward & (turned > _FULL_CIRCLE))
        return np.where(comes_round, self._places_between(last, first), 0)

    @cached_property
    def closes(self) -> Mask:
        """Whether the last seat of the seat's row is right beside the first, as at most tables and in a full ring."""
        return np.asarray(self.row_seam == 1)[self.row]

    @cached_property
    def place(self) -> Indices:
        """The position along the row, from 0. An aisle takes up places too."""
        total = np.cumsum(self._places_to_next) - self._places_to_next
        return total - total[self.row_start[self.row]]

    @cached_property
    def joins_next(self) -> Mask:
        """Whether the seat at the next index is right beside this one, with no aisle between."""
        return self.has_next & (self._places_to_next == 1)

    @cached_property
    def on_aisle(self) -> Mask:
        joined = self.joins_next | (self.closes & ~self.has_next)
        joined_before = np.where(np.roll(self.has_next, 1), np.roll(self.joins_next, 1), self.closes)
        return ~(joined & joined_before) & ~self.at_table

    @cached_property
    def heading(self) -> Points:
        """The unit vector along the row. A lone seat takes that of the nearest row."""
        step = np.where(self.has_next, self._step, np.roll(self._step, 1))
        known = np.abs(step) > ROUNDING
        heading = np.divide(step, np.abs(step), out=np.ones(self.count, dtype=complex), where=known)
        in_rows = np.flatnonzero(known & ~self.at_table)
        if len(in_rows) and not known.all():
            heading[~known] = heading[in_rows[self.tree(in_rows).query(self.space[~known])[1]]]
        return heading

    @cached_property
    def space(self) -> Floats:
        """x, y and a height that puts each level out of reach of the others."""
        return np.column_stack((self.point.real, self.point.imag, self.level * 1e6))

    def tree(self, seats: Indices) -> Any:
        """A k-d tree over some seats, in `space`."""
        everyone = len(seats) == self.count and (np.diff(seats) == 1).all()
        return self._whole_tree if everyone else _tree_of(self.space[seats])

    @cached_property
    def _whole_tree(self) -> Any:
        return _tree_of(self.space)


def _tree_of(points: Floats) -> Any:
    from scipy.spatial import cKDTree  # slow to load, and not needed to put the window on screen

    return cKDTree(points, balanced_tree=False)


@lru_cache(maxsize=4)
def geometry_of(venue: Venue) -> Geometry:
    return Geometry(venue)


def on_level(geometry: Geometry, level: str) -> Mask:
    return geometry.level == (geometry.levels.index(level) if level in geometry.levels else -1)


def seat_at(geometry: Geometry, level: str, point: complex, pitches: float) -> int | None:
    """The nearest seat of a level, if it lies within so many pitches."""
    if not geometry.count:
        return None
    distance = np.where(on_level(geometry, level), np.abs(geometry.point - point), np.inf)
    seat = int(distance.argmin())
    return seat if distance[seat] <= pitches * geometry.width[seat] else None
