"""How a table is to be read as bookings: first as guessed, then as the user has it."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum, auto

from seatdesk.files.bookings.fields import ADULTS, HEADINGS, QUANTITIES, BookingField
from seatdesk.files.tables.counts import whole_count
from seatdesk.files.tables.sheet import Sheet
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.files.tables.words import phrases, plain
from seatdesk.model.venue import Venue

DATES = ("date", "datum")
_ORDER_DATES = phrases("order date, bestelldatum, booking date, purchase date, timestamp")
_TICKET_HEADINGS = phrases("position, position id, ticket id, ticket no, ticket number, ticket code, barcode, seat")
_EITHER_NAME = phrases("name, nom, nombre, nome, naam")
_PARTY_NAMES = phrases("name, party name, group name, booking name")
_LARGEST_USUAL_PARTY = 60


class LineMeaning(Enum):
    """What the lines that share a reference are."""

    TICKETS = auto()
    """One person each."""
    PARTS = auto()
    """Parts of an order, whose sizes add up."""
    COPIES = auto()
    """Each gives the size of the whole order."""


@dataclass
class ImportChoices:
    """None, where it is allowed, means that the user has yet to say."""

    columns: dict[BookingField, int]
    lines: LineMeaning | None = None
    performance: str | None = None
    """Empty for all of them."""
    kept: dict[tuple[BookingField, str], bool] = field(default_factory=dict)
    """Whether to keep the lines with a status or ticket type, where that differs from the guess."""
    typed: dict[tuple[BookingField, int], str] = field(default_factory=dict)
    """What the user typed in place of a cell, by the line's position."""
    left_out: set[int] = field(default_factory=set)


def booking_table(sheet: Sheet) -> HeadedSheet:
    at = HEADINGS.header_line(sheet.lines)
    if at is not None and len(HEADINGS.candidates(sheet.lines[at])) < 2 and any(map(_has_count, sheet.lines[: at + 1])):
        at = None  # one familiar word among the data
    if at is None and not _has_count(sheet.lines[0]):
        first_data = next((at for at, line in enumerate(sheet.lines[:40]) if _has_count(line)), 0)
        at = first_data - 1 if first_data else None
    return HeadedSheet(sheet, at)


def _has_count(line: Sequence[str]) -> bool:
    return any(whole_count(cell) is not None for cell in line)


def booking_sheets(sheets: Sequence[Sheet]) -> list[Sheet]:
    """The sheets that look most like lists of bookings."""

    def likeness(sheet: Sheet) -> int:
        table = booking_table(sheet)
        fields = HEADINGS.candidates(table.header).keys() if table.lines else set()
        named = bool(fields & {BookingField.REF, BookingField.NAME, BookingField.LAST_NAME})
        return named + (named and bool(fields & {BookingField.SIZE, BookingField.PRODUCT}))

    scores = [likeness(sheet) for sheet in sheets] if len(sheets) > 1 else [0]
    return [sheet for sheet, score in zip(sheets, scores, strict=True) if score == max(scores)]


def guess_choices(table: HeadedSheet, venue: Venue) -> ImportChoices:
    columns = _by_content(table) if table.header_at is None else _by_heading(table, venue)
    return ImportChoices(columns, guess_lines(table, columns))


def _by_heading(table: HeadedSheet, venue: Venue) -> dict[BookingField, int]:
    header = [plain(heading) for heading in table.header]
    candidates = HEADINGS.candidates(table.header)
    performances = candidates.pop(BookingField.PERFORMANCE, [])
    if any(heading in _ORDER_DATES for heading in header):  # so a bare "Date" is not the day of the order
        performances += [at for at, heading in enumerate(header) if heading in DATES]
    if len(sizes := candidates.get(BookingField.SIZE, [])) > 1:  # "Seats" may hold A1, A2
        sizes.sort(key=lambda at: not _holds_sizes(_values(table, at)))
    columns = {field: table.first_filled(found) for field, found in candidates.items()}
    columns = {field: at for field, at in columns.items() if field is BookingField.SIZE or any(table.columns[at])}
    if several := [at for at in performances if len(_values(table, at)) > 1]:
        columns[BookingField.PERFORMANCE] = max(several, key=lambda at: len(_values(table, at)))
    if BookingField.SIZE not in columns:
        _size_under_another_name(table, header, columns)
    elif not set(header[columns[BookingField.SIZE]].split()) & set(phrases(ADULTS)):
        columns.pop(BookingField.CHILDREN, None)
    _settle_names(table, header, columns)
    if "row" in header:  # the seats that parties were given, not the ones they must have
        columns.pop(BookingField.SECTION, None)
    if BookingField.CATEGORY in columns:
        known = {plain(category.name) for category in venue.categories}
        if known.isdisjoint(map(plain, _values(table, columns[BookingField.CATEGORY]))):  # such as Adult and Child
            columns.setdefault(BookingField.PRODUCT, columns.pop(BookingField.CATEGORY))
    return columns


