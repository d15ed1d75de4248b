"""A project: one venue, one event's bookings, the rules and the plan. It is a value; an edit makes a new one."""

from collections import Counter
from collections.abc import Iterable
from typing import TypeVar

from msgspec import Struct

from seatdesk.language import _
from seatdesk.model.bookings import Booking
from seatdesk.model.choices import settle_choices
from seatdesk.model.demand import Demand
from seatdesk.model.errors import LARGEST_NUMBER, MAX_BOOKINGS, MAX_PARTY_NUMBER, InputError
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


class Project(Struct, frozen=True, kw_only=True, omit_defaults=True, cache_hash=True):
    event: str = ""
    date: str = ""
    units: Units = Units.METRES
    venue: Venue = Venue()
    bookings: tuple[Booking, ...] = ()
    """Earliest first."""
    last_number: int = 0
    """The highest party number ever given, so that a cancelled party's is not used again."""
    rules: Rules = Rules()
    priority: Priority = Priority()
    holds: tuple[Hold, ...] = ()
    plan: tuple[Placement, ...] = ()
    proof: Proof | None = None
    demand: Demand = Demand()
    letters: LetterTexts = LetterTexts()

    def __post_init__(self) -> None:
        settle_choices(self, units=Units)
        if not 0 <= self.last_number <= MAX_PARTY_NUMBER:
            raise InputError(_("The last party number must be 0 to {0:,}.").format(MAX_PARTY_NUMBER))
        if len(self.bookings) > MAX_BOOKINGS:
            message = _("There are {count:,} bookings; seatdesk takes at most {limit:,}.")
            raise InputError(message.format(count=len(self.bookings), limit=MAX_BOOKINGS))


def validate(project: Project) -> None:
    """Refuse a project whose parts do not refer to each other properly. Broken rules are `breaches`' matter."""
    venue, rules = project.venue, project.rules
    seats = _unique((seat.id for seat in venue.seats()), _("Two seats have the id {0}."))
    rows = _unique((row.id for row in venue.rows()), _("Two rows have the id {0}."))
    sections = _unique((section.id for section in venue.sections), _("Two sections have the id {0}."))
    landmarks = _unique((landmark.id for landmark in venue.landmarks), _("Two landmarks have the id {0}."))
    limits = (rules.max_group or 0, rules.max_people or 0)
    if max(map(abs, (*seats, *rows, *sections, *landmarks, *rules.reopened_rows, *limits))) > LARGEST_NUMBER:
        raise InputError(_("An id or a limit is over {0:,}.").format(LARGEST_NUMBER))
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


def _unique(values: Iterable[_IdT], message: str) -> set[_IdT]:
    counts = Counter(values)
    for value, count in counts.items():
        if count > 1:
            raise InputError(message.format(value))
    return set(counts)
