"""What is probably wrong with a drawing, and where."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from seatdesk.language import _, ngettext
from seatdesk.model.drafting.flat_row import low_median
from seatdesk.model.hall.cautions import overlapping_seats
from seatdesk.model.hall.geometry import ROUNDING, Geometry, Indices, geometry_of
from seatdesk.model.hall.wording import describe_numbers, describe_row
from seatdesk.model.project import Project
from seatdesk.model.units import Units, format_length

PLAUSIBLE_PITCH = (0.35, 1.2)


class DrawingProblem(NamedTuple):
    message: str
    seats: Indices
    """All on one level."""


def problems(project: Project) -> list[DrawingProblem]:
    geometry = geometry_of(project.venue)
    return [*_odd_scale(geometry, project.units), *_overlaps(geometry), *_repeated_labels(geometry)]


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


def _overlaps(geometry: Geometry) -> Iterator[DrawingProblem]:
    seats = overlapping_seats(geometry)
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
