"""Who is waiting for the room that is kept off sale, and the two ways on."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from seatdesk.language import _, ngettext
from seatdesk.model.hall.wording import listed, say_place
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.seating import Options, Scope
from seatdesk.seating.waiting.waiting_list import OFFERS_AT_ONCE, seat_offered, was_attempted, with_room
from seatdesk.ui.naming import name_some, name_with_ref
from seatdesk.ui.seating.solving.solver import Solver
from seatdesk.ui.selling.request import SaleRequest
from seatdesk.ui.selling.seats_for_sale import SeatsForSale
from seatdesk.ui.widgets.parts import action, action_button, label

_SECONDS_TO_SEAT = 3
_MOST_NAMES = 3


class WaitingNotice(QWidget):
    answered = Signal(str)
    """The clerk has chosen a way on. Carries what there is to tell, if anything."""

    def __init__(self, for_sale: SeatsForSale, request: SaleRequest, solver: Solver) -> None:
        super().__init__()
        self._for_sale, self._request, self._solver = for_sale, request, solver
        self.seat = action(self, _("Seat the&m now"), self._seat, "F6")
        self.seat.setToolTip(_("Give the waiting bookings their seats, moving nobody"))
        self.sell_anyway = action(self, _("Sell &all the same"), self._sell_anyway, "F7")
        self.sell_anyway.setToolTip(_("Offer this party the room that is kept for the waiting bookings"))
        self._words, self._sell_button = label(look="warning"), action_button(self.sell_anyway)
        layout, buttons = QVBoxLayout(self), QHBoxLayout()
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._words)
        layout.addLayout(buttons)
        buttons.addWidget(action_button(self.seat))
        buttons.addWidget(self._sell_button)

    def refresh(self) -> None:
        request = self._request
        waiting = list(self._for_sale.waiting_besides(request.booking).values())
        is_in_the_way = request.stopped_by_waiting or request.despite_waiting
        named = [_("{0}, party of {1}").format(name_with_ref(it), it.size) for it in waiting[:_MOST_NAMES]]
        if len(waiting) > _MOST_NAMES:
            named.append(_("and {0:,} more").format(len(waiting) - _MOST_NAMES))
        if request.despite_waiting:
            words = _("These seats were kept for the waiting list: {0}.").format("; ".join(named))
        elif request.stopped_by_waiting:
            words = _("This party fits only in room that is kept for the waiting list: {0}.").format("; ".join(named))
        else:
            words = ngettext(
                "Room is kept off sale for {0:,} booking that has no seats yet.",
                "Room is kept off sale for {0:,} bookings that have no seats yet.",
                len(waiting),
            ).format(len(waiting))
        self._words.setText(words)
        self.seat.setEnabled(bool(waiting) and not self._solver.running)
        self.sell_anyway.setEnabled(request.stopped_by_waiting)
        self._sell_button.setVisible(request.stopped_by_waiting)
        self.setVisible(bool(waiting) and (is_in_the_way or not request.needs))

    def _sell_anyway(self) -> None:
        self._request.pass_over_waiting()
        self.answered.emit("")

    def _seat(self) -> None:
        """A short waiting list is served in turn, so that the very parties that were named get seats."""
        document, parties, news = self._for_sale.document, list(self._for_sale.set_aside), ""
        if not was_attempted(document.project) or len(with_room(document.project)) > OFFERS_AT_ONCE:
            self._solver.start(Options(time_limit=_SECONDS_TO_SEAT, scope=Scope.NEW_ONLY))
        elif document.edit(
            _("Seat from the waiting list"),
            lambda project: seat_offered(project, Options().arrangement),
            on_disk=document.path is not None,
        ):
            occupancy, bookings = occupancy_of(document.project), document.project.bookings
            places = (say_place(occupancy.geometry, occupancy.seats_of(party)) for party in parties)
            seated = (
                f"{name_with_ref(bookings[party])}: {place}" for party, place in zip(parties, places, strict=True)
            )
            many = len(parties) > _MOST_NAMES
            names = name_some([bookings[party] for party in parties], _MOST_NAMES) if many else listed(list(seated))
            news = _("Seated from the waiting list, and still to be told: {0}.").format(names)
        self.answered.emit(news)
