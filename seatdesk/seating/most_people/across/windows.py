"""Which part of the hall to seat afresh next."""

import numpy as np

from seatdesk.model.hall.geometry import Mask
from seatdesk.seating.most_people.across.row_coordinates import row_coordinates_of
from seatdesk.seating.spots.model import SpotModel

_LANE_DEPTH = 0.9
"""The metres that a lane is taken to be deep."""


class Windows:
    """A source of windows: boxes that follow the rows, around the seats that have been in the fewest so far.

    Each box lies within one independent part.
    """

    def __init__(self, model: SpotModel, rng: np.random.Generator) -> None:
        self._model = model
        self._rng = rng
        self._visits = np.zeros(len(model.point))
        self._part = np.zeros(len(model.point), dtype=np.intp)
        for number, seats in enumerate(model.parts):
            self._part[seats] = number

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
