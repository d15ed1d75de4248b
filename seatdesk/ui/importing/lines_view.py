"""A table of text to read, of any length."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt

from seatdesk.ui.widgets.parts import LineTable

_Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_DISPLAY = Qt.ItemDataRole.DisplayRole
_WIDEST_COLUMN = 260
_LONGEST_CELL = 500


class LinesView(LineTable):
    def __init__(self, name: str) -> None:
        super().__init__(name, lines := _LinesModel())
        self._model = lines

    def show_lines(self, header: Sequence[str], lines: Sequence[Sequence[str]], numbers: Sequence[int] = ()) -> None:
        """`numbers`, if given, stand beside the lines."""
        self.horizontalHeader().setStretchLastSection(False)  # or the last column would ignore its width
        self._model.beginResetModel()
        self._model.header, self._model.lines, self._model.numbers = header, lines, numbers
        self._model.endResetModel()
        self.verticalHeader().setVisible(bool(numbers))
        for at, title in enumerate(header):
            longest = max([*title.splitlines(), *(line[at] for line in lines[:60] if at < len(line))], key=len)
            width = self.fontMetrics().horizontalAdvance(longest[:_LONGEST_CELL]) + 24
            self.setColumnWidth(at, width if at == len(header) - 1 else min(width, _WIDEST_COLUMN))
        self.horizontalHeader().setStretchLastSection(True)


class _LinesModel(QAbstractTableModel):
    header: Sequence[str] = ()
    lines: Sequence[Sequence[str]] = ()
    numbers: Sequence[int] = ()

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.lines)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.header)

    def data(self, index: _Index, role: int = _DISPLAY) -> Any:
        if role == _DISPLAY and index.column() < len(line := self.lines[index.row()]):
            return line[index.column()][:_LONGEST_CELL]
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        titles = self.header if orientation is Qt.Orientation.Horizontal else self.numbers
        return str(titles[section]) if role == _DISPLAY and 0 <= section < len(titles) else None
