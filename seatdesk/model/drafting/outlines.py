"""The corners of landmarks, and the edits that move them."""

import cmath
import math
from collections.abc import Callable, Collection

import numpy as np
from msgspec.structs import replace

from seatdesk.model.drafting.changes import change_venue
from seatdesk.model.hall.geometry import ROUNDING, Floats, Points
from seatdesk.model.project import Project
from seatdesk.model.venue import Landmark

SMALLEST = 0.1
_BOX = np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j]) / 2


def turn(degrees: float) -> complex:
    """What to multiply a point by to turn it clockwise about the origin."""
    return cmath.rect(1, math.radians(degrees))


def distance_to_line(points: Points | complex, start: Points | complex, end: Points | complex) -> Floats:
    """To the nearest point between `start` and `end`: of many points to one line, or of one point to many."""
    span, offset = np.asarray(end) - start, np.asarray(points) - start
    share = ((offset * span.conjugate()).real / (np.abs(span) ** 2 + ROUNDING)).clip(0, 1)
    return np.abs(offset - share * span)


def corners(landmark: Landmark) -> Points:
    box = _BOX.real * landmark.width + 1j * _BOX.imag * landmark.depth
    local = np.array([complex(*point) for point in landmark.points]) if landmark.points else box
    return complex(landmark.x, landmark.y) + local * turn(landmark.angle)


def through(landmark: Landmark, points: Points) -> Landmark:
    """A wall or area with these corners."""
    local = points / turn(landmark.angle)
    middle = complex(local.real.min() + local.real.max(), local.imag.min() + local.imag.max()) / 2
    centre = middle * turn(landmark.angle)
    width, depth = float(np.ptp(local.real)), float(np.ptp(local.imag))
    relative = tuple((point.real, point.imag) for point in (local - middle).tolist())
    return replace(landmark, x=centre.real, y=centre.imag, width=width, depth=depth, points=relative)


def with_corner(landmark: Landmark, corner: int, point: complex) -> Landmark:
    """Move one corner. A box keeps its opposite corner, and a closed outline stays closed."""
    points = corners(landmark)
    if landmark.points:
        return through(landmark, np.where(points == points[corner], point, points))
    fixed, sign = complex(points[(corner + 2) % 4]), complex(2 * _BOX[corner])
    span = (point - fixed) / turn(landmark.angle)
    width, depth = max(span.real * sign.real, SMALLEST), max(span.imag * sign.imag, SMALLEST)
    centre = fixed + complex(width * sign.real, depth * sign.imag) / 2 * turn(landmark.angle)
    return replace(landmark, x=centre.real, y=centre.imag, width=width, depth=depth)


def with_new_corner(landmark: Landmark, after: int, point: complex) -> Landmark:
    return through(landmark, np.insert(corners(landmark), after + 1, point))


def resized(landmark: Landmark, width: float, depth: float) -> Landmark:
    across, down = width / (landmark.width or 1), depth / (landmark.depth or 1)
    return replace(landmark, width=width, depth=depth, points=tuple((x * across, y * down) for x, y in landmark.points))


def change_landmarks(project: Project, ids: Collection[int], change: Callable[[Landmark], Landmark]) -> Project:
    landmarks = tuple(change(each) if each.id in ids else each for each in project.venue.landmarks)
    return change_venue(project, landmarks=landmarks)
