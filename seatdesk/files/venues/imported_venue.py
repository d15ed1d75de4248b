"""A venue as a file gives it, in the file's own units, and the venue it becomes at a scale."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, cycle
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from seatdesk.files.tables.sheet import refusal
from seatdesk.files.venues.table_tops import top_between
from seatdesk.language import _
from seatdesk.model.drafting.organising import CATEGORY_COLOURS
from seatdesk.model.errors import MAX_COORDINATE, MAX_SEATS, InputError
from seatdesk.model.hall.geometry import DEFAULT_PITCH, Indices, Points
from seatdesk.model.hall.spacing import USUAL_ROW_SPACING
from seatdesk.model.venue import Category, Landmark, LandmarkKind, Row, Seat, SeatKind, Section, TableTop, Venue

ROW_DEPTH = USUAL_ROW_SPACING / DEFAULT_PITCH
"""In seat widths, for a file without positions."""
_DOOR_SIZE = 1.0 + 0.3j


class ImportedSection(NamedTuple):
    name: str
    level: str = ""


class ImportedLandmark(NamedTuple):
    """A landmark. `size` is its width and depth; without one it gets a usual size."""

    kind: LandmarkKind
    centre: complex
    size: complex = 0j
    angle: float = 0.0
    text: str = ""
    points: tuple[complex, ...] = ()
    colour: str = ""
    section: int = 0
    """The section that it moves with."""


class ImportedRow(NamedTuple):
    section: int
    label: str
    seats: list[int]
    """Positions in the layout's lists, in physical order."""
    at_table: bool = False
    top: ImportedLandmark | None = None
    one_party: bool = False


class SeatDetail(NamedTuple):
    kind: SeatKind = SeatKind.ORDINARY
    category: str = ""
    blocked: bool = False


@dataclass(frozen=True, kw_only=True, eq=False)
class ImportedVenue:
    """`points`, `labels`, `details` and `ids` have an entry a seat."""

    source: str
    name: str
    sections: Sequence[ImportedSection]
    rows: Sequence[ImportedRow]
    points: Points
    labels: Sequence[str]
    details: Sequence[SeatDetail]
    ids: Sequence[str]
    refusal: Callable[[int, str], InputError]
    """The error for a fault of one seat, which says where in the file that is."""
    unit: float | None
    """Metres to one of the file's units, or None if it has no scale."""
    unit_stated: bool = False
    marks: Sequence[ImportedLandmark] = ()
    focus: complex | None = None
    colours: dict[str, str] = field(default_factory=dict)
    notes: Sequence[str] = ()
    in_cells: bool = False
    """The file has no positions. A unit is one seat's width, and how far apart rows are is a guess."""

    @cached_property
    def in_order(self) -> Indices:
        return np.fromiter(chain.from_iterable(row.seats for row in self.rows), dtype=np.intp)

    @cached_property
    def pitch(self) -> float | None:
        """The low median step between neighbours, if any seat has one. Tables count only if there is nothing else."""
        row = np.repeat(np.arange(len(self.rows)), [len(each.seats) for each in self.rows])
        steps = np.abs(np.diff(self.points[self.in_order]))
        real = (np.diff(row) == 0) & (steps > 1e-9)
        plain = real & ~np.array([each.at_table for each in self.rows])[row[1:]]
        steps = np.sort(steps[plain if plain.any() else real])
        return float(steps[(len(steps) - 1) // 2]) if len(steps) else None

    @cached_property
    def looks_like_grid(self) -> bool:
        """Whether its x and y could well be the numbers of columns and lines."""
        if self.in_cells or self.unit_stated or self.unit is None or self.pitch != 1:
            return False
        return bool((self.points == self.points.round()).all() and (np.diff(np.unique(self.points.imag)) == 1).any())

    @property
    def has_scale(self) -> bool:
        return self.unit is not None and not self.in_cells and not self.looks_like_grid

    @property
    def default_scale(self) -> float:
        return self.unit or DEFAULT_PITCH / (self.pitch or 25.0)

    def venue(self, scale: float) -> Venue:
        points = self.points * scale
        for seat in np.flatnonzero(~(np.maximum(abs(points.real), abs(points.imag)) <= MAX_COORDINATE))[:1]:
            cause = _("the seat is over {0:,.0f} m from the origin. Check its position and the scale.")
            raise self.refusal(int(seat), cause.format(MAX_COORDINATE))
        try:
            return self._venue(points, scale)
        except InputError as error:  # a shape or a table too far out
            raise refusal(self.source, str(error)) from error

    def _venue(self, points: Points, scale: float) -> Venue:
        seats, start = self._seats(points), 0
        rows: list[list[Row]] = [[] for _section in self.sections]
        for number, plan in enumerate(self.rows, 1):
            table = replace(self._table(plan, scale), one_party=plan.one_party) if plan.at_table else None
            own = tuple(seats[start : (start := start + len(plan.seats))])
            rows[plan.section].append(Row(id=number, label=plan.label, seats=own, table=table))
        used = [(plan, tuple(own)) for plan, own in zip(self.sections, rows, strict=True) if own]
        return Venue(
            name=self.name,
            sections=tuple(
                Section(id=n, name=of.name, level=of.level, rows=own) for n, (of, own) in enumerate(used, 1)
            ),
            landmarks=tuple(self._landmark(number, mark, scale) for number, mark in enumerate(self.marks, 1)),
            categories=self._categories(),
            focal_point=None if self.focus is None else (self.focus.real * scale, self.focus.imag * scale),
        )

    def _seats(self, points: Points) -> list[Seat]:
        xs, ys, details = points.real.tolist(), points.imag.tolist(), self.details
        return [
            Seat(
                id=number,
                label=self.labels[at],
                x=xs[at],
                y=ys[at],
                kind=details[at].kind,
                category=details[at].category,
                blocked=details[at].blocked,
                external_id=self.ids[at],
            )
            for number, at in enumerate(self.in_order.tolist(), 1)
        ]

    def _categories(self) -> tuple[Category, ...]:
        names = dict.fromkeys([*self.colours, *(detail.category for detail in dict.fromkeys(self.details))])
        named = zip(filter(None, names), cycle(CATEGORY_COLOURS))
        return tuple(Category(name=name, colour=self.colours.get(name) or spare) for name, spare in named)

    def _table(self, row: ImportedRow, scale: float) -> TableTop:
        if not row.top:
            return top_between(self.points[row.seats] * scale)
        centre, size, is_round = row.top.centre * scale, row.top.size * scale, row.top.kind is LandmarkKind.ELLIPSE
        return TableTop(
            x=centre.real, y=centre.imag, width=size.real, depth=size.imag, angle=row.top.angle, round=is_round
        )

    def _landmark(self, number: int, mark: ImportedLandmark, scale: float) -> Landmark:
        size = mark.size * scale or (4 + 1.5j if mark.kind is LandmarkKind.STAGE else _DOOR_SIZE)
        return Landmark(
            id=number,
            kind=mark.kind,
            x=mark.centre.real * scale,
            y=mark.centre.imag * scale,
            width=size.real,
            depth=size.imag,
            angle=mark.angle,
            text=mark.text,
            points=tuple((point.real * scale, point.imag * scale) for point in mark.points),
            colour=mark.colour,
            level=self.sections[mark.section].level,
        )


def seat_count_fault(count: int) -> str | None:
    if count > MAX_SEATS:
        return _("it has {count:,} seats; seatdesk takes at most {limit:,}.").format(count=count, limit=MAX_SEATS)
    return None if count else _("there are no seats in it.")
