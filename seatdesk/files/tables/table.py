"""A sheet read as columns under a header."""

import re
from collections.abc import Sequence
from functools import cached_property
from operator import itemgetter

from seatdesk.files.tables.sheet import Sheet
from seatdesk.files.tables.words import plain
from seatdesk.language import _
from seatdesk.model.shortening import shortened

_TOTAL = re.compile(
    r"\W*((grand|sub)[ -]?)?(totals?|totale|totaal|sum|summe|gesamt(summe)?|insgesamt)"
    r"( (seats|guests|people|tickets|bookings))?\W*",
    re.IGNORECASE,
)
_FOOTER = re.compile(r"(report )?(generated|exported|printed|created) (on|at|by|from)\b|page \d+ of \d", re.IGNORECASE)
_PRICE = re.compile(r"[A-Z]{3} ?\d+[.,]\d")


class HeadedSheet:
    """`header_at` is the header's position among the sheet's lines, or None if there is no header."""

    def __init__(self, sheet: Sheet, header_at: int | None) -> None:
        self.sheet, self.header_at = sheet, header_at
        start = 0 if header_at is None else header_at + 1
        heading = () if header_at is None else sheet.lines[header_at]
        self.lines, self.numbers = sheet.lines[start:], sheet.numbers[start:]
        self.width = max(len(heading), max(map(len, self.lines), default=0))
        self.header = heading + ("",) * (self.width - len(heading))
        self.header_width = len(heading) or self.width

    @cached_property
    def columns(self) -> list[Sequence[str]]:
        width = self.width
        lines = [line if len(line) == width else line + ("",) * (width - len(line)) for line in self.lines]
        return [tuple(map(itemgetter(at), lines)) for at in range(width)]

    def column(self, at: int | None) -> Sequence[str]:
        """A column's cells; all empty for None."""
        return ("",) * len(self.lines) if at is None else self.columns[at]

    def title(self, at: int) -> str:
        return shortened(self.header[at], 40) or _("Column {0}").format(at + 1)

    def first_filled(self, candidates: Sequence[int]) -> int:
        return next((at for at in candidates if any(self.columns[at])), candidates[0])

    @cached_property
    def asides(self) -> dict[int, str]:
        """The lines that are no data, by position, with what each is."""
        found = {}
        firsts = [line[0] or next(filter(None, line)) for line in self.lines]
        suspects = {cell for cell in set(firsts) if _TOTAL.fullmatch(cell) or _FOOTER.match(cell)} | {*self.header[:1]}
        for at in (at for at, first in enumerate(firsts) if first in suspects):
            first, line = firsts[at], self.lines[at]
            if is_total(line):
                found[at] = _("a total")
            elif self.header_at is not None and line[0] == self.header[0] and line == self.header[: len(line)]:
                found[at] = _("the header again")
            elif _FOOTER.match(first) and sum(map(bool, line)) == 1:
                found[at] = _("a footer")
        if self.units:
            found[0] = _("units")
        return found

    @cached_property
    def units(self) -> list[str]:
        """The line right under the header, if all it holds is units, as in (m) or [people]."""
        cells = [cell for cell in self.lines[0] if cell] if self.lines and self.header_at is not None else []
        if cells and all(re.fullmatch(r"[(\[]\D*[)\]]", cell) or plain(cell) in _UNITS for cell in cells):
            return [column[0] for column in self.columns]
        return []

    @cached_property
    def overlong(self) -> list[int]:
        """The positions of lines with cells beyond the header's, whose columns may have slipped."""
        width = self.header_width
        return [at for at, line in enumerate(self.lines) if any(line[width:])] if self.width > width else []


def is_total(line: Sequence[str]) -> bool:
    """Whether it says "Total" and has nothing but amounts after that."""
    first, *rest = filter(None, line)
    return bool(_TOTAL.fullmatch(first)) and not any(cell[0].isalpha() and not _PRICE.match(cell) for cell in rest)


def overlong_cause() -> str:
    return _("it has more cells than the header. Put quotation marks around a cell that holds the separator.")


_UNITS = ("", "m", "cm", "mm", "ft", "in", "px", "metres", "meters", "feet", "inches", "people", "persons", "pcs")
