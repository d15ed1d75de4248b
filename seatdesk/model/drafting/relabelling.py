"""Which labels an edit changes, and the same edit with every label kept."""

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
        self.old, self.new = _places(before, after), _places(after, before)
        self.seats = [seat for seat, now in self.new.items() if self.old.get(seat, now).ticket != now.ticket]
        """The ids of the seats that have another label, or are in a row that has."""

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


def _places(venue: Venue, other: Venue) -> dict[int, SeatPlace]:
    shared = set(map(id, other.sections))
    return {
        seat.id: SeatPlace(section.id, row.label, seat.label, seat.x, seat.y)
        for section in venue.sections
        if id(section) not in shared
        for row in section.rows
        for seat in row.seats
    }


def _structure(places: dict[int, SeatPlace]) -> dict[int, tuple[int, float, float]]:
    return {seat: (place.section, place.x, place.y) for seat, place in places.items()}
