"""The pages that the options ask for, painted on a PDF or a printer."""

from collections.abc import Callable

from PySide6.QtCore import QMarginsF, QPoint, QPointF, QRectF, QSizeF
from PySide6.QtGui import QPagedPaintDevice, QPageSize, QPainter

from seatdesk.budget import Stopped
from seatdesk.export import lists
from seatdesk.export.cards import card_pages
from seatdesk.export.chart_pages import LevelPages
from seatdesk.export.door_list import door_list
from seatdesk.export.guests import table_list
from seatdesk.export.heading import Heading, title_of_export
from seatdesk.export.job import ExportJob
from seatdesk.export.letter_pages import LetterLayout
from seatdesk.export.list_pages import list_pages
from seatdesk.export.move_lists import move_lists
from seatdesk.export.options import PARTS_ON_MOVES, Paper, Part, check_paper
from seatdesk.export.page_painter import Page, PagePainter
from seatdesk.export.paper import ROLL_WIDTH, orientation, page_size, paper_of_size, work_in_points, write_pdf
from seatdesk.export.poster import poster_pages
from seatdesk.export.slip_pages import ROLL_END, SHEET_MARGIN, no_slips_page, slips_on_a_roll, slips_on_sheets
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.relocation import moves_to_tell
from seatdesk.model.series import performances

_SMALLEST_PAPER, _SMALLEST_FOR_SLIPS = 400, QSizeF(190, ROLL_WIDTH)
_LEAST_ROOM = 0.75
"""The share of the smallest paper's width and height that margins must leave."""
_HANDED_OUT = {
    Part.DOOR: door_list,
    Part.TABLES: table_list,
    Part.ROWS: lists.row_list,
    Part.TAPE: lists.tape_list,
    Part.PATTERNS: lists.pattern_list,
}
"""These go to different people, so each starts a page."""


