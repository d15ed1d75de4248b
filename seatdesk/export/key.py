"""The legend and the scale bar under a chart."""

import math

from PySide6.QtCore import QRectF

from seatdesk.chart.chart import Chart
from seatdesk.chart.fonts import elided, ems
from seatdesk.chart.legend import LegendEntry
from seatdesk.export.page_painter import PagePainter
from seatdesk.language import _
from seatdesk.model.units import Units, format_length

_TEXT = 7
_LINE = 14.0
_SWATCH = 10.0
_SCALE_BAR = 110.0
_MOST_LINES = 5
_LONGEST_LABEL = 18.0


class ChartKey:
    def __init__(self, chart: Chart, width: float, units: Units, *, colour: bool) -> None:
        """Without `colour` the categories are left out, since the chart cannot show them."""
        self._units = units
        self._entries: list[tuple[LegendEntry | None, str, float, int]] = []
        x, line = 0.0, 0
        for entry in (each for each in chart.legend() if colour or not each.colour):
            label = elided(entry.label, _LONGEST_LABEL)
            length = _SWATCH + 3 + ems(label) * _TEXT
            if x + length > width - _SCALE_BAR:
                x, line = 0.0, line + 1
            if line == _MOST_LINES - 1:
                self._entries.append((None, _("More categories are not listed."), x, line))
                break
            self._entries.append((entry, label, x, line))
            x += length + 10
        self.height = (line + 1) * _LINE + 6

    def paint(self, sheet: PagePainter, body: QRectF, scale: float) -> None:
        """Along the bottom of `body`, for a chart at `scale` points a metre."""
        for entry, label, x, line in self._entries:
            left, top = body.left() + x, body.bottom() - self.height + 6 + line * _LINE
            if entry:
                entry.paint(sheet.painter, QRectF(left, top, _SWATCH, _SWATCH), sheet.palette)
            sheet.write(label, left + _SWATCH + 3, top + 0.3, _TEXT)
        if self._entries:
            self._paint_scale_bar(sheet, body.right(), body.bottom() - _LINE, scale)

    def _paint_scale_bar(self, sheet: PagePainter, right: float, top: float, scale: float) -> None:
        longest = 0.65 * _SCALE_BAR / scale / self._units.metres
        power = 10.0 ** math.floor(math.log10(longest))
        count = max(each for each in (1, 2, 5) if each * power <= longest or each == 1)
        metres = count * power * self._units.metres
        bar = QRectF(right - metres * scale, top + 3.5, metres * scale, 3)
        parts = count if count > 1 else 2
        for part in range(0, parts, 2):
            piece = QRectF(bar.left() + part * bar.width() / parts, bar.top(), bar.width() / parts, bar.height())
            sheet.painter.fillRect(piece, sheet.palette.ink)
        sheet.frame(bar, sheet.palette.ink, 0.5)
        sheet.write(format_length(metres, self._units), bar.left() - 4, top + 0.3, _TEXT, at=1)
