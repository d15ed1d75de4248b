"""The names of a table plan: on the level's first page if they fit, and else on pages that show each table larger."""

from collections import defaultdict
from functools import partial

import numpy as np
from PySide6.QtCore import QRectF, QSizeF

from seatdesk.chart.chart import Chart
from seatdesk.chart.fonts import elided
from seatdesk.chart.shapes import shapes_of
from seatdesk.chart.surface import SMALLEST_ON_PAGE, box_around
from seatdesk.export.chart_painting import fitting_scale, paint_chart
from seatdesk.export.guests import Sitting, sittings
from seatdesk.export.job import ExportJob
from seatdesk.export.page_painter import Page, PagePainter, boxes_in
from seatdesk.export.table_names import NameLayout, WrittenName, guest_names, paint_names, party_names
from seatdesk.language import _
from seatdesk.model.hall.wording import describe_row
from seatdesk.model.plan.occupancy import occupancy_of

_SIZES = (9, 8, 7, SMALLEST_ON_PAGE)
_SMALLEST_CELL = QSizeF(250, 220)
_AROUND_A_TABLE = QSizeF(130, 90)
_CAPTION, _NOTE = 14.0, 12.0
_MOST_CHAIRS_IN_A_CELL = 14
_MOST_ON_ONE_PAGE = 600
_MARGINS = (0, 40, 90)
"""Points to give up around the chart for the sake of the names at its edge."""


class TablePlan:
    def __init__(self, job: ExportJob, chart: Chart, level: str) -> None:
        self._job, self._chart, self._level = job, chart, level
        occupancy = occupancy_of(job.project)
        self._geometry, self._shapes = occupancy.geometry, shapes_of(occupancy.geometry)
        self._tables: dict[int, list[Sitting]] = defaultdict(list)
        for each in sittings(occupancy):
            if each.chairs[0] in chart.seats:
                self._tables[each.table].append(each)
        self._sittings = [each for table in self._tables.values() for each in table]
        self._names = guest_names(self._sittings)
        self.has_names = bool(self._names)
        self.note = _("Guests are shown on their party's chairs in the order of the booking.") * any(
            each.guests for each in self._sittings
        )

    def all_names(self, room: QSizeF, least_scale: float) -> tuple[float, list[WrittenName]] | None:
        """A scale, and every name on the chart of the whole level, if they fit."""
        for margin in _MARGINS if len(self._names) <= _MOST_ON_ONE_PAGE else ():
            self._job.budget.check()
            scale = fitting_scale(self._chart, room - QSizeF(margin, margin))
            if scale >= least_scale and (names := self._layout(self._chart, room, scale).all_of(self._names, _SIZES)):
                return scale, names
        return None

    def some_party_names(self, room: QSizeF, scale: float) -> list[WrittenName]:
        names = party_names(self._sittings)
        layout = self._layout(self._chart, room, scale)
        return layout.some_of(names, SMALLEST_ON_PAGE) if len(names) <= _MOST_ON_ONE_PAGE else []

    def _layout(self, chart: Chart, room: QSizeF, scale: float) -> NameLayout:
        middle = chart.bounds.center()
        area = box_around(complex(middle.x(), middle.y()), room.width() / scale, room.height() / scale)
        return NameLayout(self._shapes, chart.seats, chart.obstacles(), area, scale)

    def pages(self, title: str, size: QSizeF, body: QRectF) -> list[Page]:
        """Several tables a page, in the order of their labels. A long table has a page to itself."""
        room = body.adjusted(0, 0, 0, -_NOTE)
        cells = boxes_in(room, _SMALLEST_CELL)
        pages: list[dict[int, QRectF]] = []
        free: list[QRectF] = []
        for table in self._tables:
            is_long = len(self._geometry.rows[table].seats) > _MOST_CHAIRS_IN_A_CELL
            if is_long or not free:
                pages.append({})
                free = [room] if is_long else list(cells)
            pages[-1][table] = free.pop(0)
        return [Page(size, title, partial(self._paint_page, body=body, cells=each)) for each in pages]

    def _paint_page(self, sheet: PagePainter, body: QRectF, cells: dict[int, QRectF]) -> None:
        for table, cell in cells.items():
            sheet.frame(cell, sheet.palette.tint(sheet.palette.faint, 0.6), 0.4)
            caption = elided(describe_row(self._geometry, table), cell.width() / 10 - 1, bold=True)
            sheet.write(caption, cell.left() + 5, cell.top() + 2, 10, bold=True)
            self._paint_table(sheet, table, cell.adjusted(3, _CAPTION, -3, -3))
        sheet.write(self.note, body.left(), body.bottom() - _NOTE + 3, 7, colour=sheet.palette.muted)

    def _paint_table(self, sheet: PagePainter, table: int, box: QRectF) -> None:
        chart = Chart(self._job.project, self._level, only=np.asarray(self._geometry.row == table), bare=True)
        names, largest = guest_names(self._tables[table]), fitting_scale(chart, box.size() - _AROUND_A_TABLE)
        least = min(chart.legible_scale(), fitting_scale(chart, box.size()))
        for scale in (max(largest, least), max(0.75 * largest, least)):
            layout = self._layout(chart, box.size(), scale)
            if (written := layout.all_of(names, _SIZES)) is not None:
                break
        else:
            written = layout.cut_short(names, SMALLEST_ON_PAGE)
        paint_names(sheet, written, paint_chart(sheet, chart, box, chart.bounds.center(), scale))