def _settle_names(table: HeadedSheet, header: list[str], columns: dict[BookingField, int]) -> None:
    """Beside half a name, "Name" is the other half. Beside both halves, it stays only if it names the party."""
    if (at := columns.get(BookingField.NAME)) is None:
        return
    missing = [field for field in (BookingField.FIRST_NAME, BookingField.LAST_NAME) if field not in columns]
    if len(missing) == 1 and header[at] in _EITHER_NAME:
        columns[missing[0]] = columns.pop(BookingField.NAME)
    elif (not missing and header[at] not in _PARTY_NAMES) or (
        header[at] in ("party", "group") and _holds_sizes(_values(table, at))
    ):
        del columns[BookingField.NAME]


def _size_under_another_name(table: HeadedSheet, header: list[str], columns: dict[BookingField, int]) -> None:
    """A column called "Party" holds names in one list and sizes in the next."""
    if "party" in header and _holds_sizes(_values(table, at := header.index("party"))):
        columns[BookingField.SIZE] = at


def _values(table: HeadedSheet, at: int) -> set[str]:
    return {cell for line, cell in enumerate(table.columns[at]) if cell and line not in table.asides}


def _holds_sizes(values: set[str]) -> bool:
    counts = [count for count in map(whole_count, values) if count is not None]
    return 2 * len(counts) >= len(values) > 0 and min(counts) <= _LARGEST_USUAL_PARTY


def _by_content(table: HeadedSheet) -> dict[BookingField, int]:
    """For lines without a header, such as a few copied from a spreadsheet."""
    values = {at: found for at in range(table.width) if (found := _values(table, at))}
    count, columns = len(table.lines) - len(table.asides), {}

    def take(field: BookingField, candidates: list[int]) -> None:
        if candidates:
            columns[field] = candidates[0]
            del values[candidates[0]]

    def mostly(pattern: str) -> list[int]:
        return [at for at in values if 2 * sum(bool(re.fullmatch(pattern, v)) for v in values[at]) > len(values[at])]

    sizes = [at for at in values if _holds_sizes(values[at])]
    if len(sizes) > 1 and sizes[0] == min(values) and len(values[sizes[0]]) == count:
        del sizes[0]  # a running number
    take(BookingField.SIZE, sizes if len(sizes) == 1 else [])
    take(BookingField.CONTACT, mostly(r"[^@\s]+@[^@\s]+"))
    codes = mostly(r"(?=\S*\d)[\w#/-]+")
    take(BookingField.REF, [at for at in codes if at == min(values) and len(values[at]) == count])
    take(BookingField.PHONE, mostly(r"[+0(][\d ()/-]{6,}"))
    take(BookingField.NAME, mostly(r"(?s).*[^\W\d].*"))
    take(BookingField.NOTES, mostly(r"(?s).*[^\W\d].*"))
    return columns


def guess_lines(table: HeadedSheet, columns: dict[BookingField, int]) -> LineMeaning | None:
    refs = table.column(columns.get(BookingField.REF))
    if BookingField.SIZE in columns and len(set(refs)) == len(refs):
        return LineMeaning.PARTS
    groups = defaultdict(list)
    for at, ref in enumerate(refs):
        if ref and at not in table.asides:
            groups[ref].append(at)
    repeated = [lines for lines in groups.values() if len(lines) > 1]
    of_tickets = bool(columns.keys() & {BookingField.PRODUCT, BookingField.ADD_ON}) or any(
        plain(heading) in _TICKET_HEADINGS for heading in table.header
    )
    if BookingField.SIZE not in columns:
        return LineMeaning.TICKETS if groups and (repeated or of_tickets) else None
    sizes, products = table.columns[columns[BookingField.SIZE]], table.column(columns.get(BookingField.PRODUCT))
    if not repeated or all(whole_count(sizes[at]) == 1 for lines in groups.values() for at in lines):
        return LineMeaning.PARTS
    is_quantity = plain(table.header[columns[BookingField.SIZE]]) in phrases(QUANTITIES)
    if is_quantity and all(len({products[at] for at in lines}) == len(lines) for lines in repeated):
        return LineMeaning.PARTS
    if all(whole_count(sizes[at]) == len(lines) for lines in groups.values() for at in lines):
        return LineMeaning.COPIES if of_tickets and not is_quantity else None
    return LineMeaning.PARTS if is_quantity or of_tickets else None
