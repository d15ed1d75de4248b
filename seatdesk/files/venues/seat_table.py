"""A table with a line for each seat or each row. Seats stand at their x and y, on a grid, or where they likely are."""

from collections import defaultdict
from itertools import groupby

import numpy as np

from seatdesk.files.tables.answers import ignored_columns_notes
from seatdesk.files.tables.counts import whole_count
from seatdesk.files.venues.arrangement import arranged, set_apart
from seatdesk.files.venues.columns import SeatColumns
from seatdesk.files.venues.coordinates import Coordinates, coordinates
from seatdesk.files.venues.imported_venue import (
    ROW_DEPTH,
    ImportedLandmark,
    ImportedRow,
    ImportedSection,
    ImportedVenue,
)
from seatdesk.files.venues.inference import inferred_rows
from seatdesk.files.venues.ordering import in_physical_order
from seatdesk.files.venues.seat_details import seat_details
from seatdesk.files.venues.seat_lines import SeatLines
from seatdesk.files.venues.seat_numbers import split_labels
from seatdesk.files.venues.terms import NOT_SEATS, SeatField, landmark_named
from seatdesk.language import _
from seatdesk.model.hall.geometry import DEFAULT_PITCH, Floats, Points
from seatdesk.model.shortening import shortened
from seatdesk.model.sorting import natural_key
from seatdesk.model.venue import LandmarkKind

_Key = tuple[str, str, str, str]
"""A section's name and level, a row and a table."""
_MOST_LANDMARKS = 500
_MOST_REPEATS_NAMED = 3


def seat_table_layout(name: str, columns: SeatColumns) -> ImportedVenue:
    if question := columns.question(with_flags=True):
        raise question
    return _SeatTableReader(SeatLines(columns)).layout(name)


