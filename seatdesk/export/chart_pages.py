"""A level's pages: one if every number is legible on it, or else an overview and a page for each tile."""

from collections import defaultdict
from functools import partial

import numpy as np
from PySide6.QtCore import QMarginsF, QPoint, QPointF, QRectF, QSizeF

from seatdesk.chart.chart import Chart
from seatdesk.chart.fonts import elided, ems
from seatdesk.chart.landmarks import landmark_path
from seatdesk.chart.surface import SMALLEST_ON_PAGE
from seatdesk.export.chart_painting import fitting_scale, paint_chart
from seatdesk.export.heading import Heading
from seatdesk.export.job import ExportJob
from seatdesk.export.key import ChartKey
from seatdesk.export.page_painter import Page, PagePainter
from seatdesk.export.table_names import WrittenName, paint_names
from seatdesk.export.table_plan import TablePlan
from seatdesk.export.tiles import check_tile_count, seats_on_tiles, step_to_neighbour, tiling, without_overlap
from seatdesk.language import _
from seatdesk.model.hall.geometry import Mask
from seatdesk.model.hall.wording import describe_level
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.venue import LandmarkKind

_LABEL_ROOM = 14.0
_NEIGHBOUR_TEXT = 7
_NEIGHBOUR_STRIP = 11.0


class _Frame:
    """Where a chart and its key go on paper of one size and orientation."""

    def __init__(self, job: ExportJob, heading: Heading, chart: Chart, size: QSizeF) -> None:
        self.size, self.body = size, heading.body(size)
        self.key = ChartKey(chart, self.body.width(), job.project.units, colour=job.options.colour)
        self.box = self.body.adjusted(0, 0, 0, -self.key.height)
        self.tile = self.box - QMarginsF(*(_NEIGHBOUR_STRIP,) * 4)
        self.scale = fitting_scale(chart, self.box.size())


