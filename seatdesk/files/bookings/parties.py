"""Turning the lines that need seats into bookings."""

from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

from seatdesk.files.bookings.choices import ImportChoices, LineMeaning
from seatdesk.files.bookings.fields import BookingField
from seatdesk.files.tables.counts import whole_count
from seatdesk.files.tables.sheet import shortened
from seatdesk.files.tables.table import HeadedSheet, overlong_cause
from seatdesk.files.tables.words import plain, yes_or_no
from seatdesk.language import _
from seatdesk.model.bookings import Booking
from seatdesk.model.errors import MAX_BOOKINGS, MAX_PARTY, MAX_ROWS
from seatdesk.model.venue import Venue

_NO_PREFERENCE = ("", "any", "anywhere", "none", "no preference", "n a")


class LineFault(NamedTuple):
    """A line, by position, that cannot be read. If it names a field, typing another value there mends it."""

    at: int
    cause: str
    field: BookingField | None = None


class PartyReader:
    """The bookings are complete only if there are no faults."""

    def __init__(self, table: HeadedSheet, choices: ImportChoices, kept: Sequence[int], venue: Venue) -> None:
        self._table, self._lines = table, choices.lines
        self._cells = {field: list(table.columns[at]) for field, at in choices.columns.items()}
        for (field, at), text in choices.typed.items():
            if field in self._cells:
                self._cells[field][at] = text.strip()
        self._places = {
            BookingField.SECTION: {plain(each.name): each.name for each in venue.sections},
            BookingField.CATEGORY: {plain(each.name): each.name for each in venue.categories},
        }
        slipped = set(table.overlong).intersection(kept)
        self.faults = [LineFault(at, overlong_cause()) for at in slipped]
        self.made_up: set[str] = set()
        """The references given to lines that had none."""
        self.bookings: list[Booking] = []
        self.merged = 0
        """How many lines joined an earlier one with the same reference."""
        for ref, lines in self._groups([at for at in kept if at not in slipped]).items():
            self._add(ref, lines)
        self.faults.sort(key=lambda fault: fault.at)

    def _groups(self, kept: Sequence[int]) -> dict[str, list[int]]:
        refs = self._cells.get(BookingField.REF) or self._table.column(None)
        if (total := len({refs[at] or at for at in kept})) > MAX_BOOKINGS:
            message = _("there are {count:,} bookings; seatdesk takes at most {limit:,}.")
            raise self._table.sheet.refusal(message.format(count=total, limit=MAX_BOOKINGS))
        used, unknown = set(refs), _("the ticket has no reference, so its party is unknown.")
        unused = (ref for number in count(1) if (ref := f"B{number}") not in used)
        groups: dict[str, list[int]] = {}
        for at in kept:
            if not (ref := refs[at]):
                if BookingField.REF in self._cells and self._lines is LineMeaning.TICKETS:
                    self.faults.append(LineFault(at, unknown, BookingField.REF))
                    continue
                self.made_up.add(ref := next(unused))
            groups.setdefault(ref, []).append(at)
        self.merged = sum(map(len, groups.values())) - len(groups)
        return groups

    def _add(self, ref: str, lines: list[int]) -> None:
        faults = len(self.faults)
        size = self._size(lines)
        wheelchairs = (
            self._total([self._wheelchairs(at) for at in lines]) if BookingField.WHEELCHAIRS in self._cells else 0
        )
        aisle, must_seat = self._flag(BookingField.AISLE, lines), self._flag(BookingField.MUST_SEAT, lines)
        rows, width = self._shape(BookingField.ROWS, lines, MAX_ROWS), self._shape(BookingField.WIDTH, lines, MAX_PARTY)
        if len(self.faults) > faults:
            return
        if not 1 <= size <= MAX_PARTY:
            cause = _("a party of {size} is not possible; a party has 1 to {limit:,} people.")
            field = BookingField.SIZE if self._lines is not LineMeaning.TICKETS else None
            self.faults.append(LineFault(lines[0], cause.format(size=size, limit=MAX_PARTY), field))
        elif wheelchairs > size:
            cause = _("there are {count} wheelchair places for a party of {size}.")
            self.faults.append(
                LineFault(lines[0], cause.format(count=wheelchairs, size=size), BookingField.WHEELCHAIRS)
            )
        else:
            booking = Booking(
                ref=ref,
                size=size,
                name=self._name(lines),
                contact=", ".join(
                    self._texts(BookingField.CONTACT, lines)[:1] + self._texts(BookingField.PHONE, lines)[:1]
                ),
                notes="; ".join(self._texts(BookingField.NOTES, lines)),
                wheelchairs=wheelchairs,
                section=self._place(BookingField.SECTION, lines),
                category=self._place(BookingField.CATEGORY, lines),
                aisle=aisle,
                must_seat=must_seat,
                rows=rows or 1,
                width=width,
            )
            self.bookings.append(booking)

    def _total(self, counts: list[int]) -> int:
        return max(counts) if self._lines is LineMeaning.COPIES else sum(counts)

    def _size(self, lines: list[int]) -> int:
        if self._lines is LineMeaning.TICKETS or BookingField.SIZE not in self._cells:
            return len(lines)
        if BookingField.CHILDREN not in self._cells:
            return self._total([self._count(BookingField.SIZE, at) for at in lines])
        return self._total(
            [self._count(BookingField.SIZE, at, 0) + self._count(BookingField.CHILDREN, at, 0) for at in lines]
        )

    def _count(self, field: BookingField, at: int, if_empty: int | None = None) -> int:
        cell = self._cells[field][at]
        number = whole_count(cell) if cell else if_empty
        if number is None:
            cause = _('"{0}" is not an exact number of people. Give a whole number, such as 2.').format(shortened(cell))
            self.faults.append(LineFault(at, cause if cell else _("the party size is missing. Give a number."), field))
        return number or 0

    def _wheelchairs(self, at: int) -> int:
        answer = yes_or_no(cell) if whole_count(cell := self._cells[BookingField.WHEELCHAIRS][at]) is None else None
        return self._count(BookingField.WHEELCHAIRS, at) if answer is None or "-1" in cell else int(answer)

    def _shape(self, field: BookingField, lines: list[int], limit: int) -> int:
        """The largest number that a party's lines give; 0 if they give none."""
        if field not in self._cells:
            return 0
        cells = self._cells[field]
        numbers = {at: whole_count(cells[at]) for at in lines if cells[at]}
        for at in (at for at, number in numbers.items() if number is None or number > limit):
            cause = _('"{0}" is not a whole number up to {1:,}.').format(shortened(cells[at]), limit)
            self.faults.append(LineFault(at, cause, field))
        return max(filter(None, numbers.values()), default=0)

    def _flag(self, field: BookingField, lines: list[int]) -> bool:
        if field not in self._cells:
            return False
        answers = {at: yes_or_no(self._cells[field][at]) for at in lines}
        for at in (at for at, answer in answers.items() if answer is None):
            cause = _('"{0}" is neither yes nor no.').format(shortened(self._cells[field][at]))
            self.faults.append(LineFault(at, cause, field))
        return any(answers.values())

    def _texts(self, field: BookingField, lines: list[int]) -> list[str]:
        """The different things that a party's lines say, each on one line."""
        if not (cells := self._cells.get(field)):
            return []
        return list(dict.fromkeys([" ".join(cells[at].split()) for at in lines if cells[at]]))

    def _name(self, lines: list[int]) -> str:
        if names := self._texts(BookingField.NAME, lines):
            return names[0]
        halves = (
            self._texts(BookingField.FIRST_NAME, [at]) + self._texts(BookingField.LAST_NAME, [at]) for at in lines
        )
        return " ".join(next(filter(None, halves), []))

    def _place(self, field: BookingField, lines: list[int]) -> str:
        """The section or category, spelled as the venue has it."""
        if not (texts := self._texts(field, lines)):
            return ""
        if texts[0] in self._places[field].values():
            return texts[0]
        words = plain(texts[0])
        return self._places[field].get(words, "" if words in _NO_PREFERENCE else texts[0])
