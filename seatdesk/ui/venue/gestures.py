"""Drags. Each shows its outcome as it goes and edits the project once, at the drop."""

import cmath
import math
from collections.abc import Callable, Hashable
from functools import partial
from typing import NamedTuple

from msgspec.structs import replace
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QTransform

from seatdesk.chart.chart import Chart
from seatdesk.chart.surface import as_point
from seatdesk.language import _
from seatdesk.model import InputError, Project, Venue
from seatdesk.model.drafting import adding
from seatdesk.model.drafting.arranging import angles
from seatdesk.model.drafting.changes import change_venue
from seatdesk.model.drafting.motion import Motion, move, move_part, rotation
from seatdesk.model.drafting.orientation import around_stage, towards_stage
from seatdesk.model.drafting.seats import delete
from seatdesk.model.drafting.selection import VenueSelection, chosen_in, everything, of_rows
from seatdesk.model.hall.front import focal_point
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.units import format_length
from seatdesk.ui.canvas.overlay import thin_pen, tint
from seatdesk.ui.canvas.tool import Pointer
from seatdesk.ui.venue.editor import ProjectEdit, VenueEditor
from seatdesk.ui.venue.highlight import highlight
from seatdesk.ui.venue.picking import things_in
from seatdesk.ui.venue.snapping import Snapper
from seatdesk.ui.widgets.keys import name_of_alt

_TURN_STEP = 5


class Gesture:
    caption = ""
    """Shown beside the pointer."""
    hint = _("{0} turns snapping off. Esc cancels.").format(name_of_alt())

    def __init__(self, editor: VenueEditor) -> None:
        self.editor, self.canvas = editor, editor.canvas

    def follow(self, pointer: Pointer) -> None: ...

    def drop(self, pointer: Pointer) -> None: ...

    def paint(self, painter: QPainter, exposed: QRectF) -> None: ...

    def lift(self, selection: VenueSelection) -> None:
        """Take things off the cached chart, so that each frame costs only what is being dragged."""
        project = self.editor.project
        focus = focal_point(geometry_of(project.venue))
        rest = delete(Project(venue=project.venue), selection, relabel=False)
        self.canvas.preview(change_venue(rest, focal_point=(focus.real, focus.imag)))

    def chart_of(self, part: Venue) -> Chart:
        """A part as it will look on the level shown."""
        level, venue = self.canvas.level, self.editor.project.venue
        focus = focal_point(geometry_of(venue)) if venue.sections or venue.landmarks else -1000j
        shown = Venue(
            sections=tuple(replace(each, level=level) for each in part.sections),
            landmarks=tuple(replace(each, level=level) for each in part.landmarks),
            categories=venue.categories,
            levels=(level,),
            focal_point=(focus.real, focus.imag),
        )
        return Chart(Project(venue=shown), level, show_plan=False)


class BandGesture(Gesture):
    hint = _("Shift adds to the selection.")

    def __init__(self, editor: VenueEditor, start: complex) -> None:
        super().__init__(editor)
        self._start = self._end = start
        self._caught = VenueSelection()

    def follow(self, pointer: Pointer) -> None:
        self._end, editor = pointer.at, self.editor
        self._caught = things_in(editor.project.venue, self.canvas.level, self._start, self._end, editor.grain)

    def drop(self, pointer: Pointer) -> None:
        self.editor.select(self.editor.selection | self._caught)

    def paint(self, painter: QPainter, exposed: QRectF) -> None:
        accent = self.canvas.colours.accent
        highlight(painter, exposed, chosen_in(self.editor.project.venue, self.editor.selection | self._caught), accent)
        painter.setPen(thin_pen(accent, 1, Qt.PenStyle.DashLine))
        painter.setBrush(tint(accent, 20))
        painter.drawRect(QRectF(as_point(self._start), as_point(self._end)).normalized())


class _RigidGesture(Gesture):
    """Moves the selection as one piece."""

    name: str

    def __init__(self, editor: VenueEditor, start: complex) -> None:
        super().__init__(editor)
        self.start, self.motion = start, Motion()
        self._chart = self.chart_of(adding.copy(editor.project.venue, editor.selection))
        self.lift(editor.selection)

    def drop(self, pointer: Pointer) -> None:
        if self.motion != Motion():
            self.editor.edit(self.name, partial(move, selection=self.editor.selection, motion=self.motion))

    def paint(self, painter: QPainter, exposed: QRectF) -> None:
        shift, factor = self.motion.shift, self.motion.factor
        transform = QTransform(factor.real, factor.imag, -factor.imag, factor.real, shift.real, shift.imag)
        seen = transform.inverted()[0].mapRect(exposed)
        painter.save()
        painter.setTransform(transform, True)
        self._chart.paint(painter, seen, self.canvas.colours)
        painter.restore()


