"""Which labels an edit changes, and the same edit with every label kept."""

from functools import cached_property
from typing import NamedTuple

from msgspec.structs import replace

from seatdesk.model.drafting.changes import change_venue
from seatdesk.model.drafting.labels import labelled
from seatdesk.model.project import Project
from seatdesk.model.venue import Row, Section, Venue


class SeatPlace(NamedTuple):
    section: int
    row_label: str
    label: str
    x: float
    y: float

    @property
    def ticket(self) -> tuple[str, str]:
        return self.row_label, self.label


class Relabelling:
    """A comparison of a venue before and after an edit. It looks only at the sections that the edit touched."""

    def __init__(self, before: Venue, after: Venue) -> None:
        self._before, self._after = _touched(before, after), _touched(after, before)
        earlier = {row.id: row for section in self._before for row in section.rows}
        rows = (row for section in self._after for row in section.rows if not _reads_as(row, earlier.get(row.id)))
        self.seats = [
            seat.id
            for row in rows
            for seat in row.seats
            if seat.id in self.old and self.old[seat.id].ticket != (row.label, seat.label)
        ]
        """The ids of the seats that have another label, or are in a row that has."""

    @cached_property
    def old(self) -> dict[int, SeatPlace]:
        return _places(self._before)

    @cached_property
    def new(self) -> dict[int, SeatPlace]:
        return _places(self._after)

    @property
    def is_side_effect(self) -> bool:
        """Whether labels changed because seats came, went, moved or changed section."""
        return bool(self.seats) and _structure(self.old) != _structure(self.new)

    @property
    def regroups(self) -> bool:
        """Whether sections were split or merged."""
        return any(self.old.get(seat, now).section != now.section for seat, now in self.new.items())

    def undone_in(self, after: Project) -> Project:
        """The edit with the old labels. The sections concerned stop being labelled automatically."""
        concerned = {self.new[seat].section for seat in self.seats}
        sections = (self._kept(each) if each.id in concerned else each for each in after.venue.sections)
        return change_venue(after, sections=tuple(sections))

    def _kept(self, section: Section) -> Section:
        return labelled(replace(section, numbering=None, rows=tuple(map(self._kept_row, section.rows))))

    def _kept_row(self, row: Row) -> Row:
        old = self.old
        seats = tuple(replace(seat, label=old[seat.id].label if seat.id in old else "") for seat in row.seats)
        return replace(row, label=next((old[seat.id].row_label for seat in seats if seat.id in old), ""), seats=seats)


def _touched(venue: Venue, other: Venue) -> list[Section]:
    shared = set(map(id, other.sections))
    return [section for section in venue.sections if id(section) not in shared]


def _reads_as(row: Row, earlier: Row | None) -> bool:
    """Whether the row has the same seats as before, under the same labels."""
    if earlier is None or row.label != earlier.label:
        return False
    now, then = row.seats, earlier.seats
    return now is then or (
        [it.id for it in now] == [it.id for it in then] and [it.label for it in now] == [it.label for it in then]
    )


def _places(sections: list[Section]) -> dict[int, SeatPlace]:
    return {
        seat.id: SeatPlace(section.id, row.label, seat.label, seat.x, seat.y)
        for section in sections
        for row in section.rows
        for seat in row.seats
    }


def _structure(places: dict[int, SeatPlace]) -> dict[int, tuple[int, float, float]]:
    return {seat: (place.section, place.x, place.y) for seat, place in places.items()}
