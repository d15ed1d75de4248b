"""Plans for tests of charts and exports, made without a solver."""

import numpy as np
from msgspec.structs import replace

from seatdesk.model import Placement
from seatdesk.model.house import house_of


def filled(project):
    """Each party in turn on the first seats that the rules leave it."""
    house, plan, spots = house_of(project), [], {}
    closed = np.zeros(house.geometry.count, dtype=bool)
    for booking in project.bookings:
        if booking.needs not in spots:
            spots[booking.needs] = iter(house.spots(booking.needs))
        seats = next((spot for spot in spots[booking.needs] if not closed[spot].any()), None)
        if seats is not None:
            closed[seats] = closed[house.conflicts[seats].indices] = True
            plan.append(Placement(booking=booking.ref, seats=tuple(house.geometry.ids[seats].tolist())))
    return replace(project, plan=tuple(plan))
