"""The event's name and date, which head every printed page."""

from functools import partial

from msgspec.structs import replace
from PySide6.QtWidgets import QHBoxLayout

from seatdesk.language import _
from seatdesk.ui.document import Document
from seatdesk.ui.widgets.boxes import on_typed, show_text, text_box
from seatdesk.ui.widgets.project_panel import ProjectPanel


class EventFields(ProjectPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._event, self._date = text_box(_("Event")), text_box(_("Date"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(9, 9, 9, 0)
        for key, box, share in (("event", self._event, 3), ("date", self._date, 2)):
            layout.addWidget(box, share)
            on_typed(box, partial(self._commit, key))

    def refresh(self) -> None:
        show_text(self._event, self.document.project.event)
        show_text(self._date, self.document.project.date)

    def _commit(self, key: str, text: str) -> None:
        self.document.edit(_("Name the event"), lambda project: replace(project, **{key: text}))
