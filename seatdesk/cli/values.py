"""The values of flags, from the text that people type."""

import math
import re
from argparse import ArgumentTypeError
from collections.abc import Callable
from enum import StrEnum
from typing import Any, TypeVar

from seatdesk.export.options import Part
from seatdesk.language import _
from seatdesk.model.choices import member_of
from seatdesk.model.demand import parse_mix
from seatdesk.model.errors import LARGEST_NUMBER, InputError
from seatdesk.model.rules import FrontBack, Rules
from seatdesk.model.units import parse_length

NO_LIMIT = "none"
_T = TypeVar("_T")
_EnumT = TypeVar("_EnumT", bound=StrEnum)


def whole_number(text: str) -> int:
    try:
        if abs(value := int(text)) <= LARGEST_NUMBER:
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


def _reading(read: Callable[[str], _T]) -> Callable[[str], _T]:
    """argparse shows the message of its own error only."""

    def convert(text: str) -> _T:
        try:
            return read(text)
        except InputError as error:
            raise ArgumentTypeError(str(error)) from None

    return convert


length = _reading(parse_length)
mix = _reading(parse_mix)


def choice(choices: type[_EnumT]) -> Callable[[str], _EnumT]:
    return _reading(lambda text: member_of(choices, text.strip().lower()))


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
    chosen = set(map(choice(Part), text.split(",")))
    return tuple(part for part in Part if part in chosen)


@_reading
def rule(text: str) -> Rules:
    """Such as `gap=2,front-back=diagonal`. A comma between digits is a decimal comma."""
    readers = {"gap": whole_number, "front-back": choice(FrontBack), "distance": length, "max-group": whole_number}
    fields: dict[str, Any] = {}
    for part in re.sub(r",(?!\d)", " ", text.lower()).split():
        name, equals, value = part.partition("=")
        if name not in readers or not equals:
            message = _('"{0}" is not a rule. Join any of {1} by commas.')
            raise ArgumentTypeError(message.format(text, "gap=N, front-back=direct, distance=1.5, max-group=N"))
        fields[name.replace("-", "_")] = readers[name](value)
    return Rules(**fields)


def column(text: str) -> tuple[str, str]:
    """FIELD=HEADING."""
    name, equals, heading = text.partition("=")
    if not equals:
        raise ArgumentTypeError(_('"{0}" is not a field and a heading, such as size=Tickets.').format(text))
    return re.sub("[ _]", "-", name.strip().lower()), heading.strip()
