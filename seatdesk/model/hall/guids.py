"""The ids that seats have outside seatdesk."""

from collections import Counter

from seatdesk.model.venue import Venue


def made_up_guid(seat_id: int) -> str:
    """For a seat that came with no id of its own."""
    return f"seat-{seat_id}"


def seat_guids(venue: Venue) -> dict[int, str]:
    """Each seat's id in an exported plan: the one it was imported with, if no other seat has that."""
    uses = Counter(seat.external_id for seat in venue.seats())
    guids = {}
    for seat in venue.seats():
        guid = seat.external_id
        if uses[guid] > 1 or len(guid) < 2 or guid != guid.strip() or not guid.isprintable():
            guid = made_up_guid(seat.id)
            while guid in uses:
                guid += "x"
        guids[seat.id] = guid
    return guids
