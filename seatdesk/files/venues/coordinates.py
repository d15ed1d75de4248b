"""The x and y columns of a seat table, in whatever units and number format."""

import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from seatdesk.files.tables.table import HeadedSheet
from seatdesk.files.tables.words import plain
from seatdesk.language import _
from seatdesk.model.errors import MAX_COORDINATE
from seatdesk.model.hall.geometry import Floats, Points
from seatdesk.model.shortening import shortened
from seatdesk.model.units import METRES_PER

FARTHEST = MAX_COORDINATE * 1000
"""In a file's own units, of which the smallest is the millimetre."""
_PIXELS = ("px", "pixel", "pixels", "pt")
_LENGTH = re.compile(r"([-+]?[\d.,]+(?:e[-+]?\d+)?) ?([a-z'\"]*)")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_GROUPED_BY_POINTS = re.compile(r"-?[1-9]\d{0,2}(\.\d{3})+(,\d+)?")
_GROUPING_SPACE = re.compile(r"(?<=\d)[ '’](?=\d{3}(\D|$))")
_HUNDREDS = re.compile(r"-?\d{3}(,\d+)?")


class Coordinates(NamedTuple):
    points: Points
    unit: float | None
    stated: bool
    notes: list[str]


def coordinates(table: HeadedSheet, x: int, y: int, lines: Sequence[int]) -> Coordinates:
    """The points on some lines of a table. They are metres unless the header, a line of units or the cells say not."""
    cells: list[Sequence[str]] = [[column[line] for line in lines] for column in (table.columns[x], table.columns[y])]
    words = [_unit_word(table, x), _unit_word(table, y)]
    words = [word or next(filter(None, words), "") for word in words]
    units = [METRES_PER.get(word, 1.0) for word in words]
    notes, in_cells = [], False
    if example := _grouped_by_points(cells):
        cells = [[cell.replace(".", "") for cell in column] for column in cells]
        notes.append(_("Positions such as {0} were read as {1}.").format(example, example.replace(".", "")))
    if (values := _plain_numbers(cells)) is None:
        values, in_cells = _typed_numbers(cells, units)
    for line, axis in np.argwhere(~(np.abs(values.T) <= FARTHEST))[:1]:
        cell, title = shortened(cells[axis][line]), table.title((x, y)[axis])
        cause = _('"{cell}" under {title} is not a position.') if cell else _("there is no number under {title}.")
        raise table.sheet.refusal(cause.format(cell=cell, title=title), table.numbers[lines[line]])
    points = values[0] + 1j * (values[1] * (units[1] / units[0]))
    return Coordinates(points, None if words[0] in _PIXELS else units[0], any(words) or in_cells, notes)


def _unit_word(table: HeadedSheet, at: int) -> str:
    heading = plain(table.header[at]).split()
    words = [*plain(table.units[at] if table.units else "").split(), *heading[:0:-1]]
    words += [word[1:] for word in heading[:1] if word[0] in "xy"]
    return next((word for word in words if word in METRES_PER or word in _PIXELS), "")


def _grouped_by_points(cells: list[Sequence[str]]) -> str:
    """An example, if 1.500 is fifteen hundred: every point could be such, and a column has numbers like 950 too."""
    if not all(_GROUPED_BY_POINTS.fullmatch(cell) for column in cells for cell in column if "." in cell):
        return ""
    mixed = (column for column in cells if any(map(_HUNDREDS.fullmatch, column)))
    return next((cell for column in mixed for cell in column if "." in cell), "")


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
    match = _LENGTH.fullmatch(_GROUPING_SPACE.sub("", cell.lower()))
    return (match[1], match[2]) if match else ("", "")


def _commas_group_thousands(numbers: list[str]) -> bool:
    """1,500 is fifteen hundred only if every comma could be such, and there are numbers like 950 or 9.5 beside it."""
    if not all(_GROUPED.fullmatch(number) for number in numbers if "," in number):
        return False
    return any("." in number or (number.lstrip("-").isdecimal() and _HUNDREDS.fullmatch(number)) for number in numbers)
