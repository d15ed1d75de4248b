"""Comparing two plans, and carrying one over to a project that has changed."""

from collections.abc import Mapping

from msgspec.structs import replace

from seatdesk.model.hall.geometry import Geometry, Indices, geometry_of
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import with_seats_as_promises, without_seats
from seatdesk.model.project import Project
from seatdesk.model.promise import Promise


def changed_parties(before: Project, after: Project) -> list[int]:
    """Whose seats differ between two plans for the same bookings."""
    old, new = ({each.booking: set(each.seats) for each in project.plan} for project in (before, after))
    return [party for party, booking in enumerate(before.bookings) if old.get(booking.ref) != new.get(booking.ref)]


def lost_seats(before: Project, after: Project, known: Mapping[str, Promise]) -> dict[str, Promise]:
    """By reference, where the parties with no promise sat that have no seats since theirs were deleted.

    `known` is the answer from before the edit.
    """
    if not after.plan or not (known or (after.venue is not before.venue and len(after.plan) < len(before.plan))):
        return {}
    gone = geometry_of(before.venue).index_of.keys() - geometry_of(after.venue).index_of.keys()
    waiting = {each.ref for each in after.bookings if not each.promise} - {each.booking for each in after.plan}
    bookings = (each for each in without_seats(as_if_told(before, known), gone) if each.ref in waiting)
    was_promised = {each.ref for each in before.bookings if each.promise}
    return {it.ref: it.promise for it in bookings if it.promise and it.promise.missing and it.ref not in was_promised}


def as_if_told(project: Project, lost: Mapping[str, Promise]) -> Project:
    """Every party that has no promise is promised the seats that it has, or has lost."""
    bookings = with_seats_as_promises(project).bookings
    return replace(
        project, bookings=tuple(replace(it, promise=lost[it.ref]) if it.ref in lost else it for it in bookings)
    )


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
