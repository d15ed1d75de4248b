"""Choosing a workbook's sheet, or the encoding of a file that does not name its own."""

from collections.abc import Sequence

from PySide6.QtCore import Signal

from seatdesk.files.tables.decoding import code_pages
from seatdesk.files.tables.sheet import Sheet
from seatdesk.language import _
from seatdesk.ui.importing.preview_dialog import FormGroup
from seatdesk.ui.widgets.boxes import add_field, choice_box, show_value


class SheetGroup(FormGroup):
    changed = Signal()

    def __init__(self, sheets: Sequence[Sheet], first: Sheet | None) -> None:
        super().__init__(_("File"))
        self._sheet = choice_box({at: sheet.name for at, sheet in enumerate(sheets)})
        self._encoding = choice_box(code_pages())
        guess = first.code_page if first else ""
        show_value(self._sheet, sheets.index(first) if first else 0)
        show_value(self._encoding, guess)
        for name, box, needed in ((_("Sheet"), self._sheet, len(sheets) > 1), (_("Encoding"), self._encoding, guess)):
            add_field(self.form, name, box)
            self.form.setRowVisible(box, bool(needed))
            box.currentIndexChanged.connect(self.changed)
        if len(sheets) < 2 and not guess:
            self.hide()

    @property
    def position(self) -> int:
        return self._sheet.currentIndex()

    @property
    def code_page(self) -> str:
        return self._encoding.currentData() or ""
