"""Performances side by side as one house, so that every method and bound for one serves for several."""

from functools import cached_property

import numpy as np
from msgspec.structs import replace

from seatdesk.model.bookings import Needs
from seatdesk.model.hall.conflicts import SparseMatrix
from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.model.hall.house import House
from seatdesk.model.rules import Rules
from seatdesk.model.venue import Venue


class SeriesHouse(House):
    """A copy of the venue for each house, on levels of its own. Seat i of house k has the index k * count + i.

    Only `geometry`, `conflicts` and `spots` are those of the houses. `running` has the pairs that may share no seat.
    """

    def __init__(self, houses: list[House], running: list[tuple[int, int]]) -> None:
        venue = houses[0].geometry.venue
        sections = [replace(it, level=f"{at} {it.level}") for at in range(len(houses)) for it in venue.sections]
        super().__init__(Venue(sections=tuple(sections)), Rules(), ())
        self._houses = houses
        self._running = running
        self._count = houses[0].geometry.count

    @cached_property
    def conflicts(self) -> SparseMatrix:
        from scipy.sparse import block_array, eye_array  # slow to load

        blocks = [
            [it.conflicts if row == column else None for column in range(len(self._houses))]
            for row, it in enumerate(self._houses)
        ]
        for first, second in self._running:
            blocks[first][second] = blocks[second][first] = eye_array(self._count, dtype=bool)
        return block_array(blocks, format="csr", dtype=bool)

    def spots(self, needs: Needs, usable: Mask | None = None) -> Indices:
        parts = (self.open if usable is None else usable).reshape(len(self._houses), -1)
        own = needs._replace(performances=())
        return np.concatenate([self._houses[at].spots(own, parts[at]) + at * self._count for at in needs.performances])
