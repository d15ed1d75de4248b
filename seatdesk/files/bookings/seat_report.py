"""What staff are told of a list's seats."""

from collections.abc import Iterator

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.list_update import ListUpdate
from seatdesk.files.bookings.report import some
from seatdesk.files.bookings.seats.listed_seats import ListedSeats
from seatdesk.files.bookings.seats.problems import SeatProblemKind, describe_named
from seatdesk.files.bookings.update import BookingUpdate
from seatdesk.files.tables.sheet import quoted_list
from seatdesk.language import _

_MOST_PROBLEMS = 100


def unmatched_warning(listing: BookingImport) -> str:
    """For a list with seats of which the venue has none; otherwise empty."""
    seats = listing.seats
    if not seats or seats.are_promised or listing.choices.ignore_seats:
        return ""
    named = (describe_named(seat) for each in seats.lines.on_line.values() for seat in each)
    if not (examples := quoted_list(named, 2) or quoted_list(seats.lines.unread.values(), 2)):
        return ""
    if not seats.geometry.count:
        return _("The list's seats are not promised, since there is no venue yet. Import the list again once there is.")
    return _("None of the list's seats ({0}) is in this venue, so none is promised.").format(examples)


def seat_notes(listing: BookingImport, made: ListUpdate) -> Iterator[str]:
    if listing.seats and listing.choices.ignore_seats:
        yield _("The seats in the list were ignored.")
    elif listing.seats and listing.seats.are_promised:
        for to, update in made.updates.items():
            yield from (f"{made.names[to]}: {note}" if made.project.others else note for note in _effects(update))
        yield from _promises(listing, listing.seats)


def problem_notes(listing: BookingImport, made: ListUpdate) -> Iterator[str]:
    """For a command, which has no table to show them in."""
    messages = {
        SeatProblemKind.UNKNOWN: _("The venue has no such seats, so their parties need new ones: {0}."),
        SeatProblemKind.AMBIGUOUS: _("These seats are ambiguous, so their parties need new ones: {0}."),
        SeatProblemKind.SOLD_TWICE: _("These seats are sold twice, so one party needs new ones: {0}."),
        SeatProblemKind.WRONG_NUMBER: _("These parties' seats differ in number from their size: {0}."),
        SeatProblemKind.UNREAD: _("These words name no seat, so they promise none: {0}."),
    }
    for kind, message in messages.items():
        if found := [each for each in made.seat_problems if each.kind is kind]:
            entry, numbers = _("{0} ({1}, line {2})"), listing.table.numbers
            entries = [entry.format(each.detail, each.booking.ref, numbers[each.line]) for each in found]
            yield message.format(some(entries, _MOST_PROBLEMS, "; "))


def _effects(made: BookingUpdate) -> Iterator[str]:
    titles = {each.ref: each.title for each in made.bookings}
    if made.seats.outdated:
        message = _("The list still has the old seats of these parties, which does not undo their reseating: {0}.")
        yield message.format(some([titles[ref] for ref in made.seats.outdated]))
    if made.seats.ousted:
        message = _("These parties are taken off the chart, since the list promises their seats to others: {0}.")
        yield message.format(some([titles[ref] for ref in made.seats.ousted]))
    if moved := [
        new.title for old, new in made.changed if new.promise != old.promise and new.ref in made.seats.vacating
    ]:
        yield _("The list gives these parties other seats than they had: {0}.").format(some(moved))


def _promises(listing: BookingImport, seats: ListedSeats) -> Iterator[str]:
    bookings = listing.parties.bookings
    without = [each.title for each in bookings if not each.promise]
    yield _("Bookings with promised seats: {0:,}.").format(len(bookings) - len(without))
    if without:
        yield _("The list gives no seats for: {0}.").format(some(without))
    if on_bays := [each.booking.title for each in listing.parties.entries if each.on_bays]:
        yield _("These parties have a wheelchair place, since they were sold a bay: {0}.").format(some(on_bays))
    if titles := [listing.table.title(at) for at in listing.columns.describing]:
        yield _("{0} describes the seats, and does not limit where their parties may move.").format(quoted_list(titles))
    yield from seats.guesses()
