"""The chart beside a list of moves: an arrow from the old seats to the new, for each move that is selected."""

import cmath

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QPainter

from seatdesk.chart.surface import as_point
from seatdesk.chart.symbols import round_pen
from seatdesk.language import _
from seatdesk.model.hall.wording import describe_level
from seatdesk.model.plan.occupancy import NOBODY
from seatdesk.model.plan.relocation import Place, Relocation, middle_of
from seatdesk.ui.canvas import overlay
from seatdesk.ui.canvas.seat_tool import SeatTool
from seatdesk.ui.canvas.tool import Pointer
from seatdesk.ui.canvas.view import Canvas

_MOST_ARROWS = 500
_MOST_HALOS = 20
_RING_METRES = 0.27
_SMALLEST_RING, _HEAD, _LINE = 3.0, 10.0, 2.2
"""In pixels."""


class MoveArrows(SeatTool):
    """Rings mark the old seats, which the venue need not have any more."""

    picked = Signal(int)
    """A party was clicked."""

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self.moves: list[Relocation] = []

    def show(self, moves: list[Relocation]) -> None:
        self.moves = moves[:_MOST_ARROWS]
        places = [place for move in self.moves for place in (move.after, move.before) if middle_of(place) is not None]
        if (
            places
            and (len(moves) == 1 or not any(map(self._here, places)))
            and places[0][0].level in self.geometry.levels
        ):
            level = self.canvas.level
            self.canvas.reveal(middle_of(places[0]) or 0j, places[0][0].level)
            if self.canvas.level != level:
                self.canvas.fit()
        self.canvas.update()

    def press(self, pointer: Pointer) -> bool:
        if (party := self.party_at(pointer)) != NOBODY:
            self.picked.emit(party)
        return party != NOBODY

    def _here(self, place: Place) -> Place:
        return tuple(seat for seat in place if seat.point and seat.level == self.canvas.level)

    def paint_over(self, painter: QPainter, exposed: QRectF) -> None:
        colours = self.canvas.colours
        for move in self.moves if len(self.moves) <= _MOST_HALOS else ():
            if new := self._here(move.after):
                overlay.halo(painter, self.canvas, self.geometry, self.geometry.indices(seat.id for seat in new))
        with overlay.in_pixels(painter, self.canvas):
            for move in self.moves:
                if move.before != move.after:
                    self._paint_move(painter, move, colours.bad if move.is_downgrade or not move.after else colours.ink)
        if len(self.moves) == 1:
            self._paint_caption(painter, self.moves[0])

    def _paint_move(self, painter: QPainter, move: Relocation, colour: QColor) -> None:
        canvas, old = self.canvas, self._here(move.before)
        radius = max(_RING_METRES * canvas.zoom, _SMALLEST_RING)
        painter.setPen(round_pen(colour, 1.5))
        painter.setBrush(overlay.tint(canvas.colours.background, 150))
        for point in (seat.point for seat in old if seat.point):
            painter.drawEllipse(canvas.to_pixel(complex(*point)), radius, radius)
        start, end = middle_of(old), middle_of(self._here(move.after))
        if start is not None and end is not None and start != end:
            tail, tip = (complex(pixel.x(), pixel.y()) for pixel in map(canvas.to_pixel, (start, end)))
            along = (tip - tail) / abs(tip - tail)
            tip -= along * min(radius, abs(tip - tail) / 4)
            head = [as_point(tip + _HEAD * along * cmath.rect(1, turn)) for turn in (2.7, -2.7)]
            for ink, width in ((canvas.colours.background, _LINE + 2.5), (colour, _LINE)):
                painter.setPen(round_pen(ink, width))
                painter.setBrush(ink)
                painter.drawLine(as_point(tail), as_point(tip))
                painter.drawPolygon([as_point(tip), *head], Qt.FillRule.WindingFill)

    def _paint_caption(self, painter: QPainter, move: Relocation) -> None:
        """For a move that no arrow can show."""
        start, end, colours = middle_of(self._here(move.before)), middle_of(self._here(move.after)), self.canvas.colours
        if start is not None and not move.after:
            overlay.caption(painter, self.canvas, start, _("No seats"), colours.bad)
        elif start is not None and end is None:
            words = _("To: {0}").format(describe_level(move.after[0].level))
            overlay.caption(painter, self.canvas, start, words, colours.ink)
        elif end is not None and start is None and middle_of(move.before) is not None:
            words = _("From: {0}").format(describe_level(move.before[0].level))
            overlay.caption(painter, self.canvas, end, words, colours.ink)
