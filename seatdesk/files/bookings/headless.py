"""Finding a list's header, and guessing the columns of one that has none, such as a few lines that were pasted."""

from collections.abc import Sequence

from seatdesk.files.bookings.fields import HEADINGS, BookingField
from seatdesk.files.bookings.size_columns import holds_sizes
from seatdesk.files.tables.counts import whole_count
from seatdesk.files.tables.profile import ColumnProfile
from seatdesk.files.tables.sheet import Sheet
from seatdesk.files.tables.table import HeadedSheet


def booking_table(sheet: Sheet) -> HeadedSheet:
    at = HEADINGS.header_line(sheet.lines)
    if at is not None and len(HEADINGS.candidates(sheet.lines[at])) < 2 and any(map(_has_count, sheet.lines[: at + 1])):
        at = None  # one familiar word among the data
    if at is None and not _has_count(sheet.lines[0]):
        first_data = next((at for at, line in enumerate(sheet.lines[:40]) if _has_count(line)), 0)
        at = first_data - 1 if first_data else None
    return HeadedSheet(sheet, at)


def _has_count(line: Sequence[str]) -> bool:
    return any(whole_count(cell) is not None for cell in line)


def roles_by_content(profiles: list[ColumnProfile]) -> dict[int, BookingField]:
    left = [each for each in profiles if each.filled]
    roles = {}

    def take(field: BookingField, candidates: list[ColumnProfile]) -> None:
        if candidates:
            roles[candidates[0].at] = field
            left.remove(candidates[0])

    def is_first_and_unique(column: ColumnProfile) -> bool:
        return column is left[0] and not column.repeats and not column.blanks

    sizes = [each for each in left if holds_sizes(each)]
    if len(sizes) > 1 and is_first_and_unique(sizes[0]):
        del sizes[0]  # a running number
    take(BookingField.SIZE, sizes if len(sizes) == 1 else [])
    take(BookingField.CONTACT, [each for each in left if each.is_emails])
    take(BookingField.REF, [it for it in left if it.mostly_like(r"(?=\S*\d)[\w#/-]+") and is_first_and_unique(it)])
    take(BookingField.PHONE, [each for each in left if each.mostly_like(r"[+0(][\d ()/-]{6,}")])
    take(BookingField.NAME, [each for each in left if each.mostly_like(r"(?s).*[^\W\d].*")])
    return roles
