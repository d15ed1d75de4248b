"""Recognising words however they are typed."""

import re
import unicodedata
from functools import lru_cache

_CAMEL_HUMP = re.compile("(?<=[a-z])(?=[A-Z][a-z]|ID$|[XY]$)")
_LONGEST = 200


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """Lower-case words without accents or punctuation: "Order #" gives "order no", and "Größe" gives "grosse"."""
    text = _CAMEL_HUMP.sub(" ", text[:_LONGEST]).replace("#", " no ")
    if not text.isascii():
        text = "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return " ".join(re.findall(r"[^\W_]+", text.casefold()))


def phrases(text: str) -> tuple[str, ...]:
    """The plain forms of phrases written between commas."""
    return tuple(plain(phrase) for phrase in text.split(","))


_YES = phrases("yes, y, true, 1, 1.0, x, ja, j, wahr, oui, vrai, waar, sí, sim, tak, on, checked, required, yes please")
_NO = phrases(
    "no, n, false, 0, 0.0, nein, falsch, nee, onwaar, non, faux, falso, não, nie, off, none, n/a, na, no thanks, "
    "unchecked, keine, aucun, geen, ninguna, nessuna"
)


def yes_or_no(cell: str) -> bool | None:
    """An empty cell is a no. None if it is neither."""
    word = plain(cell)
    if word in _YES or cell[:1] in ("✓", "✔", "☑", "✅", "♿"):
        return True
    return False if not word or word in _NO else None
