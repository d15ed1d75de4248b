"""The chart in Sell mode: the offers, and picking any other place by mouse or keys."""

import numpy as np
from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPen
from PySide6.QtWidgets import QApplication

from seatdesk.chart.parties import party_outline
from seatdesk.language import _
from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.model.plan.moves import next_towards
from seatdesk.model.plan.occupancy import NOBODY
from seatdesk.ui.canvas import overlay
from seatdesk.ui.canvas.seat_tool import SeatTool
from seatdesk.ui.canvas.tool import Pointer
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.selling.request import SaleRequest
from seatdesk.ui.selling.request_form import RequestForm
from seatdesk.ui.selling.sales_list import SalesList
from seatdesk.ui.selling.seats_for_sale import SeatsForSale
from seatdesk.ui.widgets.keys import ARROWS, ENTER, ERASE


class SellingTool(SeatTool):
    def __init__(
        self, canvas: Canvas, for_sale: SeatsForSale, request: SaleRequest, form: RequestForm, sales: SalesList
    ) -> None:
        super().__init__(canvas)
        self._for_sale, self._request, self._form, self._sales = for_sale, request, form, sales
        self._hovered: Indices | None = None
        request.changed.connect(self.cancel)
        request.chose.connect(self._reveal_offer)
        sales.selected.connect(self._reveal_sale)
        form.stepped.connect(self._step)

    def _place_at(self, pointer: Pointer) -> Indices | None:
        """The place that fits, takes in the seat under the pointer, and lies most nearly around it."""
        spots = self._request.spots
        spots = spots[(spots == self.seat_at(pointer)).any(axis=1)]
        return spots[np.abs(self.geometry.point[spots].mean(axis=1) - pointer.at).argmin()] if len(spots) else None

    def press(self, pointer: Pointer) -> bool:
        place, party = self._place_at(pointer), self.party_at(pointer)
        if self._request.booking is None:
            self._sales.select(party)
        if place is not None:
            self._request.pick(place)
            self._form.people.setFocus()
        return place is not None or party != NOBODY

    def move(self, pointer: Pointer) -> None:
        self._hover(self._place_at(pointer))

    def cancel(self) -> None:
        self._hover(None)

    def _hover(self, place: Indices | None) -> None:
        self._hovered = place
        self.canvas.update()

    def key(self, event: QKeyEvent) -> bool:
        if event.key() in ENTER:
            (self._form.entered if self._request.needs else self._sales.entered).emit()
        elif event.key() == Qt.Key.Key_Escape and self._request.booking:
            self._form.start_again()
        elif event.key() in ARROWS and self._request.chosen:
            self._step(ARROWS[event.key()])
        elif event.key() in ERASE:
            self._sales.erased.emit()
        elif event.text().isdecimal():
            self._form.people.setFocus()
            self._form.people.selectAll()
            self._form.people.insert(event.text())
        else:
            return False
        return True

    def _step(self, direction: complex) -> None:
        """To the next place that fits, on the level that is shown."""
        geometry, chosen, here = self.geometry, self._request.chosen, self.here
        spots = self._request.spots[here[self._request.spots[:, 0]]]
        if chosen is None or not len(spots):
            return
        offsets = geometry.point[spots].mean(axis=1) - geometry.point[chosen.seats].mean()
        nearest = next_towards(direction, offsets) if here[chosen.seats[0]] else np.abs(offsets).argmin()
        if nearest is not None:
            self._request.pick(spots[nearest])

    def empty_states(self) -> dict[str, Mask]:
        return {_("Kept for a booking that has no seats yet"): self._set_aside(), **super().empty_states()}

    def _reveal_offer(self) -> None:
        if chosen := self._request.chosen:
            self.reveal(chosen.seats)

    def _reveal_sale(self) -> None:
        if not self._request.chosen or QApplication.focusWidget() in self._sales.children():
            self.reveal(self._selected_seats())
        self.canvas.update()

    def _selected_seats(self) -> Indices:
        party = self._sales.party
        return self.occupancy.seats_of(NOBODY if party is None else party)

    def _set_aside(self) -> Mask:
        mask = np.zeros(self.geometry.count, dtype=bool)
        for seats in self._for_sale.set_aside.values():
            mask[seats] = True
        return mask

    def paint_over(self, painter: QPainter, exposed: QRectF) -> None:
        geometry, colours, request = self.geometry, self.canvas.colours, self._request
        here = self.here
        overlay.dots(painter, exposed, geometry, here & self._set_aside(), colours.held)
        if here[seats := self._selected_seats()].any():
            overlay.halo(painter, self.canvas, geometry, seats)
        if self._hovered is not None:
            overlay.outline(painter, geometry, self._hovered, colours.accent, dashed=True)
        flags = self.flags()
        for at in sorted(flags, key=lambda at: at == request.position):  # the chosen one on top
            colour = colours.accent if at == request.position else colours.good
            overlay.outline(painter, geometry, request.offers[at].seats, colour)
            self._paint_flag(painter, flags[at], request.name_of(at), colour, chosen=at == request.position)

    def flags(self) -> dict[int, QRectF]:
        """By offer, in pixels, where its name goes: next to its seats, and clear of the other offers and names."""
        canvas, metrics, here = self.canvas, self.canvas.fontMetrics(), self.here
        places = {
            at: canvas.to_pixels(party_outline(self.geometry, offer.seats).boundingRect())
            for at, offer in enumerate(self._request.offers)
            if here[offer.seats].any()
        }
        flags: dict[int, QRectF] = {}
        for at, place in places.items():
            size = QSizeF(metrics.horizontalAdvance(self._request.name_of(at)) + 14, metrics.height() + 4)
            flags[at] = overlay.beside(place, size, [*places.values(), *flags.values()], QRectF(canvas.rect()))
        return flags

    def _paint_flag(self, painter: QPainter, box: QRectF, name: str, colour: QColor, *, chosen: bool) -> None:
        """That of the chosen offer is filled."""
        canvas = self.canvas
        with overlay.in_pixels(painter, canvas):
            painter.setPen(QPen(colour, 2))
            painter.setBrush(colour if chosen else canvas.colours.background)
            painter.drawRoundedRect(box, 6, 6)
            painter.setPen(canvas.colours.background if chosen else canvas.colours.ink)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, name)
