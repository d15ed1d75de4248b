"""The one definition of "too close": the pairs of seats that two different bookings may not both use."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import numpy as np

from seatdesk.model.hall.geometry import ROUNDING, Geometry, Indices
from seatdesk.model.hall.neighbours import (
    DIAGONAL_PITCHES,
    ahead_or_behind,
    check_pair_count,
    in_other_rows,
    near,
    row_spacing,
)
from seatdesk.model.rules import FrontBack

SparseMatrix = Any
"""A scipy.sparse.csr_array; SciPy ships no types."""

TOLERANCE = 0.001
_SQUARE = 0.75
_SIDEWAYS_PITCHES = {FrontBack.DIRECT: 0.75, FrontBack.DIAGONAL: DIAGONAL_PITCHES}
_PairBatches = Iterator[tuple[Indices, Indices]]


@lru_cache(maxsize=4)
def conflict_matrix(geometry: Geometry, gap: int, front_back: FrontBack, distance: float) -> SparseMatrix:
    """A symmetric boolean matrix over seat indices with an empty diagonal. Raises InputError if it would be huge."""
    from scipy.sparse import csr_array  # slow to load, and not needed to put the window on screen

    none = np.zeros(0, dtype=np.intp)
    found = [(none, none), *_at_one_party_tables(geometry)]
    if gap and geometry.count:
        found += [*_along_rows(geometry, gap), *_across_seams(geometry, gap)]
        found += [*_across_row_ends(geometry, gap), *_across_table_ends(geometry, gap)]
    if front_back is not FrontBack.OFF and geometry.count:
        found += _in_next_row(geometry, _SIDEWAYS_PITCHES[front_back])
    if distance > TOLERANCE:
        everyone = np.arange(geometry.count)
        found.append(near(geometry, everyone, everyone, distance - TOLERANCE - ROUNDING))
    a, b = (np.concatenate(side, dtype=np.int32) for side in zip(*found, strict=True))
    apart = a != b
    matrix = csr_array((np.ones(apart.sum(), dtype=bool), (a[apart], b[apart])), shape=(geometry.count,) * 2)
    return (matrix + matrix.T).tocsr()


def within_groups(group: Indices) -> SparseMatrix:
    """The matrix in which seats conflict if they have the same group; -1 is none."""
    from scipy.sparse import csr_array

    seats = np.flatnonzero(group >= 0)
    check_pair_count(int((np.bincount(group[seats]) ** 2).sum()))
    members = csr_array((np.ones(len(seats), dtype=bool), (seats, group[seats])), shape=(len(group), group.max() + 1))
    matrix = members @ members.T
    matrix[seats, seats] = False
    matrix.eliminate_zeros()
    return matrix


def _along_rows(geometry: Geometry, gap: int) -> _PairBatches:
    for step in range(1, gap + 1):
        a = np.arange(max(geometry.count - step, 0))
        b = a + step
        close = (geometry.row[a] == geometry.row[b]) & (geometry.place[b] - geometry.place[a] <= gap)
        yield a[close], b[close]


def _across_seams(geometry: Geometry, gap: int) -> _PairBatches:
    for row in np.flatnonzero((geometry.row_seam > 0) & (geometry.row_seam <= gap)).tolist():
        seats = geometry.row_seats(row)
        around = geometry.place[seats[-1]] + geometry.row_seam[row]
        first, last = (each.ravel() for each in np.meshgrid(seats[:gap], seats[-gap:]))
        close = around + geometry.place[first] - geometry.place[last] <= gap
        yield first[close], last[close]


def _across_row_ends(geometry: Geometry, gap: int) -> _PairBatches:
    seats = np.arange(geometry.count)
    ends = (seats - geometry.row_start[geometry.row] < gap) | (geometry.row_start[geometry.row + 1] - seats <= gap)
    a, b, offset = in_other_rows(geometry, seats[ends], (gap + 1) * geometry.pitch.max())
    pitches = np.round(offset / geometry.pitch[a], 9)
    close = (np.abs(pitches.imag) < 0.5) & (np.round(np.abs(pitches.real)) <= gap)
    yield a[close], b[close]


def _across_table_ends(geometry: Geometry, gap: int) -> _PairBatches:
    """The chairs along a side of a long table are a line, which runs on into whatever continues it."""
    sides = np.zeros(geometry.count, dtype=complex)
    for index, row in enumerate(geometry.rows):
        if row.table and not row.table.round:
            chairs = geometry.row_seats(index)
            onward = np.roll(geometry.point[chairs], -1) - geometry.point[chairs]
            backward = np.roll(onward, 1)
            step = np.where(np.abs(onward) <= np.abs(backward) + ROUNDING, onward, backward)
            along_edge = np.cos(4 * (np.angle(step) - np.radians(row.table.angle))) > _SQUARE
            sides[chairs] = np.where(along_edge & (np.abs(step) > ROUNDING), np.exp(1j * np.angle(step)), 0)
    a, b = near(geometry, np.flatnonzero(sides), np.arange(geometry.count), (gap + 1) * geometry.pitch.max())
    pitches = np.round((geometry.point[b] - geometry.point[a]) / sides[a] / geometry.pitch[a], 9)
    close = (
        (geometry.row[a] != geometry.row[b]) & (np.abs(pitches.imag) < 0.5) & (np.round(np.abs(pitches.real)) <= gap)
    )
    yield a[close], b[close]


def _at_one_party_tables(geometry: Geometry) -> _PairBatches:
    total = 0
    for index, row in enumerate(geometry.rows):
        if row.table and row.table.one_party:
            chairs = geometry.row_seats(index)
            reach = len(chairs) // 2
            check_pair_count(total := total + reach * len(chairs))
            yield from ((chairs, np.roll(chairs, step)) for step in range(1, reach + 1))


def _in_next_row(geometry: Geometry, pitches: float) -> _PairBatches:
    deepest = 1.5 * row_spacing(geometry)
    a, b, offset = ahead_or_behind(geometry, np.arange(geometry.count), deepest.max(), pitches)
    close = np.abs(offset.imag) < deepest[a] - ROUNDING
    yield a[close], b[close]
