"""Putting parties back on the seats that they were promised."""

from collections.abc import Iterable

from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.plan import edits
from seatdesk.model.plan.occupancy import NOBODY, occupancy_of
from seatdesk.model.plan.promises import displaced
from seatdesk.model.project import Project


def on_promised_seats(project: Project, parties: Iterable[int]) -> Project:
    """Whatever the distancing says. Raises InputError if the seats are gone, or taken by a party that has to stay.

    A party in the way goes back to its own promised seats, or if it has none, swaps.
    """
    occupancy, bookings, off = occupancy_of(project), project.bookings, set(displaced(project))
    going = [party for party in parties if party in off]
    seats: dict[int, tuple[int, ...]] = {}
    for party in going:  # the list grows
        booking = bookings[party]
        if not booking.promise or booking.promise.missing:
            raise InputError(_("The venue does not have all the seats promised to {0}.").format(booking.title))
        if len(booking.promise.seats) != booking.size:
            raise InputError(_("The seats promised to {0} were for a party of another size.").format(booking.title))
        seats[party] = booking.promise.seats
        for other in set(occupancy.owner[occupancy.geometry.indices(seats[party])].tolist()) - {NOBODY, *going}:
            theirs, own = occupancy.placement[other], occupancy.placement.get(party)
            may_swap = not bookings[other].promise and set(theirs.seats) == set(seats[party])
            if other in off and not theirs.pinned:
                going.append(other)
            elif may_swap and not theirs.pinned and own and len(own.seats) == len(theirs.seats):
                seats[other] = own.seats
            else:
                message = _("The seats promised to {0} are taken by {1}.")
                raise InputError(message.format(booking.title, bookings[other].title))
    given: dict[int, int] = {}
    for party, ids in seats.items():
        if twice := [given[seat] for seat in ids if seat in given]:
            message = _("{0} and {1} would get the same seats.")
            raise InputError(message.format(bookings[twice[0]].title, bookings[party].title))
        given |= dict.fromkeys(ids, party)
        project = edits.seat(project, bookings[party].ref, ids)
    return project
