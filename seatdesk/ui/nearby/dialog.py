"""Everyone within a chosen distance of a party, on the chart and as a table to copy or save."""

import csv
import io

from PySide6.QtGui import QKeySequence, QShowEvent, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QApplication, QDialog, QHBoxLayout, QVBoxLayout, QWidget

from seatdesk.export.nearby_table import nearby_lines
from seatdesk.files.disk import write_bytes
from seatdesk.files.tables.writing import OutputLine, csv_bytes, xlsx_bytes
from seatdesk.language import _, ngettext
from seatdesk.model import InputError
from seatdesk.model.hall.spacing import spacing_caveat
from seatdesk.model.hall.wording import describe_people, say_place
from seatdesk.model.plan.nearby import parties_near
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.document import Document
from seatdesk.ui.nearby.tool import NearbyTool
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.boxes import LengthBox
from seatdesk.ui.widgets.file_prompts import file_to_save
from seatdesk.ui.widgets.parts import LineTable, action, button, label

_USUAL_METRES = 2.0
_COLUMNS_SHOWN = 8
_WIDEST_COLUMN = 260


def show_nearby(parent: QWidget, document: Document, party: int) -> None:
    """For a party that has seats."""
    prompts.accepted(NearbyDialog(parent, document, party))


class NearbyDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document, party: int) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Who sat near this party?"))
        self._project, self._party = document.project, party
        self._lines: list[OutputLine] = []
        self._canvas = Canvas(document)
        self._tool = NearbyTool(self._canvas, party)
        self._canvas.use(self._tool, show_plan=True)
        self._distance = LengthBox(0.1, 500, 0.5)
        self._distance.setAccessibleName(_("Within"))
        self._distance.set_units(self._project.units)
        self._distance.setValue(max(_USUAL_METRES, self._project.rules.distance or 0))
        self._distance.valueChanged.connect(self._refresh)
        self._count, self._done = label(look="heading"), label(look="hint")
        self._cells = QStandardItemModel(self)
        self._table = LineTable(_("Parties nearby"), self._cells)
        self._table.setEditTriggers(LineTable.EditTrigger.NoEditTriggers)
        self._table.verticalHeader().hide()
        self._table.horizontalHeader().setStretchLastSection(True)
        self.addAction(action(self, _("Copy"), self._copy, QKeySequence.StandardKey.Copy))
        self._lay_out()
        self.resize(1040, 660)
        self._distance.setFocus()
        self._distance.selectAll()

    def _lay_out(self) -> None:
        occupancy = occupancy_of(self._project)
        place = say_place(occupancy.geometry, occupancy.seats_of(self._party))
        measure = _("Measured between the middles of the nearest seats, on the same level.")
        top, bottom, layout = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(label(_("Within")))
        top.addWidget(self._distance)
        top.addWidget(self._count, 1)
        bottom.addWidget(self._done, 1)
        for text, clicked in ((_("&Copy"), self._copy), (_("&Save…"), self._save), (_("Close"), self.reject)):
            bottom.addWidget(made := button(text, clicked))
            made.setAutoDefault(False)  # Enter takes the distance
        layout.addWidget(label(f"{self._project.bookings[self._party].title}: {place}", "heading"))
        layout.addLayout(top)
        layout.addWidget(self._canvas, 1)
        layout.addWidget(self._table, 1)
        layout.addWidget(label(f"{measure} {spacing_caveat(self._project, in_metres=True)}".strip(), "hint"))
        layout.addLayout(bottom)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()

    def _refresh(self) -> None:
        nearby = parties_near(self._project, self._party, self._distance.value())
        self._lines = nearby_lines(self._project, self._party, nearby)
        self._tool.show(self._distance.value(), nearby)
        people = describe_people(sum(self._project.bookings[each.party].size for each in nearby))
        count = ngettext("{0:,} party, {1}", "{0:,} parties, {1}", len(nearby)).format(len(nearby), people)
        self._count.setText(count if nearby else _("Nobody sat so near."))
        self._done.clear()
        header, *lines = ([str(cell) for cell in line[:_COLUMNS_SHOWN]] for line in self._lines)
        self._cells.clear()
        self._cells.setHorizontalHeaderLabels(header)
        for line in lines:
            self._cells.appendRow([QStandardItem(cell) for cell in line])
        for column in range(_COLUMNS_SHOWN - 1):
            self._table.resizeColumnToContents(column)
            self._table.setColumnWidth(column, min(self._table.columnWidth(column) + 16, _WIDEST_COLUMN))

    def _copy(self) -> None:
        """With tabs, and guarded as a CSV file is, since it is most likely pasted into a spreadsheet."""
        self._distance.interpretText()
        text, lines = io.StringIO(), csv.reader(io.StringIO(csv_bytes(self._lines).decode("utf-8-sig"), newline=""))
        csv.writer(text, delimiter="\t", lineterminator="\n").writerows(lines)
        QApplication.clipboard().setText(text.getvalue())
        self._done.setText(_("The list is copied."))

    def _save(self) -> None:
        self._distance.interpretText()
        name = _("Near {0}").format(self._project.bookings[self._party].ref)
        filters = f"{_('Excel workbook')} (*.xlsx);;{_('CSV file')} (*.csv)"
        if not (path := file_to_save(self, _("Save the list"), f"{name}.xlsx", filters)):
            return
        try:
            if (suffix := path.suffix.lower()) not in (".csv", ".xlsx"):
                raise InputError(_("{path}: the name must end in .xlsx or .csv.").format(path=path))
            write_bytes(path, csv_bytes(self._lines) if suffix == ".csv" else xlsx_bytes(self._lines, name))
        except InputError as error:
            prompts.complain(self, _("The list was not saved."), str(error))
        else:
            self._done.setText(_("Saved as {0}").format(path))
