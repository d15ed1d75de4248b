"""What follows from the list of bookings alone, and so outlasts every change of the plan or the venue."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from seatdesk.model.bookings import Booking
from seatdesk.model.priority import Priority
from seatdesk.model.reuse import Reused


class BookingColumns:
    """Arrays have an entry a party, which is a position in the list. Treat everything as read-only."""

    def __init__(self, bookings: tuple[Booking, ...]) -> None:
        self._bookings = bookings
        self._tiers: dict[Priority, NDArray[np.intp]] = {}

    @cached_property
    def party_of(self) -> dict[str, int]:
        return {booking.ref: party for party, booking in enumerate(self._bookings)}

    @cached_property
    def size(self) -> NDArray[np.intp]:
        return np.array([booking.size for booking in self._bookings], dtype=np.intp)

    @cached_property
    def has_wheelchair_or_width(self) -> NDArray[np.bool_]:
        return np.array([bool(booking.wheelchairs or booking.width) for booking in self._bookings], dtype=bool)

    @cached_property
    def places(self) -> tuple[list[tuple[str, str]], NDArray[np.intp]]:
        """The pairs of a section and a category that parties must sit in, and each party's position among them."""
        found: dict[tuple[str, str], int] = {}
        place = [found.setdefault((booking.section, booking.category), len(found)) for booking in self._bookings]
        return list(found), np.array(place, dtype=np.intp)

    @cached_property
    def promised(self) -> list[int]:
        """The parties that have a promise."""
        return [party for party, booking in enumerate(self._bookings) if booking.promise]

    @cached_property
    def released(self) -> frozenset[int]:
        return frozenset(party for party, booking in enumerate(self._bookings) if booking.released)

    @cached_property
    def with_table_wishes(self) -> list[int]:
        return [party for party, booking in enumerate(self._bookings) if booking.same_table or booking.other_table]

    def tier(self, priority: Priority) -> NDArray[np.intp]:
        if priority not in self._tiers:
            self._tiers[priority] = np.array(list(map(priority.tier, self._bookings)), dtype=np.intp)
        return self._tiers[priority]


columns_of = Reused(BookingColumns)
