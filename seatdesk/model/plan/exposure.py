"""An index of how near strangers sit. It compares plans; it predicts no infection."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import ROUNDING, Floats, Geometry, Indices
from seatdesk.model.hall.neighbours import near
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.project import Project

RADIUS = 3.0
RADIUS_RANGE = (0.5, 10.0)
DISCLAIMER = _("The exposure index compares plans. It predicts no infection.")
_NEAREST = 0.1
"""Seats drawn on top of each other count as this far apart."""


class Exposure(NamedTuple):
    """`mean` and `worst` are shares of the same figures for a house with a stranger on every seat."""

    mean: float
    worst: float
    closest: float | None
    """The distance between the closest two strangers on one level, if there are any."""
    by_seat: Floats
    """Each seated person's own sum, as a share of the full house's worst."""


@lru_cache(maxsize=32)
def exposure_of(project: Project, radius: float = RADIUS) -> Exposure:
    if not RADIUS_RANGE[0] <= radius <= RADIUS_RANGE[1]:
        raise InputError(_("The radius must be {0:g} to {1:g} m.").format(*RADIUS_RANGE))
    occupancy = occupancy_of(project)
    geometry, taken = occupancy.geometry, np.flatnonzero(occupancy.taken)
    full_mean, full_worst = _full_house(geometry, radius)
    sums = _sums(geometry, taken, occupancy.owner, radius)
    mean = float(sums.sum()) / max(len(taken), 1)
    return Exposure(
        mean / full_mean, float(sums.max(initial=0)) / full_worst, closest_strangers(project), sums / full_worst
    )


def closest_strangers(project: Project) -> float | None:
    occupancy = occupancy_of(project)
    geometry, taken = occupancy.geometry, np.flatnonzero(occupancy.taken)
    closest, owner = np.inf, occupancy.owner[taken]
    for bit in range(int(owner.max(initial=0)).bit_length()):  # any two parties differ in some bit of their numbers
        one = (owner >> bit) % 2 == 1
        if one.any() and not one.all():
            found = geometry.tree(taken[one]).query(geometry.space[taken[~one]], distance_upper_bound=min(closest, 9e5))
            closest = min(closest, found[0].min())
    return float(closest) if np.isfinite(closest) else None


def _sums(geometry: Geometry, seats: Indices, owner: Indices, radius: float) -> Floats:
    a, b = near(geometry, seats, seats, radius + ROUNDING)
    strangers = owner[a] != owner[b]
    a, b = a[strangers], b[strangers]
    distance = np.maximum(np.abs(geometry.point[a] - geometry.point[b]), _NEAREST)
    return np.bincount(a, distance**-2, geometry.count).astype(float)


@lru_cache(maxsize=4)
def _full_house(geometry: Geometry, radius: float) -> tuple[float, float]:
    seats = np.flatnonzero(~geometry.blocked)
    sums = _sums(geometry, seats, np.arange(geometry.count), radius)[seats]
    return (float(sums.mean()), float(sums.max())) if sums.any() else (1.0, 1.0)
