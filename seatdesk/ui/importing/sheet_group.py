"""Choosing a workbook's sheet, or the encoding of a file that does not name its own."""

from collections.abc import Sequence

from PySide6.QtCore import Signal

from seatdesk.files.tables.decoding import code_page_notes, code_pages
from seatdesk.files.tables.sheet import Sheet
from seatdesk.language import _
from seatdesk.ui.importing.preview_dialog import FormGroup
from seatdesk.ui.widgets.boxes import add_field, choice_box, show_value


class SheetGroup(FormGroup):
    """Holds the sheet's box. The encoding's is in `encoding_group`, since it seldom needs changing."""

    changed = Signal()

    def __init__(self, sheets: Sequence[Sheet], first: Sheet | None) -> None:
        super().__init__(_("Workbook"))
        self.encoding_group = FormGroup(_("File"))
        self._sheet = choice_box({at: sheet.name for at, sheet in enumerate(sheets)})
        self._encoding = choice_box(code_pages())
        guess = first.code_page if first else ""
        show_value(self._sheet, sheets.index(first) if first else 0)
        show_value(self._encoding, guess)
        for group, name, box, needed in (
            (self, _("Sheet"), self._sheet, len(sheets) > 1),
            (self.encoding_group, _("Encoding"), self._encoding, guess),
        ):
            add_field(group.form, name, box)
            box.currentIndexChanged.connect(self.changed)
            if not needed:
                group.hide()

    def with_own_advice(self, notes: Sequence[str]) -> list[str]:
        """The note on a guessed encoding points to the box for it."""
        if not (page := self.code_page):
            return list(notes)
        advice = _("The file was read as {0}. If names look wrong, change the Encoding under Adjust.")
        return [advice.format(code_pages()[page]) if note in code_page_notes(page) else note for note in notes]

    @property
    def position(self) -> int:
        return self._sheet.currentIndex()

    @property
    def code_page(self) -> str:
        return self._encoding.currentData() or ""
