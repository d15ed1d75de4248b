"""What a solve is asked and what it answers."""

from collections.abc import Callable
from enum import StrEnum
from typing import NamedTuple

from msgspec import Struct

from seatdesk.budget import Budget, Stop
from seatdesk.language import _
from seatdesk.model.choices import settle_choices
from seatdesk.model.errors import InputError
from seatdesk.model.project import Project

__all__ = ["Arrangement", "Goal", "Options", "Result", "Scope", "Stop"]

MAX_LIMIT = 1_000_000
MAX_ROW_LENGTH = 1_000
_MOST_KEPT_BACK = 0.25


class Goal(StrEnum):
    """People come first in every goal."""

    MOST_PEOPLE = "most-people"
    FEWEST_ROWS = "fewest-rows"
    FEWEST_PATTERNS = "fewest-patterns"


class Scope(StrEnum):
    """Who may move. Pinned parties never do."""

    EVERYONE = "everyone"
    IMPROVE = "improve"
    """As EVERYONE, but going on from the present plan and its bound."""
    NEW_ONLY = "new-only"
    MAKE_ROOM = "make-room"
    """Seat more of the parties without seats, unseating nobody and moving few."""
    RESEAT = "reseat"
    """Only those who have or were promised seats take part. As many as possible keep them, and the rest move little."""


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
    goal: Goal = Goal.MOST_PEOPLE
    """Making room has the most people as its goal, whatever this says."""
    row_length: int | None = None
    """The seats in each row of `Result.more_rows`. The default is the venue's commonest length."""

    def __post_init__(self) -> None:
        settle_choices(self, scope=Scope, arrangement=Arrangement, goal=Goal)
        if not 0 <= self.time_limit <= MAX_LIMIT:
            raise InputError(_("The time limit must be 0 to {0:,} seconds.").format(MAX_LIMIT))
        if self.work_limit is not None and not 0 <= self.work_limit <= MAX_LIMIT:
            raise InputError(_("The work limit must be 0 to {0:,}.").format(MAX_LIMIT))
        if not 0 <= self.seed < 2**31:
            raise InputError(_("The seed must be 0 to {0}.").format(2**31 - 1))
        if self.row_length is not None:
            check_row_length(self.row_length)


def budget_of(
    options: Options, stop: Stop | None, on_poll: Callable[[], None] | None = None, *, kept_back: float = 0
) -> Budget:
    """Its clock starts now. It ends up to `kept_back` seconds before a time limit, for what must follow the search."""
    seconds = options.time_limit - min(kept_back, _MOST_KEPT_BACK * options.time_limit)
    limit = seconds if options.work_limit is None else options.work_limit
    return Budget(limit, stop, repeatable=options.work_limit is not None, seed=options.seed, on_poll=on_poll)


def check_row_length(length: int) -> None:
    if not 1 <= length <= MAX_ROW_LENGTH:
        raise InputError(_("The length of a row must be 1 to {0:,} seats.").format(MAX_ROW_LENGTH))


class MoreRows(Struct, frozen=True, kw_only=True):
    """With so many more rows of `length` seats, everyone would have a seat but `left_out` people."""

    length: int
    rows: int
    left_out: int = 0
    optimal: bool = False
    """Whether they seat everyone, and it is proved that fewer would not."""
    over_limit: bool = False
    """Whether the limit on people rules it out."""


class HistoryPoint(NamedTuple):
    """The plan and its bounds at one time in a solve. Rows or patterns are counted once their search has begun."""

    seconds: float
    people: int
    bound: int
    count: int | None = None  # type: ignore[assignment]  # hides tuple.count
    count_bound: int | None = None


class Result(Struct, frozen=True, kw_only=True):
    project: Project
    """The project with the new plan."""
    people: int
    bound: int
    """No plan within the scope that does as well on the earlier steps of the order seats more."""
    seconds: float
    method: str
    valid: bool = True
    """False if parties that had to stay where they were break a rule; `model.check.breaches` says how."""
    must_seat_left_out: tuple[int, ...] = ()
    """Positions in `project.bookings`."""
    order_proved: bool = True
    """Whether no plan does better on the earlier steps. Under first come, each party is a step."""
    kept: int = 0
    """The parties on their promised seats. In reseating, a party with none counts if it stays where it was."""
    kept_bound: int = 0
    """No plan that does as well on the earlier steps keeps more."""
    goal: Goal = Goal.MOST_PEOPLE
    count: int = 0
    """The plan's rows or patterns, if they are the goal."""
    count_bound: int = 0
    """No plan that seats the most people has fewer. It stays below `count` until the people are proved."""
    goal_methods: tuple[str, ...] = ()
    more_rows: MoreRows | None = None
    """Given for the fewest rows if not everyone fits."""
    history: tuple[HistoryPoint, ...] = ()

    @property
    def value(self) -> int:
        """In the goal's unit: people, rows or patterns. Likewise `value_bound`."""
        return self.people if self.goal is Goal.MOST_PEOPLE else self.count

    @property
    def value_bound(self) -> int:
        return self.bound if self.goal is Goal.MOST_PEOPLE else self.count_bound

    @property
    def people_proved(self) -> bool:
        return self.order_proved and self.people == self.bound

    @property
    def optimal(self) -> bool:
        return self.valid and self.people_proved and self.value == self.value_bound


OnProgress = Callable[[Result], None]
