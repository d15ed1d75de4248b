"""What staff are told after bookings have changed: who needs more seats, and who fits now."""

from seatdesk.language import _
from seatdesk.model import InputError, Project
from seatdesk.model.plan.changes import outgrown
from seatdesk.seating.waiting.waiting_list import offers, was_attempted
from seatdesk.ui.document import Document
from seatdesk.ui.naming import name_some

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


def fitting_now(project: Project) -> list[int]:
    """The waiting parties that have offers. There are none before the first solve."""
    try:
        return sorted(offers(project)) if was_attempted(project) else []
    except InputError:  # the rule is too wide to work out, which the breaches say
        return []
