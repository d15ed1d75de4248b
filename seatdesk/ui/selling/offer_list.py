"""The places on offer, in words and with their prices."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QListWidget

from seatdesk.chart.money import format_money
from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.hall.geometry import Geometry, Indices
from seatdesk.model.hall.wording import listed, say_place, say_view
from seatdesk.model.plan.occupancy import NOBODY, occupancy_of
from seatdesk.model.plan.takings import price_of
from seatdesk.seating.selling.splitting import seats_by_row
from seatdesk.ui.selling.cautions import flag_ticket_holders
from seatdesk.ui.selling.request import SaleRequest

_MOST_LINES = 11


def describe_split(geometry: Geometry, seats: Indices) -> str:
    """ "Split: 3 and 2 behind", or "" for seats in one row."""
    counts = [str(count) for count in seats_by_row(geometry, seats)]
    return _("Split: {0} behind").format(listed(counts)) if len(counts) > 1 else ""


class OfferList(QListWidget):
    """As high as its lines, and hidden while it has none."""

    def __init__(self, request: SaleRequest) -> None:
        super().__init__()
        self._request = request
        self.setAccessibleName(_("Offers"))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWordWrap(True)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSpacing(1)
        self.currentRowChanged.connect(request.choose)

    def refresh(self, project: Project) -> None:
        request, occupancy = self._request, occupancy_of(project)
        own = set(
            occupancy.seats_of(occupancy.party_of.get(request.booking.ref, NOBODY) if request.booking else NOBODY)
        )
        with QSignalBlocker(self):
            self.clear()
            for at, offer in enumerate(request.offers):
                price = price_of(project, offer.seats)
                remarks = (
                    "" if price is None else format_money(price),
                    describe_split(occupancy.geometry, offer.seats),
                    _("Its present seats") if set(offer.seats) == own else "",
                    say_view(occupancy.geometry, offer.seats),
                    flag_ticket_holders(project, offer.seats, request.booking),
                )
                place = f"{request.name_of(at)}:  {say_place(occupancy.geometry, offer.seats)}"
                self.addItem("\n".join(filter(None, (place, " · ".join(filter(None, remarks))))))
            self.setCurrentRow(request.position)
        self.setVisible(bool(request.offers))
        self._fit()

    def _fit(self) -> None:
        self.doItemsLayout()
        lines = sum(self.visualItemRect(self.item(at)).height() + 2 * self.spacing() for at in range(self.count()))
        self.setFixedHeight(min(lines, _MOST_LINES * self.fontMetrics().height()) + 2 * self.frameWidth() + 2)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()
