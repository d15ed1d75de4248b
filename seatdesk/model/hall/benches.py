"""Pews and benches: where each begins and ends."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from seatdesk.model.hall.front import facing
from seatdesk.model.hall.geometry import Floats, Geometry, Indices, Mask, Points


class Bench(NamedTuple):
    """An unbroken stretch of a row, from the left of those who sit on it. A wheelchair bay is no part of one."""

    seats: Indices
    edges: Points
    """Its two ends and, between them, where each place meets the next."""

    def distances(self) -> Floats:
        """The metres from the left end to each of `edges`."""
        return np.concatenate(([0], np.cumsum(np.abs(np.diff(self.edges)))))


def benches_among(geometry: Geometry, seats: Indices) -> list[Bench]:
    places = seats[on_bench(geometry)[seats]]
    breaks = np.flatnonzero((np.diff(places) != 1) | ~geometry.joins_next[places[:-1]]) + 1
    return [_bench(geometry, stretch) for stretch in np.split(places, breaks) if len(stretch)]


def _bench(geometry: Geometry, seats: Indices) -> Bench:
    rightward = 1j * facing(geometry)[seats[0]]
    if (geometry.heading[seats[0]] / rightward).real < 0:
        seats = seats[::-1]
    points = geometry.point[seats]
    steps = np.diff(points) if len(seats) > 1 else np.array([rightward * geometry.rows[geometry.row[seats[0]]].bench])
    return Bench(
        seats, np.concatenate(([points[0] - steps[0] / 2], points[:-1] + steps / 2, [points[-1] + steps[-1] / 2]))
    )


@lru_cache(maxsize=4)
def on_bench(geometry: Geometry) -> Mask:
    is_bench = np.array([row.bench > 0 for row in geometry.rows], dtype=bool)
    return is_bench[geometry.row] & ~geometry.at_table & ~geometry.bay
