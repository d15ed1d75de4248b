"""The fields in which the clerk says what a party needs."""

from PySide6.QtCore import QEvent, QObject, QRegularExpression, Qt, Signal
from PySide6.QtGui import QKeyEvent, QRegularExpressionValidator
from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit, QWidget

from seatdesk.language import _
from seatdesk.model import Venue
from seatdesk.model.bookings import Needs
from seatdesk.model.errors import MAX_PARTY
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.sorting import natural_key
from seatdesk.ui.selling.request import SaleRequest
from seatdesk.ui.widgets.boxes import add_field, choice_box, count_box, fill_wishes, show_value
from seatdesk.ui.widgets.keys import ARROWS, ENTER


class RequestForm(QWidget):
    """In every field, Enter sells and Escape starts again. In those for text, Up and Down choose among the offers."""

    entered = Signal()
    stepped = Signal(complex)
    """Alt and an arrow key ask for the next place in that direction."""

    def __init__(self, request: SaleRequest) -> None:
        super().__init__()
        self._request = request
        self._venue: Venue | None = None
        self.people, self.name = QLineEdit(), QLineEdit()
        self.people.setValidator(QRegularExpressionValidator(QRegularExpression("[1-9][0-9]{0,2}"), self))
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

    def clear(self) -> None:
        self.people.setText("")  # unlike clear(), this leaves Undo to the project
        self.name.setText("")
        show_value(self._wheelchairs, 0)
        show_value(self._category, "")
        show_value(self._section, "")

    def fill_in(self, needs: Needs, name: str) -> None:
        show_value(self._wheelchairs, needs.wheelchairs)
        show_value(self._category, needs.category)
        show_value(self._section, needs.section)
        self.name.setText(name)
        self.people.setText(str(needs.size))
        self.people.setFocus()

    def start_again(self) -> None:
        self.clear()
        self.people.setFocus()

    def _ask(self) -> None:
        size, wishes = self.people.text(), (self._section.currentData(), self._category.currentData())
        self._request.ask(Needs(int(size), self._wheelchairs.value(), *wishes) if size else None)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() is not QEvent.Type.KeyPress:
            return False
        key = event.key()
        if key in ENTER:
            self.entered.emit()
        elif key == Qt.Key.Key_Escape:
            self.start_again()
        elif key in ARROWS and event.modifiers() & Qt.KeyboardModifier.AltModifier and isinstance(watched, QLineEdit):
            self.stepped.emit(complex(ARROWS[key]))
        elif key in (Qt.Key.Key_Up, Qt.Key.Key_Down) and isinstance(watched, QLineEdit):
            self._request.choose(self._request.position + (1 if key == Qt.Key.Key_Down else -1))
        else:
            return False
        return True
