"""The values of flags, from the text that people type."""

import math
from argparse import ArgumentTypeError

from seatdesk.export.options import Part
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.units import parse_length

NO_LIMIT = "none"


def whole_number(text: str) -> int:
    try:
        if abs(value := int(text)) < 2**63:
            return value
    except ValueError:
        raise ArgumentTypeError(_('"{0}" is not a whole number.').format(text)) from None
    raise ArgumentTypeError(_("{0} is too large.").format(text))


def number(text: str) -> float:
    try:
        if math.isfinite(value := float(text.replace(",", "."))):
            return value
    except ValueError:
        pass
    raise ArgumentTypeError(_('"{0}" is not a number.').format(text))


def length(text: str) -> float:
    try:
        return parse_length(text)
    except InputError as error:
        raise ArgumentTypeError(str(error)) from None


def scale(text: str) -> float:
    if (metres := length(text)) <= 0:
        raise ArgumentTypeError(_("The scale must be over 0."))
    return metres


def limit(text: str) -> int | None:
    return None if text.lower() == NO_LIMIT else whole_number(text)


def occupancy(text: str) -> dict[str, float | None]:
    """The fields of Rules for `50%`, `1000` or `none`."""
    if text.strip().endswith("%"):
        return {"max_people": None, "max_percent": number(text.strip()[:-1])}
    return {"max_people": limit(text), "max_percent": None}


def parts(text: str) -> tuple[Part, ...]:
    names = [name.strip().lower() for name in text.split(",")]
    if unknown := [name for name in names if name not in list(Part)]:
        raise ArgumentTypeError(_('"{0}" is not one of: {1}.').format(unknown[0], ", ".join(Part)))
    return tuple(part for part in Part if part in names)
