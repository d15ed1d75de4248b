"""The field that says which other booking a party would like to sit near."""

from collections.abc import Collection
from typing import Any

from PySide6.QtWidgets import QLineEdit

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.plan.finding import find_parties
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.ui.document import Document
from seatdesk.ui.naming import name_some, name_with_ref
from seatdesk.ui.seating.bookings.selection import BookingSelection
from seatdesk.ui.widgets.boxes import on_typed, show_text
from seatdesk.ui.widgets.inputs import PropertyInput

_MOST_NAMES = 3


class NearInput(PropertyInput):
    """It takes whatever finds just one booking, and enters that one's reference."""

    def __init__(self, document: Document, selection: BookingSelection) -> None:
        super().__init__()
        self._document, self._selection = document, selection
        self.widget = self._line = QLineEdit()
        self._shown = ""
        on_typed(self._line, self._look_up)

    def show(self, values: Collection[Any], project: Project) -> None:
        ref = next(iter(values)) if len(values) == 1 else ""
        party = occupancy_of(project).party_of.get(ref)
        self._shown = ref if party is None else name_with_ref(project.bookings[party])
        self._line.setPlaceholderText(_("Mixed") if len(values) > 1 else _("Name, reference or seat"))
        show_text(self._line, self._shown)

    def _look_up(self, text: str) -> None:
        if text and text == self._shown:
            return
        project = self._document.project
        found = [project.bookings[party] for party in find_parties(project, text) if party != self._selection.only]
        found = [each for each in found if text.casefold() in (each.ref.casefold(), each.name.casefold())] or found
        if not text or len(found) == 1:
            self.entered.emit(found[0].ref if text else "")
            return
        show_text(self._line, self._shown)
        several = _('"{0}" could be {1}. Type more of the name, or the reference.')
        message = several if found else _('No other booking matches "{0}".')
        self._document.refused.emit(message.format(text, name_some(found, _MOST_NAMES)))
