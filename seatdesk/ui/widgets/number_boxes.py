"""Boxes for numbers. They take every key; what was typed is then understood, or refused with the reason."""

import math
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QValidator, QWheelEvent
from PySide6.QtWidgets import QApplication, QDialogButtonBox, QDoubleSpinBox, QPushButton, QSpinBox

from seatdesk.language import _
from seatdesk.model import InputError
from seatdesk.model.units import Units, format_length, out_of_range, parse_length, parse_number
from seatdesk.ui.widgets.keys import ENTER
from seatdesk.ui.widgets.refusal import RefusalNote

if TYPE_CHECKING:
    _SpinBox = Any
else:
    _SpinBox = object

_UNIT_WORDS: dict[str, dict[str, float]] = {
    "°": dict.fromkeys(("º", "deg", "degree", "degrees"), 1),
    "%": dict.fromkeys(("percent", "per cent"), 1),
    "s": dict.fromkeys(("sec", "second", "seconds"), 1) | dict.fromkeys(("min", "minute", "minutes"), 60),
}
"""What else may be typed after a number, by the suffix that the box shows."""


class _Understanding(_SpinBox):  # type: ignore[misc]
    """What the boxes share. Refused text gives way to the value from before, and stops the Enter or the click on a
    button that ended the typing: nothing goes ahead with a number that the user did not see.
    """

    _unit = ""
    _before: float | None = None
    """The value when typing began; None while nothing is being typed."""
    _note: RefusalNote | None = None
    _stopped: QObject | None = None

    def _set_up(self, lowest: float, highest: float) -> None:
        self.setRange(lowest, highest)
        self.setKeyboardTracking(False)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.lineEdit().textEdited.connect(self._typing)
        self.lineEdit().installEventFilter(self)

    def _parse(self, text: str) -> float:
        raise NotImplementedError

    def _limits(self) -> tuple[str, str]:
        return self._written(self.minimum()), self._written(self.maximum())

    def _written(self, value: float) -> str:
        return f"{self.textFromValue(value)}{self._unit}"

    def _unit_words(self) -> dict[str, float]:
        unit = self._unit.strip().lower()
        return {unit: 1, **_UNIT_WORDS.get(unit, {})}

    def _read(self, text: str) -> float:
        if text == self.specialValueText() != "":
            return self.minimum()
        text = text.removesuffix(self.suffix()).strip()
        if text == self.textFromValue(self.value()):
            return self.value()  # the text may be rounded; leaving the box must not change the value
        if not text:
            raise InputError(_("Type a number from {0} to {1}.").format(*self._limits()))
        if text.casefold() == self.specialValueText().casefold():
            return self.minimum()
        if not self.minimum() - 1e-9 <= (value := self._parse(text)) <= self.maximum() + 1e-9:
            raise out_of_range(text, *self._limits())
        return value

    def _fault(self, text: str) -> str:
        try:
            self._read(text)
        except InputError as error:
            return str(error)
        return ""

    def _typing(self) -> None:
        if self._before is None:
            self._before = self.value()
        if self._note:
            self._note.withdraw()
        if self._fault(self.text()):
            for button in self.window().findChildren(QPushButton):
                if not _cancels(button):
                    button.installEventFilter(self)

    def refuses(self) -> bool:
        """End the typing. If it is not understood, say why and go back to the value from before."""
        before, self._before = self._before, None
        if before is None or not (reason := self._fault(self.text())):
            return False
        self.refused.emit()
        self.setValue(before)
        self._note = self._note or RefusalNote(self)
        self._note.say(f"{reason} {_('Nothing was changed.')}")
        return True

    def setSuffix(self, suffix: str) -> None:
        self._unit = suffix or self._unit  # a box that says "Mixed" shows no suffix, but still takes it
        super().setSuffix(suffix)

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        return QValidator.State.Intermediate if self._fault(text) else QValidator.State.Acceptable, text, position

    def fixup(self, text: str) -> str:
        return text

    def valueFromText(self, text: str) -> Any:
        return self.value() if self._fault(text) else self._read(text)

    def interpretText(self) -> None:
        self.refuses()
        super().interpretText()

    def stepBy(self, steps: int) -> None:
        if not self.refuses():
            if self._note:
                self._note.withdraw()
            super().stepBy(steps)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER and self.refuses():
            self.selectAll()
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        if self.refuses() and event.reason() is Qt.FocusReason.MouseFocusReason:
            self._stopped = QApplication.focusWidget()
        super().focusOutEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # scrolling a panel must not change what passes under the pointer

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.MouseButtonRelease and watched is self.lineEdit():
            if self.text() == self.specialValueText():
                self.lineEdit().selectAll()  # so that typing replaces a word such as "None"
        elif isinstance(watched, QPushButton) and event.type() in (QEvent.Type.MouseButtonPress, QEvent.Type.Shortcut):
            stopped, self._stopped = self._stopped, None
            if watched is stopped or self.refuses():
                self.setFocus()
                self.selectAll()
                return True
        return False


def _cancels(button: QPushButton) -> bool:
    row = button.parent()
    return isinstance(row, QDialogButtonBox) and row.buttonRole(button) is QDialogButtonBox.ButtonRole.RejectRole


class CountBox(_Understanding, QSpinBox):
    """A whole number that counts as changed once typing ends."""

    refused = Signal()

    def __init__(self, lowest: int, highest: int) -> None:
        super().__init__()
        self._set_up(lowest, highest)

    def _parse(self, text: str) -> float:
        return parse_number(text, 0, self._unit_words())

    def valueFromText(self, text: str) -> int:
        return int(super().valueFromText(text))


class DecimalBox(_Understanding, QDoubleSpinBox):
    """A number that counts as changed once typing ends. Without a suffix, it may be typed with the currency's sign."""

    refused = Signal()

    def __init__(self, lowest: float, highest: float, decimals: int) -> None:
        super().__init__()
        self.setDecimals(decimals)
        self._set_up(lowest, highest)

    def _parse(self, text: str) -> float:
        bare = text if self._unit else text.replace(self.locale().currencySymbol(), "")
        return parse_number(bare, self.decimals(), self._unit_words())

    def _written(self, value: float) -> str:
        return f"{value:.12g}{self._unit}"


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

    def _parse(self, text: str) -> float:
        return parse_length(text, self._units)

    def _limits(self) -> tuple[str, str]:
        """Rounded inwards, so that both can be typed."""
        step = self._units.metres / 100
        lowest, highest = math.ceil(self.minimum() / step - 1e-6), math.floor(self.maximum() / step + 1e-6)
        return self.textFromValue(lowest * step), self.textFromValue(highest * step)
