"""Lining things up and spacing them evenly."""

from enum import Enum

import numpy as np

from seatdesk.language import _
from seatdesk.model.drafting.motion import Motion, move_each, rotation
from seatdesk.model.drafting.outlines import corners
from seatdesk.model.drafting.selection import (
    ResolvedSelection,
    SelectionUnit,
    VenueSelection,
    chosen_in,
    groups,
    of_rows,
)
from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import Floats, Points
from seatdesk.model.project import Project

ACROSS, DOWN = 1 + 0j, 1j


class Edge(Enum):
    """An axis, and how far along it the edge lies."""

    LEFT = (ACROSS, 0.0)
    CENTRE = (ACROSS, 0.5)
    RIGHT = (ACROSS, 1.0)
    TOP = (DOWN, 0.0)
    MIDDLE = (DOWN, 0.5)
    BOTTOM = (DOWN, 1.0)


def align(project: Project, selection: VenueSelection, edge: Edge) -> Project:
    axis, share = edge.value
    pieces, low, high = _spans(chosen_in(project.venue, selection), axis)
    if len(pieces) < 2:
        raise InputError(_("Select two or more things to align."))
    shifts = low.min() + share * (high.max() - low.min()) - (low + share * (high - low))
    return move_each(project, zip(pieces, (Motion(axis * shift) for shift in shifts.tolist()), strict=True))


def distribute(project: Project, selection: VenueSelection, axis: complex) -> Project:
    """Equal gaps between the pieces; the outermost two stay."""
    pieces, low, high = _spans(chosen_in(project.venue, selection), axis)
    if len(pieces) < 3:
        raise InputError(_("Select three or more things to space evenly."))
    order = np.argsort(low + high, kind="stable")
    low, sizes = low[order], (high - low)[order]
    gap = (low[-1] + sizes[-1] - low[0] - sizes.sum()) / (len(pieces) - 1)
    shifts = low[0] + np.cumsum(sizes + gap) - (sizes + gap) - low
    moves = ((pieces[at], Motion(axis * shift)) for at, shift in zip(order.tolist(), shifts.tolist(), strict=True))
    return move_each(project, moves)


def _spans(chosen: ResolvedSelection, axis: complex) -> tuple[list[VenueSelection], Floats, Floats]:
    pieces = _pieces(chosen)
    along = [(points / axis).real for _piece, points in pieces]
    return [piece for piece, _points in pieces], np.array(list(map(np.min, along))), np.array(list(map(np.max, along)))


def _pieces(chosen: ResolvedSelection) -> list[tuple[VenueSelection, Points]]:
    """The coarsest things of which several are selected: sections, else rows, else seats."""
    geometry, seats = chosen.geometry, np.flatnonzero(chosen.mask)
    pieces = [(VenueSelection(landmarks=frozenset([each.id])), corners(each)) for each in chosen.landmarks]
    for grain in SelectionUnit:
        group = groups(geometry, grain)[seats]
        if len(np.unique(group)) + len(pieces) > 1:
            order = np.argsort(group, kind="stable")
            parts = np.split(seats[order], np.flatnonzero(np.diff(group[order])) + 1) if len(seats) else []
            return pieces + [
                (VenueSelection(frozenset(geometry.ids[part].tolist())), geometry.point[part]) for part in parts
            ]
        if chosen.tables:
            break
    return pieces


def angles(chosen: ResolvedSelection) -> list[tuple[VenueSelection, float]]:
    """Each selected block, table and landmark, with the angle at which it stands."""
    return [
        *((of_rows(strip.row for strip in block.strips), block.angle) for block in chosen.blocks),
        *((of_rows([row]), row.table.angle) for row in chosen.tables if row.table),
        *((VenueSelection(landmarks=frozenset([each.id])), each.angle) for each in chosen.landmarks),
    ]


def set_angle(project: Project, selection: VenueSelection, degrees: float) -> Project:
    """Each piece turns about its own centre."""
    pieces = angles(chosen_in(project.venue, selection))
    moves = [
        (piece, rotation(ResolvedSelection(project.venue, piece).pivot, degrees - angle)) for piece, angle in pieces
    ]
    return move_each(project, moves)
