"""How a table is to be read as bookings: first as guessed, then as the user has it."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum, auto

from seatdesk.files.bookings.fields import ADULTS, HEADINGS, QUANTITIES, Field
from seatdesk.files.tables.counts import whole_count
from seatdesk.files.tables.sheet import Sheet
from seatdesk.files.tables.table import Table
from seatdesk.files.tables.words import phrases, plain
from seatdesk.model.venue import Venue

DATES = ("date", "datum")
_ORDER_DATES = phrases("order date, bestelldatum, booking date, purchase date, timestamp")
_TICKET_HEADINGS = phrases("position, position id, ticket id, ticket no, ticket number, ticket code, barcode, seat")
_EITHER_NAME = phrases("name, nom, nombre, nome, naam")
_PARTY_NAMES = phrases("name, party name, group name, booking name")
_LARGEST_USUAL_PARTY = 60


class Lines(Enum):
    """What the lines that share a reference are."""

    TICKETS = auto()
    """One person each."""
    PARTS = auto()
    """Parts of an order, whose sizes add up."""
    COPIES = auto()
    """Each gives the size of the whole order."""


@dataclass
class Choices:
    """None, where it is allowed, means that the user has yet to say."""

    columns: dict[Field, int]
    lines: Lines | None = None
    performance: str | None = None
    """Empty for all of them."""
    kept: dict[tuple[Field, str], bool] = field(default_factory=dict)
    """Whether to keep the lines with a status or ticket type, where that differs from the guess."""
    typed: dict[tuple[Field, int], str] = field(default_factory=dict)
    """What the user typed in place of a cell, by the line's position."""
    left_out: set[int] = field(default_factory=set)


def booking_table(sheet: Sheet) -> Table:
    at = HEADINGS.header_line(sheet.lines)
    if at is not None and len(HEADINGS.candidates(sheet.lines[at])) < 2 and any(map(_has_count, sheet.lines[: at + 1])):
        at = None  # one familiar word among the data
    if at is None and not _has_count(sheet.lines[0]):
        first_data = next((at for at, line in enumerate(sheet.lines[:40]) if _has_count(line)), 0)
        at = first_data - 1 if first_data else None
    return Table(sheet, at)


def _has_count(line: Sequence[str]) -> bool:
    return any(whole_count(cell) is not None for cell in line)


def booking_sheets(sheets: Sequence[Sheet]) -> list[Sheet]:
    """The sheets that look most like lists of bookings."""

    def likeness(sheet: Sheet) -> int:
        table = booking_table(sheet)
        fields = HEADINGS.candidates(table.header).keys() if table.lines else set()
        named = bool(fields & {Field.REF, Field.NAME, Field.LAST_NAME})
        return named + (named and bool(fields & {Field.SIZE, Field.PRODUCT}))

    scores = [likeness(sheet) for sheet in sheets] if len(sheets) > 1 else [0]
    return [sheet for sheet, score in zip(sheets, scores, strict=True) if score == max(scores)]


def guess_choices(table: Table, venue: Venue) -> Choices:
    columns = _by_content(table) if table.header_at is None else _by_heading(table, venue)
    return Choices(columns, guess_lines(table, columns))


def _by_heading(table: Table, venue: Venue) -> dict[Field, int]:
    header = [plain(heading) for heading in table.header]
    candidates = HEADINGS.candidates(table.header)
    performances = candidates.pop(Field.PERFORMANCE, [])
    if any(heading in _ORDER_DATES for heading in header):  # so a bare "Date" is not the day of the order
        performances += [at for at, heading in enumerate(header) if heading in DATES]
    if len(sizes := candidates.get(Field.SIZE, [])) > 1:  # "Seats" may hold A1, A2
        sizes.sort(key=lambda at: not _holds_sizes(_values(table, at)))
    columns = {field: table.first_filled(found) for field, found in candidates.items()}
    columns = {field: at for field, at in columns.items() if field is Field.SIZE or any(table.columns[at])}
    if several := [at for at in performances if len(_values(table, at)) > 1]:
        columns[Field.PERFORMANCE] = max(several, key=lambda at: len(_values(table, at)))
    if Field.SIZE not in columns:
        _size_under_another_name(table, header, columns)
    elif not set(header[columns[Field.SIZE]].split()) & set(phrases(ADULTS)):
        columns.pop(Field.CHILDREN, None)
    _settle_names(table, header, columns)
    if "row" in header:  # the seats that parties were given, not the ones they must have
        columns.pop(Field.SECTION, None)
    if Field.CATEGORY in columns:
        known = {plain(category.name) for category in venue.categories}
        if known.isdisjoint(map(plain, _values(table, columns[Field.CATEGORY]))):  # such as Adult and Child
            columns.setdefault(Field.PRODUCT, columns.pop(Field.CATEGORY))
    return columns


