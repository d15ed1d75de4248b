"""The grips around a selection, and what dragging each one does."""

import cmath
import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRect
from PySide6.QtGui import QPainter

from seatdesk.language import _, ngettext
from seatdesk.model import InputError, Project
from seatdesk.model.drafting import outlines, reshape
from seatdesk.model.drafting.block import RowBlock
from seatdesk.model.drafting.changes import with_rows
from seatdesk.model.drafting.flat_row import FlatRow
from seatdesk.model.drafting.rings import ring_of
from seatdesk.model.drafting.selection import extent
from seatdesk.model.units import format_length
from seatdesk.model.venue import Landmark
from seatdesk.ui.canvas.overlay import in_pixels, thin_pen
from seatdesk.ui.canvas.tool import Pointer
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.venue.editor import VenueEditor
from seatdesk.ui.venue.gestures import Gesture, ReshapeGesture, ReshapePreview, RotateGesture, snapped_angle
from seatdesk.ui.venue.snapping import Snapper
from seatdesk.ui.widgets.icons import icon

RADIUS = 10
MAX_BEND = 360
_STAND_OFF = 16
_MOST_CORNERS = 60


class Handle(NamedTuple):
    name: str
    at: complex
    icon: str
    """Empty for a plain corner grip."""
    hint: str
    begin: Callable[[VenueEditor, complex], Gesture]


def handles_of(editor: VenueEditor) -> list[Handle]:
    chosen = editor.chosen
    if not chosen.landmarks and not chosen.whole_rows:
        return []
    away = 0.3 + _STAND_OFF / editor.canvas.zoom
    low, high = extent(chosen.points)
    found: list[Handle] = []
    top = complex((low + high).real / 2, low.imag - away)
    if len(chosen.sections) == 1 and chosen.blocks and not chosen.landmarks and not chosen.tables:
        block = chosen.blocks[0]
        top = block.arc.origin - 2j * away * block.arc.heading  # clear of the section's name
        with suppress(InputError):  # a grip would lie beyond the centre of a tight curve
            found += _block_handles(editor, block, away)
    elif len(chosen.landmarks) == 1 and not chosen.rows:
        found += _corner_handles(editor, chosen.landmarks[0])
    return [*found, Handle("rotate", top, "rotate-right", _("Drag to rotate."), RotateGesture)]


def paint_handles(painter: QPainter, canvas: Canvas, handles: list[Handle], hot: Handle | None) -> None:
    with in_pixels(painter, canvas):
        for handle in handles:
            centre, radius = canvas.to_pixel(handle.at), RADIUS if handle.icon else 4
            painter.setPen(thin_pen(canvas.colours.accent, 3 if hot and handle.name == hot.name else 1.5))
            painter.setBrush(canvas.colours.background)
            painter.drawEllipse(centre, radius, radius)
            if handle.icon:
                corner = (centre - QPointF(7.5, 7.5)).toPoint()
                icon(handle.icon).paint(painter, QRect(corner.x(), corner.y(), 15, 15))


def _block_handles(editor: VenueEditor, block: RowBlock, away: float) -> Iterator[Handle]:
    middle, front, back = block.lines[(len(block.lines) - 1) // 2], block.lines[0], block.lines[-1]
    away_from_labels = away + 0.55

    def end(strip: FlatRow, at: int, offset: complex) -> complex:
        return block.arc.point_at(complex(strip.flat[at]) + offset)

    def pull(side: int, rows: bool) -> Callable[[VenueEditor, complex], Gesture]:
        return partial(ReshapeGesture, _("Change the number of seats"), partial(_pulled, block, side, rows))

    seats = _("Drag for more or fewer seats in each row.")
    behind = block.arc.point_at(1j * (block.depths[-1] + away))
    yield Handle("back", behind, "arrow-up-down", _("Drag for more or fewer rows."), pull(0, True))
    if ring_of(block):  # its seats follow from its radius
        return
    yield Handle("left", end(middle[0], 0, -away_from_labels), "arrow-left-right", seats, pull(-1, False))
    yield Handle("right", end(middle[-1], -1, away_from_labels), "arrow-left-right", seats, pull(1, False))
    corner = end(back[-1], -1, away + 1j * away)
    yield Handle("corner", corner, "arrow-expand-all", _("Drag for more or fewer seats and rows."), pull(1, True))
    if block.front_length > 3.5 * block.pitch:
        bend = partial(ReshapeGesture, _("Bend"), partial(_bent, editor, block))
        yield Handle("bend", end(front[-1], -1, -1j * away), "vector-radius", _("Drag forward to bend the rows."), bend)


def _pulled(block: RowBlock, side: int, with_rows_too: bool, start: complex, pointer: Pointer) -> ReshapePreview:
    grip = block.arc.moved_to(block.arc.flat_of(start))
    moved = grip.flat_of(pointer.at)
    widest = max(len(strip.flat) for strip in block.strips)
    more = max(round(moved.real * side / block.pitch), 1 - widest)
    count = max(len(block.lines) + round(moved.imag / block.row_spacing) * with_rows_too, 1)

    def change(project: Project) -> Project:
        changes = reshape.pulled(block, more * (side < 0), more * (side > 0)) if more else {}
        if count != len(block.lines):
            wider = RowBlock([rows[0] for rows in changes.values()]) if changes else block
            changes = {**changes, **reshape.row_count(wider, count)}
        return with_rows(project, changes)

    rows = ngettext("{0} row", "{0} rows", count).format(count)
    seats = ngettext("{0} seat", "{0} seats", widest + more).format(widest + more)
    return ReshapePreview((more, count), f"{rows} × {seats}" if side else rows, change)


def _bent(editor: VenueEditor, block: RowBlock, start: complex, pointer: Pointer) -> ReshapePreview:
    """The chord from a row's middle to its end turns a quarter as far as the whole row does."""
    chord_turned = cmath.phase((start - block.arc.origin) * (pointer.at - block.arc.origin).conjugate())
    degrees = snapped_angle(editor, block.bend + 4 * math.degrees(chord_turned), pointer)
    degrees = min(max(degrees, -MAX_BEND), MAX_BEND)
    change = partial(reshape.reshape, selection=editor.selection, change=lambda _same: reshape.bent(block, degrees))
    return ReshapePreview(degrees, f"{degrees}°", change)


def _corner_handles(editor: VenueEditor, landmark: Landmark) -> Iterator[Handle]:
    points = outlines.corners(landmark)
    if len(points) > _MOST_CORNERS:
        return

    def begin(
        edit: Callable[[Landmark, int, complex], Landmark], at: int, editor: VenueEditor, start: complex
    ) -> Gesture:
        snapper = Snapper(editor, editor.selection)
        snapper.also_to(points.tolist())

        def outcome(_start: complex, pointer: Pointer) -> ReshapePreview:
            point = snapper.snap(pointer.at, pointer)
            new = edit(landmark, at, point)
            size = " × ".join(format_length(side, editor.project.units) for side in (new.width, new.depth))
            return ReshapePreview(
                point, size, partial(outlines.change_landmarks, ids={new.id}, change=lambda _old: new)
            )

        return ReshapeGesture(_("Reshape"), outcome, editor, start)

    for at, point in enumerate(points.tolist()):
        yield Handle(f"corner {at}", point, "", _("Drag the corner."), partial(begin, outlines.with_corner, at))
    if landmark.points:
        for at, point in enumerate((points[:-1] + np.diff(points) * 0.5).tolist()):
            hint = _("Drag to add a corner.")
            yield Handle(f"side {at}", point, "plus", hint, partial(begin, outlines.with_new_corner, at))
