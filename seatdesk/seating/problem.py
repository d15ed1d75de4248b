"""What every method solves: types of party, the seats left for them, and a limit on people."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from seatdesk.model.bookings import Needs
from seatdesk.model.geometry import Indices, Mask
from seatdesk.model.house import House


class PartyType(NamedTuple):
    """Parties with equal needs. A solution seats from `least` to `most` of them."""

    needs: Needs
    most: int
    least: int = 0


class Seated(NamedTuple):
    """One party of the type at this position in `Problem.types`, on seat indices in the row's order."""

    type: int
    seats: tuple[int, ...]


Solution = list[Seated]


@dataclass(frozen=True)
class Problem:
    """Parties that stay put are already accounted for in `usable` and `most_people`."""

    house: House
    types: tuple[PartyType, ...]
    usable: Mask
    most_people: int | None = None

    @cached_property
    def spots(self) -> list[Indices]:
        """For each type, every way to seat one party: a line a spot, a column a seat."""
        return [self.house.spots(each.needs, self.usable) for each in self.types]


def people_in(solution: Solution) -> int:
    return sum(len(each.seats) for each in solution)
