"""Some rows of one section, with the count, spacing, bend and angle that their positions imply."""

import cmath
import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from seatdesk.model.drafting.arc import Arc, arc_through
from seatdesk.model.drafting.flat_row import FlatRow, low_median, points_of, turned_round
from seatdesk.model.hall.geometry import Floats
from seatdesk.model.venue import Row

DEFAULT_ROW_SPACING = 0.9
_WIDEST_ONE_WAY = 270
_SAME_LINE = 0.6
"""Rows side by side are one line when their depths differ by less than this many pitches."""


class RowBlock:
    """`arc` runs through the front row with its origin on the centre line, and every row runs left to right.

    The front is the side nearer to `facing`. Without that, the longest row is taken to run left to right.
    """

    def __init__(self, rows: Sequence[Row], facing: complex | None = None) -> None:
        self.arc = _frame(rows, facing)
        strips = (FlatRow.of(row, self.arc) for row in rows)
        self.strips = [
            FlatRow(turned_round(each.row), self.arc, each.flat[::-1])
            if each.flat[0].real > each.flat[-1].real
            else each
            for each in strips
        ]

    @cached_property
    def pitch(self) -> float:
        return self.own_strip(max(self.strips, key=lambda strip: len(strip.flat))).pitch

    @cached_property
    def lines(self) -> list[list[FlatRow]]:
        """Front to back. The rows of a line continue each other, and are listed left to right."""
        lines: list[list[FlatRow]] = []
        for strip in sorted(self.strips, key=_depth):
            level = lines and _depth(strip) - _depth(lines[-1][0]) < _SAME_LINE * self.pitch
            if level and all(_side_by_side(strip, other) for other in lines[-1]):
                lines[-1].append(strip)
            else:
                lines.append([strip])
        return [sorted(line, key=lambda strip: strip.middle) for line in lines]

    @cached_property
    def depths(self) -> Floats:
        """Of each line."""
        return np.array([min(map(_depth, line)) for line in self.lines])

    @property
    def row_spacing(self) -> float:
        steps = np.diff(self.depths)
        return low_median(steps[steps > _SAME_LINE * self.pitch], DEFAULT_ROW_SPACING)

    @property
    def front_length(self) -> float:
        return float(self.lines[0][-1].flat[-1].real - self.lines[0][0].flat[0].real)

    @property
    def bend(self) -> float:
        """The degrees through which the front row turns: 360 once its ends are neighbours."""
        if abs(self.arc.curvature) * (self.front_length + self.pitch) > math.tau - 1e-6:
            return math.copysign(360, self.arc.curvature)
        return math.degrees(self.arc.curvature * self.front_length)

    @property
    def faces_one_way(self) -> bool:
        """Rows that come most of the way round face their centre, and no side of the page."""
        return abs(self.bend) <= _WIDEST_ONE_WAY

    @property
    def angle(self) -> float:
        return math.degrees(cmath.phase(self.arc.heading))

    @cached_property
    def phases(self) -> Floats:
        """For each line, how far its seats are to the right of the front row's, in pitches from 0 up to 1."""
        lines = (np.concatenate([strip.flat.real for strip in line]) for line in self.lines)
        along = np.array([line[min(int(np.searchsorted(line, 0)), len(line) - 1)] for line in lines])
        return np.round((along - along[0]) / self.pitch, 6) % 1

    @property
    def staggered(self) -> bool:
        half_off = np.abs(self.phases - 0.5) < 0.2
        return len(half_off) > 1 and bool(half_off[1::2].all() and not half_off[::2].any())

    def own_strip(self, strip: FlatRow) -> FlatRow:
        """A row on its own arc, which an imported row need not share with its block."""
        return FlatRow.of(strip.row) if len(strip.flat) > 2 else strip


def _frame(rows: Sequence[Row], facing: complex | None) -> Arc:
    arc = arc_through(points_of(max(rows, key=lambda row: len(row.seats)).seats))
    if facing is not None and ((facing - arc.origin) / arc.heading).imag > 0:
        arc = arc.turned_round()
    ends = points_of(row.seats[min(len(row.seats) * at // 4, len(row.seats) - 1)] for row in rows for at in range(5))
    flat = arc.flatten(ends.reshape(-1, 5), in_order=True).ravel()
    scale = 1 + arc.curvature * flat.imag
    if scale.min() < 0.02:  # seats at the circle's very centre: these rows are not concentric
        arc = arc._replace(curvature=0.0)
        flat, scale = arc.flatten(ends), np.ones(len(ends))
    along = flat.real / scale
    return arc.moved_to(complex(along.min() + along.max()) / 2).moved_to(1j * float(flat.imag.min()))


def _depth(strip: FlatRow) -> float:
    """Where the row is nearest to the centre line."""
    return float(strip.flat[np.abs(strip.flat.real).argmin()].imag)


def _side_by_side(first: FlatRow, second: FlatRow) -> bool:
    return bool(first.flat[0].real > second.flat[-1].real or second.flat[0].real > first.flat[-1].real)
