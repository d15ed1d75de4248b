"""Offering to part the sections that a file draws on top of each other."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QRadioButton

from seatdesk.files.venues.cautions import overlap_note
from seatdesk.files.venues.imported_venue import ImportedVenue
from seatdesk.files.venues.overlaps import on_separate_levels, overlapping_sections, pulled_apart
from seatdesk.language import _
from seatdesk.ui.importing.preview_dialog import FormGroup
from seatdesk.ui.widgets.parts import label


class OverlapGroup(FormGroup):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__(_("Overlapping sections"))
        self._pairs: list[tuple[int, int]] = []
        self._hint = label(look="hint")
        self._apart = QRadioButton(_("Pull them apart"))
        self._levels = QRadioButton(_("Put them on separate levels"))
        self._apart.setChecked(True)
        self.form.addRow(self._hint)
        for choice in (self._apart, self._levels, QRadioButton(_("Leave them as they are"))):
            self.form.addRow(choice)
            choice.clicked.connect(self.changed)

    def start(self, layout: ImportedVenue | None) -> None:
        self._pairs = overlapping_sections(layout) if layout else []
        self._hint.setText(overlap_note(layout, self._pairs) if layout else "")
        self.setVisible(bool(self._pairs))

    def parted(self, layout: ImportedVenue) -> ImportedVenue:
        if self._pairs and self._apart.isChecked():
            return pulled_apart(layout, self._pairs)
        return on_separate_levels(layout, self._pairs) if self._levels.isChecked() else layout
