"""Turning the lines of each booking into a `Booking`."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from seatdesk.files.bookings.cells import ListCells
from seatdesk.files.bookings.choices import ValueKey
from seatdesk.files.bookings.fields import SIZE_FIELDS, BookingField
from seatdesk.files.bookings.grouping import Grouping, by_performance
from seatdesk.files.bookings.listed_performances import Wish
from seatdesk.files.bookings.party_texts import PartyTexts, texts
from seatdesk.files.bookings.seating_wishes import NO_PREFERENCE
from seatdesk.files.bookings.seats.listed_seats import ListedSeats
from seatdesk.files.bookings.ticket_types import people_count, wheelchairs_in
from seatdesk.files.tables.counts import whole_count
from seatdesk.files.tables.table import overlong_cause
from seatdesk.files.tables.words import plain, yes_or_no
from seatdesk.language import _
from seatdesk.model.bookings import Booking
from seatdesk.model.errors import MAX_PARTY, MAX_ROWS
from seatdesk.model.promise import Promise
from seatdesk.model.shortening import shortened
from seatdesk.model.venue import Venue


class LineFault(NamedTuple):
    """A line that cannot be read. If it names a column, typing another value there mends it."""

    line: int
    cause: str
    column: int | None = None


class Entry(NamedTuple):
    """A booking as the list has it. An order with tickets for two performances is two entries."""

    booking: Booking
    """Its `near` is still in the list's words."""
    lines: list[int]
    wish: Wish
    has_ref: bool
    """False if its reference is made up."""
    on_bays: bool
    """Whether it has wheelchair places only because its seats are bays."""


