"""The next thing that stands in the way of an import, with a button for each answer."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout

from seatdesk.files.bookings.questions import Option, Question, examples_in
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.language import _
from seatdesk.model.shortening import shortened
from seatdesk.ui.widgets.boxes import text_box
from seatdesk.ui.widgets.parts import button, label

_MOST_OPTIONS = 4


class QuestionBox(QFrame):
    answered = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setProperty("look", "remark")
        self.setAccessibleName(_("Question"))
        self._question = Question("")
        self._options: list[Option] = []
        self._cause, self._detail = label(look="heading"), label()
        self.value = text_box(_("Right value"))
        self.value.setFixedWidth(150)
        self.value.returnPressed.connect(self._use_value)
        self._use = button(_("Use this"), self._use_value)
        self._buttons: list[QPushButton] = [button("", partial(self._choose, at)) for at in range(_MOST_OPTIONS)]
        answers = QHBoxLayout()
        answers.addWidget(self.value)
        for each in (self._use, *self._buttons):
            answers.addWidget(each)
        answers.addStretch()
        layout = QVBoxLayout(self)
        layout.addWidget(self._cause)
        layout.addWidget(self._detail)
        layout.addLayout(answers)

    def ask(self, table: HeadedSheet, question: Question | None) -> None:
        self.setVisible(question is not None)
        if question is None:
            return
        self._question = question
        self._options = [option for option in question.options if option.label]
        cause = question.cause[:1].upper() + question.cause[1:]
        if question.column is not None:
            headline = _('What is in the column "{0}"?').format(table.title(question.column))
            detail = _("{0} For example: {1}.").format(cause, examples_in(table, question.column))
        elif question.line is not None:
            headline = _("Line {0}: {1}").format(table.numbers[question.line], question.cause)
            line = ", ".join(filter(None, table.lines[question.line]))
            detail = _("The line reads: {0}").format(shortened(line, 160))
        else:
            headline, detail = cause, _("If a column does, choose it under Adjust.") * self.needs_a_column
        self._cause.setText(headline)
        self._detail.setText(detail)
        self._detail.setVisible(bool(detail))
        self.setAccessibleDescription(f"{headline} {detail}")
        for at, each in enumerate(self._buttons):
            each.setText(self._options[at].label if at < len(self._options) else "")
            each.setVisible(at < len(self._options))
        self._use.setVisible(question.typed is not None)
        self.value.setVisible(question.typed is not None)
        self.value.clear()

    @property
    def needs_a_column(self) -> bool:
        """Whether the likely answer has no button, and is given by saying what a column holds."""
        return self._question.line is None and len(self._options) < len(self._question.options)

    def take_focus(self) -> None:
        """On no button, so that a stray Enter answers nothing."""
        (self.value if self._question.typed else self).setFocus()

    def _use_value(self) -> None:
        if self._question.typed and self.value.text().strip():
            self._question.typed(self.value.text())
            self.answered.emit()

    def _choose(self, at: int) -> None:
        self._options[at].choose()
        self.answered.emit()
