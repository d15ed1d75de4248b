"""The shapes of the palette. Each is a small venue around the origin, facing up the page, for `adding.add`."""

import math

import numpy as np
from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.drafting.arc import Arc
from seatdesk.model.drafting.benches import check_room
from seatdesk.model.drafting.block import DEFAULT_ROW_SPACING
from seatdesk.model.drafting.changes import with_sections
from seatdesk.model.drafting.flat_row import NEW, FlatRow, new_seat, seats_at
from seatdesk.model.drafting.rings import RING_AISLE_WIDTH, Ring
from seatdesk.model.drafting.tables import laid
from seatdesk.model.hall.geometry import DEFAULT_PITCH
from seatdesk.model.numbering import Numbering
from seatdesk.model.project import Project
from seatdesk.model.venue import Landmark, LandmarkKind, Point, Row, Section, TableTop, Venue

_OVAL_CORNERS = 72


def block(
    rows: int, seats: int, *, bend: float = 0.0, pitch: float = DEFAULT_PITCH, spacing: float = DEFAULT_ROW_SPACING
) -> Venue:
    """One row has no section name, so that it joins the section it is dropped on."""
    along = (np.arange(seats) - (seats - 1) / 2) * pitch
    arc = Arc(-0.5j * (rows - 1) * spacing, curvature=math.radians(bend) / (max(seats - 1, 1) * pitch))
    lines = (seats_at([new_seat()] * seats, arc.place(along + 1j * spacing * at)) for at in range(rows))
    made = tuple(Row(id=NEW, label="", seats=line) for line in lines)
    return _venue(Section(id=NEW, name=first_section_name() if rows > 1 else "", rows=made, numbering=Numbering()))


def pews(rows: int, length: float, width_each: float = DEFAULT_PITCH, spacing: float = DEFAULT_ROW_SPACING) -> Venue:
    """Benches one behind another, each with as many places as its length holds."""
    check_room(length, width_each)
    bench = FlatRow.of(Row(id=NEW, label="", seats=(new_seat(),), bench=width_each))
    depths = ((at - (rows - 1) / 2) * spacing for at in range(rows))
    made = tuple(bench.shared_out([(-length / 2, length / 2)], width_each, depth).placed() for depth in depths)
    return _venue(Section(id=NEW, name=_("Pews"), rows=made, numbering=Numbering()))


def ring(
    rows: int,
    inner_radius: float,
    aisles: int,
    sweep: float = 360,
    *,
    aisle_width: float = RING_AISLE_WIDTH,
    pitch: float = DEFAULT_PITCH,
    spacing: float = DEFAULT_ROW_SPACING,
) -> Venue:
    """Rows around the origin, with their middle below it. `inner_radius` reaches the centres of the front seats."""
    radii = tuple(inner_radius + at * spacing for at in range(rows))
    layout = Ring(radii, sweep, (), aisle_width, pitch).with_aisles(aisles)
    layout.spans(inner_radius)  # refuses a radius with no room, before it is divided by
    arc = Arc(1j * inner_radius, curvature=1 / inner_radius)
    made = tuple(layout.row(arc, radius) for radius in radii)
    return _venue(Section(id=NEW, name=_("Ring"), rows=made, numbering=Numbering()))


def round_stage(diameter: float) -> Venue:
    return landmark(LandmarkKind.STAGE, diameter, diameter, _("Stage"), oval(diameter, diameter))


def is_round(landmark: Landmark) -> bool:
    return len(landmark.points) == _OVAL_CORNERS


def rounded(landmark: Landmark, is_oval: bool) -> Landmark:
    """As an oval or as a box, of the same width and depth."""
    return replace(landmark, points=oval(landmark.width, landmark.depth) if is_oval else ())


def oval(width: float, depth: float) -> tuple[Point, ...]:
    """The corners of a polygon that looks round."""
    angles = np.linspace(0, math.tau, _OVAL_CORNERS, endpoint=False).tolist()
    return tuple((round(width / 2 * math.cos(each), 4), round(depth / 2 * math.sin(each), 4)) for each in angles)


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
