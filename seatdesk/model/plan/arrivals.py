"""Who has come: checking parties in, and giving up the seats of those who have not."""

from typing import NamedTuple

from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.bookings import Booking
from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import Indices
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import objection
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import told
from seatdesk.model.project import Project


class Attendance(NamedTuple):
    """In people."""

    arrived: int
    expected: int
    """Those who are in, and all others who have seats."""
    released: int


def attendance(project: Project) -> Attendance:
    occupancy, bookings = occupancy_of(project), project.bookings
    return Attendance(
        sum(each.arrived for each in bookings),
        sum(each.size if party in occupancy.placement else each.arrived for party, each in enumerate(bookings)),
        sum(bookings[party].size for party in occupancy.released),
    )


def still_to_come(project: Project) -> list[int]:
    """The parties with seats of which somebody is missing."""
    bookings = project.bookings
    return [
        party for party in sorted(occupancy_of(project).placement) if bookings[party].arrived < bookings[party].size
    ]


def no_shows(project: Project) -> list[int]:
    """The parties with seats of which nobody has come."""
    return [party for party in still_to_come(project) if not project.bookings[party].arrived]


def check_in(project: Project, party: int, people: int) -> Project:
    """So many of a party are in, all told. They have been shown their seats, which are thereby promised."""
    booking, placement = project.bookings[party], occupancy_of(project).placement.get(party)
    if placement is None:
        raise InputError(_("{0} has no seats.").format(booking.title))
    return _with_booking(project, party, replace(told(booking, placement.seats), arrived=people))


def take_back(project: Project, party: int, before: Booking | None = None) -> Project:
    """Nobody of a party is in. Given the booking as it was `before` a check-in, what that did is undone instead."""
    booking = replace(project.bookings[party], arrived=0)
    if before:
        booking = replace(
            booking,
            arrived=before.arrived,
            promise=before.promise,
            heard=before.heard,
            former_seats=before.former_seats,
        )
    return _with_booking(project, party, booking)


def release_no_shows(project: Project) -> Project:
    """Their seats are free, and become their former seats. The bookings stay, and wait for nothing."""
    bookings, placed, gone = list(project.bookings), occupancy_of(project).placement, no_shows(project)
    for party in gone:
        seats, booking = placed[party].seats, told(bookings[party], ())
        former = (*(seat for seat in booking.former_seats if seat not in seats), *seats)
        bookings[party] = replace(booking, released=True, former_seats=former)
    return edits.unseat(replace(project, bookings=tuple(bookings)), [bookings[party].ref for party in gone])


def seats_to_return_to(project: Project, party: int) -> Indices | None:
    """The seats of a party that was released, if it can still have them."""
    occupancy, booking = occupancy_of(project), project.bookings[party]
    ids = booking.former_seats[-booking.size :]
    if not booking.released or len(ids) < booking.size or any(each not in occupancy.geometry.index_of for each in ids):
        return None
    seats = occupancy.geometry.indices(ids)
    return None if objection(occupancy, party, seats) else seats


def _with_booking(project: Project, party: int, booking: Booking) -> Project:
    return replace(project, bookings=(*project.bookings[:party], booking, *project.bookings[party + 1 :]))
