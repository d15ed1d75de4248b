"""The pages of a PDF, as pictures. Its scripts, forms and links are never run or followed."""

from collections.abc import Iterator
from contextlib import closing, contextmanager

import pypdfium2
from PySide6.QtGui import QImage

from seatdesk.language import _
from seatdesk.model import InputError

MAX_PAGES = 200
_MILLIMETRES_A_POINT = 25.4 / 72
_MOST_LETTERS = 80
_LOCKED = (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY)


@contextmanager
def _opened(data: bytes) -> Iterator[pypdfium2.PdfDocument]:
    try:
        with closing(pypdfium2.PdfDocument(data)) as document:
            if len(document) > MAX_PAGES:
                raise InputError(_("the PDF has over {0} pages. Save the plan's page on its own.").format(MAX_PAGES))
            yield document
    except pypdfium2.PdfiumError as error:
        if error.err_code in _LOCKED:
            raise InputError(_("the PDF is locked with a password. Ask for a copy without one.")) from error
        raise InputError(_("the PDF is damaged or has no pages.")) from error


def describe_pages(data: bytes) -> list[tuple[str, str, str]]:
    """For each page its number, its size and its first words."""
    lines = []
    with _opened(data) as document:
        for number, page in enumerate(document, 1):
            with closing(page):
                size = "{:.0f} × {:.0f} mm".format(*(side * _MILLIMETRES_A_POINT for side in page.get_size()))
                words = " ".join(page.get_textpage().get_text_range().split())
                lines.append((str(number), size, words[:_MOST_LETTERS]))
    return lines


def draw_page(data: bytes, page: int, longest_side: int) -> QImage:
    """Pages count from 0."""
    with _opened(data) as document:
        sheet = document[page]
        bitmap = sheet.render(
            scale=(longest_side - 1) / max(*sheet.get_size(), 1), rev_byteorder=True, prefer_bgrx=True
        )
        pixels = bytes(bitmap.buffer)
        image = QImage(pixels, bitmap.width, bitmap.height, bitmap.stride, QImage.Format.Format_RGBX8888)
        return image.convertToFormat(QImage.Format.Format_RGB32)
