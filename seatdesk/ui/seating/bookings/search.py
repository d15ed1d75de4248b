"""The search of the bookings, which Seating and Sell share."""

from typing import NamedTuple

from seatdesk.model import Booking, Project
from seatdesk.model.plan.finding import find_parties
from seatdesk.model.series import switched
from seatdesk.model.slip_codes import booking_of_code


class FoundBooking(NamedTuple):
    performance_id: int
    ref: str


def search_bookings(project: Project, text: str) -> list[int]:
    """The parties that a slip's code or `find_parties` gives, the best first, and then those with all the words."""
    if (slip := booking_of_code(project, text)) and slip.party is not None:
        return [slip.party] if slip.performance_id == project.performance_id else []
    if not (words := text.casefold().split()):
        return []
    texts = enumerate(map(_all_its_text, project.bookings))
    with_the_words = (party for party, own in texts if all(word in own for word in words))
    return list(dict.fromkeys((*find_parties(project, text), *with_the_words)))


def search_elsewhere(project: Project, text: str) -> list[FoundBooking]:
    """In the other performances, in their order."""
    return [
        FoundBooking(each.performance_id, each.bookings[party].ref)
        for each in (project.others if text.strip() else ())
        for party in search_bookings(switched(project, each.performance_id), text)
    ]


def _all_its_text(booking: Booking) -> str:
    return f"{booking.ref} {booking.name} {booking.contact} {booking.notes} {' '.join(booking.guests)}".casefold()
