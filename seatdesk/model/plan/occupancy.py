"""A plan as arrays: who sits where, and which seats that keeps empty."""

from functools import cached_property, lru_cache
from itertools import chain

import numpy as np

from seatdesk.model.booking_columns import columns_of
from seatdesk.model.bookings import Needs
from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.model.hall.house import house_of
from seatdesk.model.plan.party_numbers import party_numbers
from seatdesk.model.project import Placement, Project

NOBODY = -1


class Occupancy:
    """A *party* is a booking's position in `project.bookings`."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.house = house_of(project)
        self.geometry = self.house.geometry
        self.columns = columns_of(project.bookings)
        self.party_of = self.columns.party_of
        self.placement: dict[int, Placement] = {self.party_of[each.booking]: each for each in project.plan}
        self.plan_seats: Indices = self.geometry.indices(chain.from_iterable(each.seats for each in project.plan))
        """The plan's seats end to end; `plan_parties` has their parties."""
        parties = np.array(list(self.placement), dtype=np.intp)
        self.plan_parties: Indices = np.repeat(parties, [len(each.seats) for each in project.plan])
        self.owner: Indices = np.full(self.geometry.count, NOBODY)
        self.owner[self.plan_seats] = self.plan_parties
        self.taken: Mask = self.owner != NOBODY
        self.people = len(self.plan_seats)

    def seats_of(self, party: int) -> Indices:
        """The party's seat indices; none if it is not seated."""
        return self.geometry.indices(self.placement[party].seats if party in self.placement else ())

    @cached_property
    def numbers(self) -> list[int]:
        """Each party's number on charts and lists."""
        return party_numbers(self.project)

    @cached_property
    def released(self) -> set[int]:
        """The parties that did not come, and whose seats were given up."""
        return set(self.columns.released) - self.placement.keys()

    @cached_property
    def unseated(self) -> list[int]:
        """The parties that want seats and have none."""
        wanting = np.ones(len(self.project.bookings), dtype=bool)
        wanting[[*self.placement, *self.released]] = False
        return list(np.flatnonzero(wanting).tolist())

    @cached_property
    def kept_empty(self) -> Mask:
        """Seats that the rules close: near a party, in a closed row or in no bubble. Not blocked or held ones."""
        house = self.house
        try:
            closed = house.closed_by(self.taken) if self.people else self.taken
            closed = closed | house.resting | house.in_closed_row | house.outside_bubbles
        except InputError:  # the rule is too wide to work out, which `breaches` reports
            closed = self.taken
        return closed & ~(self.taken | self.geometry.blocked | house.held)

    def free_spots(self, needs: Needs, moving: int = NOBODY) -> Indices:
        """Where one more party fits with everyone staying put. The party that is `moving` counts as gone."""
        others = self.taken & (self.owner != moving)
        spots = self.house.spots(needs, ~self.house.closed_by(others))
        limit = self.house.most_people
        return spots[:0] if limit is not None and others.sum() + needs.size > limit else spots


@lru_cache(maxsize=4)
def occupancy_of(project: Project) -> Occupancy:
    return Occupancy(project)
