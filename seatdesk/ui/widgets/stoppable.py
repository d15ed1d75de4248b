"""The buttons that start long work, which give way to a progress bar and Stop while it runs."""

from PySide6.QtGui import QAction, QMouseEvent
from PySide6.QtWidgets import QProgressBar, QPushButton, QVBoxLayout, QWidget

from seatdesk.ui.widgets.parts import VerticalStack, label, with_keys


class _StopButton(QPushButton):
    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """It comes up under the pointer, so this is the end of a double click on the button that it replaced."""


class Stoppable(VerticalStack):
    """The focus passes from the `idle` page to Stop, and back to `start`, which is on that page."""

    def __init__(self, idle: QWidget, start: QPushButton, stop: QAction, doing: str) -> None:
        super().__init__(idle, busy := QWidget())
        self._idle, self._start, self._busy = idle, start, busy
        self.progress = QProgressBar(textVisible=False)
        self.progress.setAccessibleName(doing)
        self._stop = _StopButton(stop.text().replace("&", ""), autoDefault=True)
        self._stop.setProperty("primary", True)
        self._stop.setToolTip(with_keys(stop.toolTip(), stop))
        self._stop.clicked.connect(stop.trigger)
        layout = QVBoxLayout(self._busy)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addStretch()
        for part in (label(doing, "heading"), self.progress, self._stop):
            layout.addWidget(part)
        self._busy.hide()

    def show_running(self, running: bool) -> None:
        """Call it before disabling the buttons that start the work, and after enabling them."""
        going, coming = (self._idle, self._busy) if running else (self._busy, self._idle)
        if going.isHidden():
            return
        if running:
            self._busy.setMinimumHeight(self._idle.height())
        coming.show()
        if going.isAncestorOf(self.window().focusWidget()):
            (self._stop if running else self._start).setFocus()
        going.hide()
