"""Ties what a solve proved to the question that it answered, so that no edit can leave a stale claim."""

import hashlib
from functools import lru_cache

import msgspec

from seatdesk.model.booking_columns import columns_of
from seatdesk.model.bookings import Booking
from seatdesk.model.hall.house import resting_seats
from seatdesk.model.plan.promises import keeping
from seatdesk.model.plan.relocation import relocations
from seatdesk.model.priority import Tier, Who
from seatdesk.model.project import Project, Proof
from seatdesk.model.reuse import Reused
from seatdesk.model.venue import Section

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
    party_of = columns_of(project.bookings).party_of
    first_come = project.priority.who is Who.FIRST_COME
    question = (
        _MEANING,
        _packed_sections(venue.sections),
        venue.levels,
        venue.focal_point,
        [(landmark.kind, landmark.x, landmark.y) for landmark in venue.landmarks],
        project.rules,
        project.priority,
        sorted(hold.seat for hold in project.holds),
        resting_seats(project),
        _packed_bookings(project.bookings),
        _promises_kept(project),
        sorted((party_of[placement.booking], placement.seats) for placement in project.plan if placement.pinned),
        sorted(party_of[each.booking] for each in project.plan) if first_come else people_by_tier(project)[:-1],
    )
    return hashlib.blake2b(msgspec.msgpack.encode(question), digest_size=12).hexdigest()


@Reused
def _packed_sections(sections: tuple[Section, ...]) -> msgspec.Raw:
    return msgspec.Raw(msgspec.msgpack.encode(sections))


@Reused
def _packed_bookings(bookings: tuple[Booking, ...]) -> msgspec.Raw:
    different, position = columns_of(bookings).needs
    needs = [msgspec.Raw(msgspec.msgpack.encode(each)) for each in different]
    asked = [
        (needs[at], it.must_seat, it.promise, True) if it.released else (needs[at], it.must_seat, it.promise)
        for it, at in zip(bookings, position.tolist(), strict=True)
    ]
    return msgspec.Raw(msgspec.msgpack.encode(asked))


def _promises_kept(project: Project) -> object:
    """How well the plan does by them, and the prices that say which moves are allowed."""
    if not columns_of(project.bookings).promised:
        return None
    prices = [(category.name, category.price) for category in project.venue.categories]
    return len(keeping(project)), sum(each.is_downgrade for each in relocations(project)), prices


def people_by_tier(project: Project) -> list[int]:
    """How many of each tier have seats."""
    columns = columns_of(project.bookings)
    seated = list({columns.party_of[placement.booking] for placement in project.plan})
    sizes, tiers = columns.size[seated], columns.tier(project.priority)[seated]
    return [int(sizes[tiers == tier].sum()) for tier in Tier]
