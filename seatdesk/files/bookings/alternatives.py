"""Cells that name several performances, or none in particular."""

import re
from collections.abc import Collection
from itertools import pairwise

from seatdesk.files.tables.occasions import occasion_in, weekday_in
from seatdesk.files.tables.words import plain

_ANY = re.compile(
    r"((any|either|whichever)( (one|of (them|these|the above)|day|date|night|time|show|performance|service|session))?)"
    r"( (is (fine|ok|okay)|will do|works))?|anytime|no preference|(i )?(don t|do not) (mind|care)|doesn t matter"
    r"|flexible"
    r"|(ist )?(mir )?egal|beliebig|keine praferenz|flexibel|peu importe|indifferente?|n importe (laquelle|lequel|quand)"
    r"|(pas de|sans|aucune) preference|geen voorkeur|maakt (me |mij )?niet uit|om het even|cualquiera?|sin preferencia"
    r"|(me )?da igual|indistinto|qualsiasi|qualunque|nessuna preferenza"
)
_EITHER = re.compile(r"(?i)^(either|entweder|soit) ")
_OR = r",? (?:or|oder|ou|of|o|u|oppure) |[;\n]"
_BREAK = re.compile(rf"(?i)({_OR}|,? (?:and|und|et|en|y|e|&|\+) |[,|]|(?<!\d)/|/(?!\d)|(?<=:\d\d)/)")
_MOST_PIECES = 100


def means_any(cell: str) -> bool:
    return bool(_ANY.fullmatch(plain(cell)))


def alternatives(cell: str, column: Collection[str]) -> list[str]:
    """The performances that a cell names, which is mostly just one. `column` has all its values after `casefold`."""
    parts = _BREAK.split(_EITHER.sub("", cell))
    if not 1 < len(parts) < 2 * _MOST_PIECES:
        return [cell]
    if known := _known_values(parts, column):
        return known
    found, is_choice = _by_repeats(parts), bool(re.search(r"(?i) (or|oder|ou|oppure) |;", cell))
    if len(found) > 1:
        is_alike = len({occasion_in([each]).words for each in found}) == 1
        return found if is_alike or is_choice or any(each.casefold() in column for each in found) else [cell]
    found = [each.strip() for each in re.split(r"(?i),? (?:or|oder|ou|oppure) |;", cell) if each.strip()]
    are_names = not any(_kinds(each) for each in found)
    return found if are_names and any(each.casefold() in column for each in found) else [cell]


def _known_values(parts: list[str], column: Collection[str]) -> list[str]:
    """The cell as a row of values that other lines have, if it is one. Pieces and breaks take turns in `parts`."""
    rows: dict[int, list[str]] = {0: []}
    for end in range(2, len(parts) + 2, 2):
        for start in sorted(rows, reverse=True):
            if (text := "".join(parts[start : end - 1]).strip()).casefold() in column:
                rows[end] = [*rows[start], text]
                break
    found = rows.get(len(parts) + 1, [])
    kinds = [_kinds(each) for each in found]
    is_one_date = any(one and other and not one & other for one, other in pairwise(kinds))
    return found if len(found) > 1 and not is_one_date else []


def _by_repeats(parts: list[str]) -> list[str]:
    """A second day of the week, date or time begins another, so "Sat, 9 Jan 2027, 19:00" is one."""
    found, seen = [parts[0]], _kinds(parts[0])
    for between, piece in zip(parts[1::2], parts[2::2], strict=True):
        kinds = _kinds(piece)
        if seen & kinds:
            found.append(piece)
            seen = kinds
        else:
            found[-1] += between + piece
            seen |= kinds
    return [each.strip() for each in found]


def _kinds(text: str) -> set[str]:
    occasion = occasion_in([text])
    kinds = {name for name in ("weekday", "day", "clock") if getattr(occasion, name) is not None}
    return kinds - {"weekday"} if weekday_in(text) is None else kinds
