"""What is selected, and what that amounts to in a venue."""

from collections.abc import Iterable
from enum import IntEnum
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from seatdesk.model.drafting.block import RowBlock
from seatdesk.model.drafting.outlines import corners, turn
from seatdesk.model.hall.front import focal_point
from seatdesk.model.hall.geometry import Geometry, Indices, Mask, Points, geometry_of, on_level
from seatdesk.model.venue import Row, Seat, Section, Venue

_FAR = 1e9


class SelectionUnit(IntEnum):
    """How much one click selects."""

    SECTIONS = 0
    ROWS = 1
    SEATS = 2


class VenueSelection(NamedTuple):
    """Seats and landmarks, by id. A row or section is selected when all its seats are."""

    seats: frozenset[int] = frozenset()
    landmarks: frozenset[int] = frozenset()

    def __bool__(self) -> bool:
        return bool(self.seats or self.landmarks)

    def __or__(self, other: "VenueSelection") -> "VenueSelection":
        return VenueSelection(self.seats | other.seats, self.landmarks | other.landmarks)

    def __and__(self, other: "VenueSelection") -> "VenueSelection":
        return VenueSelection(self.seats & other.seats, self.landmarks & other.landmarks)

    def __sub__(self, other: "VenueSelection") -> "VenueSelection":
        return VenueSelection(self.seats - other.seats, self.landmarks - other.landmarks)


def of_rows(rows: Iterable[Row]) -> VenueSelection:
    return VenueSelection(frozenset(seat.id for row in rows for seat in row.seats))


def everything(venue: Venue, level: str | None = None) -> VenueSelection:
    geometry = geometry_of(venue)
    ids = geometry.ids if level is None else geometry.ids[on_level(geometry, level)]
    landmarks = (each.id for each in venue.landmarks if level in (None, each.level))
    return VenueSelection(frozenset(ids.tolist()), frozenset(landmarks))


def added_between(before: Venue, after: Venue) -> VenueSelection:
    """New seats always get ids above those in use."""
    ids = geometry_of(after).ids
    landmarks = {each.id for each in after.landmarks} - {each.id for each in before.landmarks}
    return VenueSelection(frozenset(ids[ids > geometry_of(before).ids.max(initial=0)].tolist()), frozenset(landmarks))


def groups(geometry: Geometry, grain: SelectionUnit) -> Indices:
    """For each seat, a number shared by the seats that one click selects. A table is a thing of its own."""
    if grain is SelectionUnit.SECTIONS:
        return np.where(geometry.at_table, len(geometry.venue.sections) + geometry.row, geometry.section)
    return geometry.row if grain is SelectionUnit.ROWS else np.arange(geometry.count)


def widened(geometry: Geometry, seats: Indices, grain: SelectionUnit) -> VenueSelection:
    group = groups(geometry, grain)
    return VenueSelection(frozenset(geometry.ids[np.isin(group, group[seats])].tolist()))


class ResolvedSelection:
    """A selection looked up in one venue. Ids that the venue lacks are ignored."""

    def __init__(self, venue: Venue, selection: VenueSelection) -> None:
        self.venue, self.selection = venue, selection
        self.geometry = geometry = geometry_of(venue)
        self.mask: Mask = np.isin(geometry.ids, np.fromiter(selection.seats, dtype=np.intp))
        self.landmarks = [each for each in venue.landmarks if each.id in selection.landmarks]
        counts = np.bincount(geometry.row[self.mask], minlength=len(geometry.rows))
        self.rows = [geometry.rows[at] for at in np.flatnonzero(counts)]
        """Those with any seat selected. Likewise `sections`."""
        self.whole_rows = [geometry.rows[at] for at in np.flatnonzero(counts == np.diff(geometry.row_start))]
        self.sections = [venue.sections[at] for at in np.unique(geometry.row_section[counts > 0])]
        self._whole = {row.id for row in self.whole_rows}

    @cached_property
    def seats(self) -> list[Seat]:
        return [self.geometry.seats[at] for at in np.flatnonzero(self.mask).tolist()]

    @property
    def tables(self) -> list[Row]:
        return [row for row in self.whole_rows if row.table]

    def is_all_on(self, level: str) -> bool:
        """Whether everything selected exists, on this level."""
        seats = int((self.mask & on_level(self.geometry, level)).sum())
        landmarks = sum(each.level == level for each in self.landmarks)
        return (seats, landmarks) == (len(self.selection.seats), len(self.selection.landmarks))

    def has_row(self, row: Row) -> bool:
        return row.id in self._whole

    def has_section(self, section: Section) -> bool:
        return all(map(self.has_row, section.rows))

    @cached_property
    def blocks(self) -> list[RowBlock]:
        """One a section, of its selected rows; none if part of a row is selected."""
        if len(self.rows) != len(self.whole_rows):
            return []
        found = ((each, [row for row in each.rows if self.has_row(row) and not row.table]) for each in self.sections)
        return [block_of(self.venue, section, rows) for section, rows in found if rows]

    @cached_property
    def points(self) -> Points:
        """The seats' centres and the landmarks' corners."""
        return np.concatenate([self.geometry.point[self.mask], *map(corners, self.landmarks)])

    @property
    def centre(self) -> complex:
        low, high = extent(self.points)
        return (low + high) / 2

    @property
    def pivot(self) -> complex:
        """A centre that turning leaves where it is."""
        if len(self.rows) == 1 and self.tables and not self.landmarks and (table := self.rows[0].table):
            return complex(table.x, table.y)
        return complex(self.points.mean())


@lru_cache(maxsize=4)
def chosen_in(venue: Venue, selection: VenueSelection) -> ResolvedSelection:
    return ResolvedSelection(venue, selection)


def block_of(venue: Venue, section: Section, rows: list[Row] | None = None) -> RowBlock:
    """Drawn rows run left to right, which says where their front is. Imported ones face the focal point.

    A section that has its own facing follows that.
    """
    facing = own_focus(section)
    if facing is None and not section.numbering:
        facing = focal_point(geometry_of(venue))
    return RowBlock(rows or [row for row in section.rows if not row.table], facing)


def own_focus(section: Section) -> complex | None:
    """A point far ahead of a section that has its own facing."""
    return None if section.facing is None else -1j * turn(section.facing) * _FAR


def extent(points: Points) -> tuple[complex, complex]:
    """The top left and bottom right corners."""
    return complex(points.real.min(), points.imag.min()), complex(points.real.max(), points.imag.max())
