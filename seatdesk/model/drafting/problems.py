"""What is probably wrong with a drawing, and where."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from seatdesk.language import _, ngettext
from seatdesk.model.drafting.flat_row import low_median
from seatdesk.model.drafting.floor import Floor
from seatdesk.model.drafting.outlines import corners
from seatdesk.model.hall.cautions import overlapping_seats
from seatdesk.model.hall.geometry import ROUNDING, Geometry, Indices, geometry_of
from seatdesk.model.hall.wording import describe_numbers, describe_row, listed
from seatdesk.model.project import Project
from seatdesk.model.units import Units, format_length
from seatdesk.model.venue import LandmarkKind

PLAUSIBLE_PITCH = (0.35, 1.2)
_MOST_TABLES_NAMED = 12


class DrawingProblem(NamedTuple):
    message: str
    seats: Indices
    """All on one level."""


def problems(project: Project) -> list[DrawingProblem]:
    geometry = geometry_of(project.venue)
    floors = [Floor(project.venue, level) for level in geometry.levels]
    collisions = [floor.seats_of(floor.colliding()) for floor in floors]
    return [
        *_odd_scale(geometry, project.units),
        *_overlaps(geometry, collisions),
        *(problem for floor in floors for problem in _in_the_way(floor)),
        *_repeated_labels(geometry),
    ]


def _in_the_way(floor: Floor) -> Iterator[DrawingProblem]:
    geometry = floor.geometry
    for landmark in floor.obstacles:
        if len(seats := floor.seats_of(floor.under(landmark))):
            name = landmark.text or (_("The stage") if landmark.kind is LandmarkKind.STAGE else _("An area"))
            yield DrawingProblem(_("{0} lies over {1}.").format(name, _things(geometry, seats)), seats)
    crossed = np.zeros(len(floor.row), dtype=bool)
    for wall in floor.walls:
        crossed |= floor.crossed_by(corners(wall))
    if len(in_wall := floor.seats_of(crossed)):
        yield DrawingProblem(_("A wall runs through {0}.").format(_things(geometry, in_wall)), in_wall)
    if len(seats := np.setdiff1d(floor.seats_of(floor.outside()), in_wall)):
        yield DrawingProblem(_("Outside the outline: {0}.").format(_things(geometry, seats)), seats)


def _things(geometry: Geometry, seats: Indices) -> str:
    """ "tables 1-6 and 3 seats"."""
    tables = [geometry.rows[at].label for at in np.unique(geometry.row[seats[geometry.at_table[seats]]])]
    loose = int((~geometry.at_table[seats]).sum())
    named = ngettext("table {0}", "tables {0}", len(tables)).format(describe_numbers(tables))
    parts = [
        _("{0:,} tables").format(len(tables)) if len(tables) > _MOST_TABLES_NAMED else named * bool(tables),
        ngettext("{0:,} seat", "{0:,} seats", loose).format(loose) * bool(loose),
    ]
    return listed([part for part in parts if part])


def _odd_scale(geometry: Geometry, units: Units) -> Iterator[DrawingProblem]:
    steps = np.abs(np.roll(geometry.point, -1) - geometry.point)
    counted = geometry.has_next & ~geometry.at_table & (steps > ROUNDING)
    for at, section in enumerate(geometry.venue.sections):
        inside = geometry.section == at
        pitch = low_median(steps[inside & counted], PLAUSIBLE_PITCH[0])
        if not PLAUSIBLE_PITCH[0] - ROUNDING <= pitch <= PLAUSIBLE_PITCH[1] + ROUNDING:
            message = _("{section}: seats are {pitch} apart, where about {usual} is usual. Check the scale.")
            lengths = {"pitch": format_length(pitch, units), "usual": format_length(0.5, units)}
            yield DrawingProblem(message.format(section=section.name, **lengths), np.flatnonzero(inside))


def _overlaps(geometry: Geometry, collisions: list[Indices]) -> Iterator[DrawingProblem]:
    seats = overlapping_seats(geometry)
    for colliding in filter(len, collisions):
        yield DrawingProblem(_("Table tops or chairs overlap: {0}.").format(_things(geometry, colliding)), colliding)
        seats = np.setdiff1d(seats, colliding)
    for at in np.unique(geometry.section[seats]).tolist():
        found = seats[geometry.section[seats] == at]
        message = ngettext("{0}: {1:,} seat overlaps another.", "{0}: {1:,} seats overlap others.", len(found))
        yield DrawingProblem(message.format(geometry.venue.sections[at].name, len(found)), found)


def _repeated_labels(geometry: Geometry) -> Iterator[DrawingProblem]:
    namesakes = defaultdict(list)
    for at, row in enumerate(geometry.rows):
        section = geometry.venue.sections[geometry.row_section[at]]
        namesakes[section.name.casefold(), bool(row.table), row.label.casefold()].append(at)
    for rows in namesakes.values():
        labels = [seat.label for at in rows for seat in geometry.rows[at].seats]
        if len(set(labels)) < len(labels):
            repeated = {label for label, count in Counter(labels).items() if count > 1}
            seats = np.concatenate([geometry.row_seats(at) for at in rows])[[label in repeated for label in labels]]
            message = ngettext("{0}: the label {1} is repeated.", "{0}: the labels {1} are repeated.", len(repeated))
            shown = seats[geometry.level[seats] == geometry.level[seats[-1]]]
            yield DrawingProblem(message.format(describe_row(geometry, rows[0]), describe_numbers(repeated)), shown)
