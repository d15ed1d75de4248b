"""Seats for one party, with everyone else staying put."""

import numpy as np

from seatdesk.model.hall.geometry import Indices
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.project import Project
from seatdesk.seating.arranging.granting import A_METRE_OF_WISH, companions
from seatdesk.seating.arranging.seat_costs import LONE_SEAT, RESTRICTED_VIEW, flanks_of, seat_costs_of
from seatdesk.seating.arranging.wishes import Wishes
from seatdesk.seating.options import Arrangement


def best_spot(project: Project, party: int, arrangement: Arrangement = Arrangement.BEST_SEATS) -> Indices | None:
    """The seat indices to offer the booking at this position, or None if it fits nowhere."""
    occupancy, booking = occupancy_of(project), project.bookings[party]
    spots = occupancy.free_spots(booking.needs, moving=party)
    if not len(spots):
        return None
    house, geometry, seat_costs = occupancy.house, occupancy.geometry, seat_costs_of(occupancy.geometry)
    others = occupancy.taken & (occupancy.owner != party)
    cost = seat_costs.of_spots(spots, booking.wheelchairs, booking.aisle)
    near = [occupancy.seats_of(it).tolist() for it in companions(project).get(party, ()) if it in occupancy.placement]
    cost += A_METRE_OF_WISH * Wishes(booking.wish, near=near).metres(geometry, spots)
    if arrangement is Arrangement.FAR_APART and others.any():
        distance = geometry.tree(np.flatnonzero(others)).query(geometry.space)[0]
        cost += -seat_costs.view[spots].mean(axis=1) - np.minimum(distance[spots].min(axis=1), RESTRICTED_VIEW / 2)
    else:
        free = np.append(house.open & ~house.closed_by(others), False)
        cost += LONE_SEAT * flanks_of(house).lone_seats(spots, free)
    return spots[cost.argmin()]
