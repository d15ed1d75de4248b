"""A short table of words that is read and chosen from a line at a time."""

from collections.abc import Sequence

from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem

_WIDEST_COLUMN = 300
_PADDING = 24


class TextTable(QTreeWidget):
    def __init__(self, name: str, headers: Sequence[str]) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAlternatingRowColors(True)
        self.setHeaderLabels(headers)
        self._items: list[QTreeWidgetItem] = []

    def show_lines(self, lines: Sequence[Sequence[str]]) -> list[QTreeWidgetItem]:
        """As many lines as before are written over in place, so that a click on one may lead here."""
        if len(lines) != len(self._items):
            self.clear()
            self._items = [QTreeWidgetItem() for _line in lines]
            self.addTopLevelItems(self._items)
        for item, line in zip(self._items, lines, strict=True):
            for column, text in enumerate(line):
                item.setText(column, text)
        for column in range(self.columnCount() - 1):
            self.resizeColumnToContents(column)
            self.setColumnWidth(column, min(self.columnWidth(column) + _PADDING, _WIDEST_COLUMN))
        return self._items
