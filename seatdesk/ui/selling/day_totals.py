"""One day's takings, by category."""

from datetime import date

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QVBoxLayout

from seatdesk.chart.money import format_money
from seatdesk.language import _, ngettext
from seatdesk.model.plan.takings import takings, total_of
from seatdesk.model.sale import SalePart
from seatdesk.model.series import switched
from seatdesk.ui.document import Document
from seatdesk.ui.widgets.boxes import choice_box, fill_choices
from seatdesk.ui.widgets.parts import label
from seatdesk.ui.widgets.project_panel import ProjectPanel


class DayTotals(ProjectPanel):
    """It shows nothing until a sale has been charged. With several days, one can be chosen."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._chosen = ""
        self._days: list[str] = []
        self._heading, self._day, self._grid = label(look="heading"), choice_box({}), QGridLayout()
        self._cells: list[list[QLabel]] = []
        self._day.setAccessibleName(_("Day"))
        self._day.activated.connect(self._choose)
        self._grid.setVerticalSpacing(0)
        self._grid.setHorizontalSpacing(14)
        self._grid.setColumnStretch(0, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(9, 0, 9, 0)
        layout.setSpacing(2)
        layout.addWidget(self._heading)
        layout.addWidget(self._day)
        layout.addLayout(self._grid)

    def _choose(self, at: int) -> None:
        self._chosen = self._days[at] if at else ""
        self.refresh()

    def refresh(self) -> None:
        project = self.document.project
        selling = (each for each in project.others if any(booking.sale for booking in each.bookings))
        own, others = takings(project), [takings(switched(project, each.performance_id)) for each in selling]
        self._days = sorted({day for each in (own, *others) for day in each}, reverse=True)
        day = self._chosen if self._chosen in self._days else next(iter(self._days), "")
        names = [_("Takings today") if it == str(date.today()) else _("Takings on {0}").format(it) for it in self._days]
        fill_choices(self._day, names, self._days.index(day) if day else -1)
        self._heading.setText(self._day.currentText())
        self._heading.setVisible(len(names) == 1)
        self._day.setVisible(len(names) > 1)
        parts = own.get(day, [])
        lines = [_line(part.category or _("No category"), [part]) for part in parts]
        if day:
            lines.append(_line(_("This performance") if project.others else _("Total"), parts))
        if elsewhere := [part for each in others for part in each.get(day, ())]:
            lines.append(_line(_("All performances"), parts + elsewhere))
        self._show(lines, len(parts))

    def _show(self, lines: list[tuple[str, str, str]], first_total: int) -> None:
        while len(self._cells) < len(lines):
            self._add_line()
        for at, cells in enumerate(self._cells):
            for column, cell in enumerate(cells):
                font = cell.font()
                font.setBold(at >= first_total)
                cell.setFont(font)
                cell.setText(lines[at][column] if at < len(lines) else "")
                cell.setVisible(at < len(lines))

    def _add_line(self) -> None:
        cells = [label() for _column in range(3)]
        for column, cell in enumerate(cells):
            if column:
                cell.setWordWrap(False)
                cell.setMinimumWidth(0)
                cell.setAlignment(Qt.AlignmentFlag.AlignRight)
            self._grid.addWidget(cell, len(self._cells), column)
        self._cells.append(cells)


def _line(name: str, parts: list[SalePart]) -> tuple[str, str, str]:
    seats = sum(part.seats for part in parts)
    return name, ngettext("{0:,} seat", "{0:,} seats", abs(seats)).format(seats), format_money(total_of(parts))