def _settle_names(table: Table, header: list[str], columns: dict[Field, int]) -> None:
    """Beside half a name, "Name" is the other half. Beside both halves, it stays only if it names the party."""
    if (at := columns.get(Field.NAME)) is None:
        return
    missing = [field for field in (Field.FIRST_NAME, Field.LAST_NAME) if field not in columns]
    if len(missing) == 1 and header[at] in _EITHER_NAME:
        columns[missing[0]] = columns.pop(Field.NAME)
    elif (not missing and header[at] not in _PARTY_NAMES) or (
        header[at] in ("party", "group") and _holds_sizes(_values(table, at))
    ):
        del columns[Field.NAME]


def _size_under_another_name(table: Table, header: list[str], columns: dict[Field, int]) -> None:
    """A column called "Party" holds names in one list and sizes in the next."""
    if "party" in header and _holds_sizes(_values(table, at := header.index("party"))):
        columns[Field.SIZE] = at


def _values(table: Table, at: int) -> set[str]:
    return {cell for line, cell in enumerate(table.columns[at]) if cell and line not in table.asides}


def _holds_sizes(values: set[str]) -> bool:
    counts = [count for count in map(whole_count, values) if count is not None]
    return 2 * len(counts) >= len(values) > 0 and min(counts) <= _LARGEST_USUAL_PARTY


def _by_content(table: Table) -> dict[Field, int]:
    """For lines without a header, such as a few copied from a spreadsheet."""
    values = {at: found for at in range(table.width) if (found := _values(table, at))}
    count, columns = len(table.lines) - len(table.asides), {}

    def take(field: Field, candidates: list[int]) -> None:
        if candidates:
            columns[field] = candidates[0]
            del values[candidates[0]]

    def mostly(pattern: str) -> list[int]:
        return [at for at in values if 2 * sum(bool(re.fullmatch(pattern, v)) for v in values[at]) > len(values[at])]

    sizes = [at for at in values if _holds_sizes(values[at])]
    if len(sizes) > 1 and sizes[0] == min(values) and len(values[sizes[0]]) == count:
        del sizes[0]  # a running number
    take(Field.SIZE, sizes if len(sizes) == 1 else [])
    take(Field.CONTACT, mostly(r"[^@\s]+@[^@\s]+"))
    codes = mostly(r"(?=\S*\d)[\w#/-]+")
    take(Field.REF, [at for at in codes if at == min(values) and len(values[at]) == count])
    take(Field.PHONE, mostly(r"[+0(][\d ()/-]{6,}"))
    take(Field.NAME, mostly(r"(?s).*[^\W\d].*"))
    take(Field.NOTES, mostly(r"(?s).*[^\W\d].*"))
    return columns


def guess_lines(table: Table, columns: dict[Field, int]) -> Lines | None:
    refs = table.column(columns.get(Field.REF))
    if Field.SIZE in columns and len(set(refs)) == len(refs):
        return Lines.PARTS
    groups = defaultdict(list)
    for at, ref in enumerate(refs):
        if ref and at not in table.asides:
            groups[ref].append(at)
    repeated = [lines for lines in groups.values() if len(lines) > 1]
    of_tickets = bool(columns.keys() & {Field.PRODUCT, Field.ADD_ON}) or any(
        plain(heading) in _TICKET_HEADINGS for heading in table.header
    )
    if Field.SIZE not in columns:
        return Lines.TICKETS if groups and (repeated or of_tickets) else None
    sizes, products = table.columns[columns[Field.SIZE]], table.column(columns.get(Field.PRODUCT))
    if not repeated or all(whole_count(sizes[at]) == 1 for lines in groups.values() for at in lines):
        return Lines.PARTS
    is_quantity = plain(table.header[columns[Field.SIZE]]) in phrases(QUANTITIES)
    if is_quantity and all(len({products[at] for at in lines}) == len(lines) for lines in repeated):
        return Lines.PARTS
    if all(whole_count(sizes[at]) == len(lines) for lines in groups.values() for at in lines):
        return Lines.COPIES if of_tickets and not is_quantity else None
    return Lines.PARTS if is_quantity or of_tickets else None
