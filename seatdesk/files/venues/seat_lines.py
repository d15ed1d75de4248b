"""The lines of a table that are seats, with each seat's section, row and label."""

import unicodedata
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from seatdesk.files.tables.table import overlong_cause
from seatdesk.files.tables.words import plain
from seatdesk.files.venues.columns import SeatColumns
from seatdesk.files.venues.imported_venue import seat_count_fault
from seatdesk.files.venues.row_lists import listed_seats
from seatdesk.files.venues.seat_numbers import split_labels
from seatdesk.files.venues.terms import (
    NOT_SEATS,
    SeatField,
    detail_in,
    is_furniture,
    is_kind_heading,
    is_standing,
    landmark_named,
)
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.shortening import shortened


class SeatLines:
    """`lines`, `sections`, `levels`, `rows`, `tables` and `labels` have an entry a seat. Seats may share a line."""

    def __init__(self, columns: SeatColumns) -> None:
        self.columns, self.table = columns, columns.table
        table = self.table
        self.lines = [at for at in range(len(table.lines)) if at not in table.asides]
        self._every_line = not table.asides
        if overlong := [at for at in table.overlong if at not in table.asides]:
            raise table.sheet.refusal(overlong_cause(), table.numbers[overlong[0]])
        self.notes = [
            _("Line {line} is {what}, and was left out.").format(line=table.numbers[at], what=what)
            for at, what in list(table.asides.items())[:5]
        ]
        marked = table.sheet.marks
        if numbers := [str(table.numbers[at]) for at in self.lines if table.numbers[at] in marked] if marked else []:
            message = _("Lines that are hidden or struck through in the workbook were read too: {0}.")
            self.notes.append(message.format(shortened(", ".join(numbers))))
        self.others = self._set_aside_other_things()
        """What the lines that are no seats hold, by line."""
        self._check_count()
        self.aisles_after: set[int] = set()
        self.sections, self.rows = _dittoed(self.cells(SeatField.SECTION)), _dittoed(self.cells(SeatField.ROW))
        self.tables = self.cells(SeatField.TABLE)
        self.labels = list(self.cells(self._label_column()))
        if columns.lists_rows:
            self._spell_out_rows()
        elif not columns.has_positions and not columns.has(SeatField.ROW, SeatField.TABLE):
            self._split_labels()
        self.levels = self.cells(SeatField.LEVEL)
        self._join_spellings()

    def cells(self, role: SeatField) -> Sequence[str]:
        return self.column(self.columns.at(role))

    def refusal(self, seat: int, cause: str) -> InputError:
        return self.table.sheet.refusal(cause, self.table.numbers[self.lines[seat]])

    def column(self, at: int | None) -> Sequence[str]:
        if at is None:
            return ("",) * len(self.lines)
        cells = self.table.columns[at]
        cells = cells if self._every_line else [cells[line] for line in self.lines]
        return cells if "".join(cells).isprintable() else [" ".join(cell.split()) for cell in cells]

    def _label_column(self) -> SeatField:
        return next(filter(self.columns.has, (SeatField.SEAT, SeatField.COLUMN, SeatField.ID)), SeatField.SEAT)

    def _check_count(self) -> None:
        if fault := seat_count_fault(len(self.lines)):
            raise self.table.sheet.refusal(fault)

    def _set_aside_other_things(self) -> dict[int, str]:
        """Take out doors, pianos and the like. An "aisle" with a seat number is a seat on the aisle."""
        labels, others = self.cells(SeatField.SEAT), self._standing_areas()
        for at in self.columns.every(SeatField.KIND):
            kinds = self.column(at)
            words = {kind: plain(kind) for kind in set(kinds) if kind}
            seats_say_so = bool({"seat", "chair"} & set(words.values()))
            unknown = {kind for kind in words if detail_in(kind) is None and is_kind_heading(self.table.header[at])}
            never = {kind for kind in unknown if landmark_named(kind) or is_furniture(kind) or is_standing(kind)}
            never |= unknown if seats_say_so and plain(self.table.header[at]) in ("feature", "object") else set()
            unlabelled = unknown if any(labels) else {kind for kind in unknown if words[kind] in NOT_SEATS}
            for line, kind, label in zip(self.lines, kinds, labels, strict=True) if unknown else ():
                if kind in never or (kind in unlabelled and not label):
                    others[line] = kind
        named = {label for label in set(labels) if len(label) > 3 and not label[-1].isdecimal()}
        if named := {label for label in named if landmark_named(label) or is_furniture(label) or is_standing(label)}:
            others |= {line: label for line, label in zip(self.lines, labels, strict=True) if label in named}
        if others:
            self.lines, self._every_line = [at for at in self.lines if at not in others], False
            counts = ", ".join(f"{count} {kind}" for kind, count in Counter(others.values()).most_common(6))
            self.notes.append(_("Lines that are no seats: {0}.").format(counts))
        return others

    def _standing_areas(self) -> dict[int, str]:
        """Sections that say so, and those whose only row does."""
        sections, rows = self.cells(SeatField.SECTION), self.cells(SeatField.ROW)
        if self.columns.has_positions or not (named := set(filter(is_standing, {*sections, *rows}))):
            return {}
        seated = {section for section, row in zip(sections, rows, strict=True) if row and row not in named}
        return {
            line: f"{section} {row}".strip()
            for line, section, row in zip(self.lines, sections, rows, strict=True)
            if section not in seated and (section in named or row in named)
        }

    def _spell_out_rows(self) -> None:
        names = [row or table for row, table in zip(self.rows, self.tables, strict=True)]
        found = listed_seats(self.columns, self.lines, self.sections, names)
        section_of = dict(zip(self.lines, self.sections, strict=True))
        self.lines, self._every_line = found.lines, False
        self._check_count()
        self.sections, self.tables = [section_of[line] for line in found.lines], self.cells(SeatField.TABLE)
        self.rows, self.labels, self.aisles_after = found.rows, found.labels, found.aisles_after
        self.notes += found.notes

    def _split_labels(self) -> None:
        if parts := split_labels(self.labels):
            self.sections = [own or part[0] for own, part in zip(self.sections, parts, strict=True)]
            self.rows, self.labels = [part[1] for part in parts], [part[2] for part in parts]

    def _join_spellings(self) -> None:
        """A name in another letter case is the same name, unless that would give many seats the same label."""
        names = [self.levels, self.sections, self.rows]
        joined = [_first_spellings(cells) for cells in names]
        if all(new is old for new, old in zip(joined, names, strict=True)):
            return
        before, after = (len(set(zip(*each, self.labels, strict=True))) for each in (names, joined))
        if before - after < 2 or not any(self.labels):
            self.levels, self.sections, self.rows = joined
            self.notes.append(
                _("Sections and rows that differ only in letter case or a full stop were taken to be the same.")
            )


def _first_spellings(cells: Sequence[str]) -> Sequence[str]:
    """The same sequence if nothing changes."""
    first: dict[str, str] = {}
    spelling = {cell: first.setdefault(_folded(cell), cell) for cell in dict.fromkeys(cells)}
    return cells if len(first) == len(spelling) else [spelling[cell] for cell in cells]


def _folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().rstrip(".").split())


def _dittoed(cells: Sequence[str]) -> Sequence[str]:
    """Where a label is written only on the first line that it applies to, the same on the lines below."""
    if all(cells) or not cells[0] or any(above and above == cell for above, cell in pairwise(cells)):
        return cells
    above = ""
    return [(above := cell or above) for cell in cells]
