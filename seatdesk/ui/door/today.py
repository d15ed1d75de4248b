"""A word at the door when the performance that is shown is not today's."""

from datetime import datetime

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QVBoxLayout, QWidget

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.project import Performance
from seatdesk.model.series import performances
from seatdesk.ui.document import Document
from seatdesk.ui.widgets.parts import button, label


def due_instead(project: Project, now: datetime) -> Performance | None:
    """Of the performances of that day, the one that starts nearest to now. None if the project shows one of them."""
    day = now.date().isoformat()
    today = [] if project.starts.startswith(day) else [it for it in performances(project) if it.starts.startswith(day)]
    return min(today, key=lambda each: abs(datetime.fromisoformat(each.starts) - now), default=None)


class TodayNotice(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        switch = button(_("Show today's performance"), self._switch)
        switch.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(label(_("This performance is not today's."), "warning"))
        layout.addWidget(switch)

    def refresh(self) -> None:
        self.setVisible(due_instead(self._document.project, datetime.now()) is not None)

    def _switch(self) -> None:
        if due := due_instead(self._document.project, datetime.now()):
            self._document.switch(due.performance_id)
