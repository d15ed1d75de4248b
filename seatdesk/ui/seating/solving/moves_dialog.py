"""Lists the moves that would make room, before they are made."""

from PySide6.QtWidgets import QWidget

from seatdesk.language import _, ngettext
from seatdesk.model import Project
from seatdesk.model.plan.changes import changes
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.party_numbers import party_numbers
from seatdesk.ui.widgets import prompts


def accept_moves(parent: QWidget, before: Project, after: Project) -> bool:
    found = sorted(changes(before, after), key=lambda change: bool(change.before))
    gained = occupancy_of(after).people - occupancy_of(before).people
    moved = sum(bool(change.before) for change in found)
    gain = ngettext("{0:,} more person gets a seat.", "{0:,} more people get seats.", gained).format(gained)
    cost = ngettext("{0:,} party moves.", "{0:,} parties move.", moved).format(moved) if moved else _("Nobody moves.")
    numbers = party_numbers(before)
    lines = [
        [str(numbers[party]), before.bookings[party].title, was or _("No seats"), now] for party, was, now in found
    ]
    headers = [_("No."), _("Party"), _("From"), _("To")]
    chosen = prompts.choose_line(
        parent, title=_("Make room"), text=f"{gain} {cost}", headers=headers, lines=lines, accept=_("Make these moves")
    )
    return chosen is not None
