"""Dragging from a side panel onto the canvas, as one gesture of the canvas's tool."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication, QWidget

from seatdesk.ui.canvas.view import Canvas


class DragSource(QObject):
    """Watches a widget. `cargo_at` says what a drag from a position in it carries, or None."""

    def __init__(self, widget: QWidget, canvas: Canvas, cargo_at: Callable[[QPoint], object]) -> None:
        super().__init__(widget)
        self._canvas, self._cargo_at = canvas, cargo_at
        self._pressed: tuple[QPoint, object] | None = None
        self._dragging = False
        widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QMouseEvent):
            return False
        position, left = event.position().toPoint(), event.button() is Qt.MouseButton.LeftButton
        pointer = self._canvas.pointer(event.globalPosition(), event.modifiers())
        if event.type() is QEvent.Type.MouseButtonPress and left:
            cargo = self._cargo_at(position)
            self._pressed = None if cargo is None else (position, cargo)
            self._dragging = False  # the last drag had no release if its panel was hidden meanwhile
        elif event.type() is QEvent.Type.MouseMove and self._pressed:
            start, cargo = self._pressed
            if not self._dragging and (position - start).manhattanLength() >= QApplication.startDragDistance():
                self._dragging = True
                self._canvas.setFocus()  # so that Escape reaches the tool
                self._canvas.tool.pick_up(cargo)
            if self._dragging:
                self._canvas.tool.move(pointer)
            return True
        elif event.type() is QEvent.Type.MouseButtonRelease and left:
            dragged, self._dragging, self._pressed = self._dragging, False, None
            if dragged:
                self._canvas.tool.release(pointer)
        return False
