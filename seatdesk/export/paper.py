"""Sizes of paper, and a PDF to paint on."""

import re
from collections.abc import Callable

from PySide6.QtCore import QBuffer, QMarginsF, QRect, QSizeF
from PySide6.QtGui import QPageLayout, QPageSize, QPainter, QPdfWriter

from seatdesk.export.options import Paper

ROLL_WIDTH = 227
"""80 mm, in points."""
_Size = QPageSize.PageSizeId
_PAGE_SIZES = {Paper.A4: _Size.A4, Paper.A3: _Size.A3, Paper.LETTER: _Size.Letter, Paper.TABLOID: _Size.Tabloid}
_GLYPH_MEANINGS = re.compile(rb"\[(?:<[0-9A-F]{4,8}> )+\]")
_POINTS_AN_INCH = 72


def page_size(paper: Paper) -> QPageSize:
    if paper is Paper.ROLL:
        return paper_of_size(QSizeF(ROLL_WIDTH, ROLL_WIDTH + 1))
    return QPageSize(_PAGE_SIZES[paper])


def paper_of_size(points: QSizeF) -> QPageSize:
    return QPageSize(points, QPageSize.Unit.Point, "", QPageSize.SizeMatchPolicy.ExactMatch)


def write_pdf(title: str, paper: QPageSize, paint: Callable[[QPdfWriter], None]) -> bytes:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("seatdesk")
    writer.setResolution(10 * _POINTS_AN_INCH)
    writer.setPageSize(paper)
    writer.setPageMargins(QMarginsF())
    paint(writer)
    return _with_true_spaces(bytes(buffer.data().data()))


def work_in_points(painter: QPainter) -> None:
    painter.setWindow(QRect(0, 0, _POINTS_AN_INCH, _POINTS_AN_INCH))
    painter.setViewport(QRect(0, 0, painter.device().logicalDpiX(), painter.device().logicalDpiY()))


def _with_true_spaces(pdf: bytes) -> bytes:
    """Qt tells readers that the space glyph is a tab, which spoils searching and copying. No offset moves."""
    return _GLYPH_MEANINGS.sub(lambda found: found[0].replace(b"<0009> ", b"<0020> "), pdf)


def orientation(size: QSizeF) -> QPageLayout.Orientation:
    return QPageLayout.Orientation.Landscape if size.width() > size.height() else QPageLayout.Orientation.Portrait
