"""The plan check. A plan is valid when it has no breaches."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from seatdesk.language import _
from seatdesk.model.bookings import Booking, Needs
from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import Indices
from seatdesk.model.hall.house import House
from seatdesk.model.hall.wording import say_place
from seatdesk.model.plan.occupancy import NOBODY, Occupancy, occupancy_of
from seatdesk.model.project import Project
from seatdesk.model.units import format_length


class Breach(NamedTuple):
    """A broken rule, with the parties (positions in `project.bookings`) and seat indices that it concerns."""

    message: str
    parties: tuple[int, ...] = ()
    seats: tuple[int, ...] = ()


@lru_cache(maxsize=4)
def breaches(project: Project) -> tuple[Breach, ...]:
    occupancy = occupancy_of(project)
    if not occupancy.people:
        return ()
    try:
        return (*_over_capacity(occupancy), *_given_twice(occupancy), *_misplaced(occupancy), *_too_close(occupancy))
    except InputError as error:
        return (Breach(str(error)),)


def objection(occupancy: Occupancy, party: int, seats: Indices) -> str | None:
    """Why moving a party to these seats would break a rule, or None if it would not."""
    project, house = occupancy.project, occupancy.house
    booking = project.bookings[party]
    strangers = np.where(occupancy.owner == party, NOBODY, occupancy.owner)
    if (owner := strangers[seats].max()) != NOBODY:
        return _("Taken by {name}.").format(name=_stranger(project.bookings[owner]))
    if fault := seat_fault(house, booking, seats):
        return fault
    if house.most_people is not None and (strangers != NOBODY).sum() + len(seats) > house.most_people:
        return _("The limit is {limit:,} people.").format(limit=house.most_people)
    own, other = house.conflicts[seats].nonzero()
    own, other = seats[own[strangers[other] != NOBODY]], other[strangers[other] != NOBODY]
    if not len(other):
        return None
    distances = np.abs(occupancy.geometry.point[own] - occupancy.geometry.point[other])
    name = _stranger(project.bookings[strangers[other[distances.argmin()]]])
    if house.rules.bubbles and (house.bubble[own] == house.bubble[other]).any():
        return _("This bubble is taken by {name}.").format(name=name)
    distance = format_length(distances.min(), project.units)
    return _("Too close to {name}: {distance} away.").format(name=name, distance=distance)


def _stranger(booking: Booking) -> str:
    return booking.name or _("booking {0}").format(booking.ref)


def seat_fault(house: House, booking: Booking, seats: Indices) -> str | None:
    """What is wrong with these seats for this party, whoever else is in the hall.

    Promised seats may lie apart, and may be companion seats, since they were sold so.
    """
    geometry, rules = house.geometry, house.rules
    if len(seats) != booking.size:
        return _("A party of {size} is on {count} seats.").format(size=booking.size, count=len(seats))
    if house.is_too_large(booking.size):
        return _("The largest party allowed is {limit}.").format(limit=rules.max_group)
    if house.outside_bubbles[seats].any() or np.ptp(house.bubble[seats]):
        return _("The seats are not within one bubble.")
    as_sold = booking.is_promised(geometry.ids[seats].tolist())
    if not as_sold and (fault := _shape_fault(house, booking.needs, seats)):
        return fault
    if geometry.blocked[seats].any():
        return _("A seat is blocked.")
    if house.held[seats].any():
        return _("A seat is held.")
    if house.resting[seats].any():
        return _("A seat is used in the performance before or after.")
    if house.in_closed_row[seats].any():
        return _("The row is closed.")
    anywhere = booking.needs._replace(section="", category="")
    if not (house.allowed(anywhere)[seats] | (geometry.companion[seats] & as_sold)).all():
        return _("Wheelchair bays and companion seats are not released.")
    if not house.in_place(booking.needs)[seats].all():
        return _("The party must sit in {wanted}.").format(wanted=booking.needs.place)
    bays = geometry.bay[seats].sum(keepdims=True)
    if not house.bays_suit(booking.needs, bays).all():
        return _("Wheelchair bays needed: {needed}; here: {bays}.").format(needed=booking.wheelchairs, bays=bays[0])
    return None


def _shape_fault(house: House, needs: Needs, seats: Indices) -> str | None:
    if needs.is_block:
        is_block = len(house.shaped(needs, np.isin(np.arange(house.geometry.count), seats)))
        return None if is_block else _("The seats do not make the block that the booking asks for.")
    is_stretch = np.isin(house.next_seat[seats], seats).sum() >= len(seats) - 1
    return None if is_stretch else _("The seats are not side by side.")


def _over_capacity(occupancy: Occupancy) -> Iterator[Breach]:
    limit = occupancy.house.most_people
    if limit is not None and occupancy.people > limit:
        yield Breach(
            _("{people:,} people are seated; the limit is {limit:,}.").format(people=occupancy.people, limit=limit)
        )


def _given_twice(occupancy: Occupancy) -> Iterator[Breach]:
    for seat in np.flatnonzero(np.bincount(occupancy.plan_seats) > 1).tolist():
        message = _("{seat} is given twice.").format(seat=say_place(occupancy.geometry, [seat]))
        yield Breach(message, tuple(occupancy.plan_parties[occupancy.plan_seats == seat].tolist()), (seat,))


def _misplaced(occupancy: Occupancy) -> Iterator[Breach]:
    for party in _suspects(occupancy):
        booking, seats = occupancy.project.bookings[party], occupancy.seats_of(party)
        if fault := seat_fault(occupancy.house, booking, seats):
            where = say_place(occupancy.geometry, seats)
            yield Breach(f"{booking.labelled} ({where}): {fault}", (party,), tuple(seats.tolist()))


def _suspects(occupancy: Occupancy) -> list[int]:
    """All but the parties that are plainly fine: no wheelchair or shape, and side by side on seats open to them."""
    house, bookings = occupancy.house, occupancy.project.bookings
    seats, parties = occupancy.plan_seats, occupancy.plan_parties
    columns, sizes = occupancy.columns, occupancy.columns.size
    suspect = np.bincount(parties, minlength=len(bookings)) != sizes
    suspect |= columns.by_needs(lambda needs: needs.wheelchairs + needs.width) > 0
    places: dict[Needs, int] = {}
    place = columns.by_needs(lambda it: places.setdefault(Needs(1, 0, it.section, it.category), len(places)))[parties]
    for needs, number in places.items():
        suspect[parties[(place == number) & ~house.allowed(needs)[seats]]] = True
    suspect |= sizes > (house.rules.max_group or sizes.max())
    suspect[parties[1:][(parties[1:] == parties[:-1]) & (house.next_seat[seats[:-1]] != seats[1:])]] = True
    return [party for party in np.flatnonzero(suspect).tolist() if party in occupancy.placement]


def _too_close(occupancy: Occupancy) -> Iterator[Breach]:
    project, geometry, owner = occupancy.project, occupancy.geometry, occupancy.owner
    taken = np.flatnonzero(occupancy.taken)
    a, b = occupancy.house.conflicts[taken].nonzero()
    a = taken[a]
    strangers = owner[b] > owner[a]
    a, b = a[strangers], b[strangers]
    distance = np.abs(geometry.point[a] - geometry.point[b])
    nearest_first = np.argsort(distance, kind="stable")
    pair = (owner[a] * len(project.bookings) + owner[b])[nearest_first]
    message = _("{first} and {second} are too close: {distance} apart.")
    nearest = nearest_first[np.unique(pair, return_index=True)[1]]
    a, b, distances = a[nearest], b[nearest], distance[nearest].tolist()
    firsts, seconds = owner[a].tolist(), owner[b].tolist()
    names = {party: project.bookings[party].labelled for party in {*firsts, *seconds}}
    lengths = {metres: format_length(metres, project.units) for metres in set(distances)}
    texts = [
        message.format(first=names[first], second=names[second], distance=lengths[metres])
        for first, second, metres in zip(firsts, seconds, distances, strict=True)
    ]
    return map(Breach, texts, zip(firsts, seconds, strict=True), zip(a.tolist(), b.tolist(), strict=True))
