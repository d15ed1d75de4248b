"""Granting the wishes of the parties that a solve has chosen. Who is seated stays as it is."""

from collections import defaultdict
from collections.abc import Callable

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.bookings import Wish
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.table_wishes import TableWish, table_wishes, tables_of
from seatdesk.model.project import Project
from seatdesk.seating.arranging.nudging import Nudger, Seating
from seatdesk.seating.arranging.seat_costs import seat_costs_of
from seatdesk.seating.arranging.wishes import Wishes
from seatdesk.seating.core.builder import ChosenParty, Places
from seatdesk.seating.core.closures import SeatClosures, remainder
from seatdesk.seating.core.problem import Problem, Seated, Solution
from seatdesk.seating.most_people.reach import seat_all

A_METRE_OF_WISH = 50.0
"""In the units of `SeatCosts`, so that the view only settles near ties."""
_EARLIER_WEIGHT = 0.2
"""The earliest booking's wish weighs so much more than the latest's."""
_TABLE_WISH = 10_000.0
_TABLES_SHARE = 0.8
_MOST_TABLES_SECONDS = 5.0
_FITTING_SHARE = 0.5
_MOST_FITTING_SECONDS = 2.0

Arranger = Callable[[Problem, list[ChosenParty], Solution], Places]
"""Arranges some parties in a problem, from a solution that seats just them."""


def companions(project: Project) -> dict[int, list[int]]:
    """For each party, those that it asks to be near or that ask to be near it."""
    party_of = occupancy_of(project).party_of
    found: dict[int, list[int]] = defaultdict(list)
    for party, booking in enumerate(project.bookings):
        if booking.near and (other := party_of.get(booking.near, party)) != party and other not in found[party]:
            found[party].append(other)
            found[other].append(party)
    return dict(found)


def has_wishes(project: Project) -> bool:
    """Other than for an aisle, which every arrangement sees to."""
    return any(
        booking.wish or booking.near or booking.same_table or booking.other_table for booking in project.bookings
    )


class WishGranter:
    """`staying` has the seats of the parties that take no part, whom others may wish to be near."""

    def __init__(self, project: Project, problem: Problem, chosen: list[ChosenParty], staying: Seating) -> None:
        self._bookings = project.bookings
        self._problem = problem
        self._chosen = chosen
        self._staying = staying
        self._companions = companions(project)
        self._table_wishes = table_wishes(project)
        self._table_wishes_of: dict[int, list[TableWish]] = defaultdict(list)
        for wish in self._table_wishes:
            self._table_wishes_of[wish.first].append(wish)
            self._table_wishes_of[wish.second].append(wish)
        self._wishing = [it for it in chosen if self._bookings[it.party].wish or it.party in self._companions]

    def places(self, solution: Solution, arrange: Arranger, budget: Budget) -> Places:
        """Those with wishes choose first, if the others can still all sit. Then they push for what is left to gain."""
        first = self._first_choices()
        rest = remainder(self._problem, list(first.values()))
        others = [choice for choice in self._chosen if choice.party not in first]
        counts = np.bincount([choice.type for choice in others], minlength=len(rest.types)).astype(np.intp)
        fitting = budget.part(min(_FITTING_SHARE * budget.left, _MOST_FITTING_SECONDS))
        attempt = seat_all(rest, counts, solution, fitting)
        if attempt.value == attempt.needed:
            places = first | arrange(rest, others, attempt.best)
        else:
            places = arrange(self._problem, self._chosen, solution)
        if self._table_wishes:
            from seatdesk.seating.arranging.table_plan import TablePlanner  # loads OR-Tools

            planner = TablePlanner(self._problem, places, self._staying, self._table_wishes)
            places = planner.places(budget.part(min(_TABLES_SHARE * budget.left, _MOST_TABLES_SECONDS)))
        needs = {party: self._problem.types[kind].needs for party, (kind, _seats) in places.items()}
        seating = {party: seats for party, (_kind, seats) in places.items()}
        nudger = Nudger(self._problem, seating, needs, self._costs, budget)
        seating = nudger.run({it.party for it in self._wishing} | (self._table_wishes_of.keys() & places.keys()))
        return {party: Seated(places[party].type, seats) for party, seats in seating.items()}

    def _first_choices(self) -> Places:
        """Wheelchairs and blocks, which have few spots, go first; and a party's companions right after it."""
        problem, closures = self._problem, SeatClosures(self._problem)
        by_party = {choice.party: choice for choice in self._wishing}

        def turn(choice: ChosenParty) -> tuple[bool, bool, bool]:
            needs = problem.types[choice.type].needs
            has_aim = self._bookings[choice.party].wish is not Wish.ANYWHERE
            return not needs.wheelchairs, not needs.is_block, not has_aim

        waiting, places = sorted(self._wishing, key=turn)[::-1], Places()
        while waiting:
            party, kind, _aisle = waiting.pop()
            spots = problem.spots[kind][closures.free(problem.spots[kind])] if party not in places else ()
            if len(spots):
                costs = self._costs(party, np.asarray(spots), {it: place.seats for it, place in places.items()})
                places[party] = Seated(kind, tuple(spots[costs.argmin()].tolist()))
                closures.add(places[party].seats)
                waiting += [
                    by_party[it] for it in self._companions.get(party, ()) if it in by_party and it not in places
                ]
        return places

    def _costs(self, party: int, spots: Indices, seating: Seating) -> Floats:
        booking, geometry = self._bookings[party], self._problem.house.geometry
        near = [seats for it in self._companions.get(party, ()) if (seats := seating.get(it) or self._staying.get(it))]
        costs = seat_costs_of(geometry).of_spots(spots, booking.wheelchairs, booking.aisle)
        for wish in self._table_wishes_of.get(party, ()):
            other = wish.first + wish.second - party
            if seats := seating.get(other) or self._staying.get(other):
                shares = np.isin(geometry.row[spots], list(tables_of(geometry, seats))).any(axis=1)
                costs += _TABLE_WISH * (shares != wish.together)
        if not (wishes := Wishes(booking.wish, near=near)):
            return costs
        weight = A_METRE_OF_WISH * (1 + _EARLIER_WEIGHT * (1 - party / len(self._bookings)))
        return costs + weight * wishes.metres(geometry, spots)
