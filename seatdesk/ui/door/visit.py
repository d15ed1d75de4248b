"""What is going on at the door, and how to say it."""

from enum import StrEnum
from typing import NamedTuple

from seatdesk.language import _
from seatdesk.model import Booking, Project
from seatdesk.model.hall.geometry import geometry_of
from seatdesk.model.hall.wording import describe_people, describe_wheelchairs, say_place, say_records
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import promised_records


class Visit(NamedTuple):
    party: int | None = None
    coming: int = 0
    """How many people Enter would let in."""
    before: Booking | None = None
    """The booking as it was, if the party has just been let in."""
    is_repeat: bool = False
    """Whether someone has asked to come in on a booking that was used before."""
    trouble: str = ""
    detail: str = ""


class Tone(StrEnum):
    """The theme's looks for the banner."""

    IDLE = "title"
    PLAIN = "banner"
    GOOD = "good banner"
    BAD = "bad banner"


class Verdict(NamedTuple):
    tone: Tone
    headline: str
    advice: str = ""


def verdict(project: Project, visit: Visit) -> Verdict:
    if visit.trouble:
        return Verdict(Tone.BAD, visit.trouble)
    if visit.party is None:
        return Verdict(Tone.IDLE, _("Next, please"), _("Scan a slip, or type a name, reference, phone or seat."))
    occupancy, booking = occupancy_of(project), project.bookings[visit.party]
    counts = booking.arrived, booking.size
    if visit.party in occupancy.released:
        return Verdict(Tone.BAD, _("Seats were released"), _("They had not come, so their seats went on sale."))
    if visit.party not in occupancy.placement:
        return Verdict(Tone.BAD, _("No seats"), _("They have a booking, but were not given seats."))
    if visit.before:
        headline = _("Checked in") if booking.arrived == booking.size else _("{0} of {1} checked in").format(*counts)
        return Verdict(Tone.GOOD, headline, _("Left and Right correct how many are in.") * (booking.size > 1))
    if not visit.coming:
        return Verdict(Tone.BAD, _("Already checked in"), _("Everyone on this booking has come in before."))
    advice = _("Enter lets in {0}.").format(describe_people(visit.coming))
    advice += f" {_('Left and Right change the number.')}" * (booking.size - booking.arrived > 1)
    if booking.arrived:
        return Verdict(Tone.BAD if visit.is_repeat else Tone.PLAIN, _("{0} of {1} already in").format(*counts), advice)
    if visit.coming < booking.size:
        return Verdict(Tone.PLAIN, _("{0} of {1} at the door").format(visit.coming, booking.size), advice)
    return Verdict(Tone.PLAIN, _("Not in yet"), advice)


def cautions(project: Project, party: int, visit: Visit) -> list[str]:
    """What an usher must know before showing a party to its seats."""
    booking, placement = project.bookings[party], occupancy_of(project).placement.get(party)
    lines, earlier = [describe_wheelchairs(booking.wheelchairs)], visit.before or booking
    if earlier.promise and not earlier.is_promised(placement.seats if placement else ()):
        geometry = geometry_of(project.venue)
        place = say_records(geometry, promised_records(geometry, earlier.promise))
        lines.append((_("Was promised other seats: {0}") if placement else _("Was promised: {0}")).format(place))
    lines.append(_old_tickets(project, earlier, placement.seats if placement else ()))
    return [line for line in (*lines, booking.notes) if line]


def _old_tickets(project: Project, booking: Booking, seats: tuple[int, ...]) -> str:
    """For a party that was told of a move, and may still bring what it was sent first."""
    geometry, former = geometry_of(project.venue), set(booking.former_seats)
    if former.issuperset(seats):  # it is back on them
        former -= set(seats)
    if place := say_place(geometry, (geometry.index_of[each] for each in former if each in geometry.index_of)):
        return _("Old tickets may show: {0}").format(place)
    return _("Old tickets may show other seats") if former else ""
