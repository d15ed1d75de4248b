"""Who sat near a party."""

from typing import NamedTuple

import numpy as np

from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.project import Project

_ROUNDING = 1e-6


class NearbyParty(NamedTuple):
    metres: float
    """Between the middles of the two parties' nearest seats."""
    party: int


def parties_near(project: Project, party: int, metres: float) -> list[NearbyParty]:
    """The others with a seat on the same level within this distance, the nearest first."""
    occupancy = occupancy_of(project)
    geometry, seats, parties = occupancy.geometry, occupancy.plan_seats, occupancy.plan_parties
    nearest = np.full(len(project.bookings), np.inf)
    for own in occupancy.seats_of(party):
        here = (geometry.level[seats] == geometry.level[own]) & (parties != party)
        np.minimum.at(nearest, parties[here], np.abs(geometry.point[seats[here]] - geometry.point[own]))
    within = np.flatnonzero(nearest <= metres + _ROUNDING).tolist()
    return sorted(NearbyParty(round(float(nearest[other]), 6), other) for other in within)
