"""Inputs that stand for one property of many things at once, and say "Mixed" when those differ."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QLineEdit, QSpinBox, QWidget

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.ui.widgets import LengthBox, choice_box, count_box, show_value

_MIXED = _("Mixed")


class Input(QObject):
    entered = Signal(object)
    widget: QWidget

    def show(self, values: Collection[Any], project: Project) -> None:
        """`values` are the distinct values of the selection: one or more."""
        raise NotImplementedError

    def _ignore_wheel(self) -> None:
        self.widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.Wheel:  # scrolling the panel must not change what passes under the pointer
            event.ignore()
            return True
        return False


class Number(Input):
    def __init__(self, box: QSpinBox | QDoubleSpinBox) -> None:
        super().__init__()
        self.widget = self._box = box
        self._line = box.findChildren(QLineEdit)[0]
        self._mixed = self._typed = False
        self._suffix = box.suffix()
        box.setMinimumWidth(90)
        box.valueChanged.connect(self._enter)
        box.editingFinished.connect(self._finish)
        self._line.textEdited.connect(self._typing)
        self._line.setPlaceholderText(_MIXED)
        self._ignore_wheel()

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
        return super().eventFilter(watched, event)


def count(lowest: int, highest: int) -> Number:
    return Number(count_box(lowest, highest))


def length(lowest: float, highest: float) -> Number:
    return Number(LengthBox(lowest, highest))


def degrees(most: int) -> Number:
    box = QDoubleSpinBox(decimals=1, minimum=-most, maximum=most, suffix="°")
    box.setKeyboardTracking(False)
    return Number(box)


class Tick(Input):
    def __init__(self) -> None:
        super().__init__()
        self.widget = self._box = QCheckBox()
        self._box.clicked.connect(lambda: self.entered.emit(self._box.isChecked()))

    def show(self, values: Collection[Any], project: Project) -> None:
        whole = Qt.CheckState.Checked if True in values else Qt.CheckState.Unchecked
        self._box.setCheckState(Qt.CheckState.PartiallyChecked if len(values) > 1 else whole)
        self._box.setTristate(len(values) > 1)


class Choice(Input):
    def __init__(self, choices: Callable[[Project], Mapping[Any, str]]) -> None:
        super().__init__()
        self.widget = self._box = choice_box({})
        self._choices = choices
        self._listed: list[tuple[Any, str]] = []
        self._box.setPlaceholderText(_MIXED)
        self._box.activated.connect(lambda at: self.entered.emit(self._listed[at][0]))
        self._ignore_wheel()

    def show(self, values: Collection[Any], project: Project) -> None:
        if (listed := list(self._choices(project).items())) != self._listed:
            self._listed = listed
            self._box.clear()
            self._box.addItems([text for _value, text in listed])
        self._box.setCurrentIndex(next((at for at, each in enumerate(listed) if [each[0]] == list(values)), -1))


class Text(Input):
    def __init__(self, when_empty: str = "") -> None:
        super().__init__()
        self._when_empty = when_empty
        self._line = self._make()
        self._line.editingFinished.connect(self._finish)

    def _make(self) -> QLineEdit:
        self.widget = line = QLineEdit()
        return line

    def show(self, values: Collection[Any], project: Project) -> None:
        self._line.setPlaceholderText(_MIXED if len(values) > 1 else self._when_empty)
        self._line.setText("" if len(values) > 1 else next(iter(values)))

    def _finish(self) -> None:
        if self._line.isModified():
            self._line.setModified(False)
            self.entered.emit("" if self._line.text() == self._when_empty else self._line.text())


class Name(Text):
    """One of the names in use, or a new one typed in. The empty name is listed as `when_empty`."""

    def __init__(self, names: Callable[[Project], list[str]], when_empty: str = "") -> None:
        super().__init__(when_empty)
        self._names = names
        self._listed: list[str] = []
        self._box.activated.connect(self._choose)
        self._ignore_wheel()

    def _make(self) -> QLineEdit:
        self.widget = self._box = choice_box({})
        line = QLineEdit()
        self._box.setLineEdit(line)
        self._box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self._box.setCompleter(None)  # type: ignore[arg-type]
        return line

    def show(self, values: Collection[Any], project: Project) -> None:
        if (listed := self._names(project)) != self._listed:
            self._listed = listed
            self._box.clear()
            self._box.addItems([name or self._when_empty for name in listed])
        self._box.setCurrentIndex(next((at for at, name in enumerate(listed) if [name] == list(values)), -1))
        super().show(values, project)

    def _choose(self, at: int) -> None:
        self.entered.emit(self._listed[at])
