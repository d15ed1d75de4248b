"""Opening a file as sheets, by what is in it and not by its extension."""

import re

from seatdesk.files.tables.answers import Answers, flag
from seatdesk.files.tables.decoding import decode
from seatdesk.files.tables.delimited import delimited_sheet
from seatdesk.files.tables.sheet import Sheet, quoted_list, refusal
from seatdesk.language import _

PATTERNS = "*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods"
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_BINARY = re.compile("[\x01-\x08\x0e-\x19]")
_MARKUP = re.compile(r"\s*<(\?xml|!doctype|html|table)", re.IGNORECASE)


def is_workbook(data: bytes) -> bool:
    return data.startswith(_WORKBOOKS)


def sheets_of(source: str, data: bytes, code_page: str = "") -> list[Sheet]:
    """At least one sheet, and none that is empty."""
    if is_workbook(data):
        from seatdesk.files.tables.workbook import workbook_sheets  # slow to load, and not needed for CSV

        return workbook_sheets(source, data)
    text, guess = decode(data, code_page)
    if text.startswith("%PDF") or len(_BINARY.findall(text[:2000])) > 2:
        raise refusal(source, _("the file is damaged, or is neither CSV nor a workbook."))
    if _MARKUP.match(text):
        raise refusal(source, _("this is a web page or XML. Open it in a spreadsheet and save it as CSV or xlsx."))
    return [delimited_sheet(source, text, guess)]


def only_sheet(source: str, sheets: list[Sheet], suitable: list[Sheet], answers: Answers) -> tuple[Sheet, list[str]]:
    """The sheet that was asked for or the one suitable sheet, with a note if there were others."""
    chosen = answers.chosen_sheet(sheets)
    if chosen is None and len(suitable) > 1:
        cause = _("it has several sheets: {0}. Choose one, as in {1}.")
        names = quoted_list(sheet.name for sheet in suitable)
        raise refusal(source, cause.format(names, flag("sheet", suitable[0].name)))
    chosen = chosen or suitable[0]
    return chosen, other_sheets_notes(chosen, sheets)


def other_sheets_notes(chosen: Sheet, sheets: list[Sheet]) -> list[str]:
    others = quoted_list(sheet.name for sheet in sheets if sheet is not chosen)
    return [_('Only the sheet "{0}" was read, not {1}.').format(chosen.name, others)] if others else []
