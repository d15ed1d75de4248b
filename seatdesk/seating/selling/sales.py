"""What happens at the window, as edits of the project."""

from collections.abc import Mapping
from decimal import Decimal

import numpy as np
from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.bookings import Booking, Needs
from seatdesk.model.demand import Demand
from seatdesk.model.errors import MAX_ROWS, InputError
from seatdesk.model.hall.geometry import Indices, geometry_of
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import objection
from seatdesk.model.plan.occupancy import NOBODY, occupancy_of
from seatdesk.model.plan.promises import told
from seatdesk.model.plan.takings import price_of, sale_of, usual_charge
from seatdesk.model.project import Placement, Project
from seatdesk.seating.waiting.obstacles import obstacle

Details = Mapping[str, object]
"""Fields of a booking that do not decide which seats it may take, such as its name and wishes."""


def sell(
    project: Project, needs: Needs, seats: Indices, details: Details | None = None, charged: Decimal | None = None
) -> Project:
    """Add a booking, last in the list, on these seat indices as promised. Raises InputError if that breaks a rule.

    It is `charged` the price of the seats, unless another amount is given.
    """
    sale = sale_of(project, seats, price_of(project, seats) if charged is None else charged)
    booking = replace(booking_for(project, needs, details or {}), sale=sale, rows=_rows(project, needs, seats))
    project = replace(project, bookings=(*project.bookings, booking), demand=_one_fewer(project.demand))
    return _promised(project, len(project.bookings) - 1, seats)


def exchange(
    project: Project,
    needs: Needs,
    seats: Indices,
    details: Details | None = None,
    charged: Decimal | None = None,
    *,
    ref: str,
) -> Project:
    """Give a booking these needs, and these seats as its promise, in one step. `charged` is its new total."""
    party = occupancy_of(project).party_of[ref]
    old, placement = project.bookings[party], occupancy_of(project).placement.get(party)
    charged = usual_charge(project, seats, old) if charged is None else charged
    booking = replace(
        old,
        size=needs.size,
        wheelchairs=needs.wheelchairs,
        section=needs.section,
        category=needs.category,
        rows=_rows(project, needs, seats),
        arrived=min(old.arrived, needs.size),
        sale=old.sale if charged is None else sale_of(project, seats, charged, old),
        **details or {},
    )
    after = _promised(edits.change_booking(edits.unseat(project, [ref]), ref, booking), party, seats)
    after = edits.pin(after, [ref], bool(placement and placement.pinned))
    return replace(after, plan=project.plan) if set(after.plan) == set(project.plan) else after


def seats_to_stay_on(project: Project, ref: str, needs: Needs, spots: Indices) -> Indices:
    """For a booking that now has these needs: the spot with the most of its own seats. Empty if none has any."""
    occupancy = occupancy_of(project)
    party = occupancy.party_of.get(ref, NOBODY)
    own = occupancy.seats_of(party)
    if len(own) and needs == project.bookings[party].needs and not objection(occupancy, party, own):
        return own
    shared = np.isin(spots, own).sum(axis=1)
    return spots[shared.argmax()] if shared.any() else own[:0]


def turn_away(project: Project, size: int) -> Project:
    demand = _one_fewer(project.demand)
    return replace(project, demand=replace(demand, turned_away=(*demand.turned_away, size)))


def cancel(project: Project, ref: str) -> Project:
    return edits.cancel(project, [ref])


def why_no_offer(project: Project, needs: Needs, booking: Booking | None = None) -> str:
    """The seats of a `booking` that is being changed count as free."""
    kept = _("The room that is left is kept for bookings that have no seats yet.")
    return obstacle(occupancy_of(edits.unseat(project, [booking.ref]) if booking else project), needs) or kept


def booking_for(project: Project, needs: Needs, details: Details) -> Booking:
    booking = Booking(
        ref=edits.new_refs(project, 1)[0],
        size=needs.size,
        wheelchairs=min(needs.wheelchairs, needs.size),
        section=needs.section,
        category=needs.category,
        sold_here=True,
    )
    return replace(booking, **details)


def _rows(project: Project, needs: Needs, seats: Indices) -> int:
    """So many as a party on these seats must be allowed."""
    return max(needs.rows, min(len(set(geometry_of(project.venue).row[seats])), MAX_ROWS))


def _promised(project: Project, party: int, seats: Indices) -> Project:
    """For a party that has no seats."""
    occupancy, bookings = occupancy_of(project), list(project.bookings)
    if fault := objection(occupancy, party, seats):
        raise InputError(fault)
    ids = tuple(occupancy.geometry.ids[seats].tolist())
    bookings[party] = told(bookings[party], ids)
    plan = (*project.plan, Placement(booking=bookings[party].ref, seats=ids))
    return replace(project, bookings=tuple(bookings), plan=plan)


def _one_fewer(demand: Demand) -> Demand:
    return replace(demand, requests=demand.requests - 1) if demand.requests else demand
