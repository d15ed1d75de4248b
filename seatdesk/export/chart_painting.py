"""Puts a chart in a frame on a page."""

from PySide6.QtCore import QPointF, QRectF, QSizeF
from PySide6.QtGui import QTransform

from seatdesk.chart.chart import Chart
from seatdesk.export.page_painter import PagePainter

LARGEST_SCALE = 64.0
"""Points a metre."""


def fitting_scale(chart: Chart, room: QSizeF) -> float:
    if chart.bounds.isEmpty():
        return LARGEST_SCALE
    return min(room.width() / chart.bounds.width(), room.height() / chart.bounds.height(), LARGEST_SCALE)


def paint_chart(sheet: PagePainter, chart: Chart, frame: QRectF, centre: QPointF, scale: float) -> QTransform:
    """Paint with `centre`, in metres, in the middle of the frame. Returns the map from metres to the page."""
    shift = frame.center() - centre * scale
    to_page = QTransform(scale, 0, 0, scale, shift.x(), shift.y())
    sheet.painter.save()
    sheet.painter.setClipRect(frame)
    sheet.painter.setWorldTransform(to_page)
    chart.paint(sheet.painter, to_page.inverted()[0].mapRect(frame), sheet.palette, on_page=True)
    sheet.painter.restore()
    return to_page
