"""Shows what a new plan would do to each party, before it is used."""

from collections.abc import Callable, Collection
from functools import partial

from PySide6.QtWidgets import QCheckBox, QDialog, QHBoxLayout, QProgressBar, QVBoxLayout, QWidget

from seatdesk.budget import Budget
from seatdesk.language import _, ngettext
from seatdesk.model import Project
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.proposal import Proposal
from seatdesk.ui.naming import name_some
from seatdesk.ui.seating.moves.view import MovesView
from seatdesk.ui.widgets import prompts
from seatdesk.ui.widgets.parts import button, label
from seatdesk.ui.worker import SearchRunner

Attempt = Callable[[Project, Budget], Proposal]
"""Asks the same question of a project with other pins. It runs in the worker, and may raise InputError."""
_MOST_NAMES = 3


def review(parent: QWidget, title: str, proposal: Proposal, attempt: Attempt) -> Project | None:
    """The project that staff accept, with any pins that they changed; None if they cancel."""
    dialog = ProposalDialog(parent, title, proposal, attempt)
    return dialog.outcome if prompts.accepted(dialog) else None


class ProposalDialog(QDialog):
    def __init__(self, parent: QWidget, title: str, proposal: Proposal, attempt: Attempt) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._proposal, self._attempt = proposal, attempt
        self._first = self._asked = proposal.before
        """`_asked` has the pins as staff want them now."""
        self._runner = SearchRunner(self)
        self.view = MovesView()
        self._summary, self._warning, self._status = label(look="summary"), label(look="warning"), label(look="hint")
        self._summary.setAccessibleName(_("Summary"))
        self._warning.setAccessibleName(_("Warning"))
        self._pin = button(_("Pin"), partial(self._pin_selected, True), "pin-outline")
        self._pin.setToolTip(_("Have the selected parties keep the seats that they have now"))
        self._unpin = button(_("Unpin"), partial(self._pin_selected, False), "pin-off-outline")
        self._again = button(_("Try again"), self._try_again)
        self._stop = button(_("Stop"), self._runner.stop)
        self._release = button(_("Release these pins and try again"), self._release_pins)
        self._progress = QProgressBar(maximum=0, textVisible=False)
        self._progress.setAccessibleName(_("Solving"))
        self._told = QCheckBox(_("The parties had been told their seats, so keep a list of those who must hear"))
        self._told.setToolTip(_("Their old seats then count as promised, and you can print the moves and letters"))
        self._told.setChecked(True)
        self._buttons = prompts.Buttons(self, _("Make these moves"))
        self._lay_out()
        self.view.selected.connect(self._enable)
        self._told.toggled.connect(self._show)
        self._runner.ended.connect(self._enable)
        self._runner.succeeded.connect(self._take)
        self._runner.refused.connect(self._status.setText)
        self.finished.connect(self._runner.abandon)
        self._show()
        self.view.setFocus()

    @property
    def outcome(self) -> Project:
        proposal = self._proposal
        return proposal.as_told if proposal.moves_unpromised and self._told.isChecked() else proposal.after

    def _lay_out(self) -> None:
        for part in (self._pin, self._unpin, self._again, self._stop):
            self.view.buttons.addWidget(part)
        self.view.buttons.addWidget(self._progress, 1)
        self.view.buttons.addWidget(self._status, 1)
        layout, warning, bottom = QVBoxLayout(self), QHBoxLayout(), QHBoxLayout()
        self._warning.setIndent(8)
        warning.addWidget(self._warning, 1)
        warning.addWidget(self._release)
        bottom.addWidget(self._told)
        bottom.addWidget(self._buttons, 1)
        layout.addWidget(self._summary)
        layout.addLayout(warning)
        layout.addWidget(self.view, 1)
        layout.addLayout(bottom)
        self.resize(self.view.dialog_size())

    def _take(self, proposal: Proposal) -> None:
        self._proposal = proposal
        self._show()
        self.view.setFocus()

    def _show(self) -> None:
        proposal, pinned = self._proposal, _pinned(self._asked)
        moves = [*proposal.moves, *proposal.arrivals]
        staying = {*proposal.pins_in_breach, *(_pinned(proposal.before) - _pinned(self._first))}
        moves += map(proposal.step_of, staying - {move.party for move in moves})
        self._summary.setText(proposal.describe())
        self._warning.setText(_warning(proposal))
        self._warning.setVisible(bool(self._warning.text()))
        self._release.setVisible(bool(proposal.pins_in_breach))
        self._told.setVisible(proposal.moves_unpromised)
        self.view.show_moves(self.outcome, moves, pinned)

    def _enable(self) -> None:
        running, is_current = self._runner.running, self._asked == self._proposal.before
        placed, bookings, parties = occupancy_of(self._asked).placement, self._asked.bookings, self.view.parties
        pins = {placed[it].pinned for it in parties if it in placed and len(placed[it].seats) == bookings[it].size}
        self._pin.setEnabled(False in pins and not running)
        self._unpin.setEnabled(True in pins and not running)
        self._release.setEnabled(not running)
        for part, shown in ((self._again, False), (self._status, False), (self._stop, True), (self._progress, True)):
            part.setVisible(running == shown)
        self._status.setText("" if is_current else _("The pins have changed. Press Try again to see the new moves."))
        self._buttons.go.setEnabled(is_current and not running)

    def _pin_selected(self, pinned: bool) -> None:
        self._set_pins(self.view.parties, pinned)
        self.view.setFocus()

    def _set_pins(self, parties: Collection[int], pinned: bool) -> None:
        self._asked = edits.pin(self._asked, [self._asked.bookings[party].ref for party in parties], pinned)
        self._show()

    def _release_pins(self) -> None:
        self._set_pins(self._proposal.pins_in_breach, False)
        self._try_again()

    def _try_again(self) -> None:
        asked, attempt = self._asked, self._attempt
        self._runner.start(lambda budget, _report: attempt(asked, budget))
        self._enable()
        self._stop.setFocus()


def _pinned(project: Project) -> set[int]:
    return {party for party, each in occupancy_of(project).placement.items() if each.pinned}


def _warning(proposal: Proposal) -> str:
    found = breaches(proposal.after)
    if pins := proposal.pins_in_breach:
        names = name_some([proposal.after.bookings[party] for party in pins], _MOST_NAMES)
        message = ngettext("The pin of {0} breaks the rules. {1}", "The pins of {0} break the rules. {1}", len(pins))
        return message.format(names, next(it.message for it in found if not it.parties or set(it.parties) & set(pins)))
    return _("This plan still breaks the rules. {0}").format(found[0].message) if found else ""
