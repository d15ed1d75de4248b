"""Cutting aisles. Seats move aside to make room, so none is lost and no number is used up."""

from collections.abc import Sequence
from gettext import gettext as _

import numpy as np

from seatdesk.model.drafting.block import Block
from seatdesk.model.drafting.changes import RowChanges, with_rows
from seatdesk.model.drafting.selection import Selection, block_of, chosen_in
from seatdesk.model.drafting.strip import Strip, points_of
from seatdesk.model.errors import InputError
from seatdesk.model.geometry import ROUNDING, Points
from seatdesk.model.project import Project
from seatdesk.model.venue import Row

AISLE_WIDTH = 1.1
_OVERSHOOT = 0.4
"""A line that stops this short of a row still cuts it."""


def cut_aisle(project: Project, level: str, start: complex, end: complex, width: float = AISLE_WIDTH) -> Project:
    """An aisle along a line: through the rows that it crosses, or between rows if it runs their way."""
    changes: dict[int, Sequence[Row]] = {}
    for section in project.venue.sections:
        if section.level == level and abs(end - start) > ROUNDING and not all(row.table for row in section.rows):
            block = block_of(project.venue, section)
            span = block.arc.flat_of(end) - block.arc.flat_of(start)
            cut = _between_rows if abs(span.real) > 2 * abs(span.imag) else _through_rows
            changes.update(cut(block, start, end, width))
    if not changes:
        raise InputError(_("No aisle was cut. Draw the line across rows that have no aisle there yet."))
    return with_rows(project, changes, relabel=False)


def line_through(block: Block, point: complex) -> tuple[complex, complex]:
    """The line through a point from the block's front to its back, square to the rows."""
    flat = block.arc.flat_of(point)
    arc = block.arc.moved_to(flat)
    backward = 1j * arc.heading
    return point - backward * (flat.imag + _OVERSHOOT), point + backward * (block.depths[-1] - flat.imag + _OVERSHOOT)


def aisle_after(project: Project, selection: Selection, width: float = AISLE_WIDTH) -> Project:
    """An aisle after the last selected seat of each row."""
    changes = {}
    for row in chosen_in(project.venue, selection).rows:
        last = max(at for at, seat in enumerate(row.seats) if seat.id in selection.seats)
        if not row.table and last < len(row.seats) - 1:
            strip = Strip.of(row)
            changes[row.id] = (_parted(strip, last, -width / 2, width / 2).placed(),)
    if not changes:
        raise InputError(_("Select the seats that the aisle should follow, not whole rows."))
    return with_rows(project, changes, relabel=False)


def _through_rows(block: Block, start: complex, end: complex, width: float) -> RowChanges:
    changes, length = {}, abs(end - start)
    for strip in map(block.own_strip, block.strips):
        seen: Points = (points_of(strip.row.seats) - start) / (end - start) * length
        side = seen.imag > 0
        for at in np.flatnonzero(side[1:] != side[:-1]).tolist():
            share = seen[at].imag / (seen[at].imag - seen[at + 1].imag)
            reached = (seen[at] + share * (seen[at + 1] - seen[at])).real
            if -_OVERSHOOT <= reached <= length + _OVERSHOOT and not strip.aisles()[at]:
                changes[strip.row.id] = (_opened(strip, at, float(share), width).placed(),)
    return changes


def _opened(strip: Strip, at: int, share: float, width: float) -> Strip:
    """Part a row `share` of the way from one seat to the next. A side that has an aisle already stays put."""
    along, pitch, aisles = strip.flat.real, strip.pitch, strip.aisles()
    line, half = along[at] + share * strip.steps[at], (max(width, 1.5 * pitch) + pitch) / 2
    fixed_left, fixed_right = aisles[:at].any(), aisles[at + 1 :].any()
    if fixed_left and not fixed_right:
        at = int(np.clip(np.abs(along - (line - half)).argmin(), np.flatnonzero(aisles)[-1] + 1, at))
        return _parted(strip, at, 0, max(line + half - along[at + 1], pitch))
    if fixed_right and not fixed_left:
        at = int(np.clip(np.abs(along - (line + half)).argmin() - 1, at, np.flatnonzero(aisles)[0] - 1))
        return _parted(strip, at, min(line - half - along[at], -pitch), 0)
    return _parted(strip, at, line - half - along[at], line + half - along[at + 1])


def _parted(strip: Strip, after: int, left: float, right: float) -> Strip:
    return strip.slid(np.where(np.arange(len(strip.flat)) <= after, left, right))


def _between_rows(block: Block, start: complex, end: complex, width: float) -> RowChanges:
    first, last = sorted((block.arc.flat_of(start), block.arc.flat_of(end)), key=lambda flat: flat.real)
    behind = [line for line, depth in zip(block.lines, block.depths, strict=True) if depth > (first + last).imag / 2]
    if len(behind) in (0, len(block.lines)):
        return {}
    if last.real < behind[0][0].flat[0].real or first.real > behind[0][-1].flat[-1].real:
        return {}
    return {strip.row.id: (strip.slid(1j * width).placed(),) for line in behind for strip in line}
