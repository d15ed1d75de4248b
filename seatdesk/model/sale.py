"""What a sale at the window came to. seatdesk takes no payments."""

from decimal import Decimal

from msgspec import Struct

from seatdesk.language import _
from seatdesk.model.errors import MAX_PARTY, MAX_PRICE, InputError

MAX_AMOUNT = MAX_PRICE * MAX_PARTY


class SalePart(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """What one category's seats brought in on one day. Seats and money that were given back are below 0."""

    day: str = ""
    """As 2027-01-08, or "" for seats that were bought elsewhere and then exchanged here."""
    category: str = ""
    seats: int
    amount: Decimal

    def __post_init__(self) -> None:
        if not (self.amount.is_finite() and -MAX_AMOUNT <= self.amount <= MAX_AMOUNT):
            raise InputError(_("A part of a sale must be -{0:,} to {0:,}.").format(MAX_AMOUNT))


class Sale(Struct, frozen=True, kw_only=True, omit_defaults=True):
    at: str
    """The local day and time, as 2027-01-08T19:05."""
    charged: Decimal | None = None
    """In all, after any exchanges. None where the venue had no prices."""
    parts: tuple[SalePart, ...] = ()
    """They add up to `charged`, and stay as they are when prices change or the party is moved."""

    def __post_init__(self) -> None:
        if self.charged is not None and not (self.charged.is_finite() and 0 <= self.charged <= MAX_AMOUNT):
            raise InputError(_("An amount must be 0 to {0:,}.").format(MAX_AMOUNT))
