"""A file that should hold a venue, in whichever form."""

import re
from pathlib import Path

from seatdesk.files.bookings.fields import HEADINGS as BOOKING_HEADINGS
from seatdesk.files.bookings.fields import BookingField
from seatdesk.files.disk import read_bytes
from seatdesk.files.tables.decoding import decode
from seatdesk.files.tables.opening import is_workbook, sheets_of
from seatdesk.files.tables.sheet import Sheet
from seatdesk.files.venues.cells import cells_layout, is_drawing
from seatdesk.files.venues.imported_venue import ImportedVenue
from seatdesk.files.venues.pretix import pretix_layout
from seatdesk.files.venues.seat_table import seat_table_layout, seat_table_of
from seatdesk.files.venues.terms import HEADINGS, SeatField
from seatdesk.language import _

_JSON = re.compile(r'\s*\{\s*["}]')
_POSITION = {SeatField.X, SeatField.Y}


class VenueSource:
    """Either a pretix `plan` or some `sheets`."""

    def __init__(self, path: Path, code_page: str = "") -> None:
        data = read_bytes(path)
        self.path, self.name = path, path.stem.encode(errors="replace").decode()
        self.plan: ImportedVenue | None = None
        self.sheets: list[Sheet] = []
        if not is_workbook(data) and (path.suffix.lower() == ".json" or _JSON.match(decode(data[:4000]).text)):
            self.plan = pretix_layout(str(path), self.name, decode(data, code_page))
        else:
            self.sheets = sheets_of(str(path), data, code_page)

    def suitable_sheets(self) -> list[Sheet]:
        """Those that hold a venue; the first, if none does."""
        return [sheet for sheet in self.sheets if has_positions(sheet) or is_drawn(sheet)] or self.sheets[:1]

    def layout(self, sheet: Sheet) -> ImportedVenue:
        if is_drawn(sheet):
            return cells_layout(self.name, sheet)
        if lists_bookings(sheet):
            raise sheet.refusal(_("this looks like a list of bookings, not a venue."))
        return seat_table_layout(self.name, *seat_table_of(sheet))


def _top(sheet: Sheet) -> Sheet:
    return Sheet(sheet.source, sheet.lines[:50], sheet.numbers[:50])


def has_positions(sheet: Sheet) -> bool:
    table, columns = seat_table_of(_top(sheet))
    if not columns.keys() >= _POSITION:
        return False
    values = {cell for axis in _POSITION for cell in table.columns[columns[axis]]}
    if table.header_at is None:
        return not values <= {"0", "1", ""}
    return not table.lines or any(re.search(r"\d", cell) for cell in values)  # rows X and Y of a drawing are no header


def lists_bookings(sheet: Sheet) -> bool:
    at = BOOKING_HEADINGS.header_line(sheet.lines)
    fields = set() if at is None else BOOKING_HEADINGS.candidates(sheet.lines[at]).keys()
    return (
        bool(fields & {BookingField.REF, BookingField.NAME, BookingField.LAST_NAME})
        and len(fields) > 1
        and not has_positions(sheet)
    )


def is_drawn(sheet: Sheet) -> bool:
    if has_positions(sheet) or lists_bookings(sheet):
        return False
    at = HEADINGS.header_line(sheet.lines)
    columns = {} if at is None else HEADINGS.candidates(sheet.lines[at])
    return len(columns.keys() - _POSITION) + bool(columns.keys() & _POSITION) < 2 and is_drawing(sheet)


def lacks_only_headings(sheet: Sheet) -> bool:
    """Whether it has columns of numbers that could be x and y, if the user said which."""
    numbers = sum(bool(re.fullmatch(r"[-+]?[\d.,]+", cell)) for cell in sheet.lines[len(sheet.lines) // 2])
    return numbers >= 2 and not (has_positions(sheet) or is_drawn(sheet) or lists_bookings(sheet))
