"""Cutting aisles. Seats move aside to make room, so none is lost and no number is used up."""

from collections.abc import Sequence

import numpy as np
from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.drafting.adding import unused_name
from seatdesk.model.drafting.banks import banks
from seatdesk.model.drafting.block import RowBlock
from seatdesk.model.drafting.changes import RowChanges, with_rows, with_sections
from seatdesk.model.drafting.flat_row import NEW, FlatRow, points_of
from seatdesk.model.drafting.outlines import distance_to_line
from seatdesk.model.drafting.rings import ring_of
from seatdesk.model.drafting.selection import VenueSelection, block_of, chosen_in
from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import ROUNDING, Points, geometry_of, on_level
from seatdesk.model.project import Project
from seatdesk.model.venue import Row

AISLE_WIDTH = 1.1
_REACH = 2.0
_OVERSHOOT = 0.4
"""A line that stops this short of a row still cuts it."""


def cut_aisle(project: Project, level: str, start: complex, end: complex, width: float = AISLE_WIDTH) -> Project:
    """An aisle along a line: through the rows that it crosses, or between rows if it runs their way."""
    changes: dict[int, Sequence[Row]] = {}
    geometry = geometry_of(project.venue)
    near = on_level(geometry, level) & ~geometry.at_table & (distance_to_line(geometry.point, start, end) < _REACH)
    for section in (project.venue.sections[at] for at in np.unique(geometry.section[near])):
        if abs(end - start) > ROUNDING:
            block = block_of(project.venue, section)
            span = block.arc.flat_of(end) - block.arc.flat_of(start)
            cut = _between_rows if abs(span.real) > 2 * abs(span.imag) else _through_rows
            changes.update(cut(block, start, end, width))
    if not changes:
        raise InputError(_("No aisle was cut. Draw the line across rows that have no aisle there yet."))
    return with_rows(project, changes, relabel=False)


def line_through(block: RowBlock, point: complex) -> tuple[complex, complex]:
    """The line through a point from the block's front to its back, square to the rows."""
    flat = block.arc.flat_of(point)
    arc = block.arc.moved_to(flat)
    backward = 1j * arc.heading
    return point - backward * (flat.imag + _OVERSHOOT), point + backward * (block.depths[-1] - flat.imag + _OVERSHOOT)


def aisle_after(project: Project, selection: VenueSelection, width: float = AISLE_WIDTH) -> Project:
    """An aisle after the last selected seat of each row."""
    changes = {}
    for row in chosen_in(project.venue, selection).rows:
        last = max(at for at, seat in enumerate(row.seats) if seat.id in selection.seats)
        if not row.table and last < len(row.seats) - 1:
            strip = FlatRow.of(row)
            changes[row.id] = (_parted(strip, last, -width / 2, width / 2).placed(),)
    if not changes:
        raise InputError(_("Select the seats that the aisle should follow, not whole rows."))
    return with_rows(project, changes, relabel=False)


def _through_rows(block: RowBlock, start: complex, end: complex, width: float) -> RowChanges:
    changes, length = {}, abs(end - start)
    off_centre = block.arc.flat_of((start + end) / 2).real
    for shared in block.strips:
        seen: Points = (points_of(shared.row.seats) - start) / (end - start) * length
        side = seen.imag > 0
        for at in np.flatnonzero(side[1:] != side[:-1]).tolist():
            share = seen[at].imag / (seen[at].imag - seen[at + 1].imag)
            reached = (seen[at] + share * (seen[at + 1] - seen[at])).real
            if -_OVERSHOOT <= reached <= length + _OVERSHOOT and not (strip := block.own_strip(shared)).aisles()[at]:
                changes[strip.row.id] = (_opened(strip, at, float(share), width, off_centre).placed(),)
    return changes


def _opened(strip: FlatRow, at: int, share: float, width: float, off_centre: float) -> FlatRow:
    """Part a row `share` of the way from one seat to the next.

    Only the outer side moves, so that two side aisles leave a block symmetrical. It ends flush with the line,
    unless that would put an aisle that it already has out of line.
    """
    pitch, aisles, step = strip.pitch, strip.aisles(), float(strip.steps[at])
    width = max(width, 1.5 * pitch)
    leftward = 0.5 if abs(off_centre) < pitch else float(off_centre < 0)
    left = -width * leftward + (0 if aisles[:at].any() else (share - 0.5) * step)
    right = width * (1 - leftward) + (0 if aisles[at + 1 :].any() else (share - 0.5) * step)
    return _parted(strip, at, left if leftward > 0 else 0, right if leftward < 1 else 0)


def _parted(strip: FlatRow, after: int, left: float, right: float) -> FlatRow:
    return strip.slid(np.where(np.arange(len(strip.flat)) <= after, left, right))


def _between_rows(block: RowBlock, start: complex, end: complex, width: float) -> RowChanges:
    first, last = sorted((block.arc.flat_of(start), block.arc.flat_of(end)), key=lambda flat: flat.real)
    behind = [line for line, depth in zip(block.lines, block.depths, strict=True) if depth > (first + last).imag / 2]
    if len(behind) in (0, len(block.lines)):
        return {}
    if last.real < behind[0][0].flat[0].real or first.real > behind[0][-1].flat[-1].real:
        return {}
    return {strip.row.id: (strip.slid(1j * width).placed(),) for line in behind for strip in line}


def split_at_aisles(project: Project, selection: VenueSelection) -> Project:
    """Each selected section becomes one section a block. The middle one keeps the name; a ring's are numbered."""
    chosen, sections = chosen_in(project.venue, selection), []
    names = [section.name for section in project.venue.sections]
    for section in project.venue.sections:
        splits = section in chosen.sections and not any(row.table for row in section.rows)
        columns = banks(block_of(project.venue, section)) if splits else []
        if len(columns) < 2:
            sections.append(section)
            continue
        middle = (len(columns) - 1) // 2
        is_ring = ring_of(block_of(project.venue, section)) is not None
        for at, rows in enumerate(columns):
            if is_ring:
                names.append(unused_name(f"{section.name} {at + 1}", names))
                sections.append(replace(section, id=NEW if at else section.id, name=names[-1], rows=tuple(rows)))
            elif at == middle:
                sections.append(replace(section, rows=tuple(rows)))
            else:
                name = (_("{0} left") if at < middle else _("{0} right")).format(section.name)
                names.append(unused_name(name, names))
                sections.append(replace(section, id=NEW, name=names[-1], rows=tuple(rows)))
    if len(sections) == len(project.venue.sections):
        raise InputError(_("There is no aisle to split at. Cut one first."))
    return with_sections(project, sections)
