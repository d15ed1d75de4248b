"""Lays lists out on pages. Long cells wrap, and each page repeats the title and the column headers."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
from PySide6.QtCore import QRectF, QSizeF

from seatdesk.chart.fonts import ems, one_line
from seatdesk.export.job import ExportJob
from seatdesk.export.lists import PrintedList
from seatdesk.export.page_painter import LEADING, Page, PagePainter, wrapped
from seatdesk.language import _

_TEXT, _HEADER_TEXT, _TITLE_TEXT, _LEAD_TEXT = 9, 8, 11, 10
_LINE = _TEXT * LEADING
_PADDING = 2.2
_GUTTER = 12.0
_TICK_BOX = 9.0
_TITLE, _HEADER, _BETWEEN = 20.0, 15.0, 16.0
_MEASURED = 30
"""Only this many of a column's longest cells are measured."""
_WIDEST_WORD = 0.3
"""The share of a list's width that a column may claim so that no word, such as an email address, is broken."""

_Cells = list[list[str]]
"""The lines of text in each cell of one line of a list."""


def list_pages(job: ExportJob, listings: list[PrintedList], size: QSizeF, body: QRectF) -> list[Page]:
    """The lists one after another, sharing pages."""
    pages: list[tuple[str, list[Callable[[PagePainter], None]]]] = []
    y = body.bottom()
    for printed_list in listings:
        table = _ListLayout(printed_list, body)
        rows, done = list(table.rows(job)), 0
        while True:
            if done or y + table.lead_height + _TITLE + _HEADER + sum(map(_height, rows[:2])) + _LINE > body.bottom():
                pages.append((_("{0}, continued").format(printed_list.title) if done else printed_list.title, []))
                y, titled = body.top(), False
            else:
                titled = True
            if table.lead_height and not done:
                pages[-1][1].append(partial(table.paint_lead, top=y))
                y += table.lead_height
            top, start = y, done
            y += _TITLE * titled + _HEADER
            while done < len(rows) and (done == start or y + _height(rows[done]) <= body.bottom()):
                y, done = y + _height(rows[done]), done + 1
            pages[-1][1].append(partial(table.paint, top=top, rows=rows[start:done], titled=titled))
            if done == len(rows):
                break
        y += _BETWEEN
    return [Page(size, title, partial(_paint_all, pieces=pieces)) for title, pieces in pages]


def _paint_all(sheet: PagePainter, pieces: list[Callable[[PagePainter], None]]) -> None:
    for piece in pieces:
        piece(sheet)


def _height(cells: _Cells) -> float:
    return max(map(len, cells)) * _LINE + 2 * _PADDING


class _ListLayout:
    def __init__(self, printed_list: PrintedList, body: QRectF) -> None:
        self._listing, self._body = printed_list, body
        self._used = [at for at in range(len(printed_list.columns)) if any(line[at] for line in printed_list.lines)]
        self._columns = [printed_list.columns[at] for at in self._used]
        self._left = body.left() + 4 + (_TICK_BOX + 8) * printed_list.tick_boxes
        room = body.right() - 4 - self._left - _GUTTER * (len(self._used) - 1)
        natural = [self._width_of(at, {line[at] for line in printed_list.lines}) for at in self._used]
        words = [
            self._width_of(at, {it for line in printed_list.lines for it in line[at].split()}) for at in self._used
        ]
        self._widths = _shared_out(natural, [min(width, room * _WIDEST_WORD) for width in words], room)
        self._lead = wrapped(printed_list.lead, body.width(), _LEAD_TEXT) if printed_list.lead else []
        self.lead_height = len(self._lead) * _LEAD_TEXT * LEADING + 8 if self._lead else 0

    def _width_of(self, at: int, texts: set[str]) -> float:
        column = self._listing.columns[at]
        longest = sorted(sorted(texts), key=len)[-_MEASURED:]
        widest = max((ems(one_line(cell), column.bold) for cell in longest), default=0) * _TEXT
        return max(widest, ems(column.title, True) * _HEADER_TEXT) + 1

    def rows(self, job: ExportJob) -> Iterator[_Cells]:
        """A line too tall for half a page comes in pieces."""
        most = max(int(self._body.height() / 2 / _LINE), 1)
        for line in self._listing.lines:
            job.budget.check()
            columns = zip(self._used, self._widths, self._columns, strict=True)
            cells = [wrapped(line[at], width, _TEXT, bold=column.bold) for at, width, column in columns]
            for start in range(0, max(map(len, cells)), most):
                yield [cell[start : start + most] for cell in cells]

    def paint_lead(self, sheet: PagePainter, top: float) -> None:
        for at, line in enumerate(self._lead):
            sheet.write(line, self._body.left(), top + at * _LEAD_TEXT * LEADING, _LEAD_TEXT)

    def paint(self, sheet: PagePainter, top: float, rows: list[_Cells], titled: bool) -> None:
        body, palette, y = self._body, sheet.palette, top + _TITLE * titled
        if titled:
            sheet.write(self._listing.title, body.left(), top, _TITLE_TEXT, bold=True, colour=palette.booked_edge)
        if not rows:
            sheet.write(self._listing.when_empty, body.left(), y, _TEXT)
            return
        sheet.painter.fillRect(QRectF(body.left(), y, body.width(), _HEADER), palette.wash)
        self._write_cells(sheet, [[column.title] for column in self._columns], y + _PADDING, header=True)
        y += _HEADER
        for cells in rows:
            if self._listing.tick_boxes:
                sheet.frame(QRectF(body.left() + 4, y + _PADDING + 1.5, _TICK_BOX, _TICK_BOX), palette.ink, 0.7)
            self._write_cells(sheet, cells, y + _PADDING, header=False)
            y += _height(cells)
            sheet.rule(body.left(), body.right(), y, palette.tint(palette.faint, 0.6))

    def _write_cells(self, sheet: PagePainter, cells: _Cells, top: float, *, header: bool) -> None:
        x, size = self._left, _HEADER_TEXT if header else _TEXT
        for column, width, lines in zip(self._columns, self._widths, cells, strict=True):
            edge = x + min(width, ems(column.title, True) * _HEADER_TEXT) if column.number else x
            for at, line in enumerate(lines):
                sheet.write(line, edge, top + at * _LINE, size, bold=header or column.bold, at=column.number)
            x += width + _GUTTER


def _shared_out(natural: list[float], least: list[float], room: float) -> list[float]:
    """Narrow columns get what they need and wide ones share the rest. Room to spare is spread over them all.

    None gets less than its `least`, if there is room for that.
    """
    if (spare := room - sum(natural)) >= 0:
        return [width + min(spare / len(natural), 40) for width in natural]
    floors = least if sum(least) <= room else [0.0] * len(natural)
    shares = np.unique([*floors, *natural])
    totals = [np.clip(share, floors, natural).sum() for share in shares]
    return [float(width) for width in np.clip(np.interp(room, totals, shares), floors, natural)]
