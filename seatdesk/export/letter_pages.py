"""A letter's pages: the letterhead, the text, the old and new seats in a box, and a small map."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QRectF, QSizeF

from seatdesk.chart.fonts import elided
from seatdesk.chart.locator import LocatorMap, MarkedPlace
from seatdesk.export.heading import occasion_of, paint_warning, title_of
from seatdesk.export.letter_wording import finished_text
from seatdesk.export.page_painter import LEADING, Page, PagePainter, wrapped
from seatdesk.language import _
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.wording import describe_people, listed, say_records
from seatdesk.model.letter_texts import LetterTexts
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.relocation import Place, Relocation
from seatdesk.model.project import Project

_MARGIN_SHARE, _TOP, _FOOT = 0.1, 48.0, 50.0
_TITLE, _TEXT, _SEATS, _SMALL = 16, 11, 13, 9
_PADDING, _GAP, _BLANK_LINE = 10.0, 16.0, 8.0
_LOWEST_MAP, _TALLEST_MAP = 170.0, 380.0
_MOST_SEAT_LINES = 12


class _Block(NamedTuple):
    """What cannot be parted by the end of a page. `paint` takes the sheet and the block's box."""

    height: float
    paint: Callable[[PagePainter, QRectF], None] | None = None
    """None for a gap."""
    most_height: float = 0.0
    """It grows to this if the page has room."""


