"""The party at the window: what it needs, the places on offer, and the one that is chosen."""

import numpy as np
from PySide6.QtCore import QObject, Signal

from seatdesk.language import _
from seatdesk.model import Booking, InputError
from seatdesk.model.bookings import Needs
from seatdesk.model.hall.geometry import Indices
from seatdesk.seating.arranging.wishes import Wishes
from seatdesk.seating.selling.sales import seats_to_stay_on, why_no_offer
from seatdesk.seating.selling.seller import Offer, Seller
from seatdesk.seating.selling.splitting import needs_that_fit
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
        self.wishes = Wishes()
        self.booking: Booking | None = None
        """The one that is being changed; None for a new sale."""
        self.spots: Indices = np.zeros((0, 1), dtype=np.intp)
        """Every place that fits."""
        self.offers: list[Offer] = []
        self.suggested = 0
        """How many of the offers are seatdesk's."""
        self.position = 0
        self.obstacle = ""
        """Why there is no offer."""
        self.stopped_by_waiting = False
        """Whether the party would fit but for the room kept for bookings without seats."""
        self.despite_waiting = False
        """Whether the clerk has put that room on sale, for this party."""
        self._may_stay = False
        self._seller: Seller | None = None
        for_sale.changed.connect(self._look_for_seats)
        for_sale.replanned.connect(self._price_again)

    @property
    def chosen(self) -> Offer | None:
        return self.offers[self.position] if self.offers else None

    def name_of(self, position: int) -> str:
        return LETTERS[position] if position < self.suggested else _("Own")

    def ask(self, needs: Needs | None, wishes: Wishes, booking: Booking | None, *, may_stay: bool) -> None:
        """With `may_stay`, the booking is first offered the place where it is."""
        if (needs, wishes, booking, may_stay) != (self.needs, self.wishes, self.booking, self._may_stay):
            self.despite_waiting &= (needs, booking) == (self.needs, self.booking)
            self.needs, self.wishes, self.booking, self._may_stay = needs, wishes, booking, may_stay
            self._look_for_seats()

    def pass_over_waiting(self) -> None:
        self.despite_waiting = True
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
        elif self._seller and self.needs:
            self.offers[self.suggested :] = [self._seller.offer_at(self.needs, seats)]
            self.choose(self.suggested)

    def _look_for_seats(self) -> None:
        needs = self.needs
        self.offers, self.spots, self.obstacle, self.stopped_by_waiting = [], self.spots[:0], "", False
        self._seller = self._for_sale.seller_for(self.booking, despite_waiting=self.despite_waiting)
        if self._seller is None:
            self.obstacle = self._for_sale.fault
        elif needs and needs.wheelchairs > needs.size:
            self.obstacle = _("There are more wheelchairs than people. Count wheelchair users among the people.")
        elif needs:
            try:
                self._make_offers(self._seller, needs)
            except InputError as error:
                self.obstacle = str(error)
        self.position, self.suggested = 0, len(self.offers)
        self.changed.emit()
        self.chose.emit()

    def _make_offers(self, seller: Seller, needs: Needs) -> None:
        project, booking = self._for_sale.document.project, self.booking
        if fitting := needs_that_fit(seller.vacancy, needs):
            self.offers = seller.offers(fitting, len(LETTERS), self.wishes)
            self.spots = seller.vacancy.spots(needs._replace(rows=max(needs.rows, fitting.rows)))
        if booking and self._may_stay and len(seats := seats_to_stay_on(project, booking.ref, needs, self.spots)):
            others = (offer for offer in self.offers if set(offer.seats) != set(seats))
            self.offers = [seller.offer_at(needs, seats), *others][: len(LETTERS)]
        if not self.offers:
            freer = self._for_sale.seller_for(booking, despite_waiting=True) if self._for_sale.set_aside else None
            self.stopped_by_waiting = bool(freer and needs_that_fit(freer.vacancy, needs))
            self.obstacle = "" if self.stopped_by_waiting else why_no_offer(project, needs, booking)

    def _price_again(self) -> None:
        """The seats stay as they are: the clerk may have read them out already.

        If the new target would have put the party elsewhere, its figures would mislead, and the old ones stay too.
        """
        seller, needs = self._for_sale.seller_for(self.booking, despite_waiting=self.despite_waiting), self.needs
        self._seller = seller
        if seller and needs and self.offers and (fitting := needs_that_fit(seller.vacancy, needs)):
            offers = [seller.offer_at(needs, offer.seats) for offer in self.offers]
            if offers[0].cost < seller.offers(fitting, 1, self.wishes)[0].cost + CLOSE_CALL:
                self.offers = offers
                self.changed.emit()
