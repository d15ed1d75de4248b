"""Tables and the chairs around them."""

import math
from typing import Any

import numpy as np
from msgspec.structs import replace

from seatdesk.model.drafting.changes import with_rows
from seatdesk.model.drafting.flat_row import new_seat, seats_at
from seatdesk.model.drafting.outlines import turn
from seatdesk.model.drafting.selection import VenueSelection, chosen_in
from seatdesk.model.hall.geometry import Points
from seatdesk.model.project import Project
from seatdesk.model.venue import Row, TableTop

MAX_CHAIRS = 100
_CHAIR_SETBACK = 0.3
_CHAIR_ROOM = 0.6


def laid(row: Row, table: TableTop, chairs: int) -> Row:
    """The row's seats, and new ones if need be, set clockwise around a table."""
    seats = row.seats[:chairs] + (new_seat(row.seats[-1].category),) * (chairs - len(row.seats))
    points = complex(table.x, table.y) + _chair_places(table, chairs) * turn(table.angle)
    return replace(row, table=table, seats=seats_at(seats, points))


def _chair_places(table: TableTop, chairs: int) -> Points:
    across, down = table.width / 2 + _CHAIR_SETBACK, table.depth / 2 + _CHAIR_SETBACK
    if table.round:
        angles = 2 * np.pi * np.arange(chairs) / chairs
        return across * np.sin(angles) - 1j * down * np.cos(angles)
    a_side = chairs // 2
    side = ((np.arange(a_side) + 0.5) / max(a_side, 1) - 0.5) * table.width - 1j * down
    return np.concatenate((side, [across] * (chairs % 2), -side))


def set_chairs(project: Project, selection: VenueSelection, chairs: int) -> Project:
    """A table grows if its chairs would not fit around it."""
    changes = {}
    for row in chosen_in(project.venue, selection).tables:
        if table := row.table:
            needed = chairs * _CHAIR_ROOM / math.pi - 2 * _CHAIR_SETBACK if table.round else chairs // 2 * _CHAIR_ROOM
            width = max(table.width, round(needed, 2))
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
                table = replace(table, width=size, depth=size) if table.round else table
                changes[row.id] = (laid(row, table, len(row.seats)),)
            else:
                changes[row.id] = (replace(row, table=table),)
    return with_rows(project, changes, relabel=False)
