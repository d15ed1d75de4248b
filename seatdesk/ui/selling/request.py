"""The party at the window: what it needs, the places on offer, and the one that is chosen."""

import numpy as np
from PySide6.QtCore import QObject, Signal

from seatdesk.language import _
from seatdesk.model.bookings import Needs
from seatdesk.model.hall.geometry import Indices
from seatdesk.seating.selling.sales import why_no_offer
from seatdesk.seating.selling.seller import Offer
from seatdesk.ui.selling.advice import CLOSE_CALL
from seatdesk.ui.selling.seats_for_sale import SeatsForSale

LETTERS = "ABC"


class SaleRequest(QObject):
    changed = Signal()
    chose = Signal()
    """Other seats are chosen. Follows `changed`."""

    def __init__(self, for_sale: SeatsForSale) -> None:
        super().__init__(for_sale)
        self._for_sale = for_sale
        self.needs: Needs | None = None
        self.spots: Indices = np.zeros((0, 1), dtype=np.intp)
        """Every place that fits."""
        self.offers: list[Offer] = []
        self.suggested = 0
        """How many of the offers are seatdesk's."""
        self.position = 0
        self.obstacle = ""
        """Why there is no offer."""
        for_sale.changed.connect(self._look_for_seats)
        for_sale.replanned.connect(self._price_again)

    @property
    def chosen(self) -> Offer | None:
        return self.offers[self.position] if self.offers else None

    def name_of(self, position: int) -> str:
        return LETTERS[position] if position < self.suggested else _("Own")

    def ask(self, needs: Needs | None) -> None:
        if needs != self.needs:
            self.needs = needs
            self._look_for_seats()

    def choose(self, position: int) -> None:
        if self.offers:
            self.position = position % len(self.offers)
            self.changed.emit()
            self.chose.emit()

    def pick(self, seats: Indices) -> None:
        """Choose one of `spots`, whether or not it is on offer."""
        same = [at for at, offer in enumerate(self.offers) if np.array_equal(offer.seats, seats)]
        if same:
            self.choose(same[0])
        elif self._for_sale.seller and self.needs:
            self.offers[self.suggested :] = [self._for_sale.seller.offer_at(self.needs, seats)]
            self.choose(self.suggested)

    def _look_for_seats(self) -> None:
        seller, needs = self._for_sale.seller, self.needs
        self.offers, self.spots, self.obstacle = [], self.spots[:0], ""
        if seller is None:
            self.obstacle = self._for_sale.fault
        elif needs and needs.wheelchairs > needs.size:
            self.obstacle = _("There are more wheelchairs than people. Count wheelchair users among the people.")
        elif needs:
            self.offers, self.spots = seller.offers(needs, len(LETTERS)), seller.vacancy.spots(needs)
            self.obstacle = "" if self.offers else why_no_offer(self._for_sale.document.project, needs)
        self.position, self.suggested = 0, len(self.offers)
        self.changed.emit()
        self.chose.emit()

    def _price_again(self) -> None:
        """The seats stay as they are: the clerk may have read them out already.

        If the new target would have put the party elsewhere, its figures would mislead, and the old ones stay too.
        """
        seller, needs = self._for_sale.seller, self.needs
        if seller and needs and self.offers:
            offers = [seller.offer_at(needs, offer.seats) for offer in self.offers]
            if offers[0].cost < seller.offers(needs)[0].cost + CLOSE_CALL:
                self.offers = offers
                self.changed.emit()
