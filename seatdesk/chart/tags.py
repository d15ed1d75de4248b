"""The numbers of parties in rows. Each is on a dark tab, so that none is taken for a seat's.

From afar the tab lies on the party's outline. Once seat numbers are legible it moves into the gap between
rows. Where rows are too close for that, the tab shares a seat with that seat's number.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from seatdesk.chart.fonts import DIGIT_WIDTH, elided, ems
from seatdesk.chart.parties import MARGIN
from seatdesk.chart.seats import font_sizes, number_height
from seatdesk.chart.shown_parties import ShownParties
from seatdesk.chart.surface import Surface, box_around, upright
from seatdesk.chart.table_tags import TableTags
from seatdesk.model.hall.geometry import Floats, Indices, Mask, Points

_TAG_HEIGHT = 1.12
_PADDING = 0.4
_SHORTEST_NAME = 6.0
_TWO_LINES = 2.0
"""These are in ems."""
_NEARLY_LEVEL = 0.2
_OVERHANG = 1.6
"""In seats, both ends together."""


class _Tag(NamedTuple):
    """One party's number. Lengths are in the painter's units."""

    party: int
    party_number: int
    partly_shown: bool
    breached: bool
    shade: int
    seat: int
    centre: complex
    heading: complex
    length: float
    depth: float
    size: int

    @property
    def number(self) -> str:
        return f"{self.party_number}…" if self.partly_shown else str(self.party_number)


class Tags:
    """Arrays with an entry for each number of the chosen parties. Heights are font sizes in metres."""

    def __init__(self, plan: ShownParties, chosen: Indices) -> None:
        shapes, geometry = plan.shapes, plan.shapes.geometry
        self._at_tables = TableTags(plan, chosen[geometry.at_table[plan.first[chosen]]])
        start, count = _numbered_runs(plan, chosen[~geometry.at_table[plan.first[chosen]]])
        chosen, first, last = plan.position[start], plan.seats[start], plan.seats[start + count - 1]
        self._plan, self._chosen = plan, chosen
        self._seat = plan.seats[start + (count - 1) // 2]
        other = plan.seats[start + count // 2]
        self._middle = (geometry.point[self._seat] + geometry.point[other]) / 2
        self._heading = np.exp(1j * np.angle(shapes.heading[self._seat] + shapes.heading[other]))
        step, self._depth = shapes.step[self._seat], shapes.depth[self._seat]
        self._length = count * step
        bays = np.append(0, np.cumsum(geometry.bay[plan.seats]))
        self._holds_bay = bays[start + count] > bays[start]
        self._seat = np.where(geometry.bay[self._seat], _plain_seats(plan, start, count), self._seat)
        wide = (np.floor(np.log10(plan.number[chosen] + 0.5)) + 1 + 1.4 * plan.partly_shown[chosen]) * DIGIT_WIDTH
        beside = np.append(geometry.joins_next & plan.occupancy.taken & np.roll(plan.occupancy.taken, -1), False)
        elbow = 1 - 0.5 * beside[first - 1] - 0.5 * beside[last]
        room = self._length + (elbow - 0.06) * step
        gap = shapes.spacing[self._seat] - self._depth * (1 + MARGIN)
        self._numbers = number_height(shapes, self._seat)
        self._tab: Floats = np.minimum(np.minimum(gap / _TAG_HEIGHT, room / (wide + _PADDING)), self._numbers)
        self._on_seat: Floats = np.minimum(self._depth / _TWO_LINES, step * 0.96 / (wide + _PADDING / 2))
        filled = np.where(self._holds_bay, step, self._length)  # beside a wheelchair, one seat
        across = np.minimum(room, filled + 0.4 * step) / (wide + _PADDING / 2)
        self._filling: Floats = np.minimum(self._depth * 0.95, across)
        clear = _to_nearest(np.where(self._holds_bay, geometry.point[self._seat], self._middle), self._seat)
        spread = np.minimum(clear, filled + _OVERHANG * step) / (wide + _PADDING / 2)
        self._overflowing: Floats = np.minimum(shapes.spacing[self._seat] * 0.85, np.maximum(across, spread))
        """At the smallest size, a number may stand out between the rows, and over seats as far as the next number."""

    def least_height(self) -> float:
        """The smallest that any number gets while seat numbers show."""
        return float(np.maximum(self._tab, self._on_seat).min(initial=self._at_tables.least_height()))

    def _sizes(self, surface: Surface) -> tuple[Indices, Indices, Indices]:
        """The font size of each number on a tab, on a seat, and filling the outline. At most one is not 0."""
        close = font_sizes(self._numbers, surface) > 0
        tab = font_sizes(self._tab, surface) * close
        on_seat = font_sizes(self._on_seat, surface) * (tab == 0)
        least = np.minimum(font_sizes(self._overflowing, surface), surface.smallest)
        return tab, on_seat, np.maximum(font_sizes(self._filling, surface), least) * (tab + on_seat == 0)

    def covered(self, surface: Surface) -> Mask:
        """For every seat of the venue, whether a party's number leaves no room for its own."""
        plan = self._plan
        _tab, on_seat, filling = self._sizes(surface)
        filled = np.zeros(len(plan.party), dtype=bool)
        filled[self._chosen[filling > 0]] = True
        covered = np.zeros(plan.shapes.geometry.count, dtype=bool)
        covered[plan.seats[np.repeat(filled, plan.count)]] = True
        covered[self._seat[on_seat > 0]] = True
        return covered

    def paint(self, surface: Surface, *, crowded: bool) -> None:
        """In a crowded view the tabs have no names, and from afar square corners, which are quicker to draw."""
        plan, chosen, point = self._plan, self._chosen, self._plan.shapes.geometry.point
        tab, on_seat, filling = self._sizes(surface)
        centres = np.where((on_seat > 0) | ((filling > 0) & self._holds_bay), point[self._seat], self._middle)
        columns = (
            *(plan.party[chosen], plan.number[chosen], plan.partly_shown[chosen], plan.breached[chosen]),
            *(plan.shade[chosen], self._seat),
            *(surface.all_at(centres), self._heading, self._length * surface.scale, self._depth * surface.scale),
        )
        painters: list[Callable[[Surface, _Tag], None]]
        painters = [
            partial(self._paint_tab, names=not crowded),
            self._paint_on_seat,
            partial(self._paint_filling, square=crowded),
        ]
        for paint, sizes in zip(painters, (tab, on_seat, filling), strict=True):
            by_size = np.argsort(sizes)[np.count_nonzero(sizes == 0) :]
            for tag in zip(*(column[by_size].tolist() for column in (*columns, sizes)), strict=True):
                paint(surface, _Tag(*tag))
        self._at_tables.paint(surface)

    def _paint_tab(self, surface: Surface, tag: _Tag, *, names: bool) -> None:
        palette, number, size, heading = surface.palette, tag.number, tag.size, upright(tag.heading)
        name = self._name(tag) if names else ""
        width, height = ems(number, True) + (ems(name) + _PADDING if name else 0), _TAG_HEIGHT * size
        centre = tag.centre - 1j * heading * (tag.depth / 2 + height * 0.42)
        turned = heading != 1 and (bool(name) or not _may_stay_level(surface, heading))
        if turned:
            surface.place(centre, heading)
            centre = 0j
        surface.plate(box_around(centre, (width + (2 if name else 1) * _PADDING) * size, height), palette.booked_edge)
        surface.text(number, centre + (ems(number, True) - width) * size / 2, size, palette.background, bold=True)
        if name:
            surface.text(name, centre + (width - ems(name)) * size / 2, size, palette.background)
        if turned:
            surface.place()

    def _name(self, tag: _Tag) -> str:
        """As much of the party's name as its tab has room for, or nothing if that is too little to know it by."""
        name = self._plan.occupancy.project.bookings[tag.party].name
        room = tag.length / tag.size - ems(tag.number, True) - 3 * _PADDING
        return elided(name, room) if room >= min(_SHORTEST_NAME, len(name) * 0.6) else ""

    def _paint_on_seat(self, surface: Surface, tag: _Tag) -> None:
        shapes, palette, depth = self._plan.shapes, surface.palette, tag.depth
        centre, height, size = tag.centre - 0.26j * depth, depth * 0.52, tag.size
        label = elided(shapes.short_label(tag.seat), shapes.width[tag.seat] * surface.scale / size)
        surface.text(label, tag.centre + 0.25j * depth, size, palette.shades[tag.shade][1])
        width = max((ems(tag.number, True) + _PADDING / 2) * size, depth * 0.94)
        surface.plate(box_around(centre, width, height), palette.booked_edge)
        surface.text(tag.number, centre, size, palette.background, bold=True)

    def _paint_filling(self, surface: Surface, tag: _Tag, *, square: bool) -> None:
        palette, centre, number = surface.palette, tag.centre, tag.number
        turned = abs(tag.heading.imag) > _NEARLY_LEVEL
        if turned:
            surface.place(centre, upright(tag.heading))
            centre = 0j
        fill = palette.bad if tag.breached else palette.booked_edge
        box = box_around(centre, (ems(number, True) + _PADDING / 2) * tag.size, tag.size)
        if square:
            surface.painter.fillRect(box.toRect(), fill)
        else:
            surface.plate(box, fill)
        surface.text(number, centre, tag.size, palette.background, bold=True)
        if turned:
            surface.place()


