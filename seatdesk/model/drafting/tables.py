"""Tables and the chairs around them."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.drafting.changes import with_rows, with_sections
from seatdesk.model.drafting.flat_row import NEW, new_seat, points_of, seats_at
from seatdesk.model.drafting.outlines import turn
from seatdesk.model.drafting.selection import VenueSelection, chosen_in
from seatdesk.model.hall.geometry import Points
from seatdesk.model.numbering import Numbering
from seatdesk.model.project import Project
from seatdesk.model.venue import Row, Section, TableTop, Venue

MAX_CHAIRS = 100
_CHAIR_SETBACK = 0.3
CHAIR_REACH = _CHAIR_SETBACK + 0.25
"""From a table's edge to the back of a chair."""
_CHAIR_ROOM = 0.6
_DINING_ROOM = 0.75
_LONG_DEPTH = 0.8


def laid(row: Row, table: TableTop, chairs: int) -> Row:
    """The row's seats, and new ones if need be, set clockwise around a table, or along its one side."""
    seats = row.seats[:chairs] + (new_seat(row.seats[-1].category),) * (chairs - len(row.seats))
    points = complex(table.x, table.y) + _chair_places(table, chairs) * turn(table.angle)
    return replace(row, table=table, seats=seats_at(seats, points))


def _chair_places(table: TableTop, chairs: int) -> Points:
    across, down = table.width / 2 + _CHAIR_SETBACK, table.depth / 2 + _CHAIR_SETBACK
    if table.one_side:
        return np.asarray(((np.arange(chairs) + 0.5) / chairs - 0.5) * table.width - 1j * down, dtype=complex)
    if table.round:
        angles = 2 * np.pi * np.arange(chairs) / chairs
        return across * np.sin(angles) - 1j * down * np.cos(angles)
    a_side = chairs // 2
    side = ((np.arange(a_side) + 0.5) / max(a_side, 1) - 0.5) * table.width - 1j * down
    return np.concatenate((side, [across] * (chairs % 2), -side))


def table_for(chairs: int, *, is_round: bool = False, one_side: bool = False) -> TableTop:
    """One at the origin, of the usual size for so many diners."""
    if is_round:
        width = max(round(chairs * _DINING_ROOM / math.pi - 2 * _CHAIR_SETBACK, 1), 0.8)
        return TableTop(x=0, y=0, width=width, depth=width)
    width = max(round((chairs if one_side else chairs // 2) * _CHAIR_ROOM, 2), _LONG_DEPTH)
    return TableTop(x=0, y=0, width=width, depth=_LONG_DEPTH, round=False, one_side=one_side)


def new_table(table: TableTop, chairs: int) -> Row:
    return laid(Row(id=NEW, label="", seats=(new_seat(),)), table, chairs)


def part_of(tables: Iterable[Row]) -> Venue:
    """For `adding.add`. The tables are numbered in the order given."""
    section = Section(id=NEW, name="", rows=tuple(tables), numbering=Numbering(first_row="1"))
    return with_sections(Project(), [section]).venue


def top_table(chairs: int, at: complex = 0j) -> Row:
    """Its chairs face down the page."""
    table = replace(table_for(chairs, one_side=True), x=at.real, y=at.imag)
    return replace(new_table(table, chairs), label=_("Top table"), own_label=True)


def centre_of(row: Row) -> complex:
    return complex(row.table.x, row.table.y) if row.table else complex(points_of(row.seats).mean())


def _chairs_behind(row: Row, table: TableTop) -> TableTop:
    """Mirroring takes a top table's chairs to its other side, and leaves its angle. This turns it to match."""
    if table.one_side and ((points_of(row.seats).mean() - centre_of(row)) / turn(table.angle)).imag > 0:
        return _half_turned(table)
    return table


def _half_turned(table: TableTop) -> TableTop:
    return replace(table, angle=180 - -table.angle % 360)


def _width_for(table: TableTop, chairs: int) -> float:
    if table.round:
        return max(table.width, round(chairs * _CHAIR_ROOM / math.pi - 2 * _CHAIR_SETBACK, 2))
    return max(table.width, round((chairs if table.one_side else chairs // 2) * _CHAIR_ROOM, 2))


def set_one_side(project: Project, selection: VenueSelection, one_side: bool) -> Project:
    """Put the chairs along the side from which they face the room, or around the table again. Labels stay."""
    changes, room = {}, complex(points_of(project.venue.seats()).mean())
    for row in chosen_in(project.venue, selection).tables:
        if row.table and row.table.one_side != one_side:
            table = replace(row.table, one_side=one_side, round=False)
            table = replace(table, depth=_LONG_DEPTH if row.table.round else table.depth)
            table = replace(table, width=_width_for(table, len(row.seats)))
            if one_side and ((room - centre_of(row)) / turn(table.angle)).imag < -table.depth:
                table = _half_turned(table)
            changes[row.id] = (laid(row, table, len(row.seats)),)
    return with_rows(project, changes, relabel=False)


def set_chairs(project: Project, selection: VenueSelection, chairs: int) -> Project:
    """A table grows if its chairs would not fit around it."""
    changes = {}
    for row in chosen_in(project.venue, selection).tables:
        if table := row.table:
            table, width = _chairs_behind(row, table), _width_for(table, chairs)
            table = replace(table, width=width, depth=max(table.depth, width) if table.round else table.depth)
            changes[row.id] = (laid(row, table, chairs),)
    return with_rows(project, changes)


def change_tables(project: Project, selection: VenueSelection, **fields: Any) -> Project:
    """Set fields of the selected tables. The chairs follow a change of size, and a round table stays round."""
    changes = {}
    for row in chosen_in(project.venue, selection).tables:
        if row.table:
            table = replace(row.table, **fields)
            if size := fields.get("width", fields.get("depth")):
                table = replace(table, width=size, depth=size) if table.round else _chairs_behind(row, table)
                changes[row.id] = (laid(row, table, len(row.seats)),)
            else:
                changes[row.id] = (replace(row, table=table),)
    return with_rows(project, changes, relabel=False)
