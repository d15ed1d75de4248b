"""Signs that a rule does not do what its user meant."""

from functools import lru_cache

import numpy as np

from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import Geometry, Indices
from seatdesk.model.hall.house import house_of
from seatdesk.model.hall.spacing import spacing_caveat
from seatdesk.model.project import Project
from seatdesk.model.rules import FrontBack

OVERLAP_PITCHES = 0.5


@lru_cache(maxsize=2)
def overlapping_seats(geometry: Geometry) -> Indices:
    """The seats under half a pitch from another on their level."""
    if geometry.count < 2:
        return np.zeros(0, dtype=np.intp)
    distinct, which, copies = np.unique(geometry.point + geometry.level * 1e6, True, True, True)[1:]
    nearest = geometry.tree(distinct).query(geometry.space, k=2)[0][:, 1]
    return np.flatnonzero((copies[which] > 1) | (nearest < OVERLAP_PITCHES * geometry.pitch))


def rule_cautions(project: Project) -> list[str]:
    """The spacing that is assumed, if the rule rests on it, and then `rule_faults`."""
    caveat = spacing_caveat(project) if house_of(project).geometry.count else ""
    return [_("{0}. Nobody has confirmed that spacing.").format(caveat)] * bool(caveat) + rule_faults(project)


def rule_faults(project: Project) -> list[str]:
    house, rules = house_of(project), project.rules
    geometry, cautions = house.geometry, []
    if not geometry.count:
        return []
    try:
        if rules.gap or rules.distance or rules.front_back is not FrontBack.OFF:
            if not house.conflicts.nnz:
                cautions.append(_("The rule closes no seat. Check the distance and the venue's scale."))
            if count := len(overlapping_seats(geometry)):
                cautions.append(_("{0:,} seats overlap others, so distances there are unreliable.").format(count))
        bays = geometry.bay & ~geometry.blocked & ~house.held
        if bays.any() and house.in_closed_row[bays].all():
            cautions.append(_("The rule closes every wheelchair bay. Reopen a row that has one."))
    except InputError as error:
        return [str(error)]
    return cautions
