"""The line that always says how the plan stands."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QHBoxLayout

from seatdesk.model.plan.summary import summary
from seatdesk.ui.document import Document
from seatdesk.ui.widgets.parts import label
from seatdesk.ui.widgets.project_panel import ProjectPanel

_LARGE_VENUE = 5_000
_PAUSE_MILLISECONDS = 400


class SummaryBar(ProjectPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.text = label(look="summary")
        layout = QHBoxLayout(self)
        layout.setContentsMargins(4, 2, 4, 2)
        layout.addWidget(self.text)
        self._venue = document.project.venue
        self._later = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._later.timeout.connect(self.refresh)

    def refresh(self) -> None:
        project = self.document.project
        redrawn, self._venue = project.venue is not self._venue, project.venue
        if redrawn and project.plan and project.venue.seat_count() > _LARGE_VENUE:
            self._later.start()  # checking a large plan against new geometry would make drawing stutter
        else:
            self.text.setText(summary(project))

    def show_instead(self, text: str) -> None:
        """Until the project changes, or "" is passed."""
        if text:
            self._later.stop()
            self.text.setText(text)
        else:
            self.refresh()
