"""Where a party can sit over several rows: equal stretches behind one another, the last perhaps shorter."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import islice
from math import ceil
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.bookings import Needs
from seatdesk.model.errors import MAX_SPOT_SEATS, InputError
from seatdesk.model.hall.front import row_ranks
from seatdesk.model.hall.geometry import ROUNDING, Floats, Geometry, Indices, Mask
from seatdesk.model.hall.neighbours import ahead_or_behind, row_spacing

LARGE_HALL = 500
"""In a venue with more seats, a party that names no shape gets only the evenest one for each number of rows."""
_SIDEWAYS_PITCHES = 0.75
_HALF = 0.5 + 1e-6
_MOST_KNOWN_STARTS = 1_000_000


class BlockShape(NamedTuple):
    rows: int
    width: int
    last: int
    """The seats in the last row."""


def shapes(needs: Needs, *, evenest: bool = False) -> list[BlockShape]:
    """The shapes of two rows or more that a party may take, fewest rows and evenest first. Nobody is alone in a row."""
    found: dict[object, BlockShape] = {}
    for width in [needs.width] if needs.width else range(2, needs.size):
        rows = ceil(needs.size / width)
        shape = BlockShape(rows, width, needs.size - (rows - 1) * width)
        if shape.last > 1 and rows > 1 and (needs.width or rows <= needs.rows):
            found.setdefault(rows if evenest else shape, shape)
    return sorted(found.values())


def block_spots(geometry: Geometry, joins_next: Mask, closed: Mask, usable: Mask, needs: Needs) -> Iterator[Indices]:
    """For each shape that fits, a line a spot, with its seats in ascending order. A `closed` row is passed over.

    Where a row lies half a seat off the one before, the block may lean either way. The shapes are therefore laid along
    the rows in both directions, and the order in which a venue lists its seats makes no difference.
    """
    finders = [_BlockFinder(listed, joins_next, closed, usable) for listed in _both_ways(geometry)]
    known = _known_starts(geometry, np.packbits((joins_next, closed, usable)).tobytes())
    starts = {}
    for shape in shapes(needs, evenest=geometry.count > LARGE_HALL):
        found = known.get(shape)
        starts[shape] = _distinct([finder.row_starts(shape) for finder in finders]) if found is None else found
    if needs.size * sum(map(len, starts.values())) > MAX_SPOT_SEATS:
        message = _("A party of {0:,} can sit in too many ways in this venue. Allow it fewer rows, or divide it.")
        raise InputError(message.format(needs.size))
    if sum(each.size for each in list(known.values())) < _MOST_KNOWN_STARTS:
        known.update(starts)
    return (_seats(each, shape) for shape, each in starts.items() if len(each))


@lru_cache(maxsize=4)
def _known_starts(_geometry: Geometry, _masks: bytes) -> dict[BlockShape, Indices]:
    """The shapes laid so far. Allowing a party one row more after another, and then seating it, repeats them."""
    return {}


class _Relisted(NamedTuple):
    """A venue in which the rows of each section all run one way."""

    geometry: Geometry
    original: Indices
    """For each of its seats, the index in the venue as it is stored."""
    behind: Floats
    """For each seat, the point straight behind it in its section's next row, as an index with a fraction; or NaN."""


@lru_cache(maxsize=4)
def _both_ways(geometry: Geometry) -> tuple[_Relisted, _Relisted]:
    chord = geometry.point[geometry.row_start[1:] - 1] - geometry.point[geometry.row_start[:-1]]
    longest = np.zeros(len(geometry.venue.sections), dtype=complex)
    shortest_first = np.argsort(np.abs(chord), kind="stable")
    longest[geometry.row_section[shortest_first]] = chord[shortest_first]
    backwards = (chord * longest[geometry.row_section].conj()).real < 0
    return _relisted(geometry, backwards), _relisted(geometry, ~backwards)


def _relisted(geometry: Geometry, reverse: Mask) -> _Relisted:
    """With the seats of these rows in the opposite order."""
    ranks, spacing = row_ranks(geometry), row_spacing(geometry)
    seats = np.arange(geometry.count)
    if not reverse.any():
        return _Relisted(geometry, seats, _behind(geometry, ranks, spacing))
    rows = (
        replace(row, seats=row.seats[::-1]) if flag else row for row, flag in zip(geometry.rows, reverse, strict=True)
    )
    sections = tuple(replace(each, rows=tuple(islice(rows, len(each.rows)))) for each in geometry.venue.sections)
    other = Geometry(replace(geometry.venue, sections=sections))
    opposite = geometry.row_start[geometry.row] + geometry.row_start[geometry.row + 1] - 1 - seats
    return _Relisted(other, np.where(reverse[geometry.row], opposite, seats), _behind(other, ranks, spacing))