class _SeatTableReader:
    def __init__(self, seats: SeatLines) -> None:
        self._seats, self._columns, self._labels, self._notes = seats, seats.columns, seats.labels, seats.notes
        self._repeats: list[int] = []

    def layout(self, name: str) -> ImportedVenue:
        seats, columns, table = self._seats, self._columns, self._seats.table
        x, y = columns.at(SeatField.X), columns.at(SeatField.Y)
        marks = []
        if x is not None and y is not None:
            drawn = [at for at, text in seats.others.items() if text.lower() not in NOT_SEATS][:_MOST_LANDMARKS]
            drawn = [at for at in drawn if table.columns[x][at] and table.columns[y][at]]
            found = coordinates(table, x, y, [*seats.lines, *drawn])
            points = found.points[: len(seats.lines)]
            sections, rows = self._rows_at(points)
            marks = self._marks(sections, drawn, found.points[len(seats.lines) :])
        else:
            sections, rows, points = self._on_grid() if columns.has(SeatField.COLUMN) else self._arranged()
            found = Coordinates(points, DEFAULT_PITCH, False, [])
        for row in rows if not all(self._labels) else ():
            for number, seat in enumerate(row.seats, 1):
                self._labels[seat] = self._labels[seat] or str(number)
        details = seat_details(seats)
        notes = [*table.sheet.notes(), *columns.notes, *self._repeat_notes(), *self._notes, *found.notes]
        return ImportedVenue(
            source=table.sheet.source,
            name=name,
            sections=sections,
            rows=rows,
            points=points,
            labels=self._labels,
            details=details,
            ids=[""] * len(points) if columns.lists_rows else seats.cells(SeatField.ID),
            refusal=seats.refusal,
            unit=found.unit,
            unit_stated=found.stated,
            marks=marks,
            notes=notes + ignored_columns_notes(table, columns.roles),
            in_cells=not columns.has_positions,
        )

    def _groups(self) -> dict[_Key, list[int]]:
        """The seats of each row. Rows keep the file's order, unless that means nothing."""
        seats = self._seats
        names = seats.sections if any(seats.sections) else [_("Hall")] * len(seats.lines)
        keys = list(zip(names, seats.levels, seats.rows, seats.tables, strict=True))
        groups = defaultdict(list)
        for seat, key in enumerate(keys):
            groups[key].append(seat)
        if sum(1 for _run in groupby(keys)) > 2 * len(groups):
            return dict(sorted(groups.items(), key=lambda each: [_row_key(part) for part in each[0]]))
        return groups

    def _rows_at(self, points: Points) -> tuple[list[ImportedSection], list[ImportedRow]]:
        sections: dict[ImportedSection, int] = {}
        named, inferred = [], []
        for (name, level, row, table), own in self._groups().items():
            section, seats = (
                sections.setdefault(ImportedSection(name, level), len(sections)),
                self._once_each(own, points),
            )
            if row or table:
                named.append(ImportedRow(section, row or table, seats, bool(table)))
            else:
                inferred += self._inferred(section, seats, points)
        if inferred:
            self._notes.append(_("Rows worked out from the seats' positions: {0:,}.").format(len(inferred)))
        rows = [*(in_physical_order(named, points, self._labels) if named else ()), *inferred]
        return list(sections), sorted(rows, key=lambda row: row.section)

    def _inferred(self, section: int, seats: list[int], points: Points) -> list[ImportedRow]:
        """Seats A1 and A2 make row A. Beside rows that have labels, others are marked so that none is taken for one."""
        rows = [[seats[at] for at in row] for row in inferred_rows(points[seats])]
        if parts := split_labels([self._labels[seat] for seat in seats]):
            row_of = dict(zip(seats, (part[1] for part in parts), strict=True))
            names = [{row_of[seat] for seat in row} for row in rows]
            if all(len(own) == 1 for own in names) and 2 * len(set(row_of.values())) > len(rows):
                return [ImportedRow(section, own.pop(), row) for own, row in zip(names, rows, strict=True)]
        prefix = "?" if any(self._seats.rows) else ""
        return [ImportedRow(section, f"{prefix}{number}", row) for number, row in enumerate(rows, 1)]

    def _on_grid(self) -> tuple[list[ImportedSection], list[ImportedRow], Points]:
        seats = self._seats
        if self._columns.has(SeatField.LINE):
            lines = self._grid_numbers(SeatField.LINE)
            seats.rows = seats.rows if any(seats.rows) else seats.cells(SeatField.LINE)
        else:
            order = {row: at for at, row in enumerate(sorted(set(seats.rows), key=_row_key))}
            lines = np.array([order[row] for row in seats.rows], dtype=float)
        places = self._grid_numbers(SeatField.COLUMN)
        points = places - places.min() + 1j * ROW_DEPTH * (lines - lines.min())
        sections, rows = self._rows_at(points)
        taken = [
            (sections[row.section].level, row.section, point) for row in rows for point in points[row.seats].tolist()
        ]
        if len({(level, point) for level, _section, point in taken}) < len(set(taken)):
            set_apart(sections, rows, points)
            self._notes.append(_("Each section counts from its own corner, so their places are a guess."))
        return sections, rows, points

    def _grid_numbers(self, role: SeatField) -> Floats:
        """Whole numbers, or letters as a spreadsheet counts its columns."""
        cells, numbers = self._seats.cells(role), {}
        for cell in dict.fromkeys(cells):
            if cell.isascii() and cell.isalpha() and len(cell) < 3:
                numbers[cell] = sum((ord(each) - 64) * 26**at for at, each in enumerate(reversed(cell.upper())))
            elif (number := whole_count(cell)) is not None:
                numbers[cell] = number
            else:
                title = self._seats.table.title(self._columns.at(role) or 0)
                cause = _('"{cell}" under {title} is not a whole number.').format(cell=shortened(cell), title=title)
                raise self._seats.refusal(cells.index(cell), cause)
        return np.array([numbers[cell] for cell in cells], dtype=float)

    def _arranged(self) -> tuple[list[ImportedSection], list[ImportedRow], Points]:
        seats, nowhere = self._seats, np.zeros(len(self._labels), dtype=complex)
        if not all(self._labels):
            raise seats.refusal(self._labels.index(""), _("the seat has neither a label nor a position."))
        if not any(seats.rows) and not any(seats.tables):
            raise seats.table.sheet.refusal(
                _('nothing says which row each seat is in. Add a column "row", or name one with --column row=HEADING.')
            )
        own: dict[ImportedSection, list[tuple[str, bool, list[int]]]] = defaultdict(list)
        for (name, level, row, table), listed in self._groups().items():
            if not row and not table:
                self._notes.append(
                    _('Seats without a row in "{0}" were put in a row named "?".').format(shortened(name))
                )
            own[ImportedSection(name, level)].append(
                (row or table or "?", bool(table), self._once_each(listed, nowhere))
            )
        rows = []
        for section, listing in enumerate(own.values()):
            if (names := [each[0] for each in listing]) == sorted(names):  # as a database sorts: 1, 10, 2
                listing.sort(key=lambda each: _row_key(each[0]))
            rows += [ImportedRow(section, label, listed, at_table) for label, at_table, listed in listing]
        rows, points, notes = arranged(list(own), rows, self._labels, seats.aisles_after)
        self._notes += notes
        if len({section.level for section in own}) < len(own):
            self._notes.append(_("Where the sections lie is a guess. Move them in Venue mode if they are close."))
        return list(own), rows, points

    def _once_each(self, seats: list[int], points: Points) -> list[int]:
        labels = self._labels
        if len({labels[seat] for seat in seats}) == len(seats):
            return seats
        first: dict[tuple[str, complex], int] = {}
        for seat, point in zip(seats, points[seats].tolist(), strict=True):
            if first.setdefault((labels[seat], point), seat) != seat:
                self._repeats.append(seat)
        return list(first.values())

    def _repeat_notes(self) -> list[str]:
        numbers = sorted({self._seats.table.numbers[self._seats.lines[seat]] for seat in self._repeats})
        notes = [
            _("Line {0} repeats a seat, which counts once.").format(line) for line in numbers[:_MOST_REPEATS_NAMED]
        ]
        if len(self._repeats) > len(notes):
            notes.append(_("Repeated seats that were left out: {0:,}.").format(len(self._repeats)))
        return notes

    def _marks(self, sections: list[ImportedSection], lines: list[int], points: Points) -> list[ImportedLandmark]:
        levels = self._seats.table.column(self._columns.at(SeatField.LEVEL))
        on_level = {section.level: at for at, section in enumerate(sections)}
        texts = [shortened(self._seats.others[at]).capitalize() for at in lines]
        return [
            ImportedLandmark(
                landmark_named(text) or LandmarkKind.TEXT, point, text=text, section=on_level.get(levels[at], 0)
            )
            for at, text, point in zip(lines, texts, points.tolist(), strict=True)
        ]


def _row_key(label: str) -> tuple[int, object]:
    """AA comes after Z."""
    return len(label) if label.isalpha() and len(label) < 4 else 0, natural_key(label)
