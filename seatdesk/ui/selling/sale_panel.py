"""The left panel of Sell mode: the party at the window, its offers, and the Sell button."""

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QVBoxLayout, QWidget

from seatdesk.language import _, ngettext
from seatdesk.seating import Options, Scope
from seatdesk.seating.selling import sales
from seatdesk.ui.seating.performances.room_elsewhere import RoomElsewhere
from seatdesk.ui.seating.performances.standings import Standings
from seatdesk.ui.seating.solving.solver import Solver
from seatdesk.ui.selling.advice import advice
from seatdesk.ui.selling.request import LETTERS, SaleRequest
from seatdesk.ui.selling.request_form import RequestForm
from seatdesk.ui.selling.room_left import RoomLeftStrip
from seatdesk.ui.selling.seats_for_sale import SeatsForSale
from seatdesk.ui.widgets.parts import action, action_button, button, label
from seatdesk.ui.widgets.project_panel import ProjectPanel

_SECONDS_TO_SEAT = 3


class SalePanel(ProjectPanel):
    save_wanted = Signal()
    """The project has no file yet. The sale goes on if it has one when the signal returns."""

    def __init__(self, for_sale: SeatsForSale, request: SaleRequest, solver: Solver, standings: Standings) -> None:
        super().__init__(for_sale.document)
        self._for_sale, self._request, self._solver = for_sale, request, solver
        self.form = RequestForm(request)
        self.sell = action(self, _("&Sell"), self._sell)
        self.sell.setToolTip(_("Sell the chosen seats (Enter)"))
        self.turn_away = action(self, _("&Turn away"), self._turn_away, "Ctrl+T")
        self.turn_away.setToolTip(_("Count the request, and sell nothing"))
        self._unsaved = label(_("Each sale is written to the project's file, so save the project first."), "warning")
        self._save = button(_("Save the project…"), self.save_wanted.emit)
        self._waiting = label(look="warning")
        self._seat_waiting = button(_("Seat them now"), self._seat_those_waiting)
        self._offers = self._offer_list()
        self._hint, self._advice, self._receipt = label(look="hint"), label(look="warning"), label(look="heading")
        self._advice.setAccessibleName(_("Advice"))
        self._receipt.setAccessibleName(_("The last sale"))
        self._elsewhere = RoomElsewhere(standings, _("There is room in these. Click to sell there."))
        self._elsewhere.wanted.connect(self._sell_in)
        self._lay_out()
        self.form.entered.connect(self.sell.trigger)
        request.changed.connect(self._show_request)
        solver.started.connect(self.refresh_if_visible)
        solver.ended.connect(self.refresh_if_visible)
        self.document.saved.connect(self.refresh_if_visible)
        self.document.replaced.connect(self.form.clear)
        self.document.switched.connect(self.form.clear)

    def _offer_list(self) -> QListWidget:
        offers = QListWidget()
        offers.setAccessibleName(_("Offers"))
        offers.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        offers.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        offers.setStyleSheet("QListWidget::item { padding: 3px 2px; }")
        offers.setFixedHeight((len(LETTERS) + 1) * (self.fontMetrics().height() + 8) + 4)
        offers.currentRowChanged.connect(self._request.choose)
        return offers

    def _lay_out(self) -> None:
        layout, buttons = QVBoxLayout(self), QHBoxLayout()
        buttons.addWidget(action_button(self.sell, primary=True), 1)
        buttons.addWidget(action_button(self.turn_away))
        part: QWidget
        for part in (self._unsaved, self._save, self._waiting, self._seat_waiting):
            layout.addWidget(part)
        for part in (label(_("Next party"), "heading"), self.form, self._offers):
            layout.addWidget(part)
        layout.addLayout(buttons)
        for part in (self._advice, self._elsewhere, self._receipt, self._hint):
            layout.addWidget(part)
        layout.addStretch()
        layout.addWidget(RoomLeftStrip(self._for_sale))

    def refresh(self) -> None:
        self._receipt.hide()
        self.form.show_venue(self.document.project.venue)
        self._for_sale.refresh()
        waiting = len(self._for_sale.set_aside)
        message = ngettext(
            "Room is kept off sale for {0:,} booking that has no seats yet.",
            "Room is kept off sale for {0:,} bookings that have no seats yet.",
            waiting,
        )
        self._waiting.setText(message.format(waiting))
        self._seat_waiting.setEnabled(not self._solver.running)
        for part in (self._waiting, self._seat_waiting):
            part.setVisible(bool(waiting))
        for part in (self._unsaved, self._save):
            part.setVisible(self.document.path is None)
        self._show_request()

    def _show_request(self) -> None:
        request = self._request
        with QSignalBlocker(self._offers):
            self._offers.clear()
            for at, offer in enumerate(request.offers):
                self._offers.addItem(f"{request.name_of(at)}   {self._for_sale.describe(offer.seats)}")
            self._offers.setCurrentRow(request.position)
        words = advice(request.chosen, request.offers[0]) if request.chosen else request.obstacle
        self._advice.setText(words)
        self._advice.setVisible(bool(words))
        self._elsewhere.show_for(None if request.chosen else request.needs)
        if request.chosen:
            self._hint.setText(
                _("Enter sells. Up and Down choose another offer, or click any free place on the chart.")
            )
        else:
            self._hint.setText(_("Type the number of people."))
        self._hint.setVisible(not words)
        self.sell.setEnabled(request.chosen is not None and not self._solver.running)
        self.turn_away.setEnabled(request.needs is not None)

    def _sell(self) -> None:
        needs, offer, name = self._request.needs, self._request.chosen, self.form.name.text().strip()
        if needs is None or offer is None:
            return
        if self.document.path is None:
            self.save_wanted.emit()
        if self.document.edit(_("Sell"), lambda project: sales.sell(project, needs, offer.seats, name), on_disk=True):
            name, seats = self.document.project.bookings[-1].title, self._for_sale.describe(offer.seats)
            self._next(_("Sold to {name}: {seats}").format(name=name, seats=seats))

    def _sell_in(self, performance_id: int) -> None:
        """Take the party along to another performance, where it gets offers as usual."""
        if needs := self._request.needs:
            name = self.form.name.text()
            self.document.switch(performance_id)
            self.form.fill_in(needs, name)

    def _turn_away(self) -> None:
        needs, on_disk = self._request.needs, self.document.path is not None
        if needs and self.document.edit(_("Turn away"), lambda old: sales.turn_away(old, needs.size), on_disk=on_disk):
            self._next(_("A party of {0} was turned away.").format(needs.size))

    def _next(self, receipt: str) -> None:
        self.form.start_again()
        self._receipt.setText(receipt)
        self._receipt.show()

    def _seat_those_waiting(self) -> None:
        self._solver.start(Options(time_limit=_SECONDS_TO_SEAT, scope=Scope.NEW_ONLY))
        self.form.people.setFocus()
