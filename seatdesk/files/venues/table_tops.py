"""The table that a ring of chairs implies."""

import cmath
import math

import numpy as np

from seatdesk.model.hall.geometry import Points
from seatdesk.model.venue import TableTop

_CHAIR_ROOM = 0.6
_SMALLEST_TOP = 0.4


def top_between(chairs: Points) -> TableTop:
    """Chairs are in metres, in order around it."""
    centre = complex(chairs.mean())
    radii = np.abs(chairs - centre)
    if np.ptp(radii) <= 0.05 * radii.mean():
        width = max(2 * float(radii.mean()) - _CHAIR_ROOM, _SMALLEST_TOP)
        return TableTop(x=centre.real, y=centre.imag, width=width, depth=width)
    angle = cmath.phase(complex(((chairs - centre) ** 2).sum())) / 2
    turned = (chairs - centre) * cmath.rect(1, -angle)
    width, depth = (max(float(np.ptp(side)) - _CHAIR_ROOM, _SMALLEST_TOP) for side in (turned.real, turned.imag))
    return TableTop(x=centre.real, y=centre.imag, width=width, depth=depth, angle=math.degrees(angle), round=False)
