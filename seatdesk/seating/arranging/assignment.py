"""Which booking gets which of the places that a solution has for its type."""

from bisect import bisect_left
from collections import Counter, defaultdict, deque

import numpy as np

from seatdesk.model.hall.geometry import Geometry
from seatdesk.seating.arranging.seat_costs import SeatCosts, seat_costs_of
from seatdesk.seating.core.builder import ChosenParty, Places
from seatdesk.seating.core.problem import Seated, Solution


def assign_bookings(chosen: list[ChosenParty], solution: Solution, seat_costs: SeatCosts) -> Solution:
    """A place for each chosen party in turn: the best left, with those on an aisle kept for those who wish for one."""
    on_aisle, inner = _ranked(solution, seat_costs)
    wishes = Counter(choice.type for choice in chosen if choice.aisle)
    assigned = []
    for _party, kind, wish in chosen:
        aisle, other = on_aisle[kind], inner[kind]
        to_aisle = not other or (aisle and (wish or (len(aisle) > wishes[kind] and aisle[0] < other[0])))
        assigned.append((aisle if to_aisle else other).popleft()[1])
        wishes[kind] -= wish
    return assigned


def places_in_turn(chosen: list[ChosenParty], solution: Solution, geometry: Geometry) -> Places:
    places = assign_bookings(chosen, solution, seat_costs_of(geometry))
    return {choice.party: place for choice, place in zip(chosen, places, strict=True)}


def assign_keeping_places(chosen: list[ChosenParty], solution: Solution, present: Places) -> Places:
    """A party whose present place is in the solution keeps it. One that must move gets the nearest left."""
    available = set(solution)
    places = {choice.party: present[choice.party] for choice in chosen if present.get(choice.party) in available}
    spare = defaultdict(list)
    for each in sorted(available.difference(places.values())):
        spare[each.type].append(each)
    for party, kind, _wish in sorted(chosen, key=lambda choice: choice.party not in present):
        if party not in places:
            places[party] = spare[kind].pop(_nearest(spare[kind], present[party]) if party in present else -1)
    return places


def _nearest(ordered: Solution, place: Seated) -> int:
    after = bisect_left(ordered, place)
    sides = max(after - 1, 0), min(after, len(ordered) - 1)
    return min(sides, key=lambda at: abs(ordered[at].seats[0] - place.seats[0]))


_Ranked = defaultdict[int, deque[tuple[float, Seated]]]


def _ranked(solution: Solution, seat_costs: SeatCosts) -> tuple[_Ranked, _Ranked]:
    """For each type, its places on an aisle and its others, best first."""
    by_type = defaultdict(list)
    for each in solution:
        by_type[each.type].append(each)
    on_aisle: _Ranked = defaultdict(deque)
    inner: _Ranked = defaultdict(deque)
    for kind, places in by_type.items():
        spots = np.array([each.seats for each in places])
        cost, aisle = (
            seat_costs.of_spots(spots, seat_costs.geometry.bay[spots].any(axis=1).all()),
            seat_costs.on_aisle(spots),
        )
        for at in np.argsort(cost, kind="stable").tolist():
            (on_aisle if aisle.item(at) else inner)[kind].append((cost.item(at), places[at]))
    return on_aisle, inner
