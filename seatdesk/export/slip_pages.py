"""Slips on paper: several to a sheet, to cut out along the dashes, or a page each on a roll."""

from collections.abc import Sequence
from functools import partial
from math import ceil

from PySide6.QtCore import QMarginsF, QRectF, QSizeF, Qt

from seatdesk.export.door_list import door_order
from seatdesk.export.job import ExportJob
from seatdesk.export.page_painter import Page, PagePainter, boxes_in
from seatdesk.export.paper import ROLL_WIDTH
from seatdesk.export.slip import Slip
from seatdesk.language import _
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of

_PRINTED_WIDTH = 198.0
"""A receipt printer reaches the middle 72 mm."""
ROLL_END = 14.0
SHEET_MARGIN = 20.0
"""No sheet of any kind has a narrower one."""
_SMALLEST_BOX = QSizeF(240, 350)
_MARGIN, _PADDING = QMarginsF() + SHEET_MARGIN, QMarginsF(16, 14, 16, 12)


def slips_on_sheets(job: ExportJob, size: QSizeF, parties: Sequence[int] | None = None) -> list[Page]:
    """For these parties, or else for all that are seated, in the order of the door list."""
    boxes = boxes_in(QRectF(0, 0, size.width(), size.height()) - _MARGIN, _SMALLEST_BOX)
    slips = _slips(job, (boxes[0] - _PADDING).size(), parties)

    def paint(sheet: PagePainter, batch: list[Slip]) -> None:
        for box, slip in zip(boxes, batch, strict=False):
            sheet.frame(box, sheet.palette.faint, 0.4, Qt.PenStyle.DashLine)
            slip.paint(sheet, box.left() + _PADDING.left(), box.top() + _PADDING.top())

    starts = range(0, len(slips), len(boxes))
    return [Page(size, None, partial(paint, batch=slips[start : start + len(boxes)])) for start in starts]


def slips_on_a_roll(job: ExportJob, size: QSizeF | None, parties: Sequence[int] | None = None) -> list[Page]:
    """Without a `size`, each page is as long as its slip, and never wider than long, which a printer would turn."""
    width, length = (size.width(), size.height()) if size else (ROLL_WIDTH, 10 * ROLL_WIDTH)
    room = QSizeF(min(width - 6, _PRINTED_WIDTH), length - 2 * ROLL_END)
    return [
        Page(
            size or QSizeF(width, max(ceil(slip.height + 2 * ROLL_END), width + 1)),
            None,
            partial(slip.paint, left=(width - room.width()) / 2, y=ROLL_END),
        )
        for slip in _slips(job, room, parties)
    ]


def no_slips_page(size: QSizeF) -> Page:
    return Page(size, None, lambda sheet: sheet.write(_("Nobody is seated yet."), size.width() / 2, 40, 9, at=0.5))


def _slips(job: ExportJob, room: QSizeF, parties: Sequence[int] | None) -> list[Slip]:
    occupancy, slips = occupancy_of(job.project), []
    in_breach = {party for breach in breaches(job.project) for party in breach.parties or occupancy.placement}
    for party in parties or door_order(job.project.bookings):
        job.budget.check()
        if party in occupancy.placement:
            slips.append(Slip(occupancy, party, room, in_breach=party in in_breach))
    return slips
