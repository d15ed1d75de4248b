"""A file that should hold a venue, in whichever form."""

import re
from pathlib import Path

from seatdesk.files.bookings.fields import HEADINGS as BOOKING_HEADINGS
from seatdesk.files.bookings.fields import BookingField
from seatdesk.files.disk import read_bytes
from seatdesk.files.tables.answers import Answers
from seatdesk.files.tables.decoding import Decoded, decode
from seatdesk.files.tables.opening import is_workbook, sheets_of
from seatdesk.files.tables.sheet import Sheet
from seatdesk.files.venues.cells import cells_layout, is_drawing
from seatdesk.files.venues.characters import character_map
from seatdesk.files.venues.columns import SeatColumns, seat_columns, seat_table_of
from seatdesk.files.venues.imported_venue import ImportedVenue
from seatdesk.files.venues.json_records import records_sheet
from seatdesk.files.venues.leftovers import people_columns, unheaded_roles
from seatdesk.files.venues.pictures import refuse_picture
from seatdesk.files.venues.pretix import pretix_layout
from seatdesk.files.venues.seat_table import seat_table_layout
from seatdesk.files.venues.seatsio import seatsio_layout
from seatdesk.files.venues.terms import HEADINGS, POSITION, SeatField
from seatdesk.language import _

_JSON = re.compile(r'\s*(\[\s*)?\{\s*["}]')
_TOP_LINES = 200


class VenueSource:
    """Either a `plan` from pretix or seats.io, or some `sheets`."""

    def __init__(self, path: Path, code_page: str = "") -> None:
        data = read_bytes(path)
        self.path, self.name = path, path.stem.encode(errors="replace").decode()
        self.plan: ImportedVenue | None = None
        self.sheets: list[Sheet] = []
        refuse_picture(str(path), data)
        if not is_workbook(data) and (path.suffix.lower() == ".json" or _JSON.match(decode(data[:4000]).text)):
            self._read_json(decode(data, code_page))
            return
        self.sheets = sheets_of(str(path), data, code_page)
        if not is_workbook(data) and (typed := character_map(str(path), decode(data, code_page))):
            self.sheets = [typed]

    def _read_json(self, decoded: Decoded) -> None:
        source = str(self.path)
        if '"subChart' in decoded.text and '"seat_guid"' not in decoded.text:
            self.plan = seatsio_layout(source, self.name, decoded)
        elif '"zones"' not in decoded.text and (sheet := records_sheet(source, decoded)):
            self.sheets = [sheet]
        else:
            self.plan = pretix_layout(source, self.name, decoded)

    def suitable_sheets(self) -> list[Sheet]:
        """Those that hold a venue; the first, if none does."""
        return list(filter(holds_seats, self.sheets)) or self.sheets[:1]

    def layout(self, sheet: Sheet, answers: Answers) -> ImportedVenue:
        table = seat_table_of(sheet)
        said = answers.roles(table, SeatField)
        if not any(said.values()):
            if is_drawn(sheet):
                return cells_layout(self.name, sheet)
            refuse_bookings(sheet)
        return seat_table_layout(self.name, seat_columns(table, said))


def holds_seats(sheet: Sheet) -> bool:
    """Whether it is surely a venue. A list of bookings may have a section, a row and a seat on each line too."""
    columns = _top_columns(sheet)
    if _has_positions(columns) or is_drawn(sheet):
        return True
    in_rows = columns.has(SeatField.ROW, SeatField.ROWS, SeatField.TABLE, SeatField.LINE, SeatField.SEAT)
    in_rows |= columns.has_seat_ids
    return in_rows and columns.is_enough and not columns.has(*POSITION) and not people_columns(columns.table)


def refuse_bookings(sheet: Sheet) -> None:
    """One that also names rows and seats is asked about instead."""
    columns = _top_columns(sheet)
    if _lists_bookings(sheet) and not (columns.is_enough and columns.has(SeatField.ROW, SeatField.SEAT, *POSITION)):
        raise sheet.refusal(_("this looks like a list of bookings, not a venue."))


def is_drawn(sheet: Sheet) -> bool:
    columns = _top_columns(sheet)
    if _has_positions(columns) or _lists_bookings(sheet):
        return False
    headed = HEADINGS.candidates(columns.table.header).keys()
    if (
        len(headed - POSITION) + bool(headed & POSITION) > 1
        or (headed - POSITION and columns.notes)
        or columns.has_seat_ids
    ):
        return False
    return SeatField.ROW not in unheaded_roles(columns.table).values() and is_drawing(sheet)


def _top_columns(sheet: Sheet) -> SeatColumns:
    return seat_columns(seat_table_of(Sheet(sheet.source, sheet.lines[:_TOP_LINES], sheet.numbers[:_TOP_LINES])), {})


def _has_positions(columns: SeatColumns) -> bool:
    table = columns.table
    if not columns.has_positions:
        return False
    values = {cell for axis in POSITION for cell in table.column(columns.at(axis))}
    if table.header_at is None:
        return not values <= {"0", "1", ""}
    return not table.lines or any(re.search(r"\d", cell) for cell in values)  # rows X and Y of a drawing are no header


def _lists_bookings(sheet: Sheet) -> bool:
    at = BOOKING_HEADINGS.header_line(sheet.lines)
    fields = set() if at is None else BOOKING_HEADINGS.candidates(sheet.lines[at]).keys()
    return bool(fields & {BookingField.REF, BookingField.NAME, BookingField.LAST_NAME}) and len(fields) > 1
