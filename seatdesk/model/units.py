"""Lengths as people type and read them. Everything else works in metres."""

import re
from enum import StrEnum

from seatdesk.language import _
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


class Units(StrEnum):
    METRES = "m"
    FEET = "ft"

    @property
    def metres(self) -> float:
        """The length of one unit."""
        return METRES_PER[self.value]


def parse_length(text: str, units: Units = Units.METRES) -> float:
    """Read `1.5`, `1,5`, `150cm` or `6ft` as metres. A bare number is in `units`."""
    match = _LENGTH.fullmatch(text.strip().lower())
    if not match or (match[2] and match[2] not in METRES_PER):
        raise InputError(_('"{text}" is not a length. Write it as 1.5, 150cm or 6ft.').format(text=text))
    return float(match[1].replace(",", ".")) * METRES_PER[match[2] or units.value]


def format_length(metres: float, units: Units = Units.METRES) -> str:
    return f"{round(metres / units.metres, 2) + 0.0:g} {units.value}"
