"""The preview of a venue."""

from collections.abc import Callable
from pathlib import Path

import numpy as np
from PySide6.QtWidgets import QWidget

from seatdesk.files.tables.table import HeadedSheet
from seatdesk.files.venues.cautions import is_plausible, label_notes
from seatdesk.files.venues.imported_venue import ImportedVenue
from seatdesk.files.venues.seat_table import seat_table_columns, seat_table_layout, seat_table_of
from seatdesk.files.venues.source import VenueSource, is_drawn, lacks_only_headings
from seatdesk.files.venues.terms import SeatField, column_titles
from seatdesk.language import _, ngettext
from seatdesk.model import InputError, Project, Venue
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.units import format_length
from seatdesk.ui.canvas.chart_pane import ChartPane
from seatdesk.ui.canvas.tool import Tool
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.document import Document
from seatdesk.ui.importing.column_group import ColumnGroup
from seatdesk.ui.importing.overlap_group import OverlapGroup
from seatdesk.ui.importing.preview_dialog import PreviewDialog
from seatdesk.ui.importing.scale_group import ScaleGroup
from seatdesk.ui.importing.sheet_group import SheetGroup


class VenueDialog(PreviewDialog):
    """Raises InputError for a file that no choice in the dialog could make readable."""

    def __init__(self, parent: QWidget, project: Project, path: Path) -> None:
        source = VenueSource(path)
        first = next(iter(source.suitable_sheets()), None)
        layout = source.plan
        if first and len(source.sheets) == 1 and not lacks_only_headings(first):
            layout = source.layout(first)
        super().__init__(parent, _("Import a venue from {0}").format(path.name))
        self._project, self._source = project, source
        self._layout: ImportedVenue | None = None
        self._shown = Document(self)
        self._sheet_group, self._overlap_group = SheetGroup(source.sheets, first), OverlapGroup()
        self._scale_group, self._column_group = ScaleGroup(project.units), ColumnGroup(column_titles())
        self.lay_out([self._sheet_group, self._scale_group, self._overlap_group, self._column_group], [self._pane()])
        self._sheet_group.changed.connect(self._choose_sheet)
        self._column_group.header_chosen.connect(self._choose_header)
        self._column_group.role_chosen.connect(self._choose_role)
        self._scale_group.changed.connect(self._refresh)
        self._overlap_group.changed.connect(self._refresh)
        self._column_group.hide()
        self._read(lambda: self._sheet_layout(layout) if first or not layout else layout)
        self.import_button.setFocus()

    @property
    def venue(self) -> Venue:
        return self._shown.project.venue

    def _pane(self) -> ChartPane:
        canvas = Canvas(self._shown)
        canvas.use(Tool(), show_plan=False)
        return ChartPane(canvas)

    def _choose_sheet(self) -> None:
        def read() -> ImportedVenue:
            if code_page := self._sheet_group.code_page:
                self._source = VenueSource(self._source.path, code_page)
            return self._sheet_layout()

        self._read(read)

    def _sheet_layout(self, known: ImportedVenue | None = None) -> ImportedVenue:
        sheet = self._source.sheets[self._sheet_group.position]
        self._table, self._columns = seat_table_of(sheet)
        self._show_columns()
        self._column_group.setVisible(not is_drawn(sheet))
        return known or self._source.layout(sheet)

    def _choose_header(self, at: int | None) -> None:
        self._table = HeadedSheet(self._table.sheet, at)
        self._columns = seat_table_columns(self._table)
        self._read_columns()

    def _choose_role(self, at: int, role: SeatField | None) -> None:
        self._columns = {field: each for field, each in self._columns.items() if each != at}
        if role:
            self._columns[role] = at
        self._read_columns()

    def _show_columns(self) -> None:
        self._column_group.show_table(self._table, {at: field for field, at in self._columns.items()})

    def _read_columns(self) -> None:
        self._show_columns()
        self._read(lambda: seat_table_layout(self._source.name, self._table, self._columns))

    def _read(self, read: Callable[[], ImportedVenue]) -> None:
        before = self._layout
        try:
            self._layout = layout = read()
        except InputError as error:
            self._layout = None
            self._refuse(error)
        else:
            if not (before and np.array_equal(before.points, layout.points)):  # else the user's scale still holds
                self._scale_group.start(layout)
        self._scale_group.setVisible(self._layout is not None)
        self._overlap_group.start(self._layout)
        self._refresh()

    def _refuse(self, error: InputError) -> None:
        self._shown.open(Project())
        self.report("", str(error), [], ready=False)

    def _refresh(self) -> None:
        if not self._layout:
            return
        layout, scale = self._overlap_group.parted(self._scale_group.stretched(self._layout)), self._scale_group.scale
        try:
            self._shown.open(Project(venue=layout.venue(scale), units=self._project.units))
        except InputError as error:
            self._refuse(error)
            return
        warnings = [] if is_plausible(layout, scale) else [_("Seats are an unlikely distance apart. Check the scale.")]
        if self._project.venue.sections:
            warnings.append(_("This replaces the venue that is open."))
        self.report(self._description(), " ".join(warnings), [*layout.notes, *label_notes(layout)], ready=True)

    def _description(self) -> str:
        geometry = geometry_of(self.venue)
        seats, rows, sections = geometry.count, len(geometry.rows), len(self.venue.sections)
        sides = (float(np.ptp(side)) for side in (geometry.point.real, geometry.point.imag))
        parts = (
            ngettext("{0:,} seat", "{0:,} seats", seats).format(seats),
            ngettext("{0:,} row", "{0:,} rows", rows).format(rows),
            ngettext("{0:,} section", "{0:,} sections", sections).format(sections),
            _("{0} by {1}").format(*(format_length(side, self._project.units) for side in sides)),
        )
        return " · ".join(parts)
