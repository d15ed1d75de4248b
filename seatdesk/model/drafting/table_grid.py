"""Many tables at once."""

import math
from typing import NamedTuple

from msgspec.structs import replace

from seatdesk.model.drafting import adding, tables
from seatdesk.model.drafting.changes import with_sections
from seatdesk.model.drafting.floor import Floor
from seatdesk.model.drafting.labels import is_top_table
from seatdesk.model.drafting.motion import Motion, move_part
from seatdesk.model.drafting.selection import added_between, chosen_in, extent
from seatdesk.model.drafting.table_order import TableOrder, head_of_room, in_order
from seatdesk.model.project import Project
from seatdesk.model.venue import Row, Venue

MAX_TABLES = 300
MAX_GRID_CHAIRS = 30
_CHAIR = 0.5 + 0.5j
_BESIDE = 1.5


class TableGrid(NamedTuple):
    tables: int = 12
    chairs: int = 8
    is_round: bool = True
    across: int = 0
    """The tables in a line, or 0 for as many as make the whole a little wider than deep."""
    staggered: bool = False
    clear: float = 1.0
    """The least distance between the backs of two tables' chairs."""
    order: TableOrder = TableOrder.ACROSS
    top_chairs: int = 0
    """The chairs of a top table at the head, or 0 for none."""


def add_tables(project: Project, grid: TableGrid, level: str) -> Project:
    """In free floor, down the page from the stage if there is room. Their numbers follow those of the other tables."""
    venue, part = project.venue, tables.part_of(_laid_out(grid))
    there = [row for section in venue.sections if section.level == level for row in section.rows if row.table]
    part = move_part(part, Motion(head_of_room(venue, there or list(part.rows()))))
    part = move_part(part, Motion(adding.clear_of(venue, part, level, 1j)))
    part = move_part(part, Motion(_into_free_floor(venue, part, level)))
    return _numbered(venue, adding.add(project, part, level), grid.order)


def _into_free_floor(venue: Venue, part: Venue, level: str) -> complex:
    """The least shift to a free place. Where the outline has none, the part goes beside it."""
    floor, (low, high) = Floor(venue, level), extent(Floor(part, "").centre)
    middle = (low + high) / 2
    if (free := floor.free_place(middle, high - low + _CHAIR)) is not None:
        return free - middle
    shift = complex(max((float(line.real.max()) + _BESIDE - low.real for line in floor.outlines), default=0))
    return shift + adding.clear_of(venue, move_part(part, Motion(shift)), level, 1)


def lands_outside(before: Venue, after: Venue, level: str) -> bool:
    """Whether tables were added beside the level's outline, for want of room in it."""
    outlines = Floor(before, level).outlines
    added = chosen_in(after, added_between(before, after)).points
    return bool(outlines) and all(added.real.min() > line.real.max() for line in outlines)


def _laid_out(grid: TableGrid) -> list[Row]:
    """Centred on x = 0, from y = 0 down."""
    table = tables.table_for(grid.chairs, is_round=grid.is_round)
    at_ends = grid.is_round or grid.chairs % 2
    step_across = table.width + 2 * tables.CHAIR_REACH * at_ends + grid.clear
    step_down = table.depth + 2 * tables.CHAIR_REACH + grid.clear
    about = math.ceil(math.sqrt(1.4 * grid.tables * step_down / step_across))
    even = (each for each in (about, about - 1, about + 1) if each > 1 and grid.tables % each == 0)
    across = min(grid.across or next(even, about), grid.tables)
    staggered = grid.staggered and across > 1
    if staggered and grid.is_round:
        step_down *= math.sqrt(3) / 2
    rows: list[Row] = []
    line = 0
    while left := grid.tables - len(rows):
        room = across - (staggered and line % 2)
        first = (room - min(room, left)) // 2
        for at in range(first, first + min(room, left)):
            placed = replace(table, x=(at - (room - 1) / 2) * step_across, y=line * step_down)
            rows.append(tables.new_table(placed, grid.chairs))
        line += 1
    if grid.top_chairs:
        ahead = (table.depth + tables.table_for(1).depth) / 2 + 2 * tables.CHAIR_REACH + grid.clear
        rows.append(tables.top_table(grid.top_chairs, -1j * ahead))
    return rows


def _numbered(before: Venue, project: Project, order: TableOrder) -> Project:
    added = chosen_in(project.venue, added_between(before, project.venue))
    (host,) = added.sections
    old = [row for row in host.rows if not added.has_row(row)]
    tops, others = ([row for row in added.tables if is_top_table(row) == top] for top in (True, False))
    head = head_of_room(project.venue, [row for row in host.rows if row.table])
    section = replace(host, rows=(*old, *in_order(others, order, head), *tops))
    return with_sections(project, (section if each.id == host.id else each for each in project.venue.sections))
