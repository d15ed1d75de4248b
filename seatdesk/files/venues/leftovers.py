"""Judging by their values the columns that no heading explains."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import pairwise, permutations

from seatdesk.files.bookings.fields import HEADINGS as BOOKING_HEADINGS
from seatdesk.files.bookings.fields import BookingField
from seatdesk.files.tables.profile import ColumnProfile
from seatdesk.files.tables.sheet import quoted_list
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.files.tables.words import phrases, plain, yes_or_no
from seatdesk.files.venues.imported_venue import SeatDetail
from seatdesk.files.venues.terms import HARMLESS, ROW_EXTENT, SeatField, detail_in
from seatdesk.language import _

_LABEL = re.compile(r"[^\W\d]{0,3}[- ]?\d{1,6}([-/]\d{1,4}|[^\W\d])?|[^\W\d]{1,2}")
_NUMBER = re.compile(r"[-+]?[\d.,]+([eE][-+]?\d+)?")
_RANGE = re.compile(r"\D?(\d{1,6}) ?(?:-|–|to) ?\D?(\d{1,6})")
_PLACING = (SeatField.LEVEL, SeatField.SECTION, SeatField.ROW, SeatField.TABLE)
_ANY_KEY = phrases("id, code, order, ref, reference")
_MOST_PAIRED = 6

_Roles = Mapping[int, SeatField]


def row_keys(table: HeadedSheet, roles: _Roles) -> list[tuple[str, ...]]:
    """For each line, what it says of its level, section and row."""
    cells = [table.columns[at] for at, role in roles.items() if role in _PLACING]
    return list(zip(*cells, strict=True)) if cells else [()] * len(table.lines)


def counts_on(cells: Sequence[str]) -> bool:
    """Whether most cells are one or two more than the one above, as the seats of a manifest are."""
    steps = [int(b) - int(a) for a, b in pairwise(cells[:200]) if _is_count(a) and _is_count(b)]
    return len(cells) > 2 and sum(step in (1, 2) for step in steps) >= 0.6 * (len(cells[:200]) - 1)


def are_ranges(cells: Sequence[str]) -> bool:
    """1-12 in a row's only line is a range, whereas 3-1 and 3-2 are labels."""
    matches = [_RANGE.match(cell) for cell in cells if cell]
    return all(match and int(match[1]) < int(match[2]) for match in matches)


def extent(cells: Sequence[str]) -> float:
    """From the least number to the greatest."""
    numbers = []
    for cell in set(cells):
        with suppress(ValueError):
            numbers.append(float(cell.replace(",", ".")))
    return max(numbers, default=0) - min(numbers, default=0)


def _is_count(cell: str) -> bool:
    return cell.isdecimal() and len(cell) < 7


def roles_by_values(table: HeadedSheet, roles: _Roles, free: list[int]) -> dict[int, SeatField]:
    found = dict.fromkeys((at for at in free if _names_kinds(table, at)), SeatField.KIND)
    free = [at for at in free if at not in found and not HARMLESS.search(plain(table.header[at]))]
    if not roles:
        return found | unheaded_roles(table)
    if free and not {*ROW_EXTENT, SeatField.FIRST_SEAT, SeatField.COLUMN} & set(roles.values()):
        found |= _label_roles(table, roles, [at for at in free if at not in people_columns(table)])
    return found


def _names_kinds(table: HeadedSheet, at: int) -> bool:
    values = set(table.columns[at])
    return len(values) <= 200 and any(len(cell) > 3 and detail_in(cell) not in (None, SeatDetail()) for cell in values)


def unheaded_roles(table: HeadedSheet) -> dict[int, SeatField]:
    """For a table with no known heading that plainly has points, a line for each seat, or a line for each row."""
    lines = [line for at, line in enumerate(table.lines[:200]) if at not in table.asides]
    if not lines or not 2 <= table.width <= 5 or any(len(line) < table.width or not all(line) for line in lines):
        return {}
    columns = list(zip(*lines, strict=True))
    if table.width == 2 and table.header_at is None and all(map(_NUMBER.fullmatch, lines[0])):
        numbered = len(lines) > 2 and columns[0] == tuple(str(number) for number in range(1, len(lines) + 1))
        is_row_list = numbered and all(_is_count(cell) and int(cell) > 3 for cell in columns[1])
        return dict(enumerate((SeatField.ROW, SeatField.SEATS) if is_row_list else (SeatField.X, SeatField.Y)))
    for at in range(1, table.width):
        rows = columns[at - 1]
        runs_on = 2 * sum(a == b for a, b in pairwise(rows)) >= len(rows)
        if counts_on(columns[at]) and runs_on and all(map(_LABEL.fullmatch, rows)) and len(lines) > table.width:
            return dict(
                zip((at, at - 1, at - 2)[: at + 1], (SeatField.SEAT, SeatField.ROW, SeatField.SECTION), strict=False)
            )
    return _row_list_roles(columns) if len(lines) > 1 else {}