class LevelPages:
    def __init__(self, job: ExportJob, heading: Heading, level: str, sizes: list[QSizeF]) -> None:
        """`sizes` are the orientations to choose from."""
        self._job, self._level = job, level
        self._chart = Chart(job.project, level)
        self._frames = [_Frame(job, heading, self._chart, size) for size in sizes]
        self._whole = max(self._frames, key=lambda frame: frame.scale)
        several = len(job.project.venue.level_names()) > 1
        self._title = describe_level(level) if several else _("Seating chart")

    def pages(self, first_number: int) -> list[Page]:
        needed, plan, whole = self._chart.legible_scale(), TablePlan(self._job, self._chart, self._level), self._whole
        if plan.has_names and (fitted := plan.all_names(whole.box.size(), needed)):
            paint = partial(self._paint_whole, scale=fitted[0], names=fitted[1])
            return [_with_note(Page(whole.size, self._title, paint), whole, plan.note)]
        if whole.scale >= needed:
            names = plan.some_party_names(whole.box.size(), whole.scale) if plan.has_names else []
            pages = [Page(whole.size, self._title, partial(self._paint_whole, scale=whole.scale, names=names))]
        else:
            pages = self._tiled(first_number, needed)
        if plan.has_names:
            note = _("Parties are named here where there is room. Every name is beside its chair from page {0}.")
            pages[0] = _with_note(pages[0], whole, note.format(first_number + len(pages)))
            pages += plan.pages(_("{level}: names").format(level=self._title), whole.size, whole.body)
        return pages

    def _tiled(self, first_number: int, needed: float) -> list[Page]:
        occupancy, seats = occupancy_of(self._job.project), self._chart.seats
        choices = [(tiling(occupancy, self._chart, frame.tile.size(), needed), frame) for frame in self._frames]
        (scale, areas), frame = min(choices, key=lambda choice: (len(choice[0].areas), -choice[0].scale))
        check_tile_count(len(areas))
        tiles = dict(enumerate(areas, first_number + 1))
        overview = _("{level}: overview").format(level=self._title)
        pages = [Page(self._whole.size, overview, partial(self._paint_overview, tiles=tiles))]
        for number, shown in zip(tiles, seats_on_tiles(occupancy, seats, areas), strict=True):
            paint = partial(self._paint_tile, frame=frame, scale=scale, tiles=tiles, number=number, shown=shown)
            pages.append(Page(frame.size, self._tile_title(shown, number - first_number, len(tiles)), paint))
        return pages

    def _tile_title(self, shown: Mask, number: int, count: int) -> str:
        geometry = occupancy_of(self._job.project).geometry
        if count == 1:
            return _("{level}: the seats").format(level=self._title)
        title = _("{level}: part {number} of {count}").format(level=self._title, number=number, count=count)
        sections = geometry.venue.sections
        names = [sections[each].name for each in np.unique(geometry.section[shown]).tolist() if sections[each].name]
        return f"{title} ({', '.join(names)})" if len(sections) > 1 and 0 < len(names) <= 3 else title

    def _paint_whole(self, sheet: PagePainter, scale: float, names: list[WrittenName]) -> None:
        frame = self._whole
        if self._chart.bounds.isEmpty():
            sheet.write(_("There are no seats here yet."), frame.box.center().x(), frame.box.center().y(), 11, at=0.5)
        paint_names(sheet, names, paint_chart(sheet, self._chart, frame.box, self._chart.bounds.center(), scale))
        frame.key.paint(sheet, frame.body, scale)

    def _paint_overview(self, sheet: PagePainter, tiles: dict[int, QRectF]) -> None:
        frame, label_room = self._whole, QSizeF(_LABEL_ROOM, _LABEL_ROOM / 2)
        scale = fitting_scale(self._chart, frame.box.size() - label_room * 2)
        to_page = paint_chart(sheet, self._chart, frame.box, self._chart.bounds.center(), scale)
        margin = self._chart.margin + label_room / scale
        cores = {number: without_overlap(area, tiles.values(), margin) for number, area in tiles.items()}
        _paint_page_key(sheet, {number: to_page.mapRect(core) & frame.box for number, core in cores.items()})
        frame.key.paint(sheet, frame.body, scale)

    def _paint_tile(
        self, sheet: PagePainter, frame: _Frame, scale: float, tiles: dict[int, QRectF], number: int, shown: Mask
    ) -> None:
        chart = Chart(self._job.project, self._level, only=shown)
        paint_chart(sheet, chart, frame.tile, tiles[number].center(), scale)
        for step, text in self._beyond_the_edges(tiles, number).items():
            _write_along_edge(sheet, frame.box, step, text)
        frame.key.paint(sheet, frame.body, scale)

    def _beyond_the_edges(self, tiles: dict[int, QRectF], number: int) -> dict[QPoint, str]:
        """The pages on which the chart goes on, and which way the stage is if the tile does not show it."""
        here, notes = tiles[number], defaultdict(list)
        for other, area in tiles.items():
            if not (step := step_to_neighbour(here, area)).isNull():
                notes[step].append(_("continues on page {0}").format(other))
        landmarks = (each for each in self._job.project.venue.landmarks if each.level == self._level)
        stage = next((each for each in landmarks if each.kind is LandmarkKind.STAGE), None)
        if stage and not landmark_path(stage).intersects(here):
            seats = occupancy_of(self._job.project).geometry.point[self._chart.seats]
            way = complex(stage.x, stage.y) - seats.mean()
            step = (
                QPoint(int(np.sign(way.real)), 0)
                if abs(way.real) > abs(way.imag)
                else QPoint(0, int(np.sign(way.imag)))
            )
            notes[step].insert(0, _("{0} this way").format(elided(stage.text, 12) or _("Stage")))
        return {step: " · ".join(texts) for step, texts in notes.items() if not step.isNull()}


def _with_note(page: Page, frame: _Frame, note: str) -> Page:
    """The note goes at the foot, opposite the page's number."""

    def paint(sheet: PagePainter) -> None:
        page.paint(sheet)
        sheet.write(note, frame.body.left(), frame.body.bottom() + 3, _NEIGHBOUR_TEXT, colour=sheet.palette.muted)

    return page._replace(paint=paint)


def _write_along_edge(sheet: PagePainter, box: QRectF, step: QPoint, text: str) -> None:
    reach = (box.width() if step.x() else box.height()) / 2 - _NEIGHBOUR_STRIP / 2
    sheet.painter.save()
    sheet.painter.translate(box.center() + QPointF(step) * reach)
    sheet.painter.rotate(90 * step.x())
    sheet.write(text, 0, -0.7 * _NEIGHBOUR_TEXT, _NEIGHBOUR_TEXT, colour=sheet.palette.muted, at=0.5)
    sheet.painter.restore()


def _paint_page_key(sheet: PagePainter, boxes: dict[int, QRectF]) -> None:
    """Frames on the overview, each with the number of the page that shows it."""
    palette = sheet.palette
    for colour, width in ((palette.background, 2.6), (palette.ink, 0.9)):
        for box in boxes.values():
            sheet.frame(box, colour, width)
    for number, box in boxes.items():
        text, size = (_("Page {0}").format(number), 9) if box.width() > 60 else (str(number), SMALLEST_ON_PAGE)
        plate = QRectF(box.left(), box.top(), (ems(text, True) + 0.8) * size, 1.4 * size)
        sheet.painter.fillRect(plate, palette.ink)
        sheet.write(text, plate.center().x(), plate.top(), size, bold=True, colour=palette.background, at=0.5)
