"""A table with a line for each row, spelled out as seats."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from seatdesk.files.tables.counts import whole_count
from seatdesk.files.tables.words import plain
from seatdesk.files.venues.columns import SeatColumns
from seatdesk.files.venues.imported_venue import seat_count_fault
from seatdesk.files.venues.terms import ODD_OR_EVEN, SeatField
from seatdesk.language import _
from seatdesk.model.errors import MAX_SEATS, InputError
from seatdesk.model.shortening import shortened

_TO = re.compile(r" ?(?:-|–|—|\.\.+| to | bis | à | t/m ) ?")
_LIST = re.compile(r" ?[,;&+] ?| and ")
_NUMBERED = re.compile(r"(\D{0,6}?)(\d{1,6})(?:[.,]0+)?(?:[eE]\+0+)?")


@dataclass
class ListedSeats:
    """`lines`, `rows` and `labels` have an entry a seat."""

    lines: list[int] = field(default_factory=list)
    rows: list[str] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)
    aisles_after: set[int] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)


def labels_between(first: str, last: str, step: int = 1) -> list[str] | None:
    """From 1 to 5, from A1 to A5 or from A to E, in either direction."""
    start, end = _NUMBERED.fullmatch(first), _NUMBERED.fullmatch(last)
    if start and end and end[1] in (start[1], ""):
        a, b, digits = int(start[2]), int(end[2]), len(start[2]) if start[2][0] == "0" else 1
        numbers = range(a, b + 1, step) if a <= b else range(a, b - 1, -step)
        return [f"{start[1]}{number:0{digits}}" for number in numbers[: MAX_SEATS + 1]]
    if re.fullmatch(r"([A-Za-z])\1?", first) and re.fullmatch(r"([A-Za-z])\1?", last) and len(first) == len(last):
        a, b = ord(first[0]), ord(last[0].upper() if first.isupper() else last[0].lower())
        return [chr(code) * len(first) for code in (range(a, b + 1) if a <= b else range(a, b - 1, -1))]
    return None


def labels_in(cell: str, step: int = 1) -> list[str] | None:
    """Those of "1-4, 7"."""
    labels = []
    for part in _LIST.split(re.sub(r"\s*\(?\b(odd|even)s?\b.*", "", cell[:2000], flags=re.IGNORECASE)):
        first, *rest = _TO.split(part)
        found = labels_between(first, rest[0] if rest else first, step)
        if found is None or len(rest) > 1:
            return None
        labels += found
        if len(labels) > MAX_SEATS:
            break
    return labels


def listed_seats(
    columns: SeatColumns, lines: Sequence[int], sections: Sequence[str], rows: Sequence[str]
) -> ListedSeats:
    """`sections` and `rows` have an entry for each of the lines."""
    return _RowListReader(columns, lines, sections, rows).seats()


class _RowListReader:
    def __init__(
        self, columns: SeatColumns, lines: Sequence[int], sections: Sequence[str], rows: Sequence[str]
    ) -> None:
        self._columns, self._table = columns, columns.table
        self._at = {role: columns.at(role) for role in SeatField}
        self._lines = list(zip(lines, sections, rows, strict=True))
        self._found = ListedSeats()
        self._rows_so_far: Counter[str] = Counter()
        self._seats_so_far: Counter[tuple[str, str]] = Counter()

    def _cell(self, role: SeatField, line: int) -> str:
        return "" if (at := self._at[role]) is None else self._table.columns[at][line]

    def _fault(self, line: int, at: int | None, what: str) -> InputError:
        cell, title = shortened(self._table.column(at)[line]), self._table.title(at or 0)
        cause = _('"{cell}" under {title} is not {what}.') if cell else _("there is nothing under {title}.")
        return self._table.sheet.refusal(cause.format(cell=cell, title=title, what=what), self._table.numbers[line])

    def seats(self) -> ListedSeats:
        found, interleaved, empty = self._found, self._interleaved(), []
        for line, section, name in self._lines:
            for row in self._rows(line, section, name):
                blocks = self._blocks(line, (section, row), self._step(line, section, interleaved))
                empty += [] if any(blocks) else [str(self._table.numbers[line])]
                aisles = self._aisles(line)
                for block in filter(None, blocks):
                    start = len(found.labels)
                    found.aisles_after |= {start + at for at, label in enumerate(block) if label in aisles}
                    found.labels += block
                    found.lines += [line] * len(block)
                    found.rows += [row] * len(block)
                    if len(blocks) > 1:
                        found.aisles_after.add(len(found.labels) - 1)
                if len(found.labels) > MAX_SEATS:
                    raise self._table.sheet.refusal(
                        seat_count_fault(len(found.labels)) or "", self._table.numbers[line]
                    )
                if not any(blocks):
                    break
        if empty:
            found.notes.append(_("These lines have no seats: {0}.").format(shortened(", ".join(empty))))
        return found

    def _rows(self, line: int, section: str, name: str) -> list[str]:
        """A line may stand for several: rows A-F, or 6 rows."""
        several = self._cell(SeatField.ROWS, line)
        if name or not several:
            ends = _TO.split(name)
            lettered = (
                labels_between(ends[0], ends[1]) if len(ends) == 2 and (ends[0].isalpha() or " " in name) else None
            )
            names = lettered or [name or str(self._rows_so_far[section] + 1)]
        elif (count := whole_count(several)) is not None:
            names = [str(self._rows_so_far[section] + number) for number in range(1, min(count, MAX_SEATS + 1) + 1)]
        elif not (names := labels_in(several) or []):
            raise self._fault(line, self._at[SeatField.ROWS], _("a number of rows or a range such as A-F"))
        self._rows_so_far[section] += len(names)
        return names

    def _ends(self, line: int) -> tuple[str, str]:
        if self._at[SeatField.LAST_SEAT] is not None:
            return self._cell(SeatField.FIRST_SEAT, line) or "1", self._cell(SeatField.LAST_SEAT, line)
        first, *rest = _TO.split(self._cell(SeatField.SEATS, line))
        return first, rest[0] if len(rest) == 1 else ""

    def _interleaved(self) -> set[str]:
        """The sections in which a row runs 1 to 15 while the same row, there or elsewhere, runs 2 to 16."""
        starts: dict[tuple[str, int], set[str]] = defaultdict(set)
        mixed = set()
        for line, section, row in self._lines:
            if all(end.isdecimal() and len(end) < 7 for end in self._ends(line)):
                low, high = sorted(map(int, self._ends(line)))
                if (high - low) % 2:
                    mixed.add(section)
                elif high > low:
                    starts[row, low].add(section)
        pairs = (own | starts[row, low + 1] for (row, low), own in starts.items() if (row, low + 1) in starts)
        return set().union(*(pair for pair in pairs if pair.isdisjoint(mixed)))

    def _step(self, line: int, section: str, interleaved: set[str]) -> int:
        said = self._cell(SeatField.STEP, line)
        if count := whole_count(said):
            return count
        words = f"{said or section} {self._cell(SeatField.SEATS, line)}"
        return 2 if ODD_OR_EVEN.search(plain(words)) or (section in interleaved and not said) else 1

    def _blocks(self, line: int, row: tuple[str, str], step: int) -> list[list[str]]:
        """The labels, in lists that have aisles between them."""
        if self._at[SeatField.LAST_SEAT] is not None:
            return [self._from_first_to_last(line, step)]
        blocks = []
        for at in self._columns.every(SeatField.SEATS):
            cell = self._table.columns[at][line]
            counts = [whole_count(part) for part in (cell or "0").split("+")]
            if None in counts:
                if (labels := labels_in(cell, step)) is None:
                    raise self._fault(line, at, _("a number of seats or a range such as 1-12"))
                blocks.append(labels)
            else:
                blocks += [self._counted(line, row, count or 0, step) for count in counts]
        return blocks

    def _counted(self, line: int, row: tuple[str, str], count: int, step: int) -> list[str]:
        stated = self._cell(SeatField.FIRST_SEAT, line)
        even = re.search(r"\b(even|gerade|pairs?|pari)\b", plain(f"{self._cell(SeatField.STEP, line)} {row[0]}"))
        if not (first := _NUMBERED.fullmatch(stated or ("2" if even and step == 2 else "1"))):
            raise self._fault(line, self._at[SeatField.FIRST_SEAT], _("a seat's number"))
        key = (str(line), row[1]) if stated else row
        start = int(first[2]) + step * self._seats_so_far[key]
        self._seats_so_far[key] += count
        return [f"{first[1]}{start + step * seat}" for seat in range(min(count, MAX_SEATS + 1))]

    def _from_first_to_last(self, line: int, step: int) -> list[str]:
        (first, last), count = self._ends(line), whole_count(self._cell(SeatField.SEATS, line))
        if not last and not self._cell(SeatField.FIRST_SEAT, line) and not count:
            return []
        ways = [labels_between(first, last, each) for each in (step, 2, 1)]
        if ways[0] is None:
            raise self._fault(
                line, self._at[SeatField.LAST_SEAT], _('the end of a run from "{0}"').format(shortened(first))
            )
        for labels in ways:
            if labels and count in (None, len(labels)) and labels[-1:] == (ways[-1] or [])[-1:]:
                return labels
        raise self._fault(line, self._at[SeatField.SEATS], _("the number of seats from {0} to {1}").format(first, last))

    def _aisles(self, line: int) -> list[str]:
        cell = self._cell(SeatField.AISLE_AFTER, line)
        if (labels := labels_in(cell) if cell else []) is None:
            raise self._fault(line, self._at[SeatField.AISLE_AFTER], _("a seat's number"))
        return labels
