"""What the party at the window is charged: the usual amount, unless the clerk types another."""

from decimal import Decimal

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from seatdesk.chart.money import format_money, parse_money
from seatdesk.language import _
from seatdesk.model import Booking, InputError, Project
from seatdesk.model.hall.geometry import Indices
from seatdesk.model.plan.takings import paid_by, usual_charge
from seatdesk.ui.widgets.boxes import add_field
from seatdesk.ui.widgets.parts import label


def describe_difference(difference: Decimal) -> str:
    if not difference:
        return _("nothing more to pay")
    return (_("{0} more to pay") if difference > 0 else _("{0} to give back")).format(format_money(abs(difference)))


class ChargeField(QWidget):
    """It is in sight only while seats with a price are chosen."""

    def __init__(self) -> None:
        super().__init__()
        self._usual: Decimal | None = None
        self._paid: Decimal | None = None
        self._paid_words = ""
        self.box, self._note = QLineEdit(), label()
        self.box.setToolTip(_("Type another amount, or 0 for no charge. From the number of people, = leads here"))
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setVerticalSpacing(4)
        add_field(form, _("Charge in all"), self.box)
        form.addRow(self._note)
        self.box.textChanged.connect(self._explain)

    def amount(self) -> Decimal | None:
        """None in a venue without prices. Raises InputError if what was typed is no amount."""
        text = self.box.text().strip()
        return parse_money(text) if text and self._usual is not None else self._usual

    def show_for(self, project: Project, seats: Indices | None, booking: Booking | None) -> None:
        self._usual = None if seats is None else usual_charge(project, seats, booking)
        self._paid = paid_by(project, booking) if booking else None
        is_known = booking and booking.sale and booking.sale.charged is not None
        self._paid_words = _("Charged {0} before: {1}.") if is_known else _("Its seats cost {0} so far: {1}.")
        self.box.setPlaceholderText("" if self._usual is None else format_money(self._usual))
        self.setVisible(self._usual is not None)
        self._explain()

    def _explain(self) -> None:
        words = ""
        try:
            amount = self.amount()
        except InputError as error:
            amount, words = None, str(error)
        if amount is not None and self._paid is not None:
            words = self._paid_words.format(format_money(self._paid), describe_difference(amount - self._paid))
        elif amount is not None and self._usual is not None and amount != self._usual:
            words = _("The usual price is {0}.").format(format_money(self._usual))
        self._note.setText(words)
        self._note.setVisible(bool(words))
