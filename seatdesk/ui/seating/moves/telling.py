"""The parties that have yet to be told of their moves: one line in the window, and the list that it opens."""

from collections.abc import Collection

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHBoxLayout, QVBoxLayout, QWidget

from seatdesk.language import _, ngettext
from seatdesk.model.plan.promises import mark_told, unsettled, untold
from seatdesk.model.plan.relocation import moves_to_tell
from seatdesk.ui.document import Document
from seatdesk.ui.news import untold_elsewhere
from seatdesk.ui.seating.moves.disruption import Disruption
from seatdesk.ui.seating.moves.view import MovesView
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.parts import action_button, button, label, link_button


def _describe_untold(count: int) -> str:
    return ngettext("{0:,} party has yet to be told", "{0:,} parties have yet to be told", count).format(count)


class TellingLine(QWidget):
    """It is out of sight while all whom it would count are still waiting to be reseated."""

    def __init__(self, disruption: Disruption, show_list: QAction, letters: QAction) -> None:
        super().__init__()
        self._disruption = disruption
        self.text = link_button(_("Show their moves, and mark those who have heard"), show_list.trigger)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 5, 0)
        for part in (self.text, action_button(letters)):
            layout.addWidget(part)
        self.hide()

    def refresh(self) -> None:
        parties = untold(self._disruption.document.project)
        self.text.setText(_describe_untold(len(parties)))
        self.setVisible(not set(parties) <= set(self._disruption.without_seats))


class TellingDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document, letters: QAction) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Parties to be told"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._document, self.view = document, MovesView(with_contacts=True)
        self._summary = label(look="summary")
        self._summary.setAccessibleName(_("Summary"))
        self._mark = button(_("Mark as told"), lambda: self._mark_told(self.view.parties), "check")
        self._mark.setToolTip(_("The new seats of the selected parties become their promised ones"))
        self._mark_all = button(_("Mark all as told"), lambda: self._mark_told(unsettled(document.project)))
        self._letters = action_button(letters)
        for part in (self._mark, self._mark_all, self._letters):
            part.setAutoDefault(False)
            self.view.buttons.addWidget(part)
        self.view.buttons.insertStretch(2)
        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self._summary)
        layout.addWidget(self.view, 1)
        layout.addWidget(close)
        self.resize(self.view.dialog_size())
        self.view.selected.connect(lambda: self._mark.setEnabled(bool(self.view.parties)))
        document.changed.connect(self._refresh)
        self._refresh()
        self.view.setFocus()

    def _refresh(self) -> None:
        moves = moves_to_tell(self._document.project)
        lost = sum(not each.after for each in moves)
        parts = (
            _describe_untold(len(moves)) if moves else _("Everyone has been told"),
            lost and ngettext("{0:,} has no seat", "{0:,} have no seat", lost).format(lost),
            untold_elsewhere(self._document.project),
        )
        self._summary.setText(" · ".join(str(part) for part in parts if part))
        self._mark_all.setEnabled(bool(moves))
        self.view.show_moves(self._document.project, moves)

    def _mark_told(self, parties: Collection[int]) -> None:
        refs = [self._document.project.bookings[party].ref for party in parties]
        if why := self._document.read_only:
            prompts.complain(self, _("Nobody was marked."), why)
        else:
            self._document.edit(_("Mark as told"), lambda project: mark_told(project, refs))
        self.view.setFocus()
