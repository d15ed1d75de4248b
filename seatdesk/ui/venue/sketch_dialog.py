"""A form beside a picture of the venue that it would give."""

from collections.abc import Callable

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QCheckBox,
    QComboBox,
    QDialog,
    QDoubleSpinBox,
    QFormLayout,
    QHBoxLayout,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from seatdesk.chart.chart import Chart
from seatdesk.language import _
from seatdesk.model import InputError, Project
from seatdesk.ui.widgets.boxes import add_field
from seatdesk.ui.widgets.parts import label
from seatdesk.ui.widgets.prompts import Buttons, accepted
from seatdesk.ui.widgets.theme import chart_palette

_PICTURE = QSize(560, 460)
_FORM_WIDTH = 320
_MARGIN = 12
_CLOSEST = 50


class VenuePreview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(_("Preview"))
        self.setMinimumSize(_PICTURE)
        self._chart: Chart | None = None

    def show_chart(self, chart: Chart | None) -> None:
        self._chart = chart
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = chart_palette(self)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colours.background)
            if self._chart and not (bounds := self._chart.bounds).isEmpty():
                width, height = self.width() - 2 * _MARGIN, self.height() - 2 * _MARGIN
                zoom = min(width / bounds.width(), height / bounds.height(), _CLOSEST)
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.translate(QRectF(self.rect()).center())
                painter.scale(zoom, zoom)
                painter.translate(-bounds.center())
                self._chart.paint(painter, painter.transform().inverted()[0].mapRect(QRectF(self.rect())), colours)


class SketchDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, verb: str, hint: str, level: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._level = level
        self._outcome: Callable[[], tuple[Project, str]] | None = None
        self._preview, self._buttons = VenuePreview(), Buttons(self, verb)
        self._last: QWidget = self._preview
        self.summary = label()
        self._form = QFormLayout()
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        side = QWidget()
        side.setFixedWidth(_FORM_WIDTH)
        column = QVBoxLayout(side)
        column.setContentsMargins(0, 0, 6, 0)
        column.addWidget(label(hint, "hint"))
        column.addLayout(self._form)
        column.addSpacing(8)
        column.addWidget(self.summary)
        column.addStretch()
        top = QHBoxLayout()
        top.addWidget(side)
        top.addWidget(self._preview, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(top, 1)
        layout.addWidget(self._buttons)

    def add(self, name: str, box: QSpinBox | QDoubleSpinBox | QComboBox | QCheckBox) -> None:
        if isinstance(box, QCheckBox):
            box.setText(name)
            box.toggled.connect(self._refresh)
            self._form.addRow("", box)
        else:
            (box.currentIndexChanged if isinstance(box, QComboBox) else box.valueChanged).connect(self._refresh)
            add_field(self._form, name, box)
        self._last = box
        if self._form.rowCount() == 1:
            box.setFocus()
            if isinstance(box, QAbstractSpinBox):
                box.selectAll()

    def ask(self, outcome: Callable[[], tuple[Project, str]]) -> bool:
        """Run the dialog. `outcome` gives the project that the form's values lead to, and what to say of it."""
        self._outcome = outcome
        self.setTabOrder(self._last, self._buttons.go)  # or Tab and then Enter would cancel
        self._refresh()
        return accepted(self)

    def _refresh(self) -> None:
        if self._outcome:
            try:
                project, summary = self._outcome()
                chart: Chart | None = Chart(Project(venue=project.venue), self._level, show_plan=False)
            except InputError as error:
                chart, summary = None, str(error)
            self._preview.show_chart(chart)
            self.summary.setText(summary)
            self._buttons.go.setEnabled(chart is not None)
