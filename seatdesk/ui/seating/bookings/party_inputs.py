"""Fields that name other bookings: one to sit near, or several to share a table with."""

from collections.abc import Collection, Sequence
from typing import Any

from PySide6.QtWidgets import QLineEdit

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.errors import InputError
from seatdesk.model.plan.finding import find_parties
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.ui.document import Document
from seatdesk.ui.naming import name_some, name_with_ref
from seatdesk.ui.seating.bookings.selection import BookingSelection
from seatdesk.ui.widgets.boxes import on_typed, show_text
from seatdesk.ui.widgets.inputs import PropertyInput

_MOST_NAMES = 3


class PartyInput(PropertyInput):
    """It takes whatever finds just one booking, and enters that one's reference."""

    def __init__(self, document: Document, selection: BookingSelection) -> None:
        super().__init__()
        self._document, self._selection = document, selection
        self.widget = self._line = QLineEdit()
        self._shown = ""
        self._ref_shown_as: dict[str, str] = {}
        on_typed(self._line, self._take)

    def show(self, values: Collection[Any], project: Project) -> None:
        party_of = occupancy_of(project).party_of
        refs = self._refs(next(iter(values))) if len(values) == 1 else ()
        self._ref_shown_as = {
            name_with_ref(project.bookings[party_of[ref]]) if ref in party_of else ref: ref for ref in refs
        }
        self._shown = "; ".join(self._ref_shown_as)
        self._line.setPlaceholderText(_("Mixed") if len(values) > 1 else _("Name, reference or seat"))
        show_text(self._line, self._shown)

    def _refs(self, value: Any) -> Sequence[str]:
        return [value] if value else []

    def _value(self, text: str) -> Any:
        return self._look_up(text) if text else ""

    def _take(self, text: str) -> None:
        if text and text == self._shown:
            return
        try:
            value = self._value(text)
        except InputError as error:
            show_text(self._line, self._shown)
            self._document.refused.emit(str(error))
        else:
            self.entered.emit(value)

    def _look_up(self, text: str) -> str:
        if text in self._ref_shown_as:
            return self._ref_shown_as[text]
        project = self._document.project
        found = [project.bookings[party] for party in find_parties(project, text) if party != self._selection.only]
        found = [each for each in found if text.casefold() in (each.ref.casefold(), each.name.casefold())] or found
        if len(found) == 1:
            return found[0].ref
        several = _('"{0}" could be {1}. Type more of the name, or the reference.')
        message = several if found else _('No other booking matches "{0}".')
        raise InputError(message.format(text, name_some(found, _MOST_NAMES)))


class PartiesInput(PartyInput):
    """Any number of bookings, with a semicolon between them."""

    def __init__(self, document: Document, selection: BookingSelection) -> None:
        super().__init__(document, selection)
        self.widget.setToolTip(_("Other bookings, with a semicolon between them"))

    def _refs(self, value: Any) -> Sequence[str]:
        return tuple(value)

    def _value(self, text: str) -> Any:
        return tuple(dict.fromkeys(map(self._look_up, filter(None, map(str.strip, text.split(";"))))))
