"""A list of moves with a chart of its own beside it."""

from collections.abc import Collection, Iterable

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.plan.relocation import Relocation
from seatdesk.ui.canvas.chart_pane import ChartPane
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.document import Document
from seatdesk.ui.seating.moves.arrows import MoveArrows
from seatdesk.ui.seating.moves.table import MoveColumn, MoveTable
from seatdesk.ui.widgets.keys import name_of_keys
from seatdesk.ui.widgets.parts import LineTable, label
from seatdesk.ui.widgets.theme import chart_palette

_SIZE = QSize(1280, 680)
_SHARE_OF_SCREEN = 0.94
_LINES_MEASURED = 50
_WIDEST_DIGITS = 26
_PADDING = 14
_WIDTHS = (740, 510)
_WIDTHS_WITH_CONTACTS = (860, 390)


class MovesView(QSplitter):
    selected = Signal()

    def __init__(self, *, with_contacts: bool = False) -> None:
        """Contacts take the place of the distances."""
        super().__init__(childrenCollapsible=False)
        self._table, self._shown = MoveTable(), Document(self)
        self._table.bad = chart_palette(self).bad
        self._list = LineTable(_("Moves"), self._table)
        self._list.verticalHeader().hide()
        self._list.setColumnHidden(MoveColumn.DISTANCE if with_contacts else MoveColumn.CONTACT, True)
        self._list.horizontalHeader().moveSection(MoveColumn.CONTACT, MoveColumn.SIZE)
        self._with_contacts = with_contacts
        self._list.horizontalHeader().setStretchLastSection(True)
        self._list.horizontalHeader().setResizeContentsPrecision(_LINES_MEASURED)
        self._list.sortByColumn(MoveColumn.NOTE, Qt.SortOrder.AscendingOrder)
        self._list.setSortingEnabled(True)
        self._detail = label()
        self._detail.setAccessibleName(_("The selected move"))
        self._detail.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._detail.setMinimumHeight(2 * self.fontMetrics().lineSpacing() + 2)
        self.buttons = QHBoxLayout()
        """Under the list, for what can be done to its lines."""
        canvas = Canvas(self._shown)
        self.arrows, self._pane = MoveArrows(canvas), ChartPane(canvas)
        canvas.use(self.arrows, show_plan=True)
        self._parties: set[int] = set()
        self._lay_out()
        self._list.selectionModel().selectionChanged.connect(self._take_selection)
        self._table.modelReset.connect(self._select_again)
        self._list.horizontalHeader().sectionClicked.connect(self._list.scrollToTop)
        self.arrows.picked.connect(lambda party: self._select({party}))

    def _lay_out(self) -> None:
        layout = QVBoxLayout(left := QWidget())
        layout.setContentsMargins(0, 0, 4, 0)
        layout.addWidget(self._list, 1)
        layout.addWidget(self._detail)
        layout.addLayout(self.buttons)
        self.addWidget(left)
        self.addWidget(self._pane)
        self.setSizes(_WIDTHS_WITH_CONTACTS if self._with_contacts else _WIDTHS)
        self.setFocusProxy(self._list)

    def dialog_size(self) -> QSize:
        return _SIZE.boundedTo(self.screen().availableSize() * _SHARE_OF_SCREEN)

    @property
    def parties(self) -> list[int]:
        """Those on the selected lines."""
        return sorted(self._parties)

    def show_moves(self, project: Project, moves: Iterable[Relocation], pinned: Collection[int] = ()) -> None:
        """The project has the plan after the moves."""
        if project is not self._shown.project:
            is_first = not self._shown.project.venue.sections
            self._shown.edit("", lambda _old: project)
            if is_first:
                self._shown.replaced.emit()
        self._table.show(project, moves, pinned)
        self._fit_columns()

    def _fit_columns(self) -> None:
        widest = self.fontMetrics().horizontalAdvance("0" * _WIDEST_DIGITS)
        self._list.resizeColumnsToContents()
        for column in (MoveColumn.NAME, MoveColumn.FROM, MoveColumn.TO):
            self._list.setColumnWidth(column, min(self._list.columnWidth(column) + _PADDING, widest))
        if self._with_contacts:
            width = self._list.columnWidth(MoveColumn.CONTACT) + _PADDING
            self._list.setColumnWidth(MoveColumn.CONTACT, min(width, widest * 3 // 2))

    def _select_again(self) -> None:
        listed = [move.party for move in self._table.moves]
        self._select(self._parties.intersection(listed) or set(listed[:1]))

    def _select(self, parties: set[int]) -> None:
        lines = [line for line, move in enumerate(self._table.moves) if move.party in parties]
        self._list.select_lines(lines)
        self._take_selection()

    def _take_selection(self) -> None:
        moves = [self._table.moves[line] for line in sorted(self._list.selected_lines())]
        self._parties = {move.party for move in moves}
        self.arrows.show(moves)
        hint = _("Select lines to see their moves on the chart. {0} selects them all.") if self._table.moves else ""
        hint = hint.format(name_of_keys("Ctrl+A"))
        if len(moves) > 1:
            hint = _("{0:,} parties are selected. Rings on the chart mark their old seats.").format(len(moves))
        elif moves:
            contact = self._shown.project.bookings[moves[0].party].contact * self._with_contacts
            hint = self._table.describe(moves[0]) + (contact and " " + _("Contact: {0}").format(contact))
        self._detail.setText(hint)
        self.selected.emit()
