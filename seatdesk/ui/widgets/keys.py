"""Keys that mean the same everywhere, and which of a text box and the menus gets a shortcut that both know."""

import sys

from PySide6.QtCore import QEvent, QKeyCombination, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QComboBox, QDoubleSpinBox, QLineEdit, QSpinBox, QWidget

from seatdesk.language import _

ON_A_MAC = sys.platform == "darwin"
ARROWS: dict[int, complex] = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Up: -1j, Qt.Key.Key_Down: 1j}
ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
ERASE = (Qt.Key.Key_Delete, Qt.Key.Key_Backspace)
_UNIX_EDITING = (Qt.Key.Key_D, Qt.Key.Key_K, Qt.Key.Key_U)
"""With Ctrl, each deletes text on some desktops."""
_MAC_SHORTCUTS = {
    "Ctrl+M": ["Ctrl+Shift+M"],  # Cmd+M minimises
    "Ctrl+F5": ["Ctrl+Shift+F5"],  # Cmd+F5 starts VoiceOver
    "Ctrl+Del": ["Ctrl+Backspace", "Ctrl+Del"],  # laptops have no Del
}
"""Qt reads Ctrl as Cmd there."""


def shortcuts_for(keys: QKeySequence.StandardKey | str) -> list[QKeySequence]:
    """What to press on this system for the keys that the manual names. A menu shows the first."""
    if not isinstance(keys, str):
        return QKeySequence.keyBindings(keys)
    return [QKeySequence(each) for each in (_MAC_SHORTCUTS.get(keys, [keys]) if ON_A_MAC else [keys]) if each]


def is_shortcut(event: QKeyEvent, keys: str) -> bool:
    held = event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
    return QKeySequence(QKeyCombination(held, Qt.Key(event.key()))) in shortcuts_for(keys)


def name_of_keys(keys: QKeySequence.StandardKey | str) -> str:
    return shortcuts_for(keys)[0].toString(QKeySequence.SequenceFormat.NativeText)


def name_of_alt() -> str:
    return _("Option") if ON_A_MAC else _("Alt")


class MenusFirst(QObject):
    """Undo and Redo reach the project from a box in which nothing is half typed; so do the menus' Ctrl+D, K and U."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        if isinstance(app := QApplication.instance(), QApplication):
            app.focusChanged.connect(self._watch)

    def _watch(self, _before: QWidget | None, now: QWidget | None) -> None:
        if isinstance(now, QLineEdit | QSpinBox | QDoubleSpinBox | QComboBox) and now.window() is self._window:
            now.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() is not QEvent.Type.ShortcutOverride:
            return False
        if event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo):
            return not _is_half_typed(watched)
        return event.modifiers() == Qt.KeyboardModifier.ControlModifier and event.key() in _UNIX_EDITING


def _is_half_typed(box: QObject) -> bool:
    line = box if isinstance(box, QLineEdit) else box.findChild(QLineEdit)
    if line is None or not line.isModified():
        return False
    if isinstance(box, QSpinBox | QDoubleSpinBox):  # its line stays modified after the number is taken
        return box.cleanText() != box.textFromValue(box.value())  # type: ignore[arg-type]
    return True
