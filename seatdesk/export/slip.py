"""What a customer is handed: the event, the party, its seats, a small map and a barcode, in one column."""

from typing import NamedTuple

from PySide6.QtCore import QRectF, QSizeF

from seatdesk.chart.fonts import ems, one_line
from seatdesk.chart.locator import LocatorMap, MarkedPlace
from seatdesk.chart.money import format_money
from seatdesk.export.barcode import paint_barcode
from seatdesk.export.heading import paint_warning, title_of
from seatdesk.export.page_painter import LEADING, PagePainter, fitted
from seatdesk.language import _, ngettext
from seatdesk.model.hall.wording import describe_people, describe_wheelchairs, say_place, say_view
from seatdesk.model.plan.occupancy import Occupancy
from seatdesk.model.plan.promises import seat_records
from seatdesk.model.series import describe_start
from seatdesk.model.slip_codes import slip_code, spaced

_SMALL = 9
_RULE, _WARNING, _BARS, _TALLEST_PLACE = 11.0, 20.0, 34.0, 58.0
_CODE = _BARS + 2 + _SMALL * LEADING
_LOWEST_MAP, _TALLEST_MAP, _MAP_GAP = 70.0, 170.0, 4.0


class _Text(NamedTuple):
    size: int
    lines: list[str]
    bold: bool


class Slip:
    def __init__(self, occupancy: Occupancy, party: int, room: QSizeF, *, in_breach: bool) -> None:
        """A map for which the room is too low is left out."""
        project, geometry, booking = occupancy.project, occupancy.geometry, occupancy.project.bookings[party]
        self._width, self._in_breach, self._code = room.width(), in_breach, slip_code(project, booking)
        title, venue = title_of(project), one_line(project.venue.name)
        people = filter(None, (describe_people(booking.size), describe_wheelchairs(booking.wheelchairs)))
        charged = booking.sale.charged if booking.sale else None
        self._groups = [
            [
                self._text(title, 38, (14, 12, 10, 9), bold=True),
                self._text(describe_start(project), 25, (11, 9)),
                self._text(venue * (venue != title), 13, (_SMALL, 8)),
            ],
            [
                self._text(booking.name, 33, (12, 10, 8), bold=True),
                self._text(_("Booking {0}").format(booking.ref), 22, (_SMALL, 8)),
                self._text(", ".join(people), 13, (_SMALL, 8)),
                self._text(_("Price {0}").format(format_money(charged)) if charged else "", 15, (11, 9), bold=True),
            ],
        ]
        seats = occupancy.seats_of(party).tolist()
        self._groups.append([self._text(say_view(geometry, seats), 22, (_SMALL, 8), bold=True)])
        fixed = _WARNING * in_breach + 2 * _RULE + _CODE + _MAP_GAP + sum(map(_height, self._groups))
        place = self._place(one_line(say_place(geometry, seats)), room.height() - fixed)
        self._groups[-1].insert(0, place)
        fixed += _height([place])
        records = seat_records(geometry, occupancy.placement[party].seats)
        marked = MarkedPlace(records, ngettext("Your seat", "Your seats", len(seats)))
        self._map = LocatorMap(geometry, [marked], compact=True)
        useful, free = min(self._map.height_for(self._width), _TALLEST_MAP), room.height() - fixed
        self._map_height = min(useful, free) if free >= min(useful, _LOWEST_MAP) else 0.0
        self.height = fixed + self._map_height

    def _text(self, text: str, height: float, sizes: tuple[int, ...], *, bold: bool = False) -> _Text:
        size, lines = fitted(text, QSizeF(self._width, height), sizes, bold=bold)
        return _Text(size, list(filter(None, lines)), bold)

    def _place(self, words: str, most_height: float) -> _Text:
        """Large if it is short. A long one takes the map's room before it is cut."""
        rows = words.replace("; ", ";\n")
        for size in (14, 12, 10):
            for lines in ([words], rows.splitlines(), rows.replace(f", {_('seat')}", f",\n{_('seat')}").splitlines()):
                is_narrow = all(ems(line, True) * size <= self._width for line in lines)
                if is_narrow and len(lines) * size * LEADING <= (
                    most_height if size == 10 else min(_TALLEST_PLACE, most_height)
                ):
                    return _Text(size, lines, True)
        return self._text(words, most_height, (10, 8, 6), bold=True)

    def paint(self, sheet: PagePainter, left: float, y: float) -> None:
        middle = left + self._width / 2
        if self._in_breach:
            paint_warning(sheet, QRectF(left, y, self._width, _WARNING - 4), _("NOT A VALID PLAN"))
            y += _WARNING
        for group in self._groups:
            for size, lines, bold in group:
                for line in lines:
                    sheet.write(line, middle, y, size, bold=bold, at=0.5)
                    y += size * LEADING
            if group is not self._groups[-1]:
                sheet.rule(left, left + self._width, y + _RULE / 2, sheet.palette.booked_edge, 0.7)
                y += _RULE
        if self._map_height:
            self._map.paint(sheet.painter, QRectF(left, y, self._width, self._map_height), sheet.palette)
        y += self._map_height + _MAP_GAP
        paint_barcode(sheet.painter, self._code, QRectF(left, y, self._width, _BARS))
        sheet.write(spaced(self._code), middle, y + _BARS + 2, _SMALL, at=0.5)


def _height(group: list[_Text]) -> float:
    return sum(text.size * len(text.lines) for text in group) * LEADING
