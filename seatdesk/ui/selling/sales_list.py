"""The sales made here, latest first, or the bookings that a search finds."""

import html
from typing import Any

from PySide6.QtCore import QAbstractListModel, QEvent, QModelIndex, QObject, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QListView, QVBoxLayout

from seatdesk.language import _, ngettext
from seatdesk.model import Project
from seatdesk.model.hall.wording import describe_people, say_place
from seatdesk.model.plan.occupancy import NOBODY, occupancy_of
from seatdesk.model.plan.promises import untold
from seatdesk.model.series import performance_titles, switched
from seatdesk.ui.document import Document
from seatdesk.ui.naming import name_with_ref
from seatdesk.ui.seating.bookings.search import FoundBooking, search_bookings, search_elsewhere
from seatdesk.ui.selling.receipts import describe_charge
from seatdesk.ui.widgets.boxes import text_box
from seatdesk.ui.widgets.keys import ENTER, ERASE, is_shortcut
from seatdesk.ui.widgets.parts import label
from seatdesk.ui.widgets.project_panel import ProjectPanel

_Index = QModelIndex | QPersistentModelIndex


class _SalesModel(QAbstractListModel):
    def __init__(self) -> None:
        super().__init__()
        self._project = Project()
        self.lines: list[FoundBooking] = []
        self._with_performance = False

    def show(self, project: Project, lines: list[FoundBooking]) -> None:
        self.beginResetModel()
        self._project, self.lines = project, lines
        self._with_performance = any(line.performance_id != project.performance_id for line in lines)
        self.endResetModel()

    def rowCount(self, parent: _Index | None = None) -> int:
        return len(self.lines)

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole):
            return None
        performance_id, ref = self.lines[index.row()]
        project = switched(self._project, performance_id)
        occupancy = occupancy_of(project)
        party = occupancy.party_of[ref]
        booking = project.bookings[party]
        seats = say_place(occupancy.geometry, occupancy.seats_of(party)) or _("No seats")
        if party in untold(project):
            seats = _("{0} (not yet told)").format(seats)
        number = _("No. {0}").format(occupancy.numbers[party])
        lines = [" · ".join(filter(None, (number, name_with_ref(booking), describe_charge(booking)))), seats]
        if self._with_performance:
            lines.append(performance_titles(project)[performance_id])
        if role == Qt.ItemDataRole.DisplayRole:
            return "\n".join(lines)
        return "".join(f"<p>{html.escape(line)}</p>" for line in (*lines, booking.contact) if line)


class SalesList(ProjectPanel):
    selected = Signal()
    entered = Signal()
    erased = Signal()
    left = Signal()
    """Escape was pressed."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._heading, self._sales, self._view = label(look="heading"), _SalesModel(), QListView()
        self._search = text_box(_("Find a booking"))
        self._search.setPlaceholderText(_("Find by name, reference, phone or seat"))
        self._search.setClearButtonEnabled(True)
        self._view.setAccessibleName(_("Sales"))
        self._view.setModel(self._sales)
        self._view.setUniformItemSizes(True)
        self._view.setSpacing(1)
        self._view.setAlternatingRowColors(True)
        self._view.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self._view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.column = QVBoxLayout(self)
        for part in (self._search, self._heading, self._view):
            self.column.addWidget(part)
            part.installEventFilter(self)
        self._view.selectionModel().selectionChanged.connect(self.selected)
        self._view.doubleClicked.connect(self.entered)
        self._search.textChanged.connect(lambda: self._list(None))
        document.replaced.connect(lambda: self.select(NOBODY))

    @property
    def chosen(self) -> FoundBooking | None:
        chosen = self._view.selectionModel().selectedIndexes()
        return self._sales.lines[chosen[0].row()] if chosen else None

    @property
    def chosen_or_latest(self) -> FoundBooking | None:
        return self.chosen or next(iter(self._sales.lines), None)

    @property
    def party(self) -> int | None:
        """The selected booking's position, if it is of the performance that is shown."""
        project, chosen = self.document.project, self.chosen
        is_here = chosen and chosen.performance_id == project.performance_id
        return occupancy_of(project).party_of.get(chosen.ref) if chosen and is_here else None

    def select(self, party: int) -> None:
        """It ends any search. A party that was not sold here is listed while it is selected."""
        project = self.document.project
        self._search.setText("")
        self._list(None if party == NOBODY else FoundBooking(project.performance_id, project.bookings[party].ref))

    def begin_search(self) -> None:
        self._search.setFocus()
        self._search.selectAll()

    def refresh(self) -> None:
        self._list(self.chosen)

    def _list(self, chosen: FoundBooking | None) -> None:
        project, text = self.document.project, self._search.text().strip()
        here = project.performance_id
        if text:
            lines = [FoundBooking(here, project.bookings[party].ref) for party in search_bookings(project, text)]
            lines += search_elsewhere(project, text)
            found = ngettext("{0:,} booking found", "{0:,} bookings found", len(lines)).format(len(lines))
            self._heading.setText(found if lines else _("No booking matches"))
            chosen = chosen or next(iter(lines), None)
        else:
            sold = [booking for booking in reversed(project.bookings) if booking.sold_here]
            lines = [FoundBooking(here, booking.ref) for booking in sold]
            parties = ngettext("{0:,} party", "{0:,} parties", len(sold)).format(len(sold))
            counts = _("Sold here: {0}, {1}").format(parties, describe_people(sum(each.size for each in sold)))
            self._heading.setText(counts if sold else _("Nothing sold here yet"))
            is_here = chosen and chosen.performance_id == here and chosen.ref in occupancy_of(project).party_of
            if chosen and is_here and chosen not in lines:
                lines.insert(0, chosen)
                self._heading.setText(counts if sold else _("The selected booking"))
        self._sales.show(project, lines)
        if chosen in lines:
            self._view.setCurrentIndex(self._sales.index(lines.index(chosen)))
        else:
            self.selected.emit()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() is not QEvent.Type.KeyPress:
            return False
        key = event.key()
        if key in ENTER:
            self.entered.emit()
        elif key == Qt.Key.Key_Escape:
            self.left.emit()
        elif is_shortcut(event, "Ctrl+Del") or (key in ERASE and watched is self._view):
            self.erased.emit()
        elif key in (Qt.Key.Key_Up, Qt.Key.Key_Down) and watched is self._search and self._sales.lines:
            line = self._view.currentIndex().row() + (1 if key == Qt.Key.Key_Down else -1)
            self._view.setCurrentIndex(self._sales.index(line % len(self._sales.lines)))
        else:
            return False
        return True
