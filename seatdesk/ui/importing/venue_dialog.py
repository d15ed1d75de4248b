"""The preview of a venue."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np
from PySide6.QtWidgets import QWidget

from seatdesk.files.tables.answers import IGNORE, Answers, column_name
from seatdesk.files.tables.sheet import Sheet
from seatdesk.files.tables.table import HeadedSheet
from seatdesk.files.venues.cautions import grid_notes, label_notes
from seatdesk.files.venues.cells import cells_layout
from seatdesk.files.venues.columns import seat_columns, seat_table_of
from seatdesk.files.venues.imported_venue import ImportedVenue
from seatdesk.files.venues.seat_table import seat_table_layout
from seatdesk.files.venues.source import VenueSource, is_drawn, refuse_bookings
from seatdesk.files.venues.terms import MAY_REPEAT, SeatField, column_titles
from seatdesk.language import _, ngettext
from seatdesk.model import InputError, Project, Venue
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.spacing import spacing_of
from seatdesk.model.series import performances
from seatdesk.model.units import format_length
from seatdesk.ui.canvas.chart_pane import ChartPane
from seatdesk.ui.canvas.tool import Tool
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.document import Document
from seatdesk.ui.importing.column_group import ColumnGroup
from seatdesk.ui.importing.memory import remember, remembered
from seatdesk.ui.importing.overlap_group import OverlapGroup
from seatdesk.ui.importing.preview_dialog import PreviewDialog
from seatdesk.ui.importing.scale_group import ScaleGroup
from seatdesk.ui.importing.sheet_group import SheetGroup


def _refuse_if_hopeless(source: VenueSource, sheet: Sheet) -> None:
    """A drawing has no columns to choose, and neither has a list of bookings or a lone column."""
    if is_drawn(sheet):
        cells_layout(source.name, sheet)
    elif not remembered(table := seat_table_of(sheet)).columns:
        refuse_bookings(sheet)
        columns = seat_columns(table, {})
        if table.width < 2 or not table.lines or (columns.has_positions and table.width == 2):
            seat_table_layout(source.name, columns)


class VenueDialog(PreviewDialog):
    """Raises InputError for a file that no choice in the dialog could make readable."""

    def __init__(self, parent: QWidget, project: Project, path: Path) -> None:
        source = VenueSource(path)
        first = next(iter(source.suitable_sheets()), None)
        if first and len(source.sheets) == 1:
            _refuse_if_hopeless(source, first)
        super().__init__(parent, _("Import a venue from {0}").format(path.name))
        self._project, self._source = project, source
        self._layout: ImportedVenue | None = None
        self._table: HeadedSheet | None = None
        self._question: InputError | None = None
        self._said: dict[int, SeatField | None] = {}
        self._shown = Document(self)
        self._sheet_group, self._overlap_group = SheetGroup(source.sheets, first), OverlapGroup()
        self._scale_group, self._column_group = ScaleGroup(project.units), ColumnGroup(column_titles())
        adjustments = [self._column_group, self._sheet_group.encoding_group]
        self.lay_out([self._sheet_group, self._scale_group, self._overlap_group], adjustments, [self._pane()])
        self._sheet_group.changed.connect(self._choose_sheet)
        self._column_group.header_chosen.connect(self._choose_header)
        self._column_group.role_chosen.connect(self._choose_role)
        self._scale_group.changed.connect(self._refresh)
        self._overlap_group.changed.connect(self._refresh)
        self._column_group.hide()
        self._read(lambda: source.plan or self._sheet_layout())
        self.import_button.setFocus()

    @property
    def venue(self) -> Venue:
        return self._shown.project.venue

    @property
    def is_guessed(self) -> bool:
        """Whether the venue needs checking against the hall."""
        return self.venue.assumed_spacing or bool(self._layout and self._layout.in_cells)

    def remember_answers(self) -> None:
        if (table := self._table) and self._said:
            columns = [(str(role or IGNORE), column_name(table, at)) for at, role in self._said.items()]
            remember(table, Answers(columns=columns))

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

    def _sheet_layout(self) -> ImportedVenue:
        sheet = self._source.sheets[self._sheet_group.position]
        self._column_group.setVisible(not (drawn := is_drawn(sheet)))
        if drawn:
            self._table = None
            return cells_layout(self._source.name, sheet)
        return self._start_table(seat_table_of(sheet))

    def _start_table(self, table: HeadedSheet) -> ImportedVenue:
        self._table, self._said = table, remembered(table).roles(table, SeatField)
        return self._table_layout(table)

    def _choose_header(self, at: int | None) -> None:
        sheet = self._source.sheets[self._sheet_group.position]
        self._read(lambda: self._start_table(HeadedSheet(sheet, at)))

    def _choose_role(self, at: int, role: SeatField | None) -> None:
        if role not in (None, SeatField.SEATS, *MAY_REPEAT):
            self._said = {other: each for other, each in self._said.items() if each is not role}
        self._said[at] = role
        if table := self._table:
            self._read(lambda: self._table_layout(table))

    def _table_layout(self, table: HeadedSheet) -> ImportedVenue:
        columns = seat_columns(table, self._said)
        self._column_group.show_table(table, columns.roles, columns.asked)
        self._question = columns.question(with_flags=False)
        if self._question and not columns.is_enough:
            raise self._question
        return seat_table_layout(self._source.name, replace(columns, asked={}))

    def _read(self, read: Callable[[], ImportedVenue]) -> None:
        before, self._question = self._layout, None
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
        self.offer_adjustments(not self._column_group.isHidden() or bool(self._sheet_group.code_page))
        if self._table and (self._question or not self._layout):
            self.show_adjustments()
        self._refresh()

    def _refuse(self, error: InputError) -> None:
        self._shown.open(Project())
        self.report("", self._briefly(error), [], ready=False)

    def _briefly(self, error: InputError) -> str:
        return str(error).replace(str(self._source.path), self._source.path.name)

    def _refresh(self) -> None:
        if not self._layout:
            return
        layout, units = self._overlap_group.parted(self._layout), self._project.units
        try:
            self._shown.open(Project(venue=self._scale_group.venue(layout), units=units))
        except InputError as error:
            self._refuse(error)
            return
        spacing, warnings = (
            spacing_of(geometry_of(self.venue)),
            [self._briefly(self._question)] if self._question else [],
        )
        if not spacing.likely:
            warnings.append(_("Hardly any venue has {0}. Check the spacing.").format(spacing.describe(units)))
        if self._project.venue.sections and not any(each.bookings for each in performances(self._project)):
            warnings.append(_("This replaces the venue that is open."))
        notes = [*layout.notes, *grid_notes(layout, _("Check the spacing.")), *label_notes(layout)]
        notes = self._sheet_group.with_own_advice(notes)
        self.report(self._description(), " ".join(warnings), notes, ready=not self._question)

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
