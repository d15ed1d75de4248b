"""The left panel's list of bookings, with search above it and a line for typing new ones below."""

from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QHBoxLayout, QMenu, QVBoxLayout

from seatdesk.language import _
from seatdesk.model.errors import MAX_PARTY
from seatdesk.model.plan.promises import has_told_anyone
from seatdesk.ui.canvas.drag_source import DragSource
from seatdesk.ui.canvas.view import Canvas
from seatdesk.ui.importing.bookings import import_bookings
from seatdesk.ui.seating.bookings.actions import BookingActions
from seatdesk.ui.seating.bookings.search import search_bookings
from seatdesk.ui.seating.bookings.selection import BookingSelection
from seatdesk.ui.seating.bookings.table import BookingColumn, BookingFilter, BookingTable
from seatdesk.ui.seating.bookings.view import BookingView
from seatdesk.ui.seating.performances.found_elsewhere import FoundElsewhere
from seatdesk.ui.widgets.boxes import choice_box, count_box, text_box
from seatdesk.ui.widgets.parts import action, button, label
from seatdesk.ui.widgets.project_panel import ProjectPanel
from seatdesk.ui.widgets.theme import chart_palette

_FILTERS = {
    BookingFilter.ALL: _("All"),
    BookingFilter.UNSEATED: _("Waiting list"),
    BookingFilter.SEATED: _("Seated"),
    BookingFilter.PINNED: _("Pinned"),
    BookingFilter.MUST_SEAT: _("Must be seated"),
    BookingFilter.WHEELCHAIR: _("Wheelchair"),
    BookingFilter.BREACHING: _("Breaking a rule"),
}
_PROMISE_FILTERS = {
    BookingFilter.PROMISED: _("Promised"),
    BookingFilter.NOT_PROMISED: _("Not promised"),
    BookingFilter.DISPLACED: _("Yet to be told"),
}


