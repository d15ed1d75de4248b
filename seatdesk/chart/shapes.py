"""How large each seat is drawn and which way it is turned, so that no two overlap."""

from functools import cached_property, lru_cache
from itertools import groupby
from operator import attrgetter

import numpy as np

from seatdesk.chart.surface import heading_of
from seatdesk.model.errors import InputError
from seatdesk.model.hall.benches import on_bench
from seatdesk.model.hall.front import facing
from seatdesk.model.hall.geometry import ROUNDING, Floats, Geometry, Indices, Points
from seatdesk.model.hall.neighbours import ahead_or_behind
from seatdesk.model.reuse import Reused
from seatdesk.model.venue import Row, TableTop

_SHARE_OF_STEP = 0.84
_SHARE_OF_SPACING = 0.78
_OPEN_SPACING = 1.1
_WIDEST_CHAIR_STEP = 0.58
_FINEST_STEP = 0.01
_PROBES = 1_500


class SeatShapes:
    """Arrays with an entry a seat, in metres."""

    def __init__(self, geometry: Geometry) -> None:
        self.geometry = geometry
        self._short_labels: dict[int, str] = {}
        self.heading = _headings(geometry)
        self.step = _steps(geometry)
        """From a seat to the next along its row, where they are closest."""
        self.spacing = _spacings(geometry)
        """From a row to the nearest row ahead or behind."""
        self.depth: Floats = np.minimum(_SHARE_OF_STEP * self.step, _SHARE_OF_SPACING * self.spacing)
        self.width: Floats = _SHARE_OF_STEP * self.step + _extra_widths(geometry, self.step)

    @cached_property
    def categories(self) -> tuple[list[str], Indices]:
        """The category names, "" first and then in the venue's order, and each seat's position among them."""
        stretches = [each for row in _category_stretches.of_each(self.geometry.rows) for each in row]
        used = [name for name, _length in stretches]
        names = list(dict.fromkeys(["", *(each.name for each in self.geometry.venue.categories), *used]))
        position = {name: at for at, name in enumerate(names)}
        lengths = np.array([length for _name, length in stretches], dtype=np.intp)
        return names, np.array([position[name] for name in used], dtype=np.intp).repeat(lengths)

    @cached_property
    def degrees(self) -> Floats:
        """How far each seat is turned, from -90 to 90."""
        return (np.degrees(np.angle(self.heading)) + 90.001) % 180 - 90.001

    @cached_property
    def facing(self) -> Points:
        """The unit vector in which each seat faces. A chair faces its table."""
        geometry, square = self.geometry, 1j * self.heading
        if not geometry.count:
            return square
        middles = np.array([complex(row.table.x, row.table.y) if row.table else 0j for row in geometry.rows])
        roughly = np.where(geometry.at_table, middles[geometry.row] - geometry.point, facing(geometry))
        return np.where((roughly / square).real < 0, -square, square)

    @cached_property
    def back(self) -> Indices:
        """1 if a seat's back is its lower edge before it is turned, -1 if its upper, and 0 if it has none itself."""
        side = np.where((self.facing / np.exp(1j * np.radians(self.degrees))).imag < 0, 1, -1)
        return np.where(on_bench(self.geometry) | self.geometry.bay, 0, side)

    def rightward(self, seats: Indices) -> Points:
        """Along the row, towards the right of the page."""
        return np.exp(1j * np.radians(self.degrees[seats]))

    def short_label(self, seat: int) -> str:
        if seat not in self._short_labels:
            geometry = self.geometry
            self._short_labels[seat] = _without_row(geometry.seats[seat].label, geometry.rows[geometry.row[seat]].label)
        return self._short_labels[seat]


@Reused
def _category_stretches(row: Row) -> list[tuple[str, int]]:
    """Along the row, each category and the number of seats in succession that have it."""
    return [(name, len(list(seats))) for name, seats in groupby(row.seats, attrgetter("category"))]


def _without_row(label: str, row: str) -> str:
    """Seat "12-7" of row "12" reads 7, and so does seat "C7" of row "C"."""
    if not row or not label.startswith(row):
        return label
    rest = label[len(row) :]
    if rest[:1] in ("-", ".", "/", " ") and rest[1:]:
        return rest[1:]
    return rest if row.isalpha() and rest.isdecimal() else label


@lru_cache(maxsize=4)
def shapes_of(geometry: Geometry) -> SeatShapes:
    return SeatShapes(geometry)


def _headings(geometry: Geometry) -> Points:
    """Along the row: halfway between the steps to either neighbour, so that a curve is followed evenly."""
    forward = np.where(geometry.joins_next, geometry.heading, 0)
    both = forward + np.roll(forward, 1)
    heading = np.divide(both, np.abs(both), out=geometry.heading.copy(), where=np.abs(both) > 0.1)
    for index, row in enumerate(geometry.rows):
        if row.table:
            chairs = geometry.row_seats(index)
            heading[chairs] = _around(row.table, geometry.point[chairs])
    return heading


def _around(table: TableTop, chairs: Points) -> Points:
    turn = heading_of(table.angle)
    offset = (chairs - complex(table.x, table.y)) / turn
    if table.round:
        return 1j * np.exp(1j * np.angle(offset)) * turn
    at_end = np.abs(offset.real) - table.width / 2 > np.abs(offset.imag) - table.depth / 2
    return np.where(at_end, 1j, 1) * turn


def _row_minimum(geometry: Geometry, values: Floats) -> Floats:
    return np.minimum.reduceat(values, geometry.row_start[:-1])[geometry.row] if geometry.count else values


def _steps(geometry: Geometry) -> Floats:
    length = np.abs(np.roll(geometry.point, -1) - geometry.point)
    shortest = _row_minimum(geometry, np.where(geometry.has_next & (length > ROUNDING), length, np.inf))
    pitch = geometry.pitch
    step = np.where(shortest > 0.93 * pitch, pitch, np.maximum(shortest, pitch / 2))
    step = np.where(geometry.at_table, np.minimum(0.92 * shortest, _WIDEST_CHAIR_STEP), step)
    return np.maximum(step.round(2), _FINEST_STEP)


def _spacings(geometry: Geometry) -> Floats:
    """Measured at the middle of each row and at an even sample of the other seats, within a section."""
    middles = (geometry.row_start[:-1] + geometry.row_start[1:] - 1) // 2
    probes = np.union1d(middles, np.arange(0, geometry.count, geometry.count // _PROBES + 1))
    nearest = np.full(geometry.count, _OPEN_SPACING)
    try:
        a, b, offset = ahead_or_behind(geometry, probes, _OPEN_SPACING, _SHARE_OF_STEP)
    except InputError:  # seats are heaped on each other, and no size would part them
        return nearest
    together = geometry.section[a] == geometry.section[b]
    for side in (a, b):
        np.minimum.at(nearest, side[together], np.abs(offset.imag[together]))
    return np.maximum(_row_minimum(geometry, nearest).round(2), _FINEST_STEP)


def _extra_widths(geometry: Geometry, step: Floats) -> Floats:
    """What a wheelchair bay adds to a seat's width, as far as its neighbours leave room."""
    length = np.abs(np.roll(geometry.point, -1) - geometry.point)
    shared = geometry.bay & np.roll(geometry.bay, -1)
    spare = np.where(geometry.has_next, (length - step) * np.where(shared, 1, 2), np.inf)
    extra = np.minimum(geometry.width - step, np.minimum(spare, np.roll(spare, 1)))
    return np.where(geometry.bay & ~geometry.at_table, np.maximum(extra, 0).round(2), 0)
