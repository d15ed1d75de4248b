"""The labels of a drawn hall: along its top, down its sides and in its cells."""

import re
from itertools import pairwise
from typing import NamedTuple

from seatdesk.files.venues.seat_numbers import split_labels

LABEL = re.compile(r"[A-Za-z]{0,2}[- ]?\d{1,4}[A-Za-z]?|\d{1,3}[-/]\d{1,3}")
TICKS = frozenset("xXoOsS1")
_ROW_LABEL = re.compile(r"(?:(?:row|reihe|rij|rang|fila) )?([A-Za-z]{1,2}|\d{1,3}):?", re.IGNORECASE)


class DrawnLine(NamedTuple):
    number: int
    cells: dict[int, str]
    """By column, without the empty ones."""


def are_letters_in_order(cells: list[str]) -> bool:
    """As in A B C or F E D, where C is no companion seat."""
    if len(cells) < 2 or not all(len(cell) == 1 and cell.isalpha() for cell in cells):
        return False
    steps = [ord(b) - ord(a) for a, b in pairwise(cells)]
    return all(0 < step <= 3 for step in steps) or all(-3 <= step < 0 for step in steps)


def take_ruler(drawn: list[DrawnLine], seat_like: set[str]) -> dict[int, str]:
    """Seat numbers or letters along the top, above seats that are only ticked or rows that all have labels."""
    if len(drawn) < 2:
        return {}
    ruler = {at: cell for at, cell in drawn[0].cells.items() if cell in seat_like}
    marks = list(ruler.values())
    if not (are_letters_in_order(marks) or (len(set(marks)) == len(marks) > 1 and all(map(str.isdecimal, marks)))):
        return {}
    twins = [line for line in (drawn[0], drawn[-1]) if ruler.items() <= line.cells.items()]
    twins = twins if len(drawn) > 2 and len(drawn[-1].cells) <= len(drawn[0].cells) else twins[:1]
    rows = drawn[1 : len(drawn) + 1 - len(twins)]
    below = [cell for line in rows for cell in list(line.cells.values())[1:]]
    lettered = any(are_letters_in_order(list(line.cells.values())[1:]) for line in rows)
    ticked = 2 * sum(cell == "1" or not LABEL.fullmatch(cell) for cell in below) > len(below) and not lettered
    column, labels = _first_column(rows)
    if not ticked and not (labels and column < min(ruler)):
        return {}
    for line in twins:
        drawn.remove(line)
        for at in ruler:
            del line.cells[at]
    return ruler


def _first_column(drawn: list[DrawnLine]) -> tuple[int, list[str]]:
    """Where the row labels are and what they say, if every line has one."""
    first = min((at for line in drawn for at, cell in line.cells.items() if _ROW_LABEL.fullmatch(cell)), default=0)
    labels = [match[1] for line in drawn if (match := _ROW_LABEL.fullmatch(line.cells.get(first, "")))]
    if 2 * sum(line.cells.get(first, "") == line.cells.get(first + 1) for line in drawn) > len(drawn) > 1:
        return first, []  # aaaa over bbbb
    return first, labels if labels and len(labels) == len(drawn) and are_row_labels(labels) else []


def take_row_labels(drawn: list[DrawnLine]) -> dict[int, str]:
    """The labels in the first column, by line. They and their twins in the last column are taken out."""
    first, labels = _first_column(drawn)
    if not labels:
        return {}
    for line in drawn:
        cell = line.cells.pop(first)
        rest = list(line.cells.values())
        if rest[-1:] == [cell] and not (cell.isdecimal() or cell in TICKS or are_letters_in_order(rest)):
            del line.cells[max(line.cells)]
    last = max((at for line in drawn for at in line.cells), default=0)
    if [line.cells.get(last) for line in drawn] == labels:
        for line in drawn:
            del line.cells[last]
    return {line.number: label for line, label in zip(drawn, labels, strict=True)}


def are_row_labels(labels: list[str]) -> bool:
    """Labels mostly count on from each other, unlike the first seats of rows."""
    if len(labels) == 1:
        return labels[0].isalpha() and labels[0] not in TICKS
    values = [int(label) if label.isdecimal() else ord(label[-1].upper()) for label in labels]
    return 2 * sum(abs(a - b) == 1 for a, b in pairwise(values)) >= len(values) - 1 and not TICKS.issuperset(labels)


def shared_row(cells: list[str]) -> str:
    """The A of A1, A2, A3, or the 7 of 7A, 7B."""
    rows = {row for _section, row, _seat in split_labels([cell for cell in cells if LABEL.fullmatch(cell)]) or ()}
    return rows.pop() if len(rows) == 1 else ""


def seat_labels(cells: list[tuple[int, str]], ruler: dict[int, str]) -> list[str]:
    """What the cells say where that tells them apart, else the ruler's labels, else a count from the left."""
    if are_letters_in_order(texts := [cell for _at, cell in cells]):
        return texts
    own = [cell for cell in texts if LABEL.fullmatch(cell)]
    if not own or len(set(own)) == 1 < len(own) or (ruler and own == ["1"]):
        return [ruler.get(at, str(number)) for number, (at, _cell) in enumerate(cells, 1)]
    row = shared_row(own)
    return [
        cell.removeprefix(row).lstrip("-/ ") if LABEL.fullmatch(cell) else f"{cell}{number}"
        for number, cell in enumerate(texts, 1)
    ]
