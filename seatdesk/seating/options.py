"""What a solve is asked and what it answers."""

from enum import StrEnum
from typing import Protocol

from msgspec import Struct

from seatdesk.model.project import Project


class Stop(Protocol):
    """Ends a solve early, with the best plan so far. A threading.Event is one."""

    def is_set(self) -> bool: ...


class Scope(StrEnum):
    """Who may move. Pinned parties never do."""

    EVERYONE = "everyone"
    IMPROVE = "improve"
    """As EVERYONE, but going on from the present plan and its bound."""
    NEW_ONLY = "new-only"
    MAKE_ROOM = "make-room"
    """Seat more of the parties without seats, unseating nobody and moving few."""


class Arrangement(StrEnum):
    """What to prefer among plans that seat equally many."""

    BEST_SEATS = "best-seats"
    FAR_APART = "far-apart"


class Options(Struct, frozen=True, kw_only=True):
    time_limit: float = 10.0
    seed: int = 0
    work_limit: float | None = None
    """Replaces the clock by a count of work, about a second a unit, which makes the plan repeatable."""
    scope: Scope = Scope.EVERYONE
    arrangement: Arrangement = Arrangement.BEST_SEATS


class Result(Struct, frozen=True, kw_only=True):
    project: Project
    """The project with the new plan."""
    people: int
    bound: int
    """No plan within the scope that honours pins and must-be-seated parties seats more."""
    seconds: float
    method: str

    @property
    def optimal(self) -> bool:
        return self.people == self.bound
