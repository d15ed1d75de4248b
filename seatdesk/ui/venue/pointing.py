"""Tools that ask for a line or a point on the canvas: aisle, measure, scale and focal point."""

from dataclasses import dataclass
from functools import partial

from msgspec.structs import replace
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from seatdesk.chart.surface import as_point
from seatdesk.language import _, ngettext
from seatdesk.model import Project, Venue
from seatdesk.model.drafting.aisles import AISLE_WIDTH, cut_aisle, line_through
from seatdesk.model.drafting.block import RowBlock
from seatdesk.model.drafting.changes import change_venue, with_rows
from seatdesk.model.drafting.motion import rescale
from seatdesk.model.drafting.organising import backdrop_on, scale_backdrop, with_backdrop
from seatdesk.model.drafting.rings import ring_of, with_aisle_at
from seatdesk.model.drafting.selection import VenueSelection, block_of
from seatdesk.model.hall.geometry import geometry_of, seat_at
from seatdesk.model.units import format_length
from seatdesk.ui.canvas.overlay import thin_pen, tint
from seatdesk.ui.canvas.tool import Pointer
from seatdesk.ui.venue import floor_plan
from seatdesk.ui.venue.editor import VenueEditor
from seatdesk.ui.venue.gestures import Gesture
from seatdesk.ui.venue.snapping import Snapper
from seatdesk.ui.widgets.keys import name_of_alt
from seatdesk.ui.widgets.prompts import ask_length

_CLICK = 6
"""A line shorter than this many pixels was a click."""


class PointingGesture(Gesture):
    """Takes over the mouse until it is `finished` or Escape is pressed. A line is a drag, or a click at each end."""

    finished = False

    def __init__(self, editor: VenueEditor) -> None:
        super().__init__(editor)
        self.start: complex | None = None
        self.line: tuple[complex, complex] | None = None

    def point(self, pointer: Pointer) -> complex:
        return pointer.at

    def press(self, pointer: Pointer) -> None:
        if self.start is None:
            self.start = self.point(pointer)
        self.follow(pointer)

    def follow(self, pointer: Pointer) -> None:
        if self.start is not None:
            self.line = self.start, self.point(pointer)

    def drop(self, pointer: Pointer) -> None:
        if self.start is not None and self.dragged(pointer):
            start, self.start = self.start, None
            self.take(start, self.point(pointer))

    def dragged(self, pointer: Pointer) -> bool:
        return self.start is not None and abs(self.point(pointer) - self.start) * self.canvas.zoom > _CLICK

    def take(self, start: complex, end: complex) -> None: ...

    def paint(self, painter: QPainter, exposed: QRectF) -> None:
        if self.line:
            colour, radius = self.canvas.colours.bad, 3 / self.canvas.zoom
            painter.setPen(thin_pen(colour, 2))
            painter.setBrush(colour)
            painter.drawLine(QLineF(*map(as_point, self.line)))
            for end in self.line:
                painter.drawEllipse(as_point(end), radius, radius)


class PanGesture(PointingGesture):
    """Leaves the left button to the canvas."""

    hint = _("Drag to move the view. With any tool, so does the middle button, or Space with the left one.")


class MeasureGesture(PointingGesture):
    hint = _("Drag between two points. The ends snap to the centres of seats unless {0} is down. Esc ends.").format(
        name_of_alt()
    )

    def point(self, pointer: Pointer) -> complex:
        geometry = geometry_of(self.editor.project.venue)
        seat = None if pointer.alt else seat_at(geometry, self.canvas.level, pointer.at, 0.5)
        return pointer.at if seat is None else complex(geometry.point[seat])

    def follow(self, pointer: Pointer) -> None:
        super().follow(pointer)
        if self.line:
            self.caption = format_length(abs(self.line[1] - self.line[0]), self.editor.project.units)


@dataclass
class AisleOptions:
    width: float = AISLE_WIDTH
    paired: bool = False
    """Also cut the aisle's mirror image across the block's centre line."""


