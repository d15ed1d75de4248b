"""Asking for the few numbers from which a template draws a hall."""

from PySide6.QtWidgets import QSpinBox, QWidget

from seatdesk.language import _, ngettext
from seatdesk.model import Project, SeatKind, Venue
from seatdesk.model.drafting.templates import HallFigure, HallTemplate
from seatdesk.model.units import Units
from seatdesk.ui.venue.sketch_dialog import SketchDialog
from seatdesk.ui.widgets.boxes import LengthBox, count_box


def ask_hall(parent: QWidget, template: HallTemplate, units: Units) -> Venue | None:
    hint = _("Start with a venue that is close to yours. You can change everything in it afterwards.")
    dialog = SketchDialog(parent, _("New venue: {0}").format(template.title), _("Draw it"), hint)
    boxes = [_box_for(figure, units) for figure in template.figures]
    for figure, box in zip(template.figures, boxes, strict=True):
        dialog.add(figure.name, box)

    def outcome() -> tuple[Project, str]:
        project = template.draw(*(box.value() for box in boxes))
        return project, _describe_size(project.venue)

    return outcome()[0].venue if dialog.ask(outcome) else None


def _box_for(figure: HallFigure, units: Units) -> QSpinBox | LengthBox:
    if isinstance(figure.usual, int):
        counted = count_box(int(figure.lowest), int(figure.highest))
        counted.setValue(figure.usual)
        return counted
    measured = LengthBox(figure.lowest, figure.highest)
    measured.set_units(units)
    measured.setValue(figure.usual)
    return measured


def _describe_size(venue: Venue) -> str:
    seats, bays = venue.seat_count(), sum(seat.kind is SeatKind.WHEELCHAIR for seat in venue.seats())
    text = ngettext("The venue has {0:,} seat.", "The venue has {0:,} seats.", seats).format(seats)
    among = ngettext("{0} That includes {1:,} wheelchair bay.", "{0} That includes {1:,} wheelchair bays.", bays)
    return among.format(text, bays) if bays else text
