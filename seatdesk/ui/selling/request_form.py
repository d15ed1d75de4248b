"""The fields in which the clerk says what a party needs."""

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QWidget

from seatdesk.language import _
from seatdesk.model import Booking, Venue
from seatdesk.model.bookings import Needs
from seatdesk.model.errors import MAX_PARTY, InputError
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.sorting import natural_key
from seatdesk.model.units import out_of_range, parse_number
from seatdesk.ui.document import Document
from seatdesk.ui.selling.charge_field import ChargeField
from seatdesk.ui.selling.request import SaleRequest
from seatdesk.ui.selling.wish_fields import WishFields
from seatdesk.ui.widgets.boxes import add_field, choice_box, count_box, fill_wishes, show_value
from seatdesk.ui.widgets.fold import FoldButton
from seatdesk.ui.widgets.keys import ARROWS, ENTER
from seatdesk.ui.widgets.parts import action
from seatdesk.ui.widgets.refusal import RefusalNote


class RequestForm(QWidget):
    """In every field, Enter sells and Escape starts again. In those for text, Up and Down choose among the offers."""

    entered = Signal()
    stepped = Signal(complex)
    """Alt and an arrow key ask for the next place in that direction."""

    def __init__(self, document: Document, request: SaleRequest) -> None:
        super().__init__()
        self._document, self._request = document, request
        self._booking: Booking | None = None
        """The one that is being changed."""
        self._is_filling = False
        self._wishes, self.charge = WishFields(document), ChargeField()
        self.unfold = action(self, _("&Wishes and contact"), self._focus_wishes, "F3")
        self._fold = FoldButton(self.unfold, self._wishes)
        self._fold.setToolTip(_("Or type a letter after the number: Front, Back, Aisle, Exit, Near"))
        self._venue: Venue | None = None
        self.people, self.name = QLineEdit(), QLineEdit()
        self._refusal = RefusalNote(self.people)
        self.people.setStyleSheet("font-size: 16pt; font-weight: bold")
        self.name.setPlaceholderText(_("Optional"))
        self._wheelchairs = count_box(0, MAX_PARTY)
        self._wheelchairs.setKeyboardTracking(True)
        self._category, self._section = choice_box({}), choice_box({})
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setVerticalSpacing(4)
        fields = {
            _("People"): self.people,
            _("Wheelchairs"): self._wheelchairs,
            _("Category"): self._category,
            _("Section"): self._section,
            _("Name"): self.name,
        }
        for name, field in fields.items():
            add_field(self._form, name, field)
            field.installEventFilter(self)
        self._form.addRow(self._fold)
        self._form.addRow(self._wishes)
        for each in (*self._wishes.fields, self.charge.box):
            each.installEventFilter(self)
        self._wishes.changed.connect(self._ask)
        self.people.textChanged.connect(self._ask)
        self._wheelchairs.valueChanged.connect(self._ask)
        self._category.currentIndexChanged.connect(self._ask)
        self._section.currentIndexChanged.connect(self._ask)

    def show_venue(self, venue: Venue) -> None:
        """Offer only the fields that mean something in this venue."""
        if venue is self._venue:
            return
        self._venue = venue
        sections = list(dict.fromkeys(section.name for section in venue.sections if section.name))
        self._fill(self._category, sorted({seat.category for seat in venue.seats()} - {""}, key=natural_key))
        self._fill(self._section, sections if len(venue.sections) > 1 else [])
        self._form.setRowVisible(self._wheelchairs, bool(geometry_of(venue).bay.any()))
        self.clear()

    def _fill(self, box: QComboBox, names: list[str]) -> None:
        fill_wishes(box, names)
        self._form.setRowVisible(box, bool(names))

    def _focus_wishes(self) -> None:
        (self._wishes.place if self.unfold.isChecked() else self.people).setFocus()

    def details(self) -> dict[str, object]:
        """What the fields say besides the needs, as fields of a booking."""
        name = self.name.text().strip()
        is_renamed = self._booking and name != self._booking.name
        return {"name": name, **self._wishes.details(), **({"surname": ""} if is_renamed else {})}

    def clear(self) -> None:
        self._show(None, is_new=True)

    def fill_in(self, booking: Booking, *, is_new: bool) -> None:
        """Unless it `is_new`, the booking is one of the project's, and is to be changed."""
        self._show(booking, is_new=is_new)
        self.people.setFocus()
        self.people.selectAll()

    def _show(self, booking: Booking | None, *, is_new: bool) -> None:
        needs = booking.needs if booking else Needs(0)
        self._booking, self._is_filling = None if is_new else booking, True
        self.people.setText(str(needs.size or ""))  # unlike clear(), this leaves Undo to the project
        self.name.setText(booking.name if booking else "")
        self.charge.box.setText("")
        show_value(self._wheelchairs, needs.wheelchairs)
        for box, name in ((self._category, needs.category), (self._section, needs.section)):
            at = box.findData(name, flags=Qt.MatchFlag.MatchFixedString)
            if at < 0:
                box.addItem(name, name)
            box.setCurrentIndex(box.count() - 1 if at < 0 else at)
        self._wishes.show_booking(booking)
        self.unfold.setChecked(bool(booking and (booking.wish or booking.aisle or booking.near)))
        self._is_filling = False
        self._ask()

    def follow_project(self) -> None:
        """A change that is not saved yet ends if its booking is cancelled or changed in another way."""
        if self._booking and self._booking not in self._document.project.bookings:
            self.clear()
        else:
            self._ask()

    def start_again(self) -> None:
        self.clear()
        self.people.setFocus()

    def _size(self) -> int:
        """0 while the box is empty, or holds something else than a number of people; the box then says so."""
        self._refusal.withdraw()
        if not (text := self.people.text().strip()):
            return 0
        try:
            if not 1 <= (size := parse_number(text, 0)) <= MAX_PARTY:
                raise out_of_range(text, "1", str(MAX_PARTY))
        except InputError as error:
            self._refusal.say(str(error))
            return 0
        return int(size)

    def _ask(self) -> None:
        if self._is_filling:
            return
        size, booking, wishes = self._size(), self._booking, self._wishes.look_up()
        place = self._section.currentData(), self._category.currentData()
        shape = (booking.rows, booking.width) if booking else (1, 0)
        needs = Needs(size, self._wheelchairs.value(), *place, *shape) if size else None
        self._request.ask(needs, wishes, booking, may_stay=bool(booking) and self._wishes.are_as_booked)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() is not QEvent.Type.KeyPress:
            return False
        key = event.key()
        if key in ENTER and watched is self._wheelchairs and self._wheelchairs.refuses():
            self._wheelchairs.selectAll()
        elif key in ENTER:
            self.entered.emit()
        elif key == Qt.Key.Key_Escape:
            self.start_again()
        elif key in ARROWS and event.modifiers() & Qt.KeyboardModifier.AltModifier and isinstance(watched, QLineEdit):
            self.stepped.emit(complex(ARROWS[key]))
        elif key in (Qt.Key.Key_Up, Qt.Key.Key_Down) and isinstance(watched, QLineEdit):
            self._request.choose(self._request.position + (1 if key == Qt.Key.Key_Down else -1))
        elif watched is self.people and event.text() == "=" and self.charge.isVisible():
            self.charge.box.setFocus()
        elif watched is self.people and self.people.text() and self._wishes.take_letter(event.text().casefold()):
            self.unfold.setChecked(True)
        else:
            return False
        return True
