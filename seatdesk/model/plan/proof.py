"""Ties a solver's bound to the question it answered, so that no edit can leave a stale "No plan seats more"."""

import hashlib
from functools import lru_cache

import msgspec

from seatdesk.model.project import Project, Proof


def prove(project: Project, bound: int) -> Proof:
    return Proof(bound=bound, digest=_digest(project))


@lru_cache(maxsize=4)
def proved_bound(project: Project) -> int | None:
    """The most people that any plan seats, if that is known for the project as it is now."""
    return project.proof.bound if project.proof and project.proof.digest == _digest(project) else None


def _digest(project: Project) -> str:
    question = (
        project.venue.sections,
        project.venue.focal_point,
        [(landmark.kind, landmark.x, landmark.y) for landmark in project.venue.landmarks],
        project.rules,
        sorted(hold.seat for hold in project.holds),
        [(booking.needs, booking.must_seat) for booking in project.bookings],
        sorted((placement.booking, placement.seats) for placement in project.plan if placement.pinned),
    )
    return hashlib.blake2b(msgspec.msgpack.encode(question), digest_size=12).hexdigest()
