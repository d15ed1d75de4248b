"""Copying part of a venue, and adding a copy or a new shape to one. A *part* is a venue of its own."""

import re
from collections.abc import Collection

import numpy as np
from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.drafting import outlines
from seatdesk.model.drafting.changes import as_new, change_venue, ids_after, kept_levels, with_sections
from seatdesk.model.drafting.flat_row import NEW, FlatRow, points_of
from seatdesk.model.drafting.labels import is_top_table
from seatdesk.model.drafting.motion import Motion, mirror_left_right, move, move_part
from seatdesk.model.drafting.selection import VenueSelection, block_of, chosen_in, everything, extent
from seatdesk.model.drafting.shapes import first_section_name
from seatdesk.model.errors import InputError
from seatdesk.model.hall.front import focal_point
from seatdesk.model.hall.geometry import AISLE_PITCHES, geometry_of, on_level
from seatdesk.model.project import Project
from seatdesk.model.venue import Row, Section, Venue

_ON_A_SECTION = 1.4
"""Rows that land this near a section's seats join it."""
_CLEARANCE = 1.6


def copy(venue: Venue, selection: VenueSelection) -> Venue:
    """Only a whole section of rows keeps its name; the rest will join the section that it is put on."""
    chosen, sections = chosen_in(venue, selection), []
    for section in chosen.sections:
        rows = []
        for row in section.rows:
            if chosen.has_row(row):
                rows.append(row)
            elif seats := tuple(seat for seat in row.seats if seat.id in selection.seats):
                rows.append(replace(row, seats=seats, table=None))
        whole = chosen.has_section(section) and len(rows) > 1 and not all(row.table for row in rows)
        sections.append(replace(section, rows=tuple(rows), name=section.name if whole else ""))
    used = {seat.category for seat in chosen.seats}
    categories = tuple(each for each in venue.categories if each.name in used)
    return Venue(sections=tuple(sections), landmarks=tuple(chosen.landmarks), categories=categories)


def add(project: Project, part: Venue, level: str) -> Project:
    """Put a part on a level, under new ids."""
    venue = project.venue
    sections = list(venue.sections)
    for section in part.sections:
        rows = tuple(map(as_new, section.rows))
        at = None if section.name else _host(venue, section, level)
        if at is None:
            wanted = section.name or (_("Tables") if rows[0].table else first_section_name())
            name = unused_name(wanted, [each.name for each in sections])
            sections.append(replace(section, id=NEW, name=name, rows=rows, level=level))
        else:
            sections[at] = _joined(sections[at], rows)
    ids, known = ids_after(each.id for each in venue.landmarks), {each.name.casefold() for each in venue.categories}
    return change_venue(
        with_sections(project, sections),
        landmarks=(*venue.landmarks, *(replace(each, id=next(ids), level=level) for each in part.landmarks)),
        categories=(*venue.categories, *(each for each in part.categories if each.name.casefold() not in known)),
        levels=kept_levels(project),
    )


def duplicate(project: Project, selection: VenueSelection, level: str) -> Project:
    """A copy in the clear: rows go behind their section, and anything else to the right."""
    venue, chosen = project.venue, chosen_in(project.venue, selection)
    part = copy(venue, selection)
    if len(chosen.blocks) == len(chosen.sections) == 1 and not (
        part.sections[0].name or part.landmarks or chosen.tables
    ):
        whole = block_of(venue, chosen.sections[0])
        strips = [FlatRow.of(row, whole.arc) for row in chosen.rows]
        deeper = whole.depths[-1] + whole.row_spacing - min(strip.flat.imag.min() for strip in strips)
        rows = tuple(strip.slid(1j * deeper).placed() for strip in strips)
        return add(project, replace(part, sections=(replace(part.sections[0], rows=rows),)), level)
    return add(project, move_part(part, Motion(clear_of(venue, part, level, 1))), level)


def mirrored_copy(project: Project, selection: VenueSelection, level: str) -> Project:
    """A copy on the other side of the stage's centre line.

    Whole sections that stand on the line step aside, to make two equal banks with an aisle between them. Anything
    else that stands on it gets its copy beside it.
    """
    chosen = chosen_in(project.venue, selection)
    low, high = extent(chosen.points)
    axis = focal_point(geometry_of(project.venue)).real
    if low.real - 0.2 < axis < high.real + 0.2:
        if chosen.landmarks or not all(map(chosen.has_section, chosen.sections)):
            axis = high.real + _CLEARANCE / 2
        elif chosen.centre.real > axis + 0.2:
            project = move(project, selection, Motion(axis + _CLEARANCE / 2 - low.real))
        else:
            project = move(project, selection, Motion(axis - _CLEARANCE / 2 - high.real))
    return add(project, move_part(copy(project.venue, selection), mirror_left_right(axis)), level)


