"""Projects and parties, named in the window's messages."""

from collections.abc import Sequence
from pathlib import Path

from seatdesk.language import _
from seatdesk.model import Booking, Project
from seatdesk.model.bookings import Wish
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.wording import say_records
from seatdesk.model.plan.promises import keeping, promised_records, untold
from seatdesk.model.plan.relocation import came_from
from seatdesk.model.shortening import shortened

_LONGEST_NAME = 40
WISH_NAMES = {
    Wish.ANYWHERE: _("Anywhere"),
    Wish.FRONT: _("The front"),
    Wish.BACK: _("The back"),
    Wish.EXIT: _("Near an exit"),
}


def project_title(project: Project, path: Path | None) -> str:
    return path.stem if path else project.event or project.venue.name or _("Untitled")


def name_some(parties: Sequence[Booking], most: int) -> str:
    """The first few by name, and how many more there are."""
    names = ", ".join(shortened(party.name or name_with_ref(party), _LONGEST_NAME) for party in parties[:most])
    more = len(parties) - most
    return _("{names} and {count:,} more").format(names=names, count=more) if more > 0 else names


def name_with_ref(party: Booking) -> str:
    """The reference is labelled, since B153 alone could be a seat."""
    if not party.name:
        return _("Booking {0}").format(party.ref)
    return _("{0} (booking {1})").format(shortened(" ".join(party.name.split()), _LONGEST_NAME), party.ref)


def name_with_size(party: Booking) -> str:
    return _("{name}, party of {size}").format(name=party.name or name_with_ref(party), size=party.size)


def promised_place(project: Project, party: int) -> str:
    """In words; "" if the party has no promise."""
    geometry, promise = geometry_of(project.venue), project.bookings[party].promise
    return say_records(geometry, promised_records(geometry, promise)) if promise else ""


def describe_promise(project: Project, party: int) -> str:
    """To stand under the party's seats; "" if it has no promise and no news to hear."""
    if project.bookings[party].heard and party in untold(project):
        return _("Has yet to be told. Came from: {0}").format(came_from(project.bookings[party]))
    if not project.bookings[party].promise:
        return ""
    return _("Promised: {0}").format(_("these seats") if party in keeping(project) else promised_place(project, party))
