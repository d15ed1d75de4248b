"""The "find your table" poster: everyone from A to Z, in large type."""

import re
import unicodedata
from collections import defaultdict
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QRectF, QSizeF

from seatdesk.chart.fonts import elided, ems, one_line
from seatdesk.export.door_list import door_order
from seatdesk.export.guests import sittings
from seatdesk.export.page_painter import LEADING, Page, PagePainter, wrapped
from seatdesk.language import _
from seatdesk.model.bookings import Booking
from seatdesk.model.filing import filed_under, is_part_of, surname_first, without_titles
from seatdesk.model.hall.geometry import Geometry
from seatdesk.model.hall.wording import describe_row
from seatdesk.model.plan.occupancy import Occupancy

_TEXT, _TITLE = 16, 30
_LINE = _TEXT * LEADING
_NARROWEST_COLUMN, _GUTTER, _INITIAL = 245.0, 22.0, 22.0
_AFTER_THE_SURNAME = re.compile(r"(?:,? (?:jr|sr|ii|iii|iv|mbe|obe|cbe|phd|md)\.?| ?\(.*\))+$", re.IGNORECASE)
_WORD = re.compile(r"[^\W\d_][^\d]*")


class PosterEntry(NamedTuple):
    initial: str
    name: str
    tables: str


class _Placed(NamedTuple):
    box: QRectF
    initial: str
    lines: list[str]
    tables: str


def poster_entries(occupancy: Occupancy) -> list[PosterEntry]:
    """Each guest who is named, and each party that has people who are not."""
    people: list[tuple[Booking, list[int]]] = []
    unnamed = defaultdict(list)
    for each in sittings(occupancy):
        people += [(_as_booking(guest, each.booking), [each.table]) for guest in each.guests]
        if len(each.unnamed):
            unnamed[each.party].append(each.table)
    for party, tables in unnamed.items():
        booking = occupancy.project.bookings[party]
        if booking.name not in booking.guests:
            people.append((booking, tables))
    names = _table_names(occupancy.geometry)
    ordered = (people[at] for at in door_order([person for person, _tables in people]))
    return [
        PosterEntry(_initial(person), surname_first(person) or person.labelled, ", ".join(names[row] for row in tables))
        for person, tables in ordered
    ]


def _as_booking(guest: str, booking: Booking) -> Booking:
    """A guest goes by the party's surname if they share it, and else by what precedes a comma, or their last word."""
    guest = one_line(guest)
    name = _AFTER_THE_SURNAME.sub("", guest)
    words = without_titles(name).split()
    surname = words[-1] if words and "," not in name and _WORD.fullmatch(words[-1]) else ""
    return Booking(
        ref=booking.ref, size=1, name=guest, surname=booking.surname if is_part_of(booking.surname, guest) else surname
    )


def _initial(person: Booking) -> str:
    return unicodedata.normalize("NFD", filed_under(person)[0])[:1].upper() if person.name else ""


def _table_names(geometry: Geometry) -> dict[int, str]:
    """With their sections only if two tables have the same label."""
    tables = [at for at, row in enumerate(geometry.rows) if row.table]
    repeats = len({geometry.rows[at].label for at in tables}) < len(tables)
    return {at: describe_row(geometry, at, with_section=repeats) for at in tables}


def poster_pages(occupancy: Occupancy, size: QSizeF, body: QRectF) -> list[Page]:
    room = body.adjusted(0, _TITLE * LEADING + 10, 0, 0)
    count = max(int((room.width() + _GUTTER) / (_NARROWEST_COLUMN + _GUTTER)), 1)
    width = (room.width() + _GUTTER) / count - _GUTTER
    pages: dict[int, list[_Placed]] = defaultdict(list)
    column, y, initial = 0, room.top(), ""
    for entry in poster_entries(occupancy):
        fits = ems(entry.tables, True) * _TEXT <= 0.4 * width
        tables, name = (entry.tables, entry.name) if fits else ("", f"{entry.name}: {entry.tables}")
        lines = wrapped(name, width - _INITIAL - (ems(tables, True) + 0.6) * _TEXT, _TEXT, most=8)
        height = len(lines) * _LINE + 3
        if y > room.top() and y + height > room.bottom():
            column, y, initial = column + 1, room.top(), ""
        box = QRectF(room.left() + column % count * (width + _GUTTER), y, width, height)
        pages[column // count].append(_Placed(box, entry.initial * (entry.initial != initial), lines, tables))
        y, initial = y + height, entry.initial
    return [Page(size, _("A to Z"), partial(_paint, body=body, placed=each)) for each in list(pages.values()) or [[]]]


def _paint(sheet: PagePainter, body: QRectF, placed: list[_Placed]) -> None:
    palette, title = sheet.palette, elided(_("Find your table"), body.width() / _TITLE, bold=True)
    sheet.write(title, body.center().x(), body.top(), _TITLE, bold=True, at=0.5)
    if not placed:
        sheet.write(_("Nobody is seated at a table."), body.center().x(), body.center().y(), _TEXT, at=0.5)
    for box, initial, lines, tables in placed:
        sheet.write(initial, box.left(), box.top(), _TEXT, bold=True, colour=palette.accent)
        for at, line in enumerate(lines):
            sheet.write(line, box.left() + _INITIAL, box.top() + at * _LINE, _TEXT)
        sheet.write(tables, box.right(), box.top(), _TEXT, bold=True, at=1)
        sheet.rule(box.left() + _INITIAL, box.right(), box.bottom() - 1, palette.tint(palette.faint, 0.6))
