"""The words around a seat's labels, and what makes two spellings of a label the same."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

TABLE_WORDS = ("table", "tbl", "tisch", "tafel", "mesa", "tavolo")
ROW_WORDS = ("row", "rows", "reihe", "rij", "rang", "rangee", "fila", *TABLE_WORDS)
SEAT_WORDS = (
    *("seat", "seats", "chair", "chairs", "platz", "platze", "sitz", "sitze", "sitzplatz", "sitzplatze", "stoel"),
    *("stoelen", "plaats", "plaatsen", "place", "places", "siege", "sieges", "asiento", "asientos", "butaca"),
    *("butacas", "posto", "posti", "no", "nr"),
)
AREA_WORDS = ("section", "sec", "sect", "block", "zone", "area", "level", "bereich", "vak", "zona", "sector", "settore")
SEPARATORS = (",", ";", "/", "&", "+", "|")

_GLUED = re.compile(rf"\b({'|'.join(ROW_WORDS + SEAT_WORDS)})(?=\d)", re.IGNORECASE)
_WORD = re.compile(r"[,;/&+|]|[^\s,;/&+|:#()\[\]]+")
_SPARE_ZEROS = re.compile(r"(?<![\d.])0+(?=\d)|(?<=\d)\.0+$")
_PUNCTUATION = str.maketrans({**dict.fromkeys("‐‑‒–—−", "-"), "\n": ";", "·": ","})


class SeatName(NamedTuple):
    """What a list calls a seat, in its own spelling. What it does not say is empty."""

    areas: tuple[str, ...] = ()
    """Sections and levels."""
    row: str = ""
    label: str = ""
    at_table: bool = False


def words_of(text: str) -> list[str]:
    """Each separator is a word. A hyphen stays within its word, since it may be part of a label."""
    words = _WORD.findall(_GLUED.sub(r"\1 ", text.translate(_PUNCTUATION)))
    return [word for each in words if (word := each.rstrip("."))]


@lru_cache(maxsize=8192)
def spelling(text: str) -> str:
    """The same whatever the letter case, accents, spaces and leading zeros."""
    if not text.isascii():
        text = "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return " ".join(_SPARE_ZEROS.sub("", word) for word in words_of(text.casefold()))


@lru_cache(maxsize=8192)
def bare_label(text: str) -> str:
    """The spelling of a row's or a seat's label, without "Row" or "Seat" before it."""
    first, _space, rest = spelling(text).partition(" ")
    return rest if rest and (first in ROW_WORDS or first in SEAT_WORDS) else spelling(text)
