"""Section names, each on clear floor beside its section."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainterPath, QTransform

from seatdesk.chart.fonts import elided, ems
from seatdesk.chart.shapes import SeatShapes
from seatdesk.chart.surface import Surface, as_point, box_around, upright
from seatdesk.model.hall.geometry import Indices

_HEIGHTS = ((0.46, 0.62), (0.3, 0.62), (0.3, 0.3))
"""Font sizes to try, each with a distance from the seats, in metres."""
_CLEARANCE = 0.02
"""A page shows only the names that lie wholly on it, so none may touch the edge of the chart."""
_LONGEST = 16.0
_LARGEST = 24
_NAMES_COMPARED = 40
_PROBES = np.linspace(-0.5, 0.5, 13)


class _PlacedName(NamedTuple):
    text: str
    middle: complex
    span: float
    """The section's middle, and its width in metres."""
    centre: complex = 0j
    heading: complex = 1
    height: float = 0.0
    """Where the name goes and how large. The height is 0 if there is no clear floor."""

    def box(self) -> QRectF:
        length, cos, sin = ems(self.text, True) * self.height, abs(self.heading.real), abs(self.heading.imag)
        return box_around(self.centre, length * cos + self.height * sin, length * sin + self.height * cos)


class SectionNames:
    def __init__(self, shapes: SeatShapes, seats: Indices, obstacles: list[QPainterPath], written: set[str]) -> None:
        """`written` holds the names, case folded, that landmarks show already."""
        geometry = shapes.geometry
        self._shapes, self._obstacles = shapes, obstacles
        self._names: list[_PlacedName] = []
        if len(geometry.venue.sections) < 2 or not len(seats):
            return
        tree = geometry.tree(seats)
        for own in np.split(seats, np.flatnonzero(np.diff(geometry.section[seats])) + 1):
            name = geometry.venue.sections[geometry.section[own[0]]].name
            if name.strip() and name.casefold() not in written:
                self._names.append(self._place(elided(name, _LONGEST, bold=True), own, tree))

    def boxes(self) -> list[QRectF]:
        return [name.box() for name in self._names if name.height]

    def bounds(self) -> QRectF:
        bounds = QRectF()
        for name in self._names:
            bounds |= name.box().adjusted(-_CLEARANCE, -_CLEARANCE, _CLEARANCE, _CLEARANCE)
        return bounds

    def _place(self, text: str, seats: Indices, tree: Any) -> _PlacedName:
        points = self._shapes.geometry.point[seats]
        name = _PlacedName(text, complex(points.mean()), float(np.ptp(points.real)) + 1)
        height_off_floor = self._shapes.geometry.space[seats[0], 2]
        for height, stand_off in _HEIGHTS:
            for edge, outward in self._sides(seats):
                centre = edge + outward * (stand_off + height / 2)
                placed = name._replace(centre=centre, heading=upright(1j * outward), height=height)
                probes = centre + _PROBES * placed.heading * ems(text, True) * height
                space = np.column_stack((probes.real, probes.imag, np.full(len(probes), height_off_floor)))
                if tree.query(space)[0].min() > 0.28 + height / 2 and self._is_clear(placed):
                    return placed
        return name

    def _sides(self, seats: Indices) -> Iterator[tuple[complex, complex]]:
        """The middle of each side of a section and the way out from it: above, below, then past the rows' ends."""
        geometry = self._shapes.geometry
        points = geometry.point[seats]
        level = geometry.at_table[seats].any()
        along = 1 if level else upright(complex(np.exp(0.5j * np.angle((self._shapes.heading[seats] ** 2).sum()))))
        for outward, extra in ((-1j * along, 0.0), (1j * along, 0.0), (-along, 0.6), (along, 0.6)):
            turned = points / outward
            middle = (turned.imag.min() + turned.imag.max()) / 2
            off_middle = np.abs(turned.imag - middle)
            outermost = turned.real[off_middle <= off_middle.min() + 2.0].max()
            yield complex(outermost + extra, middle) * outward, outward

    def _is_clear(self, name: _PlacedName) -> bool:
        if any(name.box().intersects(other.box()) for other in self._names[-_NAMES_COMPARED:]):
            return False
        floor = QPainterPath()
        floor.addRect(box_around(0j, ems(name.text, True) * name.height, name.height))
        cos, sin = name.heading.real, name.heading.imag
        floor = QTransform(cos, sin, -sin, cos, name.centre.real, name.centre.imag).map(floor)
        return not any(path.intersects(floor) for path in self._obstacles)

    def paint(self, surface: Surface, *, distant: bool) -> None:
        """When the seats are too `distant` to read, a name without room beside its section is written across it."""
        palette, smallest = surface.palette, surface.smallest
        for name in self._names:
            size = name.height * surface.scale
            if size >= 0.7 * smallest:
                if (surface.exposed.intersects if surface.on_screen else surface.exposed.contains)(name.box()):
                    size = int(np.clip(size, smallest, _LARGEST))
                    surface.turned_text(
                        name.text, surface.at(name.centre), name.heading, size, palette.muted, bold=True
                    )
            elif distant and surface.exposed.contains(as_point(name.middle)):
                width, centre = (ems(name.text, True) + 0.8) * smallest, surface.at(name.middle)
                if width <= name.span * surface.scale:
                    ground = QColor(palette.background)
                    ground.setAlpha(225)
                    surface.plate(box_around(centre, width, 1.5 * smallest), ground)
                    surface.text(name.text, centre, smallest, palette.ink, bold=True)
