"""What parties are expected, before they have booked."""

from msgspec import Struct


class Demand(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """What Sell mode expects of the requests still to come."""
