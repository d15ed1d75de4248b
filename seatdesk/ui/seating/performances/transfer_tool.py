"""The chart of the performance that bookings would move to: the seats offered, and picking others."""

import numpy as np
from PySide6.QtCore import QRectF, Signal
from PySide6.QtGui import QPainter

from seatdesk.model import InputError
from seatdesk.model.plan.occupancy import NOBODY
from seatdesk.ui.canvas import overlay
from seatdesk.ui.canvas.seat_tool import SeatTool
from seatdesk.ui.canvas.tool import Pointer
from seatdesk.ui.canvas.view import Canvas

_MOST_OUTLINES = 200


class TransferTool(SeatTool):
    picked = Signal(int, object)
    """A party, and the indices of other seats that it fits."""

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._parties: list[int] = []
        self._chosen = NOBODY

    def show_parties(self, parties: list[int], chosen: int) -> None:
        self._parties, self._chosen = parties, chosen
        self.reveal(self.occupancy.seats_of(chosen))
        self.canvas.update()

    def press(self, pointer: Pointer) -> bool:
        try:
            spots = self.occupancy.free_spots(self.document.project.bookings[self._chosen].needs, self._chosen)
        except InputError:
            return False
        if len(spots := spots[(spots == self.seat_at(pointer)).any(axis=1)]):
            self.picked.emit(self._chosen, spots[np.abs(self.geometry.point[spots].mean(axis=1) - pointer.at).argmin()])
        return len(spots) > 0

    def paint_over(self, painter: QPainter, exposed: QRectF) -> None:
        for party in self._parties[:_MOST_OUTLINES]:
            if self.here[seats := self.occupancy.seats_of(party)].any():
                overlay.outline(painter, self.geometry, seats, self.canvas.colours.good)
        if self.here[seats := self.occupancy.seats_of(self._chosen)].any():
            overlay.halo(painter, self.canvas, self.geometry, seats)
