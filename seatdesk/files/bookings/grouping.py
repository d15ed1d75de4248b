"""Which lines make one booking, and the order in which the bookings were made."""

import re
from collections.abc import Callable, Iterator, Sequence
from datetime import datetime
from itertools import count, pairwise

from seatdesk.files.bookings.cells import ListCells
from seatdesk.files.bookings.fields import NAME_FIELDS, SIZE_FIELDS, BookingField
from seatdesk.files.bookings.listed_performances import Naming, Wish
from seatdesk.files.bookings.seat_columns import own_seat_table
from seatdesk.files.tables.dates import readings
from seatdesk.language import _
from seatdesk.model.errors import MAX_BOOKINGS
from seatdesk.model.sorting import natural_key

_Stamps = list[datetime | None]


class Grouping:
    """`groups` has the lines of each booking by its reference, the earliest booking first."""

    def __init__(self, cells: ListCells, kept: Sequence[int], *, of_tickets: bool) -> None:
        self._cells = cells
        self._of_tickets = of_tickets
        self._refs = cells.first(BookingField.REF)
        self._identities = cells.of(BookingField.CONTACT, BookingField.PHONE, *NAME_FIELDS)
        self._sized = bool(cells.of(*SIZE_FIELDS))
        self.groups: dict[str, list[int]] = {}
        self.made_up: set[str] = set()
        """The references given to bookings that had none."""
        self.orphans: list[int] = []
        """Tickets whose party is unknown."""
        self.remarks: list[str] = []
        self._group(kept)
        if len(self.groups) > MAX_BOOKINGS:
            message = _("there are {count:,} bookings; seatdesk takes at most {limit:,}.")
            raise cells.table.sheet.refusal(message.format(count=len(self.groups), limit=MAX_BOOKINGS))
        if cells.of(BookingField.ORDER_DATE):
            self._sort_by_date()
        elif (at := own_seat_table(cells.table).get("party")) is not None:
            numbers = cells.column(at)
            self.groups = dict(sorted(self.groups.items(), key=lambda each: natural_key(numbers[each[1][0]])))
        elif _count_down(list(self.groups)):
            self.remarks.append(_("The references count down, but with no order date the first line is the earliest."))

    def _group(self, kept: Sequence[int]) -> None:
        used = set(self._refs)
        unused = (ref for number in count(1) if (ref := f"B{number}") not in used)
        ref_by_key: dict[object, str] = {}
        joined: dict[str, int] = {}
        for line in kept:
            ref = self._refs[line]
            if not ref:
                how, key = self._link(line)
                if isinstance(key, int) and self._refs[key]:
                    ref = self._refs[key]
                elif key is None and used - {""} and not self._sized:
                    self.orphans.append(line)
                    continue
                else:
                    key = line if key is None else key
                    ref = ref_by_key.get(key) or ref_by_key.setdefault(key, next(unused))
                    self.made_up.add(ref)
                if ref in self.groups:
                    joined[how] = joined.get(how, 0) + 1
            self.groups.setdefault(ref, []).append(line)
        message = _("Lines with no reference were joined into parties {how}: {count:,}.")
        self.remarks += [message.format(how=how, count=lines) for how, lines in joined.items()]

    def _link(self, line: int) -> tuple[str, object]:
        """What ties a line without a reference to others, in words and as a key. A number is another line."""
        cells = self._cells
        if cells.table.sheet.continued and (head := self._head_of_merge(line)) is not None:
            return _("through merged cells"), head
        if self._of_tickets and (contact := next(self._contacts(line), "")):
            return _("by their email or phone"), contact
        if self._of_tickets and (name := "\n".join(each[line] for each in cells.of(*NAME_FIELDS[:3])).strip()):
            return _("by their name"), name.casefold()
        if cells.of(BookingField.PRODUCT) and self._sized and not any(each[line] for each in self._identities):
            named = (at for at in range(line, -1, -1) if self._refs[at] or any(it[at] for it in self._identities))
            head = next(named, None)
            return _("on the line above"), head if head is None or self._refs[head] else self._link(head)[1] or head
        return "", None

    def _head_of_merge(self, line: int) -> int | None:
        """The first line of the merged cell, of a name or a size, that this line is part of."""
        cells = self._cells
        columns = cells.columns.of(BookingField.NAME, BookingField.LAST_NAME, BookingField.CONTACT, *SIZE_FIELDS)
        head = line
        while head > 0 and any(cells.is_continued(at, head) for at in columns):
            head -= 1
        is_head = line + 1 < len(self._refs) and any(cells.is_continued(at, line + 1) for at in columns)
        return head if head < line or is_head else None

    def _contacts(self, line: int) -> Iterator[str]:
        for column in self._cells.of(BookingField.CONTACT) + self._cells.of(BookingField.PHONE):
            if "@" in column[line]:
                yield column[line].casefold()
            elif len(digits := re.sub(r"\D", "", column[line])) >= 6 and len(set(digits)) > 1:
                yield digits

    def _sort_by_date(self) -> None:
        """Bookings of one moment keep the file's order, or its reverse if the file has the newest first."""
        columns = sorted(self._cells.columns.of(BookingField.ORDER_DATE)[:2])
        title = self._cells.table.title(columns[0])
        cells = [" ".join(self._cells.column(at)[lines[0]] for at in columns).strip() for lines in self.groups.values()]
        found = readings(cells)
        month_first = max(found, key=lambda each: _direction(found[each]) != 0)
        orders = {each: _earliest_first(stamps) for each, stamps in found.items()}
        order, refs = orders[month_first], list(self.groups)
        self.groups = {refs[at]: self.groups[refs[at]] for at in order}
        if order != sorted(order):
            self.remarks.append(_('The order of booking is that of the column "{0}", not of the lines.').format(title))
        if any(each != order for each in orders.values()):
            example = _("4 March") if month_first else _("3 April")
            message = _('The dates in "{0}" can be read in two ways. A date such as 03/04 was taken as {1}.')
            self.remarks.append(message.format(title, example))
        if undated := found[month_first].count(None):
            self.remarks.append(_('Bookings with no readable date in "{0}" come last: {1:,}.').format(title, undated))


def by_performance(lines: list[int], wish_of: Callable[[int], Wish]) -> dict[Wish, list[int]]:
    """An order's lines for each performance. One that names none goes with the line before, or else the next."""
    if len(lines) == 1:
        return {wish_of(lines[0]): lines}
    wishes = [wish_of(line) for line in lines]
    last = next((each for each in wishes if each.naming is not Naming.UNSAID), wishes[0])
    found: dict[Wish, list[int]] = {}
    for line, wish in zip(lines, wishes, strict=True):
        last = last if wish == Wish() else wish
        found.setdefault(last, []).append(line)
    return found


def _count_down(refs: list[str]) -> bool:
    numbers = [int(ref) for ref in refs if ref.isdecimal() and len(ref) < 20]
    return len(numbers) == len(refs) > 2 and numbers == sorted(numbers, reverse=True)


def _direction(stamps: _Stamps) -> int:
    """1 if they never go back, -1 if they never go forward, else 0."""
    steps = {(later > earlier) - (later < earlier) for earlier, later in pairwise(filter(None, stamps))} - {0}
    return sum(steps) if steps else 1


def _earliest_first(stamps: _Stamps) -> list[int]:
    tie = _direction(stamps) or 1
    return sorted(range(len(stamps)), key=lambda at: (stamps[at] or datetime.max, tie * at if stamps[at] else at))
