"""How good a plan is, in one line."""

import numpy as np

from seatdesk.language import _, ngettext
from seatdesk.model.hall.spacing import spacing_caveat
from seatdesk.model.hall.wording import listed
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.proof import standing_proof
from seatdesk.model.priority import Tier, Who
from seatdesk.model.project import Project


def summary(project: Project) -> str:
    """The totals, and what spacing they assume if that is not confirmed."""
    return " · ".join(filter(None, (totals(project), spacing_caveat(project))))


def totals(project: Project) -> str:
    """ "412 of 430 people seated · 39% of seats · No plan seats more"."""
    occupancy = occupancy_of(project)
    released = sum(project.bookings[party].size for party in occupancy.released)
    booked = int(occupancy.columns.size.sum()) - released
    capacity = occupancy.house.capacity
    if not project.bookings:
        return ngettext("{0:,} seat · No bookings yet", "{0:,} seats · No bookings yet", capacity).format(capacity)
    seated = ngettext("{0:,} of {1:,} person seated", "{0:,} of {1:,} people seated", booked)
    parts = [seated.format(occupancy.people, booked), _("{0:.0%} of seats").format(occupancy.people / max(capacity, 1))]
    if count := len(breaches(project)):
        parts.append(ngettext("{0:,} breach of the rules", "{0:,} breaches of the rules", count).format(count))
    elif occupancy.people == booked:
        parts.append(_("Everyone has a seat"))
    elif (proof := standing_proof(project)) and proof.bound >= occupancy.people:
        parts.append(describe_bound(project, proof.bound, order_proved=proof.order_proved))
    if released:
        parts.append(ngettext("{0:,} no-show released", "{0:,} no-shows released", released).format(released))
    return " · ".join(parts)


def describe_bound(project: Project, bound: int, *, order_proved: bool) -> str:
    """What is proved, and what that is subject to."""
    more = bound - occupancy_of(project).people
    conditions = _conditions(project)
    if project.priority.who is Who.FIRST_COME:
        claim = _("Nobody else fits in order of booking")
        if not order_proved:
            return _("In order of booking; not proved that nobody else fits")
    elif more:
        claim = _("At most {0:,} more could fit").format(more)
    elif order_proved:
        claim = _("No plan seats more")
    else:
        return _("Not proved the best for the parties that go first")
    return _("{claim}, with {conditions}").format(claim=claim, conditions=listed(conditions)) if conditions else claim


def _conditions(project: Project) -> list[str]:
    occupancy = occupancy_of(project)
    pinned = [party for party, placement in occupancy.placement.items() if placement.pinned]
    unpinned = np.delete(occupancy.columns.tier(project.priority), pinned)
    tiers = [tier for tier in Tier if (unpinned == tier).any()]
    words = {
        Tier.MUST_SEAT: _("must-be-seated parties first"),
        Tier.PROMISED_WHEELCHAIR: _("wheelchairs first"),
        Tier.PROMISED: _("promised seats first"),
        Tier.WHEELCHAIR: _("wheelchairs first"),
    }
    return list(dict.fromkeys([_("pins kept")] * bool(pinned) + [words[tier] for tier in tiers[:-1]]))
