"""A list of parties that is clicked, and never takes the focus."""

from collections.abc import Callable

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtWidgets import QHeaderView

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.filing import surname_first
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.ui.widgets.parts import LineTable

_Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()


class _Lines(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.project = Project()
        self.parties: list[int] = []

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return len(self.parties)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return 2

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        party = self.parties[index.row()]
        booking, occupancy = self.project.bookings[party], occupancy_of(self.project)
        if not index.column():
            return surname_first(booking) or booking.labelled
        if party not in occupancy.placement:
            return _("released") if party in occupancy.released else _("no seats")
        return _("{0} of {1} in").format(booking.arrived, booking.size)


class PartyList(LineTable):
    def __init__(self, name: str, chosen: Callable[[int], object]) -> None:
        lines = _Lines()
        super().__init__(name, lines)
        self._lines = lines
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setSelectionMode(LineTable.SelectionMode.SingleSelection)
        self.verticalHeader().hide()
        self.horizontalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.setColumnWidth(1, self.fontMetrics().horizontalAdvance(_("{0} of {1} in").format(88, 88)) + 12)
        self.clicked.connect(lambda index: chosen(lines.parties[index.row()]))

    def show_parties(self, project: Project, parties: list[int], current: int | None) -> None:
        if project is not self._lines.project or parties != self._lines.parties:
            self._lines.beginResetModel()
            self._lines.project, self._lines.parties = project, parties
            self._lines.endResetModel()
        self.select_lines([parties.index(current)] if current in parties else [])
