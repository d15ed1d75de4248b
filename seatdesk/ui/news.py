"""What staff are told after an edit: who needs more seats, who fits now, and who has left their promised seats."""

from seatdesk.language import _, ngettext
from seatdesk.model import InputError, Project
from seatdesk.model.hall.wording import listed
from seatdesk.model.plan.changes import changed_parties, outgrown
from seatdesk.model.plan.promises import displaced, untold
from seatdesk.model.series import each_performance, performance_titles
from seatdesk.seating.waiting.waiting_list import offers, was_attempted
from seatdesk.ui.document import Document
from seatdesk.ui.naming import name_some, promised_place

CANCEL_IN_THE_SHOP = _("If there is an order in your ticket shop, cancel it there too. seatdesk cannot do that.")
_MOST_NAMES = 3


def remark_on_bookings(document: Document, before: Project, lead: str = "") -> None:
    after = document.project
    sentences = [lead]
    for message, find in (
        (_("{0}: now too many for the seats held. Select each and choose Find seats."), outgrown),
        (_("There is room now for {0} from the waiting list."), fitting_now),
    ):
        known = {before.bookings[party].ref for party in find(before)}
        if new := [after.bookings[party] for party in find(after) if after.bookings[party].ref not in known]:
            sentences.append(message.format(name_some(new, _MOST_NAMES)))
    if text := " ".join(filter(None, sentences)):
        document.remarked.emit(text)


def remark_on_promises(document: Document, before: Project) -> None:
    if text := promises_left(before, document.project):
        document.remarked.emit(text)


def promises_left(before: Project, after: Project) -> str:
    """Whom a move by hand has taken off their promised seats; "" if nobody."""
    off = displaced(after)
    parties = sorted(set(off).intersection(changed_parties(before, after))) if off else []
    if not parties:
        return ""
    names = name_some([after.bookings[party] for party in parties], _MOST_NAMES)
    if len(parties) == 1:
        lead = _("{0} was promised {1}.").format(names, promised_place(after, parties[0]))
    else:
        lead = _("{0} are no longer on their promised seats.").format(names)
    return _('{0} The promise stands until you choose "Mark as told" or "Back to the promised seats".').format(lead)


def describe_marking(project: Project, count: int) -> str:
    """After so many parties were marked as told."""
    news = ngettext("{0:,} party is marked as told.", "{0:,} parties are marked as told.", count).format(count)
    return f"{news} {untold_elsewhere(project)}".strip()


def untold_elsewhere(project: Project) -> str:
    """Every other performance that has parties to tell; "" if none has."""
    titles = performance_titles(project)
    others = [
        f"{titles[each.performance_id]} ({len(untold(each)):,})"
        for each in each_performance(project)
        if each.performance_id != project.performance_id and untold(each)
    ]
    message = ngettext(
        "Another performance still has parties to tell: {0}.",
        "Other performances still have parties to tell: {0}.",
        len(others),
    )
    return message.format(listed(others)) if others else ""


def passed_over(before: Project, after: Project) -> str:
    """For whom there was room, before a solve gave it to others; "" if for nobody."""
    seated = {each.booking for each in after.plan}
    left = [before.bookings[party] for party in fitting_now(before) if before.bookings[party].ref not in seated]
    message = _('The fullest plan passes over {0}. To seat in turn instead, undo and press "Seat those who fit now".')
    return message.format(name_some(left, _MOST_NAMES)) if left else ""


def fitting_now(project: Project) -> list[int]:
    """The waiting parties that have offers. There are none before the first solve."""
    try:
        return sorted(offers(project)) if was_attempted(project) else []
    except InputError:  # the rule is too wide to work out, which the breaches say
        return []
