"""Rows that look alike.

Two rows have the same *shape* if they have as many seats, with aisles at the same places. They have the same *pattern*
if parties of the same sizes also sit at the same places. An empty row has no pattern.
"""

from collections import defaultdict
from functools import lru_cache
from itertools import pairwise

import numpy as np

from seatdesk.model.hall.geometry import Geometry, Indices
from seatdesk.model.plan.occupancy import NOBODY

EMPTY, BEGINS, GOES_ON = range(3)
"""A seat's *mark*: nobody sits there, a party begins there, or the party on the seat before goes on."""

PatternKey = tuple[int, bytes]
"""A row's shape and its seats' marks."""


@lru_cache(maxsize=2)
def row_shapes(geometry: Geometry) -> list[int]:
    """For each row, a number that it shares with the rows of its shape."""
    layout = (geometry.joins_next + 2 * geometry.at_table + 4 * geometry.closes).astype(np.int8).tobytes()
    numbers: dict[bytes, int] = {}
    return [numbers.setdefault(layout[a:b], len(numbers)) for a, b in pairwise(geometry.row_start.tolist())]


@lru_cache(maxsize=2)
def seat_before(geometry: Geometry) -> Indices:
    """For each seat, the one before it in its row, across the seam too, or -1."""
    before, first = np.arange(geometry.count) - 1, geometry.row_start[:-1]
    before[first] = np.where(geometry.closes[first], geometry.row_start[1:] - 1, -1)
    return before


def marks_of(geometry: Geometry, owner: Indices) -> Indices:
    """`owner` has a number for the party on each seat, or NOBODY."""
    goes_on = owner == np.append(owner, NOBODY)[seat_before(geometry)]
    return np.where(owner == NOBODY, EMPTY, np.where(goes_on, GOES_ON, BEGINS))


def rows_by_pattern(geometry: Geometry, owner: Indices) -> dict[PatternKey, list[int]]:
    marks, shapes = marks_of(geometry, owner).astype(np.int8).tobytes(), row_shapes(geometry)
    starts, rows = geometry.row_start.tolist(), defaultdict(list)
    for row in np.unique(geometry.row[owner != NOBODY]).tolist():
        rows[shapes[row], marks[starts[row] : starts[row + 1]]].append(row)
    return dict(rows)
