"""Lengths and numbers as people type and read them. Everything else works in metres."""

import re
from collections.abc import Mapping
from enum import StrEnum

from seatdesk.language import _, ngettext
from seatdesk.model.errors import InputError

FOOT = 0.3048
_SPELLINGS = {
    1.0: "m metre metres meter meters",
    0.01: "cm centimetre centimetres centimeter centimeters",
    0.001: "mm millimetre millimetres millimeter millimeters",
    FOOT: "ft foot feet '",
    FOOT / 12: 'in inch inches "',
}
METRES_PER = {word: metres for metres, words in _SPELLINGS.items() for word in words.split()}
_LENGTH = re.compile(r"([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+))\s*([a-z'\"]*)")
_FEET_AND_INCHES = re.compile(r"(\d+)\s*(?:'|ft|foot|feet)\s*(\d+(?:[.,]\d+)?)\s*(?:\"|in|inch|inches)?")
_NUMBER = re.compile(r"([-+]?(?:\d+(?:[.,](\d*))?|[.,](\d+)))\s*(\D*)")
_MOST_QUOTED = 20


class Units(StrEnum):
    METRES = "m"
    FEET = "ft"

    @property
    def metres(self) -> float:
        """The length of one unit."""
        return METRES_PER[self.value]


def parse_length(text: str, units: Units = Units.METRES) -> float:
    """Read `1.5`, `1,5`, `150cm`, `6ft` or `5ft 6in` as metres. A bare number is in `units`."""
    bare = text.strip().lower().replace("−", "-")
    if both := _FEET_AND_INCHES.fullmatch(bare):
        return (float(both[1]) + float(both[2].replace(",", ".")) / 12) * FOOT
    match = _LENGTH.fullmatch(bare)
    if not match or (match[2] and match[2] not in METRES_PER):
        raise InputError(_('"{text}" is not a length. Write it as 1.5, 150cm or 6ft.').format(text=quoted(text)))
    return float(match[1].replace(",", ".")) * METRES_PER[match[2] or units.value]


def format_length(metres: float, units: Units = Units.METRES) -> str:
    return f"{round(metres / units.metres, 2) + 0.0:g} {units.value}"


def parse_number(text: str, decimals: int, words: Mapping[str, float] | None = None) -> float:
    """Read `3.6` or `3,6`, perhaps followed by one of `words`, which says what it is multiplied by. None is rounded."""
    factors = {"": 1.0, **(words or {})}
    match = _NUMBER.fullmatch(text.strip().lower().replace("−", "-"))
    if match and match[4] in factors:
        fraction = match[2] or match[3] or ""
        value = float(match[1].replace(",", ".")) * factors[match[4]]
        if len(fraction) == 3 > decimals:
            message = _('"{0}" could mean two things. Write thousands without a point or comma.')
            raise InputError(message.format(quoted(text)))
        if not abs(value - round(value, decimals)) > 1e-9:
            return round(value, decimals)
        if decimals:
            message = ngettext('"{0}" has more than {1} decimal.', '"{0}" has more than {1} decimals.', decimals)
            raise InputError(message.format(quoted(text), decimals))
    message = _('"{0}" is not a number.') if decimals else _('"{0}" is not a whole number.')
    raise InputError(message.format(quoted(text)))


def out_of_range(text: str, lowest: str, highest: str) -> InputError:
    return InputError(_('"{0}" is out of range: type {1} to {2}.').format(quoted(text), lowest, highest))


def quoted(text: str) -> str:
    """What was typed, short enough for a message."""
    return text if len(text) <= _MOST_QUOTED else f"{text[:_MOST_QUOTED]}…"
