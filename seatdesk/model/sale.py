"""What a sale at the window came to. seatdesk takes no payments."""

from decimal import Decimal

from msgspec import Struct

from seatdesk.language import _
from seatdesk.model.errors import MAX_PARTY, MAX_PRICE, InputError


class Sale(Struct, frozen=True, kw_only=True, omit_defaults=True):
    at: str
    """The local day and time, as 2027-01-08T19:05."""
    charged: Decimal | None = None
    """None where the venue had no prices."""

    def __post_init__(self) -> None:
        if self.charged is not None and not (self.charged.is_finite() and 0 <= self.charged <= MAX_PRICE * MAX_PARTY):
            raise InputError(_("An amount must be 0 to {0:,}.").format(MAX_PRICE * MAX_PARTY))
