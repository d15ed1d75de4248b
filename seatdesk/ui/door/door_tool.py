"""The chart in Door mode: who is in, and where the party at the door sits."""

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter

from seatdesk.chart.legend import LegendEntry
from seatdesk.chart.palette import Palette
from seatdesk.language import _
from seatdesk.model.hall.geometry import Indices
from seatdesk.model.plan.occupancy import NOBODY
from seatdesk.ui.canvas import overlay
from seatdesk.ui.canvas.seat_tool import SeatTool
from seatdesk.ui.canvas.tool import Pointer
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.door.desk import Desk


class _ArrivedEntry(LegendEntry):
    def paint(self, painter: QPainter, box: QRectF, palette: Palette) -> None:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(palette.ink)
        painter.drawEllipse(box)


class DoorTool(SeatTool):
    def __init__(self, canvas: Canvas, desk: Desk) -> None:
        super().__init__(canvas)
        self._desk = desk
        desk.changed.connect(self._reveal_party)

    def legend(self) -> list[LegendEntry]:
        return [_ArrivedEntry(_("Checked in"))]

    def press(self, pointer: Pointer) -> bool:
        if (party := self.party_at(pointer)) != NOBODY:
            self._desk.search("")
            self._desk.choose(party)
        return party != NOBODY

    def _seats_at_the_door(self) -> Indices:
        party = self._desk.visit.party
        return self.occupancy.seats_of(NOBODY if party is None else party)

    def _reveal_party(self) -> None:
        self.reveal(self._seats_at_the_door())
        self.canvas.update()

    def paint_over(self, painter: QPainter, exposed: QRectF) -> None:
        geometry, colours, here, bookings = (
            self.geometry,
            self.canvas.colours,
            self.here,
            self.document.project.bookings,
        )
        arrived = np.zeros(geometry.count, dtype=bool)
        placed = self.occupancy.placement.items()
        arrived[geometry.indices(seat for party, each in placed for seat in each.seats[: bookings[party].arrived])] = (
            True
        )
        arrived &= here
        overlay.dots(painter, exposed, geometry, arrived, colours.ink, plain=True)
        if here[seats := self._seats_at_the_door()].any():
            overlay.halo(painter, self.canvas, geometry, seats)
