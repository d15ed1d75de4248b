"""Pulling a point to the grid, or into line with the middles of other things."""

import math

import numpy as np
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter

from seatdesk.model.drafting.outlines import corners
from seatdesk.model.drafting.selection import SelectionUnit, VenueSelection, chosen_in, extent, groups
from seatdesk.model.hall.geometry import Floats, on_level
from seatdesk.ui.canvas.overlay import thin_pen
from seatdesk.ui.canvas.tool import Pointer
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.venue.editor import VenueEditor

_FINEST_GRID = 10
_PULL = 6


def round_step(canvas: Canvas, pixels: float = _FINEST_GRID) -> float:
    """The shortest of 1, 2, 5, 10 and so on of the project's units that spans so many pixels, in metres."""
    unit = canvas.document.project.units.metres
    least = pixels / canvas.zoom / unit
    power = 10.0 ** math.floor(math.log10(least))
    return unit * next(power * times for times in (1, 2, 5, 10) if power * times >= least)


class Snapper:
    """For one drag. Alt turns it off."""

    def __init__(self, editor: VenueEditor, moving: VenueSelection) -> None:
        self._editor = editor
        venue, level = editor.project.venue, editor.canvas.level
        chosen = chosen_in(venue, moving)
        geometry = chosen.geometry
        staying = on_level(geometry, level) & ~chosen.mask
        group, points = groups(geometry, SelectionUnit.SECTIONS)[staying], geometry.point[staying]
        marks = [sum(extent(points[group == each])) / 2 for each in np.unique(group)]
        for landmark in venue.landmarks:
            if landmark.id not in moving.landmarks:
                marks += corners(landmark).tolist() if landmark.points else []
                marks.append(complex(landmark.x, landmark.y))
        self._marks = np.array(marks, dtype=complex)
        self._guides: tuple[float | None, float | None] = (None, None)

    def also_to(self, points: list[complex]) -> None:
        self._marks = np.append(self._marks, points)

    def snap(self, point: complex, pointer: Pointer) -> complex:
        self._guides = (None, None)
        if pointer.alt or not self._editor.snapping:
            return point
        step = round_step(self._editor.canvas)
        x, y = self._guides = self._in_line(self._marks.real, point.real), self._in_line(self._marks.imag, point.imag)
        return complex(
            round(point.real / step) * step if x is None else x, round(point.imag / step) * step if y is None else y
        )

    def _in_line(self, marks: Floats, value: float) -> float | None:
        near = marks[np.abs(marks - value) * self._editor.canvas.zoom <= _PULL]
        return float(near[np.abs(near - value).argmin()]) if len(near) else None

    def paint(self, painter: QPainter, exposed: QRectF) -> None:
        painter.setPen(thin_pen(self._editor.canvas.colours.good, 1, Qt.PenStyle.DashLine))
        x, y = self._guides
        if x is not None:
            painter.drawLine(QLineF(x, exposed.top(), x, exposed.bottom()))
        if y is not None:
            painter.drawLine(QLineF(exposed.left(), y, exposed.right(), y))
