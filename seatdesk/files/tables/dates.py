"""Dates and times as exports and people write them, in six languages."""

import locale
import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

from seatdesk.files.tables.words import plain

NO_YEAR = 1904
"""Stands in where none is written. It is a leap year."""

_MONTH_NAMES = (
    "january januar janner janvier januari enero gennaio",
    "february februar fevrier februari febrero febbraio",
    "march marz maerz mrz mars maart mrt marzo",
    "april avril abril aprile",
    "may mai mei mayo maggio",
    "june juni juin junio giugno",
    "july juli juillet julio luglio",
    "august aout augustus agosto",
    "september septembre septiembre settembre",
    "october oktober octobre octubre ottobre",
    "november novembre noviembre",
    "december dezember decembre diciembre dicembre",
)
_MONTHS = {
    name[:length]: month
    for month, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in (3, 4, len(name))
}
_OCCASION = re.compile(
    r"\b((mon|tues|wednes|thurs|fri|satur|sun)day|mon|tues?|wed|thu(rs?)?|fri|sat|sun|(mon|diens|donners|frei|sams|sonn)tag"
    r"|mittwoch|(lun|mar|mercre|jeu|vendre|same)di|dimanche|(maan|dins|woens|donder|vrij|zater|zon)dag|lunes|martes"
    r"|miercoles|jueves|viernes|sabado|domingo|(lune|marte|mercole|giove|vener)di|sabato|domenica"
    r"|matinee|morning|afternoon|evening|night|premiere|soiree|abend|nachmittag|vormittag)\b"
)
_TIME = re.compile(
    r"(?<![\d:.])(\d\d?)(?:(?:[:hu]|\.(?=\d\d ?(?:[ap]\.?m|uhr|uur)))(\d\d)(?::(\d\d)(?:\.\d+)?)?"
    r"|(?= ?(?:[ap]\.?m\b|uhr|uur|h\b)))(?: ?([ap])\.?m\b)?(?: ?[-+]\d\d:?\d\d$)?"
)
_DOTTED_TIME = re.compile(r"(?<=\d{4} )(\d\d?)\.(\d\d)\.(\d\d)$")
_YEAR_FIRST = re.compile(r"(?<!\d)(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)")
_YEAR_LAST = re.compile(r"(?<![\d./-])(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?![\d./-]\d|\d)")
_DAY_MONTH = re.compile(r"\b(\d\d?)(?:st|nd|rd|th|er)? ?(?:de |of )?([a-z]+)(?: ?(?:de )?(\d{4}|\d\d)\b)?")
_MONTH_DAY = re.compile(r"\b([a-z]+) (\d\d?)(?:st|nd|rd|th)?\b(?: (\d{4})\b)?")
_WRITTEN_DAYS = (
    re.compile(r"(?i)\b\d\d?(?:st|nd|rd|th|er)?[-. ]*(?:de |of )?([^\W\d_]+)(?:[-., ]*(?:de )?(?:\d{4}|\d\d)\b)?"),
    re.compile(r"(?i)\b([^\W\d_]+)[-. ]+\d\d?(?:st|nd|rd|th)?\b(?:[-, ]+\d{4}\b)?"),
)
"""As `_DAY_MONTH` and `_MONTH_DAY`, for text that still has its accents and punctuation."""
_SPREADSHEET_DAY = re.compile(r"[3-6]\d{4}([.,]\d+)?")
_UNIX_TIME = re.compile(r"[12]\d{9}(\d{3})?")


class Moment(NamedTuple):
    """At least one of the two is known."""

    day: date | None
    clock: time | None


def moment_in(text: str, *, month_first: bool = False) -> Moment | None:
    """The date and the time that a text mentions. `month_first` says how to read 03/04/2026."""
    text = _DOTTED_TIME.sub(r"\1:\2:\3", text[:120].lower())
    clock = None
    if found := _TIME.search(text):
        hour = int(found[1]) % 12 + 12 * (found[4] == "p") if found[4] else int(found[1])
        with suppress(ValueError):
            clock = time(hour, int(found[2] or 0), int(found[3] or 0))
        text = f"{text[: found.start()]} {text[found.end() :]}"
    try:
        day = _day(text, month_first)
    except ValueError:
        return None
    return Moment(day, clock) if day or clock is not None else None


def without_moment(text: str) -> list[str]:
    """The pieces of a text before, between and after its dates and times."""
    text = _DOTTED_TIME.sub(r"\1:\2:\3", text)
    for pattern in (_TIME, _YEAR_FIRST, _YEAR_LAST):
        text = re.sub(pattern.pattern, "\0", text, flags=re.IGNORECASE)
    for pattern in _WRITTEN_DAYS:
        text = pattern.sub(lambda found: "\0" if plain(found[1]) in _MONTHS else found[0], text)
    return text.split("\0")


def _day(text: str, month_first: bool) -> date | None:
    if found := _YEAR_FIRST.search(text):
        return date(*map(int, found.groups()))
    if found := _YEAR_LAST.search(text):
        day, month = (found[3], found[1]) if month_first else (found[1], found[3])
        return date(_year(found[4]), int(month), int(day))
    words = plain(text)
    named = [each.group(1, 2, 3) for each in _DAY_MONTH.finditer(words)]
    named += [each.group(2, 1, 3) for each in _MONTH_DAY.finditer(words)]
    return next((date(_year(year), _MONTHS[name], int(day)) for day, name, year in named if name in _MONTHS), None)


def _year(digits: str | None) -> int:
    return int(digits) + 2000 * (len(digits) == 2) if digits else NO_YEAR


def names_an_occasion(text: str) -> bool:
    """Whether it has a date, a time, a day of the week or a time of day."""
    return bool(moment_in(text) or moment_in(text, month_first=True) or _OCCASION.search(plain(text)))


def readings(cells: Sequence[str]) -> dict[bool, list[datetime | None]]:
    """A column's dates for each value of `month_first` that reads the most of them, the system's habit first."""
    distinct = set(cells)
    ambiguous = any(_YEAR_LAST.search(cell) and "." not in cell[:6] for cell in distinct)
    found = {}
    for month_first in (_writes_month_first(), not _writes_month_first()) if ambiguous else (False,):
        stamps = {cell: _timestamp(cell, month_first) for cell in distinct}
        found[month_first] = [stamps[cell] for cell in cells]
    fewest = min(each.count(None) for each in found.values())
    return {month_first: each for month_first, each in found.items() if each.count(None) == fewest}


def _timestamp(cell: str, month_first: bool) -> datetime | None:
    if _SPREADSHEET_DAY.fullmatch(cell.strip()):
        return datetime(1899, 12, 30) + timedelta(float(cell.replace(",", ".")))
    if _UNIX_TIME.fullmatch(cell.strip()):
        return datetime(1970, 1, 1) + timedelta(seconds=int(cell.strip()[:10]))
    with suppress(ValueError):
        return datetime.fromisoformat(cell.strip()).replace(tzinfo=None)
    moment = moment_in(cell, month_first=month_first)
    return moment and datetime.combine(moment.day or date(NO_YEAR, 1, 1), moment.clock or time())


def _writes_month_first() -> bool:
    with suppress(ValueError):
        return (locale.getlocale()[0] or "").endswith(("_US", "_United States"))
    return False
