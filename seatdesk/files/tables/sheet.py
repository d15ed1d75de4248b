"""Lines of text cells, and where they came from."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum, auto
from itertools import islice

from seatdesk.files.tables.decoding import code_page_notes
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.shortening import shortened

MAX_LINES = 500_000
MAX_COLUMNS = 2_000
MAX_CELLS = 20_000_000


class LineMark(StrEnum):
    """What a workbook shows of a line apart from its text."""

    HIDDEN = auto()
    STRUCK = auto()


@dataclass(frozen=True, eq=False)
class Sheet:
    source: str
    """What messages call it: the file, and the sheet if there are several."""
    lines: Sequence[tuple[str, ...]]
    """Those that are not empty. Cells are trimmed, and lines may differ in length."""
    numbers: Sequence[int]
    """Each line's number in the file, from 1."""
    name: str = ""
    code_page: str = ""
    """The encoding that had to be guessed, if any."""
    continued: frozenset[tuple[int, int]] = frozenset()
    """The line number and column of each cell that only repeats the one above, because the two are merged."""
    marks: Mapping[int, LineMark] = field(default_factory=dict)
    """By line number."""

    def refusal(self, cause: str, line: int | None = None) -> InputError:
        return refusal(self.source, cause, line)

    def notes(self) -> list[str]:
        return code_page_notes(self.code_page)


def refusal(source: str, cause: str, line: int | None = None) -> InputError:
    if line is None:
        return InputError(f"{source}: {cause}")
    return InputError(_("{file}, line {line}: {cause}").format(file=source, line=line, cause=cause))


def check_extent(source: str, lines: int, columns: int) -> None:
    for count, limit, message in (
        (lines, MAX_LINES, _("there are over {0:,} lines, which is more than seatdesk reads.")),
        (columns, MAX_COLUMNS, _("there are over {0:,} columns, which is more than seatdesk reads.")),
        (lines * columns, MAX_CELLS, _("there are over {0:,} cells, which is more than seatdesk reads.")),
    ):
        if count > limit:
            raise refusal(source, message.format(limit))


def quoted_list(texts: Iterable[str], most: int = 6) -> str:
    quoted = [f'"{shortened(text, 40)}"' for text in islice(texts, most + 1)]
    return ", ".join(quoted[:most] + ["…"] * (len(quoted) > most))
