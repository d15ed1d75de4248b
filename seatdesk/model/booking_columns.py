"""What follows from the list of bookings alone, and so outlasts every change of the plan or the venue."""

from collections.abc import Callable
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from seatdesk.model.bookings import Booking, Needs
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
    def needs(self) -> tuple[list[Needs], NDArray[np.intp]]:
        """The different needs, of which even a long list has few, and each party's position among them."""
        found: dict[Needs, int] = {}
        positions = [found.setdefault(booking.needs, len(found)) for booking in self._bookings]
        return list(found), np.array(positions, dtype=np.intp)

    def by_needs(self, work_out: Callable[[Needs], int]) -> NDArray[np.intp]:
        """A number for each party, worked out once for all that have the same needs."""
        different, position = self.needs
        return np.array(list(map(work_out, different)), dtype=np.intp)[position]

    @cached_property
    def size(self) -> NDArray[np.intp]:
        return self.by_needs(lambda needs: needs.size)

    @cached_property
    def stored_numbers(self) -> list[int]:
        """Each `Booking.number`, from which `party_numbers` follow."""
        return [booking.number for booking in self._bookings]

    @cached_property
    def promised(self) -> list[int]:
        """The parties that have a promise."""
        return [party for party, booking in enumerate(self._bookings) if booking.promise]

    @cached_property
    def unaware(self) -> list[int]:
        """The parties that last heard something other than a promise."""
        return [party for party, booking in enumerate(self._bookings) if booking.heard]

    @cached_property
    def released(self) -> frozenset[int]:
        return frozenset(party for party, booking in enumerate(self._bookings) if booking.released)

    @cached_property
    def with_table_wishes(self) -> list[int]:
        return [party for party, booking in enumerate(self._bookings) if booking.same_table or booking.other_table]

    def tier(self, priority: Priority) -> NDArray[np.intp]:
        if priority not in self._tiers:
            self._tiers[priority] = np.fromiter(map(priority.tier, self._bookings), dtype=np.intp)
        return self._tiers[priority]


columns_of = Reused(BookingColumns)
