"""Lines that are no bookings: totals, footers and repeated headers."""

from itertools import accumulate, pairwise

from seatdesk.files.bookings.columns import ColumnRoles
from seatdesk.files.bookings.fields import NAME_FIELDS, BookingField
from seatdesk.files.tables.counts import whole_count
from seatdesk.files.tables.table import HeadedSheet, is_total
from seatdesk.language import _


def lines_of_no_booking(table: HeadedSheet, columns: ColumnRoles) -> dict[int, str]:
    """By position, with what each is."""
    found = dict(table.asides)
    if (size := columns.first(BookingField.SIZE)) is not None:
        for line in _parties_called_total(table, size):
            del found[line]
        if _ends_in_unnamed_total(table, columns, size):
            found[len(table.lines) - 1] = _("a total")
    return found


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
