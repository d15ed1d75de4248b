"""Saying beside a box why what was typed in it is refused."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtWidgets import QLabel, QWidget

_WIDTH = 280
_MILLISECONDS = 10_000


class RefusalNote(QLabel):
    """It floats below its box, so it takes no room in a panel and no dialog is too small for it."""

    def __init__(self, box: QWidget) -> None:
        super().__init__(box, Qt.WindowType.ToolTip | Qt.WindowType.WindowTransparentForInput)
        self._box = box
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setProperty("look", "refusal")
        self.setMargin(6)
        self._timer = QTimer(self, singleShot=True, interval=_MILLISECONDS)
        self._timer.timeout.connect(self.withdraw)
        box.installEventFilter(self)

    def say(self, reason: str) -> None:
        box = self._box
        self.setText(reason)
        box.setAccessibleDescription(reason)
        self.ensurePolished()
        self.setFixedSize(_WIDTH, self.heightForWidth(_WIDTH))
        room, below = box.screen().availableGeometry(), box.mapToGlobal(box.rect().bottomLeft())
        fits_below = below.y() + 3 + self.height() <= room.bottom()
        top = below.y() + 3 if fits_below else below.y() - box.height() - self.height()
        self.move(max(min(below.x(), room.right() - _WIDTH), room.left()), top)
        self.setVisible(box.isVisible())
        self._timer.start()

    def withdraw(self) -> None:
        self._box.setAccessibleDescription("")
        self.hide()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.Hide:
            self.hide()
        return False
