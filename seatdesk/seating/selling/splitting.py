"""A block over several rows, for a party that no row can take any more."""

from math import ceil

import numpy as np

from seatdesk.model.bookings import Needs
from seatdesk.model.errors import MAX_ROWS, InputError
from seatdesk.model.hall.front import row_ranks
from seatdesk.model.hall.geometry import Geometry, Indices
from seatdesk.seating.selling.vacancy import Vacancy

_TRIES = 6


def needs_that_fit(vacancy: Vacancy, needs: Needs) -> Needs | None:
    """The same needs in the fewest rows that have room. A fixed shape stays as it is."""
    in_one_row = needs if needs.width else needs._replace(rows=1)
    if len(vacancy.spots(in_one_row)):
        return in_one_row
    free = vacancy.free & vacancy.house.allowed(needs)
    longest = max((len(run.seats) for run in vacancy.house.runs(free)), default=0)
    if needs.width or longest < 2 or free.sum() < needs.size:
        return None
    fewest = max(ceil(needs.size / longest), 2)
    blocks = (needs._replace(rows=rows) for rows in range(fewest, min(needs.size // 2, MAX_ROWS) + 1)[:_TRIES])
    try:
        return next((block for block in blocks if len(vacancy.spots(block))), None)
    except InputError:  # too many ways to list them
        return None


def seats_by_row(geometry: Geometry, seats: Indices) -> list[int]:
    """How many of the seats are in each of their rows, from the front."""
    rows, counts = np.unique(geometry.row[seats], return_counts=True)
    return list(map(int, counts[np.argsort(row_ranks(geometry)[rows], kind="stable")] if len(rows) > 1 else counts))
