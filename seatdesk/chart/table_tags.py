"""The numbers of parties at tables: a tab at each of a party's tables, which hides no chair's number."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from seatdesk.chart.fonts import DIGIT_WIDTH, ems
from seatdesk.chart.seats import font_sizes, number_height
from seatdesk.chart.shapes import SeatShapes
from seatdesk.chart.shown_parties import ShownParties
from seatdesk.chart.surface import Surface, box_around
from seatdesk.model.hall.geometry import Indices

_HEIGHT, _PADDING = 1.12, 0.4
"""In ems."""
_SMALLEST_TOP = 1.4
"""A table less deep than this, in metres, has no room for tabs around its label. They go behind the chairs."""
_LARGEST = 0.5
"""The font size in metres beyond which a tab would hide its table."""


class _TableTag(NamedTuple):
    text: str
    edge: complex
    way: complex
    """The tab touches `edge`, and lies this way from it."""
    chair: complex
    """From afar it lies on the party, as in a row. No chair's number is legible then."""
    height: float
    room: float
    """The font size that suits it, and the largest that fits, in metres."""


class TableTags:
    def __init__(self, plan: ShownParties, chosen: Indices) -> None:
        self._plan, self._chosen = plan, chosen

    @cached_property
    def _tags(self) -> list[_TableTag]:
        plan, row, tags = self._plan, self._plan.shapes.geometry.row, []
        for at in self._chosen.tolist():
            seats, text = plan.seats_of(at), f"{plan.number[at]}{'…' * bool(plan.partly_shown[at])}"
            for chairs in np.split(seats, np.flatnonzero(np.diff(row[seats])) + 1):
                tags.append(_tag(plan.shapes, chairs, text))
        return tags

    def least_height(self) -> float:
        return min((tag.height for tag in self._tags), default=np.inf)

    def paint(self, surface: Surface) -> None:
        if _LARGEST * surface.scale < surface.smallest:
            return
        sizes = font_sizes(np.array([tag.height for tag in self._tags]), surface).tolist()
        for tag, suited in zip(self._tags, sizes, strict=True):
            if size := suited or surface.smallest * (tag.room * surface.scale >= surface.smallest):
                width, height = (ems(tag.text, True) + _PADDING) * size, _HEIGHT * size
                edge, way = (tag.edge, tag.way) if suited else (tag.chair, 0j)
                centre = surface.at(edge) + complex(way.real * width, way.imag * height) / 2
                surface.plate(box_around(centre, width, height), surface.palette.booked_edge)
                surface.text(tag.text, centre, size, surface.palette.background, bold=True)


def in_turn(chairs: Indices) -> Indices:
    """Sorted chairs of one table, put in order around it if they go on past its last chair to its first."""
    gaps = np.flatnonzero(np.diff(chairs) > 1)
    return np.roll(chairs, -1 - gaps[0]) if len(gaps) else chairs


def has_tabs_on_top(shapes: SeatShapes, chair: int) -> bool:
    table = shapes.geometry.rows[shapes.geometry.row[chair]].table
    return table is not None and min(table.width, table.depth) >= _SMALLEST_TOP


def _tag(shapes: SeatShapes, chairs: Indices, text: str) -> _TableTag:
    chair = int(in_turn(chairs)[(len(chairs) - 1) // 2])
    on_top = has_tabs_on_top(shapes, chair)
    point, outward = complex(shapes.geometry.point[chair]), -complex(shapes.facing[chair])
    way, reach = -outward if on_top else outward, float(shapes.depth[chair]) * 0.56
    length = len(chairs) * float(shapes.step[chair]) * (0.85 if on_top else 1)
    room = min(length / (len(text) * DIGIT_WIDTH + _PADDING), _LARGEST)
    height = min(room, float(number_height(shapes, np.array([chair]))[0]))
    return _TableTag(text, point + way * reach, way, point, height, room)
