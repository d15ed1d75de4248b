"""A heading over a few lines that each lead somewhere."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QListWidget, QSizePolicy, QVBoxLayout, QWidget

from seatdesk.ui.widgets.keys import ENTER
from seatdesk.ui.widgets.parts import label

_MOST_LINES = 4


class LinkList(QWidget):
    """It is hidden until it has something to show."""

    followed = Signal(int)
    """The position of the line that was clicked or entered."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._heading, self._list = label(look="heading"), QListWidget()
        self._list.setAccessibleName(name)
        self._list.setStyleSheet("QListWidget { color: palette(link); } QListWidget::item { padding: 2px; }")
        self._list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._list.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self._list.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self._list.clicked.connect(lambda index: self.followed.emit(index.row()))
        self._list.installEventFilter(self)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self._heading)
        layout.addWidget(self._list)
        self.hide()

    def show_links(self, heading: str, lines: Sequence[str]) -> None:
        self._heading.setText(heading)
        if list(lines) != [self._list.item(at).text() for at in range(self._list.count())]:
            self._list.clear()
            self._list.addItems(lines)
        self._list.setFixedHeight(min(len(lines), _MOST_LINES) * self._list.sizeHintForRow(0) + 4)
        self._list.setVisible(bool(lines))
        self.show()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        entered = isinstance(event, QKeyEvent) and event.type() is QEvent.Type.KeyPress and event.key() in ENTER
        if entered and self._list.currentRow() >= 0:
            self.followed.emit(self._list.currentRow())
        return entered
