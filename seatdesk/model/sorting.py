"""The order in which people expect labels."""

import re

_NUMBER = re.compile(r"([0-9]{1,18})")
_ROW_LETTERS = re.compile(r"[A-Za-z]{1,2}")


def natural_key(label: str) -> tuple[tuple[str, int], ...]:
    """Sorts 2 before 10, and Z before AA."""
    if _ROW_LETTERS.fullmatch(label):
        return (("a", len(label)), (label.casefold(), -1))
    return name_key(label)


def name_key(name: str) -> tuple[tuple[str, int], ...]:
    """Alphabetical whatever the letter case, with "Party 2" before "Party 10"."""
    parts = [*_NUMBER.split(name.casefold()), "-1"]
    return tuple(zip(parts[::2], map(int, parts[1::2]), strict=True))
