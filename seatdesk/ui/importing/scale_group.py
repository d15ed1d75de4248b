"""Asking for a file's scale: by its unit, or by how far apart the seats and rows really are."""

from contextlib import suppress

from msgspec.structs import replace
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox

from seatdesk.files.venues.cautions import likeliest_unit, unit_names
from seatdesk.files.venues.imported_venue import ImportedVenue
from seatdesk.files.venues.scaling import scaled_venue
from seatdesk.language import _
from seatdesk.model import InputError, Venue
from seatdesk.model.hall.geometry import DEFAULT_PITCH, geometry_of
from seatdesk.model.hall.spacing import USUAL_ROW_SPACING, spacing_of
from seatdesk.model.units import Units, format_length
from seatdesk.ui.importing.preview_dialog import FormGroup
from seatdesk.ui.widgets.boxes import LengthBox, add_field, choice_box, show_value
from seatdesk.ui.widgets.parts import label

_OTHER = "other"


class ScaleGroup(FormGroup):
    changed = Signal()

    def __init__(self, units: Units) -> None:
        super().__init__(_("Spacing"))
        self._units, self._scale, self._pitch = units, 1.0, 1.0
        self._row_spacing: float | None = None
        """None while the rows follow the scale."""
        self._hint = label(look="hint")
        self._unit = choice_box({**unit_names(), _OTHER: _("another unit")})
        self._seats_apart, self._rows_apart = LengthBox(0.0001, 100_000), LengthBox(0.0001, 100_000)
        self._measured = QCheckBox(_("These were measured in the venue"))
        self.form.addRow(self._hint)
        add_field(self.form, _("The file is in"), self._unit)
        for name, box in ((_("Seat to seat"), self._seats_apart), (_("Row to row"), self._rows_apart)):
            box.set_units(units)
            add_field(self.form, name, box)
        self.form.addRow(self._measured)
        self._unit.currentIndexChanged.connect(self._choose_unit)
        self._seats_apart.valueChanged.connect(self._choose_pitch)
        self._rows_apart.valueChanged.connect(self._choose_row_spacing)
        self._measured.toggled.connect(self.changed)

    def start(self, layout: ImportedVenue) -> None:
        """Begin with the likeliest scale, and with rows of a usual depth if the file cannot know better."""
        unit, self._pitch = likeliest_unit(layout), layout.pitch or 1.0
        self._scale = unit or (DEFAULT_PITCH / layout.pitch if layout.pitch else layout.default_scale)
        self._row_spacing = USUAL_ROW_SPACING if layout.in_cells else None
        show_value(self._unit, unit if unit in unit_names() else _OTHER)
        show_value(self._seats_apart, self._pitch * self._scale)
        show_value(self._measured, False)
        self.form.setRowVisible(self._unit, layout.unit is not None and not layout.in_cells)
        self.form.setRowVisible(self._seats_apart, layout.pitch is not None)
        self._hint.setText(" ".join([self._advice(layout, unit), *self._deepen_rows(layout)]))

    def _advice(self, layout: ImportedVenue, unit: float | None) -> str:
        measure = _("Measure from the middle of one seat to the middle of the next.")
        if layout.in_cells:
            return _("The file does not say where the seats stand, so these distances are a guess.") + f" {measure}"
        if unit is None:
            return _("The file has no scale, so these distances are a guess.") + f" {measure}"
        if layout.unit_stated:
            return _("The file names its unit.")
        return _("The file does not name its unit. Check that the seats are as far apart as in the venue.")

    def _deepen_rows(self, layout: ImportedVenue) -> list[str]:
        with suppress(InputError):  # the preview reports it
            if layout.unit is None and not (drawn := spacing_of(geometry_of(layout.venue(self._scale)))).likely_rows:
                self._row_spacing = USUAL_ROW_SPACING
                message = _("As drawn its rows would be {0} apart, so they were given a usual depth.")
                return [message.format(format_length(drawn.rows or 0, self._units))]
        return []

    def venue(self, layout: ImportedVenue) -> Venue:
        """At the scale chosen. The boxes follow."""
        venue = scaled_venue(layout, self._scale, self._row_spacing, measured=False)
        rows = spacing_of(geometry_of(venue)).rows
        if rows:
            show_value(self._rows_apart, self._row_spacing or rows)
        self.form.setRowVisible(self._rows_apart, bool(rows))
        self.form.setRowVisible(self._measured, venue.assumed_spacing)
        return replace(venue, assumed_spacing=False) if self._measured.isChecked() else venue

    def _choose_unit(self) -> None:
        if self._unit.currentData() != _OTHER:
            self._scale, self._row_spacing = float(self._unit.currentData()), None
            show_value(self._seats_apart, self._pitch * self._scale)
            self.changed.emit()

    def _choose_pitch(self, metres: float) -> None:
        self._scale = metres / self._pitch
        show_value(self._unit, _OTHER)
        self.changed.emit()

    def _choose_row_spacing(self, metres: float) -> None:
        self._row_spacing = metres
        self.changed.emit()
