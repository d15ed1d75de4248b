"""Edits of bookings, holds and the plan: functions from project to project that keep its parts consistent."""

import itertools
from collections.abc import Collection, Iterable, Mapping
from functools import partial

import numpy as np
from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.bookings import Booking
from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import Indices, Mask, geometry_of
from seatdesk.model.hall.house import House
from seatdesk.model.plan.occupancy import NOBODY, occupancy_of
from seatdesk.model.plan.party_numbers import with_numbers_kept
from seatdesk.model.plan.promises import found_again, keeping, promise_seats, without_seats
from seatdesk.model.project import Hold, Placement, Project
from seatdesk.model.series import changed_in_all, performances
from seatdesk.model.venue import Venue


def with_venue(project: Project, venue: Venue) -> Project:
    """Swap in an edited venue. In every performance, a party that loses a seat is unseated; its booking stays."""
    geometry = geometry_of(venue)
    gone = set(np.setdiff1d(geometry_of(project.venue).ids, geometry.ids, assume_unique=True).tolist())
    if not gone:
        return replace(project, venue=venue)
    return changed_in_all(project, partial(_with_fewer_seats, venue, gone))


def _with_fewer_seats(venue: Venue, gone: set[int], project: Project) -> Project:
    rows = {row.id for row in venue.rows()}
    return replace(
        project,
        venue=venue,
        bookings=without_seats(project, gone),
        plan=tuple(placement for placement in project.plan if gone.isdisjoint(placement.seats)),
        holds=tuple(hold for hold in project.holds if hold.seat not in gone),
        rules=replace(
            project.rules,
            reopened_rows=tuple(row for row in project.rules.reopened_rows if row in rows),
            bubbles=tuple(bubble for bubble in project.rules.bubbles if gone.isdisjoint(bubble)),
        ),
    )


def with_new_venue(project: Project, venue: Venue) -> Project:
    """Swap in an unrelated venue, whose ids mean other seats. The bookings stay.

    A party that sat on its promised seats stays seated if seats with the same labels are there. Nobody else is.
    """
    return changed_in_all(project, partial(_in_new_venue, venue))


def _in_new_venue(venue: Venue, project: Project) -> Project:
    kept = keeping(project)
    project = found_again(replace(with_venue(project, Venue()), venue=venue))
    promises = ((booking.ref, booking.promise) for party, booking in enumerate(project.bookings) if party in kept)
    plan = (Placement(booking=ref, seats=each.seats) for ref, each in promises if each and not each.missing)
    return replace(project, plan=tuple(plan))


def with_bookings(project: Project, bookings: Iterable[Booking]) -> Project:
    """Swap in a list of bookings, matched by reference. Whoever is still on it keeps their seats and number.

    A party that changes size does so where it sits, if the rules allow. If not, it stays on its old seats, which is a
    breach until staff find it a place: nobody's seats go on sale unasked. A promise follows such a change in place.
    """
    sizes: dict[str, int] = {}
    bookings = tuple(bookings)
    for booking in bookings:
        if booking.ref in sizes:
            raise InputError(_("Two bookings have the reference {0}.").format(booking.ref))
        sizes[booking.ref] = booking.size
    before = {booking.ref: booking.size for booking in project.bookings}
    if project.others:
        turns = itertools.count(1 + last_turn(project))
        bookings = tuple(it if it.turn or it.ref in before else replace(it, turn=next(turns)) for it in bookings)
    before = sizes | before
    staying = [each for each in project.plan if each.booking in sizes]
    project = replace(with_numbers_kept(project, bookings), plan=tuple(staying))
    resized = {each.booking for each in staying if sizes[each.booking] != before[each.booking]}
    return _resize(project, resized) if resized else project


def cancel(project: Project, refs: Collection[str]) -> Project:
    """A list may go on having these bookings, so they are remembered. No list has a sale that was made here."""
    gone = set(refs)
    traces = (
        Booking(ref=each.ref, size=each.size, name=each.name, contact=each.contact, moved_from=each.moved_from)
        for each in project.bookings
        if each.ref in gone and not each.sold_here
    )
    project = replace(project, cancelled=tuple(dict.fromkeys((*project.cancelled, *traces))))
    return with_bookings(project, (each for each in project.bookings if each.ref not in gone))


def last_turn(project: Project) -> int:
    return max((booking.turn for each in performances(project) for booking in each.bookings), default=0)


def _resize(project: Project, refs: set[str]) -> Project:
    occupancy = occupancy_of(project)
    owner, plan = occupancy.owner.copy(), dict(occupancy.placement)
    parties = sorted(occupancy.party_of[ref] for ref in refs)
    for party in sorted(parties, key=lambda each: project.bookings[each].size > len(plan[each].seats)):  # shrink first
        old = occupancy.seats_of(party)
        owner[old] = NOBODY
        seats = _seats_in_place(occupancy.house, project.bookings[party], old, owner != NOBODY)
        owner[seats] = party
        plan[party] = replace(plan[party], seats=tuple(occupancy.geometry.ids[seats].tolist()))
    kept = keeping(project)
    return promise_seats(
        replace(project, plan=tuple(plan.values())), [plan[it].booking for it in parties if it in kept]
    )


