"""The seats on each line of a list, from all the columns that speak of them."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from string import digits
from typing import NamedTuple

from seatdesk.files.bookings.cells import ListCells
from seatdesk.files.bookings.fields import BookingField
from seatdesk.files.bookings.seats.directory import Candidates, SeatDirectory
from seatdesk.files.bookings.seats.labels import TABLE_WORDS, SeatName
from seatdesk.files.bookings.seats.ranges import every_label, side_by_side
from seatdesk.files.bookings.seats.seat_text import SeatText, Span
from seatdesk.files.bookings.ticket_types import people_count
from seatdesk.files.tables.words import phrases, plain

_NO_SEAT = phrases(
    "-, 0, n/a, na, no, none, tba, tbc, tbd, ga, general admission, unreserved, unassigned, unallocated, not assigned, "
    "standing, freie platzwahl, stehplatz, placement libre"
)
_LINES_COMPARED = 20


class NamedSeat(NamedTuple):
    """It is found if it has just one candidate."""

    name: SeatName
    candidates: Candidates
    external_id: str = ""
    is_contradicted: bool = False
    """Its id means one seat and its labels another."""


class LineSeats:
    """`on_line` has the seats of each line that names any."""

    def __init__(self, cells: ListCells, lines: Sequence[int], directory: SeatDirectory) -> None:
        self.directory = directory
        self._rows, self._ids = cells.first(BookingField.ROW), cells.first(BookingField.SEAT_ID)
        self._sizes = cells.of(BookingField.SIZE, BookingField.WHOLE_SIZE)
        headings = (plain(cells.table.header[at]) for at in cells.columns.of(BookingField.ROW))
        self._at_tables = any(heading.startswith(TABLE_WORDS) for heading in headings)
        self.idle_columns = self._columns_of_no_area(cells)
        self._areas = [
            cells.column(at) for at in cells.columns.of(BookingField.SEAT_SECTION) if at not in self.idle_columns
        ]
        self.unread: dict[int, str] = {}
        """The words of lines in which no seat can be made out."""
        self.uneven: dict[int, str] = {}
        """The words of lines with a range that was read as leaving numbers out, though no size bears that out."""
        self._rows_by_stem: dict[object, SeatName] = {}
        """Once "Row J, Seat 1" has been read, the same words before another number need not be."""
        self._alike = self._columns_alike(cells.of(BookingField.SEAT), lines)
        self.on_line = {line: seats for line in lines if (seats := self._read(line))}

    def _columns_of_no_area(self, cells: ListCells) -> list[int]:
        """Those that name no part of the venue, beside one that does. A lone "Level" may be a member's."""
        columns = cells.columns.of(BookingField.SEAT_SECTION)
        idle = [at for at in columns if not any(map(self.directory.sections_in, set(cells.column(at)) - {""}))]
        return idle if idle != columns else [at for at in idle if plain(cells.table.header[at]) == "level"]

    def _columns_alike(self, columns: list[Sequence[str]], lines: Sequence[int]) -> list[list[Sequence[str]]]:
        """A seat's name and its number say the same; "Seat 1" and "Seat 2" do not."""
        groups: list[list[Sequence[str]]] = []
        for column in columns:
            alike = next((group for group in groups if self._say_the_same(group[0], column, lines)), None)
            if alike is None:
                groups.append([column])
            else:
                alike.append(column)
        return groups

    def _say_the_same(self, first: Sequence[str], second: Sequence[str], lines: Sequence[int]) -> bool:
        differing = 0
        for line in islice((line for line in lines if first[line] and second[line]), _LINES_COMPARED):
            one, other = (self._in_cell(column[line], line) for column in (first, second))
            seats = [{seat for each in named for seat in each.candidates} for named in (one, other)]
            if seats[0] & seats[1] or {each.name.label for each in one} == {each.name.label for each in other}:
                return True
            differing += bool(one and other and bool(seats[0]) == bool(seats[1]))
        return not differing

    def _read(self, line: int) -> list[NamedSeat]:
        seats = [seat for columns in self._alike for seat in self._best_of(columns, line)]
        if (cell := self._ids[line]) and plain(cell) not in _NO_SEAT:
            ids = [cell] if self.directory.with_external_id(cell) else re.findall(r"[^,;|\s][^,;|\n]*", cell)
            if len(ids) == len(seats):
                seats = list(self._with_ids(seats, [each.strip() for each in ids]))
            elif not _all_found(seats):
                by_id = [self._by_id(each.strip()) for each in ids]
                seats = by_id if _all_found(by_id) or not seats else seats
        if seats:
            self.unread.pop(line, None)
        return seats

    def _best_of(self, columns: list[Sequence[str]], line: int) -> list[NamedSeat]:
        readings = []
        for column in columns:
            if _all_found(seats := self._in_cell(column[line], line)):
                return seats
            readings.append(seats)
        return max(readings, key=lambda each: (bool(each), all(seat.candidates for seat in each)))

    def _in_cell(self, cell: str, line: int) -> list[NamedSeat]:
        if not cell:
            return []
        directory = self.directory
        areas, row = tuple(column[line] for column in self._areas if column[line]), self._rows[line]
        whole = SeatName(areas, row, cell, self._at_tables or row.casefold().startswith(TABLE_WORDS))
        stem = cell.rstrip(digits)
        key, number = (areas, row, stem), cell[len(stem) :]
        if number and (known := self._rows_by_stem.get(key)):
            name = known._replace(label=number)
            if len(found := directory.find(name)) == 1:
                return [NamedSeat(name, found)]
        if (found := directory.find(whole)) and (whole.row or len(found) == 1):
            return [NamedSeat(whole, found)]
        seats = self._in_words(whole, line)
        if len(seats) == 1 and seats[0].name.label == number and number not in stem and seats[0].name.row:
            self._rows_by_stem[key] = seats[0].name
        return seats

    def _in_words(self, whole: SeatName, line: int) -> list[NamedSeat]:
        directory, cell = self.directory, whole.label
        if plain(cell) in _NO_SEAT and not (whole.row and plain(cell) == "0"):
            return []
        seats = self._in_text(whole, side_by_side)
        if len(seats) > 1 and len(counted := self._in_text(whole, every_label)) > len(seats):
            size = sum(people_count(column[line]) or 0 for column in self._sizes)
            if size == len(counted):
                seats = counted
            elif size != len(seats):
                self.uneven[line] = cell
        if not _all_found(seats) and not whole.row and len(found := directory.with_external_id(cell)) == 1:
            return [NamedSeat(whole, found)]
        if not seats:
            self.unread[line] = cell
        return seats

    def _in_text(self, whole: SeatName, span: Span) -> list[NamedSeat]:
        names = SeatText(self.directory, whole.label, whole._replace(label=""), span).names
        return [NamedSeat(name, self.directory.find(name)) for name in names]

    def _with_ids(self, seats: list[NamedSeat], ids: list[str]) -> Iterator[NamedSeat]:
        """An id tells apart seats with the same labels, and labels tell apart seats with the same id."""
        directory = self.directory
        anywhere = {seat for each in ids for seat in directory.with_external_id(each)}
        for seat, text in zip(seats, ids, strict=True):
            by_id = directory.with_external_id(text)
            both = [each for each in seat.candidates if each in anywhere]
            if len(both or seat.candidates) > 1:
                both = [each for each in seat.candidates if each in directory.with_exported_id(text)] or both
            if by_id and seat.candidates and not both:
                yield NamedSeat(seat.name, by_id + seat.candidates, text, is_contradicted=True)
            else:
                yield NamedSeat(seat.name, tuple(both) or by_id or seat.candidates, text)

    def _by_id(self, text: str) -> NamedSeat:
        directory, name = self.directory, SeatName(label=text)
        found = directory.with_external_id(text) or directory.with_exported_id(text)
        if not found and not text.isdecimal() and len(seats := self._in_text(name, side_by_side)) == 1:
            found = seats[0].candidates
        return NamedSeat(name, found, text)


def _all_found(seats: list[NamedSeat]) -> bool:
    return bool(seats) and all(len(seat.candidates) == 1 for seat in seats)
