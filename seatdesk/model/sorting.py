"""The order in which people expect labels. A key is one string, which is quick to compare."""

import re
from functools import lru_cache

_DIGITS = 18
_NUMBER = re.compile(f"[0-9]{{1,{_DIGITS}}}")
_ROW_LETTERS = re.compile(r"[A-Za-z]{1,2}")


def natural_key(label: str) -> str:
    """Sorts 2 before 10, and Z before AA."""
    return name_key(f"a{len(label)}{label}" if _ROW_LETTERS.fullmatch(label) else label)


@lru_cache(maxsize=2**16)
def name_key(name: str) -> str:
    """Alphabetical whatever the letter case, with "Party 2" before "Party 10"."""
    return _NUMBER.sub(lambda number: "\0" + number[0].zfill(_DIGITS), name.casefold())
