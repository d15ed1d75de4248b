"""What a few words say of when something takes place, and whether two sets of words may mean the same."""

import re
from collections.abc import Iterable
from datetime import date, time
from functools import lru_cache
from typing import NamedTuple

from seatdesk.files.tables.dates import NO_YEAR, moment_in, without_moment
from seatdesk.files.tables.words import plain

_WEEKDAY_NAMES = (
    "monday mon montag lundi maandag lunes lunedi",
    "tuesday tue tues dienstag mardi dinsdag martes martedi",
    "wednesday wed mittwoch mercredi woensdag miercoles mercoledi",
    "thursday thu thur thurs donnerstag jeudi donderdag jueves giovedi",
    "friday fri freitag vendredi vrijdag viernes venerdi",
    "saturday sat samstag sonnabend samedi zaterdag sabado sabato",
    "sunday sun sonntag dimanche zondag domingo domenica",
)
_WEEKDAYS = {name: weekday for weekday, names in enumerate(_WEEKDAY_NAMES) for name in names.split()}
_BESIDE_A_DATE = re.compile(
    r"at|on|the|from|to|um|am|den|ab|bis|uhr|le|a|h|om|op|uur|el|las?|il|alle|ore|t|z|utc|gmt|bst|ces?t|mes?z|[ecmp][sd]t"
    r"|mo|di|mi|do|fr|sa|so|ma|wo|vr|za|zo|lun|mar|mer|jeu|ven|sam|dim|mie|jue|vie|sab|dom|gio"
)
_DOTTED_CLOCK = re.compile(r"(?<![\d.:])([01]?\d|2[0-3])\.([0-5][05])(?![\d.])")
_TRIMMED = " ,;:|/@·-–—"


class Occasion(NamedTuple):
    name: str = ""
    """The words that are neither date nor time."""
    weekday: int | None = None
    day: date | None = None
    clock: time | None = None

    @property
    def starts(self) -> str:
        """As a performance stores it. Empty without a day and its year."""
        if self.day is None or self.day.year == NO_YEAR:
            return ""
        return self.day.isoformat() + ("" if self.clock is None else f"T{self.clock:%H:%M}")

    @property
    def words(self) -> frozenset[str]:
        """Those of the name that are no day of the week."""
        return _words(self.name)

    def is_other_day(self, other: "Occasion") -> bool:
        if self.day and other.day:
            year = self.day.year if self.starts and other.starts else other.day.year
            return (year, self.day.month, self.day.day) != (other.day.year, other.day.month, other.day.day)
        return None not in (self.weekday, other.weekday) and self.weekday != other.weekday

    def is_other_time(self, other: "Occasion") -> bool:
        return self.is_other_day(other) or (None not in (self.clock, other.clock) and self.clock != other.clock)

    def may_be(self, other: "Occasion") -> bool:
        """Whether they agree in something and differ in nothing, as "Friday" and "Gala, Fri 19:30" do."""
        if self.is_other_time(other) or not (self.words <= other.words or other.words <= self.words):
            return False
        both = (None not in pair for pair in zip(self[1:], other[1:], strict=True))
        return any(both) or bool(self.words and other.words)


@lru_cache(maxsize=4096)
def _words(name: str) -> frozenset[str]:
    return frozenset(plain(name).split()).difference(_WEEKDAYS)


def weekday_in(text: str) -> int | None:
    return next((_WEEKDAYS[word] for word in plain(text).split() if word in _WEEKDAYS), None)


def occasion_in(texts: Iterable[str], *, month_first: bool = False) -> Occasion:
    """From the cells of one line, such as a name, a date and a time. Of several dates or times the first counts."""
    names, weekdays, days, clocks = [], [], [], []
    for text in (_DOTTED_CLOCK.sub(r"\1:\2", each) for each in texts):
        weekdays.append(weekday_in(text))
        if moment := moment_in(text, month_first=month_first) or moment_in(text, month_first=not month_first):
            days.append(moment.day)
            clocks.append(None if moment.day and moment.clock == time() else moment.clock)  # a workbook's bare date
            text = _name_among(without_moment(text))
        names.append(text)
    day = min(filter(None, days), key=lambda each: each.year == NO_YEAR, default=None)
    weekday = day.weekday() if day and day.year != NO_YEAR else next((it for it in weekdays if it is not None), None)
    name = " ".join(" ".join(dict.fromkeys(names)).split())
    return Occasion(name, weekday, day, next((each for each in clocks if each is not None), None))


def _name_among(pieces: list[str]) -> str:
    """The words around a date, without those that belong to it, such as "Sat" and "at"."""

    def belongs(word: str) -> bool:
        return all(each in _WEEKDAYS or _BESIDE_A_DATE.fullmatch(each) for each in plain(word).split())

    kept: list[str] = []
    for at, piece in enumerate(pieces):
        words = piece.split()
        if all(map(belongs, words)):
            continue
        while at < len(pieces) - 1 and belongs(words[-1]):
            is_weekday = weekday_in(words.pop()) is not None
            if is_weekday:
                break
        kept.append(" ".join(words).strip(_TRIMMED))
    name = " ".join(kept)
    return name if name.count("(") == name.count(")") else re.sub(r"[()]", "", name).strip(_TRIMMED)
