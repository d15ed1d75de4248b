"""The seats that a customer has been told."""

from enum import StrEnum

from msgspec import Struct


class Heard(StrEnum):
    """What a party was last told."""

    PROMISE = ""
    """Its promised seats, or nothing if it has no promise."""
    LOST = "lost"
    """That it has lost the seats that it was promised."""
    WAITING = "waiting"
    """Of no seats: it was on the waiting list."""
    OTHER_PERFORMANCE = "other_performance"
    """Of another performance than the one that it is in."""


class SeatRecord(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """What is known of one seat, apart from any venue. A seat that a list named in vain has only its words."""

    label: str
    row: str = ""
    section: str = ""
    id: int = 0
    external_id: str = ""
    category: str = ""
    level: str = ""
    point: tuple[float, float] | None = None


class Promise(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """It has at least one seat of either kind."""

    seats: tuple[int, ...] = ()
    """By id."""
    missing: tuple[SeatRecord, ...] = ()
    """Seats that the venue does not have, or has no longer."""