class MoveGesture(_RigidGesture):
    name = _("Move")
    hint = _("Shift keeps to one direction. {0} turns snapping off. Esc cancels.").format(name_of_alt())

    def __init__(self, editor: VenueEditor, start: complex) -> None:
        super().__init__(editor, start)
        self._centre = editor.chosen.centre
        self._snapper = Snapper(editor, editor.selection)
        self._snapper.also_to([self._centre])

    def follow(self, pointer: Pointer) -> None:
        shift = self._snapper.snap(self._centre + pointer.at - self.start, pointer) - self._centre
        if pointer.shift:
            shift = max(complex(shift.real), 1j * shift.imag, key=abs)
        self.motion, self.caption = Motion(shift), format_length(abs(shift), self.editor.project.units)

    def paint(self, painter: QPainter, exposed: QRectF) -> None:
        super().paint(painter, exposed)
        self._snapper.paint(painter, exposed)


class RotateGesture(_RigidGesture):
    name = _("Rotate")

    def __init__(self, editor: VenueEditor, start: complex) -> None:
        super().__init__(editor, start)
        self._pivot = editor.chosen.pivot
        self._angle = next((angle for _piece, angle in angles(editor.chosen)), 0.0)

    def follow(self, pointer: Pointer) -> None:
        turned = math.degrees(cmath.phase((pointer.at - self._pivot) * (self.start - self._pivot).conjugate()))
        angle = snapped_angle(self.editor, self._angle + turned, pointer)
        self.motion, self.caption = rotation(self._pivot, angle - self._angle), f"{angle}°"


def snapped_angle(editor: VenueEditor, degrees: float, pointer: Pointer) -> int:
    step = _TURN_STEP if editor.snapping and not pointer.alt else 1
    return round(degrees / step) * step


class PaletteShape(NamedTuple):
    """An entry of the palette."""

    name: str
    icon: str
    make: Callable[[], Venue]


def put_at(venue: Venue, level: str, part: Venue, centre: complex) -> Venue:
    """A new shape at a place, facing the stage and fitted to the section that it lands on. A ring circles the stage."""
    if ring := around_stage(venue, level, part, centre):
        return ring
    in_rows = part.sections and not part.sections[0].rows[0].table
    return adding.fitted(venue, move_part(part, Motion(centre, towards_stage(venue, centre) if in_rows else 1)), level)


class PlaceGesture(Gesture):
    """Carries a shape from the palette."""

    def __init__(self, editor: VenueEditor, shape: PaletteShape) -> None:
        super().__init__(editor)
        self._name, self._shape = shape.name, shape.make()
        self._is_ring = around_stage(Venue(), "", self._shape, 0j) is not None
        self._snapper = Snapper(editor, VenueSelection())
        self._placed: tuple[Venue, Chart] | None = None

    def follow(self, pointer: Pointer) -> None:
        self._placed = None
        if pointer.on_canvas:
            centre = self._snapper.snap(pointer.at, pointer)
            part = put_at(self.editor.project.venue, self.canvas.level, self._shape, centre)
            self._placed = (
                part,
                self.chart_of(replace(part, sections=tuple(replace(s, name="") for s in part.sections))),
            )

    def drop(self, pointer: Pointer) -> None:
        if self._placed:
            add_part(self.editor, _("Add {0}").format(self._name.lower()), self._placed[0])
            if self._is_ring:  # it is large, and may not land under the pointer
                self.editor.keep_in_view()

    def paint(self, painter: QPainter, exposed: QRectF) -> None:
        if self._placed:
            part, chart = self._placed
            chart.paint(painter, exposed, self.canvas.colours)
            highlight(painter, exposed, chosen_in(part, everything(part)), self.canvas.colours.accent)
            self._snapper.paint(painter, exposed)


def add_part(editor: VenueEditor, name: str, part: Venue) -> None:
    editor.edit(name, partial(adding.add, part=part, level=editor.canvas.level), only_new=True)


class ReshapePreview(NamedTuple):
    """What a handle would do at one position. The preview is remade only when `key` changes."""

    key: Hashable
    caption: str
    change: ProjectEdit


class ReshapeGesture(Gesture):
    """Drags a handle that changes the selection's form. `outcome` is given the press and the pointer."""

    def __init__(
        self, name: str, outcome: Callable[[complex, Pointer], ReshapePreview], editor: VenueEditor, start: complex
    ) -> None:
        super().__init__(editor)
        self._name, self._outcome_at = name, partial(outcome, start)
        chosen = editor.chosen
        part = Venue(sections=tuple(chosen.sections), landmarks=tuple(chosen.landmarks))
        self._part, self._chart = Project(venue=part), self.chart_of(part)
        self._tried: Hashable = None
        self._change: ProjectEdit | None = None
        self.lift(editor.selection | of_rows(part.rows()))

    def follow(self, pointer: Pointer) -> None:
        outcome = self._outcome_at(pointer)
        if outcome.key != self._tried:
            self._tried = outcome.key
            try:
                self._chart = self.chart_of(outcome.change(self._part).venue)
                self._change, self.caption = outcome.change, outcome.caption
            except InputError as error:  # the last form that worked stays
                self.caption = str(error)

    def drop(self, pointer: Pointer) -> None:
        if self._change:
            self.editor.edit(self._name, self._change)

    def paint(self, painter: QPainter, exposed: QRectF) -> None:
        self._chart.paint(painter, exposed, self.canvas.colours)
