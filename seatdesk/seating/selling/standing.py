"""How one performance stands, in the few figures that an overview of many shows."""

from typing import NamedTuple

import numpy as np

from seatdesk.model.bookings import Needs
from seatdesk.model.errors import InputError
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.project import Project
from seatdesk.seating.selling.vacancy import Vacancy, set_aside, vacancy_of


class Standing(NamedTuple):
    breaches: int
    vacancy: Vacancy | None = None
    """What is left once the waiting parties that fit have had their room. None if the rule is too wide to work out."""
    pairs: int = 0
    """How many more parties of two fit together."""
    largest: int = 0
    """The largest party that still fits in one row."""

    def has_room_for(self, needs: Needs) -> bool:
        return self.vacancy is not None and len(self.vacancy.spots(needs)) > 0


def standing_of(project: Project) -> Standing:
    broken = len(breaches(project))
    try:
        vacancy = vacancy_of(project)
        if occupancy_of(project).unseated and (kept := set_aside(project)):
            vacancy = vacancy.after(np.concatenate(list(kept.values())))
        longest = max((len(run.seats) for run in vacancy.house.runs(vacancy.ordinary)), default=0)
        largest = min(limit for limit in (longest, vacancy.room, project.rules.max_group or None) if limit is not None)
        return Standing(broken, vacancy, vacancy.parties_that_fit(2) if largest > 1 else 0, largest)
    except InputError:
        return Standing(broken)
