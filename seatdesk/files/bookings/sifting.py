"""Which lines of a list need seats, and why the others do not."""

from collections import Counter
from itertools import accumulate, pairwise
from typing import NamedTuple

from seatdesk.files.bookings.choices import ImportChoices
from seatdesk.files.bookings.fields import BookingField, product_needs_seat, status_keeps
from seatdesk.files.tables.counts import whole_count
from seatdesk.files.tables.sheet import shortened
from seatdesk.files.tables.table import HeadedSheet, is_total
from seatdesk.files.tables.words import yes_or_no
from seatdesk.language import _


class ColumnValue(NamedTuple):
    """A status or ticket type that occurs. `kept` is None until the user has said."""

    field: BookingField
    text: str
    lines: int
    kept: bool | None


class SiftedLines(NamedTuple):
    kept: list[int]
    dropped: dict[int, str]
    """The reason, by the line's position."""
    values: list[ColumnValue]
    performances: Counter[str]


def sift(table: HeadedSheet, choices: ImportChoices) -> SiftedLines:
    dropped = {**table.asides, **dict.fromkeys(choices.left_out, _("left out by you"))}
    for at in _parties_called_total(table, choices) - choices.left_out:
        del dropped[at]
    if (last := _unnamed_total(table, choices)) is not None:
        dropped[last] = _("a total")

    def cells(field: BookingField) -> dict[int, str]:
        """The field's cells on the lines still in."""
        column = table.columns[choices.columns[field]] if field in choices.columns else ()
        return {at: cell for at, cell in enumerate(column) if at not in dropped}

    performances = Counter(filter(None, cells(BookingField.PERFORMANCE).values()))
    if choices.performance:
        others = (at for at, cell in cells(BookingField.PERFORMANCE).items() if cell and cell != choices.performance)
        dropped |= dict.fromkeys(others, _("another performance"))
    add_ons = (at for at, cell in cells(BookingField.ADD_ON).items() if cell and yes_or_no(cell) is not False)
    dropped |= dict.fromkeys(add_ons, _("an add-on, which needs no seat"))
    values = []
    for field, reason in ((BookingField.STATUS, _('status "{0}"')), (BookingField.PRODUCT, _('"{0}" needs no seat'))):
        column = cells(field)
        found = [
            ColumnValue(field, text, n, _keeps(table, choices, field, text))
            for text, n in Counter(column.values()).items()
        ]
        reasons = {value.text: reason.format(shortened(value.text)) for value in found if value.kept is False}
        dropped |= {at: reasons[cell] for at, cell in column.items() if cell in reasons}
        values += found
    kept = [at for at in range(len(table.lines)) if at not in dropped]
    return SiftedLines(kept, dict(sorted(dropped.items())), values, performances)


def _keeps(table: HeadedSheet, choices: ImportChoices, field: BookingField, text: str) -> bool | None:
    if (field, text) in choices.kept:
        return choices.kept[field, text]
    if field is BookingField.PRODUCT:
        return product_needs_seat(text)
    return status_keeps(table.header[choices.columns[field]], text)


def _parties_called_total(table: HeadedSheet, choices: ImportChoices) -> set[int]:
    """Lines that look like totals but whose number is none, such as a party of 2 under the surname Sum."""
    totals = [at for at in table.asides if is_total(table.lines[at])]
    if not totals or BookingField.SIZE not in choices.columns:
        return set()
    counts = [whole_count(cell) or 0 for cell in table.columns[choices.columns[BookingField.SIZE]]]
    sizes = [0 if at in table.asides else count for at, count in enumerate(counts)]
    above, parties = [0, *accumulate(sizes)], set()
    last, largest = max((at for at, size in enumerate(sizes) if size), default=0), max(sizes)
    for before, at in pairwise([0, *totals]):
        adds_up = counts[at] in (0, above[-1], above[at], above[at] - above[before])
        if not adds_up and not (at > last and counts[at] > largest):  # a closing total may leave some lines out
            parties.add(at)
    return parties


def _unnamed_total(table: HeadedSheet, choices: ImportChoices) -> int | None:
    """The last line, if it alone names nobody and holds the sum of the sizes above it."""
    names = [table.columns[at] for field, at in choices.columns.items() if field in _NAMING]
    if BookingField.SIZE not in choices.columns or len(table.lines) < 3 or any(column[-1] for column in names):
        return None
    *sizes, last = map(whole_count, table.columns[choices.columns[BookingField.SIZE]])
    is_total = any(all(column[:-1]) for column in names) and last == sum(filter(None, sizes))
    return len(sizes) if is_total else None


_NAMING = (BookingField.REF, BookingField.NAME, BookingField.FIRST_NAME, BookingField.LAST_NAME, BookingField.CONTACT)
