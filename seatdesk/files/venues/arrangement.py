"""A likely floor for rows that come without positions. A unit is one seat's width."""

import cmath
import math
import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from seatdesk.files.tables.words import plain
from seatdesk.files.venues.imported_venue import ROW_DEPTH, ImportedRow, ImportedSection
from seatdesk.files.venues.seat_numbers import AISLE_PLACES, RowPlaces, row_places
from seatdesk.files.venues.terms import ODD_OR_EVEN
from seatdesk.language import _
from seatdesk.model.hall.geometry import Points

_SIDES = {
    -1: re.compile(r"\b(left|links?|linke[rs]?|gauche|izquierd[ao]|sinistra|lhs|l$)\b"),
    0: re.compile(r"\b(cent(re|er|ral|ro|rale)|middle|mitte|midden|milieu|ctr|c$)\b"),
    1: re.compile(r"\b(right|rechts?|rechte[rs]?|droite?|derech[ao]|destra|rhs|r$)\b"),
}
_BETWEEN_SECTIONS = 4 + 2.5j * ROW_DEPTH
_MOST_IN_FILE = 4
"""More parts of the house than this stand in several columns."""
_CHAIR_WIDTH, _BETWEEN_TABLES = 1.2, 3.0


@dataclass
class _Block:
    """Seats that move together."""

    seats: list[int]
    rows: Sequence[str] = ()


def arranged(
    sections: Sequence[ImportedSection],
    rows: Sequence[ImportedRow],
    labels: Sequence[str],
    aisles_after: Collection[int],
) -> tuple[list[ImportedRow], Points, list[str]]:
    """The rows with their seats in physical order, the seats' positions, and notes."""
    points = np.zeros(len(labels), dtype=complex)
    own: dict[int, list[tuple[ImportedRow, RowPlaces]]] = defaultdict(list)
    for row in rows:
        aisles = [at for at, seat in enumerate(row.seats) if seat in aisles_after] if aisles_after else []
        found = row_places([labels[seat] for seat in row.seats], aisles)
        own[row.section].append((row._replace(seats=[row.seats[at] for at in found.order]), found))
    sides = _sides(sections, {at: _parity(each) for at, each in own.items()})
    blocks = {at: _section_block(each, sides[at][1], points) for at, each in own.items()}
    _place(sections, blocks, sides, points)
    every = [pair for each in own.values() for pair in each]
    notes = []
    if any(found.from_middle or found.parity is not None for _row, found in every):
        notes.append(_("Where odd and even seats are listed apart, 1 is next to 3, and 2 is next to 4."))
    if count := sum(found.places[-1] >= len(found.places) and not row.at_table for row, found in every):
        notes.append(_("Rows with room left for an aisle or for numbers that are skipped: {0:,}.").format(count))
    return [row for row, _found in every], points, notes


def set_apart(sections: Sequence[ImportedSection], rows: Sequence[ImportedRow], points: Points) -> None:
    """Move sections that each count their lines and columns from their own corner."""
    blocks: dict[int, _Block] = {}
    for row in rows:
        blocks.setdefault(row.section, _Block([])).seats += row.seats
    _place(sections, blocks, _sides(sections, dict.fromkeys(blocks)), points)


def _parity(rows: list[tuple[ImportedRow, RowPlaces]]) -> int | None:
    parities = {found.parity for _row, found in rows if len(found.order) > 1}
    return parities.pop() if len(parities) == 1 else None


def _sides(sections: Sequence[ImportedSection], parities: dict[int, int | None]) -> dict[int, tuple[str, int]]:
    """For each section, the part of the house that it belongs to, and -1, 0 or 1 for left, centre or right."""
    sides, names = {}, {plain(section.name) for section in sections}
    for at, parity in parities.items():
        words = plain(sections[at].name)
        lettered = words[:-1] + "b" in names  # block C after block B is no centre
        side = next((side for side, pattern in _SIDES.items() if pattern.search(words) and not lettered), None)
        if side is not None:
            sides[at] = " ".join(_SIDES[side].sub("", ODD_OR_EVEN.sub("", words)).replace("side", "").split()), side
        else:
            sides[at] = " ".join(ODD_OR_EVEN.sub("", words).split()), {1: -1, 0: 1, None: 0}[parity]
    return sides


