"""How far a spot is from what a party wishes for, in metres."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from seatdesk.model.bookings import Wish
from seatdesk.model.hall.front import distance_back
from seatdesk.model.hall.geometry import Floats, Geometry, Indices
from seatdesk.model.venue import LandmarkKind
from seatdesk.seating.arranging.seat_costs import seat_costs_of

_OFF_THE_AISLE = 10.0
_OTHER_LEVEL = 50.0
_NEAR_WEIGHT = 3.0
"""A metre from friends weighs as much as so many from the front."""


class Wishes(NamedTuple):
    place: Wish = Wish.ANYWHERE
    aisle: bool = False
    near: Sequence[Sequence[int]] = ()
    """The seat indices of each party to be close to."""

    def __bool__(self) -> bool:
        return any(self)

    def metres(self, geometry: Geometry, spots: Indices) -> Floats:
        found = _from_wished_place(geometry, self.place)[spots].mean(axis=1)
        if self.aisle:
            found += _OFF_THE_AISLE * ~seat_costs_of(geometry).on_aisle(spots)
        for seats in map(list, self.near):
            used = np.unique(spots) if spots.size < geometry.count else np.arange(geometry.count)
            away = np.zeros(geometry.count)
            away[used] = np.abs(geometry.point[used, None] - geometry.point[seats]).min(axis=1)
            away += _OTHER_LEVEL * (geometry.level != geometry.level[seats[0]])
            found += _NEAR_WEIGHT * (away[spots].min(axis=1) + 0.05 * away[spots].mean(axis=1))
        return found


@lru_cache(maxsize=8)
def _from_wished_place(geometry: Geometry, wish: Wish) -> Floats:
    """For each seat. In a venue that has no door drawn, the ends of the rows stand for the exits."""
    if wish is Wish.FRONT:
        return seat_costs_of(geometry).distance
    if wish is Wish.BACK:
        depth = distance_back(geometry)
        row_depth = (np.bincount(geometry.row, depth) / np.maximum(np.bincount(geometry.row), 1))[geometry.row]
        return np.asarray(row_depth.max() - row_depth)
    if wish is Wish.EXIT:
        doors = [each for each in geometry.venue.landmarks if each.kind is LandmarkKind.DOOR]
        if not doors:
            return np.where(geometry.on_aisle, 0.0, _OFF_THE_AISLE)
        levels = np.array(geometry.levels, dtype=object)[geometry.level]
        ways = [np.abs(geometry.point - complex(it.x, it.y)) + _OTHER_LEVEL * (levels != it.level) for it in doors]
        return np.asarray(np.min(ways, axis=0))
    return np.zeros(geometry.count)
