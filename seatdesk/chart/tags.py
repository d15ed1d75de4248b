"""Party numbers, placed so that they hide as few seat numbers as the room allows.

From afar the number fills the party's outline. Once seat numbers are legible it moves to a tab in the gap between
rows. Where rows are too close for that, it takes the place of one seat's number.
"""

import numpy as np

from seatdesk.chart.fonts import DIGIT_WIDTH, elided, ems, one_line
from seatdesk.chart.parties import MARGIN
from seatdesk.chart.plan import Plan
from seatdesk.chart.seats import font_sizes, number_height
from seatdesk.chart.surface import Surface, box_around, upright
from seatdesk.model.geometry import Floats, Indices, Mask
from seatdesk.model.occupancy import NOBODY

_TAG_HEIGHT = 1.12
_PADDING = 0.4
_SHORTEST_NAME = 6.0
"""All three are in ems."""


class Tags:
    """Arrays with an entry for each of the chosen parties. Heights are font sizes in metres."""

    def __init__(self, plan: Plan, chosen: Indices) -> None:
        self._plan, self._chosen = plan, chosen
        shapes, geometry = plan.shapes, plan.shapes.geometry
        start, count, self._in_line = plan.start[chosen], plan.count[chosen], plan.in_line[chosen]
        self._seat = plan.seats[start + (count - 1) // 2]
        other = np.where(self._in_line, plan.seats[start + count // 2], self._seat)
        self._middle = (geometry.point[self._seat] + geometry.point[other]) / 2
        self._heading = np.exp(1j * np.angle(shapes.heading[self._seat] + shapes.heading[other]))
        step, self._depth = shapes.step[self._seat], shapes.depth[self._seat]
        self._length = np.where(self._in_line, count, 1) * step
        self._holds_bay = np.isin(np.arange(len(plan.party)), _with_bays(plan))[chosen]
        self._seat = np.where(geometry.bay[self._seat], _plain_seats(plan)[chosen], self._seat)
        wide = (np.floor(np.log10(plan.party[chosen] + 1.5)) + 1 + 1.4 * plan.partly_shown[chosen]) * DIGIT_WIDTH
        owner = np.append(plan.occupancy.owner, NOBODY)
        elbow = (owner[plan.first[chosen] - 1] == NOBODY) * 0.5 + (owner[plan.last[chosen] + 1] == NOBODY) * 0.5
        room = self._length + (elbow * self._in_line - 0.06) * step
        gap = shapes.spacing[self._seat] - self._depth * (1 + MARGIN)
        self._numbers = number_height(shapes, self._seat)
        self._tab: Floats = np.minimum(np.minimum(gap / _TAG_HEIGHT, room / (wide + _PADDING)), self._numbers * 1.1)
        self._tab[~self._in_line] = 0
        self._on_seat: Floats = np.minimum(self._numbers, step * 0.96 / (wide + _PADDING / 2))
        self._filling: Floats = np.minimum(self._depth * 1.02, room / (wide + _PADDING / 2))

    def least_height(self) -> float:
        """The smallest that any number gets while seat numbers show."""
        return float(np.maximum(self._tab, self._on_seat).min(initial=np.inf))

    def _sizes(self, surface: Surface) -> tuple[Indices, Indices, Indices]:
        """The font size of each number on a tab, on a seat, and filling the outline. At most one is not 0."""
        close = font_sizes(self._numbers, surface) > 0
        tab = font_sizes(self._tab, surface) * close
        on_seat = font_sizes(self._on_seat, surface) * (tab == 0)
        return tab, on_seat, font_sizes(self._filling, surface) * (tab + on_seat == 0)

    def covered(self, surface: Surface) -> Mask:
        """For every seat of the venue, whether a party's number leaves no room for its own."""
        plan = self._plan
        _tab, on_seat, filling = self._sizes(surface)
        filled = np.zeros(len(plan.party), dtype=bool)
        filled[self._chosen] = filling > 0
        covered = np.zeros(plan.shapes.geometry.count, dtype=bool)
        covered[plan.seats[np.repeat(filled, plan.count)]] = True
        covered[self._seat[on_seat > 0]] = True
        return covered

    def paint(self, surface: Surface) -> None:
        painters = (self._paint_tab, self._paint_on_seat, self._paint_filling)
        for paint, sizes in zip(painters, self._sizes(surface), strict=True):
            for at in np.argsort(sizes)[np.count_nonzero(sizes == 0) :].tolist():
                party = self._chosen[at]
                number = f"{self._plan.party[party] + 1}{'…' if self._plan.partly_shown[party] else ''}"
                paint(surface, at, number, int(sizes[at]))
        surface.place()

    def _paint_tab(self, surface: Surface, at: int, number: str, size: int) -> None:
        plan, palette, party = self._plan, surface.palette, self._chosen[at]
        room = float(self._length[at]) * surface.scale / size - ems(number, True) - 4 * _PADDING
        name = one_line(plan.occupancy.project.bookings[plan.party[party]].name)
        name = elided(name, room) if room >= _SHORTEST_NAME or len(name) * 0.6 <= room else ""
        width = ems(number, True) + (ems(name) + _PADDING if name else 0)
        height, heading = _TAG_HEIGHT * size, upright(complex(self._heading[at]))
        rise = float(self._depth[at]) * surface.scale / 2 + height * 0.42
        surface.place(surface.at(complex(self._middle[at])) - 1j * heading * rise, heading)
        fill = palette.ink if plan.breached[party] else palette.booked_edge
        surface.plate(box_around(0j, (width + (2 if name else 1) * _PADDING) * size, height), fill)
        surface.text(number, (ems(number, True) - width) * size / 2, size, palette.background, bold=True)
        if name:
            surface.text(name, (width - ems(name)) * size / 2, size, palette.background)

    def _paint_on_seat(self, surface: Surface, at: int, number: str, size: int) -> None:
        shapes, palette, seat = self._plan.shapes, surface.palette, int(self._seat[at])
        depth = float(self._depth[at]) * surface.scale
        surface.place(surface.at(complex(shapes.geometry.point[seat])))
        centre, height = 0j, depth * 0.94
        if depth >= 2.3 * surface.smallest:  # there is room for both numbers, one above the other
            size = min(size, int(depth / 2.3))
            centre, height = -0.24j * depth, depth * 0.5
            label = elided(shapes.short_label(seat), shapes.width[seat] * surface.scale / size)
            surface.text(label, 0.25j * depth, size, palette.on_booked)
        width = max((ems(number, True) + _PADDING / 2) * size, depth * 0.94)
        surface.plate(box_around(centre, width, height), palette.booked_edge)
        surface.text(number, centre, size, palette.background, bold=True)

    def _paint_filling(self, surface: Surface, at: int, number: str, size: int) -> None:
        palette, heading = surface.palette, upright(complex(self._heading[at]))
        middle = self._plan.shapes.geometry.point[self._seat[at]] if self._holds_bay[at] else self._middle[at]
        surface.place(surface.at(complex(middle)), heading if abs(heading.imag) > 0.15 else 1)
        width = (ems(number, True) + _PADDING / 2) * size
        if width > self._length[at] * surface.scale * 0.9 or self._holds_bay[at]:
            fill = palette.breached if self._plan.breached[self._chosen[at]] else palette.booked
            surface.plate(box_around(0j, width, float(self._depth[at]) * surface.scale), fill)
        surface.text(number, 0j, size, palette.on_booked, bold=True)


def _with_bays(plan: Plan) -> Indices:
    return np.repeat(np.arange(len(plan.party)), plan.count)[plan.shapes.geometry.bay[plan.seats]]


def _plain_seats(plan: Plan) -> Indices:
    """For each party, a seat that is no wheelchair bay if it has one, so that the number hides no wheelchair."""
    plain = ~plan.shapes.geometry.bay[plan.seats]
    seats = plan.first.copy()
    seats[np.repeat(np.arange(len(plan.party)), plan.count)[plain]] = plan.seats[plain]
    return seats