def _behind(geometry: Geometry, row_rank: Indices, spacing: Floats) -> Floats:
    deepest = 1.5 * spacing
    rank = row_rank[geometry.row]
    a, b, offset = ahead_or_behind(geometry, np.arange(geometry.count), deepest.max(), _SIDEWAYS_PITCHES)
    behind = (geometry.section[a] == geometry.section[b]) & (rank[b] > rank[a])
    behind &= np.abs(offset.imag) < deepest[a] - ROUNDING
    farthest_first = np.flatnonzero(behind)[np.argsort(-np.abs(offset[behind]).round(6), kind="stable")]
    a, b = a[farthest_first], b[farthest_first]
    sideways = ((geometry.point[a] - geometry.point[b]) / geometry.heading[b]).real / geometry.pitch[b]
    points = np.full(geometry.count, np.nan)
    points[a] = b + np.clip(sideways, -_SIDEWAYS_PITCHES, _SIDEWAYS_PITCHES)
    return points


class _BlockFinder:
    """Lays shapes over the usable seats, going along the rows in one direction. It takes the stored venue's masks."""

    def __init__(self, listed: _Relisted, joins_next: Mask, closed: Mask, usable: Mask) -> None:
        self._geometry, self._original, self._behind = listed
        self._closed = closed[self._original]
        usable = usable[self._original] & ~self._geometry.at_table
        joined = self._geometry.has_next & joins_next[np.minimum(self._original, np.roll(self._original, -1))]
        stops = np.flatnonzero(~(usable & joined & np.roll(usable, -1)))
        seats = np.arange(self._geometry.count)
        self._room = np.where(usable, stops[np.searchsorted(stops, seats)] - seats + 1, 0)
        """How many usable seats there are side by side from each one on."""

    def row_starts(self, shape: BlockShape) -> Indices:
        """A line a spot, with the first seat of each of its rows in the stored venue."""
        starts = self._row_starts(shape)
        if not len(starts):
            return starts
        ends = starts + np.array([shape.width] * (shape.rows - 1) + [shape.last]) - 1
        return np.minimum(self._original[starts], self._original[ends])

    def _row_starts(self, shape: BlockShape) -> Indices:
        """A line a spot, with the first seat of each of its rows."""
        starts = np.flatnonzero(self._room >= shape.width)[:, None]
        centre: Floats = starts[:, 0] + np.float64(shape.width - 1) / 2
        for _row in range(shape.rows - 1 - (shape.last < shape.width)):
            if len(starts):
                centre, start, fits = self._next_row(centre, shape.width)
                starts, centre = np.column_stack((starts, start))[fits], centre[fits]
        if not len(starts) or shape.last == shape.width:
            return starts
        slack, on_aisle, chosen = shape.width - shape.last, self._geometry.on_aisle, []
        for offset in range(slack + 1):  # a short row lines up with a side of the block, or with an aisle
            _centre, start, fits = self._next_row(starts[:, -1] + offset + np.float64(shape.last - 1) / 2, shape.last)
            if 0 < offset < slack:
                fits[fits] = on_aisle[start[fits]] | on_aisle[start[fits] + shape.last - 1]
            chosen.append(np.flatnonzero(fits) * self._geometry.count + start[fits])
        block, start = np.divmod(np.unique(np.concatenate(chosen)), self._geometry.count)
        return np.column_stack((starts[block], start))

    def _next_row(self, centre: Floats, width: int) -> tuple[Floats, Indices, Mask]:
        """The point behind each centre, the first seat of the stretch around it, and whether that is usable."""
        centre = self._step(centre)
        skipped = self._closed[self._seat(centre)] & np.isfinite(centre)
        centre[skipped] = self._step(centre[skipped])
        start = self._seat(centre - (width - 1) / 2)
        same_row = self._geometry.row[start] == self._geometry.row[self._seat(centre)]
        inside = centre - (width - 1) / 2 + _HALF >= 0
        return centre, start, inside & same_row & (self._room[start] >= width)

    def _step(self, points: Floats) -> Floats:
        geometry, behind = self._geometry, self._behind
        nearest = self._seat(points)
        other = np.clip(nearest + np.where(points < nearest, -1, 1), 0, geometry.count - 1)
        slope = (behind[other] - behind[nearest]) * (other - nearest)
        slope = np.where((geometry.row[other] == geometry.row[nearest]) & (np.abs(slope) < 1.6), slope, 1.0)
        return behind[nearest] + (points - nearest) * slope

    def _seat(self, points: Floats) -> Indices:
        return np.clip(np.floor(np.nan_to_num(points) + _HALF), 0, self._geometry.count - 1).astype(np.intp)


def _distinct(starts: list[Indices]) -> Indices:
    """Each line once, in ascending order."""
    if not (found := [each for each in starts if len(each)]):
        return starts[0]
    lines = np.concatenate(found)
    lines = lines[np.lexsort(lines.T[::-1])]
    return lines[np.append(True, (lines[1:] != lines[:-1]).any(axis=1))]


def _seats(starts: Indices, shape: BlockShape) -> Indices:
    seats = (starts[:, :, None] + np.arange(shape.width)).reshape(len(starts), -1)
    seats = seats[:, : (shape.rows - 1) * shape.width + shape.last]
    if (np.diff(starts) < shape.width).any():
        seats.sort(axis=1)
    return seats
