"""Exact numbers for whatever is selected."""

from functools import partial
from typing import Any

from PySide6.QtWidgets import QCheckBox, QFormLayout, QWidget

from seatdesk.language import _, ngettext
from seatdesk.model.drafting.selection import ResolvedSelection, everything
from seatdesk.ui.venue import fields
from seatdesk.ui.venue.block_fields import ROWS
from seatdesk.ui.venue.editor import VenueEditor
from seatdesk.ui.venue.fields import InspectorField
from seatdesk.ui.venue.label_fields import LABELS
from seatdesk.ui.venue.table_fields import TABLES
from seatdesk.ui.widgets.boxes import add_field
from seatdesk.ui.widgets.inputs import PropertyInput
from seatdesk.ui.widgets.parts import label

_GROUPS = (
    ("", fields.BELONGING),
    (_("Layout"), ROWS),
    (_("Tables"), TABLES),
    (_("Shape"), fields.LANDMARKS),
    (_("Seats"), fields.SEATS),
    (_("Labels"), LABELS),
    (_("Position"), fields.POSITION),
)


class Inspector(QWidget):
    def __init__(self, editor: VenueEditor) -> None:
        super().__init__()
        self._editor = editor
        self._title = label(look="heading")
        self._form = QFormLayout(self)
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self._form.setVerticalSpacing(4)
        self._form.addRow(self._title)
        self._groups: list[tuple[QWidget | None, list[tuple[InspectorField, PropertyInput]]]] = []
        for title, group in _GROUPS:
            heading = label(title, "heading") if title else None
            if heading:
                heading.setContentsMargins(0, 8, 0, 0)
                self._form.addRow(heading)
            self._groups.append((heading, [(field, self._add(field)) for field in group]))

    def _add(self, field: InspectorField) -> PropertyInput:
        made = field.make()
        made.widget.setToolTip(field.tip)
        made.entered.connect(partial(self._write, field))
        if isinstance(made.widget, QCheckBox):
            made.widget.setText(field.name)
            self._form.addRow(made.widget)
        else:
            add_field(self._form, field.name, made.widget)
        return made

    def refresh(self) -> None:
        chosen, project = self._editor.chosen, self._editor.project
        self._title.setText(_describe(chosen))
        for heading, group in self._groups:
            values = [set(field.read(chosen, project)) for field, _input in group]
            for found, (_field, shown) in zip(values, group, strict=True):
                if found:
                    shown.show({round(x, 3) + 0.0 if isinstance(x, float) else x for x in found}, project)
                self._form.setRowVisible(shown.widget, bool(found))
            if heading:
                self._form.setRowVisible(heading, any(values))

    def _write(self, field: InspectorField, value: Any) -> None:
        editor, selection = self._editor, self._editor.selection
        if not selection or not set(field.read(editor.chosen, editor.project)):
            return  # the field lost the focus because what it stood for is gone
        view = editor.canvas.exposed
        in_view = view.contains(editor.canvas.chart.bounds)
        done = editor.edit(_("Change: {0}").format(field.name), lambda project: field.write(project, selection, value))
        if done and field.write is fields.put_on_level:
            level = editor.project.venue.level_names()[-1] if value is None else value
            editor.canvas.show_level(level)
            editor.select(selection & everything(editor.project.venue, level))
        if in_view:
            editor.keep_in_view()


def _describe(chosen: ResolvedSelection) -> str:
    tables = len(chosen.tables)
    rows, seats, shapes = len(chosen.whole_rows) - tables, len(chosen.seats), len(chosen.landmarks)
    parts = (
        (rows, ngettext("{0:,} row", "{0:,} rows", rows)),
        (tables, ngettext("{0:,} table", "{0:,} tables", tables)),
        (seats, ngettext("{0:,} seat", "{0:,} seats", seats)),
        (shapes, ngettext("{0:,} shape", "{0:,} shapes", shapes)),
    )
    return _("Selected: {0}").format(", ".join(text.format(count) for count, text in parts if count))
