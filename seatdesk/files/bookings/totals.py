"""Lines that are no bookings: totals, footers, repeated headers and empty seats."""

from collections.abc import Iterator
from itertools import accumulate, pairwise

from seatdesk.files.bookings.columns import ColumnRoles
from seatdesk.files.bookings.fields import NAME_FIELDS, BookingField
from seatdesk.files.tables.counts import whole_count
from seatdesk.files.tables.table import HeadedSheet, is_total
from seatdesk.files.tables.words import phrases, plain
from seatdesk.language import _

_UNBOOKED = phrases(
    "free, held, blocked, kept empty, available, open, unsold, hold, on hold, frei, gesperrt, vrij, libre"
)


def lines_of_no_booking(table: HeadedSheet, columns: ColumnRoles) -> dict[int, str]:
    """By position, with what each is."""
    found = dict(table.asides)
    if (size := columns.first(BookingField.SIZE)) is not None:
        for line in _parties_called_total(table, size):
            del found[line]
        if _ends_in_unnamed_total(table, columns, size):
            found[len(table.lines) - 1] = _("a total")
    if columns.of(BookingField.SEAT, BookingField.SEAT_ID):
        found |= dict.fromkeys(_empty_seats(table, columns), _("a seat that nobody has booked"))
    return found


def _empty_seats(table: HeadedSheet, columns: ColumnRoles) -> Iterator[int]:
    """In a list of all the seats, the lines that name nobody and whose status says so."""
    names = [table.columns[at] for at in columns.of(BookingField.REF, BookingField.CONTACT, *NAME_FIELDS)]
    for statuses in (table.columns[at] for at in columns.of(BookingField.STATUS)):
        for line, status in enumerate(statuses):
            if plain(status) in _UNBOOKED and not any(column[line] for column in names):
                yield line


def _parties_called_total(table: HeadedSheet, size: int) -> set[int]:
    """Lines that look like totals but whose number is none, such as a party of 2 under the surname Sum."""
    totals = [at for at in table.asides if is_total(table.lines[at])]
    if not totals:
        return set()
    counts = [whole_count(cell) or 0 for cell in table.columns[size]]
    sizes = [0 if at in table.asides else count for at, count in enumerate(counts)]
    above, parties = [0, *accumulate(sizes)], set()
    last, largest = max((at for at, size in enumerate(sizes) if size), default=0), max(sizes)
    for before, at in pairwise([0, *totals]):
        adds_up = counts[at] in (0, above[-1], above[at], above[at] - above[before])
        if not adds_up and not (at > last and counts[at] > largest):  # a closing total may leave some lines out
            parties.add(at)
    return parties


def _ends_in_unnamed_total(table: HeadedSheet, columns: ColumnRoles, size: int) -> bool:
    """Whether the last line alone names nobody, and holds the sum of the sizes above it."""
    names = [table.columns[at] for at in columns.of(BookingField.REF, BookingField.CONTACT, *NAME_FIELDS)]
    if len(table.lines) < 3 or any(column[-1] for column in names):
        return False
    *sizes, last = map(whole_count, table.columns[size])
    return any(all(column[:-1]) for column in names) and last == sum(filter(None, sizes))
