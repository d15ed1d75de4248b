"""Comparing two plans, and carrying one over to a project that has changed."""

from typing import NamedTuple

from msgspec.structs import replace

from seatdesk.model.hall.geometry import Geometry, Indices, geometry_of
from seatdesk.model.hall.wording import describe_seats
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.project import Project


class SeatChange(NamedTuple):
    """A party's seats in words, before and after; "" is no seats."""

    party: int
    before: str
    after: str


def changes(before: Project, after: Project) -> list[SeatChange]:
    """Whose seats differ between two plans for the same venue and bookings."""
    old, new = occupancy_of(before), occupancy_of(after)
    seats = ((party, old.seats_of(party), new.seats_of(party)) for party in range(len(before.bookings)))
    return [
        SeatChange(party, describe_seats(old.geometry, was), describe_seats(old.geometry, now))
        for party, was, now in seats
        if set(was) != set(now)
    ]


def metres_moved(geometry: Geometry, before: Indices, after: Indices) -> float:
    """Between the middles of two places."""
    return float(abs(geometry.point[after].mean() - geometry.point[before].mean()))


def outgrown(project: Project) -> list[int]:
    """The parties that have more people than seats."""
    placed = occupancy_of(project).placement
    return [party for party, each in placed.items() if len(each.seats) < project.bookings[party].size]


def carry_over(solved: Project, project: Project) -> Project:
    """Give a project the plan made for an earlier state of it, as far as its bookings, seats and pins allow.

    Parties booked and seated in the meantime keep their seats.
    """
    sizes = {booking.ref: booking.size for booking in project.bookings}
    free = set(geometry_of(project.venue).index_of)
    known = {booking.ref for booking in solved.bookings}
    pinned = [each for each in project.plan if each.pinned]
    planned = [replace(each, pinned=False) for each in solved.plan if sizes.get(each.booking) == len(each.seats)]
    newcomers = [each for each in project.plan if each.booking not in known]
    plan = {}
    for placement in (*pinned, *newcomers, *planned):
        if placement.booking not in plan and free.issuperset(placement.seats):
            free.difference_update(placement.seats)
            plan[placement.booking] = placement
    return replace(project, plan=tuple(plan.values()), proof=solved.proof)
