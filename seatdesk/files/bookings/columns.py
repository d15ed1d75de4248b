"""What each column of a list is taken for, and which are still in doubt."""

from dataclasses import dataclass, field
from typing import NamedTuple

from seatdesk.files.bookings.fields import BookingField


class Doubt(NamedTuple):
    """Why staff are asked about a column, and the likely answers. None stands for ignoring it."""

    cause: str
    roles: tuple[BookingField | None, ...]


@dataclass
class ColumnRoles:
    """Columns go by position. One that has neither a role nor a doubt is ignored."""

    roles: dict[int, BookingField] = field(default_factory=dict)
    """Of the columns with one role, the surest comes first."""
    doubts: dict[int, Doubt] = field(default_factory=dict)
    describing: list[int] = field(default_factory=list)
    """The columns of categories that bind only a party without seats, since they describe the others' seats."""
    unknown_categories: int | None = None
    """The column of categories that is kept as a note, since the venue has none of them."""

    def of(self, *fields: BookingField) -> list[int]:
        return [at for at, role in self.roles.items() if role in fields]

    def first(self, wanted: BookingField) -> int | None:
        return next(iter(self.of(wanted)), None)
