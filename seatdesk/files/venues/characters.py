"""A hall typed as lines of characters, turned into the cells that a spreadsheet would have."""

import re
from itertools import pairwise
from statistics import median_low
from typing import NamedTuple

from seatdesk.files.tables.decoding import Decoded, cleaned
from seatdesk.files.tables.sheet import MAX_COLUMNS, Sheet
from seatdesk.files.venues.cell_labels import LABEL, are_letters_in_order, are_row_labels
from seatdesk.files.venues.cell_words import KEY_ENTRY
from seatdesk.files.venues.terms import HEADINGS, is_furniture, landmark_named
from seatdesk.model.errors import MAX_SEATS

_ROW_LABEL = re.compile(r"\s*(?:(?:row|reihe|rij|rang|fila) )?([A-Z]{1,2}|\d{1,3})(?:[:|]|(?= ))", re.IGNORECASE)
_ROW_LENGTH = re.compile(r"\s*(?:row )?((?<=row )\w{1,3}|[A-Z]{1,2})[ :=-]+([2-9]|[1-9]\d)(?: seats)?", re.IGNORECASE)
_BOX = re.compile(r"\[( ?|\w|\w{0,2}\d{1,3})\]")
_PIECE = re.compile(r"[^\W_]+(?:['’][^\W_]+)?|\S")
_SEAT_LETTERS = frozenset("sxowcr")


class _Piece(NamedTuple):
    start: int
    text: str
    is_word: bool = False


def character_map(source: str, decoded: Decoded) -> Sheet | None:
    """Lines such as "Row A: 12 seats" give a list of rows. None for anything else, such as a table or names."""
    text = decoded.text
    if len(text) > 8 * MAX_SEATS or 2 * len(re.findall(r"(?m)^.*?[,;\t].*\S", text[:5000])) > text[:5000].count("\n"):
        return None
    lines = {
        number: line.rstrip(",;\t ")
        for number, line in enumerate(cleaned(text).splitlines(), 1)
        if line.strip(",;\t ") and not line.startswith("```")
    }
    if not lines or max(map(len, lines.values())) > MAX_COLUMNS:
        return None
    if len(lines) > 1 and len(lengths := [m.groups() for m in map(_ROW_LENGTH.fullmatch, lines.values()) if m]) == len(
        lines
    ):
        return Sheet(source, [("row", "seats"), *lengths], [0, *lines], code_page=decoded.guess)
    if _is_table(list(lines.values())):
        return None
    lines = {number: _BOX.sub(lambda box: f" {box[1].strip() or 'x'} ", line) for number, line in lines.items()}
    pieces = {number: _pieces(line) for number, line in _without_sizes(lines).items()}
    rows = [number for number, own in pieces.items() if sum(not piece.is_word for piece in own) > 1]
    worded = sum(any(piece.is_word for piece in pieces[number]) for number in rows)
    prose = [number for number in pieces if number not in rows and not KEY_ENTRY.match(lines[number].strip())]
    if not rows or len(prose) > len(rows) + 2 or 2 * worded > len(rows):
        return None
    labels = _take_row_labels(lines, rows, pieces)
    steps = [(b.start - a.start, b.start - a.start - len(a.text)) for at in rows for a, b in pairwise(pieces[at])]
    step, gap = (median_low(each) for each in zip(*steps or [(1, 0)], strict=True))
    cells = [(labels.get(number, ""), *_cells(own, step, gap)) for number, own in pieces.items()]
    return Sheet(source, cells, list(pieces), code_page=decoded.guess)


def _is_table(lines: list[str]) -> bool:
    """Headings over columns that spaces or bars part, or a list of measurements."""
    headed = any(len(HEADINGS.candidates(re.split(r"[ |,;\t]+", line))) > 1 for line in lines[:3] if "=" not in line)
    return headed or any(re.search(r"\d[.,]\d|@", line) for line in lines[1:4])


def _without_sizes(lines: dict[int, str]) -> dict[int, str]:
    """Numbers above and below a grid of 0 and 1 are no seats. They stay as words."""
    grid = [number for number, line in lines.items() if re.fullmatch("[01]{3,}", line)]
    if len(grid) < 2:
        return lines
    return {at: f"({line})" if at not in grid and re.fullmatch(r"[\d ]+", line) else line for at, line in lines.items()}


def _pieces(line: str) -> list[_Piece]:
    bare = line.strip(" -=_*[]|+#~")
    if KEY_ENTRY.match(line.strip()) or re.fullmatch(r"\([\d ]+\)", line):
        return [_Piece(0, line.strip(), True)]
    if landmark_named(bare) or _is_title(bare):
        return [_Piece(line.index(bare), bare, True)]
    pieces: list[_Piece] = []
    for match in _PIECE.finditer(line):
        start, text = match.start(), match[0]
        if _is_word(text):
            pieces.append(_Piece(start, text, True))
        elif LABEL.fullmatch(text) and not re.fullmatch("[01]{3,}", text if line.strip("01 ") == "" else ""):
            pieces.append(_Piece(start, text))
        else:
            pieces += [_Piece(start + at, each) for at, each in enumerate(text)]
    return pieces


def _is_title(text: str) -> bool:
    """Words, perhaps with a number or a letter, as in "Block A"."""
    words = text.split()
    return (
        bool(words)
        and _is_word(words[0].rstrip(":"))
        and sum(not _is_word(word) for word in words) <= 1
        and (len(words) == 1 or _is_word(words[-1]) or len(words[-1]) < 3)
        and "  " not in text
    )


def _is_word(text: str) -> bool:
    if len(text) < 3 or not text[:3].isalpha() or (_SEAT_LETTERS.issuperset(text.lower()) and text.lower() != "row"):
        return False
    varied = len(set(text)) > max(2, 0.55 * len(text))
    return is_furniture(text) or bool(landmark_named(text)) or (varied and not are_letters_in_order(list(text)))


def _take_row_labels(lines: dict[int, str], rows: list[int], pieces: dict[int, list[_Piece]]) -> dict[int, str]:
    matches = {number: match for number in rows if (match := _ROW_LABEL.match(lines[number]))}
    if len(matches) < len(rows) or not are_row_labels([match[1] for match in matches.values()]):
        return {}
    for number, match in matches.items():
        pieces[number] = [piece for piece in pieces[number] if piece.start >= match.end()]
    return {number: match[1] for number, match in matches.items()}


def _cells(pieces: list[_Piece], step: int, gap: int) -> list[str]:
    """`step` and `gap` are what is usual from one seat to the next. More than both is an aisle."""
    cells = [""] * round(pieces[0].start / step) if pieces else []
    for piece, following in zip(pieces, [*pieces[1:], None], strict=False):
        cells.append(piece.text)
        onward = following.start - piece.start if following else 0
        if onward > step and (piece.is_word or onward - len(piece.text) > gap):
            cells += [""] * max(round(onward / step) - 1, 1)
    return cells