def _seats_in_place(house: House, booking: Booking, old: Indices, strangers: Mask) -> Indices:
    """Seats for a party's new size that overlap its old ones as far as they can; the old ones if it cannot grow."""
    row = house.geometry.row
    spots = house.spots(booking.needs, np.isin(row, row[old]))
    spots = spots[np.isin(spots, old).sum(axis=1) == min(booking.size, len(old))]
    if booking.size <= len(old):
        return spots[0] if len(spots) else old[: booking.size]
    if house.most_people is None or strangers.sum() + booking.size <= house.most_people:
        for spot in spots:
            if not strangers[spot].any() and not strangers[house.conflicts[spot].indices].any():
                return spot
    return old


def change_booking(project: Project, ref: str, booking: Booking) -> Project:
    """Replace one booking. It keeps its seats even if its reference changes."""
    if booking.ref != ref:
        if any(other.ref == booking.ref for other in project.bookings):
            raise InputError(_("Two bookings have the reference {0}.").format(booking.ref))
        project = replace(
            project,
            bookings=tuple(_renamed(each, ref, booking.ref) for each in project.bookings),
            plan=tuple(replace(each, booking=booking.ref) if each.booking == ref else each for each in project.plan),
        )
    return with_bookings(project, (booking if each.ref == booking.ref else each for each in project.bookings))


def _renamed(booking: Booking, old: str, new: str) -> Booking:
    if old in (booking.near, *booking.same_table, *booking.other_table):
        near, *same = (new if each == old else each for each in (booking.near, *booking.same_table))
        other = (new if each == old else each for each in booking.other_table)
        booking = replace(booking, near=near, same_table=tuple(same), other_table=tuple(other))
    return replace(booking, ref=new) if booking.ref == old else booking


def change_bookings(project: Project, refs: Collection[str], fields: Mapping[str, object]) -> Project:
    """Give these bookings the same values in some fields, other than the reference."""
    chosen = set(refs)
    return with_bookings(
        project, (replace(each, **fields) if each.ref in chosen else each for each in project.bookings)
    )


def new_refs(project: Project, count: int) -> list[str]:
    """References that no booking of any performance has: B1, B2 and so on, after the highest in use."""
    bookings = (booking for each in performances(project) for booking in each.bookings)
    numbers = (booking.ref[1:] for booking in bookings if booking.ref[0] == "B" and len(booking.ref) < 12)
    highest = max((int(number) for number in numbers if number.isdecimal()), default=0)
    return [f"B{highest + step}" for step in range(1, count + 1)]


def seat(project: Project, ref: str, seats: Iterable[int]) -> Project:
    """Put a party on seats, by id, whatever the rules say. A pin moves with it."""
    pinned = any(each.pinned for each in project.plan if each.booking == ref)
    placement = Placement(booking=ref, seats=tuple(seats), pinned=pinned)
    return _expected_again(replace(project, plan=(*unseat(project, [ref]).plan, placement)), [ref])


def _expected_again(project: Project, refs: Collection[str]) -> Project:
    """A no-show that is given seats is no longer released."""
    if not any(each.released and each.ref in refs for each in project.bookings):
        return project
    bookings = (replace(each, released=False) if each.ref in refs else each for each in project.bookings)
    return replace(project, bookings=tuple(bookings))


def unseat(project: Project, refs: Collection[str]) -> Project:
    gone = set(refs)
    return replace(project, plan=tuple(each for each in project.plan if each.booking not in gone))


def swap(project: Project, first: str, second: str) -> Project:
    """Give each of two parties the other's seats. If one has none, the other ends up without."""
    other = {first: second, second: first}
    pinned = {each.booking for each in project.plan if each.pinned}
    plan = (
        replace(each, booking=other[each.booking], pinned=other[each.booking] in pinned)
        if each.booking in other
        else each
        for each in project.plan
    )
    return _expected_again(replace(project, plan=tuple(plan)), other)


def pin(project: Project, refs: Collection[str], pinned: bool) -> Project:
    chosen = set(refs)
    plan = (replace(each, pinned=pinned) if each.booking in chosen else each for each in project.plan)
    return replace(project, plan=tuple(plan))


def hold(project: Project, seats: Collection[int], note: str) -> Project:
    return replace(project, holds=(*release(project, seats).holds, *(Hold(seat=each, note=note) for each in seats)))


def release(project: Project, seats: Collection[int]) -> Project:
    chosen = set(seats)
    return replace(project, holds=tuple(each for each in project.holds if each.seat not in chosen))


def reopen_row(project: Project, row: int, reopened: bool) -> Project:
    """Exempt a row, by id, from the alternate-rows rule, or put it back under it."""
    rows = set(project.rules.reopened_rows) - {row} | ({row} if reopened else set())
    return replace(project, rules=replace(project.rules, reopened_rows=tuple(sorted(rows))))
