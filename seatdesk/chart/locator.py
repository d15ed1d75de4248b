"""A small map for a customer: the hall in outline, with a place or two marked. It shows no other party."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QMarginsF, QRectF
from PySide6.QtGui import QColor, QPainter, QPen, QTransform

from seatdesk.chart.fonts import elided, ems
from seatdesk.chart.palette import Palette
from seatdesk.chart.row_strokes import row_strokes_of
from seatdesk.chart.scenery import scenery_of
from seatdesk.chart.shapes import shapes_of
from seatdesk.chart.surface import Surface, as_point, box_around
from seatdesk.model.hall.geometry import Geometry
from seatdesk.model.hall.wording import describe_level
from seatdesk.model.promise import SeatRecord

_TEXT = 8
_FLAG_HEIGHT, _FLAG_STEM = 13.0, 7.0
_LEVEL_NAME = 14.0
_BORDER = QMarginsF(10, _FLAG_HEIGHT + _FLAG_STEM + 2, 10, _FLAG_HEIGHT + _FLAG_STEM + 2)
_COMPACT_BORDER = QMarginsF(10, 10, 10, 10)
_LARGEST_SCALE = 34.0
_SMALLEST_DOT = 2.2
_ARROW_HEAD = 6.0
_USUAL_SEAT = 0.42


class MarkedPlace(NamedTuple):
    """Seats with a caption. They need not be in the venue any longer, but those with no position cannot be shown."""

    seats: Sequence[SeatRecord]
    caption: str
    former: bool = False
    """A former place is hollow and crossed out, and an arrow leads from it to the present one."""


class LocatorMap:
    """It has a panel for each level that has a marked seat. Lengths are the painter's units: points, on a page."""

    def __init__(self, geometry: Geometry, places: Sequence[MarkedPlace], *, compact: bool = False) -> None:
        """A `compact` one is for one place whose level is said beside it. Its flag points into the hall."""
        levels = dict.fromkeys(seat.level for place in places for seat in place.seats if seat.point)
        named = len(levels) > 1 or (len(geometry.venue.level_names()) > 1 and not compact)
        self._panels = [_Panel(geometry, level, places, named=named, compact=compact) for level in levels]

    def height_for(self, width: float) -> float:
        """The most height that it has use for; 0 if there is nothing to show."""
        return max((panel.height_for(width / len(self._panels)) for panel in self._panels), default=0)

    def paint(self, painter: QPainter, box: QRectF, palette: Palette) -> None:
        for at, panel in enumerate(self._panels):
            width = box.width() / len(self._panels)
            painter.save()
            panel.paint(painter, QRectF(box.left() + at * width, box.top(), width, box.height()), palette)
            painter.restore()


