"""A relaxation in which rows of one shape are alike: any party may sit anywhere in a row that is open at all."""

from collections import Counter
from functools import cached_property

import numpy as np

from seatdesk.model.bookings import Needs
from seatdesk.model.hall.geometry import Indices
from seatdesk.model.plan.occupancy import NOBODY
from seatdesk.seating.core.closures import SeatClosures
from seatdesk.seating.core.problem import PartyType, Problem, Seated, Solution
from seatdesk.seating.goals.incumbent import GoalIncumbent


class _SizesOnly(Problem):
    @cached_property
    def spots(self) -> list[Indices]:
        return [self.house.stretches(each.needs.size, self.usable) for each in self.types]


def sizes_only(incumbent: GoalIncumbent) -> GoalIncumbent | None:
    """Parties that stay become parties that must be seated. None unless they keep apart and sit side by side.

    It is a relaxation only of a problem whose spots each lie along one row.
    """
    problem, geometry, staying = incumbent.problem, incumbent.geometry, _parties(incumbent.staying)
    least = Counter(map(len, staying))
    most = least.copy()
    for each, spots in zip(problem.types, problem.spots, strict=True):
        if len(spots):
            least[each.needs.size] += each.least
            most[each.needs.size] += each.most
    kinds = {size: kind for kind, size in enumerate(most)}
    relaxed = _SizesOnly(
        problem.house,
        tuple(PartyType(Needs(size), most[size], least[size]) for size in kinds),
        np.isin(geometry.row, geometry.row[problem.live | (incumbent.staying != NOBODY)]),
        problem.room + sum(map(len, staying)),
    )
    closures = SeatClosures(relaxed)
    for seats in staying:
        if not closures.fits(seats) or problem.house.next_seat[list(seats[:-1])].tolist() != list(seats[1:]):
            return None
        closures.add(seats)
    start: Solution = [Seated(kinds[len(seats)], seats) for seats in (*staying, *(it.seats for it in incumbent.best))]
    return GoalIncumbent(incumbent.goal, relaxed, np.full(geometry.count, NOBODY), start)


def _parties(owner: Indices) -> list[tuple[int, ...]]:
    seats = np.argsort(owner, kind="stable")[np.count_nonzero(owner == NOBODY) :]
    parties = np.split(seats, np.flatnonzero(np.diff(owner[seats])) + 1)
    return [tuple(party.tolist()) for party in parties if len(party)]
