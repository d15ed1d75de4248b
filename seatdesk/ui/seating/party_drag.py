"""One drag of a party, from the list or from the chart."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QWidget

from seatdesk.language import _
from seatdesk.model.hall.geometry import on_level, seat_at
from seatdesk.model.hall.wording import say_place
from seatdesk.model.plan import edits
from seatdesk.model.plan.moves import DropTarget, PartyMove
from seatdesk.model.plan.occupancy import NOBODY
from seatdesk.ui.canvas import overlay
from seatdesk.ui.canvas.tool import Pointer
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.naming import name_with_size
from seatdesk.ui.news import remark_on_promises
from seatdesk.ui.widgets import prompts

_SNAP_PITCHES = 1.5


class PartyDrag:
    """`grip` is where the party's centre lies from the pointer. Dropped on `way_out`, the party loses its seats."""

    def __init__(self, canvas: Canvas, party: int, grip: complex = 0j, way_out: QWidget | None = None) -> None:
        self._canvas, self._grip, self._way_out = canvas, grip, way_out
        self._move = PartyMove(canvas.document.project, party)
        self._pointer: Pointer | None = None
        self.target: DropTarget | None = None

    def follow(self, pointer: Pointer) -> None:
        self._pointer = pointer
        seat = seat_at(self._move.geometry, self._canvas.level, pointer.at, _SNAP_PITCHES)
        self.target = self._move.over(seat, pointer.at + self._grip) if pointer.on_canvas and seat is not None else None

    def drop(self) -> None:
        document, move, target = self._canvas.document, self._move, self.target
        if self._leaving():
            document.edit(_("Take off the chart"), lambda project: edits.unseat(project, [move.booking.ref]))
            remark_on_promises(document, move.project)
        elif target and target.final:
            document.refused.emit(target.objection)
        elif target and (moved := move.done(target)) is not move.project:
            agreed = not target.objection or self._overridden(target)
            if agreed and document.project is move.project:  # a solve may have ended while the question was open
                name = _("Move a party") if target.swap_with == NOBODY else _("Swap two parties")
                document.edit(name, lambda _project: moved)
                remark_on_promises(document, move.project)

    def _overridden(self, target: DropTarget) -> bool:
        headline = _("This place breaks a rule. {objection}").format(objection=target.objection)
        detail = _(
            "If you seat the party here anyway, the breach stays listed and is marked on the chart and on paper."
        )
        return prompts.ask(self._canvas, headline, detail, [_("Seat here anyway")]) == 0

    def _leaving(self) -> bool:
        way_out, pointer = self._way_out, self._pointer
        return bool(way_out and pointer and way_out.rect().contains(way_out.mapFromGlobal(pointer.screen)))

    @property
    def words(self) -> str:
        """What dropping now would do."""
        move, target = self._move, self.target
        if self._leaving():
            return _("Drop to take {name} off the chart").format(name=move.booking.title)
        if target is None:
            size = name_with_size(move.booking)
            return size if move.fits.any() else f"{size}\n" + _("No free place fits.")
        if target.objection:
            return target.objection
        if target.swap_with != NOBODY:
            swap = _("Swap with {name}") if len(move.origin) else _("Take the seats of {name}")
            return swap.format(name=move.project.bookings[target.swap_with].title)
        return say_place(move.geometry, target.seats)

    def paint(self, painter: QPainter, exposed: QRectF) -> None:
        colours, target, geometry = self._canvas.colours, self.target, self._move.geometry
        fits = self._move.fits & on_level(geometry, self._canvas.level)
        overlay.dots(painter, exposed, geometry, fits, colours.good)
        colour = colours.faint if target is None else colours.bad if target.objection else colours.good
        if target:
            overlay.outline(painter, geometry, target.seats, colour, dashed=bool(target.objection))
        if self._pointer and (self._pointer.on_canvas or self._leaving()):
            overlay.caption(painter, self._canvas, self._pointer.at, self.words, colour)
