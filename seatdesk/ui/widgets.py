"""Small parts that panels share. Text given to them is never read as markup."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence, QValidator
from PySide6.QtWidgets import QDoubleSpinBox, QLabel, QPushButton

from seatdesk.model import InputError
from seatdesk.model.units import Units, format_length, parse_length
from seatdesk.ui.icons import icon


def label(text: str = "", look: str = "") -> QLabel:
    """A plain-text label that wraps. `look` is "", "heading" or "hint"."""
    widget = QLabel(text)
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setWordWrap(True)
    widget.setProperty("look", look)
    return widget


def button(text: str, clicked: Callable[[], object], icon_name: str = "", *, primary: bool = False) -> QPushButton:
    widget = QPushButton(icon(icon_name), text) if icon_name else QPushButton(text)
    widget.setProperty("primary", primary)
    widget.clicked.connect(lambda: clicked())
    return widget


def action(
    parent: QObject,
    text: str,
    triggered: Callable[[], object],
    shortcut: QKeySequence.StandardKey | str = "",
    icon_name: str = "",
) -> QAction:
    made = QAction(icon(icon_name), text, parent) if icon_name else QAction(text, parent)
    if isinstance(shortcut, str):
        made.setShortcut(QKeySequence(shortcut))
    else:
        made.setShortcuts(shortcut)
    made.triggered.connect(lambda: triggered())
    return made


class LengthBox(QDoubleSpinBox):
    """Its value is metres. It shows the project's units and takes any: 1.5, 1,5, 150cm or 6ft."""

    def __init__(self, lowest: float, highest: float, step: float = 0.05) -> None:
        super().__init__()
        self._units = Units.METRES
        self.setDecimals(4)
        self.setRange(lowest, highest)
        self.setSingleStep(step)
        self.setKeyboardTracking(False)

    def set_units(self, units: Units) -> None:
        if units is not self._units:
            self._units = units
            self.setPrefix("")  # has the box write its text again

    def textFromValue(self, value: float) -> str:
        return format_length(value, self._units)

    def valueFromText(self, text: str) -> float:
        if text == self.textFromValue(self.value()):
            return self.value()  # the text is rounded; leaving the box must not change the value
        try:
            return parse_length(text, self._units)
        except InputError:
            return self.value()

    def validate(self, text: str, position: int) -> object:
        try:
            fits = self.minimum() <= parse_length(text, self._units) <= self.maximum()
        except InputError:
            fits = False
        return QValidator.State.Acceptable if fits else QValidator.State.Intermediate, text, position
