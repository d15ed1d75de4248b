"""From a project to a problem, and from a solution back to a plan."""

from collections.abc import Collection, Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from seatdesk.model.bookings import Booking, Needs
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.priority import Tier, Who
from seatdesk.model.project import Placement, Project
from seatdesk.seating.core.order import SeatingOrder
from seatdesk.seating.core.problem import PartyType, Problem, Seated, Solution
from seatdesk.seating.options import Scope

Places = dict[int, Seated]
"""Parties, by position in `project.bookings`, with their seats."""


class ChosenParty(NamedTuple):
    """A party that gets seats: its position in `project.bookings`, its type, and whether it wishes for an aisle."""

    party: int
    type: int
    aisle: bool


class ProblemBuilder:
    """Splits the parties into those who stay where they are and those whom the solver places."""

    def __init__(
        self,
        project: Project,
        scope: Scope,
        parties: Iterable[int] | None = None,
        who: Who | None = None,
        *,
        special_needs: Mapping[int, Needs] | None = None,
    ) -> None:
        """The solver places these `parties`, or all, and chooses among them as `who` or else the project says.

        `special_needs` stand in for those of some parties' bookings.
        """
        self._who = who or project.priority.who
        self.project, self.scope = project, scope
        self._occupancy = occupancy = occupancy_of(project)
        self.staying = self._staying()
        self.staying_seats = occupancy.plan_seats[np.isin(occupancy.plan_parties, list(self.staying))]
        house, taken = occupancy.house, np.zeros_like(occupancy.taken)
        taken[self.staying_seats] = True
        parties = range(len(project.bookings)) if parties is None else sorted(parties)
        turns = sorted(
            (it for it in parties if it not in self.staying and it not in occupancy.released), key=self._turn
        )
        special_needs = special_needs or {}
        needs = [special_needs.get(party) or needs_of(project.bookings[party]) for party in turns]
        kind_of = {each: kind for kind, each in enumerate(dict.fromkeys(needs))}
        kinds = [kind_of[each] for each in needs]
        self.queues: list[list[int]] = [[] for _needs in kind_of]
        """For each type, its parties in the order in which they get seats."""
        for party, kind in zip(turns, kinds, strict=True):
            self.queues[kind].append(party)
        sizes = [each.size for each in kind_of]
        self.order = SeatingOrder(self._who, sizes, kinds, [self._tier(party) for party in turns])
        types = (PartyType(each, len(self.queues[kind])) for each, kind in kind_of.items())
        limit = None if house.most_people is None else max(house.most_people - len(self.staying_seats), 0)
        self.problem = Problem(house, tuple(types), house.open & ~house.closed_by(taken), limit)

    def _staying(self) -> dict[int, Placement]:
        placed = self._occupancy.placement
        if self.scope is Scope.NEW_ONLY:
            return placed
        stuck = self._in_breach if self.scope is Scope.MAKE_ROOM else set()  # moving them could unseat them
        return {party: each for party, each in placed.items() if each.pinned or party in stuck}

    @cached_property
    def _in_breach(self) -> set[int]:
        found = breaches(self.project)
        if any(not breach.parties for breach in found):  # too many people, which is nobody's fault in particular
            return set(self._occupancy.placement)
        return {party for breach in found for party in breach.parties}

    def _tier(self, party: int) -> int:
        """Making room unseats nobody, so there those with seats are a tier before all others."""
        if self.scope is Scope.MAKE_ROOM and party in self._occupancy.placement:
            return min(Tier) - 1
        return self.project.priority.tier(self.project.bookings[party])

    def _turn(self, party: int) -> tuple[int, bool]:
        """A sort key. Improving on the most people never unseats a party for an equal one."""
        keeps_seats = self.scope is Scope.IMPROVE and self._who is Who.MOST_PEOPLE
        return self._tier(party), keeps_seats and party not in self._occupancy.placement

    @cached_property
    def present(self) -> Places:
        """Where the parties that may move sit now, leaving out those that break a rule."""
        occupancy, index_of = self._occupancy, self._occupancy.geometry.index_of
        return {
            party: Seated(kind, self._in_row_order([index_of[seat] for seat in occupancy.placement[party].seats]))
            for kind, queue in enumerate(self.queues)
            for party in queue
            if party in occupancy.placement and party not in self._in_breach
        }

    def _in_row_order(self, seats: list[int]) -> tuple[int, ...]:
        seats = sorted(seats)
        if not self._occupancy.geometry.closes[seats[0]]:
            return tuple(seats)
        first = next((at for at in range(1, len(seats)) if seats[at] - seats[at - 1] > 1), 0)  # across the seam
        return (*seats[first:], *seats[:first])

    def chosen_parties(self, solution: Solution) -> list[ChosenParty]:
        """Who gets the places of a solution, earliest booking first."""
        bookings, counts = self.project.bookings, self.problem.counts(solution)
        return sorted(
            ChosenParty(party, kind, bookings[party].aisle)
            for kind, queue in enumerate(self.queues)
            for party in queue[: counts[kind]]
        )

    def with_plan(self, places: Places) -> Project:
        """The project with these parties beside those who stay. It has passed the plan check."""
        bookings, ids = self.project.bookings, self._occupancy.geometry.ids.tolist()
        plan = dict(self.staying)
        for party, (_kind, seats) in places.items():
            plan[party] = Placement(booking=bookings[party].ref, seats=tuple([ids[seat] for seat in seats]))
        return checked(replace(self.project, plan=tuple(plan[party] for party in sorted(plan))), self.staying)


def checked(project: Project, staying: Collection[int]) -> Project:
    """A solver's plan, in which only the parties that had to stay where they were may break a rule."""
    for breach in breaches(project):
        parties = breach.parties or occupancy_of(project).placement
        if not all(party in staying for party in parties):
            raise AssertionError(f"The solver's plan fails the check: {breach.message}")
    return project


def needs_of(booking: Booking) -> Needs:
    """With names in one letter case, so that equal needs compare equal."""
    if not (booking.section or booking.category):
        return booking.needs
    return booking.needs._replace(section=booking.section.casefold(), category=booking.category.casefold())
