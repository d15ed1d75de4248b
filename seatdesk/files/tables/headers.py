"""Which column holds what, going by its heading."""

import re
from collections.abc import Mapping, Sequence
from typing import Generic, TypeVar

from seatdesk.files.tables.words import phrases, plain

FieldT = TypeVar("FieldT")


class Vocabulary(Generic[FieldT]):
    """For each field, its usual headings between commas, the surest first, and perhaps a pattern for the rest."""

    def __init__(self, headings: Mapping[FieldT, str], patterns: Mapping[FieldT, str]) -> None:
        self._exact: dict[str, tuple[FieldT, int]] = {}
        for field, text in headings.items():
            for rank, phrase in enumerate(phrases(text)):
                self._exact.setdefault(phrase.replace(" ", ""), (field, rank))
        self._patterns = {field: re.compile(pattern) for field, pattern in patterns.items()}

    def meaning(self, heading: str) -> tuple[FieldT, int] | None:
        """The field, and a rank that is lower for a surer heading."""
        words, without_brackets = plain(heading), plain(re.sub(r"[(\[].*", "", heading[:200]))
        if exact := self._exact.get(words.replace(" ", "")):
            return exact
        for field, pattern in self._patterns.items():
            if pattern.search(words):
                return field, len(self._exact)
        return self._exact.get(without_brackets.replace(" ", ""))

    def is_usual(self, heading: str) -> bool:
        """Whether the heading is known word for word, and not just by a pattern."""
        meaning = self.meaning(heading)
        return meaning is not None and meaning[1] < len(self._exact)

    def candidates(self, header: Sequence[str]) -> dict[FieldT, list[int]]:
        """For each field that some column may hold, those columns, the likeliest first."""
        meanings = [
            (meaning, at) for at, heading in enumerate(header) if heading and (meaning := self.meaning(heading))
        ]
        found: dict[FieldT, list[int]] = {}
        for (field, _rank), at in sorted(meanings, key=lambda each: each[0][1]):
            found.setdefault(field, []).append(at)
        return found

    def header_line(self, lines: Sequence[Sequence[str]], search: int = 40) -> int | None:
        """The position of the line that names the most fields. Titles and export details may stand above it."""
        counts = [len(self.candidates(line)) if _could_be_header(line) else 0 for line in lines[:search]]
        return counts.index(max(counts)) if any(counts) else None


def _could_be_header(line: Sequence[str]) -> bool:
    """A line with a bare number for every other cell is data, whatever words it holds."""
    cells = [cell for cell in line if cell]
    return 4 * sum(bool(re.fullmatch(r"[-+]?[\d.,]+", cell)) for cell in cells) < len(cells)
