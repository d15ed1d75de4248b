"""Which part of the hall to seat afresh next."""

from typing import NamedTuple

import numpy as np

from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.seating.most_people.across.row_coordinates import row_coordinates_of
from seatdesk.seating.spots.model import SpotModel, TypeCounts
from seatdesk.seating.spots.sparse import fold

_LANE_DEPTH = 0.9
"""The metres that a lane is taken to be deep."""


class FreePart(NamedTuple):
    """A plan's spots outside a window and those that touch it, and the spots and demand that the first leave."""

    outside: Indices
    inside: Indices
    spots: Indices
    demand: TypeCounts


def free_part(model: SpotModel, plan: Indices, window: Mask) -> FreePart:
    touches = fold(np.logical_or, window, model.seats[plan])
    outside, inside = plan[~touches], plan[touches]
    demand = model.demand.less(model.counts(outside))
    spots = model.spots_within(~model.closed_by(outside) & (window | model.closed_by(inside)))
    return FreePart(outside, inside, spots[demand.most[model.type[spots]] > 0], demand)


class Windows:
    """A source of windows: boxes that follow the rows, around the seats that have been in the fewest so far.

    Each box lies within one independent part.
    """

    def __init__(self, model: SpotModel, rng: np.random.Generator) -> None:
        self._model = model
        self._rng = rng
        self._visits = np.zeros(len(model.point))
        self._part = model.part_of_seat

    def next(self, count: int) -> Mask:
        """About `count` seats. Where an independent part has far fewer, boxes in other parts make up the number."""
        window = np.zeros(len(self._part), dtype=bool)
        noisy_visits = self._visits + 2 * self._rng.random(len(window))
        wanted = count
        while wanted > count // 3 and not window.all():
            centre = int(np.where(window, np.inf, noisy_visits).argmin())
            self._add_box(window, centre, wanted)
            wanted = count - int(window.sum())
        self._visits[window] += 1
        return window

    def _add_box(self, window: Mask, centre: int, count: int) -> None:
        model = self._model
        seats = np.flatnonzero(self._part == self._part[centre])
        if len(seats) > count:
            distance = np.where(seats == centre, -1, np.abs(model.point[seats] - model.point[centre]))
            seats = seats[distance.argsort(kind="stable")[: 3 * count]]
            along, lane = row_coordinates_of(model.point[seats], model.heading[seats], model.row[seats])
            breadth = np.exp(self._rng.uniform(-0.8, 0.6))
            away = np.maximum(np.abs(along - along[0]) / breadth, np.abs(lane - lane[0]) * _LANE_DEPTH)
            edge = np.partition(away, count)[count]
            seats = seats[away <= edge][: 2 * count]
        window[seats] = True
