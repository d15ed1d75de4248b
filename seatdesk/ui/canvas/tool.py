"""What the canvas hands its events to."""

from typing import NamedTuple

from PySide6.QtCore import QObject, QPoint, QRectF, Qt
from PySide6.QtGui import QKeyEvent, QPainter

from seatdesk.chart.legend import LegendEntry


class Pointer(NamedTuple):
    at: complex
    """In metres, x + iy."""
    modifiers: Qt.KeyboardModifier
    screen: QPoint
    on_canvas: bool

    @property
    def shift(self) -> bool:
        return bool(self.modifiers & Qt.KeyboardModifier.ShiftModifier)

    @property
    def alt(self) -> bool:
        return bool(self.modifiers & Qt.KeyboardModifier.AltModifier)


class Tool(QObject):
    """Ignores everything; a mode overrides what it needs. Painters arrive set up to draw in metres."""

    def press(self, pointer: Pointer) -> bool:
        """The left button went down. Return False to let the drag pan the view."""
        return False

    def move(self, pointer: Pointer) -> None:
        """The pointer moved, with or without a button down."""

    def release(self, pointer: Pointer) -> None:
        """The left button came up after a press that was taken, or after `pick_up`."""

    def double_click(self, pointer: Pointer) -> None:
        self.press(pointer)

    def context_menu(self, pointer: Pointer) -> None: ...

    def key(self, event: QKeyEvent) -> bool:
        """Return whether the key was used."""
        return False

    def pick_up(self, cargo: object) -> None:
        """A drag began in a side panel; `move` and `release` follow."""

    def cancel(self) -> None:
        """Escape: drop any drag in progress."""

    def to_fit(self, drawn: QRectF) -> QRectF:
        """The area to show for the whole of a level, in metres."""
        return drawn

    def tooltip(self, pointer: Pointer) -> str:
        """Plain text."""
        return ""

    def legend(self) -> list[LegendEntry]:
        """The key to what the tool draws, which goes before the chart's."""
        return []

    def paint_under(self, painter: QPainter, exposed: QRectF) -> None:
        """Drawn below the chart and cached with it; `Canvas.redraw` repaints it."""

    def paint_over(self, painter: QPainter, exposed: QRectF) -> None:
        """Drawn above the chart at every `Canvas.update`."""
