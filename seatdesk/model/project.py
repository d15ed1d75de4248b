"""A project: one venue, a performance's bookings, the rules and the plan. It is a value; an edit makes a new one."""

from collections import Counter
from collections.abc import Iterable
from datetime import datetime
from functools import lru_cache
from typing import TypeVar

from msgspec import Struct

from seatdesk.language import _
from seatdesk.model.bookings import Booking
from seatdesk.model.choices import settle_choices
from seatdesk.model.demand import Demand
from seatdesk.model.errors import LARGEST_NUMBER, MAX_BOOKINGS, MAX_PARTY_NUMBER, MAX_PERFORMANCES, InputError
from seatdesk.model.letter_texts import LetterTexts
from seatdesk.model.priority import Priority
from seatdesk.model.rules import Rules
from seatdesk.model.units import Units
from seatdesk.model.venue import Venue

_IdT = TypeVar("_IdT", int, str)


class Placement(Struct, frozen=True, kw_only=True, omit_defaults=True, gc=False):
    """A booking, by reference, on seats, by id."""

    booking: str
    seats: tuple[int, ...]
    pinned: bool = False


class Hold(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """A seat kept back for this event."""

    seat: int
    note: str = ""


class Proof(Struct, frozen=True, kw_only=True):
    """What a solve proved, about the question that `digest` identifies."""

    bound: int
    """No valid plan that does as well on the earlier steps of the order seats more people."""
    digest: str
    order_proved: bool = True
    """Whether no plan does better on those steps."""
    refusals_proved: int = 0
    """Under first come: so many parties at the head of the waiting list do not fit together with those ahead."""
    kept_bound: int | None = None
    """No valid plan that does as well on the earlier steps keeps more parties on their promised seats."""


class Performance(Struct, frozen=True, kw_only=True, omit_defaults=True, cache_hash=True):
    """All that a performance has of its own. The fields are `Project`'s."""

    performance_id: int
    event: str = ""
    date: str = ""
    starts: str = ""
    bookings: tuple[Booking, ...] = ()
    cancelled: tuple[Booking, ...] = ()
    last_number: int = 0
    rules: Rules = Rules()
    holds: tuple[Hold, ...] = ()
    plan: tuple[Placement, ...] = ()
    proof: Proof | None = None
    demand: Demand = Demand()

    def __post_init__(self) -> None:
        _check_performance(self)


class Project(Struct, frozen=True, kw_only=True, omit_defaults=True, cache_hash=True):
    """One performance in its venue. Any `others` of the same file travel with it, so that saving it loses none."""

    performance_id: int = 1
    event: str = ""
    date: str = ""
    """In any words. It is shown where `starts` is empty."""
    starts: str = ""
    """The day, as 2027-01-08, or the day and time, as 2027-01-08T19:30."""
    units: Units = Units.METRES
    venue: Venue = Venue()
    bookings: tuple[Booking, ...] = ()
    """Earliest first."""
    cancelled: tuple[Booking, ...] = ()
    """Enough of each booking that staff cancelled to know it again in a newer list."""
    last_number: int = 0
    """The highest party number ever given, so that a cancelled party's is not used again."""
    rules: Rules = Rules()
    priority: Priority = Priority()
    holds: tuple[Hold, ...] = ()
    plan: tuple[Placement, ...] = ()
    proof: Proof | None = None
    demand: Demand = Demand()
    letters: LetterTexts = LetterTexts()
    others: tuple[Performance, ...] = ()
    fresh_seats: bool = False
    """Whether no seat may be used in two performances running."""

    def __post_init__(self) -> None:
        settle_choices(self, units=Units)
        _check_performance(self)
        if len(self.others) >= MAX_PERFORMANCES:
            raise InputError(_("A project has at most {0:,} performances.").format(MAX_PERFORMANCES))


def _check_performance(performance: Project | Performance) -> None:
    if not 0 <= performance.last_number <= MAX_PARTY_NUMBER:
        raise InputError(_("The last party number must be 0 to {0:,}.").format(MAX_PARTY_NUMBER))
    if not 1 <= performance.performance_id <= MAX_PARTY_NUMBER:
        raise InputError(_("The id of a performance must be 1 to {0:,}.").format(MAX_PARTY_NUMBER))
    if len(performance.bookings) > MAX_BOOKINGS:
        message = _("There are {count:,} bookings; seatdesk takes at most {limit:,}.")
        raise InputError(message.format(count=len(performance.bookings), limit=MAX_BOOKINGS))
    if performance.starts and not _is_start(performance.starts):
        raise InputError(_('"{0}" is no day and time such as 2027-01-08T19:30.').format(performance.starts[:40]))


def _is_start(text: str) -> bool:
    try:
        return text in (datetime.fromisoformat(text).isoformat(timespec="minutes")[:length] for length in (10, 16))
    except ValueError:
        return False


def validate(project: Project) -> None:
    """Refuse a project whose parts do not refer to each other properly. Broken rules are `breaches`' matter."""
    venue = project.venue
    seats = _unique((seat.id for seat in venue.seats()), _("Two seats have the id {0}."))
    rows = _unique((row.id for row in venue.rows()), _("Two rows have the id {0}."))
    sections = _unique((section.id for section in venue.sections), _("Two sections have the id {0}."))
    landmarks = _unique((landmark.id for landmark in venue.landmarks), _("Two landmarks have the id {0}."))
    _check_size((*seats, *rows, *sections, *landmarks))
    performances: tuple[Project | Performance, ...] = (project, *project.others)
    _unique((each.performance_id for each in performances), _("Two performances have the id {0}."))
    frozen_seats = frozenset(seats)
    _validate_performance(project, frozen_seats)
    for performance in project.others:
        _validate_once(performance, frozen_seats)


def _check_size(numbers: Iterable[int]) -> None:
    if max(map(abs, numbers), default=0) > LARGEST_NUMBER:
        raise InputError(_("An id or a limit is over {0:,}.").format(LARGEST_NUMBER))


def _validate_performance(project: Project | Performance, seats: frozenset[int]) -> None:
    rules = project.rules
    _check_size((*rules.reopened_rows, rules.max_group or 0, rules.max_people or 0))
    refs = _unique((booking.ref for booking in project.bookings), _("Two bookings have the reference {0}."))
    _unique((placement.booking for placement in project.plan), _("Booking {0} is seated twice."))
    for placement in project.plan:
        if placement.booking not in refs:
            raise InputError(_("The plan seats {0}, which is not a booking.").format(placement.booking))
        if not placement.seats or not seats.issuperset(placement.seats):
            raise InputError(_("Booking {0} is on a seat that does not exist.").format(placement.booking))
    for booking in project.bookings:
        if (promise := booking.promise) and not (
            seats.issuperset(promise.seats)
            and len(set(promise.seats)) == len(promise.seats)
            and (promise.seats or promise.missing)
        ):
            raise InputError(_("Booking {0} is promised a seat that does not exist, or one twice.").format(booking.ref))
    in_bubbles = _unique((seat for each in rules.bubbles for seat in each), _("Seat {0} is in two bubbles."))
    if not seats.issuperset(in_bubbles) or not all(rules.bubbles):
        raise InputError(_("A bubble has a seat that does not exist, or no seats."))
    if not seats.issuperset(hold.seat for hold in project.holds):
        raise InputError(_("A held seat does not exist."))


_validate_once = lru_cache(maxsize=MAX_PERFORMANCES)(_validate_performance)
"""Each sale saves the whole file, in which the other performances are as they were."""


def _unique(values: Iterable[_IdT], message: str) -> set[_IdT]:
    counts = Counter(values)
    for value, count in counts.items():
        if count > 1:
            raise InputError(message.format(value))
    return set(counts)
