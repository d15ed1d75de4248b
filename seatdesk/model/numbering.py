"""How a section labels its rows and seats. Left and right are as the audience sees them."""

import re
from collections.abc import Iterator
from enum import StrEnum
from itertools import count, product
from string import ascii_uppercase

from msgspec import Struct

from seatdesk.language import _
from seatdesk.model.errors import InputError

MAX_FIRST_SEAT = 99_999
ROW_LABEL = re.compile(r"[A-Z]{1,3}|[0-9]{1,6}")


class SeatOrder(StrEnum):
    FROM_LEFT = "from-left"
    FROM_RIGHT = "from-right"
    CENTRE_ODD_LEFT = "centre-odd-left"
    CENTRE_ODD_RIGHT = "centre-odd-right"


class SeatSeries(StrEnum):
    ALL = "all"
    ODD = "odd"
    EVEN = "even"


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
    """Has no effect on numbering from the centre, which uses both."""
    first_seat: int = 1

    def __post_init__(self) -> None:
        if not ROW_LABEL.fullmatch(self.first_row):
            message = _('Rows cannot start at "{0}". Give up to three letters, such as A, or a number, such as 1.')
            raise InputError(message.format(self.first_row))
        if len(set(ascii_uppercase) - set(self.skipped_rows)) < 2:
            raise InputError(_("Too many letters are skipped: leave at least two for the rows."))
        if not 0 <= self.first_seat <= MAX_FIRST_SEAT:
            raise InputError(_("The first seat number must be 0 to {0:,}.").format(MAX_FIRST_SEAT))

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
        if self.from_centre:
            numbers = range(self.first_seat, self.first_seat + seats)
            line = [*(n for n in reversed(numbers) if n % 2), *(n for n in numbers if not n % 2)]
        elif self.seat_series is SeatSeries.ALL:
            line = list(range(self.first_seat, self.first_seat + seats))
        else:
            first = odd if self.seat_series is SeatSeries.ODD else even
            line = list(range(first, first + 2 * seats, 2))
        if self.seat_order in (SeatOrder.FROM_RIGHT, SeatOrder.CENTRE_ODD_RIGHT):
            line.reverse()
        return list(map(str, line))