def clear_of(venue: Venue, part: Venue, level: str, direction: complex) -> complex:
    """The least shift in a direction that leaves a part clear of a level's seats and smaller landmarks."""
    low, high = extent(chosen_in(part, everything(part)).points / direction)
    there = chosen_in(venue, everything(venue, level))
    seats = there.geometry.point[there.mask] / direction
    spans = [(x, x) for x in seats.real[(seats.imag > low.imag - 0.5) & (seats.imag < high.imag + 0.5)].tolist()]
    for landmark in there.landmarks:
        near, far = extent(outlines.corners(landmark) / direction)
        encloses = near.real < low.real and far.real > high.real and landmark.points
        if near.imag <= high.imag and far.imag >= low.imag and not encloses:
            spans.append((near.real, far.real))
    shift = 0.0
    for start, end in sorted(spans):
        if start - _CLEARANCE < high.real + shift and end + _CLEARANCE > low.real + shift:
            shift = end + _CLEARANCE - low.real
    return shift * direction


def fitted(venue: Venue, part: Venue, level: str) -> Venue:
    """A new row or seat as it lies once it takes the curve and spacing of the section it is on, if any."""
    if len(part.sections) != 1 or part.sections[0].name or part.sections[0].rows[0].table:
        return part
    section = part.sections[0]
    if (at := _host(venue, section, level)) is None or all(row.table for row in venue.sections[at].rows):
        return part
    block, row = block_of(venue, venue.sections[at]), section.rows[0]
    row = replace(row, bench=block.strips[0].row.bench if len(row.seats) > 1 else 0)
    middle = block.arc.flat_of(complex(points_of(row.seats).mean()))
    line = int(np.abs(block.depths - middle.imag).argmin())
    depth = block.depths[line] + round((middle.imag - block.depths[line]) / block.row_spacing) * block.row_spacing
    along = (np.arange(len(row.seats)) - (len(row.seats) - 1) / 2) * block.pitch + middle.real
    nearest = min((x for strip in block.lines[line] for x in strip.flat.real), key=lambda x: abs(x - along[0]))
    along += (nearest - along[0] + block.pitch / 2) % block.pitch - block.pitch / 2
    try:
        return replace(part, sections=(replace(section, rows=(FlatRow(row, block.arc, along + 1j * depth).placed(),)),))
    except InputError:  # the curve is too tight there for this row
        return part


def unused_name(wanted: str, names: Collection[str]) -> str:
    """`wanted`, or else the next of "Stalls 2", "Stalls 3" and so on that is free."""
    taken, stem, number = {name.casefold() for name in names}, re.sub(r" \d+$", "", wanted), 1
    while wanted.casefold() in taken:
        number += 1
        wanted = f"{stem} {number}"
    return wanted


def _host(venue: Venue, loose: Section, level: str) -> int | None:
    """The position of the section that loose rows land on. A table joins the nearest tables, however far."""
    geometry = geometry_of(venue)
    tables = all(row.table for row in loose.rows)
    seats = np.flatnonzero(on_level(geometry, level) & (geometry.at_table == tables))
    if not len(seats):
        return None
    points = points_of(row.seats[at] for row in (loose.rows[0], loose.rows[-1]) for at in (0, len(row.seats) // 2, -1))
    distance = np.abs(geometry.point[seats, None] - points).min(axis=1)
    return int(geometry.section[seats[distance.argmin()]]) if tables or distance.min() < _ON_A_SECTION else None


def _joined(section: Section, added: tuple[Row, ...]) -> Section:
    rows = list(section.rows)
    for row in added:
        name = unused_name(row.label, [each.label for each in rows]) if is_top_table(row) else ""
        row = replace(row, label=name, own_label=bool(name))
        merged = ((at, _merged(other, row)) for at, other in enumerate(section.rows))
        if found := next(((at, both) for at, both in merged if both and rows[at] is section.rows[at]), None):
            rows[found[0]] = found[1]
        else:
            rows.append(row)
    return replace(section, rows=tuple(rows))


def _merged(row: Row, extra: Row) -> Row | None:
    """One row of both, if the extra seats stand in the row's line, right beside its seats and on none of them."""
    points = points_of(extra.seats)
    if row.table or extra.table or np.abs(points_of(row.seats)[:, None] - points[[0, -1]]).min() > _ON_A_SECTION:
        return None
    strip = FlatRow.of(row)
    flat = strip.arc.flatten(points)
    nearest = np.abs(strip.flat[:, None] - flat).min() / strip.pitch
    if np.abs(flat.imag).max() > strip.pitch / 2 or not 0.5 < nearest <= AISLE_PITCHES:
        return None
    seats = (*row.seats, *(replace(seat, label="", own_label=False) for seat in extra.seats))
    return replace(row, seats=tuple(seats[at] for at in np.argsort(np.concatenate((strip.flat, flat)).real)))
