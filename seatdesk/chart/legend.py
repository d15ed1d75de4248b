"""The key to a chart."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter

from seatdesk.chart.fonts import CAP_HEIGHT, DIGIT_WIDTH, font
from seatdesk.chart.looks import CORNER, SeatLook, SeatState, paint_look
from seatdesk.chart.palette import Palette
from seatdesk.chart.seats import category_colours
from seatdesk.chart.shapes import SeatShapes
from seatdesk.chart.shown_parties import ShownParties, outline_style
from seatdesk.chart.surface import box_around
from seatdesk.language import _
from seatdesk.model.hall.geometry import Indices
from seatdesk.model.venue import SeatKind


@dataclass(frozen=True)
class LegendEntry:
    label: str
    state: SeatState = SeatState.FREE
    kind: SeatKind = SeatKind.ORDINARY
    colour: str = ""
    """Set for a category, which differs from other seats in nothing else."""
    shaded: bool = False
    """Parties come in several shades."""

    def paint(self, painter: QPainter, box: QRectF, palette: Palette) -> None:
        side = min(box.width(), box.height())
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(box.center())
        if self.state in (SeatState.BOOKED, SeatState.BREACHED):
            self._paint_party(painter, side * 0.94, palette)
        else:
            paint_look(painter, SeatLook(self.state, side, side, kind=self.kind, colour=self.colour), palette)
        painter.restore()

    def _paint_party(self, painter: QPainter, side: float, palette: Palette) -> None:
        breached, radius = self.state is SeatState.BREACHED, CORNER * side
        pen, fill = outline_style(palette, side, breached=breached)
        painter.setPen(pen)
        painter.setBrush(fill)
        painter.drawRoundedRect(box_around(0j, side, side), radius, radius)
        if self.shaded:
            painter.setClipRect(QRectF(0, -side, side, 2 * side), Qt.ClipOperation.IntersectClip)
            painter.setBrush(palette.shades[1][0])
            painter.drawRoundedRect(box_around(0j, side, side), radius, radius)
            painter.setClipping(False)
        if breached:
            paint_look(painter, SeatLook(SeatState.WARNING, side * 0.66, side * 0.66), palette)
        else:
            size = max(int(side * 0.64), 1)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(palette.booked_edge)
            painter.drawRoundedRect(box_around(0j, 0.8 * size, size), 0.3 * size, 0.3 * size)
            painter.setFont(font(size, bold=True))
            painter.setPen(palette.background)
            painter.translate(-DIGIT_WIDTH * size / 2, CAP_HEIGHT * size / 2)
            painter.drawText(0, 0, "7")


def legend_entries(
    shapes: SeatShapes, seats: Indices, states: Indices, plan: ShownParties | None, *, is_resting: bool
) -> Iterator[LegendEntry]:
    """Only what these seats show, the parties first. `is_resting` says that fresh seats closes some of them."""
    present = set(np.flatnonzero(np.bincount(states[seats])).tolist())
    if plan and len(plan.party):
        yield LegendEntry(_("Party and its number"), SeatState.BOOKED, shaded=bool(plan.shade.any()))
        yield from _party_marks(plan)
    free = _("Free") if plan else _("Seat")
    names = {
        SeatState.KEPT_EMPTY: _("Kept empty (rule or fresh seats)") if is_resting else _("Kept empty"),
        SeatState.FREE: free,
        SeatState.HELD: _("Held"),
        SeatState.BLOCKED: _("Blocked"),
    }
    yield from (LegendEntry(name, state) for state, name in names.items() if state in present)
    kinds = {
        SeatKind.WHEELCHAIR: _("Wheelchair"),
        SeatKind.COMPANION: _("Companion"),
        SeatKind.RESTRICTED: _("Restricted view"),
    }
    yield from (
        LegendEntry(name, kind=kind) for kind, name in kinds.items() if shapes.geometry.of_kind(kind)[seats].any()
    )
    (categories, category), colours = shapes.categories, category_colours(shapes)
    for at in np.unique(category[seats[states[seats] == SeatState.FREE]]).tolist():
        if categories[at]:
            yield LegendEntry(categories[at], colour=colours[at])


def _party_marks(plan: ShownParties) -> Iterator[LegendEntry]:
    if plan.breached.any():
        yield LegendEntry(_("Breaks a rule"), SeatState.BREACHED)
    marks = {
        SeatState.PROMISED: _("Promised"),
        SeatState.NOT_PROMISED: _("Not promised"),
        SeatState.MOVED: _("Yet to be told"),
    }
    yield from (LegendEntry(marks[state], state) for state, marked in plan.promise_marks.items() if marked.any())
    if plan.pinned.any():
        yield LegendEntry(_("Pinned"), SeatState.PIN)
