"""Small venues and projects for tests."""

import cmath
import itertools
import math

from msgspec.structs import replace

from seatdesk.model import Booking, Placement, Project, Row, Rules, Seat, SeatKind, Section, Venue
from seatdesk.model.venue import Category, TableTop

_MARKS = {
    "o": {},
    "W": {"kind": SeatKind.WHEELCHAIR},
    "c": {"kind": SeatKind.COMPANION},
    "r": {"kind": SeatKind.RESTRICTED},
    "x": {"blocked": True},
    "$": {"category": "Dear"},
}


def grid(*lines, pitch=0.5, spacing=0.9, name="Hall"):
    """A line a row: o ordinary, W bay, c companion, r restricted, x blocked, $ category Dear, a space no seat.

    Seat ids count from 1 in reading order, so a seat's index is its id less one.
    """
    ids = itertools.count(1)
    rows = []
    for number, line in enumerate(lines, 1):
        marks = [(column, mark) for column, mark in enumerate(line) if mark != " "]
        seats = tuple(
            Seat(id=next(ids), label=str(label), x=column * pitch, y=(number - 1) * spacing, **_MARKS[mark])
            for label, (column, mark) in enumerate(marks, 1)
        )
        if seats:
            rows.append(Row(id=number, label=str(number), seats=seats))
    return Venue(name="Test hall", sections=(Section(id=1, name=name, rows=tuple(rows)),))


def rows_of(*lengths):
    return grid(*("o" * length for length in lengths))


def round_table(chairs, one_party=False):
    points = [cmath.rect(1.0, 2 * math.pi * chair / chairs) for chair in range(chairs)]
    seats = tuple(Seat(id=n, label=str(n), x=point.real, y=point.imag) for n, point in enumerate(points, 1))
    table = TableTop(x=0, y=0, width=1.4, depth=1.4, one_party=one_party)
    return Venue(sections=(Section(id=1, name="Hall", rows=(Row(id=1, label="1", seats=seats, table=table),)),))


def mapped(venue, move):
    """The venue with `move` applied to each seat's position, a complex number."""

    def moved(seat):
        point = move(complex(seat.x, seat.y))
        return replace(seat, x=point.real, y=point.imag)

    sections = (
        replace(section, rows=tuple(replace(row, seats=tuple(map(moved, row.seats))) for row in section.rows))
        for section in venue.sections
    )
    return replace(venue, sections=tuple(sections))


def listed_backwards(venue, which=lambda row: True):
    """The same seats in the same places, stored from the other end of their rows."""

    def turned(row):
        return replace(row, seats=row.seats[::-1]) if which(row) else row

    return replace(venue, sections=tuple(replace(each, rows=tuple(map(turned, each.rows))) for each in venue.sections))


def staggered(venue, by=0.25):
    """Every other row of a `grid` shifted sideways."""
    return mapped(venue, lambda point: point + by * (round(point.imag / 0.9) % 2))


def joined(*venues, levels=None):
    """One venue of all their sections, named S1, S2 and so on, with ids counted afresh."""
    seat_ids, row_ids, sections = itertools.count(1), itertools.count(1), []
    for number, section in enumerate((each for venue in venues for each in venue.sections), 1):
        rows = tuple(
            replace(row, id=next(row_ids), seats=tuple(replace(seat, id=next(seat_ids)) for seat in row.seats))
            for row in section.rows
        )
        sections.append(Section(id=number, name=f"S{number}", rows=rows, level=levels[number - 1] if levels else ""))
    return Venue(sections=tuple(sections))


def project_of(venue, parties=(), plan=None, **rules):
    """Parties are sizes, or dicts of Booking fields; they become B1, B2 and so on. The plan maps those to seat ids."""
    fields = (party if isinstance(party, dict) else {"size": party} for party in parties)
    bookings = tuple(Booking(**{"ref": f"B{n}", "name": f"Party {n}", **each}) for n, each in enumerate(fields, 1))
    placements = tuple(Placement(booking=ref, seats=tuple(seats)) for ref, seats in (plan or {}).items())
    return Project(venue=venue, bookings=bookings, rules=Rules(**rules), plan=placements)


def priced(venue, cheap, dear):
    """A `grid` with prices, whose seats without a category become Cheap."""

    def named(row):
        return replace(row, seats=tuple(replace(seat, category=seat.category or "Cheap") for seat in row.seats))

    sections = tuple(replace(each, rows=tuple(map(named, each.rows))) for each in venue.sections)
    categories = (
        Category(name="Cheap", colour="#3f9fd8", price=cheap),
        Category(name="Dear", colour="#e0a030", price=dear),
    )
    return replace(venue, sections=sections, categories=categories)
