"""A message that floats over the chart without interrupting the work."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtWidgets import QFrame, QHBoxLayout, QToolButton, QWidget

from seatdesk.language import _
from seatdesk.ui.widgets.icons import icon
from seatdesk.ui.widgets.parts import label

_WIDEST = 560
_MARGIN = 28
_MILLISECONDS_A_LETTER = 70


class Notice(QFrame):
    def __init__(self, over: QWidget) -> None:
        super().__init__(over)
        self._over = over
        self.text = label()
        close = QToolButton()
        close.setIcon(icon("close"))
        close.setAutoRaise(True)
        close.setAccessibleName(_("Dismiss the message"))
        close.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        close.clicked.connect(self.hide)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(12, 6, 6, 6)
        layout.addWidget(self.text, 1)
        layout.addWidget(close)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.hide)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        over.installEventFilter(self)
        self.hide()

    def remark(self, text: str) -> None:
        self._say(text, "remark")
        self._timer.start(4000 + _MILLISECONDS_A_LETTER * len(text))

    def refuse(self, text: str) -> None:
        """Stays until it is dismissed or the next edit is made."""
        self._say(text, "refusal")
        self._timer.stop()

    def _say(self, text: str, look: str) -> None:
        self.setProperty("look", look)
        self.style().polish(self)
        self.text.setText(text)
        self._place()
        self.show()
        self.raise_()

    def _place(self) -> None:
        needed = self.text.fontMetrics().horizontalAdvance(self.text.text()) + 70
        width = min(needed, _WIDEST, self._over.width() - 2 * _MARGIN)
        self.setGeometry((self._over.width() - width) // 2, _MARGIN, width, max(self.heightForWidth(width), 38))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.Resize:
            self._place()
        return False
