"""What is still expected, from what staff have said and what has been asked for so far."""

from collections import Counter
from typing import NamedTuple

from seatdesk.model.demand import USUAL_MIX, Mix, mix_of, normalised
from seatdesk.model.project import Project

_TRUST = 30
"""The mix that staff chose counts as much as this many requests seen."""
_ENOUGH_BOOKINGS = 20


class ExpectedDemand(NamedTuple):
    """`requests` counts the party at the window. With 0, nobody knows how many will come."""

    mix: Mix
    requests: int
    refusals: bool = True

    def after_one(self) -> "ExpectedDemand":
        return self._replace(requests=max(self.requests - 1, 0))


def sizes_asked_for(project: Project) -> list[int]:
    return [*(booking.size for booking in project.bookings if booking.sold_here), *project.demand.turned_away]


def starting_mix(project: Project) -> Mix:
    """The one that staff chose. Until they do, that of the bookings from lists, if there are enough to go by."""
    if project.demand.mix:
        return normalised(project.demand.mix)
    sizes = [booking.size for booking in project.bookings if not booking.sold_here]
    return mix_of(sizes) if len(sizes) >= _ENOUGH_BOOKINGS else USUAL_MIX


def outlook_of(project: Project) -> ExpectedDemand:
    demand = project.demand
    mix = starting_mix(project)
    if demand.learn and (seen := Counter(sizes_asked_for(project))):
        chosen = dict(enumerate(mix, 1))
        mix = normalised([_TRUST * chosen.get(size, 0) + seen[size] for size in range(1, max(*seen, len(mix)) + 1)])
    return ExpectedDemand(mix, demand.requests or 0, demand.refusals)
