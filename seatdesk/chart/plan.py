"""The parties that a chart shows, as arrays, and the painting of their outlines, pins and warnings."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPen

from seatdesk.chart.looks import CORNER, Look, State
from seatdesk.chart.palette import Palette
from seatdesk.chart.parties import MARGIN, party_outline
from seatdesk.chart.shapes import Shapes
from seatdesk.chart.stamps import stamp
from seatdesk.chart.surface import Surface, box_around, inside
from seatdesk.model.check import breaches
from seatdesk.model.geometry import Indices, Mask, Points
from seatdesk.model.occupancy import Occupancy

_STRAIGHT_ENOUGH = 0.04
_MOST_MARKERS = 400


class Plan:
    """Arrays with an entry for each party that has a seat among those shown. Lengths are metres."""

    def __init__(self, occupancy: Occupancy, shapes: Shapes, shown: Mask) -> None:
        self.occupancy, self.shapes = occupancy, shapes
        geometry, project = occupancy.geometry, occupancy.project
        here = shown[occupancy.plan_seats]
        parties, seats = np.divmod(
            np.sort(occupancy.plan_parties[here] * len(shown) + occupancy.plan_seats[here]), max(len(shown), 1)
        )
        self.seats: Indices = seats
        """Every party's seats, end to end: `count` of them from `start`."""
        self.party, self.start, self.count = np.unique(parties, return_index=True, return_counts=True)
        self.first, self.last = seats[self.start], seats[self.start + self.count - 1]
        self.linked: Mask = (np.diff(seats, append=-1) == 1) & (np.diff(parties, append=-1) == 0)
        self.linked &= geometry.joins_next[seats]
        """For each of `seats`, whether the party goes on into the seat beside it."""
        links = np.bincount(np.searchsorted(self.party, parties), self.linked, minlength=len(self.party))
        self.in_line: Mask = (links == self.count - 1) & ~geometry.at_table[self.first]
        self.partly_shown: Mask = np.bincount(occupancy.plan_parties)[self.party] > self.count
        self.pinned: Mask = np.isin(self.party, [party for party, each in occupancy.placement.items() if each.pinned])
        found = breaches(project)
        self.breached: Mask = np.isin(self.party, [party for breach in found for party in breach.parties])
        spots = (breach.seats if len(breach.parties) > 1 else breach.seats[:1] for breach in found if breach.seats)
        self._warned = np.array([(each[0], each[-1]) for each in spots if shown[each[0]]], dtype=np.intp).reshape(-1, 2)

    def seats_of(self, at: int) -> Indices:
        return self.seats[self.start[at] : self.start[at] + self.count[at]]

    def exposed(self, surface: Surface) -> Indices:
        """The positions, in these arrays, of the parties in view."""
        seen = inside(self.shapes.geometry.point[self.seats], surface.exposed, margin=1.0)
        return np.flatnonzero(np.logical_or.reduceat(seen, self.start)) if len(seen) else self.start

    def paint_outlines(self, surface: Surface, chosen: Indices) -> None:
        for breached in (False, True):
            these = chosen[self.breached[chosen] == breached]
            if len(these):
                depth = float(np.median(self.shapes.depth[self.first[these]])) * surface.scale
                pen, fill = outline_style(surface.palette, depth, breached=breached, thin=surface.raster)
                surface.painter.setBrush(fill)
                self._paint_curved(surface, self._paint_straight(surface, these, pen), pen)

    def _paint_straight(self, surface: Surface, chosen: Indices, pen: QPen) -> Indices:
        """Paint the parties that are a plain rounded box, which is quick, and return the others."""
        shapes, point = self.shapes, self.shapes.geometry.point
        first, last = self.first[chosen], self.last[chosen]
        chord = point[last] - point[first]
        heading = np.divide(chord, np.abs(chord), out=shapes.heading[first], where=chord != 0)
        bulge = np.abs(((point[(first + last) // 2] - point[first]) / heading).imag)
        straight = self.in_line[chosen] & (bulge < _STRAIGHT_ENOUGH * shapes.depth[first])
        centres = (point[first] + point[last]) / 2 + heading * (shapes.width[last] - shapes.width[first]) / 4
        depths = shapes.depth[first] * surface.scale
        lengths = (np.abs(chord) + (shapes.width[first] + shapes.width[last]) / 2) * surface.scale
        columns = (each[straight].tolist() for each in (surface.all_at(centres), heading, lengths, depths))
        surface.painter.setPen(pen)
        for centre, along, length, depth in zip(*columns, strict=True):
            surface.place(centre, along)
            extra, radius = 2 * MARGIN * depth, (CORNER + MARGIN) * depth
            surface.painter.drawRoundedRect(box_around(0j, length + extra, depth + extra), radius, radius)
        surface.place()
        return chosen[~straight]

    def _paint_curved(self, surface: Surface, chosen: Indices, pen: QPen) -> None:
        surface.painter.setPen(pen)
        for at in chosen.tolist():
            surface.painter.drawPath(surface.metres.map(party_outline(self.shapes.geometry, self.seats_of(at))))

    def paint_markers(self, surface: Surface, chosen: Indices) -> None:
        """A pin on a pinned party's corner, and a warning where a rule is broken."""
        shapes, point = self.shapes, self.shapes.geometry.point
        if not len(chosen):
            return
        depth = round(float(np.median(shapes.depth[self.first[chosen]])) * surface.scale, 1)
        pinned = chosen[self.pinned[chosen]]
        first, last = self.first[pinned], self.last[pinned]
        pins = self._corners(np.where(point[first].real > point[last].real, first, last), 1)
        a, b = self._warned.T
        warnings = np.where(a == b, self._corners(a, -1), (point[a] + point[b]) / 2)
        for state, spots, share in ((State.PIN, pins, 0.7), (State.WARNING, warnings, 0.85)):
            spots = spots[inside(spots, surface.exposed, margin=1.0)]
            if len(spots) <= _MOST_MARKERS or depth >= surface.smallest:
                size = min(max(depth * share, surface.smallest * (share + 0.3)), 3.0 * surface.smallest)
                stamp(surface, [(Look(state, size, size), surface.all_at(spots))])

    def _corners(self, seats: Indices, side: int) -> Points:
        """The upper right corners of seats, or with a `side` of -1 the upper left."""
        shapes = self.shapes
        along = shapes.heading[seats] * np.where(shapes.heading[seats].real < 0, -1, 1)
        return shapes.geometry.point[seats] + along * (side * shapes.width[seats] - 1.1j * shapes.depth[seats]) / 2


def outline_style(palette: Palette, depth: float, *, breached: bool, thin: bool = False) -> tuple[QPen, QColor]:
    """The pen and fill for seats `depth` units deep. `thin` allows a one-pixel line, which Qt draws much faster."""
    width = min(0.3 + depth * 0.055, 2.0)
    if not breached:
        return QPen(palette.booked_edge, 0 if thin and 0.7 < width < 1.5 else width), palette.booked
    pen = QPen(palette.ink, width * 1.5, c=Qt.PenCapStyle.FlatCap)
    pen.setDashPattern([2.0, 1.3])
    return pen, palette.breached
