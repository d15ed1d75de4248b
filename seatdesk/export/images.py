"""The chart as one picture, PNG or SVG, with its levels one below another."""

import math

from PySide6.QtCore import QBuffer, QRect, QRectF, QSize, QSizeF
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgGenerator

from seatdesk.chart.chart import Chart
from seatdesk.chart.fonts import elided, family
from seatdesk.export.chart_painting import fitting_scale, paint_chart
from seatdesk.export.heading import MARGIN, Heading
from seatdesk.export.job import ExportJob
from seatdesk.export.key import ChartKey
from seatdesk.export.page_painter import LEADING, PagePainter, wrapped
from seatdesk.language import _
from seatdesk.model.hall.wording import describe_level
from seatdesk.model.plan.check import breaches

_USUAL_ROOM = QSizeF(720, 720)
_NARROWEST = 540.0
_LONGEST_SIDE = 12_000.0
_LARGEST_AREA = 14e6
"""These are in points. A picture grows until its numbers are legible, but no further than this."""
_PIXELS_A_POINT = 3.0
_MOST_PIXELS = 36e6
_LONGEST_SIDE_PIXELS = 20_000
_LEVEL_TITLE = 22.0
_BREACH_TEXT = 8
_MOST_BREACHES = 20


class _Picture:
    def __init__(self, job: ExportJob) -> None:
        self._job, self._heading = job, Heading(job.project, _("See the list below."))
        self._charts = {level: Chart(job.project, level) for level in job.levels()}
        charts = self._charts.values()
        self._titled = len(job.project.venue.level_names()) > 1
        across = max(max(chart.bounds.width() for chart in charts), 1)
        down = max(sum(chart.bounds.height() for chart in charts), 1)
        legible = 1.2 * max(chart.legible_scale() for chart in charts)
        wanted = max(legible, min(fitting_scale(chart, _USUAL_ROOM) for chart in charts))
        self._scale = min(wanted, _LONGEST_SIDE / max(across, down), math.sqrt(_LARGEST_AREA / (across * down)))
        width = max(across * self._scale, _NARROWEST)
        self._keys = [ChartKey(chart, width, job.project.units, colour=job.options.colour) for chart in charts]
        self._breaches = [
            line for message in self._messages() for line in wrapped(message, width, _BREACH_TEXT, most=2)
        ]
        self._top = self._heading.body(QSizeF(width + 2 * MARGIN, 0)).top()
        extras = sum(key.height + _LEVEL_TITLE for key in self._keys) + len(self._breaches) * _BREACH_TEXT * LEADING
        self.size = QSize(math.ceil(width + 2 * MARGIN), math.ceil(self._top + down * self._scale + extras + MARGIN))

    def _messages(self) -> list[str]:
        found = breaches(self._job.project)
        more = [_("and {0:,} more, which the PDF lists.").format(len(found) - _MOST_BREACHES)]
        return [breach.message for breach in found[:_MOST_BREACHES]] + more * (len(found) > _MOST_BREACHES)

    def paint(self, painter: QPainter) -> None:
        sheet, y, width = PagePainter(painter, self._job.options), self._top, self.size.width() - 2 * MARGIN
        painter.fillRect(QRectF(0, 0, self.size.width(), self.size.height()), sheet.palette.background)
        self._heading.paint(sheet, QSizeF(self.size), _("Seating chart"))
        for line in self._breaches:
            sheet.write(line, MARGIN, y, _BREACH_TEXT, colour=sheet.palette.bad)
            y += _BREACH_TEXT * LEADING
        for (level, chart), key in self._job.steps(list(zip(self._charts.items(), self._keys, strict=True))):
            if self._titled:
                sheet.write(elided(describe_level(level), width / 12, bold=True), MARGIN, y + 4, 12, bold=True)
            frame = QRectF(MARGIN, y + _LEVEL_TITLE, width, chart.bounds.height() * self._scale)
            paint_chart(sheet, chart, frame, chart.bounds.center(), self._scale)
            key.paint(sheet, frame.adjusted(0, 0, 0, key.height), self._scale)
            y = frame.bottom() + key.height


def png_bytes(job: ExportJob) -> bytes:
    picture, buffer = _Picture(job), QBuffer()
    width, height = picture.size.width(), picture.size.height()
    ratio = min(_PIXELS_A_POINT, math.sqrt(_MOST_PIXELS / (width * height)), _LONGEST_SIDE_PIXELS / max(width, height))
    image = QImage(picture.size * ratio, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        painter.setWindow(QRect(0, 0, width, height))
        picture.paint(painter)
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def svg_bytes(job: ExportJob) -> bytes:
    picture, buffer, generator = _Picture(job), QBuffer(), QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setResolution(72)
    generator.setSize(picture.size)
    generator.setViewBox(QRect(0, 0, picture.size.width(), picture.size.height()))
    generator.setTitle(_("Seating chart"))
    with QPainter(generator) as painter:
        picture.paint(painter)
    named = f'font-family="{family()}'.encode()
    return bytes(buffer.data().data()).replace(named, named + b", Arial, sans-serif")
