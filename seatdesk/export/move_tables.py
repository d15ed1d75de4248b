"""The moves as lines of cells: for the ticketing system, and for a mail merge."""

import re
from collections.abc import Iterator
from itertools import zip_longest

from seatdesk.export.letter_wording import finished_text, outcome_of
from seatdesk.export.seat_cells import seats_cell
from seatdesk.files.tables.writing import OutputLine
from seatdesk.model.hall.geometry import Geometry, geometry_of
from seatdesk.model.hall.guids import made_up_guid, seat_guids
from seatdesk.model.plan.relocation import Place, Relocation, is_in_venue, moves_to_tell
from seatdesk.model.project import Project
from seatdesk.model.promise import SeatRecord
from seatdesk.model.sorting import natural_key

_OF_SEAT = ("section", "row", "seat", "seat_guid", "category")
_LETTER_HEADER = "booking name contact email size old_seats new_seats outcome category_change letter"
_EMAIL = re.compile(r"(?<![\w.+%'-])\w[\w.+%'-]*@[\w-]+(?:\.[\w-]+)+")


def by_changed_seat(project: Project) -> Iterator[OutputLine]:
    geometry, guids = geometry_of(project.venue), seat_guids(project.venue)

    def cells(seat: SeatRecord | None) -> tuple[str, ...]:
        if seat is None:
            return ("",) * len(_OF_SEAT)
        gone = seat.external_id or (made_up_guid(seat.id) if seat.id else "")
        return (
            seat.section,
            seat.row,
            seat.label,
            guids[seat.id] if is_in_venue(geometry, seat) else gone,
            seat.category,
        )

    yield ["booking", "name", *(f"{side}_{name}" for side in ("old", "new") for name in _OF_SEAT), "metres"]
    for move in moves_to_tell(project):
        booking, metres = project.bookings[move.party], "" if move.metres is None else round(move.metres, 2)
        for old, new in _exchanges(geometry, move):
            yield [booking.ref, booking.name, *cells(old), *cells(new), metres]


def _exchanges(geometry: Geometry, move: Relocation) -> Iterator[tuple[SeatRecord | None, SeatRecord | None]]:
    """Each seat given up with one that is gained, in order of label, but a wheelchair bay with a bay."""

    def in_order(place: Place, kept: Place) -> list[SeatRecord]:
        return sorted(set(place) - set(kept), key=rank)

    def rank(seat: SeatRecord) -> tuple[object, ...]:
        is_bay = is_in_venue(geometry, seat) and geometry.bay[geometry.index_of[seat.id]]
        return not is_bay, seat.section, natural_key(seat.row), natural_key(seat.label), seat.id, seat.external_id

    return zip_longest(in_order(move.before, move.after), in_order(move.after, move.before))


def by_letter(project: Project) -> Iterator[OutputLine]:
    geometry = geometry_of(project.venue)
    yield _LETTER_HEADER.split()
    for move in moves_to_tell(project):
        booking = project.bookings[move.party]
        email = _EMAIL.search(booking.contact)
        yield [
            *(booking.ref, booking.name, booking.contact, email[0] if email else "", booking.size),
            *(seats_cell(geometry, move.before), seats_cell(geometry, move.after)),
            *(outcome_of(move).value, move.category.name.lower() if move.after else ""),
            finished_text(project, move, project.letters),
        ]
