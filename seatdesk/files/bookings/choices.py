"""What staff have said about a list, in the preview or by flags. All the rest is guessed."""

from dataclasses import dataclass, field

from seatdesk.files.bookings.fields import SINGLE_FIELDS, BookingField
from seatdesk.files.tables.sheet import LineMark

ValueKey = tuple[int, str]
"""A column's position, and a value in it after `casefold`."""
NEW_PERFORMANCE = 0
"""In place of the id of one that the project has."""


@dataclass
class ImportChoices:
    roles: dict[int, BookingField | None] = field(default_factory=dict)
    """By column. None is for one to ignore."""
    one_a_line: bool = False
    """Whether a list with no column for the size is known to have a line for each person."""
    ignore_seats: bool = False
    performance: str | None = None
    """The label of the only one to import. Empty for all of them together, and None for each on its own."""
    destinations: dict[str, int] = field(default_factory=dict)
    """The id of the performance that a listed one goes to, by its label."""
    kept: dict[ValueKey, bool] = field(default_factory=dict)
    """Whether the lines with a value need seats."""
    admits: dict[ValueKey, int] = field(default_factory=dict)
    """How many people one ticket of a type is for."""
    marked_kept: dict[LineMark, bool] = field(default_factory=dict)
    typed: dict[tuple[int, int], str] = field(default_factory=dict)
    """What was typed in place of a cell, by the positions of its column and its line."""
    left_out: set[int] = field(default_factory=set)

    def set_role(self, at: int, role: BookingField | None) -> None:
        if role in SINGLE_FIELDS:
            self.roles = {column: each for column, each in self.roles.items() if each is not role}
        self.roles[at] = role
        self.performance = None
