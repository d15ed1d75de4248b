"""A hall drawn in a spreadsheet, with a cell a seat."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from seatdesk.files.tables.counts import whole_count
from seatdesk.files.tables.sheet import Sheet, quoted_list, shortened
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.files.tables.words import plain
from seatdesk.files.venues.imported_venue import (
    ImportedLandmark,
    ImportedRow,
    ImportedSection,
    ImportedVenue,
    SeatDetail,
    seat_count_fault,
)
from seatdesk.files.venues.terms import NOT_SEATS, detail_named, landmark_named
from seatdesk.language import _
from seatdesk.model.hall.geometry import DEFAULT_PITCH
from seatdesk.model.venue import LandmarkKind

ROW_DEPTH = 1.8
"""A line of the sheet, in columns."""
_NO_SEAT = ("", "0", "-", ".", "_", "|", "–", "·")
_LABEL = re.compile(r"[A-Za-z]{0,2}[- ]?\d{1,4}[A-Za-z]?|\d{1,3}[-/]\d{1,3}")
_ROW_LABEL = re.compile(r"(?:(?:row|reihe|rij|rang|fila) )?([A-Za-z]{1,2}|\d{1,3}):?", re.IGNORECASE)
_TICKS = frozenset("xXoOsS1")


_Cell = tuple[int, int, str]
"""Its line number, its column and its text."""


class _DrawnLine(NamedTuple):
    number: int
    cells: dict[int, str]
    """By column, without the empty ones."""


@lru_cache(maxsize=4096)
def _tidied(cell: str) -> str:
    """12 for 12.0 and its like."""
    count = whole_count(cell) if re.fullmatch(r"\d+[.,]\d+|[\d.]+[eE][-+]\d+|[^\x00-\x7f]+", cell) else None
    return cell if count is None else str(count)


def _is_seat(cell: str) -> bool:
    cell = _tidied(cell)
    return len(cell) == 1 or bool(_LABEL.fullmatch(cell)) or detail_named(cell) is not None


def is_drawing(sheet: Sheet) -> bool:
    """Whether nearly all that the sheet holds could be seats, apart from words on lines of their own."""
    lines = [cells for line in sheet.lines[:200] if len(cells := [cell for cell in line if cell]) > 1]
    cells = [cell for line in lines for cell in line[1:] if plain(cell) not in NOT_SEATS and not landmark_named(cell)]
    return len(cells) >= 3 and sum(map(_is_seat, cells)) >= 0.85 * len(cells)


def cells_layout(name: str, sheet: Sheet) -> ImportedVenue:
    asides = HeadedSheet(sheet, None).asides
    lines = [
        _DrawnLine(number, {at: cell for at, cell in enumerate(map(_tidied, line)) if cell not in _NO_SEAT})
        for position, (number, line) in enumerate(zip(sheet.numbers, sheet.lines, strict=True))
        if position not in asides
    ]
    seat_like = set(filter(_is_seat, {cell for line in lines for cell in line.cells.values()}))
    drawn = [line for line in lines if not seat_like.isdisjoint(line.cells.values())]
    ruler = _take_ruler(drawn)
    row_labels = _take_row_labels(drawn)
    seats = [(line.number, at, cell) for line in drawn for at, cell in line.cells.items() if cell in seat_like]
    if fault := seat_count_fault(len(seats)):
        raise sheet.refusal(fault)
    words = [(line.number, at, cell) for line in lines for at, cell in line.cells.items() if cell not in seat_like]
    headings = _headings(words, sorted({number for number, _at, _cell in seats}))
    rows = _rows(seats, row_labels, list(headings))
    marks = list(_marks([word for word in words if word[0] not in headings], seats))
    details = {cell: detail_named(cell) or SeatDetail() for cell in seat_like}
    return ImportedVenue(
        source=sheet.source,
        name=name,
        sections=[ImportedSection(heading) for heading in headings.values()] or [ImportedSection(_("Hall"))],
        rows=rows,
        points=np.array([complex(at, (number - seats[0][0]) * ROW_DEPTH) for number, at, _cell in seats]),
        labels=[label for row in rows for label in _labels([seats[at][1:] for at in row.seats], ruler)],
        details=[details[cell] for _number, _at, cell in seats],
        ids=[""] * len(seats),
        refusal=lambda seat, cause: sheet.refusal(cause, seats[seat][0]),
        unit=DEFAULT_PITCH,
        marks=marks,
        notes=[*sheet.notes(), *_text_notes(marks)],
        in_cells=True,
    )


def _take_ruler(drawn: list[_DrawnLine]) -> dict[int, str]:
    """Seat numbers along the top, above rows whose seats are only ticked."""
    numbers = [cell for cell in drawn[0].cells.values() if cell.isdecimal()] if drawn else []
    below = [cell for line in drawn[1:] for cell in list(line.cells.values())[1:]]
    ticks = sum(cell == "1" or not _LABEL.fullmatch(cell) for cell in below)
    if not (len(set(numbers)) == len(numbers) > 1 and 2 * ticks > len(below)):
        return {}
    ruler = dict(drawn[0].cells)
    drawn.pop(0).cells.clear()
    return ruler


def _take_row_labels(drawn: list[_DrawnLine]) -> dict[int, str]:
    """The labels in the first column, by line. They and their twins in the last column are taken out."""
    first = min((at for line in drawn for at, cell in line.cells.items() if _ROW_LABEL.fullmatch(cell)), default=None)
    matches = [_ROW_LABEL.fullmatch(line.cells.get(first, "")) for line in drawn] if first is not None else []
    labels = [match[1] for match in matches if match]
    if first is None or len(labels) < len(drawn) or not _are_row_labels(labels):
        return {}
    for line in drawn:
        cell = line.cells.pop(first)
        if line.cells and line.cells[last := max(line.cells)] == cell and not cell.isdecimal() and cell not in _TICKS:
            del line.cells[last]
    _take_closing_numbers(drawn, labels)
    return {line.number: label for line, label in zip(drawn, labels, strict=True)}


def _take_closing_numbers(drawn: list[_DrawnLine], labels: list[str]) -> None:
    last = max((at for line in drawn for at in line.cells), default=0)
    if [line.cells.get(last) for line in drawn] == labels:
        for line in drawn:
            del line.cells[last]


def _are_row_labels(labels: list[str]) -> bool:
    """Labels mostly count on from each other, unlike the first seats of rows."""
    if len(labels) == 1:
        return labels[0].isalpha() and labels[0] not in _TICKS
    values = [int(label) if label.isdecimal() else ord(label[-1].upper()) for label in labels]
    return 2 * sum(abs(a - b) == 1 for a, b in pairwise(values)) >= len(values) - 1 and not _TICKS.issuperset(labels)


def _headings(words: list[_Cell], seat_lines: list[int]) -> dict[int, str]:
    """Section names by line: texts alone on their lines, if one is above the first row and one among the rows."""
    drawn, found = set(seat_lines), {}
    for number, _at, cell in words:
        below = next((line for line in range(number + 1, number + 4) if line in drawn), None)
        if below and number not in drawn and not landmark_named(cell) and plain(cell) not in NOT_SEATS:
            found[below] = (number, cell)
    return dict(found.values()) if len(found) > 1 and seat_lines[0] in found else {}


def _rows(seats: list[_Cell], labels: dict[int, str], section_lines: list[int]) -> list[ImportedRow]:
    rows: dict[int, ImportedRow] = {}
    for seat, (number, _at, _cell) in enumerate(seats):
        if number not in rows:
            section = max(0, int(np.searchsorted(section_lines, number)) - 1)
            rows[number] = ImportedRow(section, labels.get(number, str(len(rows) + 1)), [])
        rows[number].seats.append(seat)
    if labels:
        return list(rows.values())
    return [
        row._replace(label=_shared_letters([seats[at][2] for at in row.seats]) or row.label) for row in rows.values()
    ]


def _shared_letters(cells: list[str]) -> str:
    """The A of A1, A2, A3."""
    letters = {re.sub(r"[- ]?\d.*", "", cell) for cell in cells if _LABEL.fullmatch(cell)}
    return letters.pop() if len(letters) == 1 else ""


def _labels(cells: list[tuple[int, str]], ruler: dict[int, str]) -> list[str]:
    """What the cells say where that tells them apart, else the ruler's numbers, else a count from the left."""
    own = [cell for _at, cell in cells if _LABEL.fullmatch(cell)]
    if not own or len(set(own)) == 1 < len(own) or (ruler and own == ["1"]):
        return [ruler.get(at, str(number)) for number, (at, _cell) in enumerate(cells, 1)]
    letters, labels = _shared_letters(own), []
    for number, (_at, cell) in enumerate(cells, 1):
        labels.append(cell.removeprefix(letters).lstrip("- ") if cell in own else f"{cell}{number}")
    return labels


