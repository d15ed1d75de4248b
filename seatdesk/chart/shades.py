"""Which shade each party is filled with, so that it differs from the parties beside, ahead of and behind it."""

from functools import lru_cache

import numpy as np

from seatdesk.chart.palette import SHADE_COUNT
from seatdesk.chart.shapes import SeatShapes
from seatdesk.model.hall.geometry import Indices

_ALL = 2**SHADE_COUNT - 1
_FIRST_UNUSED = np.array([(~used & (used + 1)).bit_length() - 1 for used in range(_ALL)] + [0])
"""By a set of shades, a bit for each."""
_NEXT_TABLE = 1.0


def party_shades(shapes: SeatShapes, seats: Indices, parties: Indices) -> Indices:
    """A shade for each party, given the party on each of `seats`.

    Each takes the first shade that no neighbour has, so one without neighbours has shade 0. They choose in an order
    that follows from their own seats alone, which keeps the effect of an edit close to it. If the neighbours have
    every shade, a party still differs from those beside it.
    """
    sizes = np.bincount(parties)
    shades = np.zeros(len(sizes), dtype=np.intp)
    if len(sizes) < 2:
        return shades
    party_at = np.full(shapes.geometry.count, -1)
    party_at[seats] = parties
    one, other, beside = _neighbours(shapes)
    a, b = party_at[one], party_at[other]
    meet = np.flatnonzero((a != b) & (a >= 0) & (b >= 0))
    a, b, beside = a[meet], b[meet], beside[meet]
    turn = np.zeros(len(sizes), dtype=np.int64)
    turn[parties] = (sizes[parties].astype(np.int64) << 32) + _scrambled(shapes.geometry.ids[seats])
    earlier, later = np.where(turn[a] > turn[b], a, b), np.where(turn[a] > turn[b], b, a)
    used = np.zeros(len(sizes), dtype=np.intp)
    """The shades of a party's neighbours, and above those bits the shades of the ones beside it."""
    weight = 1 + (beside << SHADE_COUNT)
    while len(later):
        waiting = np.zeros(len(sizes), dtype=bool)
        waiting[later] = True
        blocked = waiting[earlier]
        if blocked.all():
            break
        told = np.flatnonzero(~blocked)
        these = later[told]
        np.bitwise_or.at(used, these, weight[told] << shades[earlier[told]])
        near = used[these] & _ALL
        shades[these] = _FIRST_UNUSED[np.where(near == _ALL, used[these] >> SHADE_COUNT, near)]
        left = np.flatnonzero(blocked)
        earlier, later, weight = earlier[left], later[left], weight[left]
    return shades


def _scrambled(ids: Indices) -> Indices:
    """Numbers of 32 bits that are in no order along a row."""
    mixed = ids.astype(np.uint32) * np.uint32(0x9E3779B1)
    return ((mixed ^ (mixed >> np.uint32(15))) * np.uint32(0x85EBCA6B)).astype(np.intp)


@lru_cache(maxsize=4)
def _neighbours(shapes: SeatShapes) -> tuple[Indices, Indices, Indices]:
    """Pairs of seats, and 1 for those side by side. In the others, the second is at the back of the first."""
    geometry = shapes.geometry
    seats = np.arange(geometry.count)
    joined = np.flatnonzero(geometry.joins_next | (geometry.closes & ~geometry.has_next))
    following = np.where(geometry.has_next, seats + 1, geometry.row_start[geometry.row])[joined]
    behind = geometry.point - shapes.facing * np.where(geometry.at_table, _NEXT_TABLE, shapes.spacing)
    probes = np.column_stack((behind.real, behind.imag, geometry.space[:, 2]))
    away, found = geometry.tree(seats).query(probes, k=2, distance_upper_bound=_NEXT_TABLE)
    seat, which = np.nonzero(away < np.where(geometry.at_table, _NEXT_TABLE, 0.9 * shapes.step)[:, None])
    beside = np.repeat([1, 0], [len(joined), len(seat)])
    return np.concatenate((joined, seat)), np.concatenate((following, found[seat, which])), beside
