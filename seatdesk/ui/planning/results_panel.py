"""What each rule gives, and what can be done with the one chosen."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from seatdesk.export.study import export_study
from seatdesk.export.study_table import in_words
from seatdesk.language import _
from seatdesk.ui.document import Document
from seatdesk.ui.exporting.commands import write_file
from seatdesk.ui.exporting.preferences import last_options
from seatdesk.ui.planning.planner import Planner
from seatdesk.ui.planning.plot_view import PlotView
from seatdesk.ui.widgets.file_prompts import file_to_save
from seatdesk.ui.widgets.parts import action, action_button, label

_DETAILS = 3
"""So many of the last figures are left to the lines under the table."""
_MEANINGS = {
    _("People"): _("How many people the plan that was found seats"),
    _("At most"): _("No plan under this rule seats more than this"),
    _("Seats"): _("The share of the seats that is filled"),
    _("Exposure"): _("How near strangers sit, on average"),
}


class ResultsPanel(QWidget):
    def __init__(self, document: Document, planner: Planner, make_bubbles: QWidget) -> None:
        super().__init__()
        self._document, self._planner = document, planner
        self.adopt = action(self, _("&Adopt the rule"), planner.adopt)
        self.adopt.setToolTip(_("Make the chosen rule this performance's own. Nobody is moved"))
        self.report = action(self, _("Export the &report…"), self._export)
        self.plot = PlotView(planner)
        self.table = QTreeWidget()
        self.table.setRootIsDecorated(False)
        self.table.setAccessibleName(_("Rules compared"))
        self.table.header().setStretchLastSection(False)
        self._answer, self._parties = label(look="heading"), label()
        self._buttons = QWidget()
        buttons = QHBoxLayout(self._buttons)
        buttons.setContentsMargins(0, 0, 0, 0)
        for each in (action_button(self.adopt), make_bubbles, action_button(self.report)):
            buttons.addWidget(each)
        layout = QVBoxLayout(self)
        layout.addWidget(self.plot, 1)
        for part in (self._answer, self.table, self._parties):
            layout.addWidget(part)
        layout.addWidget(self._buttons)
        self.plot.clicked.connect(self._clicked)
        self.table.currentItemChanged.connect(lambda: planner.choose(self.table.currentIndex().row()))
        self.table.itemDoubleClicked.connect(lambda: planner.adopt())
        planner.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        words, chosen = in_words(self._planner.study), self._planner.chosen
        self.adopt.setEnabled(chosen is not None)
        self.report.setEnabled(bool(words))
        self._answer.setText(self._planner.answer)
        self._answer.setVisible(bool(self._planner.answer))
        self._parties.setText("" if chosen is None else _("Parties seated: {0}").format(words[chosen][_("Parties")]))
        for part in (self.table, self._parties, self._buttons):
            part.setVisible(bool(words))
        with QSignalBlocker(self.table):
            self._fill([list(each.values())[:-_DETAILS] for each in words], list(words[0])[:-_DETAILS] if words else [])
            self.table.setCurrentIndex(self.table.model().index(-1 if chosen is None else chosen, 0))

    def _fill(self, lines: list[list[str]], headers: list[str]) -> None:
        table = self.table
        table.setColumnCount(len(headers))
        table.setHeaderLabels(headers)
        for column, header in enumerate(headers):
            table.headerItem().setToolTip(column, _MEANINGS.get(header, ""))
        while table.topLevelItemCount() > len(lines):
            table.takeTopLevelItem(len(lines))
        for at, line in enumerate(lines):
            item = table.topLevelItem(at) or QTreeWidgetItem(table)
            for column, cell in enumerate(line):
                item.setText(column, cell)
                item.setTextAlignment(column, Qt.AlignmentFlag.AlignRight if column else Qt.AlignmentFlag.AlignLeft)
        for column in range(len(headers)):
            mode = QHeaderView.ResizeMode.ResizeToContents if column else QHeaderView.ResizeMode.Stretch
            table.header().setSectionResizeMode(column, mode)
        table.setFixedHeight(table.header().sizeHint().height() + 9 * max(table.sizeHintForRow(0), 16))

    def _clicked(self, point: int) -> None:
        if point == self._planner.chosen:
            self._planner.adopt()
        else:
            self._planner.choose(point)

    def _export(self) -> None:
        name = _("{0} - rules compared").format(self._document.title) + ".pdf"
        filters = ";;".join((_("PDF report (*.pdf)"), _("Table (*.csv)"), _("JSON (*.json)")))
        study, point, options = self._planner.study, self._planner.point, last_options()
        if path := file_to_save(self, _("Export the report"), name, filters):

            def write(_stop: object, _report: object) -> bool:
                export_study(study, point or study.points[0], path, options)
                return True

            write_file(self, self._document, path, write)
