"""CSV and its kin, whichever the separator."""

import csv
import io
import re
from collections import Counter
from contextlib import suppress
from itertools import islice

from seatdesk.files.tables.decoding import cleaned
from seatdesk.files.tables.sheet import Sheet, check_extent, refusal
from seatdesk.files.tables.writing import unguarded
from seatdesk.language import _

_SEPARATORS = "\t;,|"
_SEPARATOR_LINE = re.compile(r'"?sep=([^\r\n" ])"?[;,\t]*(?=[\r\n])', re.IGNORECASE)
_CODE_FENCE = re.compile(r"^```\w*(?=\s*$)", re.MULTILINE)
_TEXT_FORMULA = re.compile(r'="([^"]*)"')
_SAMPLE_LINES = 60
_LONGEST_LINE = 1_000_000


def delimited_sheet(source: str, text: str, code_page: str = "") -> Sheet:
    check_extent(source, max(text.count("\n"), text.count("\r")), 1)
    if max(map(len, text.splitlines()), default=0) > _LONGEST_LINE:
        raise refusal(source, _("a line has over {0:,} characters, so this is no table.").format(_LONGEST_LINE))
    text = cleaned(text)
    if "```" in text:
        text = _CODE_FENCE.sub("", text)
    if declared := _SEPARATOR_LINE.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda each: _evenness(text, each))
    widths = [line.count(separator) + 1 for line in text.splitlines() or [""]]
    check_extent(source, 1, max(widths))
    check_extent(source, len(widths), sum(widths) // len(widths))
    lines, numbers = _records(source, text, separator, strict=True)
    if not lines:
        raise refusal(source, _("there is nothing in it."))
    if "'" in text or '="' in text:
        lines = [tuple(_as_typed(cell) if cell[:1] in ("'", "=") else cell for cell in line) for line in lines]
    check_extent(source, len(lines), max(map(len, lines)))
    return Sheet(source, lines, numbers, code_page=code_page)


def _evenness(text: str, separator: str) -> int:
    """How many of the first lines the separator cuts into the same number of cells."""
    widths: Counter[int] = Counter()
    with suppress(csv.Error):
        reader = csv.reader(io.StringIO(text[:100_000], newline=""), delimiter=separator, skipinitialspace=True)
        widths.update(len(line) for line in islice(reader, _SAMPLE_LINES) if len(line) > 1)
    return max(widths.values(), default=0) + widths.total()


def _records(source: str, text: str, separator: str, *, strict: bool) -> tuple[list[tuple[str, ...]], list[int]]:
    """Quotes out of place are forgiven, as long as they cannot have swallowed the lines after them."""
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=strict)
    lines, numbers, number = [], [], 1
    unclosed = _('a quotation mark (") is opened and never closed, or a cell is far too long.')
    try:
        for record in reader:
            if not strict and reader.line_num > number:
                _check_quotes(source, record, separator, number, unclosed)
            if any(line := tuple(map(str.strip, record))):
                lines.append(line)
                numbers.append(number)
            number = reader.line_num + 1
    except csv.Error:
        if strict and reader.line_num == number:
            return _records(source, text, separator, strict=False)
        raise refusal(source, unclosed, number) from None
    return lines, numbers


def _check_quotes(source: str, record: list[str], separator: str, number: int, cause: str) -> None:
    if any(separator in cell and ("\n" in cell or "\r" in cell) for cell in record):
        raise refusal(source, cause, number)


def _as_typed(cell: str) -> str:
    """Without the tricks that keep a spreadsheet from changing it: '+44 and ="007"."""
    formula = _TEXT_FORMULA.fullmatch(cell)
    return formula[1] if formula else unguarded(cell)
