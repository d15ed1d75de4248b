"""The bookings as a table that can be sorted, filtered, searched and typed in."""

import html
from collections.abc import Callable
from enum import IntEnum, StrEnum
from operator import attrgetter
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.hall.wording import describe_seats
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import untold
from seatdesk.model.sorting import name_key
from seatdesk.seating.waiting.reasons import reasons_left_out
from seatdesk.seating.waiting.waiting_list import describe_wait, waiting_list
from seatdesk.ui.naming import describe_promise
from seatdesk.ui.seating.bookings.search import matching_parties
from seatdesk.ui.widgets.icons import icon

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_READ_ONLY = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _READ_ONLY | Qt.ItemFlag.ItemIsEditable


class BookingColumn(IntEnum):
    NUMBER = 0
    NAME = 1
    SIZE = 2
    SEATS = 3
    REF = 4
    CONTACT = 5
    NOTES = 6


class BookingFilter(StrEnum):
    ALL = "all"
    UNSEATED = "unseated"
    SEATED = "seated"
    PINNED = "pinned"
    MUST_SEAT = "must-seat"
    WHEELCHAIR = "wheelchair"
    BREACHING = "breaching"
    PROMISED = "promised"
    NOT_PROMISED = "not-promised"
    DISPLACED = "displaced"


_HEADERS = (_("No."), _("Name"), _("Size"), _("Seats"), _("Reference"), _("Contact"), _("Notes"))
_FIELDS = {
    BookingColumn.NAME: "name",
    BookingColumn.SIZE: "size",
    BookingColumn.REF: "ref",
    BookingColumn.CONTACT: "contact",
    BookingColumn.NOTES: "notes",
}


