"""Coordinates that follow the rows, straight or curved, and the orders in which a sweep may visit seats.

They only guide the search: any order gives valid plans.
"""

from typing import NamedTuple

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices, Points
from seatdesk.seating.spots.model import SpotModel

_LANE = 0.35
"""Rows whose depths differ by less continue each other."""
_NO_GRAIN = 0.2
_SHALLOW = 8
"""Columns are the better order only where rows are this many times as long as there are rows."""


class RowCoordinates(NamedTuple):
    """For each seat, the metres along its row and the number of its line of rows."""

    along: Floats
    lane: Indices


def row_coordinates_of(point: Points, heading: Points, row: Indices) -> RowCoordinates:
    along, depth = _coordinates(point - point.mean(), heading)
    _rows, row = np.unique(row, return_inverse=True)
    row_depth = np.bincount(row, depth) / np.bincount(row)
    lane = np.zeros(len(row_depth), dtype=np.intp)
    number, start = 0, row_depth.min()
    for each in np.argsort(row_depth).tolist():
        if row_depth[each] - start > _LANE:
            number, start = number + 1, row_depth[each]
        lane[each] = number
    return RowCoordinates(along, lane[row])


def _coordinates(point: Points, heading: Points) -> tuple[Floats, Floats]:
    """Along and across the rows: polar if they curve around one centre, and otherwise square to their mean."""
    grain = (heading**2).mean()
    if abs(grain) < _NO_GRAIN:  # as among tables: go across the narrow direction
        grain = -(point**2).sum()
    mean = np.exp(0.5j * np.angle(grain))
    straight_error = np.abs((heading / mean).imag).mean()
    if straight_error > 0.02:
        lines = np.column_stack((heading.real, heading.imag))
        centre = np.linalg.pinv(lines.T @ lines) @ (lines.T @ (point * heading.conj()).real)
        spoke = point - complex(*centre)
        if np.abs(np.cos(np.angle(spoke) - np.angle(heading))).mean() < straight_error / 2:
            angles = np.sort(np.angle(spoke))
            first = angles[np.diff(angles, prepend=angles[-1] - 2 * np.pi).argmax()]
            return (np.angle(spoke) - first) % (2 * np.pi) * np.abs(spoke).mean(), np.abs(spoke)
    return (point / mean).real, (point / mean).imag


def sweep_order(
    model: SpotModel, rng: np.random.Generator, budget: Budget, *, narrow_first: bool = False
) -> list[Indices]:
    """The seats of each part, row by row from a corner chosen by chance, or column by column if it is very shallow."""
    parts, order = model.parts, []
    for index in rng.permutation(len(parts)):
        seats = parts[index]
        coordinates = row_coordinates_of(model.point[seats], model.heading[seats], model.row[seats])
        along, lane = coordinates.along.round(2) * rng.choice((-1, 1)), coordinates.lane * rng.choice((-1, 1))
        if narrow_first and 2 * lane.mean() < lane.min() + lane.max():
            lane = -lane
        by_rows = len(seats) < _SHALLOW * len(np.unique(lane)) ** 2
        order.append(seats[np.lexsort((along, lane) if by_rows else (lane, along))])
        budget.charge(3e-4 + 1e-6 * len(seats))
    return order
