"""What is left to sell."""

from dataclasses import dataclass

import numpy as np

from seatdesk.model.bookings import Needs
from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.model.hall.house import House
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.project import Project
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.core.problem import PartyType, Problem
from seatdesk.seating.waiting.waiting_list import who_fits, with_room


@dataclass(frozen=True, eq=False)
class Vacancy:
    """The seats that one more party may take, and how many more people the occupancy rule allows, if there is one."""

    house: House
    free: Mask
    room: int | None

    @property
    def ordinary(self) -> Mask:
        """The free seats that a party with no special needs may take."""
        return self.free & self.house.allowed(Needs(1))

    def spots(self, needs: Needs) -> Indices:
        spots = self.house.spots(needs, self.free)
        return spots[:0] if self.room is not None and needs.size > self.room else spots

    def after(self, seats: Indices) -> "Vacancy":
        """What is left once these seats are taken."""
        taken = np.zeros_like(self.free)
        taken[seats] = True
        room = None if self.room is None else max(self.room - len(seats), 0)
        return Vacancy(self.house, self.free & ~self.house.closed_by(taken), room)

    def problem(self, counts: dict[int, int]) -> Problem:
        """Seating up to so many parties of each size here."""
        types = tuple(PartyType(Needs(size), count) for size, count in counts.items())
        return Problem(self.house, types, self.free, self.room)

    def parties_that_fit(self, size: int) -> int:
        """How many parties of one size fit together: the most possible along rows, and at least that across rows."""
        return len(first_fit(self.problem({size: len(self.free)})))


def vacancy_of(project: Project) -> Vacancy:
    """Beside the parties that are seated. Bookings without seats are `set_aside`'s matter."""
    occupancy = occupancy_of(project)
    house = occupancy.house
    return Vacancy(house, house.open, house.most_people).after(occupancy.plan_seats)


def set_aside(project: Project) -> dict[int, Indices]:
    """Seats for each of the bookings that have none yet and still fit, so that a sale cannot take their room."""
    return {party: np.array(each.seats) for party, each in sorted(who_fits(project, with_room(project)).items())}
