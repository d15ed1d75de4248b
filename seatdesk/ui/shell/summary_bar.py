"""The line that always says how the plan stands."""

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QHBoxLayout, QWidget

from seatdesk.language import _
from seatdesk.model.hall.spacing import spacing_caveat
from seatdesk.model.plan.summary import summary
from seatdesk.ui.document import Document
from seatdesk.ui.venue.spacing_dialog import ask_spacing
from seatdesk.ui.widgets.parts import label, link_button
from seatdesk.ui.widgets.project_panel import ProjectPanel

_LARGE_VENUE = 5_000
_PAUSE_MILLISECONDS = 400


class SummaryBar(ProjectPanel):
    refreshed = Signal()
    """For whatever else checks the plan, and so should wait as this does."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.text = label(look="summary")
        self._layout = layout = QHBoxLayout(self)
        layout.setContentsMargins(4, 2, 4, 2)
        layout.addWidget(self.text, 1)
        self.caveat = link_button(_("Confirm the spacing"), lambda: ask_spacing(self, document))
        self.caveat.hide()
        layout.addWidget(self.caveat)
        self._venue = document.project.venue
        self._later = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._later.timeout.connect(self.refresh)

    def add(self, part: QWidget) -> None:
        self._layout.addWidget(part)

    def refresh(self) -> None:
        project = self.document.project
        redrawn, self._venue = project.venue is not self._venue, project.venue
        if redrawn and project.plan and project.venue.seat_count() > _LARGE_VENUE:
            self._later.start()  # checking a large plan against new geometry would make drawing stutter
        else:
            self._show(summary(project))
            self.refreshed.emit()

    def show_instead(self, text: str) -> None:
        """Until the project changes, or "" is passed."""
        if text:
            self._later.stop()
            self._show(text)
        else:
            self.refresh()

    def _show(self, text: str) -> None:
        """The assumed spacing stands apart from the rest, where a click confirms it."""
        caveat = spacing_caveat(self.document.project, in_metres=True)
        parts = text.split(" · ")
        self.text.setText(" · ".join(part for part in parts if part != caveat))
        self.caveat.setText(_("{0}. Confirm…").format(caveat))
        self.caveat.setVisible(bool(caveat) and caveat in parts)
