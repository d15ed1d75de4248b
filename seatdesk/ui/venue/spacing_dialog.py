"""Asking staff how far apart the seats and rows of an imported venue really are."""

from PySide6.QtWidgets import QDialog, QFormLayout, QWidget

from seatdesk.language import _
from seatdesk.model.drafting.respacing import confirm_spacing
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.spacing import spacing_of
from seatdesk.ui.document import Document
from seatdesk.ui.widgets.boxes import LengthBox, add_field
from seatdesk.ui.widgets.parts import label
from seatdesk.ui.widgets.prompts import Buttons, accepted

_WIDTH = 380


def ask_spacing(parent: QWidget, document: Document) -> None:
    if not document.may_edit():
        return
    title, spacing = _("Confirm the spacing"), spacing_of(geometry_of(document.project.venue))
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    dialog.setMinimumWidth(_WIDTH)
    form = QFormLayout(dialog)
    form.addRow(label(_("Measure in the venue, from the middle of one seat to the middle of the next."), "hint"))
    boxes = LengthBox(0, 100_000), LengthBox(0, 100_000)
    for name, box, metres in zip((_("Seat to seat"), _("Row to row")), boxes, spacing, strict=True):
        box.set_units(document.project.units)
        box.setValue(metres or 0)
        add_field(form, name, box)
        form.setRowVisible(box, bool(metres))
    form.addRow(Buttons(dialog, _("Confirm")))
    boxes[0].selectAll()
    shown = [box.value() for box in boxes]
    if not accepted(dialog):
        return
    for box in boxes:
        box.interpretText()
    seats, rows = (
        now if box.value() == was else box.value() for box, was, now in zip(boxes, shown, spacing, strict=True)
    )
    if document.edit(title, lambda project: confirm_spacing(project, seats, rows)) and (seats, rows) != spacing:
        document.venue_replaced.emit()
