"""The bookings that are selected, in the list and on the chart alike."""

from collections.abc import Iterable

from PySide6.QtCore import QObject, Signal

from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.ui.document import Document


class BookingSelection(QObject):
    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._refs: tuple[str, ...] = ()
        document.replaced.connect(self.clear)
        document.switched.connect(self._forget)

    @property
    def parties(self) -> list[int]:
        """The selected bookings that exist now, by position."""
        if not self._refs:
            return []
        party_of = occupancy_of(self._document.project).party_of
        return [party_of[ref] for ref in self._refs if ref in party_of]

    @property
    def refs(self) -> list[str]:
        return [self._document.project.bookings[party].ref for party in self.parties]

    @property
    def only(self) -> int | None:
        """The selected party, if there is exactly one."""
        parties = self.parties
        return parties[0] if len(parties) == 1 else None

    def choose(self, parties: Iterable[int]) -> None:
        refs = tuple(self._document.project.bookings[party].ref for party in parties)
        if refs != self._refs:
            self._document.finish_typing()  # what was typed belongs to the booking selected until now
            self._refs = refs
            self.changed.emit()

    def follow(self, ref: str) -> None:
        """Stay on the one selected booking, whose reference has become this."""
        self._refs = (ref,)
        self.changed.emit()

    def _forget(self) -> None:
        """Unlike `clear`, it hands over no typing, which was meant for a booking of another performance."""
        if self._refs:
            self._refs = ()
            self.changed.emit()

    def clear(self) -> None:
        self.choose(())
