"""Door mode, put together from its parts."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QAction

from seatdesk.language import _
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.document import Document
from seatdesk.ui.door.attendance_panel import AttendancePanel
from seatdesk.ui.door.check_in_panel import CheckInPanel
from seatdesk.ui.door.desk import Desk
from seatdesk.ui.door.door_tool import DoorTool
from seatdesk.ui.mode import Mode


class DoorMode(Mode):
    title = _("&Door")
    show_plan = True
    left: CheckInPanel
    right: AttendancePanel

    def __init__(self, document: Document, canvas: Canvas, forget: QAction) -> None:
        super().__init__(document)
        self.desk = Desk(document)
        self.left = panel = CheckInPanel(self.desk)
        self.right = AttendancePanel(self.desk, forget)
        self.tool = DoorTool(canvas, self.desk)
        self.menu = [panel.check_in, panel.fewer, panel.more, panel.take_back, panel.find_seats, None]
        self.menu += [self.right.print, self.right.release, None, panel.nearby, forget]
        self.edit_menu = []
        self.toolbar = []

    def enter(self) -> None:
        QTimer.singleShot(0, self, self.left.keep_focus)
