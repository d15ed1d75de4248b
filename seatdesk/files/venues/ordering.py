"""Putting a row's seats in physical order. Where a file has them so already, its order stands."""

from collections.abc import Sequence
from math import pi

import numpy as np

from seatdesk.files.venues.imported_venue import ImportedRow
from seatdesk.model.hall.geometry import Indices, Points
from seatdesk.model.sorting import natural_key

_GENTLE_TURN = 0.5
_LONGEST_WALK = 300


def in_physical_order(rows: Sequence[ImportedRow], points: Points, labels: Sequence[str]) -> list[ImportedRow]:
    ordered = list(rows)
    if not (doubtful := _doubtful(rows, points, pi / 2)):
        return ordered
    straightened = _along_their_axes([rows[at] for at in doubtful], points)
    bent = set(_doubtful(straightened, points, _GENTLE_TURN))
    for position, at in enumerate(doubtful):
        row, seats = rows[at], straightened[position].seats
        if position in bent and (seats := _shortest(row, seats, points)) is row.seats:
            continue
        backward = natural_key(labels[seats[0]]) > natural_key(labels[seats[-1]])
        ordered[at] = row._replace(seats=seats[::-1] if backward else seats)
    return ordered


def _along_their_axes(rows: Sequence[ImportedRow], points: Points) -> list[ImportedRow]:
    """Each row sorted along its longest axis, which is right for all that are straight or gently curved."""
    lengths = np.array([len(row.seats) for row in rows])
    seats, row = np.array([seat for each in rows for seat in each.seats]), np.repeat(np.arange(len(rows)), lengths)
    starts = np.cumsum(lengths) - lengths
    offsets = points[seats] - (np.add.reduceat(points[seats], starts) / lengths)[row]
    along = (offsets * np.exp(-0.5j * np.angle(np.add.reduceat(offsets**2, starts)))[row]).real
    parts = np.split(seats[np.lexsort((along, row))], starts[1:])
    return [each._replace(seats=part.tolist()) for each, part in zip(rows, parts, strict=True)]


def _doubtful(rows: Sequence[ImportedRow], points: Points, turn: float) -> list[int]:
    """All but the rows in which every step turns less than this, and leads from the first seat towards the last."""
    lengths = np.array([len(row.seats) for row in rows])
    path, row = points[[seat for each in rows for seat in each.seats]], np.repeat(np.arange(len(rows)), lengths)
    ends = np.cumsum(lengths) - 1
    steps, inside = np.diff(path), np.diff(row) == 0
    backward = inside & ((steps * (path[ends] - path[ends - lengths + 1])[row[1:]].conj()).real <= 0)
    backward[1:] |= inside[1:] & inside[:-1] & (np.abs(np.angle(steps[1:] * steps[:-1].conj())) >= turn)
    return sorted({*row[1:][backward].tolist(), *(at for at, each in enumerate(rows) if each.at_table)})


def _shortest(row: ImportedRow, along: list[int], points: Points) -> list[int]:
    """Of the row as it is, along its axis, around its middle as for a horseshoe, and seat by nearest seat."""

    def length(seats: list[int]) -> float:
        path = points[seats]
        return float(np.abs(np.diff(path)).sum() + row.at_table * abs(path[0] - path[-1]))

    own = points[along]
    around = np.argsort(np.angle(own - own.mean()), kind="stable")
    orders = [np.roll(around, -int(np.abs(own[around] - np.roll(own[around], 1)).argmax()))]
    if len(own) <= _LONGEST_WALK:
        orders.append(_walk(own, int(_walk(own, 0)[-1])))
    best = min([along, *(np.array(along)[order].tolist() for order in orders)], key=length)
    return best if length(best) < length(row.seats) * (1 - 1e-6) else row.seats


def _walk(points: Points, start: int) -> Indices:
    distances, order = np.abs(points[:, None] - points), [start]
    for _step in range(len(points) - 1):
        distances[:, order[-1]] = np.inf
        order.append(int(distances[order[-1]].argmin()))
    return np.array(order, dtype=np.intp)
