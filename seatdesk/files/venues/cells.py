"""A hall drawn in a spreadsheet, with a cell a seat."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

import numpy as np

from seatdesk.files.tables.counts import whole_count
from seatdesk.files.tables.sheet import Sheet, quoted_list
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.files.tables.words import plain
from seatdesk.files.venues import cell_words
from seatdesk.files.venues.cell_labels import (
    LABEL,
    TICKS,
    DrawnLine,
    are_letters_in_order,
    seat_labels,
    shared_row,
    take_row_labels,
    take_ruler,
)
from seatdesk.files.venues.cell_words import Cell
from seatdesk.files.venues.imported_venue import (
    ROW_DEPTH,
    ImportedRow,
    ImportedSection,
    ImportedVenue,
    SeatDetail,
    seat_count_fault,
)
from seatdesk.files.venues.terms import NOT_SEATS, detail_in, detail_named, is_furniture, landmark_named
from seatdesk.language import _
from seatdesk.model.hall.geometry import DEFAULT_PITCH

_NO_SEAT = frozenset(("", *"0-._|–—·=+[]/\\~─│┌┐└┘"))
_PICTURES = {"🎹": "Piano", "🚪": "Door"}


@lru_cache(maxsize=4096)
def _tidied(cell: str) -> str:
    """12 for 12.0 and its like."""
    count = whole_count(cell) if re.fullmatch(r"\d+[.,]\d+|[\d.]+[eE][-+]\d+|[^\x00-\x7f]+", cell) else None
    return _PICTURES.get(cell, cell) if count is None else str(count)


def _is_seat(cell: str) -> bool:
    cell = _tidied(cell)
    return len(cell) == 1 or bool(LABEL.fullmatch(cell)) or detail_named(cell) is not None


def _is_no_seat(word: str) -> bool:
    return plain(word) in NOT_SEATS or bool(landmark_named(word)) or is_furniture(word)


def _is_name(cell: str) -> bool:
    return not (_is_seat(cell) or _is_no_seat(cell) or len(cell.split()[-1]) < 3)


def is_drawing(sheet: Sheet) -> bool:
    """Whether nearly all that the sheet holds could be seats, apart from words on lines of their own."""
    lines = [cells for line in sheet.lines[:200] if len(cells := [cell for cell in line if cell]) > 1]
    cells = [cell for line in lines if any(map(_is_seat, line)) for cell in line[1:] if not _is_no_seat(cell)]
    wordy = sum(not any(map(_is_seat, line)) for line in lines)
    names = {line[0] for line in lines if _is_name(line[0]) and any(map(_is_seat, line))}
    if 2 * len(names) > len(lines) - wordy:  # people, each with some numbers
        return False
    return len(cells) >= 3 and sum(map(_is_seat, cells)) >= 0.85 * len(cells) and 2 * wordy <= len(lines)


def cells_layout(name: str, sheet: Sheet) -> ImportedVenue:
    asides = HeadedSheet(sheet, None).asides
    lines = [
        DrawnLine(number, {at: cell for at, cell in enumerate(map(_tidied, line)) if cell not in _NO_SEAT})
        for position, (number, line) in enumerate(zip(sheet.numbers, sheet.lines, strict=True))
        if position not in asides
    ]
    key = cell_words.take_key(lines)
    seat_like = set(filter(_is_seat, {cell for line in lines for cell in line.cells.values()}))
    drawn = [line for line in lines if not seat_like.isdisjoint(line.cells.values())]
    ruler = take_ruler(drawn, seat_like)
    row_labels = take_row_labels(drawn)
    lettered = {line.number for line in drawn if are_letters_in_order(list(line.cells.values()))}
    seat_like -= _other_things(drawn, lettered, key)
    seats = [(line.number, at, cell) for line in drawn for at, cell in line.cells.items() if cell in seat_like]
    if not seats:
        raise sheet.refusal(
            _("no seats were found. Each seat needs something typed in its cell; colours are not read.")
        )
    if fault := seat_count_fault(len(seats)):
        raise sheet.refusal(fault)
    words = [
        (line.number, at, key.get(cell, cell))
        for line in lines
        for at, cell in line.cells.items()
        if cell not in seat_like
    ]
    seat_lines = sorted({number for number, _at, _cell in seats})
    headings = cell_words.section_headings(words, seat_lines)
    words = [word for word in words if word[0] not in headings]
    title = cell_words.take_title(words, seats[0])
    depth = ROW_DEPTH / min((b - a for a, b in pairwise(seat_lines)), default=1)

    def y_of(number: int) -> float:
        return (number - seat_lines[0]) * (depth if number > seat_lines[0] else ROW_DEPTH)

    rows, marks = _rows(seats, row_labels, list(headings)), list(cell_words.landmarks(words, seats, y_of))
    details = {cell: _detail(cell, key) for cell in seat_like}
    left_out = [_("Line {0} is {1}, and was left out.").format(sheet.numbers[at], what) for at, what in asides.items()]
    return ImportedVenue(
        source=sheet.source,
        name=title or name,
        sections=[ImportedSection(heading) for heading in headings.values()] or [ImportedSection(_("Hall"))],
        rows=rows,
        points=np.array([complex(at, y_of(number)) for number, at, _cell in seats]),
        labels=[label for row in rows for label in seat_labels([seats[at][1:] for at in row.seats], ruler)],
        details=[SeatDetail() if number in lettered else details[cell] for number, _at, cell in seats],
        ids=[""] * len(seats),
        refusal=lambda seat, cause: sheet.refusal(cause, seats[seat][0]),
        unit=DEFAULT_PITCH,
        marks=marks,
        notes=[
            *sheet.notes(),
            *left_out[:5],
            *cell_words.text_notes(marks, title, key),
            *_character_notes([cell for number, _at, cell in seats if number not in lettered and cell not in key]),
        ],
        in_cells=True,
    )


def _other_things(drawn: list[DrawnLine], lettered: set[int], key: dict[str, str]) -> set[str]:
    """The characters that are no seats: by the key, or as a P is among seats that have numbers."""
    counts = Counter(cell for line in drawn if line.number not in lettered for cell in line.cells.values())
    strange = {
        cell for cell in counts if len(cell) == 1 and not cell.isdecimal() and not detail_named(cell)
    } - key.keys()
    numbered = sum(count for cell, count in counts.items() if LABEL.fullmatch(cell))
    if 2 * numbered <= counts.total():
        strange &= {"#"} if any(cell.isalpha() and cell in strange for cell in counts) else set()
    return (strange - TICKS) | {cell for cell, meaning in key.items() if _is_no_seat(meaning)}


def _detail(cell: str, key: dict[str, str]) -> SeatDetail:
    if cell in key:
        return detail_in(key[cell]) or SeatDetail(category=key[cell])
    return detail_named(cell) or SeatDetail()


def _character_notes(cells: list[str]) -> Iterator[str]:
    characters = [cell for cell in dict.fromkeys(cells) if len(cell) == 1 and cell.isprintable()]
    characters = [cell for cell in characters if not cell.isdecimal() and not detail_named(cell)]
    if len({cell.lower() for cell in characters}) + any(map(LABEL.fullmatch, set(cells))) > 1:
        message = _('All of these were read as seats: {0}. If one is not, add a line such as "{1} = pillar".')
        yield message.format(quoted_list(characters), min(characters, key=cells.count))


def _rows(seats: list[Cell], labels: dict[int, str], section_lines: list[int]) -> list[ImportedRow]:
    rows: dict[int, ImportedRow] = {}
    for seat, (number, _at, _cell) in enumerate(seats):
        if number not in rows:
            section = max(0, int(np.searchsorted(section_lines, number)) - 1)
            rows[number] = ImportedRow(section, labels.get(number, str(len(rows) + 1)), [])
        rows[number].seats.append(seat)
    if labels:
        return list(rows.values())
    return [row._replace(label=shared_row([seats[at][2] for at in row.seats]) or row.label) for row in rows.values()]
