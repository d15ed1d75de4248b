"""The search of the bookings, which Seating and Sell share."""

from typing import NamedTuple

from seatdesk.model import Booking, Project
from seatdesk.model.plan.finding import find_parties
from seatdesk.model.reuse import Reused
from seatdesk.model.series import switched
from seatdesk.model.slip_codes import booking_of_code


class FoundBooking(NamedTuple):
    performance_id: int
    ref: str


def search_bookings(project: Project, text: str) -> list[int]:
    """The parties that a slip's code or `find_parties` gives, the best first, and then those with all the words."""
    if (slip := booking_of_code(project, text)) and slip.party is not None:
        return [slip.party] if slip.performance_id == project.performance_id else []
    return list(dict.fromkeys((*find_parties(project, text), *_with_the_words(project, text))))


def matching_parties(project: Project, text: str) -> set[int]:
    """Those of `search_bookings`, in no order, which is much quicker when most of a long list matches."""
    if booking_of_code(project, text):
        return set(search_bookings(project, text))
    plain = set(_with_the_words(project, text))
    return plain.union(find_parties(project, text, besides=plain))


def search_elsewhere(project: Project, text: str) -> list[FoundBooking]:
    """In the other performances, in their order."""
    return [
        FoundBooking(each.performance_id, each.bookings[party].ref)
        for each in (project.others if text.strip() else ())
        for party in search_bookings(switched(project, each.performance_id), text)
    ]


def _with_the_words(project: Project, text: str) -> list[int]:
    words = text.casefold().split()
    parties, texts = list(range(len(project.bookings) if words else 0)), _texts(project.bookings) if words else []
    for word in words:
        parties = [party for party in parties if word in texts[party]]
    return parties


@Reused
def _texts(bookings: tuple[Booking, ...]) -> list[str]:
    return [f"{it.ref} {it.name} {it.contact} {it.notes} {' '.join(it.guests)}".casefold() for it in bookings]
