"""Cuts a level that is too large for one page into overlapping tiles."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPoint, QRectF, QSizeF

from seatdesk.chart.chart import Chart
from seatdesk.chart.surface import inside
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import Floats, Indices, Mask
from seatdesk.model.plan.occupancy import Occupancy

MOST_TILES = 500
_OVERLAP_SEATS = 5.2
_MOST_ENLARGED = 1.4
_SLACK = 1e-6


class Tiling(NamedTuple):
    scale: float
    """Points a metre."""
    areas: list[QRectF]
    """In metres and in reading order. Each holds the centre of some seat."""


def tiling(occupancy: Occupancy, chart: Chart, room: QSizeF, least: float) -> Tiling:
    """The fewest tiles of `room` points at the `least` scale, then enlarged a little if that many tiles allow."""
    points = occupancy.geometry.point[chart.seats]
    overlap = _OVERLAP_SEATS * float(np.median(occupancy.geometry.pitch[chart.seats]))
    axes = (
        _Axis(points.real, room.width(), chart.margin.width(), least, overlap),
        _Axis(points.imag, room.height(), chart.margin.height(), least, overlap),
    )
    scale = max(min(_MOST_ENLARGED * least, *(axis.largest_scale for axis in axes)), least)
    (lefts, width), (tops, height) = (axis.starts(scale) for axis in axes)
    corners = np.unique(lefts * 1j + tops)  # complex numbers sort by their real part first
    areas = [QRectF(corner.imag, corner.real, width, height) for corner in corners.tolist()]
    return Tiling(scale, areas)


def without_overlap(area: QRectF, areas: Iterable[QRectF], margin: QSizeF) -> QRectF:
    """A tile up to the middle of its overlap with each neighbour, and a margin wider where it has none."""
    core = area.adjusted(-margin.width(), -margin.height(), margin.width(), margin.height())
    for other in areas:
        step, middle = step_to_neighbour(area, other), (area & other).center()
        if step.x():
            (core.setRight if step.x() > 0 else core.setLeft)(middle.x())
        elif step.y():
            (core.setBottom if step.y() > 0 else core.setTop)(middle.y())
    return core


def step_to_neighbour(area: QRectF, other: QRectF) -> QPoint:
    """One step right, left, down or up to an overlapping tile in the same line or column; else no step."""
    step = QPoint(int(np.sign(other.left() - area.left())), int(np.sign(other.top() - area.top())))
    return step if step.manhattanLength() == 1 and area.intersects(other) else QPoint()


def check_tile_count(count: int) -> None:
    if count > MOST_TILES:
        message = _("The chart would take over {limit} pages. Choose larger paper, or check the venue's scale.")
        raise InputError(message.format(limit=MOST_TILES))


class _Axis:
    def __init__(self, positions: Floats, room: float, margin: float, scale: float, overlap: float) -> None:
        self._positions, self._room, self._margins = positions, room, min(2 * margin, room / scale / 3)
        self._span = float(np.ptp(positions)) + 2 * _SLACK
        length = room / scale - self._margins
        overlap = min(overlap, length / 3)
        self._count = max(math.ceil((self._span - overlap) / (length - overlap)), 1)
        self.largest_scale = room / ((self._span + (self._count - 1) * overlap) / self._count + self._margins)

    def starts(self, scale: float) -> tuple[Floats, float]:
        """For each position, where the tile nearest to it starts; and the length of a tile."""
        length, low = self._room / scale - self._margins, float(self._positions.min()) - _SLACK
        if self._count == 1:
            return np.full(len(self._positions), low + (self._span - length) / 2), length
        stride = (self._span - length) / (self._count - 1)
        nearest = np.clip(np.round((self._positions - low - length / 2) / stride), 0, self._count - 1)
        return low + nearest * stride, length


def seats_on_tiles(occupancy: Occupancy, seats: Indices, areas: list[QRectF]) -> Iterator[Mask]:
    """The seats to draw on each tile. A party that the edge would cut is left to a tile that holds it whole, if any."""
    geometry, parties, plan_seats = occupancy.geometry, occupancy.plan_parties, occupancy.plan_seats
    on_level = np.zeros(geometry.count, dtype=bool)
    on_level[seats] = True
    masks = [on_level & inside(geometry.point, area) for area in areas]
    sizes = np.bincount(parties)
    whole = [np.bincount(parties, mask[plan_seats]) == sizes for mask in masks]
    whole_somewhere = np.any(whole, axis=0)
    for mask, here in zip(masks, whole, strict=True):
        mask[plan_seats[(whole_somewhere & ~here)[parties]]] = False
        mask[plan_seats[here[parties]]] = True  # a seat given twice stays for the party that is whole
        yield mask
