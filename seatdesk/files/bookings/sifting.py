"""Which lines of a list need seats, and why the others do not."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from seatdesk.files.bookings.choices import ImportChoices, ValueKey
from seatdesk.files.bookings.columns import ColumnRoles
from seatdesk.files.bookings.fields import NAME_FIELDS, BookingField
from seatdesk.files.bookings.listed_performances import ListedPerformances, Wish
from seatdesk.files.bookings.statuses import mentions_cancellation, status_keeps
from seatdesk.files.bookings.ticket_types import needs_seat
from seatdesk.files.bookings.totals import lines_of_no_booking
from seatdesk.files.tables.profile import profiles_of
from seatdesk.files.tables.sheet import LineMark
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.files.tables.words import plain, yes_or_no
from seatdesk.language import _
from seatdesk.model.shortening import shortened

_FREE_TEXT = (None, BookingField.NOTES, BookingField.ACCESS, *NAME_FIELDS)


class ColumnValue(NamedTuple):
    """A status, a ticket type or a remark that decides whether its lines need seats. `kept` is None until known."""

    at: int
    text: str
    lines: list[int]
    kept: bool | None

    @property
    def key(self) -> ValueKey:
        return self.at, self.text.casefold()


class Sifting:
    """Lines go by position. Each is either `kept` or `dropped`; one that awaits an answer is kept meanwhile."""

    def __init__(self, table: HeadedSheet, columns: ColumnRoles, choices: ImportChoices) -> None:
        self._table = table
        self._columns = columns
        self._choices = choices
        self.dropped = {**lines_of_no_booking(table, columns), **dict.fromkeys(choices.left_out, _("left out by you"))}
        """With the reason."""
        self.values: list[ColumnValue] = []
        self.marked = self._marked()
        self._drop_marked()
        self._drop_add_ons()
        for at in columns.of(BookingField.STATUS):
            self._sift(at, partial(status_keeps, plain(table.header[at])))
        for at in columns.of(BookingField.PRODUCT):
            self._sift(at, partial(self._product_keeps, at))
        self._sift_remarks()
        self.listed = self._listed()
        self.performances = self.listed.counts(self._left())
        """The lines that need seats in each of the listed performances that has any, by its position."""
        self.are_together = choices.performance == ""
        self.chosen = next((at for at in self.performances if self.listed.all[at].label == choices.performance), None)
        if self.chosen is not None:
            others = [line for line in self._left() if not self.listed.wish(line).allows(self.chosen)]
            self.dropped |= dict.fromkeys(others, _("another performance"))
        self.dropped = dict(sorted(self.dropped.items()))
        self.kept = self._left()

    def wish(self, line: int) -> Wish:
        return Wish() if self.are_together else self.listed.wish(line)

    def _left(self) -> list[int]:
        return [line for line in range(len(self._table.lines)) if line not in self.dropped]

    def _marked(self) -> dict[LineMark, list[int]]:
        marks, found = self._table.sheet.marks, dict[LineMark, list[int]]()
        for line in self._left() if marks else ():
            if mark := marks.get(self._table.numbers[line]):
                found.setdefault(mark, []).append(line)
        return found

    def _drop_marked(self) -> None:
        reasons = {LineMark.HIDDEN: _("hidden in the workbook"), LineMark.STRUCK: _("struck through")}
        for mark, lines in self.marked.items():
            if self._choices.marked_kept.get(mark) is False:
                self.dropped |= dict.fromkeys(lines, reasons[mark])

    def _drop_add_ons(self) -> None:
        for cells in (self._table.columns[at] for at in self._columns.of(BookingField.ADD_ON)):
            add_ons = [line for line in self._left() if cells[line] and yes_or_no(cells[line]) is not False]
            self.dropped |= dict.fromkeys(add_ons, _("an add-on, which needs no seat"))

    def _sift(self, at: int, keeps: Callable[[str], bool | None], only: Callable[[str], bool] | None = None) -> None:
        cells = self._cells(at)
        lines_with: dict[str, list[int]] = {}
        for line in self._left():
            if only is None or only(cells[line]):
                lines_with.setdefault(cells[line].casefold(), []).append(line)
        for key, lines in lines_with.items():
            text = cells[lines[0]]
            value = ColumnValue(at, text, lines, self._choices.kept.get((at, key), keeps(text)))
            self.values.append(value)
            if value.kept is False:
                self.dropped |= dict.fromkeys(lines, self._reason(value))

    def _reason(self, value: ColumnValue) -> str:
        if self._columns.roles.get(value.at) is BookingField.PRODUCT:
            return _('"{0}" needs no seat').format(shortened(value.text))
        title = self._table.title(value.at)
        return f'{_("status") if plain(title) == "status" else title} "{shortened(value.text)}"'

    def _product_keeps(self, at: int, text: str) -> bool | None:
        """Where tickets have seats, a type that never has one may be a drink, or a standing place."""
        seats = [self._table.columns[each] for each in self._columns.of(BookingField.SEAT, BookingField.SEAT_ID)]
        if not seats:
            return needs_seat(text)
        cells = self._table.columns[at]
        if any(cell == text and any(column[line] for column in seats) for line, cell in enumerate(cells)):
            return True
        return None if needs_seat(text) and text and not self._choices.ignore_seats else needs_seat(text)

    def _sift_remarks(self) -> None:
        """A word such as "cancelled" beside a name or in a note, unless every line has it."""
        for column in profiles_of(self._table):
            role = self._columns.roles.get(column.at)
            is_ignored_by_staff = role is None and column.at in self._choices.roles
            is_everywhere = not column.varies and column.filled > 1
            may_tell = role in _FREE_TEXT and not is_ignored_by_staff and not is_everywhere
            if may_tell and mentions_cancellation("\n".join(column.values)):
                self._sift(column.at, lambda _text: None, mentions_cancellation)

    def _listed(self) -> ListedPerformances:
        """A performance whose bookings are all cancelled is still one that the list speaks of."""
        statuses = self._columns.of(BookingField.STATUS)
        cancelled = (line for each in self.values if each.at in statuses and each.kept is False for line in each.lines)
        columns = [self._cells(at) for at in sorted(self._columns.of(BookingField.PERFORMANCE))]
        return ListedPerformances(columns, [*self._left(), *cancelled])

    def _cells(self, at: int) -> Sequence[str]:
        """A column that is filled on each order's first line, and on no other, speaks for the whole order."""
        cells, ref = self._table.columns[at], self._columns.first(BookingField.REF)
        if (
            ref is None
            or not profiles_of(self._table)[at].blanks
            or self._columns.roles.get(at) is BookingField.PRODUCT
        ):
            return cells
        firsts: dict[str, str] = {}
        filled, order = [], ""
        for cell, own in zip(cells, self._table.columns[ref], strict=True):
            order = own or order
            if bool(cell) == (order in firsts):
                return cells
            filled.append(firsts.setdefault(order, cell))
        return filled if len(firsts) > 1 else cells
