"""Which column of a table of seats or rows holds what: by what staff said, by its heading, and by its values."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial

from seatdesk.files.tables.answers import column_flag, flag
from seatdesk.files.tables.sheet import Sheet
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.files.tables.words import phrases, plain
from seatdesk.files.venues import leftovers
from seatdesk.files.venues.terms import HEADINGS, MAY_REPEAT, POSITION, ROW_EXTENT, SeatField, column_titles
from seatdesk.language import _
from seatdesk.model.errors import InputError

Roles = Mapping[int, SeatField | None]
"""By column. None is for one to ignore."""

_NUMBER = re.compile(r"[-+]?[\d.,]+([eE][-+]?\d+)?")
_BLOCKS = phrases("left, centre, center, middle, right, links, mitte, rechts, midden, gauche, droite")
_Z = re.compile(r"((pos|position|coord|location) )?z( (?!index|order).*)?")


@dataclass
class SeatColumns:
    table: HeadedSheet
    roles: dict[int, SeatField] = field(default_factory=dict)
    asked: dict[int, str] = field(default_factory=dict)
    """The columns that look as if they matter and have no role, each with the reason."""
    notes: list[str] = field(default_factory=list)

    def at(self, role: SeatField) -> int | None:
        return next(iter(self.every(role)), None)

    def every(self, role: SeatField) -> list[int]:
        return sorted(at for at, each in self.roles.items() if each is role)

    def has(self, *roles: SeatField) -> bool:
        """Any of them."""
        return any(role in roles for role in self.roles.values())

    @property
    def has_positions(self) -> bool:
        return self.has(SeatField.X) and self.has(SeatField.Y)

    @property
    def lists_rows(self) -> bool:
        return not self.has_positions and not self.has(SeatField.SEAT) and self.has(*ROW_EXTENT)

    @property
    def is_enough(self) -> bool:
        if self.has(*POSITION):
            return self.has_positions
        if self.has(SeatField.FIRST_SEAT) and not self.has(SeatField.SEAT, *ROW_EXTENT):
            return False
        if self.lists_rows and not self.has(SeatField.ROW, SeatField.ROWS, SeatField.TABLE):
            sections = self.table.column(self.at(SeatField.SECTION))
            return len(set(sections)) < len(sections)  # or each line is a whole section's capacity
        return self.lists_rows or self.has(SeatField.SEAT, SeatField.COLUMN) or self.has_seat_ids

    @property
    def has_seat_ids(self) -> bool:
        """Whether a column of ids is surely about seats, so that it can stand in for their labels."""
        return (at := self.at(SeatField.ID)) is not None and "seat" in plain(self.table.header[at])

    def question(self, *, with_flags: bool) -> InputError | None:
        """What must be answered before the table can be read."""
        table, header = self.table, self.table.sheet.numbers[self.table.header_at or 0]
        if not self.is_enough:
            cause, role = self._lack()
            advice = _("Say which column holds it, as in {0}.").format(flag("column", f"{role}=HEADING"))
            return table.sheet.refusal(f"{cause} {advice if with_flags else _('Choose it under Adjust.')}", header)
        for at, reason in self.asked.items():
            flags = column_flag(table, at, leftovers.likeliest_role(table, at)), column_flag(table, at, None)
            advice = _("Say what it holds, as in {0}, or give {1}.").format(*flags)
            return table.sheet.refusal(f"{reason} {advice if with_flags else _('Choose under Adjust what it holds.')}")
        return None

    def _lack(self) -> tuple[str, SeatField]:
        if self.has(*POSITION):
            missing = SeatField.Y if self.has(SeatField.X) else SeatField.X
            return _('no column is headed "{0}", and positions need both "x" and "y".').format(missing), missing
        if self.lists_rows:
            return _("no column names the rows."), SeatField.ROW
        cause = _(
            'no column names the seats. A list has "row" and "seat", or "row" and "seats", or "x" and "y". '
            "In a drawn venue each seat needs something typed in its cell."
        )
        return cause, SeatField.LAST_SEAT if self.has(SeatField.FIRST_SEAT) else SeatField.SEAT


def seat_table_of(sheet: Sheet) -> HeadedSheet:
    at = HEADINGS.header_line(sheet.lines)
    if at is not None and len(HEADINGS.candidates(line := sheet.lines[at])) == 1:
        under_a_header = any(sum(map(bool, above)) >= sum(map(bool, line)) > 1 for above in sheet.lines[:at])
        at = None if under_a_header or any(map(str.isdecimal, line)) else at  # data with a word such as "Floor" or "No"
    if at is None and all(len(cell) > 1 and not _NUMBER.fullmatch(cell) for cell in sheet.lines[0] if cell):
        at = 0
    return HeadedSheet(sheet, at)


def seat_columns(table: HeadedSheet, said: Roles) -> SeatColumns:
    columns = SeatColumns(table, {at: role for at, role in said.items() if role})
    for role, found in HEADINGS.candidates(table.header).items():
        if free := [at for at in found if at not in said]:
            if role in MAY_REPEAT:
                columns.roles |= dict.fromkeys(free, role)
            elif not columns.has(role):
                columns.roles[table.first_filled(free)] = role
    _take_z_for_y(columns, said)
    _settle_placing(columns, said)
    _settle_listing(columns, said)

    def free_columns() -> list[int]:
        return [
            at for at in range(table.width) if at not in columns.roles and at not in said and any(table.columns[at])
        ]

    for at, role in leftovers.roles_by_values(table, columns.roles, free_columns()).items():
        columns.roles[at] = role
        if role not in POSITION:
            message = _('Going by its values, "{0}" was read as: {1}.')
            columns.notes.append(message.format(table.title(at), column_titles()[role]))
    if columns.is_enough:
        columns.asked = leftovers.doubts(table, columns.roles, free_columns())
    return columns


def _take_z_for_y(columns: SeatColumns, said: Roles) -> None:
    """In a 3D model y is often the height. A hall is deeper than its floor rises."""
    table, y = columns.table, columns.at(SeatField.Y)
    z = next((at for at, text in enumerate(table.header) if _Z.fullmatch(plain(text)) and at not in said), None)
    if z is None or y in said or not columns.has(SeatField.X):
        return
    if y is None or leftovers.extent(table.columns[z]) > leftovers.extent(table.columns[y]):
        columns.roles[z] = SeatField.Y
        if y is not None:
            del columns.roles[y]
            message = _('"{y}" looks like the height, so positions were taken from x and "{z}".')
            columns.notes.append(message.format(y=table.title(y), z=table.title(z)))


def _change(columns: SeatColumns, said: Roles, old: SeatField, new: SeatField | None) -> None:
    for at in [at for at in columns.every(old) if at not in said]:
        if new:
            columns.roles[at] = new
        else:
            del columns.roles[at]


def _settle_placing(columns: SeatColumns, said: Roles) -> None:
    """Whether seats have positions, a grid or neither. "Left" is x only beside a y."""
    change = partial(_change, columns, said)
    if not columns.has(SeatField.Y, SeatField.SEAT):
        blocks = [at for at, text in enumerate(columns.table.header) if plain(text) in _BLOCKS and at not in said]
        if len(blocks) > 1:
            change(SeatField.SEATS, None)  # their total
            columns.roles |= dict.fromkeys(blocks, SeatField.SEATS)
    if (columns.has(*ROW_EXTENT) and not columns.has_positions) or SeatField.COLUMN in said.values():
        change(SeatField.X, None)
        change(SeatField.Y, None)
    if columns.has_positions:
        change(SeatField.COLUMN, None if columns.has(SeatField.SEAT) else SeatField.SEAT)
    if not columns.has(SeatField.COLUMN):
        change(SeatField.LINE, None if columns.has(SeatField.ROW) else SeatField.ROW)


def _settle_listing(columns: SeatColumns, said: Roles) -> None:
    """Whether a line is a seat or a row. "Seat" may hold 1-12, and "Seats" may hold each seat's number."""
    table, change = columns.table, partial(_change, columns, said)
    if columns.has(SeatField.ROW, SeatField.TABLE) and not columns.has_positions:
        rows = len(set(leftovers.row_keys(table, columns.roles)))
        seat, seats = (table.column(columns.at(role)) for role in (SeatField.SEAT, SeatField.SEATS))
        if any(seat) and 3 * rows > len(seat) and leftovers.are_ranges(seat):
            change(SeatField.SEAT, SeatField.SEATS)
        elif any(seat) and (columns.has(SeatField.LAST_SEAT) or (any(seats) and not leftovers.counts_on(seat))):
            change(SeatField.SEAT, None if columns.has(SeatField.FIRST_SEAT) else SeatField.FIRST_SEAT)
        elif not any(seat) and 2 * rows <= len(seats) and leftovers.counts_on(seats):
            change(SeatField.SEATS, SeatField.SEAT)
    if not columns.lists_rows:
        change(SeatField.ROWS, None if columns.has(SeatField.ROW) else SeatField.ROW)
        for role in (*ROW_EXTENT, SeatField.STEP, SeatField.AISLE_AFTER):
            change(role, None)
        if columns.is_enough:
            change(SeatField.FIRST_SEAT, None)
