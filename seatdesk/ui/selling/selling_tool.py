"""The chart in Sell mode: the offers, and picking any other place by mouse or keys."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPen

from seatdesk.language import _
from seatdesk.model.geometry import Geometry, Indices, Mask, geometry_of, on_level, seat_at
from seatdesk.model.moves import next_towards
from seatdesk.model.occupancy import NOBODY, occupancy_of
from seatdesk.model.wording import describe_seats
from seatdesk.ui import overlay
from seatdesk.ui.canvas import ARROWS, Canvas
from seatdesk.ui.selling.request import Request
from seatdesk.ui.selling.request_form import ENTER, RequestForm
from seatdesk.ui.selling.sales_list import SalesList
from seatdesk.ui.selling.stock import Stock
from seatdesk.ui.tool import Pointer, Tool

_HIT_PITCHES = 0.9
_FLAG_LIFT = 0.35


class SellingTool(Tool):
    def __init__(self, canvas: Canvas, stock: Stock, request: Request, form: RequestForm, sales: SalesList) -> None:
        super().__init__(canvas)
        self._canvas, self._stock, self._request, self._form, self._sales = canvas, stock, request, form, sales
        self._hovered: Indices | None = None
        request.changed.connect(self.cancel)
        request.chose.connect(self._reveal_offer)
        sales.selected.connect(self._reveal_sale)
        form.stepped.connect(self._step)

    @property
    def _geometry(self) -> Geometry:
        return geometry_of(self._canvas.document.project.venue)

    def _seat_at(self, pointer: Pointer) -> int | None:
        return seat_at(self._geometry, self._canvas.level, pointer.at, _HIT_PITCHES)

    def _place_at(self, pointer: Pointer) -> Indices | None:
        """The place that fits, takes in the seat under the pointer, and lies most nearly around it."""
        spots = self._request.spots
        spots = spots[(spots == self._seat_at(pointer)).any(axis=1)]
        return spots[np.abs(self._geometry.point[spots].mean(axis=1) - pointer.at).argmin()] if len(spots) else None

    def _party_at(self, pointer: Pointer) -> int:
        seat = self._seat_at(pointer)
        return NOBODY if seat is None else int(occupancy_of(self._canvas.document.project).owner[seat])

    def press(self, pointer: Pointer) -> bool:
        place, party = self._place_at(pointer), self._party_at(pointer)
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
        self._canvas.update()

    def key(self, event: QKeyEvent) -> bool:
        if event.key() in ENTER:
            self._form.entered.emit()
        elif event.key() in ARROWS and self._request.chosen:
            self._step(ARROWS[event.key()])
        elif event.key() == Qt.Key.Key_Delete:
            self._sales.cancel.trigger()
        elif event.text().isdecimal():
            self._form.people.setFocus()
            self._form.people.selectAll()
            self._form.people.insert(event.text())
        else:
            return False
        return True

    def _step(self, direction: complex) -> None:
        """To the next place that fits, on the level that is shown."""
        geometry, chosen, here = self._geometry, self._request.chosen, on_level(self._geometry, self._canvas.level)
        spots = self._request.spots[here[self._request.spots[:, 0]]]
        if chosen is None or not len(spots):
            return
        offsets = geometry.point[spots].mean(axis=1) - geometry.point[chosen.seats].mean()
        nearest = next_towards(direction, offsets) if here[chosen.seats[0]] else np.abs(offsets).argmin()
        if nearest is not None:
            self._request.pick(spots[nearest])

    def tooltip(self, pointer: Pointer) -> str:
        seat, party = self._seat_at(pointer), self._party_at(pointer)
        if party != NOBODY:
            project = self._canvas.document.project
            seats = describe_seats(self._geometry, occupancy_of(project).seats_of(party))
            return f"{project.bookings[party].title}\n{seats}"
        if seat is None:
            return ""
        kept = _("Kept for a booking that has no seats yet") if self._set_aside()[seat] else ""
        lines = describe_seats(self._geometry, [seat]), self._geometry.seats[seat].category, kept
        return "\n".join(filter(None, lines))

    def _reveal_offer(self) -> None:
        if chosen := self._request.chosen:
            self._reveal(chosen.seats)

    def _reveal_sale(self) -> None:
        self._reveal(self._selected_seats())
        self._canvas.update()

    def _reveal(self, seats: Indices) -> None:
        if len(seats) and self._canvas.tool is self:
            geometry = self._geometry
            self._canvas.reveal(complex(geometry.point[seats].mean()), geometry.levels[geometry.level[seats[0]]])

    def _selected_seats(self) -> Indices:
        party = self._sales.party
        return occupancy_of(self._canvas.document.project).seats_of(NOBODY if party is None else party)

    def _set_aside(self) -> Mask:
        mask = np.zeros(self._geometry.count, dtype=bool)
        for seats in self._stock.set_aside:
            mask[seats] = True
        return mask

    def paint_over(self, painter: QPainter, exposed: QRectF) -> None:
        geometry, colours, request = self._geometry, self._canvas.colours, self._request
        here = on_level(geometry, self._canvas.level)
        overlay.dots(painter, exposed, geometry, here & self._set_aside(), colours.held)
        if here[seats := self._selected_seats()].any():
            overlay.outline(painter, geometry, seats, colours.ink)
        if self._hovered is not None:
            overlay.outline(painter, geometry, self._hovered, colours.accent, dashed=True)
        for at in sorted(range(len(request.offers)), key=lambda at: at == request.position):  # the chosen one on top
            if here[seats := request.offers[at].seats].any():
                colour = colours.accent if at == request.position else colours.good
                overlay.outline(painter, geometry, seats, colour)
                self._flag(painter, seats, request.name_of(at), colour, chosen=at == request.position)

    def _flag(self, painter: QPainter, seats: Indices, name: str, colour: QColor, *, chosen: bool) -> None:
        """The offer's name, right above its seats. That of the chosen one is filled."""
        canvas = self._canvas
        middle = canvas.to_pixel(complex(self._geometry.point[seats].mean()))
        box = QRectF(0, 0, canvas.fontMetrics().horizontalAdvance(name) + 14, canvas.fontMetrics().height() + 4)
        box.moveCenter(middle - QPointF(0, box.height() / 2 + _FLAG_LIFT * canvas.zoom + 3))
        with overlay.in_pixels(painter, canvas):
            painter.setPen(QPen(colour, 2))
            painter.setBrush(colour if chosen else canvas.colours.background)
            painter.drawRoundedRect(box, 6, 6)
            painter.setPen(canvas.colours.background if chosen else canvas.colours.ink)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, name)
