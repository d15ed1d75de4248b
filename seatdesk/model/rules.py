"""The distancing rules of one event. docs/reference/rules.md gives their exact meaning."""

from enum import StrEnum

from msgspec import Struct

from seatdesk.language import _
from seatdesk.model.choices import settle_choices
from seatdesk.model.errors import MAX_DISTANCE, MAX_GAP, InputError


class FrontBack(StrEnum):
    OFF = "off"
    DIRECT = "direct"
    DIAGONAL = "diagonal"


class AlternateRows(StrEnum):
    OFF = "off"
    ODD = "odd"
    EVEN = "even"


class Rules(Struct, frozen=True, kw_only=True, omit_defaults=True, cache_hash=True):
    gap: int = 0
    front_back: FrontBack = FrontBack.OFF
    distance: float = 0.0
    alternate_rows: AlternateRows = AlternateRows.OFF
    reopened_rows: tuple[int, ...] = ()
    """Ids of rows that stay open although `alternate_rows` would close them."""
    max_group: int | None = None
    max_people: int | None = None
    max_percent: float | None = None
    release_accessible: bool = False
    """Anyone may take wheelchair bays and companion seats."""
    bubbles: tuple[tuple[int, ...], ...] = ()
    """Fixed groups of seats, by id. If there are any, each party sits within one, and has it to itself."""

    def __post_init__(self) -> None:
        settle_choices(self, front_back=FrontBack, alternate_rows=AlternateRows)
        if not 0 <= self.gap <= MAX_GAP:
            message = _("The gap between parties is {gap}; it must be 0 to {limit} seats.")
            raise InputError(message.format(gap=self.gap, limit=MAX_GAP))
        if not 0 <= self.distance <= MAX_DISTANCE:
            message = _("The distance is {distance:g} m; it must be 0 to {limit:,.0f} m.")
            raise InputError(message.format(distance=self.distance, limit=MAX_DISTANCE))
        if self.max_group is not None and self.max_group < 1:
            raise InputError(_("The largest party allowed must be 1 or more."))
        if self.max_people is not None and self.max_people < 1:
            raise InputError(_("The most people allowed must be 1 or more."))
        if self.max_percent is not None and not 0 < self.max_percent <= 100:
            raise InputError(_("The share of seats allowed must be over 0% and at most 100%."))
