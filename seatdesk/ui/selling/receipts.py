"""What the clerk reads out about a booking that is sold or changed."""

from decimal import Decimal

from seatdesk.chart.money import format_money
from seatdesk.language import _
from seatdesk.model import Booking, Project
from seatdesk.model.hall.wording import say_place, say_view
from seatdesk.model.plan.occupancy import NOBODY, occupancy_of
from seatdesk.model.plan.takings import paid_by
from seatdesk.ui.naming import name_with_ref
from seatdesk.ui.selling.charge_field import describe_difference
from seatdesk.ui.selling.offer_list import describe_split


def charged_to(booking: Booking) -> Decimal | None:
    return booking.sale.charged if booking.sale else None


def describe_charge(booking: Booking) -> str:
    """ "" if no amount is known."""
    charged = charged_to(booking)
    return "" if charged is None else format_money(charged) if charged else _("No charge")


def describe_sale(project: Project, party: int) -> str:
    booking = project.bookings[party]
    return _lines(_("Sold: {0}").format(name_with_ref(booking)), project, party, describe_charge(booking))


def describe_change(project: Project, party: int, paid_before: Decimal) -> str:
    booking = project.bookings[party]
    charged = charged_to(booking)
    money = "" if charged is None else f"{describe_charge(booking)}: {describe_difference(charged - paid_before)}"
    return _lines(_("Changed: {0}").format(name_with_ref(booking)), project, party, money)


def describe_refund(project: Project, booking: Booking) -> str:
    """For a booking that is cancelled; "" if there is no amount to speak of."""
    if not (paid := paid_by(project, booking)):
        return ""
    if charged_to(booking) is None:
        return _("Its seats cost {0}. What was paid for them is not known here.").format(format_money(paid))
    return _("{0} to give back.").format(format_money(paid))


def describe_held(project: Project, booking: Booking) -> str:
    occupancy = occupancy_of(project)
    place = say_place(occupancy.geometry, occupancy.seats_of(occupancy.party_of.get(booking.ref, NOBODY)))
    return _("Held until you save: {0}").format(place) if place else _("It has no seats yet.")


def _lines(headline: str, project: Project, party: int, money: str) -> str:
    occupancy = occupancy_of(project)
    geometry, seats = occupancy.geometry, occupancy.seats_of(party)
    place = say_place(geometry, seats), describe_split(geometry, seats), say_view(geometry, seats)
    number = _("No. {0} on the chart").format(occupancy.numbers[party])
    return "\n".join(filter(None, (headline, *place, money, number)))
