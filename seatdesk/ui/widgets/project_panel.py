"""A panel that shows the project, and does no work while it is out of sight."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from seatdesk.ui.document import Document


class ProjectPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        document.changed.connect(self.refresh_if_visible)

    def refresh(self) -> None:
        """Show the document's project as it is now."""
        raise NotImplementedError

    def refresh_if_visible(self) -> None:
        if self.isVisible():
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()
