"""Moves as a table that can be sorted."""

import html
from collections.abc import Collection, Iterable
from enum import IntEnum
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QFont

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.hall.wording import describe_place, say_records
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import category_of
from seatdesk.model.plan.relocation import CategoryChange, Relocation, came_from
from seatdesk.model.sorting import name_key, natural_key
from seatdesk.model.units import format_length
from seatdesk.seating.waiting.reasons import reasons_left_out
from seatdesk.ui.naming import name_with_size
from seatdesk.ui.widgets.icons import icon

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_ROOT = QModelIndex()


class MoveColumn(IntEnum):
    NUMBER = 0
    NAME = 1
    SIZE = 2
    FROM = 3
    TO = 4
    DISTANCE = 5
    NOTE = 6
    CONTACT = 7


_HEADERS = (_("No."), _("Name"), _("Size"), _("From"), _("To"), _("Distance"), _("Note"), _("Contact"))
_CATEGORY_NOTES = {  # for a cell, and in full
    CategoryChange.CHEAPER: (_("Cheaper"), _("It goes from {old} to {new}, which is cheaper.")),
    CategoryChange.OTHER: (_("Other category"), _("It goes from {old} to {new}, which is no dearer.")),
    CategoryChange.DEARER: (_("Higher category"), _("It goes from {old} to {new}, a higher category.")),
}


class MoveTable(QAbstractTableModel):
    """In the order of the notes, those who lose most come first."""

    def __init__(self) -> None:
        super().__init__()
        self.moves: list[Relocation] = []
        """The move on each line."""
        self.bad = QColor()
        self._order = (MoveColumn.NOTE, False)
        self.show(Project(), ())

    def show(self, project: Project, moves: Iterable[Relocation], pinned: Collection[int] = ()) -> None:
        """The project has the plan after the moves."""
        self.beginResetModel()
        self._project, self._occupancy, self._pinned = project, occupancy_of(project), pinned
        column, descending = self._order
        self.moves = sorted(moves, key=lambda move: self._occupancy.numbers[move.party])
        self.moves.sort(key=lambda move: self._sort_key(move, column), reverse=descending)
        self.endResetModel()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._order = (MoveColumn(column), order is Qt.SortOrder.DescendingOrder)
        self.show(self._project, self.moves, self._pinned)

    def _sort_key(self, move: Relocation, column: MoveColumn) -> Any:
        match column:
            case MoveColumn.NAME:
                return name_key(self._project.bookings[move.party].title)
            case MoveColumn.FROM | MoveColumn.TO:
                place = move.before if column is MoveColumn.FROM else move.after
                return [natural_key(part) for seat in place[:1] for part in (seat.section, seat.row, seat.label)]
            case MoveColumn.DISTANCE:
                return _changes_level(move), move.metres or 0.0
            case MoveColumn.NOTE:
                is_plain = move.category is CategoryChange.SAME
                return move.before != move.after, bool(move.after), not move.is_downgrade, bool(move.before), is_plain
        return self._value(move, column)

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.moves)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(MoveColumn)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        return _HEADERS[section] if role == _Role.DisplayRole and orientation is Qt.Orientation.Horizontal else None

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> Any:
        move, column = self.moves[index.row()], MoveColumn(index.column())
        stands_out = column is (MoveColumn.NOTE if move.after else MoveColumn.TO) and _is_loss(move)
        if role == _Role.DisplayRole:
            return self._value(move, column)
        if role == _Role.ToolTipRole:
            return f"<p>{html.escape(self.describe(move))}</p>"
        if role == _Role.ForegroundRole and stands_out:
            return self.bad
        if role == _Role.FontRole and stands_out:
            font = QFont()
            font.setBold(True)
            return font
        if role == _Role.DecorationRole and stands_out:
            return icon("arrow-down-bold" if move.after else "account-off-outline")
        if role == _Role.DecorationRole and column is MoveColumn.FROM and move.party in self._pinned:
            return icon("pin")
        if role == _Role.TextAlignmentRole and column in (MoveColumn.NUMBER, MoveColumn.SIZE, MoveColumn.DISTANCE):
            return Qt.AlignmentFlag.AlignCenter
        return None

    def describe(self, move: Relocation) -> str:
        """The whole of a line, which its cells may cut short."""
        name = name_with_size(self._project.bookings[move.party])
        old, new = (say_records(self._occupancy.geometry, each) for each in (move.before, move.after))
        if not new:
            words = _("{name}, had {old} and gets no seat.") if old else _("{name}, gets no seat.")
        elif move.before == move.after:
            words = _("{name}, stays at {old}.")
        else:
            words = _("{name}, moves from {old} to {new}.") if old else _("{name}, gets {new}.")
        note = self._note(move, in_full=True).removesuffix(".")
        return words.format(name=name, old=old, new=new) + (note and f" {note}.")

    def _value(self, move: Relocation, column: MoveColumn) -> str | int:
        booking, geometry = self._project.bookings[move.party], self._occupancy.geometry
        match column:
            case MoveColumn.NUMBER:
                return self._occupancy.numbers[move.party]
            case MoveColumn.NAME:
                return booking.title
            case MoveColumn.CONTACT:
                return booking.contact
            case MoveColumn.SIZE:
                return booking.size
            case MoveColumn.FROM:
                return describe_place(geometry, move.before) or came_from(booking)
            case MoveColumn.TO:
                return describe_place(geometry, move.after) or _("No seats")
            case MoveColumn.DISTANCE if _changes_level(move):
                return _("Other level")
            case MoveColumn.DISTANCE:
                return "" if move.metres is None else format_length(round(move.metres, 1), self._project.units)
        return self._note(move)

    def _note(self, move: Relocation, *, in_full: bool = False) -> str:
        if not move.after:
            return reasons_left_out(self._project).get(move.party, "") if in_full else _("Has to wait")
        if move.before == move.after:
            return _("Pinned") if move.party in self._pinned else _("No longer pinned")
        if move.category is not CategoryChange.SAME:
            old = category_of(self._occupancy.geometry, move.before) or _("no category")
            new = ", ".join(dict.fromkeys(seat.category or _("no category") for seat in move.after))
            return _CATEGORY_NOTES[move.category][in_full].format(old=old, new=new)
        booking = self._project.bookings[move.party]
        if not booking.heard and booking.is_promised([seat.id for seat in move.after]):
            return _("Back on its promised seats") if in_full else _("As promised")
        return "" if move.before or in_full else _("Gets seats")


def _is_loss(move: Relocation) -> bool:
    return not move.after or move.is_downgrade


def _changes_level(move: Relocation) -> bool:
    return move.metres is not None and move.before[0].level != move.after[0].level
