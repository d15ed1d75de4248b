"""Who gets seats when not everyone fits. docs/reference/solving.md gives the order."""

from enum import IntEnum, StrEnum, auto

from msgspec import Struct

from seatdesk.model.bookings import Booking
from seatdesk.model.choices import settle_choices


class Who(StrEnum):
    """What decides within a tier that cannot all be seated."""

    MOST_PEOPLE = "most-people"
    FIRST_COME = "first-come"


class Tier(IntEnum):
    """The steps in which parties get seats. A later tier never costs an earlier one anything."""

    MUST_SEAT = auto()
    PROMISED_WHEELCHAIR = auto()
    PROMISED = auto()
    WHEELCHAIR = auto()
    OTHER = auto()


class Priority(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """The staff's choices about the order."""

    who: Who = Who.MOST_PEOPLE
    wheelchairs_first: bool = True

    def __post_init__(self) -> None:
        settle_choices(self, who=Who)

    def tier(self, booking: Booking) -> Tier:
        if booking.must_seat:
            return Tier.MUST_SEAT
        goes_first = booking.wheelchairs and self.wheelchairs_first
        if booking.promise:
            return Tier.PROMISED_WHEELCHAIR if goes_first else Tier.PROMISED
        return Tier.WHEELCHAIR if goes_first else Tier.OTHER
