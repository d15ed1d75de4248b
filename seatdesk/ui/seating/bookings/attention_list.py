"""What staff should look at: broken rules, table wishes that are not met, and the waiting list with its reasons."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtWidgets import QListWidgetItem, QVBoxLayout

from seatdesk.language import _, ngettext
from seatdesk.model import Project
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.seatless import Seatless, why_seatless
from seatdesk.model.plan.table_wishes import unmet_table_wishes
from seatdesk.seating.waiting.reasons import reasons_left_out
from seatdesk.seating.waiting.waiting_list import waiting_list, was_attempted
from seatdesk.ui.document import Document
from seatdesk.ui.naming import name_some, promised_place
from seatdesk.ui.news import fitting_now
from seatdesk.ui.seating.bookings.actions import BookingActions
from seatdesk.ui.seating.bookings.selection import BookingSelection
from seatdesk.ui.widgets.icons import icon
from seatdesk.ui.widgets.parts import action_button, label, message_list
from seatdesk.ui.widgets.project_panel import ProjectPanel

_MOST_BREACHES = 100
_MOST_NAMES = 3
_MISTAKES = {
    Seatless.NOT_FOUND: _("Not found in the venue: {0}. There is room elsewhere."),
    Seatless.SOLD_TWICE: _("Sold twice: {0}. There is room elsewhere."),
}


class _Entry(NamedTuple):
    icon: str
    text: str
    parties: tuple[int, ...]


class AttentionList(ProjectPanel):
    def __init__(self, document: Document, selection: BookingSelection, actions: BookingActions) -> None:
        super().__init__(document)
        self._selection, self._actions = selection, actions
        self._split = action_button(actions.split_all)
        self._seat_waiting = action_button(actions.seat_waiting)
        self._entries: list[_Entry] = []
        self._heading = label(look="heading")
        self.list = message_list(_("Left out and breaches"), 7, self._select)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(9, 0, 9, 4)
        layout.addWidget(self._heading)
        layout.addWidget(self.list)
        layout.addWidget(self._seat_waiting)
        layout.addWidget(self._split)

    def refresh(self) -> None:
        project = self.document.project
        reasons = reasons_left_out(project) if was_attempted(project) else {}
        fitting = fitting_now(project)
        unmet = [_Entry("table-chair", words, wish.parties) for wish, words in unmet_table_wishes(project).items()]
        self._entries = [
            *_breaches(project),
            *unmet,
            *_fitting(project, fitting),
            *_left_out(project, reasons, set(fitting)),
        ]
        self._actions.seat_waiting.setEnabled(bool(fitting))
        self._seat_waiting.setVisible(bool(fitting))
        broken = len(breaches(project))
        counts = (
            broken and ngettext("{0:,} breach of the rules", "{0:,} breaches of the rules", broken).format(broken),
            unmet and ngettext("{0:,} wish not met", "{0:,} wishes not met", len(unmet)).format(len(unmet)),
            reasons and ngettext("{0:,} party waiting", "{0:,} parties waiting", len(reasons)).format(len(reasons)),
        )
        self._heading.setText(" · ".join(str(count) for count in counts if count))
        self._actions.look_for_large_parties()
        self._split.setVisible(self._actions.split_all.isEnabled())
        self.list.clear()
        for entry in self._entries:
            self.list.addItem(QListWidgetItem(icon(entry.icon), entry.text))
        self._heading.setVisible(bool(self._entries))
        self.list.setVisible(bool(self._entries))

    def _select(self, line: int) -> None:
        self._selection.choose(self._entries[line].parties)


def _breaches(project: Project) -> Iterator[_Entry]:
    found = breaches(project)
    yield from (_Entry("alert", breach.message, breach.parties) for breach in found[:_MOST_BREACHES])
    if rest := found[_MOST_BREACHES:]:
        parties = tuple({party for breach in rest for party in breach.parties})
        yield _Entry("alert", _("and {0:,} more").format(len(rest)), parties)


def _fitting(project: Project, parties: list[int]) -> Iterator[_Entry]:
    """A party whose tickets were never good is told apart: no room has come free for it."""
    causes = why_seatless(project, [party for party in parties if project.bookings[party].promise])
    mistaken = [party for party, cause in causes.items() if cause in _MISTAKES][:_MOST_BREACHES]
    for party in mistaken:
        words = _MISTAKES[causes[party]].format(promised_place(project, party))
        yield _Entry("alert", f"{name_some([project.bookings[party]], 1)}\n{words}", (party,))
    if others := [party for party in parties if party not in mistaken]:
        names = name_some([project.bookings[party] for party in others], _MOST_NAMES)
        yield _Entry("account-check-outline", _("There is room now for {0}.").format(names), tuple(others))


def _left_out(project: Project, reasons: dict[int, str], fitting: set[int]) -> Iterator[_Entry]:
    """One entry for all who share a reason, in the order of the waiting list."""
    groups = defaultdict(list)
    for party in waiting_list(project):
        if party in reasons and party not in fitting:
            groups[project.bookings[party].must_seat, reasons[party]].append(party)
    for (must_seat, reason), parties in groups.items():
        names = name_some([project.bookings[party] for party in parties], _MOST_NAMES)
        if must_seat:
            names = _("Must be seated: {names}").format(names=names)
        yield _Entry("star" if must_seat else "account-off-outline", f"{names}\n{reason}", tuple(parties))