class BookingTable(QAbstractTableModel):
    """Sorts and filters by itself: a proxy model would call into Python for every comparison."""

    edited = Signal(str, object)
    """The reference of a booking that was typed in, and the new values by field."""

    def __init__(self) -> None:
        super().__init__()
        self.parties: list[int] = []
        """The party on each line."""
        self.faint = self.bad = QColor()
        self._order = (BookingColumn.NUMBER, False)
        self._sorted: list[int] = []
        self._sorted_for: object = None
        self._text = ""
        self._found: set[int] = set()
        self._filter = BookingFilter.ALL
        self.show(Project())

    def show(self, project: Project) -> None:
        self._project, self._occupancy = project, occupancy_of(project)
        self._waiting = waiting_list(project)
        self._reasons = reasons_left_out(project)
        self._untold = set(untold(project))
        self._breaching = {party: breach.message for breach in breaches(project) for party in breach.parties}
        self._arrange()

    def narrow(self, text: str, kept: BookingFilter) -> None:
        self._text, self._filter = text.strip(), kept
        self._arrange()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._order = (BookingColumn(column), order is Qt.SortOrder.DescendingOrder)
        self._arrange()

    def _arrange(self) -> None:
        if (
            self._sorted_for != (wanted := (self._project.bookings, self._order))
            or self._order[0] is BookingColumn.SEATS
        ):
            column, descending = self._order
            self._sorted = sorted(range(len(self._project.bookings)), key=self._sort_key(column), reverse=descending)
            self._sorted_for = wanted
        self._found = matching_parties(self._project, self._text)
        parties = list(filter(self._found.__contains__, self._sorted)) if self._text else self._sorted
        if self._filter is not BookingFilter.ALL:
            parties = list(filter(self._passing(), parties))
        if self._filter is BookingFilter.UNSEATED and self._order == (BookingColumn.NUMBER, False):
            parties.sort(key=self._waiting.__getitem__)
        if parties != self.parties:
            self.beginResetModel()
            self.parties = parties
            self.endResetModel()
        elif parties:
            self.dataChanged.emit(self.index(0, 0), self.index(len(parties) - 1, len(BookingColumn) - 1))

    def _passing(self) -> Callable[[int], bool]:
        bookings, placed = self._project.bookings, self._occupancy.placement
        tests: dict[BookingFilter, Callable[[int], bool]] = {
            BookingFilter.UNSEATED: lambda party: party in self._waiting,
            BookingFilter.SEATED: lambda party: party in placed,
            BookingFilter.PINNED: lambda party: party in placed and placed[party].pinned,
            BookingFilter.MUST_SEAT: lambda party: bookings[party].must_seat,
            BookingFilter.WHEELCHAIR: lambda party: bookings[party].wheelchairs > 0,
            BookingFilter.BREACHING: lambda party: party in self._breaching,
            BookingFilter.PROMISED: lambda party: bookings[party].promise is not None,
            BookingFilter.NOT_PROMISED: lambda party: bookings[party].promise is None,
            BookingFilter.DISPLACED: lambda party: party in self._untold,
        }
        return tests[self._filter]

    def _sort_key(self, column: BookingColumn) -> Callable[[int], Any]:
        bookings, occupancy = self._project.bookings, self._occupancy
        if column is BookingColumn.NUMBER:
            return occupancy.numbers.__getitem__
        if column is BookingColumn.SIZE:
            return lambda party: bookings[party].size
        if column is BookingColumn.SEATS:
            first_seat = dict(zip(occupancy.plan_parties.tolist(), occupancy.plan_seats.tolist(), strict=True))
            return lambda party: (party in first_seat, first_seat.get(party) or self._waiting.get(party, 0))
        return list(map(name_key, map(attrgetter(_FIELDS[column]), bookings))).__getitem__

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.parties)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(BookingColumn)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        return _HEADERS[section] if role == _Role.DisplayRole and orientation is Qt.Orientation.Horizontal else None

    def flags(self, index: _Index) -> Qt.ItemFlag:
        return _EDITABLE if index.column() in _FIELDS else _READ_ONLY

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> Any:
        party, column = self.parties[index.row()], BookingColumn(index.column())
        nameless = column is BookingColumn.NAME and not self._project.bookings[party].name
        if nameless and role in (_Role.DisplayRole, _Role.ForegroundRole):
            return self._project.bookings[party].title if role == _Role.DisplayRole else self.faint
        if role == _Role.DisplayRole and column is BookingColumn.SEATS and party not in self._occupancy.placement:
            return describe_wait(self._project, party)
        if role in (_Role.DisplayRole, _Role.EditRole):
            return self._value(party, column)
        if role == _Role.ToolTipRole and (text := self._breaching.get(party) or str(self._value(party, column))):
            promise = describe_promise(self._project, party) if column is BookingColumn.SEATS else ""
            return "".join(f"<p>{html.escape(line)}</p>" for line in (text, promise) if line)
        if role == _Role.ForegroundRole and column is BookingColumn.SEATS:
            return self.bad if party in self._breaching else self.faint if party in self._reasons else None
        if role == _Role.DecorationRole and (name := self._mark(party, column)):
            return icon(name)
        if role == _Role.TextAlignmentRole and column in (BookingColumn.NUMBER, BookingColumn.SIZE):
            return Qt.AlignmentFlag.AlignCenter
        return None

    def _value(self, party: int, column: BookingColumn) -> str | int:
        if column is BookingColumn.NUMBER:
            return self._occupancy.numbers[party]
        if column is BookingColumn.SEATS:
            return self._reasons.get(party) or describe_seats(self._occupancy.geometry, self._occupancy.seats_of(party))
        return getattr(self._project.bookings[party], _FIELDS[column])

    def _mark(self, party: int, column: BookingColumn) -> str:
        booking, placement = self._project.bookings[party], self._occupancy.placement.get(party)
        if column is BookingColumn.NAME and booking.must_seat:
            return "star"
        if column is BookingColumn.SIZE and booking.wheelchairs:
            return "wheelchair-accessibility"
        marks = {
            "alert": party in self._breaching,
            "arrow-right-bold": party in self._untold,
            "pin": placement and placement.pinned,
            "check": booking.promise,
        }
        return next((name for name, applies in marks.items() if applies), "") if column is BookingColumn.SEATS else ""

    def setData(self, index: _Index, value: Any, role: int = _Role.EditRole) -> bool:
        booking = self._project.bookings[self.parties[index.row()]]
        self.edited.emit(
            booking.ref, {_FIELDS[BookingColumn(index.column())]: value.strip() if isinstance(value, str) else value}
        )
        return True
