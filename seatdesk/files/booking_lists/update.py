"""Bringing a list into a project that already has bookings."""

from collections import defaultdict, deque
from collections.abc import Callable, Collection, Hashable, Sequence
from itertools import count
from typing import NamedTuple

from msgspec.structs import replace

from seatdesk.files.booking_lists.fields import Field
from seatdesk.files.booking_lists.listing import Listing
from seatdesk.model.bookings import Booking
from seatdesk.model.edits import new_refs
from seatdesk.model.project import Project

_Key = Callable[[Booking], Hashable]


class Update(NamedTuple):
    bookings: list[Booking]
    """The whole new list. Those already there keep their order, and so their claim to seats."""
    added: list[Booking]
    changed: list[tuple[Booking, Booking]]
    """Each as it was and as it will be."""
    cancelled: list[Booking]


def update(project: Project, listing: Listing, *, adding: bool) -> Update:
    """When `adding`, nobody is cancelled; otherwise the list is the whole truth."""
    incoming, made_up = listing.parties.bookings, listing.parties.made_up
    matches = _matches(project.bookings, incoming, made_up, adding)
    bookings, changed = [], []
    cancelled: list[Booking] = []
    for old in project.bookings:
        if old.ref in matches:
            bookings.append(new := _merged(old, matches[old.ref], listing.choices.columns))
            if new != old:
                changed.append((old, new))
        else:
            (bookings if adding else cancelled).append(old)
    matched = {booking.ref for booking in matches.values()}
    added = _with_free_refs(project, [each for each in incoming if each.ref not in matched], made_up)
    return Update(bookings + added, added, changed, cancelled)


def _matches(old: Sequence[Booking], new: Sequence[Booking], made_up: set[str], adding: bool) -> dict[str, Booking]:
    """The line of the list that each old booking is, by the old reference."""
    by_ref = {booking.ref: booking for booking in new if booking.ref not in made_up}
    matches = {each.ref: by_ref[each.ref] for each in old if each.ref in by_ref}
    waiting = [each for each in new if each.ref in made_up]
    for each in old if adding else ():
        if each.ref in matches and not _alike(each, matches[each.ref]):  # two lists may both count from 1
            waiting.append(matches.pop(each.ref))
    for key in _SAME_ENTRY if adding else _SAME_PARTY:
        queues: dict[Hashable, deque[str]] = defaultdict(deque)
        for each in old if waiting else ():
            if each.ref not in matches and (value := key(each)):
                queues[value].append(each.ref)
        unmatched = []
        for each in waiting:
            if queue := queues.get(key(each)):
                matches[queue.popleft()] = each
            else:
                unmatched.append(each)
        waiting = unmatched
    return matches


def _name(booking: Booking) -> str:
    return booking.name.casefold()


def _alike(old: Booking, new: Booking) -> bool:
    return _name(old) == _name(new) if old.name and new.name else old.size == new.size


_SAME_ENTRY: tuple[_Key, ...] = (lambda each: each.name and (_name(each), each.contact.casefold(), each.size),)
_SAME_PARTY: tuple[_Key, ...] = (
    lambda each: (_name(each), each.contact.casefold(), each.size),
    lambda each: each.contact and (_name(each), each.contact.casefold()),
    lambda each: each.name and (_name(each), each.size),
    _name,
    lambda each: each.contact.casefold(),
)
"""Ways to know a party that has no reference, the surest first. An empty key matches nothing."""


def _merged(old: Booking, new: Booking, fields: Collection[Field]) -> Booking:
    """What the list says, over what staff had set. An empty cell wipes no name, contact or note."""
    return replace(
        old,
        size=new.size,
        name=new.name or old.name,
        contact=new.contact or old.contact,
        notes=old.notes if new.notes in old.notes else new.notes,
        wheelchairs=new.wheelchairs if Field.WHEELCHAIRS in fields else min(old.wheelchairs, new.size),
        section=new.section if Field.SECTION in fields else old.section,
        category=new.category if Field.CATEGORY in fields else old.category,
        aisle=new.aisle if Field.AISLE in fields else old.aisle,
        must_seat=new.must_seat if Field.MUST_SEAT in fields else old.must_seat,
    )


def _with_free_refs(project: Project, added: list[Booking], made_up: set[str]) -> list[Booking]:
    """A made-up reference follows those in use, and one that another party has gets a suffix."""
    theirs = {booking.ref for booking in project.bookings}
    used = theirs | {booking.ref for booking in added if booking.ref not in made_up}
    fresh = (ref for ref in new_refs(project, len(added) + len(used)) if ref not in used)
    bookings = []
    for booking in added:
        ref = booking.ref
        if ref in made_up:
            ref = next(fresh)
        elif ref in theirs:
            used.add(ref := next(free for number in count(2) if (free := f"{booking.ref}-{number}") not in used))
        bookings.append(replace(booking, ref=ref))
    return bookings
