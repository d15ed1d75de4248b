"""Whole halls, each drawn from a few numbers."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.drafting import adding, shapes, tables
from seatdesk.model.drafting.aisles import aisle_after
from seatdesk.model.drafting.changes import change_venue
from seatdesk.model.drafting.motion import Motion, move, move_part
from seatdesk.model.drafting.outlines import through, turn
from seatdesk.model.drafting.seats import change_seats
from seatdesk.model.drafting.selection import VenueSelection, chosen_in, everything, extent, of_rows
from seatdesk.model.drafting.table_grid import TableGrid, add_tables
from seatdesk.model.project import Project
from seatdesk.model.venue import LandmarkKind, Row, SeatKind, Venue

_PEW_SPACING = 0.95
_GANGWAY = 1.8
"""From the outermost seats to the walls."""


class HallFigure(NamedTuple):
    """A number that a template asks for: a count, or if `usual` is a float, a length."""

    name: str
    lowest: float
    highest: float
    usual: float


class HallTemplate(NamedTuple):
    """Any figures within their limits give a hall without drawing problems."""

    title: str
    draw: Callable[..., Project]
    """Takes the figures in order."""
    figures: tuple[HallFigure, ...]


def theatre(rows: int, seats: int, aisles: int) -> Project:
    block = shapes.block(rows, seats, bend=min(seats, 30), pitch=0.55, spacing=0.95)
    project = _put(Project(), _in_section(block, _("Stalls")), 0j)
    for after in {0: (), 1: (seats // 2,), 2: (seats // 4, seats - seats // 4)}[aisles]:
        project = aisle_after(project, _seats_of(project.venue.rows(), after - 1))
    project = _with_bays(project, [next(project.venue.rows())], (0, 1), (-1, -2))
    low, high = _bounds(project)
    stage = shapes.landmark(LandmarkKind.STAGE, round(0.8 * (high - low).real), 4, _("Stage"))
    return _walled(_put(project, stage, complex((low + high).real / 2, low.imag - 4)))


def church(rows: int, length: float, width_each: float, chapel_rows: int) -> Project:
    """Two banks of pews, with a wheelchair bay before each. A side chapel opens off the right, and faces that way."""
    project = _put(Project(), shapes.landmark(LandmarkKind.STAGE, 3, 1.2, _("Altar")), -4j)
    for side, name in ((-1, _("Nave left")), (1, _("Nave right"))):
        pews = move_part(shapes.pews(rows, length, width_each, _PEW_SPACING), Motion(0.5j * (rows - 1) * _PEW_SPACING))
        chairs = move_part(shapes.block(1, 2), Motion(-side * (length / 2 - 0.8) - 1.3j))
        bank = replace(pews.sections[0], name=name, rows=(*chairs.rows(), *pews.rows()))
        project = adding.add(project, Venue(sections=(bank,)), "")
        added = project.venue.sections[-1].rows
        project = move(project, of_rows(added), Motion(side * (0.8 + length / 2)))
        project = _with_bays(project, [added[0]], (1, 0) if side < 0 else (0, 1))
    right, front, back = length + 2.2, -6.0, max((rows - 1) * _PEW_SPACING + 2.4, 6)
    corners = [complex(-right, front), complex(right, front), complex(right, back), complex(-right, back)]
    if chapel_rows:
        deep = (chapel_rows - 1) * _PEW_SPACING
        pews = _in_section(shapes.pews(chapel_rows, 3, width_each, _PEW_SPACING), _("Side chapel"))
        project = _put(project, pews, right + 1.2 + deep / 2 + 1j, 90)
        *others, chapel = project.venue.sections
        project = change_venue(project, sections=(*others, replace(chapel, facing=90.0)))
        end = right + deep + 4.6
        project = _put(project, shapes.landmark(LandmarkKind.AREA, 1.8, 0.8, _("Altar")), end - 1 + 1j, 90)
        corners[2:2] = [right - 1.7j, end - 1.7j, end + 3.7j, right + 3.7j]
    walls = through(shapes.wall(1).landmarks[0], np.array([*corners, corners[0]]))
    project = _put(project, Venue(landmarks=(walls,)), 0j)
    return _with_doors(project, (1j * back, 0), (-right - 2j, -90))


def in_the_round(rows: int, stage: float, aisles: int) -> Project:
    project = _put(Project(), shapes.round_stage(stage), 0j)
    project = _put(project, shapes.ring(rows, stage / 2 + 1.5, aisles), 0j)
    return _walled(_with_bays(project, [next(project.venue.rows())], (0, 1), (-1, -2)))


def gala(count: int, chairs: int, top_chairs: int) -> Project:
    project = _put(Project(), shapes.landmark(LandmarkKind.STAGE, 8, 3, _("Stage")), 0j)
    return _walled(add_tables(project, TableGrid(count, chairs, top_chairs=top_chairs), ""), 2.2)


def classroom(rows: int, across: int, chairs: int) -> Project:
    desk = replace(tables.table_for(chairs, one_side=True), depth=0.6, angle=180)
    places = ((at - (across - 1) / 2, row) for row in range(rows) for at in range(across))
    desks = [tables.new_table(replace(desk, x=x * (desk.width + 0.9), y=y * 1.7), chairs) for x, y in places]
    part = tables.part_of(replace(each, seats=each.seats[::-1]) for each in desks)
    project = _put(Project(), _in_section(part, _("Desks")), 0j)
    project = _put(project, shapes.landmark(LandmarkKind.STAGE, 4, 0.6, _("Board")), -2.6j)
    return _walled(project, 1.4)


def _put(project: Project, part: Venue, at: complex, angle: float = 0) -> Project:
    return adding.add(project, move_part(part, Motion(at, turn(angle))), "")


def _in_section(part: Venue, name: str) -> Venue:
    return replace(part, sections=(replace(part.sections[0], name=name),))


def _seats_of(rows: Iterable[Row], position: int) -> VenueSelection:
    return VenueSelection(frozenset(row.seats[position].id for row in rows))


def _with_bays(project: Project, rows: list[Row], *pairs: tuple[int, int]) -> Project:
    """Each pair is the positions of a bay and of its companion seat."""
    for bay, companion in pairs:
        project = change_seats(project, _seats_of(rows, bay), kind=SeatKind.WHEELCHAIR)
        project = change_seats(project, _seats_of(rows, companion), kind=SeatKind.COMPANION)
    return project


def _bounds(project: Project) -> tuple[complex, complex]:
    return extent(chosen_in(project.venue, everything(project.venue)).points)


def _walled(project: Project, gangway: float = _GANGWAY) -> Project:
    """Walls around everything, with a door at the back and one on each side."""
    low, high = _bounds(project)
    stage_first = not any(seat.y <= low.imag + gangway for seat in project.venue.seats())
    low, high = low - complex(gangway, 0.3 if stage_first else gangway), high + complex(gangway, gangway)
    size, middle = high - low, (low + high) / 2
    project = _put(project, shapes.outline(size.real, size.imag), middle)
    half = size.real / 2
    return _with_doors(project, (middle + 0.5j * size.imag, 0), (middle - half, -90), (middle + half, 90))


def _with_doors(project: Project, *doors: tuple[complex, float]) -> Project:
    """Each is a place and an angle."""
    for at, angle in doors:
        project = _put(project, shapes.landmark(LandmarkKind.DOOR, 1.4, 0.3, _("Exit")), at, angle)
    return project


TEMPLATES = {
    "theatre": HallTemplate(
        _("Theatre"),
        theatre,
        (HallFigure(_("Rows"), 1, 50, 14), HallFigure(_("Seats a row"), 8, 60, 24), HallFigure(_("Aisles"), 0, 2, 2)),
    ),
    "church": HallTemplate(
        _("Church"),
        church,
        (
            HallFigure(_("Pews each side"), 1, 40, 12),
            HallFigure(_("Pew length"), 1.5, 12, 4.0),
            HallFigure(_("Width a person"), 0.4, 0.75, 0.5),
            HallFigure(_("Pews in a side chapel"), 0, 12, 4),
        ),
    ),
    "gala": HallTemplate(
        _("Gala"),
        gala,
        (
            HallFigure(_("Tables"), 1, 150, 12),
            HallFigure(_("Chairs each"), 2, 16, 10),
            HallFigure(_("Chairs at the top table"), 0, 24, 8),
        ),
    ),
    "classroom": HallTemplate(
        _("Classroom"),
        classroom,
        (
            HallFigure(_("Rows of desks"), 1, 20, 5),
            HallFigure(_("Desks across"), 1, 15, 3),
            HallFigure(_("Chairs a desk"), 1, 6, 2),
        ),
    ),
    "in-the-round": HallTemplate(
        _("In the round"),
        in_the_round,
        (HallFigure(_("Rows"), 1, 20, 6), HallFigure(_("Stage width"), 3, 30, 6.0), HallFigure(_("Aisles"), 1, 6, 4)),
    ),
}
