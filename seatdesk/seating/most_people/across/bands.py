"""Cutting a hall into bands of a few rows, for a sweep that takes one band at a time."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Indices
from seatdesk.seating.most_people.across.row_coordinates import coordinates_by_part
from seatdesk.seating.spots.model import SpotModel
from seatdesk.seating.spots.sparse import fold

_PERIODS = 3
"""A band is so many times as deep as the rows that one party takes or closes behind it."""
_LONGEST_PERIOD = 4
_LARGEST_JOINED = 2_500
"""In seats: the bands of several independent parts are swept as one, up to this size."""


class Band(NamedTuple):
    seats: Indices
    in_view: Indices
    """Its seats and those of the next few rows, column by column."""


def bands_of(model: SpotModel, rng: np.random.Generator, budget: Budget, *, look_ahead: bool) -> list[Band]:
    """Every seat is in one band. The independent parts advance side by side, each from its end with the short rows."""
    along, lane = coordinates_by_part(model, budget)
    reach = fold(np.maximum, lane, model.conflicts) - lane
    first_periods = _PERIODS - int(rng.integers(2))
    by_progress: list[tuple[float, int, Band]] = []
    for number, seats in enumerate(model.parts):
        period = min(int(np.quantile(reach[seats], 0.75)) + 1, _LONGEST_PERIOD)
        by_columns = seats[np.lexsort((lane[seats], along[seats].round(2) * rng.choice((-1, 1))))]
        bands = list(_bands_of_part(by_columns, lane[by_columns], period, period * look_ahead, first_periods))
        by_progress += [((place + 1) / len(bands), number, band) for place, band in enumerate(bands)]
    return _joined([(number, band) for _progress, number, band in sorted(by_progress, key=lambda each: each[:2])])


def _bands_of_part(seats: Indices, lanes: Indices, period: int, ahead: int, first_periods: int) -> Iterator[Band]:
    """Good plans repeat after a `period` of lanes, so the bands end at multiples of it."""
    start, end = 0, period * first_periods
    while start <= lanes.max():
        end = end if end + period <= lanes.max() else lanes.max() + 1
        beyond = lanes >= start
        yield Band(seats[beyond & (lanes < end)], seats[beyond & (lanes < end + ahead)])
        start, end = end, end + _PERIODS * period


def _joined(bands: list[tuple[int, Band]]) -> list[Band]:
    """Each band comes with the number of its part. A longer band has more ways to use the parties that are due."""
    groups: list[dict[int, Band]] = []
    seats = 0
    for part, band in bands:
        seats += len(band.seats)
        if not groups or part in groups[-1] or seats > _LARGEST_JOINED:
            groups.append({})
            seats = len(band.seats)
        groups[-1][part] = band
    return [Band(*map(np.concatenate, zip(*group.values(), strict=True))) for group in groups]
