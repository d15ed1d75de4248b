"""The sales made here, latest first, and cancelling one."""

from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtWidgets import QListView, QVBoxLayout

from seatdesk.language import _, ngettext
from seatdesk.model import Project
from seatdesk.model.hall.wording import describe_people, describe_seats
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import keeping
from seatdesk.seating.selling import sales
from seatdesk.ui.document import Document
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.parts import action, action_button, label
from seatdesk.ui.widgets.project_panel import ProjectPanel

_Index = QModelIndex | QPersistentModelIndex


class _SalesModel(QAbstractListModel):
    def __init__(self) -> None:
        super().__init__()
        self._project = Project()
        self.parties: list[int] = []

    def show(self, project: Project) -> None:
        self.beginResetModel()
        self._project = project
        self.parties = [party for party, booking in enumerate(project.bookings) if booking.sold_here][::-1]
        self.endResetModel()

    def rowCount(self, parent: _Index | None = None) -> int:
        return len(self.parties)

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        party, occupancy = self.parties[index.row()], occupancy_of(self._project)
        seats = describe_seats(occupancy.geometry, occupancy.seats_of(party)) or _("no seats")
        booking = self._project.bookings[party]
        if booking.promise and party not in keeping(self._project):
            seats = _("{0} (not yet told)").format(seats)
        return f"{booking.title}: {seats}"


class SalesList(ProjectPanel):
    selected = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.cancel = action(self, _("&Cancel the sale…"), self._cancel)
        self.cancel.setEnabled(False)
        self._heading, self._sales, self._view = label(look="heading"), _SalesModel(), QListView()
        self._view.setAccessibleName(_("Sales"))
        self._view.setModel(self._sales)
        self._view.setUniformItemSizes(True)
        self._view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        delete = action(self, "", self.cancel.trigger, "Del")
        delete.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self._view.addAction(delete)
        layout = QVBoxLayout(self)
        for part in (self._heading, self._view, action_button(self.cancel)):
            layout.addWidget(part)
        self._view.selectionModel().selectionChanged.connect(self._selection_changed)

    @property
    def party(self) -> int | None:
        """The selected sale's position in the bookings."""
        chosen = self._view.selectionModel().selectedIndexes()
        return self._sales.parties[chosen[0].row()] if chosen else None

    def select(self, party: int) -> None:
        """Any party that was not sold here selects nothing."""
        if party in self._sales.parties:
            self._view.setCurrentIndex(self._sales.index(self._sales.parties.index(party)))
        else:
            self._view.selectionModel().clear()

    def refresh(self) -> None:
        project = self.document.project
        self._sales.show(project)
        count = len(self._sales.parties)
        people = sum(project.bookings[party].size for party in self._sales.parties)
        parties = ngettext("{0:,} party", "{0:,} parties", count).format(count)
        persons = describe_people(people)
        self._heading.setText(
            _("Sold here: {0}, {1}").format(parties, persons) if count else _("Nothing sold here yet")
        )
        self._selection_changed()

    def _selection_changed(self) -> None:
        self.cancel.setEnabled(self.party is not None)
        self.selected.emit()

    def _cancel(self) -> None:
        if self.party is None:
            return
        booking, on_disk = self.document.project.bookings[self.party], self.document.path is not None
        headline = _("Cancel the sale to {name}, party of {size}?").format(name=booking.title, size=booking.size)
        detail = _("Its seats, and those kept empty around them, go back on sale.")
        if prompts.ask(self, headline, detail, [_("Cancel the sale")], _("Keep it")) == 0:
            self.document.edit(_("Cancel a sale"), lambda project: sales.cancel(project, booking.ref), on_disk=on_disk)
