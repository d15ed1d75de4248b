"""How a section labels its rows and seats."""

from msgspec import Struct


class Numbering(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """The default is rows A, B, C from the front and seats 1, 2, 3 from the left."""
