"""Choosing which line is a table's header, and what each column holds."""

from collections.abc import Collection, Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox

from seatdesk.files.tables.table import HeadedSheet
from seatdesk.language import _, ngettext
from seatdesk.model.shortening import shortened
from seatdesk.ui.importing.preview_dialog import FormGroup
from seatdesk.ui.widgets.boxes import add_field, choice_box, fill_choices

_HEADER_LINES = 40
_MOST_IGNORED_IN_SIGHT = 4
_MOST_COLUMNS = 200


class ColumnGroup(FormGroup):
    """A line for each column that holds anything. If many are ignored, those stay out of sight until asked for."""

    header_chosen = Signal(object)
    """The header's position among the sheet's lines, or None."""
    role_chosen = Signal(int, object)
    """A column's position, and its field or None."""

    def __init__(self, titles: Mapping[Any, str]) -> None:
        super().__init__(_("Columns"))
        self._roles = [None, *titles]
        self._role_titles = [_("Ignored"), *titles.values()]
        self._table: HeadedSheet | None = None
        self._boxes: dict[int, QComboBox] = {}
        self._folded: list[QComboBox] = []
        self._header = choice_box({})
        self._header.currentIndexChanged.connect(lambda at: self.header_chosen.emit(at - 1 if at else None))
        add_field(self.form, _("Header"), self._header)
        self._all = QCheckBox()
        self._all.toggled.connect(self._fold)
        self.form.addRow(self._all)

    def show_table(self, table: HeadedSheet, roles: Mapping[int, Any], asked: Collection[int] = ()) -> None:
        """`roles` has the field of each column that is read. Those `asked` about show no choice yet."""
        if table is not self._table:
            self._start(table, {*roles, *asked})
        for at, box in self._boxes.items():
            fill_choices(box, self._role_titles, -1 if at in asked else self._roles.index(roles.get(at)))
        self._fold()

    def _start(self, table: HeadedSheet, in_use: set[int]) -> None:
        self._table = table
        lines = zip(table.sheet.numbers, table.sheet.lines[:_HEADER_LINES], strict=False)
        headers = [
            _("Line {0}: {1}").format(number, shortened(", ".join(filter(None, line)))) for number, line in lines
        ]
        fill_choices(self._header, [_("None"), *headers], 0 if table.header_at is None else table.header_at + 1)
        for box in self._boxes.values():
            self.form.removeRow(box)
        ignored = [at for at in range(table.width) if at not in in_use and any(table.columns[at])]
        shown = [*sorted(in_use), *ignored][:_MOST_COLUMNS]
        self._boxes = {at: self._add_line(table, at) for at in shown}
        folded = ignored if len(ignored) > _MOST_IGNORED_IN_SIGHT else []
        self._folded = [self._boxes[at] for at in folded if at in self._boxes]
        message = ngettext("Show the ignored column", "Show the {0:,} ignored columns", len(self._folded))
        self._all.setText(message.format(len(self._folded)))
        self.form.setRowVisible(self._all, bool(folded))

    def _add_line(self, table: HeadedSheet, at: int) -> QComboBox:
        box = choice_box({})
        box.setPlaceholderText(_("Choose…"))
        box.setAccessibleName(_("Column: {0}").format(table.title(at)))
        box.setMaxVisibleItems(len(self._roles))
        box.currentIndexChanged.connect(partial(self._choose, at))
        self.form.insertRow(self.form.rowCount() - 1, self.caption(table.title(at)), box)
        return box

    def _choose(self, at: int, position: int) -> None:
        self.role_chosen.emit(at, self._roles[position])

    def _fold(self) -> None:
        for box in self._folded:
            self.form.setRowVisible(box, self._all.isChecked() or box.currentIndex() != 0)
