"""Answers to an import's questions that are given ahead: by flags, or remembered from a file with the same headings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import TypeVar

from seatdesk.files.tables.sheet import Sheet
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.files.tables.words import plain
from seatdesk.language import _
from seatdesk.model.shortening import shortened

IGNORE = "ignore"
"""In place of a field: the column is not read."""

_FieldT = TypeVar("_FieldT", bound=StrEnum)


@dataclass
class Answers:
    """Each file takes the answers that suit it. Headings, sheets and values match in any letter case."""

    sheet: str = ""
    columns: Sequence[tuple[str, str]] = ()
    """Each a field's value or IGNORE, and a heading or a column's number from 1."""
    keep: Sequence[str] = ()
    drop: Sequence[str] = ()
    performance: str = ""
    ignore_seats: bool = False
    taken: set[str] = field(default_factory=set)
    """The flags that some file had a use for."""

    def chosen_sheet(self, sheets: Sequence[Sheet]) -> Sheet | None:
        found = [sheet for sheet in sheets if self.sheet and sheet.name.casefold() == self.sheet.casefold()]
        if found:
            self.taken.add(flag("sheet", self.sheet))
        return found[0] if found else None

    def roles(self, table: HeadedSheet, fields: type[_FieldT]) -> dict[int, _FieldT | None]:
        """What is said of this table's columns, by position. None is for one to ignore."""
        known: dict[str, _FieldT | None] = {IGNORE: None, **{each.value: each for each in fields}}
        roles = {}
        for name, heading in self.columns:
            if name in known and (at := _column(table, heading)) is not None:
                roles[at] = known[name]
                self.taken.add(flag("column", f"{name}={heading}"))
        return roles

    def unused(self) -> list[str]:
        """The flags that matched nothing in any file."""
        given = [
            *[flag("sheet", self.sheet)] * bool(self.sheet),
            *(flag("column", f"{name}={heading}") for name, heading in self.columns),
            *(flag("keep", value) for value in self.keep),
            *(flag("drop", value) for value in self.drop),
            *[flag("performance", self.performance)] * bool(self.performance),
        ]
        return [each for each in given if each not in self.taken]


def flag(name: str, value: str) -> str:
    """As it would be typed."""
    value = shortened(value, 80)
    return f"--{name} {value}" if value.replace("=", "").replace("-", "").isalnum() else f'--{name} "{value}"'


def column_flag(table: HeadedSheet, at: int, role: StrEnum | None) -> str:
    return flag("column", f"{role or IGNORE}={column_name(table, at)}")


def column_name(table: HeadedSheet, at: int) -> str:
    """Its heading if that finds it, and otherwise its number."""
    heading = table.header[at]
    is_plain = len(heading) <= 60 and heading.isprintable() and '"' not in heading
    return heading if is_plain and _column(table, heading) == at else str(at + 1)


def ignored_columns_notes(table: HeadedSheet, roles: Mapping[int, object]) -> list[str]:
    """Names every column that holds something and is not read."""
    titles = [f'"{table.title(at)}"' for at in range(table.width) if roles.get(at) is None and any(table.columns[at])]
    return [_("Columns ignored: {0}.").format(", ".join(titles))] if titles else []


def _column(table: HeadedSheet, heading: str) -> int | None:
    if heading and heading in table.header:
        return table.header.index(heading)
    if plain(heading) and plain(heading) in (headings := [plain(each) for each in table.header]):
        return headings.index(plain(heading))
    return int(heading) - 1 if heading.isdecimal() and len(heading) < 6 and 1 <= int(heading) <= table.width else None
