"""Inputs that stand for one property of many things at once, and say "Mixed" when those differ."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QWidget

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.ui.widgets.boxes import (
    DecimalBox,
    LengthBox,
    choice_box,
    count_box,
    fill_choices,
    on_typed,
    show_text,
    show_value,
)
from seatdesk.ui.widgets.number_boxes import CountBox

_MIXED = _("Mixed")


class PropertyInput(QObject):
    entered = Signal(object)
    widget: QWidget

    def show(self, values: Collection[Any], project: Project) -> None:
        """`values` are the distinct values of the selection: one or more."""
        raise NotImplementedError


class NumberInput(PropertyInput):
    def __init__(self, box: CountBox | DecimalBox) -> None:
        super().__init__()
        self.widget = self._box = box
        self._line = box.findChildren(QLineEdit)[0]
        self._mixed = self._typed = False
        self._suffix = box.suffix()
        box.setMinimumWidth(90)
        box.valueChanged.connect(self._enter)
        box.editingFinished.connect(self._finish)
        box.refused.connect(self._forget_typing)
        self._line.textEdited.connect(self._typing)
        self._line.setPlaceholderText(_MIXED)
        box.installEventFilter(self)

    def show(self, values: Collection[Any], project: Project) -> None:
        if isinstance(self._box, LengthBox):
            self._box.set_units(project.units)
        self._mixed, self._typed = len(values) > 1, False
        show_value(self._box, min(values))
        with QSignalBlocker(self._box):
            self._box.setSuffix("" if self._mixed else self._suffix)  # also has the box write its text again
            if self._mixed:
                self._line.clear()

    def _typing(self) -> None:
        self._typed = True

    def _forget_typing(self) -> None:
        self._typed = False

    def _enter(self) -> None:
        self._typed = False
        self.entered.emit(self._box.value())

    def _finish(self) -> None:
        if self._mixed and self._typed:  # the value typed is the one that the box held unseen
            self._enter()
        elif self._mixed:
            self._line.clear()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if self._mixed and event.type() is QEvent.Type.Paint and not self._typed and self._box.cleanText():
            self._line.clear()  # the box writes its value again whenever it is shown or restyled
        return False


def count(lowest: int, highest: int, lowest_means: str = "") -> NumberInput:
    return NumberInput(count_box(lowest, highest, lowest_means))


def length(lowest: float, highest: float) -> NumberInput:
    return NumberInput(LengthBox(lowest, highest))


def degrees(most: int) -> NumberInput:
    box = DecimalBox(-most, most, decimals=1)
    box.setSuffix("°")
    return NumberInput(box)


class TickInput(PropertyInput):
    def __init__(self, text: str = "") -> None:
        super().__init__()
        self.widget = self._box = QCheckBox(text)
        self._box.clicked.connect(lambda: self.entered.emit(self._box.isChecked()))

    def show(self, values: Collection[Any], project: Project) -> None:
        whole = Qt.CheckState.Checked if True in values else Qt.CheckState.Unchecked
        self._box.setCheckState(Qt.CheckState.PartiallyChecked if len(values) > 1 else whole)
        self._box.setTristate(len(values) > 1)


class ChoiceInput(PropertyInput):
    def __init__(self, choices: Callable[[Project], Mapping[Any, str]]) -> None:
        super().__init__()
        self.widget = self._box = choice_box({})
        self._choices = choices
        self._listed: list[Any] = []
        self._box.setPlaceholderText(_MIXED)
        self._box.activated.connect(lambda at: self.entered.emit(self._listed[at]))

    def show(self, values: Collection[Any], project: Project) -> None:
        self._listed = list(choices := self._choices(project))
        fill_choices(self._box, list(choices.values()), _position(self._listed, values))


class TextInput(PropertyInput):
    def __init__(self, when_empty: str = "") -> None:
        super().__init__()
        self._when_empty = when_empty
        self._line = self._make()
        on_typed(self._line, lambda text: self.entered.emit("" if text == when_empty else text))

    def _make(self) -> QLineEdit:
        self.widget = line = QLineEdit()
        return line

    def show(self, values: Collection[Any], project: Project) -> None:
        self._line.setPlaceholderText(_MIXED if len(values) > 1 else self._when_empty)
        show_text(self._line, "" if len(values) > 1 else next(iter(values)))


class NameInput(TextInput):
    """One of the names in use, or a new one typed in. The empty name is listed as `when_empty`."""

    def __init__(self, names: Callable[[Project], list[str]], when_empty: str = "") -> None:
        super().__init__(when_empty)
        self._names = names
        self._listed: list[str] = []
        self._box.activated.connect(self._choose)

    def _make(self) -> QLineEdit:
        self.widget = self._box = choice_box({})
        line = QLineEdit()
        self._box.setLineEdit(line)
        self._box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self._box.setCompleter(None)  # type: ignore[arg-type]
        return line

    def show(self, values: Collection[Any], project: Project) -> None:
        self._listed = self._names(project)
        fill_choices(self._box, [name or self._when_empty for name in self._listed], _position(self._listed, values))
        super().show(values, project)

    def _choose(self, at: int) -> None:
        self.entered.emit(self._listed[at])


def _position(listed: list[Any], values: Collection[Any]) -> int:
    """Of the selection's one value; -1 if it has several."""
    return next((at for at, each in enumerate(listed) if [each] == list(values)), -1)
