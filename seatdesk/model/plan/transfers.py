"""Moving bookings between performances."""

from bisect import bisect_right
from collections.abc import Collection, Sequence
from itertools import accumulate, count

from msgspec.structs import replace

from seatdesk.model.bookings import Booking
from seatdesk.model.plan import edits
from seatdesk.model.project import Project
from seatdesk.model.series import changed_in


def turns(bookings: Sequence[Booking]) -> list[int]:
    """Each one's place in the order of booking over all performances. They never go down within a list."""
    return list(accumulate((booking.turn for booking in bookings), max))


def acceptable(booking: Booking, own: int, all_ids: Collection[int]) -> list[int]:
    """Of these performances, the ones that a solve may seat a booking in. `own` is the one that it is in."""
    if booking.promise or not (booking.any_performance or booking.would_do):
        return [own]
    return [each for each in all_ids if booking.any_performance or each in booking.would_do or each == own]


def transferred(project: Project, refs: Collection[str], to: int) -> tuple[Project, dict[str, str]]:
    """With these bookings in another performance, without seats or promise, and their references there.

    Each keeps its place in the order of booking. A reference changes only if that performance already has it.
    """
    own, chosen = project.performance_id, set(refs)
    if to == own:
        return project, {ref: ref for ref in refs}
    leaving = [
        (it, turn) for it, turn in zip(project.bookings, turns(project.bookings), strict=True) if it.ref in chosen
    ]
    renamed = {}

    def arrive(there: Project) -> Project:
        bookings, places, used = list(there.bookings), turns(there.bookings), {each.ref for each in there.bookings}
        for booking, turn in leaving:
            free = (ref for number in count(1) if (ref := booking.ref + f"-{number}" * (number > 1)) not in used)
            renamed[booking.ref] = ref = next(free)
            used.add(ref)
            at = bisect_right(places, turn)
            places.insert(at, turn)
            bookings.insert(at, replace(_moved(booking, own, to), ref=ref, turn=turn))
        numbered = edits.with_bookings(replace(there, others=()), bookings)
        return replace(numbered, others=there.others)

    left = edits.with_bookings(project, (each for each in project.bookings if each.ref not in chosen))
    return changed_in(left, to, arrive), renamed


def _moved(booking: Booking, own: int, to: int) -> Booking:
    origin = booking.moved_from or own
    would_do = tuple(sorted({*booking.would_do, own})) if to in booking.would_do else ()
    booking = replace(booking, arrived=0, released=False)
    return replace(
        booking, promise=None, former_seats=(), number=0, would_do=would_do, moved_from=origin * (origin != to)
    )
