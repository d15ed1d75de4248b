"""How a section labels its rows and seats. Left and right are as the audience sees them."""

import re
from collections.abc import Iterator
from enum import StrEnum
from itertools import count, islice, product
from string import ascii_uppercase

from msgspec import Struct

from seatdesk.language import _
from seatdesk.model.errors import InputError

MAX_FIRST_SEAT = 99_999
ROW_LABEL = re.compile(r"[A-Z]{1,3}|[0-9]{1,6}")
_SEAT_LETTERS = re.compile(r"[A-Z]{1,2}")
_SKIPPED_SEAT = re.compile(r"[A-Z]{1,2}|0|[1-9][0-9]{0,5}")


class SeatOrder(StrEnum):
    FROM_LEFT = "from-left"
    FROM_RIGHT = "from-right"
    CENTRE_ODD_LEFT = "centre-odd-left"
    CENTRE_ODD_RIGHT = "centre-odd-right"


class SeatSeries(StrEnum):
    ALL = "all"
    ODD = "odd"
    EVEN = "even"
    LETTERS = "letters"


class Numbering(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """The default is rows A, B, C from the front and seats 1, 2, 3 from the left."""

    first_row: str = "A"
    """Capitals for lettered rows, digits for numbered ones."""
    rows_from_back: bool = False
    skipped_rows: tuple[str, ...] = ()
    """A skipped letter is left out of longer labels too: no I, so no AI."""
    doubled_letters: bool = False
    """AA, BB, CC after Z, in place of AA, AB, AC."""
    seat_order: SeatOrder = SeatOrder.FROM_LEFT
    seat_series: SeatSeries = SeatSeries.ALL
    """Odd and even have no effect on numbering from the centre, which uses both."""
    first_seat: int = 1
    first_seat_letter: str = "A"
    """Takes the place of `first_seat` where seats are lettered."""
    skipped_seats: tuple[str, ...] = ()
    """Letters or numbers that no seat gets."""

    def __post_init__(self) -> None:
        if not ROW_LABEL.fullmatch(self.first_row):
            message = _('Rows cannot start at "{0}". Give up to three letters, such as A, or a number, such as 1.')
            raise InputError(message.format(self.first_row))
        if len(set(ascii_uppercase) - set(self.skipped_rows)) < 2:
            raise InputError(_("Too many letters are skipped: leave at least two for the rows."))
        if not 0 <= self.first_seat <= MAX_FIRST_SEAT:
            raise InputError(_("The first seat number must be 0 to {0:,}.").format(MAX_FIRST_SEAT))
        if not _SEAT_LETTERS.fullmatch(self.first_seat_letter):
            raise InputError(_('Seats cannot start at "{0}". Give a letter, such as A.').format(self.first_seat_letter))
        if odd := [label for label in self.skipped_seats if not _SKIPPED_SEAT.fullmatch(label)]:
            raise InputError(_('"{0}" cannot be skipped. Give letters or numbers, such as I, O, 13.').format(odd[0]))
        if len(set(ascii_uppercase) - set(self.skipped_seats)) < 2:
            raise InputError(_("Too many letters are skipped: leave at least two for the seats."))

    @property
    def lettered_seats(self) -> bool:
        return self.seat_series is SeatSeries.LETTERS

    @property
    def from_centre(self) -> bool:
        return self.seat_order in (SeatOrder.CENTRE_ODD_LEFT, SeatOrder.CENTRE_ODD_RIGHT)

    def row_labels(self) -> Iterator[str]:
        """Without end, from the first row on."""
        skipped = set(self.skipped_rows)
        if self.first_row.isdecimal():
            labels: Iterator[str] = map(str, count(int(self.first_row)))
        else:
            labels = self._lettered([letter for letter in ascii_uppercase if letter not in skipped])
        return (label for label in labels if label not in skipped)

    def _lettered(self, letters: list[str]) -> Iterator[str]:
        for length in count(len(self.first_row)):
            words = (each * length for each in letters) if self.doubled_letters else product(letters, repeat=length)
            labels = map("".join, words)
            yield from (label for label in labels if length > len(self.first_row) or label >= self.first_row)

    def seat_labels(self, seats: int) -> list[str]:
        """From left to right."""
        odd, even = self.first_seat | 1, self.first_seat + self.first_seat % 2
        if self.lettered_seats:
            letters = Numbering(first_row=self.first_seat_letter, skipped_rows=self.skipped_seats).row_labels()
            line = list(islice(letters, seats))
            line = [*reversed(line[::2]), *line[1::2]] if self.from_centre else line
        elif self.from_centre:
            odds = (seats + self.first_seat % 2) // 2
            line = [*reversed(self._numbers(odd, 2, odds)), *self._numbers(even, 2, seats - odds)]
        elif self.seat_series is SeatSeries.ALL:
            line = self._numbers(self.first_seat, 1, seats)
        else:
            line = self._numbers(odd if self.seat_series is SeatSeries.ODD else even, 2, seats)
        if self.seat_order in (SeatOrder.FROM_RIGHT, SeatOrder.CENTRE_ODD_RIGHT):
            line.reverse()
        return line

    def _numbers(self, first: int, step: int, seats: int) -> list[str]:
        skipped = set(self.skipped_seats)
        return list(islice((label for label in map(str, count(first, step)) if label not in skipped), seats))
