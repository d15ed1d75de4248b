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
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from seatdesk.language import _
from seatdesk.ui.widgets.keys import ENTER
from seatdesk.ui.widgets.parts import label, scrolling
from seatdesk.ui.widgets.prompts import Buttons

_SIZE = QSize(1240, 660)
_PANEL_WIDTH = 370
_CAPTION_WIDTH = 150


class PreviewDialog(QDialog):
    """Summary has the choices that every import needs, and the notes. Adjust has how the file was read."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.summary, self.warning, self._notes = label(look="heading"), label(look="warning"), _Notes()
        self._panels = QTabWidget()
        self._panels.setAccessibleName(_("Choices"))
        self._panels.setFixedWidth(_PANEL_WIDTH)
        self._buttons = Buttons(self, _("Import"))
        self.import_button = self._buttons.go
        self.resize(_SIZE.boundedTo(parent.screen().availableSize() - QSize(40, 60)))

    def lay_out(self, choices: Sequence[QWidget], adjustments: Sequence[QWidget], results: Sequence[QWidget]) -> None:
        """The last of the results takes the room that is left."""
        self._panels.addTab(_panel([*choices, self._notes]), _("Summary"))
        self._panels.addTab(_panel(adjustments), _("Adjust"))
        right, middle, bottom = QVBoxLayout(), QHBoxLayout(), QHBoxLayout()
        for part in results:
            right.addWidget(part, int(part is results[-1]))
        middle.addWidget(self._panels)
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

    def offer_adjustments(self, offered: bool) -> None:
        self._panels.setTabVisible(1, offered)

    def show_adjustments(self) -> None:
        self._panels.setCurrentIndex(1)

    def report(self, summary: str, warning: str, notes: list[str], *, ready: bool) -> None:
        for widget, text in ((self.summary, summary), (self.warning, warning)):
            widget.setText(text)
            widget.setVisible(bool(text))
        self._notes.show_notes(notes)
        if not ready and self.focusWidget() in (None, self.import_button):
            self._panels.setFocus()  # or Cancel would get the focus, and Enter would press it
        self.import_button.setEnabled(ready)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter in a field confirms that field, and must not import before its effect is seen."""
        typing = isinstance(self.focusWidget(), QLineEdit | QAbstractSpinBox)
        if not (typing and event.key() in ENTER):
            super().keyPressEvent(event)


def _panel(parts: Sequence[QWidget]) -> QWidget:
    panel = QWidget()
    column = QVBoxLayout(panel)
    column.setSpacing(14)
    for part in parts:
        column.addWidget(part)
    column.addStretch()
    area = scrolling(panel)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return area


class _Notes(QWidget):
    """What was assumed or left out, with a bullet for each."""

    def __init__(self) -> None:
        super().__init__()
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.addRow(label(_("Good to know"), "heading"))

    def show_notes(self, notes: Sequence[str]) -> None:
        while self._form.rowCount() > 1:
            self._form.removeRow(1)
        for note in notes:
            line = QHBoxLayout()
            line.addWidget(label("•"), alignment=Qt.AlignmentFlag.AlignTop)
            line.addWidget(label(note), 1, Qt.AlignmentFlag.AlignTop)
            self._form.addRow(line)
        self.setVisible(bool(notes))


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
