"""Why a party that was promised seats has none."""

from collections import Counter
from collections.abc import Collection
from enum import Enum, auto

from seatdesk.language import ngettext
from seatdesk.model.booking_columns import columns_of
from seatdesk.model.project import Project


class Seatless(Enum):
    NOT_FOUND = auto()
    """A list named seats that could not be found in the venue."""
    SOLD_TWICE = auto()
    LOST = auto()


def why_seatless(project: Project, parties: Collection[int]) -> dict[int, Seatless]:
    """For parties without seats that had some or were promised some."""
    promises = (project.bookings[party].promise for party in columns_of(project.bookings).promised if parties)
    times_promised = Counter(seat for promise in promises if promise for seat in set(promise.seats))

    def why(party: int) -> Seatless:
        promise = project.bookings[party].promise
        if promise and any(not seat.id for seat in promise.missing):
            return Seatless.NOT_FOUND
        if promise and any(times_promised[seat] > 1 for seat in promise.seats):
            return Seatless.SOLD_TWICE
        return Seatless.LOST

    return {party: why(party) for party in parties}


def describe_seatless(project: Project, parties: Collection[int]) -> list[str]:
    """A clause for each cause, with how many parties it has."""
    counts = Counter(why_seatless(project, parties).values())
    return [_clause(cause, counts[cause]).format(counts[cause]) for cause in Seatless if counts[cause]]


def _clause(cause: Seatless, count: int) -> str:
    if cause is Seatless.NOT_FOUND:
        return ngettext(
            "{0:,} party has tickets for seats not found in the venue",
            "{0:,} parties have tickets for seats not found in the venue",
            count,
        )
    if cause is Seatless.SOLD_TWICE:
        return ngettext("{0:,} party's seats were sold twice", "{0:,} parties' seats were sold twice", count)
    return ngettext("{0:,} party has lost its seats", "{0:,} parties have lost their seats", count)
