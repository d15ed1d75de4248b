"""How far apart a venue's seats and rows are, and what to say while nobody has confirmed that."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from seatdesk.language import _
from seatdesk.model.hall.geometry import ROUNDING, Floats, Geometry, geometry_of
from seatdesk.model.hall.wording import listed
from seatdesk.model.project import Project
from seatdesk.model.units import Units, format_length

USUAL_ROW_SPACING = 0.9
LIKELY_PITCHES = (0.35, 1.3)
LIKELY_ROW_SPACINGS = (0.55, 4.0)
_SAMPLE = 41
_ABREAST_PITCHES = 0.75


class Spacing(NamedTuple):
    """From middle to middle, in metres. None where no two seats, or no two rows, are next to each other."""

    seats: float | None
    rows: float | None

    @property
    def likely_seats(self) -> bool:
        return self.seats is None or LIKELY_PITCHES[0] <= round(self.seats, 6) <= LIKELY_PITCHES[1]

    @property
    def likely_rows(self) -> bool:
        return self.rows is None or LIKELY_ROW_SPACINGS[0] <= round(self.rows, 6) <= LIKELY_ROW_SPACINGS[1]

    @property
    def likely(self) -> bool:
        return self.likely_seats and self.likely_rows

    def describe(self, units: Units = Units.METRES) -> str:
        """ "seats 0.5 m and rows 0.9 m apart"."""
        named = ((_("seats {0}"), self.seats), (_("rows {0}"), self.rows))
        parts = [name.format(format_length(metres, units)) for name, metres in named if metres is not None]
        return _("{0} apart").format(listed(parts)) if parts else _("the seats as drawn")


@lru_cache(maxsize=4)
def spacing_of(geometry: Geometry) -> Spacing:
    """What is typical of the whole venue. Unlike the pitch that rules use, it holds at any scale, however wrong."""
    steps = np.abs(np.diff(geometry.point))
    real = geometry.has_next[:-1] & (steps > ROUNDING)
    plain = real & ~geometry.at_table[:-1]
    pitch = _low_median(steps[plain if plain.any() else real])
    if pitch is None:
        return Spacing(None, None)
    return Spacing(pitch, _row_spacing(geometry, pitch, within_sections=True) or _row_spacing(geometry, pitch))


def _row_spacing(geometry: Geometry, pitch: float, *, within_sections: bool = False) -> float | None:
    seats, depths = np.flatnonzero(~geometry.at_table), []
    group = geometry.section if within_sections else geometry.level
    points, rows, groups = geometry.point[seats], geometry.row[seats], group[seats]
    for seat in seats[:: len(seats) // _SAMPLE + 1].tolist():
        others = points[(groups == group[seat]) & (rows != geometry.row[seat])]
        offsets = (others - geometry.point[seat]) * geometry.heading[seat].conjugate()
        if len(ahead := offsets[np.abs(offsets.real) <= _ABREAST_PITCHES * pitch]):
            depths.append(np.abs(ahead.imag).min())
    return _low_median(np.array(depths))


def _low_median(values: Floats) -> float | None:
    return float(np.sort(values)[(len(values) - 1) // 2]) if len(values) else None


def spacing_caveat(project: Project, *, in_metres: bool = False) -> str:
    """A few words to go beside a result that rests on assumed spacing. `in_metres`: it does so whatever the rule."""
    if not (project.venue.assumed_spacing and project.venue.sections):
        return ""
    spacing = spacing_of(geometry_of(project.venue))
    if not (in_metres or project.rules.distance or not spacing.likely_seats):
        return ""
    message = _("Assumes {0}") if spacing.likely else _("Assumes {0}, which is unlikely")
    return message.format(spacing.describe(project.units))
