"""Telling the user of the labels that an edit of the drawing changes."""

from PySide6.QtWidgets import QWidget

from seatdesk.language import _, ngettext
from seatdesk.model import Booking, Project
from seatdesk.model.drafting.relabelling import Relabelling
from seatdesk.model.series import each_performance
from seatdesk.ui.unseating import Affected, affected
from seatdesk.ui.widgets import prompts

_MOST_NAMES = 12


def needs_asking(before: Project, change: Relabelling) -> bool:
    """Someone who is only shaping a hall that has no bookings is told afterwards instead."""
    return change.is_side_effect and (change.regroups or any(each.bookings for each in each_performance(before)))


def ask_about_labels(parent: QWidget, before: Project, after: Project, change: Relabelling) -> Project | None:
    """The edit with the labels that the user chooses, or None for Cancel."""
    count, parties = len(change.seats), _parties(before, after, change)
    headline = ngettext(
        "This would change the label of {0:,} seat.", "This would change the labels of {0:,} seats.", count
    )
    parts = [
        _example(change),
        _("These parties sit there: {0}").format(parties.in_brief(_MOST_NAMES)) if parties.total else "",
        _("If you keep the labels, the sections concerned are no longer labelled automatically."),
    ]
    answers, detail = [_("Keep the labels"), _("Change the labels")], "\n\n".join(filter(None, parts))
    answer = prompts.ask(parent, headline.format(count), detail, answers, more=parties.in_full(_MOST_NAMES))
    return None if answer is None else after if answer else change.undone_in(after)


def remark_on_labels(before: Project, after: Project, change: Relabelling) -> str:
    """What to say once the edit is made, if anything."""
    if change.seats and (parties := _parties(before, after, change)).total:
        return _("These parties keep their seats, which now have other labels: {0}").format(parties.in_brief(3))
    if not change.is_side_effect:
        return ""
    count = len(change.seats)
    told = ngettext("{0:,} seat has another label.", "{0:,} seats have other labels.", count).format(count)
    return f"{told} {_example(change)} {_('Undo takes the change back.')}"


def _example(change: Relabelling) -> str:
    seat = change.seats[0]
    return _("Row {0}, seat {1} becomes row {2}, seat {3}.").format(*change.old[seat].ticket, *change.new[seat].ticket)


def _parties(before: Project, after: Project, change: Relabelling) -> Affected:
    seats = set(change.seats)

    def seated_there(_old: Project, new: Project) -> list[Booking]:
        refs = {each.booking for each in new.plan if not seats.isdisjoint(each.seats)}
        return [booking for booking in new.bookings if booking.ref in refs]

    return affected(before, after, seated_there)
