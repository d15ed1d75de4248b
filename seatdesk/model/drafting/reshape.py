"""Changing the counts, spacing and curve of rows. Each function takes a block and says what becomes of its rows."""

import math
from collections.abc import Callable, Iterable

from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.drafting import rings
from seatdesk.model.drafting.benches import refilled
from seatdesk.model.drafting.block import RowBlock
from seatdesk.model.drafting.changes import RowChanges, with_rows, with_sections
from seatdesk.model.drafting.flat_row import NEW, FlatRow, new_seat
from seatdesk.model.drafting.selection import VenueSelection, chosen_in
from seatdesk.model.errors import MAX_SEATS, InputError
from seatdesk.model.project import Project
from seatdesk.model.venue import Row, Section

MAX_BLOCK_ROWS = 500


def reshape(project: Project, selection: VenueSelection, change: Callable[[RowBlock], RowChanges]) -> Project:
    """Apply one of the functions below to the selected rows of each section."""
    blocks = chosen_in(project.venue, selection).blocks
    changed = with_rows(project, {row: new for block in blocks for row, new in change(block).items()})
    before = set(map(id, project.venue.sections))
    sections = (each if id(each) in before else _inward_if_closing(each) for each in changed.venue.sections)
    return with_sections(changed, sections, relabel=False)


def _inward_if_closing(section: Section) -> Section:
    rows = [row for row in section.rows if not row.table]
    closing = section.facing is not None and rows and not RowBlock(rows).faces_one_way
    return replace(section, facing=None) if closing else section


def seats_a_row(block: RowBlock, count: int) -> RowChanges:
    _check_size(count * len(block.strips))
    return _placed(block.own_strip(strip).resized(count) for strip in block.strips)


def fanned(block: RowBlock, back_count: int) -> RowChanges:
    """Rows that grow or shrink evenly from the front row's count to `back_count`."""
    _check_size(back_count * len(block.strips) // 2)
    front_count, last = len(block.lines[0][0].flat), max(len(block.lines) - 1, 1)
    return _placed(
        block.own_strip(strip).resized(round(front_count + (back_count - front_count) * at / last))
        for at, line in enumerate(block.lines)
        for strip in line
    )


def pulled(block: RowBlock, left: int, right: int) -> RowChanges:
    """So many more seats, or fewer, at each side of the block."""
    _check_size((left + right) * len(block.lines))
    return _placed(
        block.own_strip(strip).pulled(left if strip is line[0] else 0, right if strip is line[-1] else 0)
        for line in block.lines
        for strip in line
    )


def row_count(block: RowBlock, count: int) -> RowChanges:
    """Rows come and go at the back. New ones follow the block's aisles, stagger and fan."""
    lines = block.lines
    if count > max(MAX_BLOCK_ROWS, len(lines)):
        raise InputError(_("A block can be drawn with at most {0} rows.").format(MAX_BLOCK_ROWS))
    if count <= len(lines):
        return {strip.row.id: () for line in lines[max(count, 1) :] for strip in line}
    _check_size((count - len(lines)) * sum(len(strip.flat) for strip in lines[-1]))
    if ring := rings.ring_of(block):
        return rings.with_more_rows(block, ring, count - len(lines))
    counts = [len(line[0].flat) for line in lines]
    steady = counts in (sorted(counts), sorted(counts, reverse=True)) and len(set(counts)) > 2
    growth = (counts[-1] - counts[0]) / (len(lines) - 1) if steady else 0
    period, spacing, added = 2 if block.staggered else 1, block.row_spacing, []
    for at in range(len(lines), count):
        model = len(lines) - period + (at - len(lines)) % period
        deeper = block.depths[-1] - block.depths[model] + (at - len(lines) + 1) * spacing
        for strip in lines[model]:
            size = max(len(strip.flat) + round(growth * (at - model)), 1) if len(lines[model]) == 1 else len(strip.flat)
            added.append(refilled(_blank(strip).slid(1j * deeper).resized(size)).placed())
    last = lines[-1][-1].row
    return {last.id: (last, *added)}


def seat_spacing(block: RowBlock, pitch: float) -> RowChanges:
    """Aisles and bays widen in proportion, so that aisles stay in line."""
    if ring := rings.ring_of(block):
        return rings.relaid(block, ring.with_pitch(pitch))
    return _placed(
        strip._replace(flat=strip.flat.real * pitch / block.own_strip(strip).pitch + 1j * strip.flat.imag)
        for strip in block.strips
    )


def row_spacing(block: RowBlock, spacing: float) -> RowChanges:
    """The front row stays, and a cross aisle keeps its extra depth."""
    if ring := rings.ring_of(block):
        return rings.relaid(block, ring.with_row_spacing(spacing))
    more = spacing - block.row_spacing
    return _placed(strip.slid(1j * more * at) for at, line in enumerate(block.lines) for strip in line)


def bent(block: RowBlock, degrees: float) -> RowChanges:
    """The front row turns through this angle, and the others stay concentric with it. At most, its ends meet."""
    if not block.front_length:
        return {}
    tightest = math.tau / (block.front_length + block.pitch)
    arc = block.arc._replace(curvature=min(max(math.radians(degrees) / block.front_length, -tightest), tightest))
    return _placed(strip._replace(arc=arc) for strip in block.strips)


def staggered(block: RowBlock, stagger: bool) -> RowChanges:
    """Every second row half a seat to the right, or all rows in line."""
    strips = []
    for at, (line, phase) in enumerate(zip(block.lines, block.phases.tolist(), strict=True)):
        wanted, furthest_left = (0.5 * (at % 2), 0.25) if stagger else (0.0, 0.75)
        pitches = (wanted - phase + furthest_left) % 1 - furthest_left
        strips += [strip.slid(pitches * block.pitch) for strip in line]
    return _placed(strips)


def _blank(strip: FlatRow) -> FlatRow:
    seats = tuple(new_seat(seat.category) for seat in strip.row.seats)
    closed_up = strip.steps.copy()
    plain = ~strip.aisles()
    closed_up[plain] = closed_up[plain].clip(max=strip.pitch)  # the room that bays took
    blank = strip._replace(
        row=replace(strip.row, id=NEW, label="", own_label=False, seats=seats), flat=strip.flat.copy()
    )
    blank.flat[1:] += (closed_up - strip.steps).cumsum()
    middle = len(seats) // 2
    return blank.slid(complex(strip.flat[middle] - blank.flat[middle]))


def _placed(strips: Iterable[FlatRow]) -> dict[int, tuple[Row]]:
    return {strip.row.id: (refilled(strip).placed(),) for strip in strips}


def _check_size(seats: int) -> None:
    if seats > MAX_SEATS:
        raise InputError(_("That would be over {0:,} seats, the most that seatdesk takes.").format(MAX_SEATS))
