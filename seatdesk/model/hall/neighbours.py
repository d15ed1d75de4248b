"""Which seats lie near, ahead of and behind each other."""

from functools import lru_cache
from math import hypot
from typing import NamedTuple

import numpy as np

from seatdesk.language import _
from seatdesk.model.errors import MAX_SEAT_PAIRS, InputError
from seatdesk.model.hall.geometry import ROUNDING, Floats, Geometry, Indices, Points

DEEPEST_ROW = 2.0
DIAGONAL_PITCHES = 1.75
_USUAL_ROW = 1.2
_FARTHEST_ROW = 4.6
_SAMPLE = 200


class SeatPairs(NamedTuple):
    """Seats a and b, with b's offset along a's row (real) and square to it (imaginary)."""

    a: Indices
    b: Indices
    offset: Points


def near(geometry: Geometry, seats: Indices, others: Indices, reach: float) -> tuple[Indices, Indices]:
    """Each of `seats` with each of `others` on its level within reach, itself included."""
    if not len(seats) or not len(others):
        return seats[:0], others[:0]
    tree = geometry.tree(others)
    sample = geometry.space[seats[:: len(seats) // _SAMPLE + 1]]
    check_pair_count(int(tree.query_ball_point(sample, reach, return_length=True).mean() * len(seats)))
    found = geometry.tree(seats).sparse_distance_matrix(tree, reach, output_type="ndarray")
    return seats[found["i"]], others[found["j"]]


def check_pair_count(count: int) -> None:
    if count > MAX_SEAT_PAIRS:
        message = _(
            "The rule reaches too far for this venue: it links over {limit:,} pairs of seats. "
            "Choose a smaller distance or gap, or check the venue's scale."
        )
        raise InputError(message.format(limit=MAX_SEAT_PAIRS))


def in_other_rows(geometry: Geometry, seats: Indices, reach: float) -> SeatPairs:
    """Each of `seats` with the seats of other rows within reach. Chairs at tables take no part."""
    a, b = near(geometry, seats[~geometry.at_table[seats]], np.flatnonzero(~geometry.at_table), reach)
    apart = geometry.row[a] != geometry.row[b]
    a, b = a[apart], b[apart]
    return SeatPairs(a, b, (geometry.point[b] - geometry.point[a]) / geometry.heading[a])


def ahead_or_behind(geometry: Geometry, seats: Indices, depth: float, pitches: float) -> SeatPairs:
    """Pairs in different rows, up to `pitches` sideways and at least as far as `depth` square to the row."""
    reach = hypot(depth, pitches * geometry.pitch.max(initial=0)) + ROUNDING
    a, b, offset = in_other_rows(geometry, seats, reach)
    scaled = offset / geometry.pitch[a]
    keep = (np.abs(scaled.imag) >= 0.5 - ROUNDING) & (np.abs(scaled.real) <= pitches + ROUNDING)
    return SeatPairs(a[keep], b[keep], offset[keep])


@lru_cache(maxsize=4)
def row_spacing(geometry: Geometry) -> Floats:
    """For each seat, its section's low median depth to the nearest seat ahead or behind."""
    nearest = np.full(geometry.count, np.inf)
    seats = np.arange(geometry.count)
    for depth in (_USUAL_ROW, _FARTHEST_ROW):  # the short search settles nearly every seat
        pairs = ahead_or_behind(geometry, seats, depth, DIAGONAL_PITCHES)
        np.minimum.at(nearest, pairs.a, np.abs(pairs.offset.imag))
        seats = np.flatnonzero(nearest > depth)
    return geometry.section_medians(np.minimum(nearest, DEEPEST_ROW), np.isfinite(nearest), DEEPEST_ROW)
