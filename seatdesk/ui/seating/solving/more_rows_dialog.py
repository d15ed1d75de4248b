"""How many more rows would seat everyone, for a length of the user's choice."""

from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFormLayout, QWidget

from seatdesk.language import _
from seatdesk.seating.goals.more_rows import more_rows_within, usual_length
from seatdesk.seating.goals.wording import describe_more_rows
from seatdesk.seating.options import MAX_ROW_LENGTH, MoreRows
from seatdesk.ui.document import Document
from seatdesk.ui.seating.solving.result_dialog import ResultDialog
from seatdesk.ui.widgets.boxes import add_field, count_box
from seatdesk.ui.widgets.keys import ENTER
from seatdesk.ui.widgets.parts import label
from seatdesk.ui.worker import SearchRunner


class MoreRowsDialog(ResultDialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, _("More rows"))
        self._project, self._runner = document.project, SearchRunner(self)
        self._length, self._answer, form = count_box(1, MAX_ROW_LENGTH), label(look="heading"), QFormLayout()
        self._length.setValue(usual_length(self._project))
        self._length.setKeyboardTracking(True)
        self._answer.setAccessibleName(_("Answer"))
        self._answer.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        add_field(form, _("Seats in each new row"), self._length)
        hint = _(
            "This counts rows of ordinary seats with no aisle. They do not suit a party that is too large for them, "
            "or that needs a wheelchair bay, a section or a category. Add the rows in Venue mode, then solve again."
        )
        self.body.addLayout(form)
        self.body.addWidget(self._answer)
        self.body.addWidget(label(hint, "hint"))
        self.resize(420, self.heightForWidth(420))
        self._runner.succeeded.connect(self._show)
        self._runner.refused.connect(self._answer.setText)
        self._length.valueChanged.connect(self._ask)
        self.finished.connect(self._runner.abandon)
        document.about_to_solve.emit()
        self._ask()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter after typing a length must not close the dialog before the answer is read."""
        if event.key() not in ENTER:
            super().keyPressEvent(event)

    def _ask(self) -> None:
        project, length = self._project, self._length.value()
        self._answer.setText(_("Working it out…"))
        self._runner.start(lambda stop, _report: more_rows_within(project, length, stop))

    def _show(self, more: MoreRows) -> None:
        self._answer.setText(describe_more_rows(more, self._project))
