"""The next thing that stands in the way of an import. A bad cell can be mended right here."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QVBoxLayout

from seatdesk.files.bookings.booking_import import BookingImport
from seatdesk.files.bookings.choices import ImportChoices
from seatdesk.files.bookings.fields import field_titles
from seatdesk.files.bookings.parties import LineFault
from seatdesk.files.tables.sheet import shortened
from seatdesk.language import _
from seatdesk.ui.widgets.boxes import text_box
from seatdesk.ui.widgets.parts import button, label


class QuestionBox(QFrame):
    """Writes the user's answers into the choices of the import that it shows."""

    answered = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setProperty("look", "refusal")
        self._choices, self._fault = ImportChoices({}), LineFault(0, "")
        self.question, self._detail = label(look="heading"), label()
        self.value = text_box(_("Right value"))
        self.value.setFixedWidth(150)
        self.value.returnPressed.connect(self._use_value)
        self._use, self._leave_out = (
            button(_("Use this"), self._use_value),
            button(_("Leave this line out"), self._skip),
        )
        answers = QHBoxLayout()
        for part in (self.value, self._use, self._leave_out):
            answers.addWidget(part)
        answers.addStretch()
        self._use.setAutoDefault(False)
        self._leave_out.setAutoDefault(False)
        layout = QVBoxLayout(self)
        layout.addWidget(self.question)
        layout.addWidget(self._detail)
        layout.addLayout(answers)

    def show_listing(self, booking_import: BookingImport) -> int:
        """Returns how many questions are open."""
        questions, faults = list(booking_import.questions()), booking_import.parties.faults
        self.setVisible(bool(questions))
        if not questions:
            return 0
        self._choices = booking_import.choices
        self.question.setText(str(booking_import.table.sheet.refusal(*questions[0])))
        about_a_line = len(questions) == len(faults)
        self._fault = faults[0] if about_a_line else LineFault(0, "")
        if about_a_line:
            line = ", ".join(filter(None, booking_import.table.lines[self._fault.at]))
            self._detail.setText(_("The line reads: {0}").format(shortened(line, 160)))
        else:
            self._detail.setText(_("Choose on the left."))
        self._leave_out.setVisible(about_a_line)
        self._use.setVisible(bool(self._fault.field))
        self.value.setVisible(bool(self._fault.field))
        self.value.setPlaceholderText(field_titles()[self._fault.field] if self._fault.field else "")
        self.value.clear()
        return len(questions)

    def _use_value(self) -> None:
        if self._fault.field and self.value.text().strip():
            self._choices.typed[self._fault.field, self._fault.at] = self.value.text()
            self.answered.emit()

    def _skip(self) -> None:
        self._choices.left_out.add(self._fault.at)
        self.answered.emit()
