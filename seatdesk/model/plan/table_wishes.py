"""Who would like to share a table with whom, or not, and which of those wishes a plan does not meet."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from seatdesk.language import _
from seatdesk.model.hall.geometry import Geometry
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.project import Project


class TableWish(NamedTuple):
    """Between two parties, by position; the earlier is `first`."""

    first: int
    second: int
    together: bool

    @property
    def parties(self) -> tuple[int, int]:
        return self.first, self.second

    def is_met(self, tables_of_first: set[int], tables_of_second: set[int]) -> bool:
        return self.together != tables_of_first.isdisjoint(tables_of_second)


def tables_of(geometry: Geometry, seats: Iterable[int]) -> set[int]:
    return {int(geometry.row[seat]) for seat in seats if geometry.at_table[seat]}


@lru_cache(maxsize=4)
def table_wishes(project: Project) -> tuple[TableWish, ...]:
    """A reference that no booking has is passed over."""
    columns, bookings = occupancy_of(project).columns, project.bookings
    party_of = columns.party_of
    found = (
        TableWish(min(party, party_of[ref]), max(party, party_of[ref]), together)
        for party in columns.with_table_wishes
        for refs, together in ((bookings[party].same_table, True), (bookings[party].other_table, False))
        for ref in refs
        if party_of.get(ref, party) != party
    )
    return tuple(dict.fromkeys(found))


def unmet_table_wishes(project: Project) -> dict[TableWish, str]:
    """Those of which a party has seats, each with a sentence that says why, as far as that is plain."""
    occupancy, found = occupancy_of(project), {}
    geometry = occupancy.geometry
    for wish in table_wishes(project):
        seats = [occupancy.seats_of(party) for party in wish.parties]
        if any(map(len, seats)) and not wish.is_met(*(tables_of(geometry, each) for each in seats)):
            first, second = (project.bookings[party] for party in wish.parties)
            largest = max((len(row.seats) for row in geometry.rows if row.table), default=0)
            message = _("{0} and {1} are not at the same table.")
            if not wish.together:
                message = _("{0} and {1} share a table, against a wish.")
            elif not all(map(len, seats)):
                message = _("{0} and {1} are not at the same table: one of them has no seats.")
            elif first.size + second.size > largest and not (first.needs.is_block or second.needs.is_block):
                message = _("{0} and {1} cannot be at the same table: no table has {2} chairs.")
            found[wish] = message.format(first.title, second.title, first.size + second.size)
    return found