class _Panel:
    def __init__(
        self, geometry: Geometry, level: str, places: Sequence[MarkedPlace], *, named: bool, compact: bool
    ) -> None:
        self._scenery, self._strokes = scenery_of(geometry, level), row_strokes_of(geometry, level)
        self._name = describe_level(level) if named else ""
        self._compact = compact
        self._border = (_COMPACT_BORDER if compact else _BORDER) + QMarginsF(0, _LEVEL_NAME * named, 0, 0)
        self._places: list[tuple[MarkedPlace, list[complex]]] = []
        self._bounds = QRectF(self._scenery.bounds)
        for place in sorted(places, key=lambda place: not place.former):
            if points := [complex(*seat.point) for seat in place.seats if seat.point and seat.level == level]:
                self._places.append((place, points))
                for point in points:
                    self._bounds |= box_around(point, 1, 1)
        widths = shapes_of(geometry).width[self._scenery.seats]
        self._seat_width = float(np.median(widths)) if len(widths) else _USUAL_SEAT

    def height_for(self, width: float) -> float:
        border = self._border
        scale = min((width - border.left() - border.right()) / self._bounds.width(), _LARGEST_SCALE)
        return max(
            scale * self._bounds.height() + border.top() + border.bottom(), _BORDER.top() + _BORDER.bottom() + 10
        )

    def paint(self, painter: QPainter, box: QRectF, palette: Palette) -> None:
        room, bounds = box - self._border, self._bounds
        scale = min(room.width() / bounds.width(), room.height() / bounds.height(), _LARGEST_SCALE)
        if scale <= 0:
            return
        shift = room.center() - bounds.center() * scale
        to_box = QTransform(scale, 0, 0, scale, shift.x(), shift.y())
        painter.setWorldTransform(to_box)
        surface = Surface(painter, to_box.inverted()[0].mapRect(box), palette, None)
        self._scenery.paint_floor(surface)
        self._strokes.paint(surface, palette.tint(palette.faint, 0.4))
        self._scenery.paint_labels(surface, distant=self._seat_width * scale < surface.smallest)
        name = elided(self._name, box.width() / _TEXT, bold=True)
        surface.text(name, complex(box.center().x(), box.top() + _LEVEL_NAME / 2), _TEXT, palette.ink, bold=True)
        self._paint_places(surface, box)

    def _paint_places(self, surface: Surface, box: QRectF) -> None:
        radius = max(0.56 * self._seat_width * surface.scale, _SMALLEST_DOT)
        places = [(place, [surface.at(point) for point in points]) for place, points in self._places]
        if len(places) == 2 and places[0][0].former:
            pairs = ((start, end) for start in places[0][1] for end in places[1][1])
            _paint_arrow(surface, *min(pairs, key=lambda pair: abs(pair[0] - pair[1])), clearance=radius + 2)
        highest = min(places, key=lambda each: np.mean(each[1]).imag)[0]
        for place, points in places:
            _paint_dots(surface, place, points, radius)
        for place, points in places:  # one flag points up and the other down, so that they cannot meet
            covered = {point for other, at in places if place.former and not other.former for point in at}
            visible = [point for point in points if point not in covered] or points
            is_up = np.mean(points).imag > box.center().y() if self._compact else place is highest
            _paint_flag(surface, place, visible, radius, -1 if is_up else 1, box)


def _colours(place: MarkedPlace, palette: Palette) -> tuple[QColor, QColor]:
    """The fill, and what is drawn on it."""
    if place.former:
        return palette.background, palette.ink
    return palette.booked if palette.coloured else palette.ink, palette.background


def _paint_dots(surface: Surface, place: MarkedPlace, points: list[complex], radius: float) -> None:
    painter = surface.painter
    painter.setPen(QPen(surface.palette.ink, min(0.7, radius / 5)))
    painter.setBrush(_colours(place, surface.palette)[0])
    for point in points:
        painter.drawEllipse(as_point(point), radius, radius)
        for arm in (0.7 * radius * (1 + 1j), 0.7 * radius * (1 - 1j)) if place.former else ():
            painter.drawLine(QLineF(as_point(point - arm), as_point(point + arm)))


def _paint_flag(
    surface: Surface, place: MarkedPlace, points: list[complex], radius: float, down: int, box: QRectF
) -> None:
    """The caption on a stem, from the seat that is nearest to the middle of the place's upper or lower edge."""
    middle = complex(np.mean(points))
    foot = min(points, key=lambda point: abs(point.real - middle.real) - 4 * down * point.imag) + 1j * down * radius
    caption = elided(place.caption, box.width() / _TEXT - 1.2, bold=True)
    width, (fill, ink) = (ems(caption, True) + 1.2) * _TEXT, _colours(place, surface.palette)
    across = min(max(foot.real, box.left() + width / 2), box.right() - width / 2)
    centre = complex(across, foot.imag + down * (_FLAG_STEM + _FLAG_HEIGHT / 2))
    surface.painter.setPen(QPen(surface.palette.ink, 0.7))
    surface.painter.setBrush(fill)
    surface.painter.drawLine(QLineF(as_point(foot), as_point(foot + 1j * down * _FLAG_STEM)))
    surface.painter.drawRoundedRect(box_around(centre, width, _FLAG_HEIGHT), 3, 3)
    surface.text(caption, centre, _TEXT, ink, bold=True)


def _paint_arrow(surface: Surface, start: complex, end: complex, clearance: float) -> None:
    if abs(end - start) < 2 * (clearance + _ARROW_HEAD):
        return
    way, painter = (end - start) / abs(end - start), surface.painter
    tip = end - way * clearance
    neck = tip - way * _ARROW_HEAD
    painter.setPen(QPen(surface.palette.ink, 1.0))
    painter.setBrush(surface.palette.ink)
    painter.drawLine(QLineF(as_point(start + way * clearance), as_point(neck)))
    painter.drawPolygon([as_point(each) for each in (tip, neck + 2.2j * way, neck - 2.2j * way)])
