"""What a mode gives the window."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from seatdesk.model import Project
from seatdesk.ui.canvas.tool import Tool


class Mode(QObject):
    """One step of the work. The window shows its panels, and its actions work only while it is the active mode."""

    headline = Signal(str)
    """Words to stand in for the summary while the canvas shows another plan than the project's; "" ends that."""
    title: str
    show_plan: bool
    tool: Tool
    left: QWidget
    """What can be dragged onto the canvas."""
    right: QWidget
    """The properties of the selection, or the rules."""
    menu: list[QAction | None]
    """The mode's own menu; None is a separator. Likewise the next two."""
    edit_menu: list[QAction | None]
    toolbar: list[QAction | None]

    def enter(self) -> None:
        """The mode has become the active one."""

    def other_plan(self) -> Project | None:
        """What the chart shows in place of the project's plan, and so what Print and Export give."""
        return None

    def close(self) -> None:
        """The window is closing: stop any worker and wait for it."""
