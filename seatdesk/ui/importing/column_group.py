"""Choosing which line is a table's header, and which column holds what."""

from collections.abc import Collection, Mapping
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox

from seatdesk.files.tables.sheet import shortened
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.language import _
from seatdesk.ui.importing.preview_dialog import FormGroup
from seatdesk.ui.widgets.boxes import add_field, choice_box, fill_choices

_HEADER_LINES = 40


class ColumnGroup(FormGroup):
    """Fields that have no column stay out of sight until asked for, unless they are among the `usual`."""

    header_chosen = Signal(object)
    """The header's position among the sheet's lines, or None."""
    changed = Signal()

    def __init__(self, titles: Mapping[Any, str], usual: Collection[Any]) -> None:
        super().__init__(_("Columns"))
        self._usual = usual
        self._header = choice_box({})
        self._header.currentIndexChanged.connect(lambda at: self.header_chosen.emit(at - 1 if at else None))
        add_field(self.form, _("Header"), self._header)
        self._boxes = {field: choice_box({}) for field in titles}
        for field, box in self._boxes.items():
            add_field(self.form, titles[field], box)
            box.currentIndexChanged.connect(self.changed)
        self._all = QCheckBox(_("Show all fields"))
        self._all.toggled.connect(self._show_fields)
        self.form.addRow(self._all)

    def show_table(self, table: HeadedSheet, columns: Mapping[Any, int]) -> None:
        sheet = table.sheet
        lines = zip(sheet.numbers, sheet.lines[:_HEADER_LINES], strict=False)
        headers = [
            _("Line {0}: {1}").format(number, shortened(", ".join(filter(None, line)))) for number, line in lines
        ]
        fill_choices(self._header, [_("None"), *headers], 0 if table.header_at is None else table.header_at + 1)
        titles = ["—", *map(table.title, range(table.width))]
        for field, box in self._boxes.items():
            fill_choices(box, titles, columns.get(field, -1) + 1)
        self._show_fields()

    def columns(self) -> dict[Any, int]:
        return {field: box.currentIndex() - 1 for field, box in self._boxes.items() if box.currentIndex() > 0}

    def _show_fields(self) -> None:
        for field, box in self._boxes.items():
            self.form.setRowVisible(box, self._all.isChecked() or field in self._usual or box.currentIndex() > 0)
