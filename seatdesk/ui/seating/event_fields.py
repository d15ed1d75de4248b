"""The performance's name and start, which head every printed page."""

from msgspec.structs import replace
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout

from seatdesk.language import _
from seatdesk.ui.document import Document
from seatdesk.ui.seating.performances.start_field import NO_DATE, StartField
from seatdesk.ui.widgets.boxes import on_typed, show_text, text_box
from seatdesk.ui.widgets.parts import action_icon_button
from seatdesk.ui.widgets.project_panel import ProjectPanel


class EventFields(ProjectPanel):
    def __init__(self, document: Document, add: QAction) -> None:
        super().__init__(document)
        self._event, self._start = text_box(_("Event")), StartField()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(9, 9, 9, 0)
        layout.addWidget(self._event, 4)
        layout.addWidget(self._start, 5)
        layout.addWidget(action_icon_button(add))
        on_typed(self._event, self._rename)
        self._start.entered.connect(self._set_start)
        document.switched.connect(self._drop_typing)

    def refresh(self) -> None:
        show_text(self._event, self.document.project.event)
        self._start.show_start(self.document.project)

    def _drop_typing(self) -> None:
        for box in (self._event, self._start.box):
            box.setModified(False)

    def _rename(self, text: str) -> None:
        self.document.edit(_("Name the event"), lambda project: replace(project, event=text))

    def _set_start(self) -> None:
        fields = self._start.fields
        if self.document.edit(_("Set the date"), lambda project: replace(project, **fields)):
            self.refresh()
            if fields["date"] and not fields["starts"]:
                self.document.remarked.emit(NO_DATE)
