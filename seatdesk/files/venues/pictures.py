"""Pictures of a hall, which hold no seats but can be traced over."""

import re

from seatdesk.files.tables.sheet import refusal
from seatdesk.language import _
from seatdesk.model.errors import InputError

PATTERNS = "*.png *.jpg *.jpeg *.svg"
_TRACEABLE = (b"\x89PNG", b"\xff\xd8\xff")
_OTHERS = re.compile(rb"%PDF|GIF8[79]a|RIFF....WEBP|II\*\x00|MM\x00\*|BM....\x00\x00\x00\x00", re.DOTALL)


class TraceablePicture(InputError):
    """The file is a picture that Venue mode can lay under a drawing."""


def is_svg(data: bytes) -> bool:
    start = data[:4000].removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    return start.startswith(b"<") and b"<svg" in start and b"<html" not in start


def refuse_picture(source: str, data: bytes) -> None:
    if data.startswith(_TRACEABLE) or is_svg(data):
        cause = _("this is a picture, so seats cannot be read from it. Open it in the window to trace over it.")
        raise TraceablePicture(str(refusal(source, cause)))
    if _OTHERS.match(data):
        cause = _("this is a picture or a PDF, so seats cannot be read from it. Save it as PNG to trace over it.")
        raise refusal(source, cause)
