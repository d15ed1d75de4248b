"""A venue under one event's rules: which seats are open, and where a party may sit."""

from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import chain
from typing import NamedTuple

import numpy as np

from seatdesk.model.bookings import Needs
from seatdesk.model.hall.block_shapes import block_spots
from seatdesk.model.hall.categories import CategoryPrices
from seatdesk.model.hall.conflicts import SparseMatrix, conflict_matrix, within_groups
from seatdesk.model.hall.front import row_ranks
from seatdesk.model.hall.geometry import ROUNDING, Indices, Mask, geometry_of
from seatdesk.model.hall.table_groups import table_group_spots
from seatdesk.model.project import Hold, Project
from seatdesk.model.rules import AlternateRows, Rules
from seatdesk.model.series import neighbours
from seatdesk.model.venue import Venue


class Run(NamedTuple):
    """Open seats side by side. In a ring, such as a whole table, the last is next to the first."""

    seats: Indices
    ring: bool


class House:
    """Masks have an entry a seat, by index."""

    def __init__(self, venue: Venue, rules: Rules, holds: tuple[Hold, ...], resting: tuple[int, ...] = ()) -> None:
        self.geometry = geometry_of(venue)
        self.rules = rules
        self.held: Mask = np.isin(self.geometry.ids, [hold.seat for hold in holds])
        self.resting: Mask = np.isin(self.geometry.ids, resting)
        """Under fresh seats, those that are used in the performance before or after."""
        self._has_spot: dict[Needs, bool] = {}
        self._allowed: dict[Needs, Mask] = {}

    @cached_property
    def conflicts(self) -> SparseMatrix:
        matrix = conflict_matrix(self.geometry, self.rules.gap, self.rules.front_back, self.rules.distance)
        return matrix + within_groups(self.bubble) if self.rules.bubbles else matrix

    @cached_property
    def bubble(self) -> Indices:
        """Each seat's position in `rules.bubbles`, or -1."""
        bubble, bubbles = np.full(self.geometry.count, -1), self.rules.bubbles
        seats = self.geometry.indices(seat for each in bubbles for seat in each)
        bubble[seats] = np.repeat(np.arange(len(bubbles)), [len(each) for each in bubbles])
        return bubble

    @cached_property
    def outside_bubbles(self) -> Mask:
        return (self.bubble < 0) & bool(self.rules.bubbles)

    @cached_property
    def in_closed_row(self) -> Mask:
        geometry, rules = self.geometry, self.rules
        if rules.alternate_rows is AlternateRows.OFF or not geometry.count:
            return np.zeros(geometry.count, dtype=bool)
        closed = row_ranks(geometry) % 2 != (rules.alternate_rows is AlternateRows.ODD)
        closed &= ~np.isin([row.id for row in geometry.rows], rules.reopened_rows)
        return closed[geometry.row] & ~geometry.at_table

    @cached_property
    def open(self) -> Mask:
        return ~(self.geometry.blocked | self.held | self.resting | self.in_closed_row | self.outside_bubbles)

    @cached_property
    def capacity(self) -> int:
        """The seats not blocked for good."""
        return int((~self.geometry.blocked).sum())

    @cached_property
    def most_people(self) -> int | None:
        """What the occupancy rule allows, if there is one."""
        percent = self.rules.max_percent
        share = None if percent is None else int(self.capacity * percent / 100 + ROUNDING)
        return min((limit for limit in (self.rules.max_people, share) if limit is not None), default=None)

    @cached_property
    def joins_next(self) -> Mask:
        """Whether one party may have both a seat and the one at the next index: no aisle or bubble parts them."""
        return self.next_seat == np.arange(self.geometry.count) + 1

    @cached_property
    def next_seat(self) -> Indices:
        """The seat right beside each one in the row's order, or -1 at an aisle or the end of a row or bubble."""
        geometry = self.geometry
        following = np.where(geometry.joins_next, np.arange(geometry.count) + 1, -1)
        first = geometry.row_start[geometry.row]
        at_seam = geometry.closes & ~geometry.has_next & (first != np.arange(geometry.count))
        following = np.where(at_seam, first, following)
        return np.where(self.bubble[following] == self.bubble, following, -1)

    def runs(self, usable: Mask) -> list[Run]:
        """Cut the usable seats into runs. Pass `open`, or a part of it."""
        seats = np.flatnonzero(usable)
        breaks = np.flatnonzero((np.diff(seats) != 1) | ~self.joins_next[seats[:-1]]) + 1
        runs: dict[int, Run] = {}
        for piece in np.split(seats, breaks) if len(seats) else ():
            first, after = int(piece[0]), int(self.next_seat[piece[-1]])
            if after in runs:  # the end of a row meets its start
                runs[after] = Run(np.concatenate((piece, runs[after].seats)), ring=False)
            else:
                runs[first] = Run(piece, ring=after == first)
        return list(runs.values())

    def allowed(self, needs: Needs) -> Mask:
        """The open seats that a party with these needs may use."""
        kind = Needs(1, min(needs.wheelchairs, 1), needs.section, needs.category, least_category=needs.least_category)
        if kind not in self._allowed:
            self._allowed[kind] = self._work_out_allowed(kind)
            self._allowed[kind].flags.writeable = False
        return self._allowed[kind]

    def _work_out_allowed(self, needs: Needs) -> Mask:
        allowed = self.open & self.in_place(needs)
        if needs.wheelchairs or self.rules.release_accessible:
            return allowed
        return allowed & ~self.geometry.bay & ~self.geometry.companion

    def in_place(self, needs: Needs) -> Mask:
        """The seats of the party's section and category, open or not."""
        geometry, allowed = self.geometry, np.ones_like(self.open)
        if needs.section:
            wanted = needs.section.casefold()
            sections = [section.name.casefold() == wanted for section in geometry.venue.sections]
            allowed = allowed & np.array(sections, dtype=bool)[geometry.section]
        if needs.category:
            allowed = allowed & self.in_category(needs.category)
        return allowed if needs.least_category is None else allowed & self.as_good_as(needs.least_category)

    def as_good_as(self, category: str) -> Mask:
        """The seats of this category and of dearer ones."""
        prices = CategoryPrices(self.geometry.venue)
        names, of_seat = self._category_numbers
        return np.array([prices.is_as_good(name, category) for name in names], dtype=bool)[of_seat]

    def in_category(self, category: str) -> Mask:
        return np.asarray(self._categories == category.casefold())

    @cached_property
    def _category_numbers(self) -> tuple[np.ndarray, Indices]:
        return np.unique(self._categories, return_inverse=True)

    @cached_property
    def _categories(self) -> np.ndarray:
        return np.array([seat.category.casefold() for seat in self.geometry.seats], dtype=object)

    def is_too_large(self, size: int) -> bool:
        """Whether the rule on the largest party forbids one of this size."""
        return size > (self.rules.max_group or size)

    def bays_suit(self, needs: Needs, bays: Indices) -> Mask:
        """Whether each count of wheelchair bays is right for a party."""
        return bays >= needs.wheelchairs if self.rules.release_accessible else bays == needs.wheelchairs

    def spots(self, needs: Needs, usable: Mask | None = None) -> Indices:
        """Every way to seat one party among the usable seats: a line a spot, with its seats in the venue's order."""
        return _joined(self._spots_by_shape(needs, usable), needs.size)

    def _spots_by_shape(self, needs: Needs, usable: Mask | None) -> Iterator[Indices]:
        if self.is_too_large(needs.size):
            return
        bay, allowed = self.geometry.bay, self.allowed(needs) if usable is None else self.allowed(needs) & usable
        for spots in self._shapes(needs, allowed):  # without wheelchairs, a party is allowed only bays that suit it
            yield spots[self.bays_suit(needs, bay[spots].sum(axis=1))] if needs.wheelchairs else spots
        if needs.sold_apart and (self.open if usable is None else usable)[list(needs.sold_apart)].all():
            yield np.array([needs.sold_apart], dtype=np.intp)

    def has_spot(self, needs: Needs) -> bool:
        """Whether the party would fit if the house were empty."""
        if needs not in self._has_spot:
            self._has_spot[needs] = any(map(len, self._spots_by_shape(needs, None)))
        return self._has_spot[needs]

    def longest_run(self, needs: Needs) -> int:
        return max((len(run.seats) for run in self.runs(self.allowed(needs))), default=0)

    def shaped(self, needs: Needs, usable: Mask) -> Indices:
        """Every set of usable seats in a shape that the party may take, whatever the rules say. One row comes first."""
        return _joined(self._shapes(needs, usable), needs.size)

    def _shapes(self, needs: Needs, usable: Mask) -> Iterator[Indices]:
        if not needs.is_block or not usable.any():
            yield self.stretches(needs.size, usable)
            return
        in_rows = block_spots(self.geometry, self.joins_next, self.in_closed_row, usable, needs)
        at_tables = table_group_spots(self.geometry, usable, needs)
        if not needs.width:
            yield self.stretches(needs.size, usable)
        for blocks in chain(in_rows, [at_tables]):
            yield blocks[np.ptp(self.bubble[blocks], axis=1) == 0] if self.rules.bubbles else blocks

    def stretches(self, size: int, usable: Mask) -> Indices:
        """Every `size` usable seats side by side, whatever the rules say: a line each, in the row's order."""
        geometry, usable = self.geometry, np.append(usable, False)
        length = np.diff(geometry.row_start)[geometry.row]
        at_start = geometry.row_start[geometry.row] == np.arange(geometry.count)
        starts = np.flatnonzero(usable[:-1] & ((length > size) | ((length == size) & at_start)))
        last = starts
        for _step in range(size - 1 if len(starts) else 0):
            last = self.next_seat[last]
            starts, last = starts[usable[last]], last[usable[last]]
        if (last - starts == size - 1).all():  # none goes across a seam
            return starts[:, None] + np.arange(size)
        first = geometry.row_start[geometry.row[starts], None]
        return first + (starts[:, None] - first + np.arange(size)) % length[starts, None]

    def closed_by(self, taken: Mask) -> Mask:
        """The seats that strangers may not use once these are taken, those included."""
        return taken | (self.conflicts @ taken)


def _joined(batches: Iterator[Indices], size: int) -> Indices:
    found = [each for each in batches if len(each)]
    return found[0] if len(found) == 1 else np.concatenate([np.zeros((0, size), dtype=np.intp), *found])


def house_of(project: Project) -> House:
    return _house(project.venue, project.rules, project.holds, resting_seats(project))


def resting_seats(project: Project) -> tuple[int, ...]:
    nearby = neighbours(project) if project.fresh_seats else ()
    return tuple(sorted({seat for each in nearby for placement in each.plan for seat in placement.seats}))


_house = lru_cache(maxsize=4)(House)