class PartyReader:
    """The bookings are complete only if there are no faults."""

    def __init__(
        self,
        cells: ListCells,
        grouping: Grouping,
        admits: Mapping[ValueKey, int],
        venue: Venue,
        seats: ListedSeats | None,
        wish_of: Callable[[int], Wish],
    ) -> None:
        """`admits` has the ticket types that are for more than one person."""
        self._cells = cells
        self._admits = admits
        self._seats = seats
        self._texts = PartyTexts(cells)
        self._roles = {field: cells.columns.of(field) for field in BookingField}
        self._sizes = cells.columns.of(*SIZE_FIELDS)
        self._bay_tickets = [at for at in self._sizes if wheelchairs_in(cells.table.header[at])]
        self._places = {
            BookingField.SECTION: {plain(each.name): each.name for each in venue.sections},
            BookingField.CATEGORY: {plain(each.name): each.name for each in venue.categories},
        }
        self._made_up = grouping.made_up
        self.entries: list[Entry] = []
        self.with_unknown_wishes: list[str] = []
        self.mixed: list[str] = []
        """The bookings whose lines name several sections or categories, and which are therefore bound to none."""
        unknown = _("the ticket has no reference, so its party is unknown.")
        self.faults = [LineFault(line, unknown, cells.columns.first(BookingField.REF)) for line in grouping.orphans]
        slipped = set(cells.table.overlong)
        for ref, lines in grouping.groups.items():
            if slipped and not slipped.isdisjoint(lines):
                self.faults += [LineFault(line, overlong_cause()) for line in slipped.intersection(lines)]
            else:
                for wish, own in by_performance(lines, wish_of).items():
                    self._add(ref, own, wish)
        self.faults.sort(key=lambda fault: fault.line)
        self.bookings = [each.booking for each in self.entries]

    def _add(self, ref: str, lines: list[int], wish: Wish) -> None:
        faults = len(self.faults)
        counts = [self._people(line) for line in lines]
        size = max(counts) if self._roles[BookingField.WHOLE_SIZE] else sum(counts)
        if self._seats and not self._sizes:
            size = self._seats.people(lines)
        promise = self._seats.promise(lines) if self._seats else None
        wheelchairs = self._wheelchairs(lines, counts, size)
        bays = min(self._bays(promise, lines), size) if promise else 0
        on_bays, wheelchairs = bays > wheelchairs, max(bays, wheelchairs)
        aisle = self._flag(BookingField.AISLE, lines)
        must_seat = self._flag(BookingField.MUST_SEAT, lines)
        rows = self._shape(BookingField.ROWS, lines, MAX_ROWS)
        width = self._shape(BookingField.WIDTH, lines, MAX_PARTY)
        if len(self.faults) > faults:
            return
        if not 1 <= size <= MAX_PARTY:
            cause = _("a party of {size} is not possible; a party has 1 to {limit:,} people.")
            self.faults.append(LineFault(lines[0], cause.format(size=size, limit=MAX_PARTY), [*self._sizes, None][0]))
        elif wheelchairs > size:
            cause = _("there are {count} wheelchair places for a party of {size}.").format(count=wheelchairs, size=size)
            self.faults.append(LineFault(lines[0], cause, self._cells.columns.first(BookingField.WHEELCHAIRS)))
        else:
            name, wishes = self._texts.name(lines), self._texts.wishes(lines)
            self.with_unknown_wishes += [name or ref] * bool(wishes.unknown)
            booking = Booking(
                ref=ref,
                size=size,
                name=name,
                surname=self._texts.surname(lines, name),
                guests=self._texts.guests(lines, name),
                contact=self._texts.contact(lines),
                notes=self._texts.notes(lines, wishes.unknown),
                wheelchairs=wheelchairs,
                section=self._place(BookingField.SECTION, ref, lines),
                category=""
                if promise and self._cells.columns.describing
                else self._place(BookingField.CATEGORY, ref, lines),
                aisle=aisle or wishes.aisle,
                wish=wishes.wish,
                near=wishes.near,
                must_seat=must_seat,
                rows=rows or 1,
                width=width,
                promise=promise,
            )
            self.entries.append(Entry(booking, lines, wish, ref not in self._made_up, on_bays))

    def _people(self, line: int) -> int:
        cells = self._cells
        people = int(not self._sizes or bool(self._roles[BookingField.COMPANIONS]))
        is_blank = not people
        for at in self._sizes:
            if cell := cells.column(at)[line]:
                is_blank = False
                if not (cells.table.sheet.continued and cells.is_continued(at, line)):
                    people += self._count(at, line, cell, or_yes=cells.columns.roles[at] is BookingField.COMPANIONS)
        if is_blank:
            self.faults.append(LineFault(line, _("the party size is missing. Give a number."), self._sizes[0]))
        for at in self._roles[BookingField.PRODUCT] if self._admits else ():
            people *= self._admits.get((at, cells.column(at)[line].casefold()), 1)
        return people

    def _count(self, at: int, line: int, cell: str, *, or_yes: bool) -> int:
        number = people_count(cell)
        if (
            number is None
            and (or_yes or cell in "-–—")
            and "-1" not in cell
            and (answer := yes_or_no(cell)) is not None
        ):
            number = int(answer)
        if number is None:
            cause = _('"{0}" is not an exact number of people. Give a whole number, such as 2.').format(shortened(cell))
            self.faults.append(LineFault(line, cause, at))
        return number or 0

    def _wheelchairs(self, lines: list[int], people: list[int], size: int) -> int:
        """The most that any one column asks for, since several may speak of the same wheelchair."""
        cells, found = self._cells, [0]
        for at in self._roles[BookingField.WHEELCHAIRS] + self._bay_tickets:
            own = [line for line in lines if cells.column(at)[line] and not cells.is_continued(at, line)]
            counts = [self._count(at, line, cells.column(at)[line], or_yes=True) for line in own]
            found.append(max(counts, default=0) if self._roles[BookingField.WHOLE_SIZE] else sum(counts))
        for at in self._roles[BookingField.ACCESS]:
            is_question = wheelchairs_in(cells.table.header[at])
            said = texts([cells.column(at)], lines)
            asked = (wheelchairs_in(text) or bool(is_question and plain(text).startswith("yes")) for text in said)
            found.append(min(sum(asked), size))
        for column in cells.of(BookingField.PRODUCT):
            bays = (
                1 if "+" in column[at] or " and " in column[at] else count
                for at, count in zip(lines, people, strict=True)
                if wheelchairs_in(column[at])
            )
            found.append(min(sum(bays), size))
        return max(found)

    def _bays(self, promise: Promise, lines: list[int]) -> int:
        """The bays among a party's seats, unless the list says how many wheelchairs it has."""
        is_said = any(column[line] for column in self._cells.of(BookingField.WHEELCHAIRS) for line in lines)
        return self._seats.bays(promise) if self._seats and not is_said else 0

    def _shape(self, field: BookingField, lines: list[int], limit: int) -> int:
        """The largest number that a party's lines give; 0 if they give none."""
        largest = 0
        for at in self._roles[field]:
            for line in (line for line in lines if self._cells.column(at)[line]):
                cell = self._cells.column(at)[line]
                number = whole_count(cell)
                if number is None or number > limit:
                    cause = _('"{0}" is not a whole number up to {1:,}.').format(shortened(cell), limit)
                    self.faults.append(LineFault(line, cause, at))
                largest = max(largest, number or 0)
        return largest

    def _flag(self, field: BookingField, lines: list[int]) -> bool:
        is_set = False
        for at in self._roles[field]:
            for line in lines:
                cell = self._cells.column(at)[line]
                answer = yes_or_no(cell)
                if answer is None:
                    self.faults.append(LineFault(line, _('"{0}" is neither yes nor no.').format(shortened(cell)), at))
                is_set |= bool(answer)
        return is_set

    def _place(self, field: BookingField, ref: str, lines: list[int]) -> str:
        """The section or category, spelled as the venue has it."""
        if not self._roles[field]:
            return ""
        known = self._places[field]
        names = {
            text
            if text in known.values()
            else known.get(plain(text), "" if plain(text) in ("", *NO_PREFERENCE) else text)
            for text in texts(self._cells.of(field), lines)
        } - {""}
        if len(names) > 1:
            self.mixed.append(ref)
        return names.pop() if len(names) == 1 else ""
