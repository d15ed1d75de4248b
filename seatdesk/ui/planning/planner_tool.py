"""The chart in Planner mode: the heat map, and drawing bubbles."""

from functools import partial

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from seatdesk.chart.heat import paint_heat
from seatdesk.language import _
from seatdesk.model import InputError, Project, bubbles
from seatdesk.model.exposure import Exposure
from seatdesk.model.geometry import geometry_of, on_level, seat_at
from seatdesk.model.occupancy import occupancy_of
from seatdesk.ui import overlay
from seatdesk.ui.canvas import Canvas
from seatdesk.ui.tool import Pointer, Tool


class PlannerTool(Tool):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._canvas, self._document = canvas, canvas.document
        self.drawing = False
        """Whether a drag along a row makes a bubble."""
        self.heat: tuple[Project, Exposure] | None = None
        self._ends: tuple[int, int] | None = None

    def _seat_at(self, pointer: Pointer) -> int | None:
        return seat_at(geometry_of(self._document.project.venue), self._canvas.level, pointer.at, 0.8)

    def press(self, pointer: Pointer) -> bool:
        seat = self._seat_at(pointer) if self.drawing else None
        self._ends = None if seat is None else (seat, seat)
        self._canvas.update()
        return seat is not None

    def move(self, pointer: Pointer) -> None:
        if self._ends and (seat := self._seat_at(pointer)) is not None:
            self._ends = self._ends[0], seat
            self._canvas.update()

    def release(self, pointer: Pointer) -> None:
        ends = self._ends
        self.cancel()
        if ends and (ends[0] != ends[1] or occupancy_of(self._document.project).house.bubble[ends[0]] < 0):
            self._document.edit(_("Draw a bubble"), lambda project: bubbles.draw(project, *ends))

    def context_menu(self, pointer: Pointer) -> None:
        if self.drawing and (seat := self._seat_at(pointer)) is not None:
            self._document.edit(_("Remove a bubble"), partial(bubbles.erase, seat=seat))

    def cancel(self) -> None:
        self._ends = None
        self._canvas.update()

    def tooltip(self, pointer: Pointer) -> str:
        seat = self._seat_at(pointer)
        if self.heat is None or seat is None or not occupancy_of(self.heat[0]).taken[seat]:
            return ""
        return _("Exposure {0:.1%}").format(self.heat[1].by_seat[seat])

    def paint_over(self, painter: QPainter, exposed: QRectF) -> None:
        geometry, colours = geometry_of(self._document.project.venue), self._canvas.colours
        if self.heat:
            project, exposure = self.heat
            seats = occupancy_of(project).taken & on_level(geometry, self._canvas.level)
            paint_heat(painter, exposed, geometry, seats, exposure.by_seat / (exposure.worst or 1))
        if self._ends:
            try:
                overlay.outline(painter, geometry, bubbles.span(self._document.project, *self._ends), colours.good)
            except InputError:
                overlay.outline(painter, geometry, np.unique(self._ends), colours.bad, dashed=True)
