"""A venue as a seat table, which `read_venue` reads back."""

from seatdesk.model import Row, Seat, SeatKind, Section, Venue

_ALWAYS = ("section", "row", "seat", "x", "y")
_WHERE_USED = ("kind", "category", "level", "blocked", "table", "id")


def seat_table(venue: Venue) -> list[list[str | float]]:
    """The header, then a line a seat, each row in physical order. Positions are metres."""
    lines = [_line(section, row, seat) for section in venue.sections for row in section.rows for seat in row.seats]
    header: list[str | float] = [*_ALWAYS, *_WHERE_USED]
    columns = [at for at in range(len(header)) if at < len(_ALWAYS) or any(line[at] for line in lines)]
    return [[line[at] for at in columns] for line in (header, *lines)]


def _line(section: Section, row: Row, seat: Seat) -> list[str | float]:
    return [
        section.name,
        row.label,
        seat.label,
        round(seat.x, 6) + 0.0,
        round(seat.y, 6) + 0.0,
        "" if seat.kind is SeatKind.ORDINARY else seat.kind.value,
        seat.category,
        section.level,
        "yes" if seat.blocked else "",
        row.label if row.table else "",
        seat.external_id,
    ]
