"""A party and what it needs."""

from collections.abc import Collection
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from msgspec import Struct
from msgspec.structs import force_setattr

from seatdesk.language import _
from seatdesk.model.choices import settle_choices
from seatdesk.model.errors import MAX_PARTY, MAX_PARTY_NUMBER, MAX_ROWS, InputError
from seatdesk.model.promise import Heard, Promise
from seatdesk.model.sale import Sale


class Wish(StrEnum):
    """Where a party would like to sit. A wish never costs anyone a seat."""

    ANYWHERE = ""
    FRONT = "front"
    BACK = "back"
    EXIT = "exit"


class Needs(NamedTuple):
    """All that decides which seats a party may take. Parties with equal needs can swap seats."""

    size: int
    wheelchairs: int = 0
    section: str = ""
    category: str = ""
    rows: int = 1
    width: int = 0
    least_category: str | None = None
    """For a party that is being moved: it may sit only in this category, or a dearer one."""
    sold_apart: tuple[int, ...] = ()
    """The indices of promised seats that are in none of the party's shapes, but that it may keep."""
    performances: tuple[int, ...] = ()
    """Where several are solved as one house: the positions of those in which the party may sit."""

    @property
    def is_plain(self) -> bool:
        """Whether nothing but its size decides where the party may sit."""
        return self == Needs(self.size)

    @property
    def place(self) -> str:
        """The section and category that the party must sit in, in words; "" if it may sit anywhere."""
        return ", ".join(filter(None, (self.section, self.category)))

    @property
    def is_block(self) -> bool:
        """Whether the party may sit over several rows."""
        return self.width < self.size if self.width else self.rows > 1


_shared_needs = lru_cache(maxsize=1024, typed=True)(Needs)
"""A long list has few different needs, and finding one is quicker than making it."""


class Booking(Struct, frozen=True, kw_only=True, omit_defaults=True, gc=False):
    ref: str
    size: int
    """Everyone in the party, wheelchair users included."""
    name: str = ""
    surname: str = ""
    """The part of the name to sort by, where a list gave it apart."""
    guests: tuple[str, ...] = ()
    """The names of its people, as far as they are known."""
    contact: str = ""
    notes: str = ""
    wheelchairs: int = 0
    section: str = ""
    """The name of the only section allowed, or "" for any. Likewise `category`."""
    category: str = ""
    aisle: bool = False
    wish: Wish = Wish.ANYWHERE
    near: str = ""
    """The reference of a booking that the party would like to sit close to. It need not exist."""
    same_table: tuple[str, ...] = ()
    other_table: tuple[str, ...] = ()
    """The references of bookings with which the party would like to share a table, and would not."""
    must_seat: bool = False
    rows: int = 1
    """The most rows or tables that the party may be split over."""
    width: int = 0
    """If not 0, the party sits in rows of exactly so many, the last perhaps shorter, whatever `rows` says."""
    sold_here: bool = False
    """Made in Sell mode, so a newer list from a ticketing system does not know it and must not cancel it."""
    sale: Sale | None = None
    promise: Promise | None = None
    heard: Heard = Heard.PROMISE
    """If anything else, the party knows of no seats here, even if some are kept for it by a promise."""
    former_seats: tuple[int, ...] = ()
    """The ids of seats that were promised before, which a ticketing system may still have. They need not exist."""
    would_do: tuple[int, ...] = ()
    """The ids of the performances that would do, if not only the one that the booking is in."""
    any_performance: bool = False
    moved_from: int = 0
    """The id of the performance that a ticketing system has the booking under, if it was moved from there."""
    turn: int = 0
    """Its place in the order of booking over all performances, or 0 if only its own list says."""
    arrived: int = 0
    """How many of its people have been checked in. It follows `size` down."""
    released: bool = False
    """Whether its seats were given up because nobody came. It then waits for no others."""
    number: int = 0
    """The party's number on the chart, or 0 while it follows from the list. Read it with `party_numbers`."""

    def __post_init__(self) -> None:
        if type(self.wish) is not Wish or type(self.heard) is not Heard:
            settle_choices(self, wish=Wish, heard=Heard)
        if not self.ref.strip():
            raise InputError(_("A booking needs a reference."))
        if not 1 <= self.size <= MAX_PARTY:
            message = _("Booking {ref} is a party of {size}; a party has 1 to {limit:,} people.")
            raise InputError(message.format(ref=self.ref, size=self.size, limit=MAX_PARTY))
        if not 0 <= self.arrived <= self.size:
            force_setattr(self, "arrived", min(max(self.arrived, 0), self.size))
        if not 0 <= self.wheelchairs <= self.size:
            message = _("Booking {ref} has {count} wheelchair places for a party of {size}.")
            raise InputError(message.format(ref=self.ref, count=self.wheelchairs, size=self.size))
        if not 0 <= self.number <= MAX_PARTY_NUMBER:
            raise InputError(_("The number of booking {0} must be 0 to {1:,}.").format(self.ref, MAX_PARTY_NUMBER))
        if not 1 <= self.rows <= MAX_ROWS or not 0 <= self.width <= MAX_PARTY:
            message = _("Booking {ref} may take 1 to {rows} rows, of up to {width:,} seats.")
            raise InputError(message.format(ref=self.ref, rows=MAX_ROWS, width=MAX_PARTY))

    @property
    def needs(self) -> Needs:
        return _shared_needs(self.size, self.wheelchairs, self.section, self.category, self.rows, self.width)

    def is_promised(self, seats: Collection[int]) -> bool:
        """Whether these seats, by id, are just the ones that the party has been told."""
        return self.promise is not None and not self.promise.missing and set(seats) == set(self.promise.seats)

    @property
    def title(self) -> str:
        """What to call the party in a sentence."""
        return self.name or self.ref

    @property
    def labelled(self) -> str:
        """As `title`, for where a bare reference such as B15 could be taken for a seat."""
        return self.name or _("Booking {0}").format(self.ref)
