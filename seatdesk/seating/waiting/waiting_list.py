"""The parties without seats in the order in which they get them, and who fits as the house stands."""

from functools import lru_cache

from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.model.plan import edits
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import has_told_anyone, promise_seats
from seatdesk.model.plan.proof import standing_proof
from seatdesk.model.priority import Who
from seatdesk.model.project import Project
from seatdesk.model.promise import Heard
from seatdesk.seating.admission.search import first_solution
from seatdesk.seating.arranging.arrange import arrange
from seatdesk.seating.arranging.assignment import places_in_turn
from seatdesk.seating.core.builder import Places, ProblemBuilder
from seatdesk.seating.options import Arrangement, Scope
from seatdesk.seating.reseating.holders import near_promise

OFFERS_AT_ONCE = 200
"""Offers are worked out after every edit, so only this many parties are looked at."""
_ARRANGING_WORK = 0.3


@lru_cache(maxsize=4)
def waiting_list(project: Project) -> dict[int, int]:
    """The parties tier by tier, and in each in order of booking, with their places in the list from 1."""
    occupancy = occupancy_of(project)
    parties = sorted(occupancy.unseated, key=occupancy.columns.tier(project.priority).tolist().__getitem__)
    return {party: place for place, party in enumerate(parties, 1)}


def describe_wait(project: Project, party: int) -> str:
    """What stands in place of the seats of a party that has none."""
    if party in occupancy_of(project).released:
        return _("No-show, released")
    return (
        _("Waiting list: {0:,}").format(waiting_list(project)[party]) if was_attempted(project) else _("No seats yet")
    )


def was_attempted(project: Project) -> bool:
    """Whether parties without seats were left out, and are not just waiting for the first solve."""
    return bool(project.plan) or standing_proof(project) is not None


@lru_cache(maxsize=4)
def with_room(project: Project) -> list[int]:
    """The waiting parties, in their order, of which each would fit if no other were seated."""
    occupancy = occupancy_of(project)
    waiting, (needs, position) = list(waiting_list(project)), occupancy.columns.needs
    theirs = position[waiting].tolist()
    fits = {at: len(occupancy.free_spots(needs[at])) > 0 for at in set(theirs)}
    return [party for party, at in zip(waiting, theirs, strict=True) if fits[at]]


@lru_cache(maxsize=4)
def offers(project: Project) -> Places:
    """Who fits now, from the head of the waiting list."""
    return who_fits(project, with_room(project)[:OFFERS_AT_ONCE])


def seat_offered(project: Project, arrangement: Arrangement) -> Project:
    """Seat just the parties that have offers, in the best places that let them all in. Nobody moves.

    Unless the plan is a draft, the seats are promised, so that no solve takes them unseen, and have yet to be told.
    """
    seated = _with_offered(project, arrangement)
    if not has_told_anyone(project):
        return seated
    newcomers = [booking.ref for party in offers(project) if not (booking := project.bookings[party]).promise]
    return promise_seats(seated, newcomers, Heard.WAITING)


def is_served_in_turn(project: Project) -> bool:
    """Whether room must go to the very parties that have offers, and not to those that would fill it best."""
    return has_told_anyone(project) and 0 < len(with_room(project)) <= OFFERS_AT_ONCE and was_attempted(project)


def _with_offered(project: Project, arrangement: Arrangement) -> Project:
    offered = offers(project)
    if holders := [party for party in offered if project.bookings[party].promise]:
        return _with_holders(project, holders)
    builder = ProblemBuilder(project, Scope.NEW_ONLY, with_room(project)[:OFFERS_AT_ONCE], Who.FIRST_COME)
    solution = first_solution(builder.problem, builder.order, [])
    chosen = builder.chosen_parties(solution)
    budget = Budget(_ARRANGING_WORK, repeatable=True)
    solution = arrange(builder.problem, chosen, solution, builder.staying_seats, arrangement, budget)
    return builder.with_plan(places_in_turn(chosen, solution, builder.problem.house.geometry))


def _with_holders(project: Project, holders: list[int]) -> Project:
    """Those with a promise get the seats nearest to it that leave the others theirs."""
    for party, (_kind, seats) in offers(project).items():
        project = edits.seat(
            project, project.bookings[party].ref, occupancy_of(project).geometry.ids[list(seats)].tolist()
        )
    for party in holders:
        project = near_promise(project, party) or project
    return project


def who_fits(project: Project, parties: list[int]) -> Places:
    """Seats that these waiting parties can have all at once, with nobody moved, if they are served in turn."""
    if not parties:
        return {}
    builder = ProblemBuilder(project, Scope.NEW_ONLY, parties, Who.FIRST_COME)
    solution = first_solution(builder.problem, builder.order, [])
    return places_in_turn(builder.chosen_parties(solution), solution, builder.problem.house.geometry)