def _section_block(rows: list[tuple[ImportedRow, RowPlaces]], side: int, points: Points) -> _Block:
    """Rows are centred, or flush with the aisle in a side block, where odd or even numbers count outwards."""
    straight = [(row, found) for row, found in rows if not row.at_table]
    for line, (row, found) in enumerate(straight):
        places = np.array(found.places, dtype=float)
        if side < 0 and found.parity is not None:
            places = places[-1] - places
        points[row.seats] = places - found.places[-1] * (1 - side) / 2 + 1j * line * ROW_DEPTH
    if tables := [row for row, _found in rows if row.at_table]:
        _ring_tables(tables, len(straight) * ROW_DEPTH, points)
    return _Block([seat for row, _found in rows for seat in row.seats], [row.label for row, _found in straight])


def _ring_tables(tables: list[ImportedRow], top: float, points: Points) -> None:
    radii = [max(_CHAIR_WIDTH / 2 / math.sin(math.pi / max(len(table.seats), 2)), 1.0) for table in tables]
    across, room = math.ceil(math.sqrt(len(tables))), 2 * max(radii) + _BETWEEN_TABLES
    for at, (table, radius) in enumerate(zip(tables, radii, strict=True)):
        centre = complex(at % across - (across - 1) / 2, at // across + 0.5) * room + 1j * top
        turn = 2 * math.pi / len(table.seats)
        points[table.seats] = [
            centre + cmath.rect(radius, chair * turn - math.pi / 2) for chair in range(len(table.seats))
        ]


def _place(
    sections: Sequence[ImportedSection], blocks: dict[int, _Block], sides: dict[int, tuple[str, int]], points: Points
) -> None:
    levels: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for at in blocks:
        levels[sections[at].level][sides[at][0]].append(at)
    for parts in levels.values():
        abreast = [[blocks[at] for at in sorted(part, key=lambda at: sides[at][1])] for part in parts.values()]
        _in_bands([_side_by_side(part, points) for part in abreast], points)


def _corners(seats: list[int], points: Points) -> tuple[complex, complex]:
    own = points[seats]
    return complex(own.real.min(), own.imag.min()), complex(own.real.max(), own.imag.max())


def _side_by_side(blocks: list[_Block], points: Points) -> list[int]:
    """With an aisle between each two, and rows of the same label in line."""
    longest, left = max((block.rows for block in blocks), key=len), 0.0
    for block in blocks:
        low, high = _corners(block.seats, points)
        line = longest.index(block.rows[0]) if block.rows and block.rows[0] in longest else 0
        points[block.seats] += complex(left, line * ROW_DEPTH) - low
        left += (high - low).real + 1 + AISLE_PLACES
    return [seat for block in blocks for seat in block.seats]


def _in_bands(parts: list[list[int]], points: Points) -> None:
    """One behind the other; if there are many, in bands that make the whole a little wider than deep."""
    corners = [_corners(part, points) for part in parts]
    sizes = [high - low + _BETWEEN_SECTIONS for low, high in corners]
    widest = math.sqrt(1.8 * sum(size.real * size.imag for size in sizes)) if len(parts) > _MOST_IN_FILE else 0
    bands: list[list[int]] = []
    width = math.inf
    for at, size in enumerate(sizes):
        if (width := width + size.real) > widest:
            bands.append([])
            width = size.real
        bands[-1].append(at)
    top = 0.0
    for band in bands:
        left = (_BETWEEN_SECTIONS.real - sum(sizes[at].real for at in band)) / 2
        for at in band:
            points[parts[at]] += complex(left, top) - corners[at][0]
            left += sizes[at].real
        top += max(sizes[at].imag for at in band)
