"""The mouse and keys on the canvas in Venue mode."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPoint, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import QApplication, QMenu

from seatdesk.language import _
from seatdesk.model.drafting.motion import Motion, move
from seatdesk.model.drafting.organising import backdrop_on
from seatdesk.model.drafting.selection import SelectionUnit, VenueSelection
from seatdesk.model.hall.front import focal_point
from seatdesk.model.hall.geometry import geometry_of, seat_at
from seatdesk.model.hall.wording import say_place
from seatdesk.model.units import FOOT, Units
from seatdesk.model.venue import LandmarkKind
from seatdesk.ui.canvas.overlay import caption
from seatdesk.ui.canvas.tool import Pointer, Tool
from seatdesk.ui.venue import scenery
from seatdesk.ui.venue.editor import VenueEditor
from seatdesk.ui.venue.floor_plan import paint_floor_plan
from seatdesk.ui.venue.gestures import BandGesture, Gesture, MoveGesture, PaletteShape, PlaceGesture
from seatdesk.ui.venue.handles import RADIUS, Handle, handles_of, paint_handles
from seatdesk.ui.venue.highlight import highlight
from seatdesk.ui.venue.picking import thing_at
from seatdesk.ui.venue.pointing import PanGesture, PointingGesture
from seatdesk.ui.widgets.keys import ARROWS

_NUDGES = {Units.METRES: (0.1, 1.0), Units.FEET: (FOOT / 4, 3 * FOOT)}
_REACH = 6
_ROOM_FOR_A_STAGE = 5.0
_ADDING_KEYS = Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier


class VenueTool(Tool):
    pointing_changed = Signal()

    def __init__(self, editor: VenueEditor) -> None:
        super().__init__(editor)
        self._editor, self._canvas = editor, editor.canvas
        self.show_grid = True
        self.pointing: PointingGesture | None = None
        self.gesture: Gesture | None = None
        self._pressed: tuple[Pointer, Callable[[VenueEditor, complex], Gesture]] | None = None
        self._narrowing = VenueSelection()
        """What a press inside a larger selection selects if it turns out to be a click."""
        self._hot: Handle | None = None
        self._at = 0j
        self.menu = QMenu(self._canvas)
        self.menu_at: QPoint | None = None
        """Where the context menu was opened, for as long as it or its command is under way."""
        editor.changed.connect(self._end_drag)  # a drag belongs to one project and one selection
        editor.document.replaced.connect(self.stop_pointing)

    def to_fit(self, drawn: QRectF) -> QRectF:
        """Rows that have no stage yet leave room to drop one in front of them."""
        venue = self._editor.project.venue
        has_stage = any(each.kind is LandmarkKind.STAGE for each in venue.landmarks)
        if has_stage or all(row.table for row in venue.rows()):
            return drawn
        room = max(_ROOM_FOR_A_STAGE, drawn.height() / 5)
        is_above = focal_point(geometry_of(venue)).imag <= drawn.center().y()
        return drawn.adjusted(0, -room, 0, 0) if is_above else drawn.adjusted(0, 0, 0, room)

    def point_with(self, pointing: PointingGesture | None) -> None:
        self._end_drag()
        self.pointing = pointing
        self._show_cursor()
        self._canvas.update()
        self.pointing_changed.emit()

    def stop_pointing(self) -> None:
        self.point_with(None)

    def handles(self) -> list[Handle]:
        return [] if self.pointing else handles_of(self._editor)

    def _handle_at(self, pointer: Pointer) -> Handle | None:
        near = (each for each in self.handles() if abs(each.at - pointer.at) * self._canvas.zoom <= RADIUS + 1)
        return min(near, key=lambda each: abs(each.at - pointer.at), default=None)

    def _thing_at(self, pointer: Pointer) -> VenueSelection:
        editor, reach = self._editor, _REACH / self._canvas.zoom
        return thing_at(editor.project.venue, self._canvas.level, pointer.at, editor.grain, reach)

    def press(self, pointer: Pointer) -> bool:
        self._narrowing = VenueSelection()
        if self.pointing:
            self.pointing.press(pointer)
            return not isinstance(self.pointing, PanGesture)
        if handle := self._handle_at(pointer):
            self._pressed = pointer, handle.begin
            return True
        thing, selection = self._thing_at(pointer), self._editor.selection
        inside = bool(thing) and not thing - selection
        if pointer.modifiers & _ADDING_KEYS:
            self._editor.select(selection - thing if inside else selection | thing)
            self._pressed = pointer, BandGesture
        else:
            self._editor.select(selection if inside else thing)
            self._pressed, self._narrowing = (pointer, MoveGesture if thing else BandGesture), thing
        return True

    def double_click(self, pointer: Pointer) -> None:
        """Steps from a section into its rows, and from a row into its seats."""
        editor = self._editor
        if not self.pointing and not pointer.modifiers and not self._handle_at(pointer):
            if self._thing_at(pointer).seats:
                editor.set_grain(SelectionUnit(min(editor.grain + 1, SelectionUnit.SEATS)))
            elif not self._thing_at(pointer):
                editor.set_grain(SelectionUnit.SECTIONS)
            editor.select(self._thing_at(pointer))
        self.press(pointer)

    def pick_up(self, cargo: object) -> None:
        if isinstance(cargo, PaletteShape):
            self.stop_pointing()
            self.gesture = PlaceGesture(self._editor, cargo)

    def move(self, pointer: Pointer) -> None:
        self._at = pointer.at
        if self._pressed:
            start, begin = self._pressed
            if (pointer.screen - start.screen).manhattanLength() >= QApplication.startDragDistance() / 2:
                self._pressed, self.gesture = None, begin(self._editor, start.at)
        if active := self.gesture or self.pointing:
            active.follow(pointer)
            self._canvas.update()
        elif (hot := self._handle_at(pointer)) or self._hot:
            self._hot = hot
            self._canvas.update()
        self._show_cursor()

    def _show_cursor(self) -> None:
        if isinstance(self.pointing, PanGesture) or (self._hot and not self.pointing):
            self._canvas.setCursor(Qt.CursorShape.OpenHandCursor)
        elif self.pointing:
            self._canvas.setCursor(Qt.CursorShape.CrossCursor)
        else:
            self._canvas.unsetCursor()

    def release(self, pointer: Pointer) -> None:
        active, clicked = self.gesture or self.pointing, self._pressed and self._narrowing
        self._end_drag()
        if active:
            active.follow(pointer)
            active.drop(pointer)
        elif clicked:
            self._editor.select(clicked)
        if self.pointing and self.pointing.finished:
            self.stop_pointing()

    def cancel(self) -> None:
        """Escape backs out of one thing at a time: the drag, the tool, the selection."""
        if self.gesture or self._pressed:
            self._end_drag()
        elif self.pointing:
            self.stop_pointing()
        else:
            self._editor.select_nothing()

    def _end_drag(self) -> None:
        if self.gesture:
            self._canvas.preview(None)
        self.gesture = self._pressed = self._hot = None

    def key(self, event: QKeyEvent) -> bool:
        editor = self._editor
        if event.key() not in ARROWS or not editor.selection or self.gesture:
            return False
        step = _NUDGES[editor.project.units][bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)]
        editor.edit(_("Nudge"), partial(move, selection=editor.selection, motion=Motion(ARROWS[event.key()] * step)))
        return True

    def context_menu(self, pointer: Pointer) -> None:
        if (thing := self._thing_at(pointer)) - self._editor.selection:
            self._editor.select(thing)
        self.menu_at = pointer.screen
        self.menu.exec(pointer.screen)
        self.menu_at = None

    def tooltip(self, pointer: Pointer) -> str:
        if handle := self._handle_at(pointer):
            return handle.hint
        project = self._editor.project
        geometry = geometry_of(project.venue)
        if self.pointing or (seat := seat_at(geometry, self._canvas.level, pointer.at, 0.5)) is None:
            return ""
        notes = (hold.note for hold in project.holds if hold.seat == geometry.ids[seat])
        return "\n".join(filter(None, (say_place(geometry, [seat]), geometry.seats[seat].category, *notes)))

    def paint_under(self, painter: QPainter, exposed: QRectF) -> None:
        if self.show_grid:
            scenery.paint_grid(painter, exposed, self._canvas)
        if backdrop := backdrop_on(self._editor.project, self._canvas.level):
            paint_floor_plan(painter, backdrop)
        scenery.paint_other_levels(painter, exposed, self._canvas)

    def paint_over(self, painter: QPainter, exposed: QRectF) -> None:
        canvas, active = self._canvas, self.gesture or self.pointing
        if not self.gesture:
            highlight(painter, exposed, self._editor.chosen, canvas.colours.accent)
            paint_handles(painter, canvas, self.handles(), self._hot)
        if active:
            active.paint(painter, exposed)
        elif canvas.chart.bounds.isEmpty() and not backdrop_on(self._editor.project, canvas.level):
            scenery.paint_welcome(painter, canvas)
        scenery.paint_focal_point(painter, canvas)
        scenery.paint_rulers(painter, exposed, canvas)
        scenery.paint_hint(painter, canvas, active.hint if active else self._hint())
        if active and active.caption:
            at = self.pointing.line[1] if self.pointing and self.pointing.line else self._at
            caption(painter, canvas, at, active.caption, canvas.colours.accent)

    def _hint(self) -> str:
        if self._hot:
            return self._hot.hint
        if not self._editor.selection:
            return _("Click or drag a box to select. Scroll to zoom. Hold Space and drag to move the view.")
        if self._editor.selection.seats and self._editor.grain is not SelectionUnit.SEATS:
            return _("Drag to move, or pull a handle. Double-click to reach rows, then seats. Shift selects more.")
        return _("Drag or use the arrow keys to move. Shift selects more.")
