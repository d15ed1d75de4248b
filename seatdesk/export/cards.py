"""Place cards: one for each seated party, in the order of the rows, to cut out along the dashes."""

from functools import partial

from PySide6.QtCore import QRectF, QSizeF, Qt

from seatdesk.chart.fonts import elided, ems, one_line
from seatdesk.export.heading import title_of
from seatdesk.export.lists import rows_in_order
from seatdesk.export.page_painter import LEADING, Page, PagePainter, boxes_in, fitted
from seatdesk.language import _
from seatdesk.model.hall.wording import describe_people, say_place
from seatdesk.model.plan.occupancy import Occupancy
from seatdesk.model.series import describe_start

_SMALLEST_CARD = QSizeF(235, 150)
_PADDING = 14.0
_SMALL = 8
_NAME_SIZES = (24, 20, 16, 13, 11, 9)
_SEAT_SIZES = (13, 11, 9, 7)


def card_pages(occupancy: Occupancy, size: QSizeF, body: QRectF) -> list[Page]:
    geometry = occupancy.geometry
    rank = {row: at for at, row in enumerate(rows_in_order(geometry))}
    first_seat = {party: int(occupancy.seats_of(party).min()) for party in occupancy.placement}
    parties = sorted(first_seat, key=lambda party: (rank[int(geometry.row[first_seat[party]])], first_seat[party]))
    boxes = boxes_in(body, _SMALLEST_CARD)
    batches = [parties[start : start + len(boxes)] for start in range(0, len(parties), len(boxes))] or [[]]
    paint = partial(_paint_cards, occupancy=occupancy, boxes=boxes)
    return [Page(size, _("Place cards"), partial(paint, parties=batch)) for batch in batches]


def _paint_cards(sheet: PagePainter, occupancy: Occupancy, boxes: list[QRectF], parties: list[int]) -> None:
    if not parties:
        sheet.write(_("Nobody is seated yet."), boxes[0].left(), boxes[0].top(), 9)
    for box, party in zip(boxes, parties, strict=False):
        sheet.frame(box, sheet.palette.faint, 0.4, Qt.PenStyle.DashLine)
        _paint_card(sheet, occupancy, party, box.adjusted(_PADDING, _PADDING, -_PADDING, -_PADDING))


def _paint_card(sheet: PagePainter, occupancy: Occupancy, party: int, box: QRectF) -> None:
    booking, muted, middle = occupancy.project.bookings[party], sheet.palette.muted, box.center().x()
    people = describe_people(booking.size)
    room, foot = box.width() / _SMALL, box.bottom() - LEADING * _SMALL
    project = occupancy.project
    title = " · ".join(filter(None, (describe_start(project) if project.others else "", title_of(project))))
    sheet.write(elided(title, room), middle, box.top(), _SMALL, colour=muted, at=0.5)
    name = one_line(booking.name) or _("Reserved")
    seats = say_place(occupancy.geometry, occupancy.seats_of(party).tolist())
    free = box.height() - 2 * LEADING * _SMALL - 16
    name_size, name_lines = fitted(name, QSizeF(box.width(), free * 0.66), _NAME_SIZES, bold=True)
    free -= len(name_lines) * name_size * LEADING
    seat_size, seat_lines = fitted(seats, QSizeF(box.width(), free), _SEAT_SIZES, bold=False)
    y = box.top() + LEADING * _SMALL + 4 + (free - len(seat_lines) * seat_size * LEADING) / 2
    for line in name_lines:
        sheet.write(line, middle, y, name_size, bold=True, at=0.5)
        y += name_size * LEADING
    sheet.rule(middle - 20, middle + 20, y + 3, sheet.palette.booked, 1.2)
    for at, line in enumerate(seat_lines):
        sheet.write(line, middle, y + 8 + at * seat_size * LEADING, seat_size, at=0.5)
    number = _("Party {number} · {people}").format(number=occupancy.numbers[party], people=people)
    sheet.write(number, box.left(), foot, _SMALL, colour=muted)
    sheet.write(
        elided(_("Booking {0}").format(booking.ref), room - ems(number) - 2),
        box.right(),
        foot,
        _SMALL,
        colour=muted,
        at=1,
    )
