"""The line or circle that a row follows."""

import cmath
import math
from typing import NamedTuple

import numpy as np

from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import ROUNDING, Points

_STRAIGHT_WITHIN = 0.002


class Arc(NamedTuple):
    """A frame in which curved rows lie flat.

    A *flat* position is the length along its own row from the centre line, plus i times the depth behind the arc.
    Rows at other depths are concentric. Seen from a seat, `heading` points to the right.
    """

    origin: complex = 0j
    heading: complex = 1 + 0j
    curvature: float = 0.0
    """One over the radius; positive when the ends come forward."""

    def flatten(self, points: Points, *, in_order: bool = False) -> Points:
        """Points `in_order` along a row stay in order where the row passes the far side of the circle."""
        local = (points - self.origin) / self.heading
        if not self.curvature:
            return local
        spoke = 1 - 1j * self.curvature * local
        angle = np.angle(spoke)
        if in_order and np.abs(angle).max() > np.pi / 2:
            angle = np.unwrap(angle)
            angle -= math.tau * np.round((angle[..., :1] + angle[..., -1:]) / 2 / math.tau)
        return (-angle * np.abs(spoke) + 1j * (np.abs(spoke) - 1)) / self.curvature

    def place(self, flat: Points) -> Points:
        if not self.curvature:
            return self.origin + self.heading * flat
        scale = 1 + self.curvature * flat.imag
        if (scale < ROUNDING).any() or np.ptp(flat.real * self.curvature / scale) > math.tau - ROUNDING:
            raise InputError(_("The rows would curl into themselves. Bend them less, or make them shorter."))
        spoke = scale * np.exp(-1j * flat.real * self.curvature / scale)
        return np.asarray(self.origin + self.heading * (spoke - 1) * 1j / self.curvature)

    @property
    def centre(self) -> complex:
        """Of the circle. A straight arc has none."""
        return self.origin - 1j * self.heading / self.curvature

    def flat_of(self, point: complex) -> complex:
        return complex(self.flatten(np.array([point]))[0])

    def point_at(self, flat: complex) -> complex:
        return complex(self.place(np.array([flat]))[0])

    def moved_to(self, flat: complex) -> "Arc":
        """The concentric arc with its origin there."""
        origin = self.point_at(flat)
        curvature = self.curvature / (1 + self.curvature * flat.imag)
        return Arc(origin, self.heading * cmath.exp(-1j * flat.real * curvature), curvature)

    def mirrored(self, point: complex) -> complex:
        """Across the centre line."""
        return self.origin - self.heading * ((point - self.origin) / self.heading).conjugate()

    def turned_round(self) -> "Arc":
        return Arc(self.origin, -self.heading, -self.curvature)


def arc_through(points: Points) -> Arc:
    """The arc through the first, middle and last of a row's points, with its origin at the middle one."""
    first, middle, last = (complex(points[at]) for at in (0, len(points) // 2, -1))
    before, after, chord = middle - first, last - middle, last - first
    if abs(chord) < ROUNDING:
        return Arc(middle)
    cross = (before.conjugate() * after).imag
    if abs(cross) < _STRAIGHT_WITHIN * abs(chord):
        return Arc(middle, chord / abs(chord))
    tangent = before * after / chord
    return Arc(middle, tangent / abs(tangent), -2 * cross / abs(before * after * chord))
