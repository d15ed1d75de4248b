"""What a clerk must know about some seats before selling them."""

from seatdesk.language import _, ngettext
from seatdesk.model import Booking, Project
from seatdesk.model.hall.geometry import Indices, geometry_of
from seatdesk.model.hall.wording import say_place
from seatdesk.model.plan.promises import displaced
from seatdesk.ui.naming import name_some, name_with_ref


def ticket_holders(project: Project, seats: Indices, served: Booking | None) -> list[Booking]:
    """The parties, other than the one served, that have lost some of these seats and have not been told."""
    ids = set(geometry_of(project.venue).ids[seats].tolist())
    others = (project.bookings[it] for it in displaced(project) if not served or project.bookings[it].ref != served.ref)
    return [each for each in others if each.promise and not ids.isdisjoint(each.promise.seats)]


def describe_ticket_holders(project: Project, seats: Indices, served: Booking | None) -> str:
    """ "" if there are none."""
    if not (holders := ticket_holders(project, seats, served)):
        return ""
    geometry = geometry_of(project.venue)
    promised = {it for each in holders if each.promise for it in each.promise.seats}
    message = ngettext(
        "{place}: still on the tickets of {names}, who has not been told of the change. Tell them before they come.",
        "{place}: still on the tickets of {names}, who have not been told of the change. Tell them before they come.",
        len(holders),
    )
    return message.format(
        place=say_place(geometry, (seat for seat in seats.tolist() if geometry.ids[seat] in promised)),
        names=name_with_ref(holders[0]) if len(holders) == 1 else name_some(holders, 3),
    )


def flag_ticket_holders(project: Project, seats: Indices, served: Booking | None) -> str:
    """Short enough for the list of offers."""
    return _("On another's tickets") if ticket_holders(project, seats, served) else ""
