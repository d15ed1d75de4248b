"""A party's wishes and contact, folded away until they are wanted."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QFormLayout, QHBoxLayout, QLineEdit, QWidget

from seatdesk.language import _
from seatdesk.model import Booking
from seatdesk.model.bookings import Wish
from seatdesk.model.hall.wording import say_place
from seatdesk.model.plan.finding import find_parties
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.seating.arranging.wishes import Wishes
from seatdesk.ui.document import Document
from seatdesk.ui.naming import WISH_NAMES, name_with_ref
from seatdesk.ui.widgets.boxes import add_field, choice_box, show_value
from seatdesk.ui.widgets.parts import label

_LETTERS = {_("f"): Wish.FRONT, _("b"): Wish.BACK, _("e"): Wish.EXIT}


class WishFields(QWidget):
    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._own = Booking(ref="-", size=1)
        self._near_ref = ""
        self.place, self._aisle = choice_box(WISH_NAMES), QCheckBox(_("Aisle"))
        self.place.setAccessibleName(_("Would like"))
        self._near, self._contact, self._found = QLineEdit(), QLineEdit(), label(look="hint")
        self._near.setPlaceholderText(_("Name, reference or seat"))
        self._contact.setPlaceholderText(_("Phone or email"))
        self.fields = (self.place, self._aisle, self._near, self._contact)
        form, line = QFormLayout(self), QHBoxLayout()
        form.setContentsMargins(0, 0, 0, 0)
        form.setVerticalSpacing(4)
        line.addWidget(self.place, 1)
        line.addWidget(self._aisle)
        form.addRow(_("Would like"), line)
        add_field(form, _("Near"), self._near)
        form.addRow(self._found)
        add_field(form, _("Contact"), self._contact)
        self._found.hide()
        for signal in (self.place.currentIndexChanged, self._aisle.toggled, self._near.textChanged):
            signal.connect(self.changed)

    def details(self) -> dict[str, object]:
        """As fields of a booking."""
        wish, contact = Wish(self.place.currentData()), self._contact.text().strip()
        return {"wish": wish, "aisle": self._aisle.isChecked(), "near": self._near_ref, "contact": contact}

    @property
    def are_as_booked(self) -> bool:
        return all(value == getattr(self._own, key) for key, value in self.details().items() if key != "contact")

    def show_booking(self, booking: Booking | None) -> None:
        self._own = booking = booking or Booking(ref="-", size=1)
        show_value(self.place, booking.wish)
        show_value(self._aisle, booking.aisle)
        self._near.setText(booking.near)
        self._contact.setText(booking.contact)

    def take_letter(self, letter: str) -> bool:
        """A wish's first letter sets it, or takes it back. False for any other."""
        if wish := _LETTERS.get(letter):
            wish = Wish.ANYWHERE if self.place.currentData() == wish else wish
            self.place.setCurrentIndex(self.place.findData(str(wish)))
        elif letter == _("a"):
            self._aisle.toggle()
        elif letter == _("n"):
            self.show()
            self._near.setFocus()
        else:
            return False
        return True

    def look_up(self) -> Wishes:
        """The wishes as the house stands. It also says which booking the party is to sit near."""
        project, text = self._document.project, self._near.text().strip()
        occupancy, near, words = occupancy_of(project), [], ""
        found = [party for party in find_parties(project, text) if project.bookings[party].ref != self._own.ref]
        if text == self._own.near:
            found, self._near_ref = [party for party in found if project.bookings[party].ref == text], text
        else:
            self._near_ref = project.bookings[found[0]].ref if found else ""
        if found:
            name, seats = name_with_ref(project.bookings[found[0]]), occupancy.seats_of(found[0])
            near = [seats.tolist()] if len(seats) else []
            words = f"{name}: {say_place(occupancy.geometry, seats) or _('no seats yet')}."
            if len(found) > 1:
                words += " " + _("{0:,} bookings match: type more for another.").format(len(found))
        elif text:
            words = _("No other booking matches, so this wish is not used.")
        self._found.setText(words)
        self._found.setVisible(bool(words))
        return Wishes(Wish(self.place.currentData()), self._aisle.isChecked(), tuple(near))
