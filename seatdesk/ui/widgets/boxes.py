"""The boxes in which users type and choose."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QValidator, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QFormLayout, QLineEdit, QSpinBox, QWidget

from seatdesk.language import _
from seatdesk.model import InputError
from seatdesk.model.units import Units, format_length, parse_length

_POPUP_WIDTH = 380


class _Steady:
    """Leaves the wheel to its panel: scrolling must not change what passes under the pointer."""

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class _ChoiceBox(_Steady, QComboBox):
    def showPopup(self) -> None:
        self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 30, _POPUP_WIDTH))
        super().showPopup()


class _CountBox(_Steady, QSpinBox):
    pass


class DecimalBox(_Steady, QDoubleSpinBox):
    """A number that counts as changed once typing ends."""

    def __init__(self, lowest: float, highest: float, decimals: int) -> None:
        super().__init__(decimals=decimals)
        self.setRange(lowest, highest)
        self.setKeyboardTracking(False)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)


def choice_box(choices: Mapping[Any, str]) -> QComboBox:
    """Shows the texts. The keys, as strings, are its item data, and it is never wider than its panel."""
    box = _ChoiceBox()
    box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(6)
    for value, text in choices.items():
        box.addItem(text, str(value))
    return box


def fill_choices(box: QComboBox, texts: list[str], chosen: int) -> None:
    """Give a list other entries without it reporting a change."""
    with QSignalBlocker(box):
        if texts != [box.itemText(at) for at in range(box.count())]:
            box.clear()
            box.addItems(texts)
        box.setCurrentIndex(chosen)


def fill_wishes(box: QComboBox, names: Iterable[str]) -> None:
    """List "Any" and the names, which are the item data too, without the box reporting a change."""
    with QSignalBlocker(box):
        box.clear()
        for name in dict.fromkeys(["", *names]):
            box.addItem(name or _("Any"), name)


def count_box(lowest: int, highest: int, lowest_means: str = "") -> QSpinBox:
    """A whole number that counts as changed once typing ends."""
    box = _CountBox()
    box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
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


class LengthBox(DecimalBox):
    """Its value is metres. It shows the project's units and takes any: 1.5, 1,5, 150cm or 6ft."""

    _units = Units.METRES

    def __init__(self, lowest: float, highest: float, step: float = 0.05) -> None:
        super().__init__(lowest, highest, decimals=4)
        self.setSingleStep(step)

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
