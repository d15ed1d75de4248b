"""Moving a venue's rows further apart or closer together, while each row keeps its shape and its seats their width."""

import cmath
import math

import numpy as np
from msgspec.structs import replace

from seatdesk.model.drafting.changes import change_venue
from seatdesk.model.drafting.motion import rescale
from seatdesk.model.hall.front import focal_point
from seatdesk.model.hall.geometry import ROUNDING, Geometry, Points, geometry_of
from seatdesk.model.hall.spacing import spacing_of
from seatdesk.model.project import Project
from seatdesk.model.venue import Landmark, LandmarkKind, Row, Venue

_NEARLY_PARALLEL = 0.995


def confirm_spacing(project: Project, seats: float | None, rows: float | None) -> Project:
    """Give the venue the spacing that staff measured, and stop calling it assumed. None leaves one as it is."""
    before = spacing_of(geometry_of(project.venue))
    if seats and before.seats and not math.isclose(seats, before.seats):
        project = rescale(project, seats / before.seats)
    venue = with_row_spacing(project.venue, rows) if rows else project.venue
    return change_venue(replace(project, venue=venue), assumed_spacing=False)


def with_row_spacing(venue: Venue, metres: float) -> Venue:
    """Each row moves square to itself, away from the front, so stands that face each other both grow outwards."""
    geometry = geometry_of(venue)
    now = spacing_of(geometry).rows
    if not now or math.isclose(now, metres):
        return venue
    growth, origin = metres / now - 1, focal_point(geometry)
    backward, usual = _square_to_rows(geometry)
    middles = np.add.reduceat(geometry.point, geometry.row_start[:-1]) / np.diff(geometry.row_start)
    away = growth * ((middles - origin) / backward).real * backward
    shifts, back = iter((away - away[0]).tolist()), -complex(away[0])  # the first row stays where it is
    sections = (
        replace(section, rows=tuple(_shifted(row, next(shifts)) for row in section.rows)) for section in venue.sections
    )
    landmarks = (_stretched(landmark, origin, usual, growth) for landmark in venue.landmarks)
    return replace(
        venue,
        sections=tuple(sections),
        landmarks=tuple(replace(each, x=each.x + back.real, y=each.y + back.imag) for each in landmarks),
        focal_point=venue.focal_point and (origin.real + back.real, origin.imag + back.imag),
    )


def _square_to_rows(geometry: Geometry) -> tuple[Points, complex]:
    """A unit vector for each row, and that of most rows. Angles are doubled while summing, so left and right agree."""
    doubled = np.add.reduceat(np.where(geometry.at_table, 0, geometry.heading**2), geometry.row_start[:-1])
    usual = 1j * cmath.rect(1, cmath.phase(complex(doubled.sum())) / 2)
    own = 1j * np.exp(0.5j * np.angle(doubled))
    return np.where((np.abs(doubled) < ROUNDING) | (np.abs((own / usual).real) > _NEARLY_PARALLEL), usual, own), usual


def _shifted(row: Row, shift: complex) -> Row:
    x, y = shift.real, shift.imag
    seats = tuple(replace(seat, x=seat.x + x, y=seat.y + y) for seat in row.seats)
    return replace(row, seats=seats, table=row.table and replace(row.table, x=row.table.x + x, y=row.table.y + y))


def _stretched(landmark: Landmark, origin: complex, backward: complex, growth: float) -> Landmark:
    def stretch(offset: complex, way: complex) -> complex:
        return offset + growth * (offset / way).real * way

    centre = origin + stretch(complex(landmark.x, landmark.y) - origin, backward)
    landmark = replace(landmark, x=centre.real, y=centre.imag)
    if landmark.kind in (LandmarkKind.TEXT, LandmarkKind.DOOR):
        return landmark
    way = backward / cmath.rect(1, math.radians(landmark.angle))
    points = (stretch(complex(*point), way) for point in landmark.points)
    return replace(
        landmark,
        width=abs(stretch(landmark.width, way)),
        depth=abs(stretch(1j * landmark.depth, way)),
        points=tuple((point.real, point.imag) for point in points),
    )
