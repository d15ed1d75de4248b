"""The parties that a chart shows, as arrays, and the painting of their outlines and markers."""

import numpy as np
from PySide6.QtCore import QLineF, Qt
from PySide6.QtGui import QColor, QPen

from seatdesk.chart.looks import CORNER, SeatLook, SeatState
from seatdesk.chart.palette import SHADE_COUNT, Palette
from seatdesk.chart.parties import MARGIN, band, outline_pieces
from seatdesk.chart.shades import party_shades
from seatdesk.chart.shapes import SeatShapes
from seatdesk.chart.stamps import stamp
from seatdesk.chart.surface import Surface, box_around, inside
from seatdesk.model.hall.geometry import Indices, Mask, Points
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import Occupancy
from seatdesk.model.plan.promises import has_told_anyone, keeping, untold

_STRAIGHT_ENOUGH = 0.04
_MOST_MARKERS = 150


class ShownParties:
    """Arrays with an entry for each party that has a seat among those shown. Lengths are metres."""

    def __init__(self, occupancy: Occupancy, shapes: SeatShapes, shown: Mask) -> None:
        self.occupancy, self.shapes = occupancy, shapes
        geometry, project = occupancy.geometry, occupancy.project
        here = shown[occupancy.plan_seats]
        parties, seats = np.divmod(
            np.sort(occupancy.plan_parties[here] * len(shown) + occupancy.plan_seats[here]), max(len(shown), 1)
        )
        self.seats: Indices = seats
        """Every party's seats, end to end: `count` of them from `start`."""
        self.party, self.start, self.count = np.unique(parties, return_index=True, return_counts=True)
        self.position: Indices = np.repeat(np.arange(len(self.party)), self.count)
        """For each of `seats`, where its party is in these arrays."""
        self.first, self.last = seats[self.start], seats[self.start + self.count - 1]
        self.linked: Mask = (np.diff(seats, append=-1) == 1) & (np.diff(parties, append=-1) == 0)
        self.linked &= geometry.joins_next[seats]
        """For each of `seats`, whether the party goes on into the seat beside it."""
        links = np.bincount(self.position, self.linked, minlength=len(self.party))
        self.in_line: Mask = (links == self.count - 1) & ~geometry.at_table[self.first]
        self.partly_shown: Mask = np.bincount(occupancy.plan_parties)[self.party] > self.count
        self.number: Indices = np.array(occupancy.numbers, dtype=np.intp)[self.party]
        self.pinned: Mask = np.isin(self.party, [party for party, each in occupancy.placement.items() if each.pinned])
        self.promise_marks: dict[SeatState, Mask] = {}
        """Of the promised and the others, only the fewer are marked, which keeps the chart calm."""
        if has_told_anyone(project):
            self._mark_promises()
        found = breaches(project)
        self.breached: Mask = np.isin(self.party, [party for breach in found for party in breach.parties])
        self.shade: Indices = party_shades(shapes, occupancy.plan_seats, occupancy.plan_parties)[self.party]
        self.shade[self.breached] = 0
        pairs = [breach.seats for breach in found if len(breach.seats) == len(breach.parties) == 2]
        self._too_close = np.array([pair for pair in pairs if shown[pair[0]]], dtype=np.intp).reshape(-1, 2)

    def _mark_promises(self) -> None:
        project = self.occupancy.project
        promised = [party for party in self.occupancy.placement if project.bookings[party].promise]
        has_promise, kept = np.isin(self.party, promised), np.isin(self.party, list(keeping(project)))
        to_tell = np.isin(self.party, untold(project))
        mostly_promised = 2 * len(promised) > len(project.plan)
        fewer = {SeatState.NOT_PROMISED: ~has_promise} if mostly_promised else {SeatState.PROMISED: kept}
        self.promise_marks = {state: marked & ~to_tell for state, marked in fewer.items()} | {SeatState.MOVED: to_tell}

    def seats_of(self, at: int) -> Indices:
        return self.seats[self.start[at] : self.start[at] + self.count[at]]

    def exposed(self, surface: Surface) -> Indices:
        """The positions, in these arrays, of the parties in view."""
        seen = inside(self.shapes.geometry.point[self.seats], surface.exposed, margin=1.0)
        return np.flatnonzero(np.logical_or.reduceat(seen, self.start)) if len(seen) else self.start

    def paint_outlines(self, surface: Surface, chosen: Indices) -> None:
        self._paint_ties(surface)
        for breached, shade in (*((False, shade) for shade in range(SHADE_COUNT)), (True, 0)):
            these = chosen[(self.breached[chosen] == breached) & (self.shade[chosen] == shade)]
            if len(these):
                depth = float(np.median(self.shapes.depth[self.first[these]])) * surface.scale
                pen, fill = outline_style(surface.palette, depth, breached=breached, thin=surface.on_screen)
                surface.painter.setBrush(fill if breached else surface.palette.shades[shade][0])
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
        """Pieces are not united, which is slow. Their edges are drawn double width, and the fill hides half."""
        painter, shapes, pieces = surface.painter, self.shapes, []
        surface.place(surface.origin)
        painter.setPen(pen)
        for at in chosen.tolist():
            if self.in_line[at]:
                painter.drawPath(band(shapes, self.seats_of(at), surface.scale))
            else:
                pieces += outline_pieces(shapes, self.seats_of(at), surface.scale)
        double = QPen(pen)
        double.setWidthF(2 * (pen.widthF() or 0.8))
        for piece in pieces:
            painter.strokePath(piece, double)
        for piece in pieces:
            painter.fillPath(piece, painter.brush())
        surface.place()

    def _paint_ties(self, surface: Surface) -> None:
        """A line between the nearest seats of two parties that are too close."""
        ends = self.shapes.geometry.point[self._too_close]
        ends = surface.all_at(ends[inside(ends, surface.exposed, margin=1.0).any(axis=1)])
        if len(ends):
            width = 0.16 * float(self.shapes.depth[self._too_close[0, 0]]) * surface.scale
            surface.painter.setPen(QPen(surface.palette.bad, width))
            surface.painter.drawLines([QLineF(a.real, a.imag, b.real, b.imag) for a, b in ends.tolist()])

    def paint_markers(self, surface: Surface, chosen: Indices) -> None:
        """A pin or a promise on a party's lower left corner and a warning on its lower right, where no number goes."""
        markers = {**self.promise_marks, SeatState.PIN: self.pinned, SeatState.WARNING: self.breached}
        for state, marked in markers.items():
            these = chosen[marked[chosen]]
            if not len(these):
                continue
            depth = round(float(np.median(self.shapes.depth[self.first[these]])) * surface.scale, 1)
            if len(these) <= _MOST_MARKERS or depth >= surface.smallest:
                size = float(np.clip(0.7 * depth, surface.smallest, 3 * surface.smallest))
                corners = surface.all_at(self._corners(these, 1 if state is SeatState.WARNING else -1))
                beside_a_pin = self.pinned[these] * (state in self.promise_marks)
                stamp(surface, [(SeatLook(state, size, size), corners - 0.9 * size * beside_a_pin)])

    def _corners(self, chosen: Indices, side: int) -> Points:
        """The parties' lower right corners, or with a `side` of -1 the lower left."""
        shapes, point = self.shapes, self.shapes.geometry.point
        first, last = self.first[chosen], self.last[chosen]
        seats = np.where(side * point[first].real > side * point[last].real, first, last)
        along = shapes.rightward(seats)
        return point[seats] + along * (side * shapes.width[seats] + 1.15j * shapes.depth[seats]) / 2


def outline_style(palette: Palette, depth: float, *, breached: bool, thin: bool = False) -> tuple[QPen, QColor]:
    """The pen and fill for seats `depth` units deep. `thin` allows a one-pixel line, which Qt draws much faster."""
    width = min(0.3 + depth * 0.055, 2.0)
    if not breached:
        return QPen(palette.booked_edge, 0 if thin and 0.7 < width < 1.9 else width), palette.booked
    pen = QPen(palette.ink, width * 1.5, c=Qt.PenCapStyle.FlatCap)
    pen.setDashPattern([2.0, 1.3])
    return pen, palette.breached
