"""Which sheet of a workbook is the list."""

from collections.abc import Sequence

from seatdesk.files.bookings.fields import HEADINGS, BookingField
from seatdesk.files.bookings.headless import booking_table
from seatdesk.files.tables.sheet import Sheet


def booking_sheets(sheets: Sequence[Sheet]) -> list[Sheet]:
    """The sheets that look most like lists of bookings. Of orders and their tickets, the tickets say more."""
    if len(sheets) == 1:
        return list(sheets)
    scores, refs, with_tickets = {}, {}, []
    for sheet in sheets:
        table = booking_table(sheet)
        fields = HEADINGS.candidates(table.header) if table.lines else {}
        named = bool(fields.keys() & {BookingField.REF, BookingField.NAME, BookingField.LAST_NAME})
        scores[sheet] = named + (named and bool(fields.keys() & {BookingField.SIZE, BookingField.PRODUCT}))
        refs[sheet] = set(table.columns[fields[BookingField.REF][0]]) if BookingField.REF in fields else set()
        with_tickets += [sheet] * (BookingField.PRODUCT in fields)

    def is_outdone(sheet: Sheet) -> bool:
        return sheet not in with_tickets and any(refs[sheet] and refs[sheet] <= refs[each] for each in with_tickets)

    return [sheet for sheet in sheets if scores[sheet] == max(scores.values()) and not is_outdone(sheet)]
