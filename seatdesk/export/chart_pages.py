"""A level's pages: one if every number is legible on it, or else an overview and a page for each tile."""

from functools import partial
from gettext import gettext as _

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QTransform

from seatdesk.chart.chart import Chart
from seatdesk.chart.fonts import ems
from seatdesk.export.heading import Heading
from seatdesk.export.job import Job
from seatdesk.export.key import Key
from seatdesk.export.sheet import SMALLEST_TEXT, Page, Sheet
from seatdesk.export.tiles import Tiling, check_tile_count, seats_on_tiles, tiling
from seatdesk.model.geometry import Mask
from seatdesk.model.occupancy import occupancy_of
from seatdesk.model.wording import describe_level

LARGEST_SCALE = 64.0
"""Points a metre."""
_MOST_ENLARGED = 1.35
_NEIGHBOUR_TEXT = 7
_NEIGHBOUR_STRIP = 11.0


def fitting_scale(chart: Chart, room: QSizeF) -> float:
    if chart.bounds.isEmpty():
        return LARGEST_SCALE
    return min(room.width() / chart.bounds.width(), room.height() / chart.bounds.height(), LARGEST_SCALE)


def paint_chart(sheet: Sheet, chart: Chart, frame: QRectF, centre: QPointF, scale: float) -> QTransform:
    """Paint with `centre`, in metres, in the middle of the frame. Returns the map from metres to the page."""
    shift = frame.center() - centre * scale
    to_page = QTransform(scale, 0, 0, scale, shift.x(), shift.y())
    sheet.painter.save()
    sheet.painter.setClipRect(frame)
    sheet.painter.setWorldTransform(to_page)
    chart.paint(sheet.painter, to_page.inverted()[0].mapRect(frame), sheet.palette, SMALLEST_TEXT)
    sheet.painter.restore()
    return to_page


class _Frame:
    """Where a chart and its key go on paper of one size and orientation."""

    def __init__(self, job: Job, heading: Heading, chart: Chart, size: QSizeF) -> None:
        self.size, self.body = size, heading.body(size)
        self.key = Key(chart, self.body.width(), job.project.units, colour=job.options.colour)
        self.box = self.body.adjusted(0, 0, 0, -self.key.height)
        self.scale = fitting_scale(chart, self.box.size())


class LevelPages:
    def __init__(self, job: Job, heading: Heading, level: str, sizes: list[QSizeF]) -> None:
        """`sizes` are the orientations to choose from."""
        self._job, self._level = job, level
        self._chart = Chart(job.project, level)
        self._frames = [_Frame(job, heading, self._chart, size) for size in sizes]
        self._whole = max(self._frames, key=lambda frame: frame.scale)
        several = len(job.project.venue.level_names()) > 1
        self._title = describe_level(level) if several else _("Seating chart")

    def pages(self, first_number: int) -> list[Page]:
        needed = self._chart.legible_scale(SMALLEST_TEXT)
        if self._whole.scale >= needed:
            return [Page(self._whole.size, self._title, partial(self._paint_whole, tiles={}))]
        occupancy, seats = occupancy_of(self._job.project), self._chart.seats
        choices = [(self._tiling(frame, needed), frame) for frame in self._frames]
        (scale, areas), frame = min(choices, key=lambda choice: (len(choice[0].areas), -choice[0].scale))
        check_tile_count(len(areas))
        tiles = dict(enumerate(areas, first_number + 1))
        overview = _("{level}: overview").format(level=self._title)
        pages = [Page(self._whole.size, overview, partial(self._paint_whole, tiles=tiles))]
        for number, shown in zip(tiles, seats_on_tiles(occupancy, seats, areas), strict=True):
            paint = partial(self._paint_tile, frame=frame, scale=scale, tiles=tiles, number=number, shown=shown)
            pages.append(Page(frame.size, self._tile_title(shown, number - first_number, len(tiles)), paint))
        return pages

    def _tiling(self, frame: _Frame, needed: float) -> Tiling:
        most = _MOST_ENLARGED * needed
        gutter = 2 * (self._chart.margin * most + _NEIGHBOUR_STRIP)
        room = (frame.box.size() - QSizeF(gutter, gutter)).expandedTo(frame.box.size() / 2)
        return tiling(occupancy_of(self._job.project), self._chart.seats, room, (needed, most))

    def _tile_title(self, shown: Mask, number: int, count: int) -> str:
        geometry = occupancy_of(self._job.project).geometry
        title = _("{level}: part {number} of {count}").format(level=self._title, number=number, count=count)
        sections = geometry.venue.sections
        names = [sections[each].name for each in np.unique(geometry.section[shown]).tolist() if sections[each].name]
        return f"{title} ({', '.join(names)})" if len(sections) > 1 and 0 < len(names) <= 3 else title

    def _paint_whole(self, sheet: Sheet, tiles: dict[int, QRectF]) -> None:
        frame, palette = self._whole, sheet.palette
        if self._chart.bounds.isEmpty():
            sheet.write(_("There are no seats here yet."), frame.box.center().x(), frame.box.center().y(), 11, at=0.5)
        to_page = paint_chart(sheet, self._chart, frame.box, self._chart.bounds.center(), frame.scale)
        boxes = {number: to_page.mapRect(area) & frame.box for number, area in tiles.items()}
        for box in boxes.values():
            sheet.frame(box, palette.ink, 0.7, Qt.PenStyle.DashLine)
        for number, box in boxes.items():
            text, size = (_("Page {0}").format(number), 10) if box.width() > 60 else (str(number), SMALLEST_TEXT)
            plate = QRectF(0, 0, (ems(text, True) + 0.8) * size, 1.4 * size)
            plate.moveCenter(box.center())
            sheet.painter.fillRect(plate.adjusted(-1, -1, 1, 1), palette.background)
            sheet.painter.fillRect(plate, palette.ink)
            sheet.write(text, plate.center().x(), plate.top(), size, bold=True, colour=palette.background, at=0.5)
        frame.key.paint(sheet, frame.body, frame.scale)

    def _paint_tile(
        self, sheet: Sheet, frame: _Frame, scale: float, tiles: dict[int, QRectF], number: int, shown: Mask
    ) -> None:
        strip = _NEIGHBOUR_STRIP
        chart = Chart(self._job.project, self._level, only=shown)
        paint_chart(sheet, chart, frame.box.adjusted(strip, strip, -strip, -strip), tiles[number].center(), scale)
        _paint_neighbours(sheet, frame.box, tiles, number)
        frame.key.paint(sheet, frame.body, scale)


def _paint_neighbours(sheet: Sheet, box: QRectF, tiles: dict[int, QRectF], number: int) -> None:
    """Along each edge, the page on which the chart goes on."""
    here = tiles[number]
    for other, area in tiles.items():
        step = area.center() - here.center()
        sideways, up_or_down = abs(step.x()) > 1e-6, abs(step.y()) > 1e-6
        if sideways != up_or_down and area.intersects(here):
            reach = (box.width() if sideways else box.height()) / 2 - _NEIGHBOUR_STRIP / 2
            sheet.painter.save()
            sheet.painter.translate(box.center() + step * reach / step.manhattanLength())
            sheet.painter.rotate(sideways * (90 if step.x() > 0 else -90))
            text = _("continues on page {0}").format(other)
            sheet.write(text, 0, -0.7 * _NEIGHBOUR_TEXT, _NEIGHBOUR_TEXT, colour=sheet.palette.muted, at=0.5)
            sheet.painter.restore()
