"""What every method solves: types of party, the seats left for them, and a limit on people."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from seatdesk.language import _
from seatdesk.model.bookings import Needs
from seatdesk.model.errors import MAX_SPOT_SEATS, InputError
from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.model.hall.house import House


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
        geometry, spots, total = self.house.geometry, [], 0
        to_row_end = (geometry.row_start[geometry.row + 1] - np.arange(geometry.count))[self.usable]
        for each in self.types:
            if total + each.needs.size * np.count_nonzero(to_row_end >= each.needs.size) > MAX_SPOT_SEATS:
                raise InputError(_("There are too many kinds of large party for rows this long. Split the largest."))
            spots.append(self.house.spots(each.needs, self.usable))
            total += spots[-1].size
        return spots

    @cached_property
    def live(self) -> Mask:
        """The seats that are in some spot."""
        live = np.zeros_like(self.usable)
        for spots in self.spots:
            live[spots] = True
        return live

    @cached_property
    def room(self) -> int:
        """The most people that the seats and the limit allow, whatever the distancing."""
        seats = int(self.live.sum())
        return seats if self.most_people is None else min(seats, self.most_people)

    def with_counts(self, least: Iterable[int], most: Iterable[int]) -> "Problem":
        """The same types on the same seats, in other numbers."""
        types = (PartyType(each.needs, *counts) for each, *counts in zip(self.types, most, least, strict=True))
        return replace(self, types=tuple(types)).with_spots(self.spots)  # slow to list, and the same

    def with_spots(self, spots: list[Indices]) -> "Problem":
        """The same problem with these spots for each type, in place of those that its needs imply."""
        other = replace(self)
        vars(other)["spots"] = spots
        return other

    def limited_to(self, least: Indices, most: Indices) -> "Problem":
        """Like `with_counts`, but a type of which none is wanted loses its spots, so that no method works on them."""
        spots = [each if count else each[:0] for each, count in zip(self.spots, most, strict=True)]
        return self.with_counts(least.tolist(), most.tolist()).with_spots(spots)

    def part_of(self, solution: Solution) -> Solution:
        """The parties of another problem's solution that this one has seats and demand for."""
        left = [each.most for each in self.types]
        part = []
        for each in solution:
            if left[each.type] > 0 and all(map(self.usable.item, each.seats)):
                left[each.type] -= 1
                part.append(each)
        return part

    def counts(self, solution: Solution) -> list[int]:
        """How many parties of each type a solution seats."""
        counts = Counter(each.type for each in solution)
        return [counts[kind] for kind in range(len(self.types))]

    def has_least(self, solution: Solution) -> bool:
        return all(count >= each.least for count, each in zip(self.counts(solution), self.types, strict=True))


def people_in(solution: Solution) -> int:
    return sum(len(each.seats) for each in solution)
