"""The mouse and keys on the chart in Seating mode."""

from functools import partial

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import QApplication, QMenu, QWidget

from seatdesk.language import _
from seatdesk.model import InputError, Project
from seatdesk.model.hall.wording import describe_row
from seatdesk.model.plan import edits
from seatdesk.model.plan.moves import PartyMove
from seatdesk.model.plan.occupancy import NOBODY
from seatdesk.ui.canvas import overlay
from seatdesk.ui.canvas.seat_tool import SeatTool
from seatdesk.ui.canvas.tool import Pointer
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.news import remark_on_promises
from seatdesk.ui.seating.bookings.actions import BookingActions
from seatdesk.ui.seating.bookings.selection import BookingSelection
from seatdesk.ui.seating.party_drag import PartyDrag
from seatdesk.ui.widgets.keys import ARROWS, ERASE
from seatdesk.ui.widgets.parts import action

_MOST_OUTLINES = 500
_MOST_HALOS = 20


class SeatingTool(SeatTool):
    def __init__(
        self, canvas: Canvas, selection: BookingSelection, actions: BookingActions, booking_list: QWidget
    ) -> None:
        super().__init__(canvas)
        self._selection, self._actions, self._list = selection, actions, booking_list
        self._pressed: tuple[Pointer, int] | None = None
        self._previewing = False
        self.drag: PartyDrag | None = None
        selection.changed.connect(self._reveal_selection)
        self.document.changed.connect(self._project_changed)

    def preview(self, project: Project | None) -> None:
        """Show the solver's plan so far. It is not the document's, so its parties cannot be picked up."""
        if self.canvas.tool is self and not (project and (self.drag or self._pressed)):
            self.canvas.preview(project)
            self._previewing = project is not None
        elif project is None:
            self._previewing = False

    def _project_changed(self) -> None:
        self._previewing = False
        self._end_drag()

    def seat_at(self, pointer: Pointer) -> int | None:
        return None if self._previewing else super().seat_at(pointer)

    def press(self, pointer: Pointer) -> bool:
        party = self.party_at(pointer)
        if party == NOBODY:
            self._selection.clear()
        elif pointer.modifiers & (Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier):
            self._selection.choose(sorted(set(self._selection.parties) ^ {party}))
        else:
            self._selection.choose([party])
            self._pressed = pointer, party
        return party != NOBODY

    def pick_up(self, cargo: object) -> None:
        if isinstance(cargo, int):
            self._begin_drag(cargo)

    def _begin_drag(self, party: int, grip: complex = 0j, way_out: QWidget | None = None) -> None:
        self.preview(None)
        try:
            self.drag = PartyDrag(self.canvas, party, grip, way_out)
        except InputError as error:
            self.document.refused.emit(str(error))
        self.canvas.update()

    def move(self, pointer: Pointer) -> None:
        if self._pressed:
            start, party = self._pressed
            if (pointer.screen - start.screen).manhattanLength() >= QApplication.startDragDistance():
                self._pressed, occupancy = None, self.occupancy
                grip = occupancy.geometry.point[occupancy.seats_of(party)].mean() - start.at
                self._begin_drag(party, complex(grip), self._list)
        if self.drag:
            self.drag.follow(pointer)
            self.canvas.update()
        elif self.party_at(pointer) != NOBODY:
            self.canvas.setCursor(Qt.CursorShape.OpenHandCursor)
        else:
            self.canvas.unsetCursor()

    def release(self, pointer: Pointer) -> None:
        drag = self.drag
        self._end_drag()
        if drag:
            drag.follow(pointer)
            drag.drop()

    def cancel(self) -> None:
        self._end_drag()

    def _end_drag(self) -> None:
        if self.drag:
            self.canvas.update()
        self.drag = self._pressed = None

    def key(self, event: QKeyEvent) -> bool:
        key, party = Qt.Key(event.key()), self._selection.only
        if key in ERASE:
            self._actions.unseat.trigger()
        elif key in ARROWS and party in self.occupancy.placement and not self._previewing:
            jump = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
            before = self.document.project
            if self.document.edit(_("Move a party"), partial(_stepped, party, ARROWS[key], jump)):
                remark_on_promises(self.document, before)
                self._reveal_selection()
        else:
            return False
        return True

    def context_menu(self, pointer: Pointer) -> None:
        seat, party = self.seat_at(pointer), self.party_at(pointer)
        if seat is None:
            return
        menu = QMenu(self.canvas)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if party != NOBODY:
            if party not in self._selection.parties:
                self._selection.choose([party])
            menu.addActions(self._actions.in_context())
        geometry, project = self.occupancy.geometry, self.document.project
        row, name = geometry.rows[geometry.row[seat]].id, describe_row(geometry, geometry.row[seat]).replace("&", "&&")
        closed = bool(self.occupancy.house.in_closed_row[seat])
        if closed or row in project.rules.reopened_rows:
            text = (_("Reopen {row}") if closed else _("Close {row} again")).format(row=name)
            change = partial(edits.reopen_row, row=row, reopened=closed)
            menu.addAction(action(menu, text, lambda: self.document.edit(text, change)))
        if menu.isEmpty():
            menu.close()
        else:
            menu.popup(pointer.screen)

    def _reveal_selection(self) -> None:
        occupancy = self.occupancy
        seated = [party for party in self._selection.parties if party in occupancy.placement]
        if len(seated) == 1 or (seated and not self.here[occupancy.seats_of(seated[-1])].any()):
            self.reveal(occupancy.seats_of(seated[0]))
        self.canvas.update()

    def paint_over(self, painter: QPainter, exposed: QRectF) -> None:
        if self._previewing:
            return
        occupancy, here = self.occupancy, self.here
        parties = self._selection.parties
        for party in parties[:_MOST_OUTLINES]:
            if not here[seats := occupancy.seats_of(party)].any():
                continue
            if len(parties) <= _MOST_HALOS and not self.drag:
                overlay.halo(painter, self.canvas, occupancy.geometry, seats)
            else:
                overlay.outline(painter, occupancy.geometry, seats, self.canvas.colours.ink)
        if self.drag:
            self.drag.paint(painter, exposed)


def _stepped(party: int, direction: complex, jump: bool, project: Project) -> Project:
    move = PartyMove(project, party)
    target = move.step(direction, jump=jump)
    if target is None:
        raise InputError(_("There is no place for {name} in that direction.").format(name=move.booking.title))
    if target.objection:
        raise InputError(
            _("{objection} Hold Shift to jump to the next place that fits.").format(objection=target.objection)
        )
    return move.done(target)
