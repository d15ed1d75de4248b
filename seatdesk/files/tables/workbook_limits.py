"""Refusing a workbook that is small on disk and huge in memory, before the reader sets room aside for every cell."""

import io
import re
import zipfile

from seatdesk.files.tables.sheet import check_extent, refusal
from seatdesk.language import _

MAX_UNPACKED_BYTES = 300 * 2**20

_XLSX_CELL = re.compile(rb"""r=["']([A-Za-z]+)([0-9]+)["'][^<>]*(?<!/)>""")
_ODS_PART = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)([\s/][^<>]*)?>")
_ODS_REPEAT = re.compile(rb"""number-(?:rows|columns)-repeated\s*=\s*["']([0-9]{1,18})""")


def check_packed_workbook(source: str, data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise refusal(source, _("the workbook unpacks to over {0} MB.").format(MAX_UNPACKED_BYTES // 2**20))
        if "xl/workbook.bin" in archive.namelist():
            raise refusal(source, _("seatdesk does not read xlsb workbooks. Save it as xlsx."))
        for member in archive.infolist():
            with archive.open(member) as file:
                content = file.read(member.file_size + 1)  # fails its checksum if it is longer than it claims
            if member.filename == "content.xml":
                _check_ods(source, content)
            elif b"sheetData" in content:
                _check_xlsx(source, content)


def _check_xlsx(source: str, content: bytes) -> None:
    """Only cells with a value count: formatting often runs to the sheet's edge."""
    cells = _XLSX_CELL.findall(content)
    columns = 0
    for letter in max({name.upper() for name, _row in cells}, key=lambda name: (len(name), name), default=b"")[:8]:
        columns = columns * 26 + letter - ord("A") + 1
    check_extent(source, max(map(int, {row for _name, row in cells}), default=0), columns)


def _check_ods(source: str, content: bytes) -> None:
    """Only cells with a value count: every sheet ends in a million repeats of an empty line."""
    row = column = 0
    last_row = last_column = 0
    for part in _ODS_PART.finditer(content):
        name, attributes = part[1], part[2] or b""
        repeat = _ODS_REPEAT.search(attributes)
        count = int(repeat[1]) if repeat else 1
        if name == b"table":
            row = 0
        elif name == b"table-row":
            row, column = row + count, 0
        else:
            column += count
            if b"value" in attributes or b"formula" in attributes:
                last_row, last_column = max(last_row, row), max(last_column, column)
    check_extent(source, last_row, last_column)
