"""Which columns of a list name seats, and which only count them."""

import re
from collections.abc import Iterable, Mapping

from seatdesk.files.bookings.columns import ColumnRoles, Doubt
from seatdesk.files.bookings.fields import SIZE_FIELDS, BookingField
from seatdesk.files.bookings.leftovers import holds_statuses
from seatdesk.files.bookings.size_columns import holds_sizes
from seatdesk.files.tables.profile import ColumnProfile
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.files.tables.words import phrases, plain
from seatdesk.language import _

_COUNTS_OR_LABELS = re.compile(r"seats|places|platze|plaatsen|\bposti\b|sitze|stoelen|sieges|asientos|butacas")
_COUNTING = re.compile(r"\b(how many|number of|no of|num|total|count|anzahl|aantal|nombre|per row|a row)\b")
_LABELS = (
    r"(?s).*(\b(?!x ?\d)[A-Za-z]{1,2} ?-?\d+\b|(?i:row|reihe|rij|rang|fila|table|tisch) ).*"
    r"|(?!\d+ ?[Aa]\W*\d+ ?[Cc]$)\d+[A-Z](\W+\d*[A-Z])*"
)
_NUMBERS = re.compile(r"\d+(( ?[-–,;/&+] ?| to | bis | and | und | )\d+)+")
_ROWS_BESIDE_SEATS = phrases("rang, table, table no, table number, tisch, tafel, mesa, tavolo")
_OWN_SEAT_TABLE = frozenset(phrases("seat, seat_guid, kind, status, party, booking"))
_NOT_ABOUT_THE_BOOKING = phrases("kind, category, party, problem")


def settle_seats(found: ColumnRoles, left: dict[int, ColumnProfile], headed: Mapping[BookingField, list[int]]) -> None:
    """Take the columns of seats out of those `left`. Beside them, a section, a table or a "Rang" is where they are."""

    def usable(role: BookingField) -> list[int]:
        columns = (left[at] for at in headed.get(role, ()) if at in left)
        return [each.at for each in columns if not says_nothing(each) and not holds_statuses(each)]

    def take(columns: Iterable[int], role: BookingField) -> None:
        found.roles |= {left.pop(at).at: role for at in list(columns)}

    take(usable(BookingField.SEAT), BookingField.SEAT)
    take(usable(BookingField.SEAT_ID)[: not found.of(BookingField.SEAT_ID)], BookingField.SEAT_ID)
    has_rows = bool(found.of(BookingField.ROW) or usable(BookingField.ROW))
    others = {at for role, columns in headed.items() if role is not BookingField.SIZE for at in columns}
    for column in [each for each in left.values() if _may_be_seats(each) and each.at not in others]:
        is_bare = has_rows and column.is_numeric and not found.of(BookingField.SEAT, BookingField.SEAT_ID)
        has_size = found.of(*SIZE_FIELDS) or set(usable(BookingField.SIZE)) - {column.at}
        if _holds_labels(column, beside_rows=has_rows) or (is_bare and has_size):
            take([column.at], BookingField.SEAT)
        elif is_bare:
            cause = _("beside rows, these may be seat numbers or numbers of people.")
            found.doubts[left.pop(column.at).at] = Doubt(cause, (BookingField.SEAT, BookingField.SIZE))
    if found.of(BookingField.SEAT, BookingField.SEAT_ID):
        take((at for at in usable(BookingField.SECTION) if not is_limit(left[at])), BookingField.SEAT_SECTION)
        take([at for at in left if left[at].heading in _ROWS_BESIDE_SEATS and not has_rows][:1], BookingField.ROW)


def says_nothing(column: ColumnProfile) -> bool:
    return set(column.values) <= {"0", "-"}


def is_limit(column: ColumnProfile) -> bool:
    """Whether a section or a category is headed as the only one allowed."""
    return bool(re.search("allowed|only", column.heading))


def _may_be_seats(column: ColumnProfile) -> bool:
    """Whether it is headed like "Seats", which may stand over counts or over labels."""
    return bool(_COUNTS_OR_LABELS.search(column.heading)) and not _COUNTING.search(column.heading)


def _holds_labels(column: ColumnProfile, *, beside_rows: bool) -> bool:
    """Beside a column of rows, "5-8" and "5, 6" are seats. Without one they are vague counts."""
    if beside_rows:
        return column.mostly_like(_LABELS) or any(map(_NUMBERS.fullmatch, column.values))
    return column.mostly_like(_LABELS) and not holds_sizes(column)


def is_own_table(table: HeadedSheet) -> bool:
    """Whether seatdesk wrote it, and no ticketing system."""
    return bool(own_seat_table(table)) or "promised_seats" in table.header


def own_seat_table(table: HeadedSheet) -> dict[str, int]:
    """For `--table seats`, the columns that say nothing of a booking, by heading. Empty for any other table."""
    columns = {plain(heading): at for at, heading in enumerate(table.header)}
    is_own = _OWN_SEAT_TABLE.issubset(columns)
    return {heading: at for heading, at in columns.items() if is_own and heading in _NOT_ABOUT_THE_BOOKING}
