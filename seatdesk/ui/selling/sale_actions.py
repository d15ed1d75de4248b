"""What can be done to the booking that is selected in Sell mode."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QHBoxLayout

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.hall.wording import say_place
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.series import performance_titles, switched
from seatdesk.seating.selling import sales
from seatdesk.ui.exporting.slips import print_slip
from seatdesk.ui.naming import name_with_ref
from seatdesk.ui.news import CANCEL_IN_THE_SHOP
from seatdesk.ui.seating.bookings.search import FoundBooking
from seatdesk.ui.selling.receipts import charged_to, describe_refund
from seatdesk.ui.selling.sales_list import SalesList
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.parts import action, action_button


class SaleActions(QObject):
    change_wanted = Signal(object)
    """Carries a booking of the performance that is shown."""
    cancelled = Signal(str)
    """Carries a sentence that says so."""
    printed = Signal(str)
    """Carries where the slip went, or "" if there is none."""

    def __init__(self, listed: SalesList) -> None:
        super().__init__(listed)
        self._list, self._document = listed, listed.document
        self.find = action(self, _("&Find a booking"), listed.begin_search, "Ctrl+F")
        self.change = action(self, _("C&hange the booking"), self._change)
        self.change.setToolTip(_("Exchange its seats, or add or drop a person (Enter)"))
        self.slip = action(self, _("&Print the slip"), self._print, "F8")
        self.slip.setToolTip(_("Print the slip of the selected booking, or of the last sale"))
        self.cancel = action(self, _("&Cancel the booking…"), self._cancel, "Ctrl+Del")
        buttons = QHBoxLayout()
        for command, text in ((self.change, _("Change")), (self.slip, _("Slip")), (self.cancel, _("Cancel…"))):
            made = action_button(command, text)
            made.setMinimumWidth(made.fontMetrics().horizontalAdvance(text) + 16)
            buttons.addWidget(made)
        listed.column.addLayout(buttons)
        listed.selected.connect(self._enable)
        listed.entered.connect(self.change.trigger)
        listed.erased.connect(self.cancel.trigger)
        self._enable()

    def _enable(self) -> None:
        self.change.setEnabled(self._list.chosen is not None)
        self.cancel.setEnabled(self._list.chosen is not None)
        self.slip.setEnabled(self._list.chosen_or_latest is not None)

    def _party(self, found: FoundBooking) -> tuple[Project, int]:
        project = switched(self._document.project, found.performance_id)
        return project, occupancy_of(project).party_of[found.ref]

    def _change(self) -> None:
        if chosen := self._list.chosen:
            project, party = self._party(chosen)
            self._document.switch(chosen.performance_id)
            self.change_wanted.emit(project.bookings[party])

    def _print(self) -> None:
        if chosen := self._list.chosen_or_latest:
            self.printed.emit(print_slip(self._list, *self._party(chosen)))

    def _cancel(self) -> None:
        if (chosen := self._list.chosen) is None or not self._document.may_edit():
            return
        project, party = self._party(chosen)
        booking, occupancy = project.bookings[party], occupancy_of(project)
        name, place = name_with_ref(booking), say_place(occupancy.geometry, occupancy.seats_of(party))
        details = (
            performance_titles(project)[chosen.performance_id] if project.others else "",
            place,
            _("Its seats, and those kept empty around them, become free.") if place else "",
            describe_refund(project, booking),
            _("That is taken out of the takings.") if charged_to(booking) else "",
            "" if booking.sold_here else CANCEL_IN_THE_SHOP,
        )
        headline = _("{name}, party of {size}: cancel it?").format(name=name, size=booking.size)
        detail = "\n".join(filter(None, details))
        if prompts.ask(self._list, headline, detail, [_("Cancel the booking")], _("Keep it")) != 0:
            return
        if self._document.edit(
            _("Cancel a booking"),
            lambda project: sales.cancel(project, booking.ref),
            on_disk=self._document.path is not None,
            performance=chosen.performance_id,
        ):
            self.cancelled.emit(f"{_('Cancelled: {0}').format(name)}\n{describe_refund(project, booking)}".strip())
