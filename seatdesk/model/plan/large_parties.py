"""Parties too large for any run: letting them sit over several rows or tables, and saying what would fit."""

from bisect import bisect_left
from collections.abc import Collection
from contextlib import suppress
from functools import lru_cache
from math import ceil, sqrt

from msgspec.structs import replace

from seatdesk.model.booking_columns import columns_of
from seatdesk.model.bookings import Needs
from seatdesk.model.errors import MAX_ROWS, InputError
from seatdesk.model.hall.house import House, house_of
from seatdesk.model.project import Project

_SEATS_A_ROW_OF_DEPTH = 3
"""A block this much wider than deep, in seats, is about square on the floor and closes the fewest seats around it."""


@lru_cache(maxsize=2)
def too_large(project: Project) -> dict[int, int]:
    """The parties that fit no run but would fit as a block, each with the number of rows to allow it."""
    house = house_of(project)

    def rows_for(needs: Needs) -> int:
        with suppress(InputError):  # too many ways to list them
            return _rows_to_allow(house, needs)
        return 0

    rows = columns_of(project.bookings).by_needs(rows_for)
    return {party: int(rows[party]) for party in rows.nonzero()[0].tolist()}


def split_large(project: Project, parties: Collection[int] | None = None) -> Project:
    """Allow these parties, or all that need it, to sit over several rows."""
    rows = {party: count for party, count in too_large(project).items() if parties is None or party in parties}
    bookings = (replace(each, rows=rows[at]) if at in rows else each for at, each in enumerate(project.bookings))
    return replace(project, bookings=tuple(bookings))


def has_only_tables(project: Project) -> bool:
    return {row.table is not None for row in project.venue.rows()} == {True}


def _rows_to_allow(house: House, needs: Needs) -> int:
    if needs.width or needs.size < 4 or house.is_too_large(needs.size) or house.has_spot(needs):
        return 0
    longest = house.longest_run(needs)
    if longest < 2:
        return 0
    squarest = 0 if house.geometry.at_table.all() else round(sqrt(needs.size / _SEATS_A_ROW_OF_DEPTH))
    usual = max(squarest, ceil(needs.size / longest), needs.rows + 1)
    tries = range(min(usual, MAX_ROWS), min(2 * usual + 2, MAX_ROWS) + 1)
    return next((rows for rows in tries if house.has_spot(needs._replace(rows=rows))), 0)


def largest_block(house: House, needs: Needs) -> tuple[int, int]:
    """The rows and width of the full block with the most seats that fits, within the party's own rows and width."""
    allowed, best = house.allowed(needs), (1, 0)
    widest = min(needs.width or needs.size, house.longest_run(needs))
    for rows in range(1, (ceil(needs.size / needs.width) if needs.width else needs.rows) + 1):

        def too_wide(width: int, rows: int = rows) -> bool:
            return not len(house.shaped(Needs(rows * width, width=width), allowed))

        if rows > 1 and (widest := 1 + bisect_left(range(2, widest + 1), True, key=too_wide)) < 2:
            break
        best = max(best, (rows, widest), key=lambda block: block[0] * block[1])
    return best
