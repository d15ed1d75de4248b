"""The frame that both imports share: choices on the left, their result on the right, and Import below."""

import html
from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from seatdesk.language import _
from seatdesk.ui.widgets.keys import ENTER
from seatdesk.ui.widgets.parts import label, scrolling
from seatdesk.ui.widgets.prompts import Buttons

_SIZE = QSize(1080, 660)
_PANEL_WIDTH = 370
_CAPTION_WIDTH = 150
_NOTE_MARGINS = 50
_MOST_NOTE_LINES = 8


class PreviewDialog(QDialog):
    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.summary, self.warning, self._notes = label(look="heading"), label(look="warning"), label(look="hint")
        self._notes.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._notes_area = scrolling(self._notes)
        self._buttons = Buttons(self, _("Import"))
        self.import_button = self._buttons.go
        self.resize(_SIZE.boundedTo(parent.screen().availableSize() - QSize(40, 60)))

    def lay_out(self, choices: Sequence[QWidget], results: Sequence[QWidget]) -> None:
        """The last of the results takes the room that is left."""
        panel = QWidget()
        left, right, middle, bottom = QVBoxLayout(panel), QVBoxLayout(), QHBoxLayout(), QHBoxLayout()
        left.setContentsMargins(0, 0, 10, 0)
        left.setSpacing(14)
        for part in choices:
            left.addWidget(part)
        left.addStretch()
        area = scrolling(panel)
        area.setFixedWidth(_PANEL_WIDTH)
        area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for part in results:
            right.addWidget(part, int(part is results[-1]))
        right.addWidget(self._notes_area)
        middle.addWidget(area)
        middle.addLayout(right, 1)
        outcome = QVBoxLayout()
        outcome.setSpacing(2)
        outcome.addWidget(self.summary)
        outcome.addWidget(self.warning)
        bottom.addLayout(outcome, 1)
        bottom.addWidget(self._buttons, alignment=Qt.AlignmentFlag.AlignBottom)
        layout = QVBoxLayout(self)
        layout.addLayout(middle, 1)
        layout.addLayout(bottom)

    def report(self, summary: str, warning: str, notes: list[str], *, ready: bool) -> None:
        for widget, text in ((self.summary, summary), (self.warning, warning), (self._notes, "\n".join(notes))):
            widget.setText(text)
            widget.setVisible(bool(text))
        height = self._notes.heightForWidth(self.width() - _PANEL_WIDTH - _NOTE_MARGINS)
        self._notes_area.setFixedHeight(min(height, _MOST_NOTE_LINES * self.fontMetrics().lineSpacing()))
        self._notes_area.setVisible(bool(notes))
        self.import_button.setEnabled(ready)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in a field confirms that field, and must not import before its effect is seen."""
        typing = isinstance(self.focusWidget(), QLineEdit | QAbstractSpinBox)
        if not (typing and event.key() in ENTER):
            super().keyPressEvent(event)


class FormGroup(QWidget):
    """A heading over a form."""

    def __init__(self, heading: str) -> None:
        super().__init__()
        self.form = QFormLayout(self)
        self.form.setContentsMargins(0, 0, 0, 0)
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.form.addRow(label(heading, "heading"))

    def caption(self, text: str) -> QLabel:
        """For a field that is named by words from the file, which may be long."""
        caption = label(self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, _CAPTION_WIDTH))
        caption.setWordWrap(False)
        caption.setMinimumWidth(caption.sizeHint().width())
        caption.setToolTip(f"<p>{html.escape(text)}</p>")
        return caption
