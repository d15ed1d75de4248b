"""What a solve is asked and what it answers."""

from enum import StrEnum
from gettext import gettext as _

from msgspec import Struct

from seatdesk.model.errors import InputError
from seatdesk.model.project import Project
from seatdesk.packing.stopping import Stop

__all__ = ["Arrangement", "Options", "Result", "Scope", "Stop"]

MAX_LIMIT = 1_000_000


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

    def __post_init__(self) -> None:
        if not 0 <= self.time_limit <= MAX_LIMIT:
            raise InputError(_("The time limit must be 0 to {0:,} seconds.").format(MAX_LIMIT))
        if self.work_limit is not None and not 0 <= self.work_limit <= MAX_LIMIT:
            raise InputError(_("The work limit must be 0 to {0:,}.").format(MAX_LIMIT))
        if not 0 <= self.seed < 2**31:
            raise InputError(_("The seed must be 0 to {0}.").format(2**31 - 1))


class Result(Struct, frozen=True, kw_only=True):
    project: Project
    """The project with the new plan."""
    people: int
    bound: int
    """No plan within the scope that honours pins and must-be-seated parties seats more."""
    seconds: float
    method: str
    valid: bool = True
    """False if parties that had to stay where they were break a rule; `model.check.breaches` says how."""
    must_seat_left_out: tuple[int, ...] = ()
    """Positions in `project.bookings`. The bound then holds for plans that seat the other must-be-seated parties."""

    @property
    def optimal(self) -> bool:
        return self.valid and self.people == self.bound
