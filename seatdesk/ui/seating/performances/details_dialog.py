"""Asks for a performance's name, day and time."""

from PySide6.QtWidgets import QCheckBox, QDialog, QFormLayout, QWidget

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.project import Performance
from seatdesk.model.series import describe_start
from seatdesk.ui.seating.performances.start_field import NO_DATE, StartField
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.boxes import add_field, text_box
from seatdesk.ui.widgets.parts import label


class PerformanceDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, verb: str, first: Project | Performance, note: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._name, self._start, self._reading = text_box(_("Name")), StartField(), label(look="hint")
        self._name.setText(first.event)
        self._start.show_start(first)
        self._reading.setAccessibleName(_("The date as it is read"))
        self._reading.setWordWrap(False)
        self._reading.setMinimumWidth(self.fontMetrics().horizontalAdvance(NO_DATE))
        self.with_bookings = QCheckBox(_("Copy the bookings and their seats too"))
        form = QFormLayout(self)
        if note:
            form.addRow(label(note))
        add_field(form, _("Name"), self._name)
        form.addRow(_("Starts"), self._start)
        form.addRow("", self._reading)
        form.addRow(self.with_bookings)
        form.addRow(prompts.Buttons(self, verb))
        self.with_bookings.hide()
        self._start.box.textChanged.connect(self._show_reading)
        self._show_reading()
        self._name.selectAll()

    @property
    def fields(self) -> dict[str, str]:
        return {"event": self._name.text().strip(), **self._start.fields}

    def _show_reading(self) -> None:
        fields = self._start.fields
        if fields["starts"]:
            self._reading.setText(describe_start(Performance(performance_id=1, starts=fields["starts"])))
        else:
            self._reading.setText(NO_DATE if fields["date"] else _("Such as 8 Jan 19:30, or 8/1/2027 7.30 pm."))
