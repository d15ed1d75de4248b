"""How the table of bookings looks, and what its keys do."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QLineEdit, QStyledItemDelegate, QWidget

from seatdesk.language import _
from seatdesk.ui.seating.bookings.table import BookingColumn, BookingTable
from seatdesk.ui.widgets.keys import ERASE
from seatdesk.ui.widgets.parts import LineTable

_NAME_SHARE = 0.42
_NARROWEST = 80
_ICON_ROOM = 30
_WIDTH_DIGITS = {BookingColumn.REF: 13, BookingColumn.CONTACT: 24, BookingColumn.NOTES: 24}
_AMPLE_DIGITS = 48
"""For Name and Seats together."""


class BookingView(LineTable):
    """Name and Seats share the width, until the user drags the edge of a column. A wider panel has further columns."""

    erased = Signal()

    def __init__(self, table: BookingTable) -> None:
        super().__init__(_("Bookings"), table)
        self._fitting, self._by_hand, self._digits = False, False, 0
        self.setItemDelegate(_KeepsTyping(self))
        self.setEditTriggers(self.editTriggers() | LineTable.EditTrigger.AnyKeyPressed)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.verticalHeader().hide()
        self.horizontalHeader().setMinimumSectionSize(20)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().sectionResized.connect(self._resized)
        self.sortByColumn(BookingColumn.NUMBER, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)

    def fit_numbers(self, highest: int) -> None:
        if self._digits != (digits := len(str(highest))):
            self._digits = digits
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
        name = round(_NAME_SHARE * room)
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
