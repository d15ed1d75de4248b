"""A solve of all performances, in words."""

from seatdesk.language import _
from seatdesk.model.priority import Who
from seatdesk.model.series import performances
from seatdesk.seating.options import Result


def describe_series(result: Result) -> str:
    """ "850 of 1,120 people seated in 2 performances · At most 9 more could fit"."""
    everyone = performances(result.project)
    booked = sum(booking.size for each in everyone for booking in each.bookings)
    seated = _("{0:,} of {1:,} people seated in {2:,} performances").format(result.people, booked, len(everyone))
    return f"{seated} · {_claim(result, booked)}"


def _claim(result: Result, booked: int) -> str:
    if not result.valid:
        return _("A rule is broken")
    if result.people == booked:
        return _("Everyone has a seat")
    if result.project.priority.who is Who.FIRST_COME:
        unproved = _("In order of booking; not proved that nobody else fits")
        return _("Nobody else fits in order of booking") if result.order_proved else unproved
    if result.bound == result.people and not result.order_proved:
        return _("Not proved the best for the parties that go first")
    more = result.bound - result.people
    claim = _("At most {0:,} more could fit").format(more) if more else _("No plan seats more")
    everyone = performances(result.project)
    tiers = {result.project.priority.tier(booking) for each in everyone for booking in each.bookings}
    is_subject = len(tiers) > 1 or any(placement.pinned for each in everyone for placement in each.plan)
    return _("{0}, with pins kept and those who go first seated").format(claim) if is_subject else claim
