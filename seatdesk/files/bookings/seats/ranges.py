"""The seats from one to another, as in "J1-J4"."""

import re

from seatdesk.files.bookings.seats.directory import SeatDirectory
from seatdesk.files.bookings.seats.labels import SeatName, bare_label
from seatdesk.model.errors import MAX_PARTY

_NUMBERED = re.compile(r"(.*?)([0-9]{1,9})")
_LETTERED = re.compile(r"([0-9]*)([A-Za-z])")
_LONGEST_UNKNOWN = 100
"""A longer range whose ends the venue lacks is taken for a slip."""


def every_label(directory: SeatDirectory, first: SeatName, last: SeatName) -> list[SeatName]:
    """Counting from one end to the other, whether or not the venue has such seats. Empty if that makes no sense."""
    if bare_label(first.row) != bare_label(last.row):
        return []
    most = MAX_PARTY if directory.find(first) and directory.find(last) else _LONGEST_UNKNOWN
    for pattern, count, write in ((_NUMBERED, int, str), (_LETTERED, lambda letter: ord(letter.upper()), chr)):
        start, end = pattern.fullmatch(first.label), pattern.fullmatch(last.label)
        if start and end and bare_label(end[1]) in ("", bare_label(start[1])):
            low, high = sorted((count(start[2]), count(end[2])))
            steps = range(low, high + 1) if high - low < most else ()
            return [first._replace(label=start[1] + write(step)) for step in steps]
    return []


def side_by_side(directory: SeatDirectory, first: SeatName, last: SeatName) -> list[SeatName]:
    """As the row is numbered: "1-5" is 1, 3 and 5 where odd numbers lie together, and a row may have no 13."""
    counted, ends = every_label(directory, first, last), (directory.find(first), directory.find(last))
    if len(ends[0]) == len(ends[1]) == 1 and directory.row_of[ends[0][0]] == directory.row_of[ends[1][0]]:
        low, high = sorted(ends[0] + ends[1])
        between = [name for name in counted if any(low <= seat <= high for seat in directory.find(name))]
        if not counted:
            return [first._replace(label=seat.label) for seat in directory.geometry.seats[low : high + 1]]
        if between == counted[::2]:
            return between
    if all(ends):
        return [name for name in counted if directory.find(name)]
    is_alternate = len(counted) % 2 and any(ends) and _has_one_parity(directory, (ends[0] or ends[1])[0])
    return counted[::2] if is_alternate else counted


def _has_one_parity(directory: SeatDirectory, seat: int) -> bool:
    row = directory.geometry.rows[directory.row_of[seat]]
    numbers = [int(found[2]) for each in row.seats if (found := _NUMBERED.fullmatch(each.label))]
    return len(numbers) > 1 and len({number % 2 for number in numbers}) == 1
