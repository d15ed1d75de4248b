"""What a column's values look like, whatever its heading says."""

import re
from collections import Counter
from collections.abc import Callable
from functools import cached_property, lru_cache
from itertools import islice

from seatdesk.files.tables.counts import whole_count
from seatdesk.files.tables.dates import moment_in, names_an_occasion
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.files.tables.words import plain, yes_or_no

FEW = 12
_SAMPLE = 60


class ColumnProfile:
    """Of the cells that hold something, on lines that are data. Tests of kind look at a sample of the values."""

    def __init__(self, table: HeadedSheet, at: int) -> None:
        self.at = at
        self.heading = plain(table.header[at])
        cells = table.columns[at]
        self.cells = [cell for line, cell in enumerate(cells) if line not in table.asides] if table.asides else cells
        self.values = Counter(self.cells)
        self.blanks = self.values.pop("", 0)
        self.filled = len(self.cells) - self.blanks
        self.sample = list(islice(self.values, _SAMPLE))

    def mostly(self, test: Callable[[str], object]) -> bool:
        return 2 * sum(bool(test(value)) for value in self.sample) > len(self.sample)

    def mostly_like(self, pattern: str) -> bool:
        return self.mostly(re.compile(pattern).fullmatch)

    @property
    def varies(self) -> bool:
        return len(self.values) + bool(self.blanks) > 1

    @cached_property
    def repeats(self) -> bool:
        return len(set(map(str.casefold, self.values))) < self.filled

    @property
    def has_few_values(self) -> bool:
        return len(self.values) <= FEW

    @cached_property
    def is_yes_or_no(self) -> bool:
        return bool(self.sample) and self.has_few_values and None not in map(yes_or_no, self.sample)

    @cached_property
    def is_numeric(self) -> bool:
        return self.mostly(lambda value: whole_count(value) is not None)

    @cached_property
    def is_running_number(self) -> bool:
        counts = [whole_count(value) for value in self.sample]
        return self.filled > 2 and not self.repeats and counts == list(range(1, len(counts) + 1))

    @cached_property
    def is_dates(self) -> bool:
        """Whether it holds dates or times."""
        return self.mostly(lambda value: moment_in(value) or moment_in(value, month_first=True))

    @cached_property
    def is_occasions(self) -> bool:
        return self.mostly(names_an_occasion)

    @cached_property
    def is_codes(self) -> bool:
        return self.mostly_like(r"#?(?=\S*\d)[\w/-]+|[A-Z]{4,12}") and not self.is_dates

    @cached_property
    def is_emails(self) -> bool:
        return self.mostly_like(r"[^@\s]+@[^@\s]+")

    @cached_property
    def is_money(self) -> bool:
        return self.mostly_like(r"-?(\W|[A-Z]{3})? ?-?[\d,.]+[.,]\d\d ?(\W|[A-Z]{3})?|[$£€] ?[\d,.]+|[\d,.]+ ?[$£€]")


@lru_cache(maxsize=2)
def profiles_of(table: HeadedSheet) -> list[ColumnProfile]:
    return [ColumnProfile(table, at) for at in range(table.width)]