class BookingList(ProjectPanel):
    def __init__(self, canvas: Canvas, selection: BookingSelection, actions: BookingActions) -> None:
        super().__init__(canvas.document)
        self._selection, self._actions = selection, actions
        self._syncing = False
        self.table = BookingTable()
        self.view = BookingView(self.table)
        self._heading = label(look="heading")
        self._empty = label(
            _("No bookings yet. Type one below, paste them from a spreadsheet, or import a list."), "hint"
        )
        self._search = text_box(_("Search the bookings"))
        self._search.setClearButtonEnabled(True)
        self._elsewhere = FoundElsewhere(self.document, selection)
        self._filter = choice_box(_FILTERS)
        self._filter.setAccessibleName(_("Show"))
        self._name = text_box(_("Name of a new booking"))
        self._size = count_box(1, MAX_PARTY)
        self._size.setAccessibleName(_("Size of a new booking"))
        self._size.setToolTip(_("How many people"))
        self._size.setValue(2)
        self.search = action(self, _("&Search the bookings"), self._begin_search, QKeySequence.StandardKey.Find)
        self.new = action(self, _("&Add a booking"), self._name.setFocus, "Ctrl+B")
        self._lay_out()
        self._connect()
        DragSource(self.view.viewport(), canvas, self._party_at)

    def _lay_out(self) -> None:
        top, finding, adding = QHBoxLayout(), QHBoxLayout(), QHBoxLayout()
        top.addWidget(self._heading, 1)
        top.addWidget(button(_("Import…"), lambda: import_bookings(self, self.document), "file-import-outline"))
        finding.addWidget(self._search, 3)
        finding.addWidget(self._filter, 2)
        adding.addWidget(self._name, 1)
        adding.addWidget(self._size)
        adding.addWidget(button(_("Add"), self._add, "plus"))
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        QVBoxLayout(self.view.viewport()).addWidget(self._empty)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addLayout(finding)
        layout.addWidget(self.view, 1)
        layout.addWidget(self._elsewhere)
        layout.addLayout(adding)

    def _connect(self) -> None:
        self._search.textChanged.connect(self._narrow)
        self._search.returnPressed.connect(self._choose_first)
        self._filter.currentIndexChanged.connect(self._narrow)
        self._name.returnPressed.connect(self._add)
        self._size.returnPressed.connect(self._add)
        self._name.installEventFilter(self)
        self.view.erased.connect(self._actions.unseat.trigger)
        self.table.edited.connect(self._change)
        self.table.modelReset.connect(self._show_selection)
        self.view.selectionModel().selectionChanged.connect(self._take_selection)
        self.view.customContextMenuRequested.connect(self._context_menu)
        self._selection.changed.connect(self._selection_changed)
        self.document.replaced.connect(self._show_all)

    def refresh(self) -> None:
        project = self.document.project
        self.table.bad, self.table.faint = chart_palette(self).bad, self.palette().placeholderText().color()
        self.table.show(project)
        self._offer_promise_filters(has_told_anyone(project))
        self.view.fit_to(project)
        self._heading.setText(_("Bookings ({0:,})").format(len(project.bookings)))
        self._empty.setVisible(not project.bookings)
        self._elsewhere.search(self._search.text())
        self._show_selection()

    def _offer_promise_filters(self, offered: bool) -> None:
        if offered and self._filter.count() == len(_FILTERS):
            for kept, text in _PROMISE_FILTERS.items():
                self._filter.addItem(text, str(kept))
        while not offered and self._filter.count() > len(_FILTERS):
            if self._filter.currentIndex() >= len(_FILTERS):
                self._filter.setCurrentIndex(0)
            self._filter.removeItem(len(_FILTERS))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() is QEvent.Type.PaletteChange:
            self.refresh_if_visible()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Cells of a spreadsheet that are pasted as a name are bookings."""
        if not isinstance(event, QKeyEvent) or event.type() is not QEvent.Type.KeyPress:
            return False
        if event.matches(QKeySequence.StandardKey.Paste) and {"\t", "\n"} & set(
            QApplication.clipboard().text().strip()
        ):
            self._actions.paste.trigger()
            return True
        return False

    def _change(self, ref: str, fields: dict[str, object]) -> None:
        self._actions.change([ref], fields)

    def _narrow(self) -> None:
        self.table.narrow(self._search.text(), BookingFilter(self._filter.currentData()))
        self._elsewhere.search(self._search.text())

    def _choose_first(self) -> None:
        if self.table.parties or self._elsewhere.isHidden():
            listed, best = set(self.table.parties), search_bookings(self.document.project, self._search.text())
            self._selection.choose(([party for party in best if party in listed] or self.table.parties)[:1])
        else:
            self._elsewhere.followed.emit(0)

    def _begin_search(self) -> None:
        self._search.setFocus()
        self._search.selectAll()

    def _show_all(self) -> None:
        self._search.setText("")
        self._filter.setCurrentIndex(0)

    def _add(self) -> None:
        self._size.interpretText()
        if self._actions.add(self._name.text().strip(), self._size.value()):
            self._name.setText("")  # unlike clear(), this leaves the box nothing to undo
        self._name.setFocus()

    def _party_at(self, position: QPoint) -> int | None:
        line = self.view.rowAt(position.y())
        return self.table.parties[line] if line >= 0 else None

    def _take_selection(self) -> None:
        if not self._syncing:
            self._selection.choose([self.table.parties[line] for line in sorted(self.view.selected_lines())])

    def _selection_changed(self) -> None:
        if self._selection.only is not None and self._selection.only not in self.table.parties:
            self._show_all()
        self._show_selection()

    def _show_selection(self) -> None:
        chosen = set(self._selection.parties)
        lines = [line for line, party in enumerate(self.table.parties) if party in chosen] if chosen else []
        if set(lines) == self.view.selected_lines():
            return
        self._syncing = True
        self.view.select_lines(lines, BookingColumn.NAME)
        self._syncing = False

    def _context_menu(self, position: QPoint) -> None:
        QMenu.exec([*self._actions.in_context(), self._actions.paste], self.view.viewport().mapToGlobal(position))
