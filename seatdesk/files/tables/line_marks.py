"""Lines that are hidden or struck through in an xlsx or ods workbook. The workbook reader tells of neither."""

import io
import re
import zipfile
from html import unescape

from seatdesk.files.tables.sheet import LineMark

_Marks = dict[int, LineMark]
_MOST_REPEATS = 10_000


def line_marks(data: bytes) -> dict[str, _Marks]:
    """By sheet name and line number. The archive has passed `check_packed_workbook`."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return _ods_marks(archive.read("content.xml")) if "content.xml" in archive.namelist() else _xlsx_marks(archive)


def _tags(name: str, xml: bytes) -> list[bytes]:
    return re.findall(rb"<(?:\w+:)?%b[\s/][^<>]*" % name.encode(), xml)


def _attribute(name: str, tag: bytes) -> str:
    found = re.search(rb"""[\s:]%b=(?:"([^"]*)"|'([^']*)')""" % name.encode(), tag)
    return unescape((found[1] or found[2] or b"").decode(errors="replace")) if found else ""


def _xlsx_marks(archive: zipfile.ZipFile) -> dict[str, _Marks]:
    def read(name: str) -> bytes:
        return archive.read(name) if name in archive.namelist() else b""

    links = _tags("Relationship", read("xl/_rels/workbook.xml.rels"))
    paths = {_attribute("Id", link): _attribute("Target", link).removeprefix("/xl/") for link in links}
    struck_styles = _struck_styles(read("xl/styles.xml"))
    marks = {}
    for sheet in _tags("sheet", read("xl/workbook.xml")):
        xml = read(f"xl/{paths.get(_attribute('id', sheet))}")
        found: _Marks = {}
        for row in _tags("row", xml) if b"hidden=" in xml else ():
            if _attribute("hidden", row) in ("1", "true") and _attribute("r", row).isdecimal():
                found[int(_attribute("r", row))] = LineMark.HIDDEN
        for cell in _tags("c", xml) if struck_styles else ():
            number = re.sub(r"\D", "", _attribute("r", cell))
            if number and _attribute("s", cell) in struck_styles and not cell.endswith(b"/"):
                found[int(number)] = LineMark.STRUCK
        marks[_attribute("name", sheet)] = found
    return marks


def _struck_styles(styles: bytes) -> set[str]:
    fonts = re.split(rb"<(?:\w+:)?font[\s/>]", styles.partition(b"fonts")[2].partition(b"fonts>")[0])[1:]
    struck = {
        str(at)
        for at, font in enumerate(fonts)
        if any(_attribute("val", tag) not in ("0", "false") for tag in _tags("strike", font))
    }
    formats = _tags("xf", styles.partition(b"cellXfs")[2].partition(b"cellXfs")[0])
    return {str(at) for at, tag in enumerate(formats) if _attribute("fontId", tag) in struck}


def _ods_marks(content: bytes) -> dict[str, _Marks]:
    styles = re.split(rb"<style:style(?=\s)", content.partition(b"<office:body")[0])[1:]
    struck = {_attribute("name", each) for each in styles if _attribute("text-line-through-style", each) == "solid"}
    marks: dict[str, _Marks] = {}
    if not struck and b"table:visibility" not in content:
        return marks
    found: _Marks = {}
    last = 0
    for part in re.finditer(rb"<table:table(-row|-cell)?(?=[\s>])[^<>]*", content):
        tag = part[0]
        if part[1] is None:
            found = marks.setdefault(_attribute("name", tag), {})
            last = 0
        elif part[1] == b"-row":
            repeats = int(_attribute("number-rows-repeated", tag) or 1)
            if _attribute("visibility", tag) in ("collapse", "filter"):
                found |= dict.fromkeys(range(last + 1, last + 1 + min(repeats, _MOST_REPEATS)), LineMark.HIDDEN)
            last += repeats
        elif b"value" in tag and _attribute("style-name", tag) in struck:
            found[last] = LineMark.STRUCK
    return marks
