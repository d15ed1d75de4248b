"""What happens at the window, as edits of the project."""

from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.bookings import Booking, Needs
from seatdesk.model.demand import Demand
from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import Indices
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import objection
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import told
from seatdesk.model.project import Placement, Project
from seatdesk.seating.waiting.obstacles import obstacle


def sell(project: Project, needs: Needs, seats: Indices, name: str = "") -> Project:
    """Add a booking, last in the list, on these seat indices as promised. Raises InputError if that breaks a rule."""
    project = _with_booking(project, needs, name)
    occupancy = occupancy_of(project)
    if fault := objection(occupancy, len(project.bookings) - 1, seats):
        raise InputError(fault)
    ids = tuple(occupancy.geometry.ids[seats].tolist())
    *others, booking = project.bookings
    plan = (*project.plan, Placement(booking=booking.ref, seats=ids))
    return replace(project, bookings=(*others, told(booking, ids)), plan=plan, demand=_one_fewer(project.demand))


def turn_away(project: Project, size: int) -> Project:
    demand = _one_fewer(project.demand)
    return replace(project, demand=replace(demand, turned_away=(*demand.turned_away, size)))


def cancel(project: Project, ref: str) -> Project:
    return edits.with_bookings(project, (booking for booking in project.bookings if booking.ref != ref))


def why_no_offer(project: Project, needs: Needs) -> str:
    kept = _("The room that is left is kept for bookings that have no seats yet.")
    return obstacle(occupancy_of(project), needs) or kept


def _with_booking(project: Project, needs: Needs, name: str) -> Project:
    booking = Booking(
        ref=edits.new_refs(project, 1)[0],
        name=name,
        size=needs.size,
        wheelchairs=needs.wheelchairs,
        section=needs.section,
        category=needs.category,
        sold_here=True,
    )
    return replace(project, bookings=(*project.bookings, booking))


def _one_fewer(demand: Demand) -> Demand:
    return replace(demand, requests=demand.requests - 1) if demand.requests else demand
