"""Recognising words however they are typed."""

import re
import unicodedata

_CAMEL_HUMP = re.compile("(?<=[a-z])(?=[A-Z][a-z]|ID$|[XY]$)")
_LONGEST = 200


def plain(text: str) -> str:
    """Lower-case words without accents or punctuation: "Order #" gives "order no", and "Größe" gives "grosse"."""
    text = unicodedata.normalize("NFKD", _CAMEL_HUMP.sub(" ", text[:_LONGEST]).replace("#", " no ")).casefold()
    return " ".join(re.findall(r"[^\W_]+", "".join(each for each in text if not unicodedata.combining(each))))


def phrases(text: str) -> tuple[str, ...]:
    """The plain forms of phrases written between commas."""
    return tuple(plain(phrase) for phrase in text.split(","))


_YES = phrases("yes, y, true, 1, 1.0, x, ja, j, wahr, oui, vrai, sí, sim, tak, on, checked, required, yes please")
_NO = phrases("no, n, false, 0, 0.0, nein, falsch, nee, non, faux, não, nie, off, none, n/a, na, no thanks, unchecked")


def yes_or_no(cell: str) -> bool | None:
    """An empty cell is a no. None if it is neither."""
    word = plain(cell)
    if word in _YES or cell[:1] in ("✓", "✔", "☑", "✅", "♿"):
        return True
    return False if not word or word in _NO else None
