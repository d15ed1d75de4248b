"""Seats in one cell of an exported table. Programs read it, so it keeps its form whatever staff are shown."""

from collections import defaultdict
from collections.abc import Iterable

from seatdesk.model.hall.geometry import Geometry
from seatdesk.model.hall.wording import describe_numbers
from seatdesk.model.plan.relocation import is_in_venue
from seatdesk.model.promise import SeatRecord


def seats_cell(geometry: Geometry, seats: Iterable[SeatRecord]) -> str:
    """ "Stalls, Row C, 5-8", with the section when the venue has several. The import of bookings reads it back."""
    by_row = defaultdict(list)
    for seat in seats:
        by_row[seat.level, seat.section, _row_name(geometry, seat)].append(seat.label)
    parts, written = [], None
    for (level, section, row), labels in by_row.items():
        is_needed = len(geometry.venue.sections) != 1 and (level, section) != written
        parts.append(", ".join(filter(None, (section * is_needed, row, describe_numbers(labels)))))
        written = level, section
    return "; ".join(parts)


def _row_name(geometry: Geometry, seat: SeatRecord) -> str:
    if is_in_venue(geometry, seat) and geometry.rows[geometry.row[geometry.index_of[seat.id]]].table:
        return seat.row if "table" in seat.row.casefold().split() else f"Table {seat.row}"
    return seat.row and f"Row {seat.row}"
