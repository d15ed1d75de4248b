"""The editor's two small questions."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from seatdesk.language import _
from seatdesk.model.units import Units
from seatdesk.ui.widgets import LengthBox, add_field


def ask_length(parent: QWidget, now: float, units: Units) -> float | None:
    box = LengthBox(0.01, 5000, 0.5)
    box.set_units(units)
    box.setValue(now)
    box.selectAll()
    if not _accepted(parent, _("Set the scale"), _("Real distance between the two points"), box):
        return None
    box.interpretText()
    return box.value()


def ask_name(parent: QWidget, title: str, suggestion: str) -> str | None:
    box = QLineEdit(suggestion)
    box.setMinimumWidth(240)
    box.selectAll()
    return box.text() if _accepted(parent, title, _("Name"), box) else None


def _accepted(parent: QWidget, title: str, name: str, field: QWidget) -> bool:
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    form = QFormLayout(dialog)
    add_field(form, name, field)
    form.addRow(buttons)
    field.setFocus()
    accepted = bool(dialog.exec())
    dialog.deleteLater()
    return accepted