def _marks(words: list[_Cell], seats: list[_Cell]) -> Iterator[ImportedLandmark]:
    """Words above the first row that name no landmark are the sheet's title, and are not drawn."""
    left, right = min(at for _number, at, _cell in seats), max(at for _number, at, _cell in seats)
    stage_drawn = False
    for number, at, cell in words[:500]:
        kind, text, y = landmark_named(cell), shortened(cell), (number - seats[0][0]) * ROW_DEPTH
        if kind is LandmarkKind.STAGE:
            if not stage_drawn:
                yield ImportedLandmark(
                    kind, complex((left + right) / 2, y), complex(max(4, (right - left) * 0.7), 1.4), text=text
                )
            stage_drawn = True
        elif kind:
            yield ImportedLandmark(kind, complex(at, y), text=text)
        elif y >= 0 and plain(cell) not in NOT_SEATS:
            yield ImportedLandmark(LandmarkKind.TEXT, complex(at, y), complex(0.4 * len(text), 0.7), text=text)


def _text_notes(marks: list[ImportedLandmark]) -> Iterator[str]:
    if texts := dict.fromkeys(mark.text for mark in marks if mark.kind is LandmarkKind.TEXT):
        yield _("These cells were read as text, not as seats: {0}.").format(quoted_list(texts))
