"""How the table of bookings looks, and what its keys do."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QLineEdit, QStyledItemDelegate, QWidget

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.ui.seating.bookings.table import BookingColumn, BookingTable
from seatdesk.ui.widgets.keys import ERASE
from seatdesk.ui.widgets.parts import LineTable

_LEAST_NAME_SHARE = 0.4
_NARROWEST = 80
_ICON_ROOM = 30
_PADDING = 4
_WIDTH_DIGITS = {BookingColumn.REF: 13, BookingColumn.CONTACT: 24, BookingColumn.NOTES: 24}
_AMPLE_DIGITS = 48
"""For Name and Seats together."""


class BookingView(LineTable):
    """Name and Seats share the width, until the user drags the edge of a column. A wider panel has further columns."""

    erased = Signal()

    def __init__(self, table: BookingTable) -> None:
        super().__init__(_("Bookings"), table)
        self._fitting, self._by_hand, self._digits, self._seats = False, False, 0, ""
        self.setItemDelegate(_KeepsTyping(self))
        self.setEditTriggers(self.editTriggers() | LineTable.EditTrigger.AnyKeyPressed)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.verticalHeader().hide()
        self.horizontalHeader().setMinimumSectionSize(20)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().sectionResized.connect(self._resized)
        self.sortByColumn(BookingColumn.NUMBER, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)

    def fit_to(self, project: Project) -> None:
        """Widths follow from the venue and the party numbers, so that they stay put while parties move."""
        sections = project.venue.sections
        longest = max((each.name for each in sections), key=len) if len(sections) > 1 else ""
        seats = _("{0}, row M, 00-00").format(longest) if longest else _("Waiting list: 000")
        digits = len(str(max(occupancy_of(project).numbers, default=0)))
        if (self._digits, self._seats) != (digits, seats):
            self._digits, self._seats = digits, seats
            self._fit()

    def _fit(self) -> None:
        width_of = self.fontMetrics().horizontalAdvance
        number, size = (
            max(width_of(_("No.")) + 20, width_of("0" * self._digits) + 12),
            max(width_of(_("Size")) + 12, width_of("0") + _ICON_ROOM),
        )
        room = max(self.viewport().width() - number - size, 2 * _NARROWEST)
        self._fitting, fits = True, True
        for column, digits in _WIDTH_DIGITS.items():
            width = width_of("0" * digits)
            fits = fits and room - width >= width_of("0" * _AMPLE_DIGITS)
            self.setColumnHidden(column, not fits)
            if fits:
                self.setColumnWidth(column, width)
                room -= width
        name = max(room - width_of(self._seats) - _ICON_ROOM - _PADDING, round(_LEAST_NAME_SHARE * room))
        for at, width in enumerate(() if self._by_hand else (number, name, size, room - name)):
            self.setColumnWidth(at, width)
        self._fitting = False

    def _resized(self, column: int) -> None:
        is_stretched = column == BookingColumn.SEATS and self.isColumnHidden(BookingColumn.REF)
        self._by_hand |= not self._fitting and not is_stretched and column <= BookingColumn.SEATS

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ERASE:
            self.erased.emit()
        else:
            super().keyPressEvent(event)


class _KeepsTyping(QStyledItemDelegate):
    def setEditorData(self, editor: QWidget, index: QModelIndex | QPersistentModelIndex) -> None:
        """A solve that ends refreshes every cell, the one being typed in too."""
        line = editor if isinstance(editor, QLineEdit) else editor.findChild(QLineEdit)
        if not (line and line.isModified()):
            super().setEditorData(editor, index)
