"""Asking for a file's scale: by its unit, or by how far apart the seats really are."""

from dataclasses import replace

from PySide6.QtCore import Signal

from seatdesk.files.venues.cautions import likeliest_unit, unit_names
from seatdesk.files.venues.cells import ROW_DEPTH
from seatdesk.files.venues.imported_venue import ImportedVenue
from seatdesk.language import _
from seatdesk.model.hall.geometry import DEFAULT_PITCH
from seatdesk.model.units import Units
from seatdesk.ui.importing.preview_dialog import FormGroup
from seatdesk.ui.widgets.boxes import LengthBox, add_field, choice_box, show_value
from seatdesk.ui.widgets.parts import label

_OTHER = "other"


class ScaleGroup(FormGroup):
    changed = Signal()

    def __init__(self, units: Units) -> None:
        super().__init__(_("Scale"))
        self.scale = 1.0
        """Metres to one of the file's units."""
        self._pitch = 1.0
        self._hint = label(look="hint")
        self._unit = choice_box({**unit_names(), _OTHER: _("another unit")})
        self._seats_apart, self._rows_apart = LengthBox(0.0001, 100_000), LengthBox(0.3, 10)
        self.form.addRow(self._hint)
        add_field(self.form, _("The file is in"), self._unit)
        for name, box in ((_("Seat to seat"), self._seats_apart), (_("Row to row"), self._rows_apart)):
            box.set_units(units)
            add_field(self.form, name, box)
        self._unit.currentIndexChanged.connect(self._choose_unit)
        self._seats_apart.valueChanged.connect(self._choose_pitch)
        self._rows_apart.valueChanged.connect(self.changed)

    def start(self, layout: ImportedVenue) -> None:
        """Begin with the likeliest scale."""
        unit, self._pitch = likeliest_unit(layout), 1.0 if layout.in_cells else layout.pitch or 1.0
        self.scale = unit or (DEFAULT_PITCH / layout.pitch if layout.pitch else layout.default_scale)
        show_value(self._unit, unit if unit in unit_names() else _OTHER)
        show_value(self._seats_apart, self._pitch * self.scale)
        show_value(self._rows_apart, DEFAULT_PITCH * ROW_DEPTH)
        self.form.setRowVisible(self._unit, layout.unit is not None and not layout.in_cells)
        self.form.setRowVisible(self._seats_apart, layout.in_cells or layout.pitch is not None)
        self.form.setRowVisible(self._rows_apart, layout.in_cells)
        if unit is None or layout.in_cells:
            self._hint.setText(
                _("The file has no scale. Measure from the middle of one seat to the middle of the next.")
            )
        elif layout.unit_stated:
            self._hint.setText(_("The file names its unit."))
        else:
            self._hint.setText(
                _("The file does not name its unit. Check that the seats are as far apart as in the hall.")
            )

    def stretched(self, layout: ImportedVenue) -> ImportedVenue:
        """A hall drawn as cells, with its rows as far apart as the user says."""
        if not layout.in_cells:
            return layout
        stretch = self._rows_apart.value() / (ROW_DEPTH * self.scale)
        marks = [mark._replace(centre=complex(mark.centre.real, mark.centre.imag * stretch)) for mark in layout.marks]
        return replace(layout, points=layout.points.real + 1j * stretch * layout.points.imag, marks=marks)

    def _choose_unit(self) -> None:
        if self._unit.currentData() != _OTHER:
            self.scale = float(self._unit.currentData())
            show_value(self._seats_apart, self._pitch * self.scale)
            self.changed.emit()

    def _choose_pitch(self, metres: float) -> None:
        self.scale = metres / self._pitch
        show_value(self._unit, _OTHER)
        self.changed.emit()
