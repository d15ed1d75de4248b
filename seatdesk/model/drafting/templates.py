"""Whole halls, each drawn from a few numbers."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model.drafting import adding, organising, shapes, tables
from seatdesk.model.drafting.aisles import aisle_after
from seatdesk.model.drafting.motion import Motion, move_part
from seatdesk.model.drafting.outlines import turn
from seatdesk.model.drafting.seats import change_seats
from seatdesk.model.drafting.selection import VenueSelection, chosen_in, everything, extent
from seatdesk.model.drafting.table_grid import TableGrid, add_tables
from seatdesk.model.project import Project
from seatdesk.model.venue import LandmarkKind, Row, SeatKind, Venue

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
    project = _put(Project(), shapes.block(rows, seats, bend=min(seats, 30), pitch=0.55, spacing=0.95), 0j)
    for after in {0: (), 1: (seats // 2,), 2: (seats // 4, seats - seats // 4)}[aisles]:
        project = aisle_after(project, _seats_of(project.venue.rows(), after - 1))
    project = _with_bays(project, [next(project.venue.rows())], (0, 1), (-1, -2))
    low, high = _bounds(project)
    stage = shapes.landmark(LandmarkKind.STAGE, round(0.8 * (high - low).real), 4, _("Stage"))
    return _walled(_put(_named(project, _("Stalls")), stage, complex((low + high).real / 2, low.imag - 4)))


def gala(count: int, chairs: int, top_chairs: int) -> Project:
    project = _put(Project(), shapes.landmark(LandmarkKind.STAGE, 8, 3, _("Stage")), 0j)
    return _walled(add_tables(project, TableGrid(count, chairs, top_chairs=top_chairs), ""), 2.2)


def classroom(rows: int, across: int, chairs: int) -> Project:
    desk = replace(tables.table_for(chairs, one_side=True), depth=0.6, angle=180)
    places = ((at - (across - 1) / 2, row) for row in range(rows) for at in range(across))
    desks = [tables.new_table(replace(desk, x=x * (desk.width + 0.9), y=y * 1.7), chairs) for x, y in places]
    part = tables.part_of(replace(each, seats=each.seats[::-1]) for each in desks)
    project = _named(_put(Project(), part, 0j), _("Desks"))
    project = _put(project, shapes.landmark(LandmarkKind.STAGE, 4, 0.6, _("Board")), -2.6j)
    return _walled(project, 1.4)


def _put(project: Project, part: Venue, at: complex, angle: float = 0) -> Project:
    return adding.add(project, move_part(part, Motion(at, turn(angle))), "")


def _named(project: Project, name: str) -> Project:
    return organising.put_in_section(project, everything(project.venue), name)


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
    door = shapes.landmark(LandmarkKind.DOOR, 1.4, 0.3, _("Exit"))
    for offset, angle in ((0.5j * size.imag, 0), (-size.real / 2, -90), (size.real / 2, 90)):
        project = _put(project, door, middle + offset, angle)
    return project


TEMPLATES = {
    "theatre": HallTemplate(
        _("Theatre"),
        theatre,
        (HallFigure(_("Rows"), 1, 50, 14), HallFigure(_("Seats a row"), 8, 60, 24), HallFigure(_("Aisles"), 0, 2, 2)),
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
}
