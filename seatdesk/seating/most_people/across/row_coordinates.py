"""Coordinates that follow the rows, straight or curved, and the orders in which a sweep may visit seats.

They only guide the search: any order gives valid plans.
"""

from typing import NamedTuple

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices, Points
from seatdesk.seating.spots.model import SpotModel

_LANE_TOLERANCE = 0.35
"""Rows whose depths differ by fewer metres continue each other."""
_LEAST_ALIGNMENT = 0.2
"""Rows have a common direction if their alignment, from 0 for none to 1 for parallel, is at least this."""
_STRAIGHT = 0.02
"""Rows are straight if they turn from their common direction by no more, as a mean sine."""
_SHALLOW = 8
"""Columns are the better order only where rows are this many times as long as there are rows."""


class RowCoordinates(NamedTuple):
    """For each seat, the metres along its row and the number of its *lane*: the rows that continue each other."""

    along: Floats
    lane: Indices


def row_coordinates_of(point: Points, heading: Points, row: Indices) -> RowCoordinates:
    along, depth = _coordinates(point - point.mean(), heading)
    _rows, row = np.unique(row, return_inverse=True)
    row_depth = np.bincount(row, depth) / np.bincount(row)
    lane = np.zeros(len(row_depth), dtype=np.intp)
    number = 0
    lane_depth = row_depth.min()
    for each in np.argsort(row_depth).tolist():
        if row_depth[each] - lane_depth > _LANE_TOLERANCE:
            number += 1
            lane_depth = row_depth[each]
        lane[each] = number
    return RowCoordinates(along, lane[row])


def coordinates_by_part(model: SpotModel, budget: Budget) -> RowCoordinates:
    """Each independent part has its own, and counts its lanes from the end with the short rows."""
    along, lane = np.zeros(len(model.point)), np.zeros(len(model.point), dtype=np.intp)
    for seats in model.parts:
        along[seats], own = row_coordinates_of(model.point[seats], model.heading[seats], model.row[seats])
        lane[seats] = own.max() - own if 2 * own.mean() < own.max() else own
        budget.charge(3e-4 + 1e-6 * len(seats))
    return RowCoordinates(along, lane)


def _coordinates(point: Points, heading: Points) -> tuple[Floats, Floats]:
    """Along and across the rows: polar if they curve around one centre, and otherwise square to their mean."""
    alignment = (heading**2).mean()  # squared, so that opposite headings agree
    if abs(alignment) < _LEAST_ALIGNMENT:  # as among tables: go across the narrow direction
        alignment = -(point**2).sum()
    direction = np.exp(0.5j * np.angle(alignment))
    straight_error = np.abs((heading / direction).imag).mean()
    if straight_error > _STRAIGHT:
        lines = np.column_stack((heading.real, heading.imag))
        centre = np.linalg.pinv(lines.T @ lines) @ (lines.T @ (point * heading.conj()).real)
        spoke = point - complex(*centre)
        angle = np.angle(spoke)
        curved_error = np.abs(np.cos(angle - np.angle(heading))).mean()
        if curved_error < straight_error / 2:
            in_order = np.sort(angle)
            gaps = np.diff(in_order, prepend=in_order[-1] - 2 * np.pi)
            first = in_order[gaps.argmax()]
            radius = np.abs(spoke)
            return (angle - first) % (2 * np.pi) * radius.mean(), radius
    turned = point / direction
    return turned.real, turned.imag


def sweep_order(
    model: SpotModel, rng: np.random.Generator, budget: Budget, *, narrow_first: bool = False
) -> list[Indices]:
    """The seats of each part, row by row from a corner chosen by chance, or column by column if it is very shallow."""
    parts = model.parts
    order = []
    for index in rng.permutation(len(parts)):
        seats = parts[index]
        coordinates = row_coordinates_of(model.point[seats], model.heading[seats], model.row[seats])
        along = coordinates.along.round(2) * rng.choice((-1, 1))
        lane = coordinates.lane * rng.choice((-1, 1))
        if narrow_first and 2 * lane.mean() < lane.min() + lane.max():
            lane = -lane
        by_rows = len(seats) < _SHALLOW * len(np.unique(lane)) ** 2
        order.append(seats[np.lexsort((along, lane) if by_rows else (lane, along))])
        budget.charge(3e-4 + 1e-6 * len(seats))
    return order
