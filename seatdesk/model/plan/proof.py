"""Ties what a solve proved to the question that it answered, so that no edit can leave a stale claim."""

import hashlib
from functools import lru_cache

import msgspec

from seatdesk.model.hall.house import resting_seats
from seatdesk.model.plan.promises import keeping
from seatdesk.model.plan.relocation import relocations
from seatdesk.model.priority import Tier, Who
from seatdesk.model.project import Project, Proof

_MEANING = 2
"""Goes up whenever a bound comes to mean something else, which makes the saved ones lapse."""


def prove(
    project: Project, bound: int, *, order_proved: bool = True, refusals_proved: int = 0, kept_bound: int | None = None
) -> Proof:
    """For a project with the plan that the solve found."""
    return Proof(
        bound=bound,
        digest=_digest(project),
        order_proved=order_proved,
        refusals_proved=refusals_proved,
        kept_bound=kept_bound,
    )


@lru_cache(maxsize=4)
def standing_proof(project: Project) -> Proof | None:
    """The project's proof, if it holds for the project as it is now."""
    return project.proof if project.proof and project.proof.digest == _digest(project) else None


def _digest(project: Project) -> str:
    """Of everything that can change the answer. Parties go by their positions, since references can be swapped.

    A bound is subject to how well the plan does on the earlier steps, so that is part of the question.
    """
    venue = project.venue
    party_of = {booking.ref: party for party, booking in enumerate(project.bookings)}
    first_come = project.priority.who is Who.FIRST_COME
    question = (
        _MEANING,
        venue.sections,
        venue.levels,
        venue.focal_point,
        [(landmark.kind, landmark.x, landmark.y) for landmark in venue.landmarks],
        project.rules,
        project.priority,
        sorted(hold.seat for hold in project.holds),
        resting_seats(project),
        [(it.needs, it.must_seat, it.promise, *[True] * it.released) for it in project.bookings],
        _promises_kept(project),
        sorted((party_of[placement.booking], placement.seats) for placement in project.plan if placement.pinned),
        sorted(party_of[each.booking] for each in project.plan) if first_come else people_by_tier(project)[:-1],
    )
    return hashlib.blake2b(msgspec.msgpack.encode(question), digest_size=12).hexdigest()


def _promises_kept(project: Project) -> object:
    """How well the plan does by them, and the prices that say which moves are allowed."""
    if not any(booking.promise for booking in project.bookings):
        return None
    prices = [(category.name, category.price) for category in project.venue.categories]
    return len(keeping(project)), sum(each.is_downgrade for each in relocations(project)), prices


def people_by_tier(project: Project) -> list[int]:
    """How many of each tier have seats."""
    seated = {placement.booking for placement in project.plan}
    people = dict.fromkeys(Tier, 0)
    for booking in project.bookings:
        if booking.ref in seated:
            people[project.priority.tier(booking)] += booking.size
    return list(people.values())