class AisleGesture(PointingGesture):
    hint = _("Click a block for an aisle from front to back, or drag the aisle's own line. Esc ends.")

    def __init__(self, editor: VenueEditor, options: AisleOptions) -> None:
        super().__init__(editor)
        self._options = options
        self._lines: list[tuple[complex, complex]] = []

    def follow(self, pointer: Pointer) -> None:
        start = self.start if self.dragged(pointer) else None
        middle = pointer.at if start is None else (start + pointer.at) / 2
        self._lines = [] if start is None else [(start, pointer.at)]
        if block := self._block_at(self.editor.project.venue, middle):
            flat = block.arc.flat_of(middle)
            central = abs(flat.real) < block.pitch
            if start is None:
                snapped = central and self.editor.snapping and not pointer.alt
                self._lines = [line_through(block, block.arc.point_at(1j * flat.imag) if snapped else middle)]
            if self._options.paired and not central:
                self._lines.append((block.arc.mirrored(self._lines[0][0]), block.arc.mirrored(self._lines[0][1])))
        self.caption = _("Takes out seats, and numbers the ring afresh") if self._in_ring else ""

    def _block_at(self, venue: Venue, point: complex) -> RowBlock | None:
        geometry = geometry_of(venue)
        seat = seat_at(geometry, self.canvas.level, point, 1.2)
        if seat is None or geometry.at_table[seat]:
            return None
        return block_of(venue, venue.sections[geometry.section[seat]])

    def drop(self, pointer: Pointer) -> None:
        lines, self.start, self._lines = self._lines, None, []
        self.caption = ""

        def cut(project: Project) -> Project:
            for line in lines:
                project = self._cut(project, *line)
            return project

        before = self.editor.project.venue.seat_count()
        self.editor.edit(_("Cut an aisle"), cut)
        if (lost := before - self.editor.project.venue.seat_count()) > 0:
            text = ngettext(
                "The aisle took {0} seat. The ring is numbered afresh.",
                "The aisle took {0} seats. The ring is numbered afresh.",
                lost,
            )
            self.editor.document.remarked.emit(text.format(lost))

    @property
    def _in_ring(self) -> bool:
        block = self._lines and self._block_at(self.editor.project.venue, sum(self._lines[0]) / 2)
        return bool(block and ring_of(block))

    def _cut(self, project: Project, start: complex, end: complex) -> Project:
        middle, width = (start + end) / 2, self._options.width
        block = self._block_at(project.venue, middle) or self._block_at(project.venue, end)
        if block and (ring := ring_of(block)):
            span = (end - start) * (middle - block.arc.centre).conjugate()
            if abs(span.imag) <= 2 * abs(span.real):  # across the rows, and not along them
                return with_rows(project, with_aisle_at(block, ring, middle, width))
        return cut_aisle(project, self.canvas.level, start, end, width)

    def paint(self, painter: QPainter, exposed: QRectF) -> None:
        band = QPen(tint(self.canvas.colours.good, 120), self._options.width)
        band.setCapStyle(Qt.PenCapStyle.FlatCap)
        painter.setPen(band)
        for line in self._lines:
            painter.drawLine(QLineF(*map(as_point, line)))


class ScaleVenue(MeasureGesture):
    hint = _("Click two points whose real distance you know. Esc cancels.")

    def take(self, start: complex, end: complex) -> None:
        self.finished = True
        title, question = _("Set the scale"), _("Real distance between the two points")
        if metres := ask_length(self.canvas, title, question, abs(end - start), self.editor.project.units):
            self.editor.edit(title, partial(self.scaled, start, metres / abs(end - start)))
            self.show_outcome()

    def scaled(self, fixed: complex, factor: float, project: Project) -> Project:
        return rescale(project, factor)

    def show_outcome(self) -> None:
        self.canvas.fit()


class ScaleFloorPlan(ScaleVenue):
    hint = _("Click two points of the floor plan whose real distance you know, such as a wall's ends. Esc cancels.")

    def point(self, pointer: Pointer) -> complex:
        return pointer.at

    def scaled(self, fixed: complex, factor: float, project: Project) -> Project:
        return scale_backdrop(project, self.canvas.level, fixed, factor)

    def show_outcome(self) -> None:
        if backdrop := backdrop_on(self.editor.project, self.canvas.level):
            self.canvas.frame(floor_plan.bounds(backdrop))


class MoveFloorPlan(PointingGesture):
    hint = _("Drag from a point of the floor plan to where that point belongs. Esc cancels.")

    def take(self, start: complex, end: complex) -> None:
        self.finished, level = True, self.canvas.level
        if old := backdrop_on(self.editor.project, level):
            moved = replace(old, x=old.x + (end - start).real, y=old.y + (end - start).imag)
            self.editor.edit(_("Move the floor plan"), lambda project: with_backdrop(project, level, moved))


class SetFocalPoint(PointingGesture):
    hint = _("Click the point that the audience looks at. Esc cancels.")

    def drop(self, pointer: Pointer) -> None:
        self.finished, at = True, Snapper(self.editor, VenueSelection()).snap(pointer.at, pointer)
        self.editor.edit(_("Set the focal point"), partial(change_venue, focal_point=(at.real, at.imag)))
