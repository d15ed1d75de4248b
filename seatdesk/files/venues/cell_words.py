"""The words of a drawn hall. Each becomes a section's name, a landmark, the title or the key to the drawing."""

import re
from collections import Counter
from collections.abc import Callable, Iterator

from seatdesk.files.tables.sheet import quoted_list
from seatdesk.files.tables.words import plain
from seatdesk.files.venues.cell_labels import DrawnLine
from seatdesk.files.venues.imported_venue import ImportedLandmark
from seatdesk.files.venues.terms import EMPTY_FLOOR, HEADINGS, SeatField, detail_in, is_furniture, landmark_named
from seatdesk.language import _
from seatdesk.model.shortening import shortened
from seatdesk.model.venue import LandmarkKind

Cell = tuple[int, int, str]
"""Its line number, its column and its text."""

KEY_ENTRY = re.compile(r"(?:(?:key|legend):? +)?(\S) ?= ?([^\W\d_]{2}[^=,;]*?)\s*(?=$|[,;]|\S ?=)", re.IGNORECASE)
_MOST_LANDMARKS = 500
_LETTER_WIDTH, _LETTER_HEIGHT = 0.33, 0.6


def take_key(lines: list[DrawnLine]) -> dict[str, str]:
    """What characters stand for, from cells such as "P = piano" or from "W" with "Wheelchair" beside it."""
    key = {}
    for line in lines:
        cells = list(line.cells.values())
        is_pair = len(cells) == 2 and len(cells[0]) == 1 and len(cells[1]) > 3
        if is_pair and (detail_in(cells[1]) or is_furniture(cells[1])):
            key[cells[0]] = cells[1]
            line.cells.clear()
        for at in [at for at, cell in line.cells.items() if "=" in cell and KEY_ENTRY.match(cell[:500])]:
            key |= dict(KEY_ENTRY.findall(line.cells.pop(at)[:500]))
    return key


def section_headings(words: list[Cell], seat_lines: list[int]) -> dict[int, str]:
    """Section names by line: texts alone on their lines, if one is above the first row and one among the rows."""
    drawn, on_line, found = set(seat_lines), Counter(number for number, _at, _cell in words), {}
    for number, _at, cell in words:
        below = next((line for line in range(number + 1, number + 4) if line in drawn), None)
        if below and number not in drawn and on_line[number] == 1 and not _is_thing(cell):
            found[below] = (number, cell)
    return dict(found.values()) if len(found) > 1 and seat_lines[0] in found else {}


def _is_thing(cell: str) -> bool:
    return bool(landmark_named(cell)) or is_furniture(cell) or plain(cell) in EMPTY_FLOOR


def _is_corner_heading(cell: str) -> bool:
    """As "Row" is over the row labels."""
    return not {SeatField.ROW, SeatField.SEAT}.isdisjoint(HEADINGS.candidates(cell.split("/")))


def take_title(words: list[Cell], first_seat: Cell) -> str:
    """A text in the sheet's corner, alone on a line above the hall."""
    if not words or words[0][0] >= first_seat[0] or words[0][1] > 0 or _is_thing(words[0][2]):
        return ""
    shares_its_line = len(words) > 1 and words[1][0] == words[0][0]
    return "" if shares_its_line or _is_corner_heading(words[0][2]) else shortened(words.pop(0)[2])


def landmarks(words: list[Cell], seats: list[Cell], y_of: Callable[[int], float]) -> Iterator[ImportedLandmark]:
    """The stage is as wide as the words beside it allow. A word that fills several cells is drawn once."""
    left, right = min(at for _number, at, _cell in seats), max(at for _number, at, _cell in seats)
    filled, seat_lines = set(words), {number for number, _at, _cell in seats}
    words = [
        (number, at, cell)
        for number, at, cell in words
        if plain(cell) not in EMPTY_FLOOR and filled.isdisjoint({(number, at - 1, cell), (number - 1, at, cell)})
    ][:_MOST_LANDMARKS]
    stages = [word for word in words if landmark_named(word[2]) is LandmarkKind.STAGE]
    stage = min(stages, key=lambda word: is_furniture(word[2]), default=None)
    for number, at, cell in words:
        kind, text, centre = landmark_named(cell), shortened(cell), complex(at, y_of(number))
        if (number, at, cell) == stage:
            beside = [
                abs(each[1] - at) - _LETTER_WIDTH * len(each[2]) / 2
                for each in words
                if each[0] == number and each != stage
            ]
            width = max(4, (right - left) * 0.7)
            if beside or number in seat_lines:
                width = min(width, max(2 * min(beside, default=0) - 0.4, 1.5))
            else:
                centre = complex((left + right) / 2, centre.imag)
            yield ImportedLandmark(LandmarkKind.STAGE, centre, complex(width, 1.4), text=text)
        elif kind is LandmarkKind.DOOR:
            yield ImportedLandmark(kind, centre, text=text)
        elif not (centre.imag < 0 and at < left and _is_corner_heading(cell)):
            size = complex(_LETTER_WIDTH * len(text), _LETTER_HEIGHT)
            yield ImportedLandmark(LandmarkKind.TEXT, centre, size, text=text)


def text_notes(marks: list[ImportedLandmark], title: str, key: dict[str, str]) -> Iterator[str]:
    if title:
        yield _('"{0}" was taken as the name of the venue.').format(title)
    if key:
        yield _("The drawing's key was followed: {0}.").format(quoted_list(map(" = ".join, key.items())))
    if texts := dict.fromkeys(mark.text for mark in marks if mark.kind is LandmarkKind.TEXT):
        yield _("These cells were read as text, not as seats: {0}.").format(quoted_list(texts))
    if len(marks) == _MOST_LANDMARKS:
        yield _("Only the first {0} words are drawn.").format(_MOST_LANDMARKS)