class Printout:
    def __init__(
        self, job: ExportJob, size: QSizeF | None = None, edge: QMarginsF | None = None, *, slip_of: int | None = None
    ) -> None:
        """With a `size` in points every page has it. Without, charts and moves are turned the way that suits them.

        Nothing is drawn in the `edge` of that size. With `slip_of`, it is that party's slip and nothing else.
        """
        self._job = job
        check_paper(job.options)
        is_small = size is not None and min(size.width(), size.height()) < _SMALLEST_PAPER
        if is_small and set(job.options.parts) != {Part.SLIPS}:
            raise InputError(_("The paper is too small. Choose A5 or larger."))
        if size and size.expandedTo(_SMALLEST_FOR_SLIPS) != size:
            raise InputError(_("The paper is too small. A slip needs a roll of 80 mm, or A6 or larger."))
        self._is_roll, self._given_size = is_small or job.options.paper is Paper.ROLL, size
        self._size, self._origin = size or page_size(job.options.paper).size(QPageSize.Unit.Point), QPoint()
        if size and edge:
            room = _room_on(size, edge, is_roll=self._is_roll)
            self._size, self._origin = room.size(), room.topLeft().toPoint()
        self._sizes = [self._size] if size else [self._size, self._size.transposed()]
        self.pages: list[Page] = []
        self.chart_size = self._size
        """The size of most of the chart's pages."""
        self._headings: list[Heading] = []
        for part in job.of_each_performance():
            self._part, self._heading = (
                part,
                Heading(part.project, _("See the list on page {0}.").format(len(self.pages) + 1)),
            )
            if slip_of is None and not self._is_roll:
                self._lay_out()
            if Part.SLIPS in job.options.parts:
                self._add_slips(None if slip_of is None else [slip_of])
            self._headings += [self._heading] * (len(self.pages) - len(self._headings))
        if not self.pages and Part.SLIPS in job.options.parts:
            self._say_that_there_are_no_slips()

    @property
    def paper(self) -> QPageSize:
        """On a roll, as long as the longest slip."""
        if self._is_roll:
            return paper_of_size(max((page.size for page in self.pages), key=QSizeF.height))
        return page_size(self._job.options.paper)

    def _say_that_there_are_no_slips(self) -> None:
        if self._is_roll:
            self.pages.append(no_slips_page(self._size))
        else:
            self._add_lists([lists.PrintedList(_("Slips"), (), (), _("Nobody is seated yet."))])
        self._headings.append(self._heading)

    def _add_slips(self, parties: list[int] | None) -> None:
        if self._is_roll:
            self.pages += slips_on_a_roll(self._part, self._size if self._given_size else None, parties)
        else:
            self.pages += slips_on_sheets(self._part, self._size, parties)

    def _lay_out(self) -> None:
        """Adds the pages of one performance."""
        job, parts, occupancy = self._part, self._job.options.parts, occupancy_of(self._part.project)
        if breaches(job.project):
            self._add_lists([lists.breach_list(occupancy)])
        charts: list[Page] = []
        for level in job.levels() if Part.CHART in parts else ():
            job.budget.check()
            charts += LevelPages(job, self._heading, level, self._sizes).pages(len(self.pages) + len(charts) + 1)
        if charts:
            self.pages += charts
            self.chart_size = charts[len(charts) // 2].size
        shared = [lists.booking_list(occupancy)] if Part.BOOKINGS in parts else []
        if Part.UNSEATED in parts and (occupancy.unseated or set(parts) == {Part.UNSEATED}):
            shared.append(lists.unseated_list(occupancy))
        if charts:
            shared = [each for each in shared if each.lines]  # the chart's totals say as much as an empty list
        self._add_lists(shared)
        for part, make in _HANDED_OUT.items():
            if part in parts:
                self._add_lists([make(occupancy)])
        if Part.POSTER in parts:
            self.pages += poster_pages(occupancy, self._size, self._heading.body(self._size))
        if Part.CARDS in parts:
            self.pages += card_pages(occupancy, self._size, self._heading.body(self._size))
        self._add_moves_and_letters()

    def _add_moves_and_letters(self) -> None:
        """If nobody has moved, a page says so, unless other parts were asked for."""
        project, parts = self._part.project, self._job.options.parts
        moves = () if PARTS_ON_MOVES.isdisjoint(parts) else moves_to_tell(project)
        is_told = PARTS_ON_MOVES.issuperset(parts) and (
            Part.MOVES in parts or not self._job.is_of_several or self._is_last_and_first()
        )
        if Part.MOVES in parts if moves else is_told:
            self._add_lists(move_lists(occupancy_of(project)), max(self._sizes, key=QSizeF.width))
        if Part.LETTERS in parts:
            layout = LetterLayout(project, self._size, project.letters)
            for move in moves:
                self._job.budget.check()
                self.pages += layout.pages(move)

    def _is_last_and_first(self) -> bool:
        """Whether this is the last performance, and none before it had a page."""
        return (
            not self.pages and performances(self._job.project)[-1].performance_id == self._part.project.performance_id
        )

    def _add_lists(self, listings: list[lists.PrintedList], size: QSizeF | None = None) -> None:
        size = size or self._size
        self.pages += list_pages(self._part, listings, size, self._heading.body(size))

    def paint_page(self, painter: QPainter, number: int) -> None:
        """Pages count from 1. The painter's window is in points."""
        page, sheet = self.pages[number - 1], PagePainter(painter, self._job.options)
        foot = _("Page {number} of {count}").format(number=number, count=len(self.pages))
        if page.title is not None:
            self._headings[number - 1].paint(sheet, page.size, page.title, foot)
        page.paint(sheet)

    def paint(
        self, device: QPagedPaintDevice, numbers: list[int] | None = None, abort: Callable[[], object] | None = None
    ) -> None:
        """Paint all pages, or those with these numbers, on a device whose origin is the paper's corner."""
        numbers = numbers or list(range(1, len(self.pages) + 1))
        painter = QPainter()
        try:
            for number in self._job.steps(numbers):
                if self._is_roll and not self._given_size:
                    device.setPageSize(paper_of_size(self.pages[number - 1].size))
                wanted = orientation(self._given_size or self.pages[number - 1].size)
                if device.pageLayout().orientation() is not wanted:
                    device.setPageOrientation(wanted)
                if not (device.newPage() if painter.isActive() else painter.begin(device)):
                    raise InputError(_("The printer did not take the pages. Check that it is on and connected."))
                work_in_points(painter)
                painter.setWindow(painter.window().translated(-self._origin))
                self.paint_page(painter, number)
        except Stopped:
            if abort and painter.isActive():
                abort()
            raise
        finally:
            if painter.isActive():
                painter.end()

    def pdf(self, paper: QPageSize, numbers: list[int] | None = None) -> bytes:
        return write_pdf(title_of_export(self._job), paper, lambda writer: self.paint(writer, numbers))


def _room_on(paper: QSizeF, edge: QMarginsF, *, is_roll: bool) -> QRectF:
    """Where to lay out a page so that its own margins cover the edge. It is not shrunk, so type keeps its size."""
    sides, ends = (0.0, ROLL_END - 1) if is_roll else (SHEET_MARGIN - 1, SHEET_MARGIN - 1)  # lines have a width
    room = QRectF(QPointF(), paper) - ((edge - QMarginsF(sides, ends, sides, ends)) | QMarginsF())
    least = (_SMALLEST_FOR_SLIPS if is_roll else QSizeF(_SMALLEST_PAPER, _SMALLEST_PAPER)) * _LEAST_ROOM
    if room.width() < least.width() or room.height() < least.height():
        raise InputError(_("The margins leave too little of the paper. Choose narrower margins or larger paper."))
    return room


def pdf_bytes(job: ExportJob) -> bytes:
    return Printout(job).pdf(page_size(job.options.paper))
