"""The left panel of Sell mode: the party at the window, its offers, and the Sell button."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from seatdesk.language import _
from seatdesk.model import Booking, InputError
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.takings import paid_by
from seatdesk.seating.selling import sales
from seatdesk.ui.naming import name_with_ref
from seatdesk.ui.seating.performances.room_elsewhere import RoomElsewhere
from seatdesk.ui.seating.performances.standings import Standings
from seatdesk.ui.seating.solving.solver import Solver
from seatdesk.ui.selling.advice import advice
from seatdesk.ui.selling.cautions import describe_ticket_holders
from seatdesk.ui.selling.offer_list import OfferList
from seatdesk.ui.selling.receipts import describe_change, describe_held, describe_sale
from seatdesk.ui.selling.request import SaleRequest
from seatdesk.ui.selling.request_form import RequestForm
from seatdesk.ui.selling.room_left import RoomLeftStrip
from seatdesk.ui.selling.seats_for_sale import SeatsForSale
from seatdesk.ui.selling.waiting_notice import WaitingNotice
from seatdesk.ui.widgets.parts import action, action_button, button, label, with_keys
from seatdesk.ui.widgets.project_panel import ProjectPanel


class SalePanel(ProjectPanel):
    save_wanted = Signal()
    """The project has no file yet. The sale goes on if it has one when the signal returns."""
    served = Signal(str)
    """The booking with this reference has been sold or changed."""

    def __init__(
        self, for_sale: SeatsForSale, request: SaleRequest, solver: Solver, standings: Standings, slip: QAction
    ) -> None:
        super().__init__(for_sale.document)
        self._for_sale, self._request, self._solver = for_sale, request, solver
        self.form = RequestForm(self.document, request)
        self.sell = action(self, _("&Sell"), self._sell)
        self.sell.setToolTip(_("Sell the chosen seats (Enter)"))
        self.turn_away = action(self, _("&Turn away"), self._turn_away, "Ctrl+T")
        self.turn_away.setToolTip(_("Count the request, and sell nothing"))
        self._sell_button, self._turn_button = action_button(self.sell, primary=True), action_button(self.turn_away)
        self._leave = button(_("Leave as it is"), self.form.start_again)
        self._slip = button(with_keys(_("Print the slip"), slip), slip.trigger, "printer-outline")
        self._unsaved = label(_("Each sale is written to the project's file, so save the project first."), "warning")
        self._save = button(_("Save the project…"), self.save_wanted.emit)
        self.waiting, self._offers = WaitingNotice(for_sale, request, solver), OfferList(request)
        self._heading, self._held, self._strip = label(look="heading"), label(), RoomLeftStrip(for_sale)
        self._hint, self._advice, self._receipt = label(look="hint"), label(look="warning"), label(look="heading")
        self._printed, self._to_tell = label(look="hint"), label(look="warning")
        self._to_tell.setAccessibleName(_("Who must be told"))
        self._advice.setAccessibleName(_("Advice"))
        self._receipt.setAccessibleName(_("The last sale"))
        self._elsewhere = RoomElsewhere(standings, _("There is room in these. Click to sell there."))
        self._elsewhere.wanted.connect(self._sell_in)
        self._lay_out()
        self.form.entered.connect(self.sell.trigger)
        self.form.unfold.toggled.connect(self._show_request)
        self.waiting.answered.connect(self.tell)
        request.changed.connect(self._show_request)
        solver.started.connect(self.refresh_if_visible)
        solver.ended.connect(self.refresh_if_visible)
        self.document.saved.connect(self.refresh_if_visible)
        self.document.replaced.connect(self.form.clear)
        self.document.switched.connect(self.form.clear)

    def _lay_out(self) -> None:
        layout, buttons = QVBoxLayout(self), QHBoxLayout()
        buttons.addWidget(self._sell_button, 1)
        buttons.addWidget(self._turn_button)
        buttons.addWidget(self._leave)
        part: QWidget
        for part in (self._unsaved, self._save, self._heading, self._held, self.form, self._offers, self.form.charge):
            layout.addWidget(part)
        layout.addLayout(buttons)
        after_sale = self._receipt, self._to_tell, self._slip, self._printed
        for part in (self._advice, *after_sale, self.waiting, self._elsewhere, self._hint):
            layout.addWidget(part)
        layout.addStretch()
        layout.addWidget(self._strip)

    def refresh(self) -> None:
        self._show_receipt("")
        self.form.show_venue(self.document.project.venue)
        self._for_sale.refresh()
        self.form.follow_project()
        for part in (self._unsaved, self._save):
            part.setVisible(self.document.path is None)
        self._show_request()

    def _show_request(self) -> None:
        request, project = self._request, self.document.project
        chosen, booking = request.chosen, request.booking
        if request.needs:
            self._show_receipt("")
        self._heading.setText(_("Change {0}").format(name_with_ref(booking)) if booking else _("Next party"))
        self._held.setText(describe_held(project, booking) if booking else "")
        self._offers.refresh(project)
        self.form.charge.show_for(project, chosen.seats if chosen else None, booking)
        self.waiting.refresh()
        words = request.obstacle if chosen is None else "" if booking else advice(chosen, request.offers[0])
        if chosen:
            words = "\n".join(filter(None, (describe_ticket_holders(project, chosen.seats, booking), words)))
        self._advice.setText(words)
        self._advice.setVisible(bool(words))
        self._elsewhere.show_for(None if chosen or booking else request.needs)
        choosing = _("Enter sells. Up and Down choose another offer, or click any free place on the chart.")
        self._hint.setText(choosing if chosen else _("Type the number of people."))
        is_roomy = not (booking or self.form.unfold.isChecked() or (request.needs and not self.waiting.isHidden()))
        self._hint.setVisible(is_roomy and not words)
        self._strip.setVisible(is_roomy or not chosen)
        self.sell.setText(_("&Save the change") if booking else _("&Sell"))
        self._sell_button.setToolTip(_("Give it the chosen seats (Enter)") if booking else self.sell.toolTip())
        for part in (self._held, self._leave):
            part.setVisible(booking is not None)
        self._turn_button.setVisible(booking is None)
        self.sell.setEnabled(chosen is not None and not self._solver.running)
        self.turn_away.setEnabled(request.needs is not None and booking is None)

    def _sell(self) -> None:
        needs, offer, booking = self._request.needs, self._request.chosen, self._request.booking
        if needs is None or offer is None:
            return
        try:
            charged = self.form.charge.amount()
        except InputError as error:
            self.document.refused.emit(str(error))
            self.form.charge.box.setFocus()
            return
        details, paid = self.form.details(), paid_by(self.document.project, booking) if booking else None
        if self.document.path is None:
            self.save_wanted.emit()
        change = partial(sales.exchange, ref=booking.ref) if booking else sales.sell
        name = _("Change a booking") if booking else _("Sell")
        if self.document.edit(
            name, lambda project: change(project, needs, offer.seats, details, charged), on_disk=True
        ):
            project = self.document.project
            party = occupancy_of(project).party_of[booking.ref] if booking else len(project.bookings) - 1
            self.form.start_again()
            self.served.emit(project.bookings[party].ref)
            receipt = describe_sale(project, party) if paid is None else describe_change(project, party, paid)
            to_tell = describe_ticket_holders(project, offer.seats, project.bookings[party])
            self._show_receipt(receipt, to_tell, with_slip=True)

    def change(self, booking: Booking) -> None:
        """Bring a booking of the performance that is shown to the window."""
        if self.document.may_edit():
            self.form.fill_in(booking, is_new=False)

    def _sell_in(self, performance_id: int) -> None:
        """Take the party along to another performance, where it gets offers as usual."""
        if needs := self._request.needs:
            party = sales.booking_for(self.document.project, needs, {**self.form.details(), "near": ""})
            self.document.switch(performance_id)
            self.form.fill_in(party, is_new=True)

    def _turn_away(self) -> None:
        needs, on_disk = self._request.needs, self.document.path is not None
        if needs and self.document.edit(_("Turn away"), lambda old: sales.turn_away(old, needs.size), on_disk=on_disk):
            self.form.start_again()
            self.tell(_("A party of {0} was turned away.").format(needs.size))

    def tell(self, news: str) -> None:
        """Say what was just done, and be ready for the keys again."""
        self._show_receipt(news)
        self.form.people.setFocus()

    def tell_of_slip(self, news: str) -> None:
        self._printed.setText(news)
        self._printed.setVisible(bool(news))
        self.form.people.setFocus()

    def _show_receipt(self, words: str, to_tell: str = "", *, with_slip: bool = False) -> None:
        self._to_tell.setText(to_tell)
        self._to_tell.setVisible(bool(to_tell))
        self._receipt.setText(words)
        self._receipt.setVisible(bool(words))
        self._slip.setVisible(with_slip)
        self._printed.hide()