def _row_list_roles(columns: list[tuple[str, ...]]) -> dict[int, SeatField]:
    """Perhaps a section, then a row, then its length or its ends. Those are no seats side by side."""
    named = not any(map(_LABEL.fullmatch, columns[0]))
    rows, *counts = columns[named:]
    if not (all(map(_LABEL.fullmatch, rows)) and counts and all(_is_count(cell) for each in counts for cell in each)):
        return {}
    roles = [SeatField.SECTION] * named + [SeatField.ROW]
    sections_repeat = named and len(set(columns[0])) < len(rows)
    if len(counts) == 1 and (rows[0].isalpha() or sections_repeat) and min(map(int, counts[0])) > 1:
        return dict(enumerate([*roles, SeatField.SEATS]))
    if len(counts) == 2 and all(int(last) - int(first) > 2 for first, last in zip(*counts, strict=True)):
        return dict(enumerate([*roles, SeatField.FIRST_SEAT, SeatField.LAST_SEAT]))
    return {}


def _label_roles(table: HeadedSheet, roles: _Roles, free: list[int]) -> dict[int, SeatField]:
    """The columns that tell the seats apart, where no heading says "seat" or "row"."""
    at_of = {role: at for at, role in roles.items()}
    lines = [at for at in range(len(table.lines)) if at not in table.asides]
    labels = [at for at in free if all(map(_LABEL.fullmatch, {table.columns[at][line] for line in lines} - {""}))]
    keys, has_rows = row_keys(table, roles), SeatField.ROW in at_of or SeatField.TABLE in at_of

    def tell_apart(*columns: int) -> bool:
        own = [(keys[line], *(table.columns[at][line] for at in columns)) for line in lines]
        own = [key for key in own if key[-1]]
        return len(set(own)) >= 0.95 * len(own) >= 0.45 * len(lines)

    def changes(at: int) -> int:
        return sum(a != b for a, b in pairwise(table.columns[at]))

    if SeatField.SEAT in at_of:
        seat = at_of[SeatField.SEAT]
        rows = [] if has_rows or not labels or tell_apart(seat) else [at for at in labels if tell_apart(at, seat)]
        return dict.fromkeys(sorted(rows, key=changes)[:1], SeatField.ROW)
    has_positions = SeatField.X in at_of and SeatField.Y in at_of
    if not has_positions and not (len(set(keys)) < len(keys) and any(counts_on(table.columns[at]) for at in labels)):
        return {}
    for row, seat in permutations([] if has_rows else labels[:_MOST_PAIRED], 2):
        runs_along_rows = changes(row) < changes(seat) and counts_on(table.columns[seat])
        if runs_along_rows and not tell_apart(seat) and tell_apart(row, seat):
            return {row: SeatField.ROW, seat: SeatField.SEAT}
    seats = sorted(filter(tell_apart, labels), key=lambda at: len(set(table.columns[at])))
    return dict.fromkeys(seats[:1], SeatField.SEAT)


def people_columns(table: HeadedSheet) -> list[int]:
    """Those that hold an order or a person on most lines. A seat's own code or name is neither."""
    candidates, found = BOOKING_HEADINGS.candidates(table.header), []
    for role in (BookingField.REF, BookingField.NAME, BookingField.LAST_NAME):
        for at in candidates.get(role, ()):
            cells = [cell for cell in table.columns[at] if cell]
            is_key = len(set(cells)) == len(cells) and plain(table.header[at]) in _ANY_KEY
            is_label = plain(table.header[at]) == "name" and all(map(_ends_like_a_label, cells))
            if 2 * len(cells) > len(table.lines) and not is_key and not is_label:
                found.append(at)
    return found


def _ends_like_a_label(cell: str) -> bool:
    return bool(re.search(r"\d\w?$", cell))


def doubts(table: HeadedSheet, roles: _Roles, free: list[int]) -> dict[int, str]:
    """The columns to ask about, each with the reason."""
    lists_rows, found = any(role in ROW_EXTENT for role in roles.values()), {}
    people = people_columns(table) if free and SeatField.X not in roles.values() else []
    for at in free:
        profile = ColumnProfile(table, at)
        if at in people:
            reason = _('the column "{0}" ({1}) makes this look like a list of bookings, not a venue.')
        elif _may_matter(profile, lists_rows):
            reason = _('the column "{0}" ({1}) looks as if it matters.')
        else:
            continue
        found[at] = reason.format(table.title(at), quoted_list(profile.sample, 3))
    return found


def _may_matter(profile: ColumnProfile, lists_rows: bool) -> bool:
    """Yes and no, small counts beside rows, or a few words or dates that repeat."""
    if not (profile.varies and profile.has_few_values) or HARMLESS.search(profile.heading) or profile.is_money:
        return False
    if profile.is_yes_or_no:
        return any(map(yes_or_no, profile.sample))
    if profile.mostly(_NUMBER.fullmatch) and not profile.is_dates:
        return lists_rows and all(_is_count(cell) and int(cell) < 100 for cell in profile.sample)
    return 2 * len(profile.values) <= len(profile.cells)


def likeliest_role(table: HeadedSheet, at: int) -> SeatField:
    """For the example in a question."""
    answers = Counter(map(yes_or_no, table.columns[at]))
    if None in answers:
        return SeatField.CATEGORY
    return SeatField.USABLE if answers[True] > answers[False] else SeatField.BLOCKED
