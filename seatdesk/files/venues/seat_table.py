"""A table with a line a seat: at least x and y, and usually section, row and seat."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import groupby, pairwise

from seatdesk.files.tables.sheet import Sheet, quoted_list
from seatdesk.files.tables.table import HeadedSheet, overlong_cause
from seatdesk.files.tables.words import plain, yes_or_no
from seatdesk.files.venues.coordinates import coordinates
from seatdesk.files.venues.imported_venue import (
    ImportedLandmark,
    ImportedRow,
    ImportedSection,
    ImportedVenue,
    SeatDetail,
    seat_count_fault,
)
from seatdesk.files.venues.inference import inferred_rows
from seatdesk.files.venues.ordering import in_physical_order
from seatdesk.files.venues.terms import HEADINGS, NOT_SEATS, SeatField, detail_named, landmark_named
from seatdesk.language import _
from seatdesk.model.hall.geometry import Points
from seatdesk.model.sorting import natural_key
from seatdesk.model.venue import LandmarkKind, SeatKind

_NUMBER = re.compile(r"[-+]?[\d.,]+([eE][-+]?\d+)?")


def seat_table_of(sheet: Sheet) -> tuple[HeadedSheet, dict[SeatField, int]]:
    """The table and its guessed columns. Two columns of numbers without a header are x and y."""
    table = HeadedSheet(sheet, HEADINGS.header_line(sheet.lines))
    if table.width == 2 and table.header_at is None and all(map(_NUMBER.fullmatch, sheet.lines[0])):
        return table, {SeatField.X: 0, SeatField.Y: 1}
    if table.header_at is None and all(len(cell) > 1 and not _NUMBER.fullmatch(cell) for cell in sheet.lines[0]):
        table = HeadedSheet(sheet, 0)
    return table, seat_table_columns(table)


def seat_table_columns(table: HeadedSheet) -> dict[SeatField, int]:
    columns = {column: table.first_filled(found) for column, found in HEADINGS.candidates(table.header).items()}
    if SeatField.SEAT not in columns and SeatField.ID in columns:
        columns[SeatField.SEAT] = columns[SeatField.ID]
    return columns


def seat_table_layout(name: str, table: HeadedSheet, columns: dict[SeatField, int]) -> ImportedVenue:
    return _SeatTableReader(table, columns).layout(name)


class _SeatTableReader:
    def __init__(self, table: HeadedSheet, columns: dict[SeatField, int]) -> None:
        self._table, self._columns, sheet = table, columns, table.sheet
        if missing := [f'"{column}"' for column in (SeatField.X, SeatField.Y) if column not in columns]:
            cause = _('no column is headed {0}. A seat table has the columns "section", "row", "seat", "x" and "y".')
            raise sheet.refusal(cause.format(_(" or ").join(missing)), sheet.numbers[table.header_at or 0])
        self._notes = sheet.notes()
        self._lines = [at for at in range(len(table.lines)) if at not in table.asides]
        if overlong := [at for at in table.overlong if at not in table.asides]:
            raise sheet.refusal(overlong_cause(), table.numbers[overlong[0]])
        self._notes += [
            _("Line {line} is {what}, and was left out.").format(line=table.numbers[at], what=what)
            for at, what in list(table.asides.items())[:5]
        ]
        self._others = self._set_aside_other_things()
        if fault := seat_count_fault(len(self._lines)):
            raise sheet.refusal(fault)

    def _cells(self, column: SeatField) -> Sequence[str]:
        """A column's cells on the lines that are seats."""
        cells = self._table.column(self._columns.get(column))
        if len(self._lines) < len(cells):
            cells = [cells[at] for at in self._lines]
        return cells if "".join(cells).isprintable() else [" ".join(cell.split()) for cell in cells]

    def _set_aside_other_things(self) -> dict[int, str]:
        """Take out the lines that are doors and the like. An "aisle" with a seat number is a seat on the aisle."""
        kinds, labels = self._cells(SeatField.KIND), self._cells(SeatField.SEAT)
        words = {kind: plain(kind) for kind in set(kinds) if kind}
        seats_say_so = (
            "seat" in words.values() and plain(self._table.header[self._columns[SeatField.KIND]]) == "feature"
        )
        never = {kind for kind in words if landmark_named(kind) or (seats_say_so and not detail_named(kind))}
        unless_numbered = {kind for kind, word in words.items() if word in NOT_SEATS}
        others = {
            at: kind
            for at, kind, label in zip(self._lines, kinds, labels, strict=True)
            if kind in never or (kind in unless_numbered and not label)
        }
        if others:
            self._lines = [at for at in self._lines if at not in others]
            counts = ", ".join(f"{count} {kind}" for kind, count in Counter(others.values()).most_common(6))
            self._notes.append(_("Points that are no seats: {0}.").format(counts))
        return others

    def layout(self, name: str) -> ImportedVenue:
        table, lines = self._table, self._lines
        kinds = {at: kind for at, text in self._others.items() if (kind := landmark_named(text))}
        found = coordinates(table, self._columns[SeatField.X], self._columns[SeatField.Y], [*lines, *kinds])
        points = found.points[: len(lines)]
        labels = list(self._cells(SeatField.SEAT))
        sections, rows = self._rows(points, labels)
        for row in rows if not all(labels) else ():
            for number, seat in enumerate(row.seats, 1):
                labels[seat] = labels[seat] or str(number)
        return ImportedVenue(
            source=table.sheet.source,
            name=name,
            sections=sections,
            rows=rows,
            points=points,
            labels=labels,
            details=self._details(),
            ids=self._cells(SeatField.ID),
            refusal=lambda seat, cause: table.sheet.refusal(cause, table.numbers[lines[seat]]),
            unit=found.unit,
            unit_stated=found.stated,
            marks=self._marks(sections, kinds, found.points[len(lines) :]),
            notes=self._notes + found.notes,
        )

    def _rows(self, points: Points, labels: list[str]) -> tuple[list[ImportedSection], list[ImportedRow]]:
        names = (
            _dittoed(self._cells(SeatField.SECTION))
            if SeatField.SECTION in self._columns
            else [_("Hall")] * len(labels)
        )
        keys = list(
            zip(
                names,
                self._cells(SeatField.LEVEL),
                _dittoed(self._cells(SeatField.ROW)),
                self._cells(SeatField.TABLE),
                strict=True,
            )
        )
        groups = defaultdict(list)
        for seat, key in enumerate(keys):
            groups[key].append(seat)
        order = list(groups)
        if sum(1 for _run in groupby(keys)) > 2 * len(groups):  # the order of the lines means nothing
            order.sort(key=lambda key: [natural_key(part) for part in key])
        sections: dict[ImportedSection, int] = {}
        named, inferred = [], []
        for name, level, row, table in order:
            section = sections.setdefault(ImportedSection(name, level), len(sections))
            seats = groups[name, level, row, table]
            if row or table:
                named.append(ImportedRow(section, row or table, self._once_each(seats, points, labels), bool(table)))
            else:
                inferred += self._inferred(section, self._once_each(seats, points, labels), points)
        if inferred:
            self._notes.append(_("Rows worked out from the seats' positions: {0:,}.").format(len(inferred)))
        rows = [*(in_physical_order(named, points, labels) if named else ()), *inferred]
        return list(sections), sorted(rows, key=lambda row: row.section)

    def _inferred(self, section: int, seats: list[int], points: Points) -> list[ImportedRow]:
        """Beside rows that have labels, these are marked so that none is taken for one of those."""
        prefix = (
            "?" if SeatField.ROW in self._columns and any(self._table.columns[self._columns[SeatField.ROW]]) else ""
        )
        rows = enumerate(inferred_rows(points[seats]), 1)
        return [ImportedRow(section, f"{prefix}{number}", [seats[at] for at in row]) for number, row in rows]

    def _once_each(self, seats: list[int], points: Points, labels: list[str]) -> list[int]:
        if len({labels[seat] for seat in seats}) == len(seats):
            return seats
        first: dict[tuple[str, complex], int] = {}
        for seat, point in zip(seats, points[seats].tolist(), strict=True):
            if first.setdefault((labels[seat], point), seat) != seat and len(self._notes) < 8:
                line = self._table.numbers[self._lines[seat]]
                self._notes.append(_("Line {0} repeats a seat, and was left out.").format(line))
        return list(first.values())

    def _details(self) -> list[SeatDetail]:
        columns = (SeatField.KIND, SeatField.CATEGORY, SeatField.WHEELCHAIR, SeatField.BLOCKED)
        cells = list(zip(*map(self._cells, columns), strict=True))
        details = {}
        unknown: dict[str, None] = {}
        for kind, category, wheelchair, blocked in dict.fromkeys(cells):
            detail = detail_named(kind) or SeatDetail()
            if kind and not detail_named(kind):
                unknown[kind] = None
            details[kind, category, wheelchair, blocked] = SeatDetail(
                SeatKind.WHEELCHAIR if yes_or_no(wheelchair) else detail.kind,
                kind if kind in unknown and SeatField.CATEGORY not in self._columns else category,
                detail.blocked or yes_or_no(blocked) is not False,
            )
        if unknown:
            self._notes.append(_("These kinds were read as ordinary seats: {0}.").format(quoted_list(unknown)))
        return [details[each] for each in cells]

    def _marks(
        self, sections: list[ImportedSection], kinds: dict[int, LandmarkKind], points: Points
    ) -> list[ImportedLandmark]:
        levels = self._table.column(self._columns.get(SeatField.LEVEL))
        on_level = {section.level: at for at, section in enumerate(sections)}
        return [
            ImportedLandmark(kind, point, text=self._others[at].capitalize(), section=on_level.get(levels[at], 0))
            for (at, kind), point in zip(kinds.items(), points.tolist(), strict=True)
        ]


def _dittoed(cells: Sequence[str]) -> Sequence[str]:
    """Where a label is written only on the first line that it applies to, the same on the lines below."""
    if all(cells) or not cells[0] or any(above and above == cell for above, cell in pairwise(cells)):
        return cells
    above = ""
    return [(above := cell or above) for cell in cells]
