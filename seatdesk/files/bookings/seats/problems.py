"""The seats of a list that cannot be taken as they stand."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from enum import Enum, auto
from typing import NamedTuple

from seatdesk.files.bookings.seats.labels import bare_label, spelling
from seatdesk.files.bookings.seats.line_seats import NamedSeat
from seatdesk.files.bookings.seats.listed_seats import ListedSeats
from seatdesk.language import _, ngettext
from seatdesk.model.bookings import Booking
from seatdesk.model.hall.wording import describe_people, listed, say_place
from seatdesk.model.shortening import shortened

_MOST_CANDIDATES = 3


class SeatProblemKind(Enum):
    UNKNOWN = auto()
    AMBIGUOUS = auto()
    SOLD_TWICE = auto()
    WRONG_NUMBER = auto()
    UNREAD = auto()


class SeatProblem(NamedTuple):
    kind: SeatProblemKind
    line: int
    """Its position in the list."""
    booking: Booking
    detail: str


def problem_titles() -> dict[SeatProblemKind, str]:
    return {
        SeatProblemKind.UNKNOWN: _("Unknown seat"),
        SeatProblemKind.AMBIGUOUS: _("Ambiguous seat"),
        SeatProblemKind.SOLD_TWICE: _("Sold twice"),
        SeatProblemKind.WRONG_NUMBER: _("Seats and size differ"),
        SeatProblemKind.UNREAD: _("No seat named"),
    }


def seat_problems(
    seats: ListedSeats, bookings: Sequence[Booking], lines_of: Mapping[str, list[int]], staying: Collection[str]
) -> list[SeatProblem]:
    """`bookings` is the whole list after the import, and `lines_of` has the lines of those whose seats count.

    The `staying` have seats already and keep them, so a seat that was sold to two of them has been seen to.
    """
    problems = list(_sold_twice(seats, bookings, lines_of, staying))
    for booking in bookings:
        lines = lines_of.get(booking.ref, [])
        named = seats.of(lines).values()
        problems += [_not_found(seats, line, booking, seat) for line, seat in named if len(seat.candidates) != 1]
        for line in (line for line in lines if line in seats.lines.unread):
            problems.append(SeatProblem(SeatProblemKind.UNREAD, line, booking, shortened(seats.lines.unread[line])))
        if named and len(named) != booking.size:
            message = ngettext("{0:,} seat for {1}", "{0:,} seats for {1}", len(named))
            detail = message.format(len(named), describe_people(booking.size))
            problems.append(SeatProblem(SeatProblemKind.WRONG_NUMBER, lines[0], booking, detail))
    return sorted(problems, key=lambda each: each.line)


def describe_named(seat: NamedSeat) -> str:
    name = seat.name
    row = name.row
    if row and bare_label(row) == spelling(row):
        row = (_("table {0}") if name.at_table else _("row {0}")).format(row)
        row = row if name.areas else row[0].upper() + row[1:]
    return shortened(", ".join(filter(None, (*name.areas, row, name.label))), 100)


def _not_found(seats: ListedSeats, line: int, booking: Booking, seat: NamedSeat) -> SeatProblem:
    words = describe_named(seat)
    if not seat.candidates:
        return SeatProblem(SeatProblemKind.UNKNOWN, line, booking, words)
    places = [say_place(seats.geometry, [each]) for each in seat.candidates[:_MOST_CANDIDATES]]
    sections = [seats.geometry.label(each)[0] for each in seat.candidates[:_MOST_CANDIDATES]]
    if seat.is_contradicted:
        detail = _('{0}, but the id "{1}" is that of {2}').format(words, shortened(seat.external_id), places[0])
    elif len(seat.candidates) > _MOST_CANDIDATES or len(set(places)) < len(places):
        detail = _("{0} fits {1:,} seats").format(words, len(seat.candidates))
    elif len(set(sections)) == len(sections):
        detail = _("{0} may be in {1}").format(words, _(" or ").join(sections))
    else:
        detail = _("{0} may be {1}").format(words, _(" or ").join(places))
    return SeatProblem(SeatProblemKind.AMBIGUOUS, line, booking, detail)


def _sold_twice(
    seats: ListedSeats, bookings: Sequence[Booking], lines_of: Mapping[str, list[int]], staying: Collection[str]
) -> Iterator[SeatProblem]:
    first: dict[int, int] = {}
    shared: dict[tuple[int, int], list[int]] = defaultdict(list)
    for party, booking in enumerate(bookings):
        for seat in booking.promise.seats if booking.promise else ():
            if first.setdefault(seat, party) != party:
                shared[first[seat], party].append(seats.geometry.index_of[seat])
    for pair, indices in shared.items():
        earlier, later = (bookings[party] for party in pair)
        if earlier.ref in staying and later.ref in staying:
            continue
        named = later if lines_of.get(later.ref) else earlier
        if lines := lines_of.get(named.ref):
            line = next((line for line, seat in seats.of(lines).values() if seat.candidates == (indices[0],)), lines[0])
            detail = _("{0}, to {1}").format(say_place(seats.geometry, indices), listed([earlier.title, later.title]))
            yield SeatProblem(SeatProblemKind.SOLD_TWICE, line, named, detail)
