"""A list's cells by what they hold, with the corrections that staff have typed."""

from collections.abc import Mapping, Sequence
from functools import cache

from seatdesk.files.bookings.columns import ColumnRoles
from seatdesk.files.bookings.fields import BookingField
from seatdesk.files.tables.table import HeadedSheet


class ListCells:
    def __init__(self, table: HeadedSheet, columns: ColumnRoles, typed: Mapping[tuple[int, int], str]) -> None:
        self.table = table
        self.columns = columns
        self._corrected = {at: list(table.columns[at]) for at, _line in typed}
        for (at, line), text in typed.items():
            self._corrected[at][line] = text.strip()
        self.of = cache(self._of)
        """The columns that hold any of some fields, the surest first."""

    def column(self, at: int) -> Sequence[str]:
        return self._corrected.get(at) or self.table.columns[at]

    def first(self, field: BookingField) -> Sequence[str]:
        """All empty if no column holds the field."""
        return self.of(field)[0] if self.of(field) else self.table.column(None)

    def is_continued(self, at: int, line: int) -> bool:
        """Whether a cell only repeats the one above, with which it is merged."""
        return (self.table.numbers[line], at) in self.table.sheet.continued

    def _of(self, *fields: BookingField) -> list[Sequence[str]]:
        return [self.column(at) for at in self.columns.of(*fields)]
