"""Putting a row's seats in physical order. Where a file has them so already, its order stands."""

from collections.abc import Iterator, Sequence

import numpy as np

from seatdesk.files.layouts.layout import RowPlan
from seatdesk.model.geometry import Indices, Points
from seatdesk.model.sorting import natural_key

_LONGEST_WALK = 300


def in_physical_order(rows: Sequence[RowPlan], points: Points, labels: Sequence[str]) -> list[RowPlan]:
    ordered = list(rows)
    for at in _doubtful(rows, points):
        row = rows[at]
        if (order := _shorter_order(points[row.seats], ring=row.at_table)) is not None:
            seats = [row.seats[each] for each in order.tolist()]
            if natural_key(labels[seats[0]]) > natural_key(labels[seats[-1]]):
                seats.reverse()
            ordered[at] = row._replace(seats=seats)
    return ordered


def _doubtful(rows: Sequence[RowPlan], points: Points) -> list[int]:
    """All but the rows in which every step leads on from the last one, and from the first seat towards the last."""
    lengths = np.array([len(row.seats) for row in rows])
    path, row = points[[seat for each in rows for seat in each.seats]], np.repeat(np.arange(len(rows)), lengths)
    ends = np.cumsum(lengths) - 1
    steps, inside = np.diff(path), np.diff(row) == 0
    backward = inside & ((steps * (path[ends] - path[ends - lengths + 1])[row[1:]].conj()).real <= 0)
    backward[1:] |= inside[1:] & inside[:-1] & ((steps[1:] * steps[:-1].conj()).real <= 0)
    return sorted({*row[1:][backward].tolist(), *(at for at, each in enumerate(rows) if each.at_table)})


def _shorter_order(points: Points, *, ring: bool) -> Indices | None:
    def length(path: Points) -> float:
        return float(np.abs(np.diff(path)).sum() + ring * abs(path[0] - path[-1]))

    best = min(_orders(points), key=lambda order: length(points[order]))
    return best if length(points[best]) < length(points) * (1 - 1e-6) else None


def _orders(points: Points) -> Iterator[Indices]:
    """Along the longest axis, which suits most rows; around the middle, for horseshoes; and seat by nearest seat."""
    offsets = points - points.mean()
    along = np.argsort((offsets * np.exp(-0.5j * np.angle((offsets**2).sum()))).real, kind="stable")
    yield along
    steps = np.diff(points[along])
    if (np.abs(np.angle(steps[1:] * steps[:-1].conj())) < 0.5).all():
        return
    around = np.argsort(np.angle(offsets), kind="stable")
    yield np.roll(around, -int(np.abs(points[around] - np.roll(points[around], 1)).argmax()))
    if len(points) <= _LONGEST_WALK:
        yield _walk(points, int(_walk(points, int(along[0]))[-1]))


def _walk(points: Points, start: int) -> Indices:
    distances, order = np.abs(points[:, None] - points), [start]
    for _step in range(len(points) - 1):
        distances[:, order[-1]] = np.inf
        order.append(int(distances[order[-1]].argmin()))
    return np.array(order, dtype=np.intp)
