"""Every performance on a line: who is seated, who waits, and the room that is left."""

from collections.abc import Mapping

from msgspec.structs import replace
from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QAction, QIcon
from PySide6.QtWidgets import QCheckBox, QDialog, QHBoxLayout, QTreeWidgetItem, QVBoxLayout, QWidget

from seatdesk.language import _, ngettext
from seatdesk.model.hall.wording import describe_rules
from seatdesk.model.plan.promises import untold
from seatdesk.model.project import Performance
from seatdesk.model.series import describe_start, performances, switched
from seatdesk.seating.selling.standing import Standing
from seatdesk.ui.seating.performances.standings import Standings
from seatdesk.ui.widgets.boxes import show_value
from seatdesk.ui.widgets.icons import icon
from seatdesk.ui.widgets.parts import action_button, button, label
from seatdesk.ui.widgets.text_table import TextTable

_HEADERS = (
    _("Performance"),
    _("Starts"),
    _("People seated"),
    _("Waiting"),
    _("Room left"),
    _("Rule"),
    _("Needs reseating"),
    _("Yet to be told"),
)
_RULE, _TROUBLE, _UNTOLD = range(len(_HEADERS) - 3, len(_HEADERS))


class Overview(QDialog):
    """The current line is always the performance that the window shows."""

    def __init__(self, parent: QWidget, standings: Standings, changes: Mapping[str, QAction], solve: QAction) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Performances"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._standings, self._document = standings, standings.document
        self._ids: list[int] = []
        self._totals, self._refusal = label(look="summary"), label(look="warning")
        self._totals.setAccessibleName(_("Summary"))
        self._table = TextTable(_("Performances"), _HEADERS)
        self._fresh = QCheckBox(_("Fresh seats: no seat is used in two performances running"))
        self._fresh.setToolTip(_("Nothing then needs cleaning between one performance and the next"))
        layout, buttons = QVBoxLayout(self), QHBoxLayout()
        for text, command in changes.items():
            buttons.addWidget(button(text, command.trigger))
        buttons.addStretch()
        buttons.addWidget(action_button(solve))
        buttons.addWidget(close := button(_("Close"), self.accept, primary=True))
        close.setDefault(True)
        hint = label(_("Click a performance to show it in the window. A double click also closes this list."), "hint")
        for part in (self._totals, self._table, hint, self._fresh, self._refusal):
            layout.addWidget(part)
        layout.addLayout(buttons)
        self._refusal.hide()
        self.resize(1200, 480)
        self._table.currentItemChanged.connect(self._go)
        self._table.itemDoubleClicked.connect(self.accept)
        self._fresh.clicked.connect(self._set_fresh)
        self._document.changed.connect(self._refresh)
        self._document.refused.connect(self._refuse)
        standings.changed.connect(self._refresh)
        standings.count()
        self._refresh()

    def _go(self, item: QTreeWidgetItem) -> None:
        self._document.switch(self._ids[self._table.indexOfTopLevelItem(item)])

    def _set_fresh(self, fresh: bool) -> None:
        self._document.edit(_("Fresh seats"), lambda project: replace(project, fresh_seats=fresh))

    def _refuse(self, why: str) -> None:
        self._refusal.setText(why)
        self._refusal.show()

    def _refresh(self) -> None:
        project = self._document.project
        if not project.others:
            self.accept()
            return
        everyone = performances(project)
        self._ids = [each.performance_id for each in everyone]
        lines = [self._line(number, each) for number, each in enumerate(everyone, 1)]
        with QSignalBlocker(self._table):
            for item, line in zip(self._table.show_lines(lines), lines, strict=True):
                item.setIcon(_TROUBLE, icon("alert") if line[_TROUBLE] else QIcon())
            self._table.setColumnHidden(_RULE, len({line[_RULE] for line in lines}) == 1)
            for column in (_TROUBLE, _UNTOLD):
                self._table.setColumnHidden(column, not any(line[column] for line in lines))
            self._table.setCurrentIndex(self._table.model().index(self._ids.index(project.performance_id), 0))
        totals = _("{0:,} of {1:,} people seated in {2:,} performances")
        self._totals.setText(totals.format(sum(map(_seated, everyone)), sum(map(_booked, everyone)), len(everyone)))
        show_value(self._fresh, project.fresh_seats)

    def _line(self, number: int, each: Performance) -> list[str]:
        waiting = len(each.bookings) - len(each.plan)
        return [
            each.event.strip() or _("Performance {0}").format(number),
            describe_start(each),
            _("{0:,} of {1:,}").format(_seated(each), _booked(each)),
            _describe_parties(waiting),
            _describe_room(self._standings.of(each.performance_id)),
            describe_rules(each.rules, self._document.project.units),
            self._standings.trouble(each.performance_id),
            _describe_parties(len(untold(switched(self._document.project, each.performance_id)))),
        ]


def _describe_parties(count: int) -> str:
    return ngettext("{0:,} party", "{0:,} parties", count).format(count) if count else ""


def _seated(performance: Performance) -> int:
    return sum(len(placement.seats) for placement in performance.plan)


def _booked(performance: Performance) -> int:
    return sum(booking.size for booking in performance.bookings)


def _describe_room(standing: Standing | None) -> str:
    if standing is None:
        return _("Counting…")
    if not standing.pairs:
        return _("Single seats only") if standing.largest else _("None")
    pairs = ngettext("{0:,} pair", "{0:,} pairs", standing.pairs).format(standing.pairs)
    return _("{0}; up to {1:,} together").format(pairs, standing.largest) if standing.largest > 2 else pairs
