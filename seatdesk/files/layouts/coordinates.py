"""The x and y columns of a seat table, in whatever units and number format."""

import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from gettext import gettext as _
from typing import NamedTuple

import numpy as np

from seatdesk.files.tables.sheet import shortened
from seatdesk.files.tables.table import Table
from seatdesk.files.tables.words import plain
from seatdesk.model.errors import MAX_COORDINATE
from seatdesk.model.geometry import Floats, Points
from seatdesk.model.units import METRES_PER

FARTHEST = MAX_COORDINATE * 1000
"""In a file's own units, of which the smallest is the millimetre."""
_PIXELS = ("px", "pixel", "pixels", "pt")
_LENGTH = re.compile(r"([-+]?[\d.,]+(?:e[-+]?\d+)?) ?([a-z'\"]*)")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")


class Coordinates(NamedTuple):
    points: Points
    unit: float | None
    stated: bool


def coordinates(table: Table, x: int, y: int, lines: Sequence[int]) -> Coordinates:
    """The points on some lines of a table. They are metres unless the header, a line of units or the cells say not."""
    cells = [table.columns[at] for at in (x, y)]
    if len(lines) < len(table.lines):
        cells = [[column[line] for line in lines] for column in cells]
    words = [_unit_word(table, x), _unit_word(table, y)]
    words = [word or next(filter(None, words), "") for word in words]
    units = [METRES_PER.get(word, 1.0) for word in words]
    values, in_cells = _plain_numbers(cells), False
    if values is None:
        values, in_cells = _typed_numbers(cells, units)
    for line, axis in np.argwhere(~(np.abs(values.T) <= FARTHEST))[:1]:
        cell, title = shortened(cells[axis][line]), table.title((x, y)[axis])
        cause = _('"{cell}" under {title} is not a position.') if cell else _("there is no number under {title}.")
        raise table.sheet.refusal(cause.format(cell=cell, title=title), table.numbers[lines[line]])
    points = values[0] + 1j * (values[1] * (units[1] / units[0]))
    return Coordinates(points, None if words[0] in _PIXELS else units[0], any(words) or in_cells)


def _unit_word(table: Table, at: int) -> str:
    heading = plain(table.header[at]).split()
    words = [*plain(table.units[at] if table.units else "").split(), *heading[:0:-1]]
    words += [word[1:] for word in heading[:1] if word[0] in "xy"]
    return next((word for word in words if word in METRES_PER or word in _PIXELS), "")


def _plain_numbers(cells: list[Sequence[str]]) -> Floats | None:
    with suppress(ValueError):
        return np.array([list(map(float, column)) for column in cells])
    return None


def _typed_numbers(cells: list[Sequence[str]], units: list[float]) -> tuple[Floats, bool]:
    """NaN for a cell that is no length, and whether any cell names its own unit."""
    parts = [[_parts(cell) for cell in column] for column in cells]
    grouped = _commas_group_thousands([number for column in parts for number, _unit in column])
    values = np.full((2, len(cells[0])), np.nan)
    for axis, column in enumerate(parts):
        for line, (number, unit) in enumerate(column):
            if "," in number:
                comma_last = not grouped and number.rfind(",") > number.rfind(".")
                number = number.replace(".", "").replace(",", ".") if comma_last else number.replace(",", "")
            try:
                values[axis, line] = float(number) * (METRES_PER[unit] / units[axis] if unit else 1)
            except (ValueError, KeyError):
                break
    return values, any(unit for column in parts for _number, unit in column)


def _parts(cell: str) -> tuple[str, str]:
    if not cell.isascii():
        cell = unicodedata.normalize("NFKC", cell).replace("−", "-").replace("–", "-")
    if cell.endswith("-") or (cell.startswith("(") and cell.endswith(")")):  # as accountants write a negative
        cell = "-" + (cell[:-1] if cell.endswith("-") else cell[1:-1])
    match = _LENGTH.fullmatch(cell.lower())
    return (match[1], match[2]) if match else ("", "")


def _commas_group_thousands(numbers: list[str]) -> bool:
    """1,500 is fifteen hundred only if every comma could be such, and there are numbers like 950 or 9.5 beside it."""
    if not all(_GROUPED.fullmatch(number) for number in numbers if "," in number):
        return False
    return any("." in number or re.fullmatch(r"-?\d{3}", number) for number in numbers)
