"""A choice given from Python by its value, such as "odd", becomes a member of its enum: the code compares by `is`."""

from enum import StrEnum
from typing import TypeVar

from msgspec import Struct
from msgspec.structs import force_setattr

from seatdesk.language import _
from seatdesk.model.errors import InputError

_EnumT = TypeVar("_EnumT", bound=StrEnum)


def member_of(choices: type[_EnumT], value: str) -> _EnumT:
    try:
        return choices(value)
    except ValueError:
        raise InputError(_('"{0}" is not one of: {1}.').format(value, ", ".join(choices))) from None


def settle_choices(struct: Struct, **fields: type[StrEnum]) -> None:
    """For a struct's `__post_init__`."""
    for name, choices in fields.items():
        force_setattr(struct, name, member_of(choices, getattr(struct, name)))
