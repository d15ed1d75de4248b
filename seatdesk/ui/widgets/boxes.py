"""The boxes in which users type and choose."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QFormLayout, QLineEdit, QSpinBox, QWidget

from seatdesk.language import _
from seatdesk.ui.widgets.number_boxes import CountBox
from seatdesk.ui.widgets.number_boxes import DecimalBox as DecimalBox
from seatdesk.ui.widgets.number_boxes import LengthBox as LengthBox

_POPUP_WIDTH = 380


class _ChoiceBox(QComboBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # scrolling a panel must not change what passes under the pointer

    def showPopup(self) -> None:
        self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 30, _POPUP_WIDTH))
        super().showPopup()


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


def count_box(lowest: int, highest: int, lowest_means: str = "") -> CountBox:
    """A whole number that counts as changed once typing ends."""
    box = CountBox(lowest, highest)
    box.setSpecialValueText(lowest_means)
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
