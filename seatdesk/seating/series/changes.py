"""What staff must know of a plan for all performances before they use it."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from seatdesk.model.bookings import Booking
from seatdesk.model.project import Project
from seatdesk.model.series import performances


class Whereabouts(NamedTuple):
    booking: Booking
    performance_id: int
    seats: tuple[int, ...]


def notable_changes(before: Project, after: Project) -> list[tuple[Whereabouts, Whereabouts]]:
    """Each booking that changes performance or newly leaves its promised seats, as it was and as it would be."""
    old, new = dict(_whereabouts(before)), dict(_whereabouts(after))
    changes = [
        (was, new[key])
        for key, was in old.items()
        if key in new
        and was.booking.promise
        and set(was.seats) != set(new[key].seats)
        and not was.booking.is_promised(new[key].seats)
    ]
    left = defaultdict(list)
    for key, was in old.items():
        if key not in new:
            left[key[1:]].append(was)
    for key, now in new.items():
        if key not in old:
            _performance, origin, ref = key
            while ref and not left[origin, ref]:  # it got a suffix, since the other performance had that reference
                ref = ref.rpartition("-")[0]
            if ref:
                changes.append((left[origin, ref].pop(0), now))
    return changes


def _whereabouts(project: Project) -> Iterator[tuple[tuple[int, int, str], Whereabouts]]:
    """By performance, the performance first booked for, and reference."""
    for each in performances(project):
        own, seats = each.performance_id, {placement.booking: placement.seats for placement in each.plan}
        for it in each.bookings:
            yield (own, it.moved_from or own, it.ref), Whereabouts(it, own, seats.get(it.ref, ()))
