"""The parties without seats in the order in which they get them, and who fits as the house stands."""

from functools import lru_cache

from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.proof import standing_proof
from seatdesk.model.priority import Who
from seatdesk.model.project import Project
from seatdesk.seating.admission.search import first_solution
from seatdesk.seating.arranging.assignment import assign_keeping_places
from seatdesk.seating.core.builder import Places, ProblemBuilder
from seatdesk.seating.options import Scope

OFFERS_AT_ONCE = 200
"""Offers are worked out after every edit, so only this many parties are looked at."""


@lru_cache(maxsize=4)
def waiting_list(project: Project) -> list[int]:
    """Tier by tier, and in each in order of booking."""
    return sorted(occupancy_of(project).unseated, key=lambda party: project.priority.tier(project.bookings[party]))


def was_attempted(project: Project) -> bool:
    """Whether parties without seats were left out, and are not just waiting for the first solve."""
    return bool(project.plan) or standing_proof(project) is not None


@lru_cache(maxsize=4)
def with_room(project: Project) -> list[int]:
    """The waiting parties, in their order, of which each would fit if no other were seated."""
    occupancy = occupancy_of(project)
    needs = {party: project.bookings[party].needs for party in waiting_list(project)}
    fits = {each: len(occupancy.free_spots(each)) > 0 for each in set(needs.values())}
    return [party for party, each in needs.items() if fits[each]]


@lru_cache(maxsize=4)
def offers(project: Project) -> Places:
    """Who fits now, from the head of the waiting list."""
    return who_fits(project, with_room(project)[:OFFERS_AT_ONCE])


def who_fits(project: Project, parties: list[int]) -> Places:
    """Seats that these waiting parties can have all at once, with nobody moved, if they are served in turn."""
    if not parties:
        return {}
    builder = ProblemBuilder(project, Scope.NEW_ONLY, parties, Who.FIRST_COME)
    solution = first_solution(builder.problem, builder.order, [])
    return assign_keeping_places(builder.chosen_parties(solution), solution, {})
