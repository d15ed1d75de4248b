"""A table with a line a seat: at least x and y, and usually section, row and seat."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import groupby, pairwise

from seatdesk.files.tables.sheet import Sheet, quoted_list
from seatdesk.files.tables.table import Table, overlong_cause
from seatdesk.files.tables.words import plain, yes_or_no
from seatdesk.files.venues.coordinates import coordinates
from seatdesk.files.venues.imported_venue import Layout, Mark, RowPlan, SeatDetail, SectionPlan, seat_count_fault
from seatdesk.files.venues.inference import inferred_rows
from seatdesk.files.venues.ordering import in_physical_order
from seatdesk.files.venues.terms import HEADINGS, NOT_SEATS, Column, detail_named, landmark_named
from seatdesk.language import _
from seatdesk.model.hall.geometry import Points
from seatdesk.model.sorting import natural_key
from seatdesk.model.venue import LandmarkKind, SeatKind

_NUMBER = re.compile(r"[-+]?[\d.,]+([eE][-+]?\d+)?")


def seat_table_of(sheet: Sheet) -> tuple[Table, dict[Column, int]]:
    """The table and its guessed columns. Two columns of numbers without a header are x and y."""
    table = Table(sheet, HEADINGS.header_line(sheet.lines))
    if table.width == 2 and table.header_at is None and all(map(_NUMBER.fullmatch, sheet.lines[0])):
        return table, {Column.X: 0, Column.Y: 1}
    if table.header_at is None and all(len(cell) > 1 and not _NUMBER.fullmatch(cell) for cell in sheet.lines[0]):
        table = Table(sheet, 0)
    return table, seat_table_columns(table)


def seat_table_columns(table: Table) -> dict[Column, int]:
    columns = {column: table.first_filled(found) for column, found in HEADINGS.candidates(table.header).items()}
    if Column.SEAT not in columns and Column.ID in columns:
        columns[Column.SEAT] = columns[Column.ID]
    return columns


def seat_table_layout(name: str, table: Table, columns: dict[Column, int]) -> Layout:
    return _Reader(table, columns).layout(name)


class _Reader:
    def __init__(self, table: Table, columns: dict[Column, int]) -> None:
        self._table, self._columns, sheet = table, columns, table.sheet
        if missing := [f'"{column}"' for column in (Column.X, Column.Y) if column not in columns]:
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

    def _cells(self, column: Column) -> Sequence[str]:
        """A column's cells on the lines that are seats."""
        cells = self._table.column(self._columns.get(column))
        if len(self._lines) < len(cells):
            cells = [cells[at] for at in self._lines]
        return cells if "".join(cells).isprintable() else [" ".join(cell.split()) for cell in cells]

    def _set_aside_other_things(self) -> dict[int, str]:
        """Take out the lines that are doors and the like. An "aisle" with a seat number is a seat on the aisle."""
        kinds, labels = self._cells(Column.KIND), self._cells(Column.SEAT)
        words = {kind: plain(kind) for kind in set(kinds) if kind}
        seats_say_so = "seat" in words.values() and plain(self._table.header[self._columns[Column.KIND]]) == "feature"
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

    def layout(self, name: str) -> Layout:
        table, lines = self._table, self._lines
        kinds = {at: kind for at, text in self._others.items() if (kind := landmark_named(text))}
        found = coordinates(table, self._columns[Column.X], self._columns[Column.Y], [*lines, *kinds])
        points = found.points[: len(lines)]
        labels = list(self._cells(Column.SEAT))
        sections, rows = self._rows(points, labels)
        for row in rows if not all(labels) else ():
            for number, seat in enumerate(row.seats, 1):
                labels[seat] = labels[seat] or str(number)
        return Layout(
            source=table.sheet.source,
            name=name,
            sections=sections,
            rows=rows,
            points=points,
            labels=labels,
            details=self._details(),
            ids=self._cells(Column.ID),
            refusal=lambda seat, cause: table.sheet.refusal(cause, table.numbers[lines[seat]]),
            unit=found.unit,
            unit_stated=found.stated,
            marks=self._marks(sections, kinds, found.points[len(lines) :]),
            notes=self._notes + found.notes,
        )

    def _rows(self, points: Points, labels: list[str]) -> tuple[list[SectionPlan], list[RowPlan]]:
        names = _dittoed(self._cells(Column.SECTION)) if Column.SECTION in self._columns else [_("Hall")] * len(labels)
        keys = list(
            zip(
                names,
                self._cells(Column.LEVEL),
                _dittoed(self._cells(Column.ROW)),
                self._cells(Column.TABLE),
                strict=True,
            )
        )
        groups = defaultdict(list)
        for seat, key in enumerate(keys):
            groups[key].append(seat)
        order = list(groups)
        if sum(1 for _run in groupby(keys)) > 2 * len(groups):  # the order of the lines means nothing
            order.sort(key=lambda key: [natural_key(part) for part in key])
        sections: dict[SectionPlan, int] = {}
        named, inferred = [], []
        for name, level, row, table in order:
            section = sections.setdefault(SectionPlan(name, level), len(sections))
            seats = groups[name, level, row, table]
            if row or table:
                named.append(RowPlan(section, row or table, self._once_each(seats, points, labels), bool(table)))
            else:
                inferred += self._inferred(section, self._once_each(seats, points, labels), points)
        if inferred:
            self._notes.append(_("Rows worked out from the seats' positions: {0:,}.").format(len(inferred)))
        rows = [*(in_physical_order(named, points, labels) if named else ()), *inferred]
        return list(sections), sorted(rows, key=lambda row: row.section)

    def _inferred(self, section: int, seats: list[int], points: Points) -> list[RowPlan]:
        """Beside rows that have labels, these are marked so that none is taken for one of those."""
        prefix = "?" if Column.ROW in self._columns and any(self._table.columns[self._columns[Column.ROW]]) else ""
        rows = enumerate(inferred_rows(points[seats]), 1)
        return [RowPlan(section, f"{prefix}{number}", [seats[at] for at in row]) for number, row in rows]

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
        columns = (Column.KIND, Column.CATEGORY, Column.WHEELCHAIR, Column.BLOCKED)
        cells = list(zip(*map(self._cells, columns), strict=True))
        details = {}
        unknown: dict[str, None] = {}
        for kind, category, wheelchair, blocked in dict.fromkeys(cells):
            detail = detail_named(kind) or SeatDetail()
            if kind and not detail_named(kind):
                unknown[kind] = None
            details[kind, category, wheelchair, blocked] = SeatDetail(
                SeatKind.WHEELCHAIR if yes_or_no(wheelchair) else detail.kind,
                kind if kind in unknown and Column.CATEGORY not in self._columns else category,
                detail.blocked or yes_or_no(blocked) is not False,
            )
        if unknown:
            self._notes.append(_("These kinds were read as ordinary seats: {0}.").format(quoted_list(unknown)))
        return [details[each] for each in cells]

    def _marks(self, sections: list[SectionPlan], kinds: dict[int, LandmarkKind], points: Points) -> list[Mark]:
        levels = self._table.column(self._columns.get(Column.LEVEL))
        on_level = {section.level: at for at, section in enumerate(sections)}
        return [
            Mark(kind, point, text=self._others[at].capitalize(), section=on_level.get(levels[at], 0))
            for (at, kind), point in zip(kinds.items(), points.tolist(), strict=True)
        ]


def _dittoed(cells: Sequence[str]) -> Sequence[str]:
    """Where a label is written only on the first line that it applies to, the same on the lines below."""
    if all(cells) or not cells[0] or any(above and above == cell for above, cell in pairwise(cells)):
        return cells
    above = ""
    return [(above := cell or above) for cell in cells]
