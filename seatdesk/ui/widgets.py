"""Small parts that panels share. Text given to them is never read as markup."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import QObject, QSignalBlocker, Qt
from PySide6.QtGui import QAction, QKeySequence, QValidator
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from seatdesk.model import InputError
from seatdesk.model.units import Units, format_length, parse_length
from seatdesk.ui.icons import icon


def label(text: str = "", look: str = "") -> QLabel:
    """A plain-text label that wraps. `look` is "", "heading", "hint", "warning" or another that the theme styles."""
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


def action_button(command: QAction, *, primary: bool = False) -> QPushButton:
    """A button that says what an action says, and is enabled when it is."""
    widget = button(command.text().replace("&", ""), command.trigger, primary=primary)
    widget.setToolTip(f"{command.toolTip()} ({command.shortcut().toString()})".removesuffix(" ()"))
    widget.setEnabled(command.isEnabled())
    command.enabledChanged.connect(widget.setEnabled)
    return widget


def column(*parts: QWidget, grows: QWidget | None = None) -> QWidget:
    """The parts one above the other, with no margins. Spare height goes to `grows`."""
    widget = QWidget()
    layout = QVBoxLayout(widget)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(0)
    for part in parts:
        layout.addWidget(part, int(part is grows))
    return widget


def scrolling(content: QWidget) -> QScrollArea:
    """A panel that scrolls up and down when the window is too low for it."""
    area = QScrollArea()
    area.setWidget(content)
    area.setWidgetResizable(True)
    area.setFrameShape(QScrollArea.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return area


def choice_box(choices: Mapping[Any, str]) -> QComboBox:
    """Shows the texts. The keys, as strings, are its item data, and it is never wider than its panel."""
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(6)
    for value, text in choices.items():
        box.addItem(text, str(value))
    return box


def count_box(lowest: int, highest: int, lowest_means: str = "") -> QSpinBox:
    """A whole number that counts as changed once typing ends."""
    box = QSpinBox()
    box.setRange(lowest, highest)
    box.setSpecialValueText(lowest_means)
    box.setKeyboardTracking(False)
    return box


def text_box(name: str) -> QLineEdit:
    """A line to type in that says what it is for while it is empty."""
    box = QLineEdit()
    box.setPlaceholderText(name)
    box.setAccessibleName(name)
    return box


def on_typed(box: QLineEdit, commit: Callable[[str], object]) -> None:
    """Hand over what the user typed, once, when they press Enter or leave the box."""

    def finished() -> None:
        if box.isModified():
            box.setModified(False)
            commit(box.text().strip())

    box.editingFinished.connect(finished)


def show_text(box: QLineEdit, text: str) -> None:
    """Show the model's text, unless the user is in the middle of typing another."""
    if box.text() != text and not (box.hasFocus() and box.isModified() and box.property("shown") == text):
        box.setText(text)
        box.setCursorPosition(0)
    box.setProperty("shown", text)


def show_value(field: QSpinBox | QDoubleSpinBox | QComboBox | QCheckBox, value: Any) -> None:
    """Show the model's value without the field reporting a change."""
    with QSignalBlocker(field):
        if isinstance(field, QComboBox):
            field.setCurrentIndex(field.findData(str(value)))
        elif isinstance(field, QCheckBox):
            field.setChecked(value)
        elif field.value() != value:
            field.setValue(value)


def add_field(form: QFormLayout, name: str, field: QWidget) -> None:
    field.setAccessibleName(name)
    form.addRow(name, field)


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

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        try:
            fits = self.minimum() <= parse_length(text, self._units) <= self.maximum()
        except InputError:
            fits = False
        return QValidator.State.Acceptable if fits else QValidator.State.Intermediate, text, position
