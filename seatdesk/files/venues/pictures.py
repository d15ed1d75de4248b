"""Pictures of a hall, which hold no seats but can be traced over."""

import re
from xml.dom import minidom
from xml.parsers.expat import ExpatError

from seatdesk.files.tables.sheet import refusal
from seatdesk.language import _
from seatdesk.model.errors import InputError

PATTERNS = "*.png *.jpg *.jpeg *.svg *.pdf"
_TRACEABLE = (b"\x89PNG", b"\xff\xd8\xff")
_OTHERS = re.compile(rb"GIF8[79]a|RIFF....WEBP|II\*\x00|MM\x00\*|BM....\x00\x00\x00\x00", re.DOTALL)
_EMBEDDED = re.compile(r"data:image/\w+;base64,\s*(iVBORw0KGg|/9j/)")


class TraceablePicture(InputError):
    """The file is a picture that Venue mode can lay under a drawing."""


def is_svg(data: bytes) -> bool:
    start = data[:4000].removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    return start.startswith(b"<") and b"<svg" in start and b"<html" not in start


def is_pdf(data: bytes) -> bool:
    return data[:1024].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"%PDF-")


def self_contained(svg: bytes) -> tuple[bytes, int]:
    """The drawing without anything that names another file or an address, and how many such links it had."""
    try:
        document, links = minidom.parseString(svg), 0
        for element in document.getElementsByTagName("*"):
            for child in [each for each in element.childNodes if isinstance(each, minidom.ProcessingInstruction)]:
                element.removeChild(child)  # it may name a style sheet
            is_picture = element.localName in ("image", "feImage")
            for name, value in list(element.attributes.items()):
                is_own = _EMBEDDED.match(value) if is_picture else value.startswith("#")
                if name.rpartition(":")[2] == "href" and not is_own:
                    element.removeAttribute(name)
                    links += element.localName != "a"
        return (document.documentElement or document).toxml("utf-8"), links
    except (ExpatError, RecursionError, LookupError, ValueError) as error:
        raise InputError(_("the SVG is damaged or empty.")) from error


def refuse_picture(source: str, data: bytes) -> None:
    if data.startswith(_TRACEABLE) or is_svg(data) or is_pdf(data):
        cause = _("this is a picture, so seats cannot be read from it. Open it in the window to trace over it.")
        raise TraceablePicture(str(refusal(source, cause)))
    if _OTHERS.match(data):
        cause = _("this is a picture, so seats cannot be read from it. Save it as PNG to trace over it.")
        raise refusal(source, cause)
