"""Lines of cells as CSV or as a workbook. Text stays text: no cell becomes a formula or a link."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

OutputLine = Sequence[str | float]

_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_NOT_IN_SHEET_NAMES = re.compile(r"[\[\]:*?/\\']")
_WIDEST_COLUMN = 50


def csv_bytes(lines: Iterable[OutputLine]) -> bytes:
    """UTF-8 with a byte-order mark, which is what Excel needs to get accents right."""
    text = io.StringIO()
    csv.writer(text).writerows([_guarded(cell) for cell in line] for line in lines)
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _guarded(cell: str | float) -> str | float:
    return f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell


def unguarded(cell: str) -> str:
    """A cell without the apostrophe that keeps a spreadsheet from running it."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def xlsx_bytes(lines: Iterable[OutputLine], sheet_name: str) -> bytes:
    """One sheet, whose first line is a header."""
    import xlsxwriter  # slow to load, and seldom needed

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        sheet = workbook.add_worksheet(_NOT_IN_SHEET_NAMES.sub(" ", sheet_name)[:31].strip() or None)
        bold = workbook.add_format({"bold": True})
        widths: dict[int, int] = {}
        for row, line in enumerate(lines):
            for column, cell in enumerate(line):
                widths[column] = max(widths.get(column, 6), len(str(cell)))
                if not isinstance(cell, str):
                    sheet.write_number(row, column, cell)
                elif cell.startswith("<r>") and cell.endswith("</r>"):  # XlsxWriter would take this for its own markup
                    sheet.write_rich_string(row, column, cell[:1], cell[1:2], cell[2:])
                elif cell:
                    sheet.write_string(row, column, cell, None if row else bold)
        for column, width in widths.items():
            sheet.set_column(column, column, min(width, _WIDEST_COLUMN) + 2)
        sheet.freeze_panes(1, 0)
    return file.getvalue()
