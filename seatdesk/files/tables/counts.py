"""Numbers of people as they are typed."""

import re
import unicodedata
from functools import lru_cache

_NUMBER_WORDS = "zero one two three four five six seven eight nine ten eleven twelve"
_WORDS = {word: number for number, word in enumerate(_NUMBER_WORDS.split())}
_COUNT = re.compile(
    r"(?:(?:party|group|table) (?:of|for) )?(\d{1,9}(?:[.,]\d+)?(?:e[-+]?\d{1,2})?|[a-z]+)\.? ?"
    r"(?:x|guests?|people|persons?|pers\.?|ppl|pax|seats?|tickets?|places?|adults?|child(?:ren)?|wheelchairs?"
    r"|personen|gäste|karten?|plätze|platz|personnes?|personas?)?"
)
_MAYBE_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]000")


@lru_cache(maxsize=1024)
def whole_count(cell: str) -> int | None:
    """Reads 2, "2,0", "2 Guests" and "two". None for what is not one exact count, such as "5+" or "2-3"."""
    match = _COUNT.fullmatch(" ".join(unicodedata.normalize("NFKC", cell[:100]).lower().split()))
    if not match or _MAYBE_THOUSANDS.fullmatch(match[1]):
        return None
    if match[1].isalpha():
        return _WORDS.get(match[1])
    number = float(match[1].replace(",", "."))
    return int(number) if number.is_integer() else None
