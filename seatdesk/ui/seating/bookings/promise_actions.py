"""Marking parties as told, taking that back, and returning them to their promised seats."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from seatdesk.language import _
from seatdesk.model import Project
from seatdesk.model.plan.changes import changed_parties
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import has_told_anyone, keeping, mark_told, unsettled, withdraw
from seatdesk.model.plan.returning import on_promised_seats
from seatdesk.ui.document import Document
from seatdesk.ui.naming import name_some
from seatdesk.ui.news import describe_marking
from seatdesk.ui.seating.bookings.selection import BookingSelection
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.parts import action

_MOST_NAMES = 3


class PromiseActions(QObject):
    def __init__(self, parent: QWidget, document: Document, selection: BookingSelection) -> None:
        super().__init__(parent)
        self._parent, self._document, self._selection = parent, document, selection
        make = partial(action, self)
        self.mark = make(_("Mark as tol&d"), lambda: self._mark(selection.parties), "Ctrl+D")
        self.mark.setToolTip(_("The party knows its seats, so they count as promised"))
        self.mark_all = make(
            _("Mark ever&yone as told"), lambda: self._mark(list(range(len(document.project.bookings))))
        )
        self.withdraw = make(_("Mark &as not told"), self._withdraw, "Ctrl+Shift+D")
        self.withdraw.setToolTip(_("Take back the promise, so that a solve may move the party"))
        self.go_back = make(_("&Back to the promised seats"), self._go_back)
        self.on_selection = [self.mark, self.withdraw, self.go_back]
        selection.changed.connect(self._enable)
        document.changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        project, parties = self._document.project, self._selection.parties
        promised = [party for party in parties if project.bookings[party].promise]
        self.mark.setEnabled(bool(parties and _untold(project, parties)))
        self.mark_all.setEnabled(bool(project.plan) or has_told_anyone(project))
        self.withdraw.setEnabled(bool(promised))
        self.go_back.setEnabled(bool(promised) and not keeping(project).issuperset(promised))

    def _mark(self, parties: list[int]) -> None:
        self._document.finish_typing()
        project = self._document.project
        refs = [project.bookings[party].ref for party in _untold(project, parties)]
        if self._document.edit(_("Mark as told"), lambda project: mark_told(project, refs)):
            message = describe_marking(self._document.project, len(refs))
            self._document.remarked.emit(message if refs else _("Everyone has been told already."))

    def _withdraw(self) -> None:
        self._document.finish_typing()
        self._document.edit(_("Mark as not told"), lambda project: withdraw(project, self._selection.refs))

    def _go_back(self) -> None:
        self._document.finish_typing()
        before, parties = self._document.project, self._selection.parties
        if self._document.edit(
            _("Back to the promised seats"), lambda it: self._agreed(on_promised_seats(it, parties))
        ):
            self._selection.changed.emit()  # brings the seats into view
            others = [
                before.bookings[it] for it in changed_parties(before, self._document.project) if it not in parties
            ]
            if others:
                self._document.remarked.emit(
                    _("Moved too, to free the seats: {0}.").format(name_some(others, _MOST_NAMES))
                )

    def _agreed(self, after: Project) -> Project:
        before = self._document.project
        moved, known = set(changed_parties(before, after)), {breach.message for breach in breaches(before)}
        new = [it for it in breaches(after) if it.message not in known and (not it.parties or moved & set(it.parties))]
        if not new:
            return after
        headline = _("The promised seats break a rule. {0}").format(new[0].message)
        detail = _("If you use them anyway, the breach stays listed and is marked on the chart and on paper.")
        is_agreed = prompts.ask(self._parent, headline, detail, [_("Seat there anyway")]) == 0
        return after if is_agreed and self._document.project is before else self._document.project


def _untold(project: Project, parties: list[int]) -> list[int]:
    """Those that have news to hear, or seats that are not promised."""
    placed, due = occupancy_of(project).placement, set(unsettled(project))
    return [party for party in parties if party in due or (party in placed and not project.bookings[party].promise)]