class LetterLayout:
    def __init__(self, project: Project, size: QSizeF, texts: LetterTexts) -> None:
        self._project, self._size, self._texts = project, size, texts
        self._geometry, self._invalid = geometry_of(project.venue), bool(breaches(project))
        margin = _MARGIN_SHARE * size.width()
        self._body = QRectF(margin, _TOP, size.width() - 2 * margin, size.height() - _TOP - _FOOT)

    def pages(self, move: Relocation) -> list[Page]:
        blocks = [*self._letterhead(), *self._addressee(move), _Block(_GAP)]
        for line in finished_text(self._project, move, self._texts).splitlines():
            blocks += self._lines(line, _TEXT) if line.strip() else [_Block(_BLANK_LINE)]
        pages = self._flowed([*blocks, _Block(_GAP), self._seats(move)])
        foot = _("Booking {ref} · page {number} of {count}")
        ref = elided(self._project.bookings[move.party].ref, self._body.width() / 2 / _SMALL)
        feet = [foot.format(ref=ref, number=at + 1, count=len(pages)) * (len(pages) > 1) for at in range(len(pages))]
        return [
            Page(self._size, None, partial(self._paint, blocks=page, foot=foot))
            for page, foot in zip(pages, feet, strict=True)
        ]

    def _flowed(self, blocks: list[_Block]) -> list[list[tuple[_Block, QRectF]]]:
        body, y = self._body, self._body.top()
        pages: list[list[tuple[_Block, QRectF]]] = [[]]
        for block in blocks:
            if block.paint and y + block.height > body.bottom():
                pages.append([])
                y = body.top()
            height = min(max(block.height, block.most_height), body.bottom() - y)
            pages[-1].append((block, QRectF(body.left(), y, body.width(), height)))
            y += height
        return pages

    def _paint(self, sheet: PagePainter, blocks: list[tuple[_Block, QRectF]], foot: str) -> None:
        body = self._body
        if self._invalid:
            warning = _("NOT A VALID PLAN: do not send this letter.")
            paint_warning(sheet, QRectF(body.left(), body.top() - 22, body.width(), 16), warning)
        for block, box in blocks:
            if block.paint:
                block.paint(sheet, box)
        sheet.write(foot, body.right(), body.bottom() + 8, _SMALL, colour=sheet.palette.muted, at=1)

    def _lines(self, text: str, size: int, *, bold: bool = False, most: int | None = None) -> list[_Block]:
        def paint(sheet: PagePainter, box: QRectF, line: str) -> None:
            sheet.write(line, box.left(), box.top(), size, bold=bold)

        lines = wrapped(text, self._body.width(), size, bold=bold, most=most)
        return [_Block(size * LEADING, partial(paint, line=line)) for line in lines if line]

    def _letterhead(self) -> list[_Block]:
        def rule(sheet: PagePainter, box: QRectF) -> None:
            sheet.rule(box.left(), box.right(), box.top() + 5, sheet.palette.booked_edge, 0.9)

        title, occasion = title_of(self._project), occasion_of(self._project)
        return [
            *self._lines(title, _TITLE, bold=True, most=2),
            *self._lines(occasion, _SMALL, most=2),
            _Block(22, rule),
        ]

    def _addressee(self, move: Relocation) -> list[_Block]:
        booking = self._project.bookings[move.party]
        about = _("Booking {ref} · {people}").format(ref=booking.ref, people=describe_people(booking.size))
        return [
            *self._lines(booking.name, _TEXT, bold=True, most=2),
            *self._lines(booking.contact, _SMALL, most=2),
            *self._lines(about, _SMALL, most=2),
        ]

    def _seats(self, move: Relocation) -> _Block:
        """The box and the map under it, which stay on one page."""
        width = self._body.width()
        old, new = (self._seat_lines(place, width / 2 - 2 * _PADDING) for place in (move.before, move.after))
        box_height = (
            2 * _PADDING + _SMALL * LEADING + max(sum(size for _line, size in it) for it in (old, new)) * LEADING
        )
        places = [MarkedPlace(move.before, _("Old seats"), former=True), MarkedPlace(move.after, _("New seats"))]
        places = places if move.before else places[1:]
        locator = LocatorMap(self._geometry, places)
        useful = min(locator.height_for(width), _TALLEST_MAP)
        note = _("Some of the old seats are not on the chart.") if any(not seat.point for seat in move.before) else ""
        note = note if not note or any(seat.point for seat in move.before) else _("The old seats are not on the chart.")
        note_height = _SMALL * LEADING * bool(note and useful)

        def paint(sheet: PagePainter, box: QRectF) -> None:
            left = QRectF(box.left(), box.top(), width / 2, box_height)
            if move.before:
                _paint_seats(sheet, left, _("Your old seats"), old, new=False)
                _paint_seats(sheet, left.translated(width / 2, 0), _("Your new seats"), new, new=True)
            else:
                _paint_seats(sheet, left.adjusted(0, 0, width / 2, 0), _("Your seats"), new, new=True)
            locator.paint(sheet.painter, box.adjusted(0, box_height + _PADDING, 0, -note_height), sheet.palette)
            if note_height:
                sheet.write(note, box.center().x(), box.bottom() - note_height, _SMALL, at=0.5)

        fixed = box_height + _PADDING + note_height
        return _Block(fixed + min(useful, _LOWEST_MAP), paint, fixed + useful)

    def _seat_lines(self, place: Place, width: float) -> list[tuple[str, int]]:
        """With the size of each: the seats, and under them their category."""
        words = say_records(self._geometry, place) or _("None")
        size = _SEATS if len(wrapped(words, width, _SEATS, bold=True)) <= 3 else _SMALL
        categories = listed(list(dict.fromkeys(seat.category for seat in place if seat.category)))
        lines = [(line, size) for line in wrapped(words, width, size, bold=True, most=_MOST_SEAT_LINES)]
        return lines + [(line, _SMALL) for line in wrapped(categories, width, _SMALL, most=2) if line]


def _paint_seats(sheet: PagePainter, box: QRectF, title: str, lines: list[tuple[str, int]], *, new: bool) -> None:
    palette, x, y = sheet.palette, box.left() + _PADDING, box.top() + _PADDING
    if new:
        sheet.painter.fillRect(box, palette.tint(palette.booked, 0.12))
    sheet.frame(box, palette.booked_edge if new else palette.faint, 1.4 if new else 0.6)
    sheet.write(title, x, y, _SMALL, colour=palette.muted)
    y += _SMALL * LEADING
    for line, size in lines:
        sheet.write(line, x, y, size, bold=new and size == _SEATS)
        y += size * LEADING
