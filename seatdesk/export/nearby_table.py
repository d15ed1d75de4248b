"""Who sat near a party, as lines of cells."""

from seatdesk.files.tables.writing import OutputLine
from seatdesk.language import _
from seatdesk.model.bookings import Booking
from seatdesk.model.hall.wording import say_place
from seatdesk.model.plan.nearby import NearbyParty
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.project import Project
from seatdesk.model.series import describe_start


def nearby_lines(project: Project, party: int, nearby: list[NearbyParty]) -> list[OutputLine]:
    """The header, and a line for each party. The last two columns say which request the table answers."""
    occupancy, units = occupancy_of(project), project.units
    is_recorded = any(each.arrived or each.released for each in project.bookings)
    occasion = ", ".join(filter(None, (project.event, describe_start(project))))
    header = (_("Distance ({0})").format(units.value), _("Name"), _("People"), _("Came"), _("Contact"), _("Seats"))
    lines: list[OutputLine] = [[*header, _("Guests"), _("Reference"), _("Near booking"), _("Performance")]]
    for metres, other in nearby:
        booking = project.bookings[other]
        came = _describe_coming(booking) if is_recorded else _("Not recorded")
        seats = say_place(occupancy.geometry, occupancy.seats_of(other))
        who = (round(metres / units.metres, 2), booking.title, booking.size, came, booking.contact, seats)
        lines.append([*who, "; ".join(booking.guests), booking.ref, project.bookings[party].ref, occasion])
    return lines


def _describe_coming(booking: Booking) -> str:
    if 0 < booking.arrived < booking.size:
        return _("{0} of {1}").format(booking.arrived, booking.size)
    return _("Yes") if booking.arrived else _("No")
