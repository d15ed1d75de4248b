"""Bringing a list into a project that already has bookings."""

from collections import defaultdict, deque
from collections.abc import Callable, Collection, Hashable, Sequence
from itertools import count
from typing import NamedTuple

from msgspec.structs import replace

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.fields import BookingField
from seatdesk.files.bookings.seats.merging import SeatMerge
from seatdesk.files.bookings.seats.problems import SeatProblem, seat_problems
from seatdesk.language import _
from seatdesk.model.bookings import Booking
from seatdesk.model.plan.edits import new_refs, with_bookings
from seatdesk.model.project import Project

_MatchKey = Callable[[Booking], Hashable]


class BookingUpdate(NamedTuple):
    bookings: list[Booking]
    """The whole new list. Those already there keep their order, and so their claim to seats."""
    added: list[Booking]
    changed: list[tuple[Booking, Booking]]
    """Each as it was and as it will be."""
    cancelled: list[Booking]
    renamed: dict[str, str]
    """The new references of sales made here, where the list uses theirs."""
    seats: SeatMerge
    seat_problems: list[SeatProblem]

    def applied(self, project: Project) -> Project:
        renamed = self.renamed
        bookings = tuple(
            replace(each, ref=renamed[each.ref]) if each.ref in renamed else each for each in project.bookings
        )
        plan = tuple(
            replace(each, booking=renamed[each.booking]) if each.booking in renamed else each for each in project.plan
        )
        plan = (*(each for each in plan if each.booking not in self.seats.vacating), *self.seats.placements)
        return with_bookings(replace(project, bookings=bookings, plan=plan), self.bookings)

    def description(self) -> str:
        counts = len(self.added), len(self.changed), len(self.cancelled)
        return _("{0:,} added, {1:,} changed, {2:,} cancelled").format(*counts)


def update(project: Project, booking_import: BookingImport, *, adding: bool) -> BookingUpdate:
    """When `adding`, nobody is cancelled. Otherwise the list is the whole truth, except about sales made here."""
    made_up, sales = booking_import.grouping.made_up, {each.ref: each for each in project.bookings if each.sold_here}
    incoming = [each for each in booking_import.parties.bookings if not _is_copy(each, sales.get(each.ref))]
    theirs = {each.ref for each in incoming} - made_up
    used = theirs | {each.ref for each in project.bookings}
    fresh = (ref for ref in new_refs(project, len(project.bookings) + 2 * len(incoming)) if ref not in used)
    renamed = {ref: next(fresh) for ref in sales if ref in theirs}
    listed = [each for each in project.bookings if not each.sold_here]
    matches = _matches(listed, incoming, made_up, adding)
    made = BookingUpdate([], [], [], [], renamed, SeatMerge(project, renamed), [])
    groups, lines_of = booking_import.grouping.groups, {}
    for old in project.bookings:
        if old.ref in matches:
            new = _updated(old, matches[old.ref], booking_import, made.seats)
            lines_of[new.ref] = groups[matches[old.ref].ref]
        elif adding or old.sold_here:
            new = replace(old, ref=renamed[old.ref]) if old.ref in renamed else old
        else:
            made.cancelled.append(old)
            continue
        made.bookings.append(new)
        if new != old:
            made.changed.append((old, new))
    matched, taken = {each.ref for each in matches.values()}, {each.ref for each in listed}
    for new in (each for each in incoming if each.ref not in matched):
        ref = next(fresh) if new.ref in made_up else _with_suffix(new.ref, used) if new.ref in taken else new.ref
        made.added.append(replace(new, ref=ref))
        made.seats.added(made.added[-1])
        lines_of[ref] = groups[new.ref]
    made.bookings.extend(made.added)
    if booking_import.seats and booking_import.seats.are_promised:
        made.seats.settle(made.bookings)
        for ref in made.seats.outdated:
            del lines_of[ref]
        made.seat_problems.extend(seat_problems(booking_import.seats, made.bookings, lines_of))
    return made


def _is_copy(line: Booking, sale: Booking | None) -> bool:
    """Whether a line is the sale itself, come back in a list that was exported from here."""
    if sale is None or (sale.name, sale.size) != (line.name, line.size):
        return False
    return bool(sale.name or (line.promise and sale.is_promised(line.promise.seats)))


def _with_suffix(ref: str, used: set[str]) -> str:
    return next(free for number in count(2) if (free := f"{ref}-{number}") not in used)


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


_SAME_ENTRY: tuple[_MatchKey, ...] = (lambda each: each.name and (_name(each), each.contact.casefold(), each.size),)
_SAME_PARTY: tuple[_MatchKey, ...] = (
    lambda each: (_name(each), each.contact.casefold(), each.size),
    lambda each: each.contact and (_name(each), each.contact.casefold()),
    lambda each: each.name and (_name(each), each.size),
    _name,
    lambda each: each.contact.casefold(),
)
"""Ways to know a party that has no reference, the surest first. An empty key matches nothing."""


def _updated(old: Booking, line: Booking, booking_import: BookingImport, seats: SeatMerge) -> Booking:
    """What follows only from a party's seats is not applied again, since staff may have changed it."""
    fields = set(booking_import.columns.roles.values())
    if old.promise and line.promise and booking_import.columns.describing:
        fields.remove(BookingField.CATEGORY)
    new = seats.promised(_merged(old, line, fields), line.promise, resized=old.size != line.size)
    if new.promise == old.promise and line.ref in booking_import.parties.on_bays:
        return replace(new, wheelchairs=min(old.wheelchairs, new.size))
    return new


def _merged(old: Booking, new: Booking, fields: Collection[BookingField]) -> Booking:
    """What the list says, over what staff had set. An empty cell wipes no name, contact or note."""
    return replace(
        old,
        size=new.size,
        name=new.name or old.name,
        guests=new.guests or old.guests,
        contact=new.contact or old.contact,
        notes=old.notes if new.notes in old.notes else new.notes,
        wheelchairs=new.wheelchairs
        if BookingField.WHEELCHAIRS in fields
        else new.wheelchairs or min(old.wheelchairs, new.size),
        section=new.section if BookingField.SECTION in fields else old.section,
        category=new.category if BookingField.CATEGORY in fields else old.category,
        aisle=new.aisle if BookingField.AISLE in fields else old.aisle,
        must_seat=new.must_seat if BookingField.MUST_SEAT in fields else old.must_seat,
        rows=new.rows if BookingField.ROWS in fields else old.rows,
        width=new.width if BookingField.WIDTH in fields else old.width,
    )