def _to_nearest(centres: Points, seats: Indices) -> Floats:
    """How far each number is from the nearer of those before and after it, in the order of the seats."""
    order, nearest = np.argsort(seats), np.zeros(len(seats))
    apart = np.concatenate(([np.inf], np.abs(np.diff(centres[order])), [np.inf]))
    nearest[order] = np.minimum(apart[:-1], apart[1:])[: len(seats)]
    return nearest


def _may_stay_level(surface: Surface, heading: complex) -> bool:
    """Turned text is several times slower to put on screen, and less sharp."""
    return surface.on_screen and abs(heading.imag) < 2 * _NEARLY_LEVEL


def _numbered_runs(plan: ShownParties, chosen: Indices) -> tuple[Indices, Indices]:
    """The start in `plan.seats` and the count of each run of seats that carries a chosen party's number.

    Of a block it is the top row. Seats across an aisle or rows away from the party's others have the number too.
    """
    geometry = plan.shapes.geometry
    starts = np.flatnonzero(~np.roll(plan.linked, 1))
    counts = np.diff(starts, append=len(plan.seats))
    wanted = np.isin(plan.position[starts], chosen)
    starts, counts = starts[wanted], counts[wanted]
    position, first = plan.position[starts], plan.seats[starts]
    only_bays = geometry.bay[_plain_seats(plan, starts, counts)]
    highest_first = np.lexsort((geometry.point[plan.seats[starts + counts // 2]].imag, only_bays, position))
    tops = highest_first[np.diff(position[highest_first], prepend=-1) != 0]
    top = tops[np.searchsorted(position[tops], position)]
    line = position * (len(geometry.rows) + 1) + geometry.row[first]
    in_block = np.isin(line - 1, line) | np.isin(line + 1, line)
    apart = ((line == line[top]) | ~in_block) & ~only_bays & ~geometry.closes[first] & ~geometry.at_table[first]
    numbered = apart | (top == np.arange(len(starts)))
    return starts[numbered], counts[numbered]


def _plain_seats(plan: ShownParties, starts: Indices, counts: Indices) -> Indices:
    """For each run, a seat that is no wheelchair bay if it has one, so that the number hides no wheelchair."""
    latest = np.maximum.accumulate(np.arange(len(plan.seats)) * ~plan.shapes.geometry.bay[plan.seats])
    return plan.seats[np.maximum(latest[starts + counts - 1], starts)]
