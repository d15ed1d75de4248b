"""The least that makes a workbook in each format, from sheets of lines by name."""

import io
import struct
import zipfile
from xml.sax.saxutils import escape

import xlsxwriter


def xlsx(sheets):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        for name, lines in sheets.items():
            sheet = workbook.add_worksheet(name)
            for row, line in enumerate(lines):
                sheet.write_row(row, 0, line)
    return file.getvalue()


def styled(lines, style):
    """An xlsx sheet, after `style(sheet, workbook)` has merged, hidden or formatted parts of it."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        sheet = workbook.add_worksheet("R&D list")
        for row, line in enumerate(lines):
            sheet.write_row(row, 0, line)
        style(sheet, workbook)
    return file.getvalue()


def packed(members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, 1)
    return file.getvalue()


def unpacked(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def ods(sheets):
    def cell(value):
        if value == "":
            return "<table:table-cell/>"
        kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
        return f"<table:table-cell office:value-type={kind}><text:p>{escape(str(value))}</text:p></table:table-cell>"

    rest = (
        '<table:table-row table:number-rows-repeated="1048000">'
        '<table:table-cell table:number-columns-repeated="1024"/></table:table-row>'
    )
    tables = "".join(
        f'<table:table table:name="{name}">'
        + "".join(f"<table:table-row>{''.join(map(cell, line or ['']))}</table:table-row>" for line in lines)
        + f"{rest}</table:table>"
        for name, lines in sheets.items()
    )
    body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    return packed(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest:manifest/>",
            "content.xml": f"<office:document-content>{body}</office:document-content>",
        }
    )


def xls(sheets):
    """BIFF8 records in a compound file."""

    def record(kind, body=b""):
        return struct.pack("<HH", kind, len(body)) + body

    def start(part):
        return record(0x809, struct.pack("<HHHHII", 0x600, part, 0, 0, 0, 0))

    def cell(row, column, value):
        at = struct.pack("<HHH", row, column, 0)
        if isinstance(value, str):
            return record(0x204, at + struct.pack("<HB", len(value), 1) + value.encode("utf-16-le")) if value else b""
        return record(0x203, at + struct.pack("<d", value))

    def entry(offset, name):
        return record(0x85, struct.pack("<IHBB", offset, 0, len(name), 1) + name.encode("utf-16-le"))

    head, body = start(5) + record(0xFC, bytes(8)), b""
    offset = len(head) + sum(len(entry(0, name)) for name in sheets) + 4
    for name, lines in sheets.items():
        head += entry(offset + len(body), name)
        body += start(0x10) + record(0x200, struct.pack("<IIHHH", 0, len(lines), 0, max(map(len, lines)), 0))
        body += b"".join(cell(r, c, value) for r, line in enumerate(lines) for c, value in enumerate(line)) + record(
            0xA
        )
    return _compound_file(head + record(0xA) + body)


def _compound_file(stream):
    """Sector 0 is the allocation table, sector 1 the directory, and the rest one stream."""
    free, end, sectors = 0xFFFFFFFF, 0xFFFFFFFE, max(8, -(-len(stream) // 512))

    def entry(name, kind, child, first, size):
        links = struct.pack("<HBBIII", 2 * len(name) + 2, kind, 1, free, free, child)
        return name.encode("utf-16-le").ljust(64, b"\0") + links + bytes(36) + struct.pack("<IQ", first, size)

    header = bytes.fromhex("d0cf11e0a1b11ae1") + bytes(16) + struct.pack("<5H6x", 0x3E, 3, 0xFFFE, 9, 6)
    header += struct.pack("<10I", 0, 1, 1, 0, 4096, end, 0, end, 0, 0)
    table = struct.pack(f"<{sectors + 2}I", 0xFFFFFFFD, end, *range(3, sectors + 2), end)
    directory = entry("Root Entry", 5, 1, end, 0) + entry("Workbook", 2, free, 2, sectors * 512)
    parts = (header.ljust(512, b"\xff"), table.ljust(512, b"\xff"), directory.ljust(512, b"\0"))
    return b"".join(parts) + stream.ljust(sectors * 512, b"\0")


MAKERS = {"xlsx": xlsx, "xls": xls, "ods": ods}
