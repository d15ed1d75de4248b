"""The shapes of the palette. Each is a small venue around the origin, facing up the page, for `adding.add`."""

import math

import numpy as np

from seatdesk.language import _
from seatdesk.model.drafting.arc import Arc
from seatdesk.model.drafting.block import DEFAULT_ROW_SPACING
from seatdesk.model.drafting.changes import with_sections
from seatdesk.model.drafting.flat_row import NEW, new_seat, seats_at
from seatdesk.model.drafting.tables import laid
from seatdesk.model.hall.geometry import DEFAULT_PITCH
from seatdesk.model.numbering import Numbering
from seatdesk.model.project import Project
from seatdesk.model.venue import Landmark, LandmarkKind, Point, Row, Section, TableTop, Venue


def block(
    rows: int, seats: int, *, bend: float = 0.0, pitch: float = DEFAULT_PITCH, spacing: float = DEFAULT_ROW_SPACING
) -> Venue:
    """One row has no section name, so that it joins the section it is dropped on."""
    along = (np.arange(seats) - (seats - 1) / 2) * pitch
    arc = Arc(-0.5j * (rows - 1) * spacing, curvature=math.radians(bend) / (max(seats - 1, 1) * pitch))
    lines = (seats_at([new_seat()] * seats, arc.place(along + 1j * spacing * at)) for at in range(rows))
    made = tuple(Row(id=NEW, label="", seats=line) for line in lines)
    return _venue(Section(id=NEW, name=first_section_name() if rows > 1 else "", rows=made, numbering=Numbering()))


def first_section_name() -> str:
    return _("Section 1")


def table(chairs: int, width: float, depth: float | None = None) -> Venue:
    """Round unless it is given a depth."""
    top = TableTop(x=0, y=0, width=width, depth=depth or width, round=depth is None)
    row = laid(Row(id=NEW, label="", seats=(new_seat(),)), top, chairs)
    return _venue(Section(id=NEW, name="", rows=(row,), numbering=Numbering(first_row="1")))


def landmark(kind: LandmarkKind, width: float, depth: float, text: str = "", points: tuple[Point, ...] = ()) -> Venue:
    return Venue(landmarks=(Landmark(id=1, kind=kind, x=0, y=0, width=width, depth=depth, text=text, points=points),))


def wall(length: float) -> Venue:
    return landmark(LandmarkKind.WALL, length, 0, points=((-length / 2, 0), (length / 2, 0)))


def outline(width: float, depth: float) -> Venue:
    """A wall that closes on itself."""
    x, y = width / 2, depth / 2
    return landmark(LandmarkKind.WALL, width, depth, points=((-x, -y), (x, -y), (x, y), (-x, y), (-x, -y)))


def _venue(section: Section) -> Venue:
    return with_sections(Project(), [section]).venue
