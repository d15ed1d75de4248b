"""The exposure index of the plan on the chart, and the switch for its heat map."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QVBoxLayout, QWidget

from seatdesk.chart.heat import HEAT
from seatdesk.language import _
from seatdesk.model import InputError, Project
from seatdesk.model.plan.exposure import DISCLAIMER, RADIUS, RADIUS_RANGE, Exposure, exposure_of
from seatdesk.model.units import format_length
from seatdesk.ui.widgets.boxes import LengthBox
from seatdesk.ui.widgets.parts import label


class ExposurePanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.heat = QCheckBox(_("Heat map"))
        self.radius = LengthBox(*RADIUS_RANGE, step=0.5)
        """The question's panel shows it, among its options."""
        self.radius.setValue(RADIUS)
        self.figures = label()
        self.heat.setToolTip(_("Colour each person on the chart by how near strangers sit"))
        self._key = _HeatKey()
        controls = QHBoxLayout()
        controls.addWidget(self.heat)
        controls.addWidget(self._key, 1)
        meaning = _("Exposure says how near strangers sit. With every seat taken it is 100%.")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(9, 0, 9, 6)
        layout.setSpacing(3)
        layout.addWidget(self.figures)
        layout.addLayout(controls)
        layout.addWidget(label(f"{meaning} {DISCLAIMER}", "hint"))

    def show_plan(self, project: Project) -> Exposure | None:
        self.radius.set_units(project.units)
        try:
            exposure = exposure_of(project, self.radius.value()) if project.plan else None
            self.figures.setText(_describe(exposure, project))
        except InputError as error:
            exposure = None
            self.figures.setText(str(error))
        self.heat.setVisible(exposure is not None)
        self._key.top = exposure.worst if exposure and self.heat.isChecked() else None
        self.figures.setVisible(bool(self.figures.text()))
        self._key.update()
        return exposure


def _describe(exposure: Exposure | None, project: Project) -> str:
    if exposure is None:
        return ""
    parts = [_("Exposure: average {0:.1%}, worst {1:.1%}").format(exposure.mean, exposure.worst)]
    if exposure.closest is not None:
        parts.append(_("Closest strangers {0}").format(format_length(exposure.closest, project.units)))
    return " · ".join(parts)


class _HeatKey(QWidget):
    """The heat map's colours, from nothing to the plan's worst."""

    top: float | None = None

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.top is None:
            return
        with QPainter(self) as painter:
            box, middle = QRectF(self.rect()).adjusted(8, 0, -12, 0), Qt.AlignmentFlag.AlignVCenter
            painter.drawText(box, middle | Qt.AlignmentFlag.AlignLeft, "0")
            painter.drawText(box, middle | Qt.AlignmentFlag.AlignRight, f"{self.top:.0%}")
            bar = QRectF(box.left() + 12, box.center().y() - 5, (box.width() - 46) / len(HEAT), 10)
            for at, colour in enumerate(HEAT):
                painter.fillRect(bar.translated(at * bar.width(), 0), colour)
