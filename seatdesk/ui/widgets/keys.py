"""Keys that mean the same everywhere, and which of a text box and the menus gets a shortcut that both know."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QComboBox, QDoubleSpinBox, QLineEdit, QSpinBox, QWidget

ARROWS: dict[int, complex] = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Up: -1j, Qt.Key.Key_Down: 1j}
ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
ERASE = (Qt.Key.Key_Delete, Qt.Key.Key_Backspace)
_UNIX_EDITING = (Qt.Key.Key_D, Qt.Key.Key_K, Qt.Key.Key_U)
"""With Ctrl, each deletes text on some desktops."""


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
