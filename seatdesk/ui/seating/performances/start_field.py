"""The day and time of a performance, typed in any ordinary way or picked from a calendar."""

from datetime import date

from PySide6.QtCore import QDate, Qt, Signal
from PySide6.QtGui import QTextCharFormat
from PySide6.QtWidgets import QCalendarWidget, QDialog, QFormLayout, QHBoxLayout, QWidget

from seatdesk.files.tables.starts import typed_start
from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.project import Performance
from seatdesk.model.series import describe_start
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.boxes import add_field, on_typed, show_text, text_box
from seatdesk.ui.widgets.parts import icon_button

NO_DATE = _("This is kept as words. For a real date, type one like 8 Jan 19:30.")


class StartField(QWidget):
    entered = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.box = text_box(_("Date"))
        self.box.setPlaceholderText(_("Date and time"))
        self._shown: Project | Performance = Performance(performance_id=1)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.box, 1)
        layout.addWidget(icon_button(_("Pick the day and time"), self._pick, "calendar-outline"))
        on_typed(self.box, lambda _text: self.entered.emit())

    def show_start(self, performance: Project | Performance) -> None:
        self._shown = performance
        show_text(self.box, describe_start(performance))

    @property
    def fields(self) -> dict[str, str]:
        """The performance's `starts` and `date`. Words that are left untouched stay words."""
        text, shown = self.box.text().strip(), self._shown
        if text == describe_start(shown):
            return {"starts": shown.starts, "date": shown.date}
        starts = typed_start(text, date.today(), shown.starts)
        return {"starts": starts, "date": "" if starts else text}

    def _pick(self) -> None:
        dialog = _Calendar(self, typed_start(self.box.text(), date.today(), self._shown.starts))
        if prompts.accepted(dialog):
            self.box.setText(describe_start(Performance(performance_id=1, starts=dialog.starts)))
            self.entered.emit()


class _Calendar(QDialog):
    def __init__(self, parent: QWidget, starts: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Day and time"))
        day, _separator, clock = starts.partition("T")
        self._days, self._clock = QCalendarWidget(), text_box(_("Such as 19:30 or 7.30 pm"))
        self._days.setAccessibleName(_("Day"))
        self._days.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
        for weekend in (Qt.DayOfWeek.Saturday, Qt.DayOfWeek.Sunday):  # Qt's red is illegible in the dark theme
            self._days.setWeekdayTextFormat(weekend, QTextCharFormat())
        if day:
            self._days.setSelectedDate(QDate.fromString(day, "yyyy-MM-dd"))
        self._clock.setText(clock)
        form, buttons = QFormLayout(self), prompts.Buttons(self, _("OK"))
        form.addRow(self._days)
        add_field(form, _("Time"), self._clock)
        form.addRow(buttons)
        self._clock.textChanged.connect(lambda: buttons.go.setEnabled(bool(self.starts)))

    @property
    def starts(self) -> str:
        """It is "" if the time cannot be read."""
        day, clock = self._days.selectedDate().toString("yyyy-MM-dd"), self._clock.text().strip()
        return typed_start(clock, date.today(), day) if clock else day
