"""The chart in Planner mode: the heat map, and drawing bubbles."""

from functools import partial

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QKeyEvent, QPainter

from seatdesk.chart.heat import paint_heat
from seatdesk.language import _
from seatdesk.model import InputError, Project
from seatdesk.model.plan import bubbles
from seatdesk.model.plan.exposure import Exposure
from seatdesk.model.plan.moves import next_towards
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.ui.canvas import overlay
from seatdesk.ui.canvas.seat_tool import SeatTool
from seatdesk.ui.canvas.tool import Pointer
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.widgets.keys import ARROWS, ENTER, ERASE


class PlannerTool(SeatTool):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self.drawing = False
        """Whether a drag along a row makes a bubble."""
        self.heat: tuple[Project, Exposure] | None = None
        self._ends: tuple[int, int] | None = None
        """The seats at which the bubble being drawn begins and ends."""
        self._dragging = False
        self.document.changed.connect(self.cancel)

    def press(self, pointer: Pointer) -> bool:
        seat = self.seat_at(pointer) if self.drawing else None
        self._ends, self._dragging = None if seat is None else (seat, seat), seat is not None
        self.canvas.update()
        return seat is not None

    def move(self, pointer: Pointer) -> None:
        if self._dragging and self._ends and (seat := self.seat_at(pointer)) is not None:
            self._ends = self._ends[0], seat
            self.canvas.update()

    def release(self, pointer: Pointer) -> None:
        ends = self._ends if self._dragging else None
        self.cancel()
        if ends and (ends[0] != ends[1] or self.occupancy.house.bubble[ends[0]] < 0):
            self._draw(*ends)

    def key(self, event: QKeyEvent) -> bool:
        """Arrows move a marker from seat to seat, or stretch it with Shift. Enter makes it a bubble."""
        if not self.drawing or self._dragging or not self.here.any():
            return False
        if event.key() in ARROWS:
            seat = self._next_seat(ARROWS[event.key()])
            stretching = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            self._mark(self._ends[0] if stretching and self._ends else seat, seat)
        elif self._ends and event.key() in (*ENTER, *ERASE):
            first, last = self._ends
            if event.key() in ENTER:
                self._draw(first, last)
            else:
                self._erase(last)
            self._mark(last, last)
        else:
            return False
        return True

    def _next_seat(self, direction: complex) -> int:
        """The marker begins on the level's first seat, and stays where nothing lies ahead."""
        seats, points = np.flatnonzero(self.here), self.geometry.point
        if self._ends is None:
            return int(seats[0])
        ahead = next_towards(direction, points[seats] - points[self._ends[1]])
        return self._ends[1] if ahead is None else int(seats[ahead])

    def _mark(self, first: int, last: int) -> None:
        self._ends = first, last
        self.reveal(np.array([last]))

    def _draw(self, first: int, last: int) -> None:
        before = self.document.project
        drawn = self.document.edit(_("Draw a bubble"), partial(bubbles.draw, first=first, last=last))
        if drawn and before.plan and not before.rules.bubbles:
            self.document.remarked.emit(_("Parties that are seated outside the bubbles now break the rules."))

    def _erase(self, seat: int) -> None:
        self.document.edit(_("Remove a bubble"), partial(bubbles.erase, seat=seat))

    def context_menu(self, pointer: Pointer) -> None:
        if self.drawing and (seat := self.seat_at(pointer)) is not None:
            self._erase(seat)

    def cancel(self) -> None:
        self._ends, self._dragging = None, False
        self.canvas.update()

    def tooltip(self, pointer: Pointer) -> str:
        seat = self.seat_at(pointer)
        if self.heat is None or seat is None or not occupancy_of(self.heat[0]).taken[seat]:
            return ""
        return _("Exposure {0:.1%}").format(self.heat[1].by_seat[seat])

    def paint_over(self, painter: QPainter, exposed: QRectF) -> None:
        geometry, colours = self.geometry, self.canvas.colours
        if self.heat:
            project, exposure = self.heat
            seats = occupancy_of(project).taken & self.here
            paint_heat(painter, exposed, geometry, seats, exposure.by_seat / (exposure.worst or 1))
        if self._ends and self.drawing:
            try:
                overlay.outline(painter, geometry, bubbles.span(self.document.project, *self._ends), colours.good)
            except InputError:
                overlay.outline(painter, geometry, np.unique(self._ends), colours.bad, dashed=True)
