"""Plans for tests of charts and exports, made without a solver."""

import numpy as np
from msgspec.structs import replace

from seatdesk.model import Placement
from seatdesk.model.hall.house import house_of
from tests.halls import grid, project_of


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


def full_house(seats):
    """A hall of about this many seats in blocks of 20, about twice as many across as deep, filled with gap 1."""
    blocks = max(round((2 * seats) ** 0.5 / 20), 1)
    venue = grid(*["  ".join(["o" * 20] * blocks)] * round(seats / (20 * blocks)))
    sizes = np.random.default_rng(1).choice([1, 2, 2, 2, 3, 4, 4, 6], seats // 4).tolist()
    return filled(project_of(venue, sizes, gap=1))
