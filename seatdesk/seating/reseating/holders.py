"""The parties that a solve may place, and what was promised to them."""

from collections.abc import Collection, Iterable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from seatdesk.model.bookings import Booking, Needs
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.model.plan import edits
from seatdesk.model.plan.check import breaches, seat_fault
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import category_of, promised_records
from seatdesk.model.plan.relocation import middle_of
from seatdesk.model.priority import Tier, Who
from seatdesk.model.project import Placement, Project
from seatdesk.seating.arranging.nudging import Seating
from seatdesk.seating.core.builder import ProblemBuilder, needs_of
from seatdesk.seating.core.closures import Seats
from seatdesk.seating.options import Scope

_LEVEL_METRES = 10
_CATEGORY_METRES = 1_000
"""What a change of level, and one of category, add to the cost of a move."""


class Holder(NamedTuple):
    """A party with a promise."""

    own: Seats | None
    """Its promised seats, if the rules and the parties that stay put would let it keep them."""
    middle: complex | None
    level: str
    category: str | None
    """Of those seats. None if unknown, or if no seat of the venue is worse."""


class Holders:
    """The parties that `stay` are the pinned ones. *Early* parties are those that are seated before promises count."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.occupancy = occupancy_of(project)
        self.house = self.occupancy.house
        builder = ProblemBuilder(project, Scope.EVERYONE, ())
        self.stay = builder.staying
        self.nobody = builder.problem
        """The problem with no parties: the seats and the limit that those who stay leave."""
        parties = (party for party in range(len(project.bookings)) if party not in self.stay)
        self.tier = {party: project.priority.tier(project.bookings[party]) for party in parties}
        self.early = [party for party, tier in self.tier.items() if tier <= Tier.PROMISED]
        self.later = [party for party, tier in self.tier.items() if tier > Tier.PROMISED]
        self.of = {party: self._holder(party) for party in self.early if project.bookings[party].promise}
        self.keepable: Seating = {party: holder.own for party, holder in self.of.items() if holder.own}

    def _holder(self, party: int) -> Holder:
        booking, geometry = self.project.bookings[party], self.house.geometry
        assert booking.promise
        seats = [geometry.index_of[each] for each in booking.promise.seats]
        own = tuple(sorted(seats)) if not booking.promise.missing and self._can_keep(booking, seats) else None
        if self._has_one_category and not booking.promise.missing:  # the same, without a record of each seat
            middle = sum(map(geometry.point.item, seats), 0j) / len(seats)
            return Holder(own, middle, geometry.levels[geometry.level.item(seats[0])], None)
        records = promised_records(geometry, booking.promise)
        category = category_of(geometry, records)
        category = None if category is None or self._has_one_category else category.casefold()
        return Holder(own, middle_of(records), records[0].level, category)

    def _can_keep(self, booking: Booking, promised: list[int]) -> bool:
        """Most promised seats are plainly without fault, which is quicker to see than the whole check."""
        house = self.house
        if not all(map(self.nobody.usable.item, promised)):
            return False
        is_plain = not (booking.wheelchairs or house.rules.bubbles or house.is_too_large(booking.size))
        if is_plain and len(promised) == booking.size and all(map(house.allowed(booking.needs).item, promised)):
            return True
        return seat_fault(house, booking, np.sort(promised)) is None

    @cached_property
    def _has_one_category(self) -> bool:
        return len({seat.category.casefold() for seat in self.house.geometry.seats}) == 1

    def needs(self, party: int, *, in_category: bool) -> Needs:
        needs = needs_of(self.project.bookings[party])
        category = self.of[party].category if in_category and party in self.of else None
        return needs if category is None else needs._replace(least_category=category)

    def needs_in(self, seating: Seating) -> dict[int, Needs]:
        """For the holders of a seating: needs that keep each from going to a worse category than it has there."""
        return {
            it: self.needs(it, in_category=not self.is_downgraded(it, seating[it])) for it in seating if it in self.of
        }

    @cached_property
    def sold_apart(self) -> list[int]:
        """The holders that may keep seats which would be no spot for them otherwise."""
        next_seat, companion = self.house.next_seat.tolist(), self.house.geometry.companion.tolist()

        def is_ordinary(party: int, seats: Seats) -> bool:
            booking = self.project.bookings[party]
            side_by_side = all(next_seat[seat] == after for seat, after in pairwise(seats))
            if side_by_side and not booking.needs.is_block and not any(companion[seat] for seat in seats):
                return True
            return seat_fault(self.house, replace(booking, promise=None), np.array(seats)) is None

        return [party for party, seats in self.keepable.items() if not is_ordinary(party, seats)]

    def keepers(self, seating: Seating) -> list[int]:
        return [party for party, seats in seating.items() if self.keeps(party, seats)]

    def keeps(self, party: int, seats: Seats) -> bool:
        return party in self.of and self.of[party].own == tuple(sorted(seats))

    def is_downgraded(self, party: int, seats: Seats) -> bool:
        category = self.of[party].category if party in self.of else None
        if category is None or self.keeps(party, seats):
            return False
        return not self.house.as_good_as(category)[list(seats)].all()

    def move_costs(self, party: int, spots: Indices) -> Floats:
        """For each spot, the metres from the promised seats, and more for another level or category."""
        return self.move_cost_table([party], spots).ravel()

    def move_cost_table(self, parties: Sequence[int], spots: Indices) -> Floats:
        """A line a party, with its `move_costs`."""
        geometry, table = self.house.geometry, np.zeros((len(parties), len(spots)))
        holders = [(costs, self.of[party]) for costs, party in zip(table, parties, strict=True) if party in self.of]
        if not holders:
            return table
        middles, levels = geometry.point[spots].mean(axis=1), geometry.level[spots[:, 0]]
        for_level = {
            own: _LEVEL_METRES * np.array([level != own for level in geometry.levels])[levels]
            for own in {holder.level for _costs, holder in holders}
        }
        for_category = {
            own: _CATEGORY_METRES * ~self.house.in_category(own)[spots].all(axis=1)
            for own in {holder.category for _costs, holder in holders}
            if own is not None
        }
        for costs, holder in holders:
            if holder.middle is not None:
                costs += np.abs(middles - holder.middle) + for_level[holder.level]
            if holder.category is not None:
                costs += for_category[holder.category]
        return table

    def project_with(self, seating: Seating, pinned: Collection[int] = ()) -> Project:
        """With these parties beside those who stay, and pins on some of them."""
        ids, bookings, plan = self.house.geometry.ids, self.project.bookings, dict(self.stay)
        pinned = set(pinned)
        for party, seats in seating.items():
            plan[party] = Placement(
                booking=bookings[party].ref, seats=tuple(ids[list(seats)].tolist()), pinned=party in pinned
            )
        return replace(self.project, plan=tuple(plan[party] for party in sorted(plan)), proof=None)

    @cached_property
    def present(self) -> Seating:
        """Where the parties that may move sit now, leaving out those that break a rule."""
        found = breaches(self.project)
        if any(not breach.parties for breach in found):
            return {}
        in_breach = {party for breach in found for party in breach.parties}
        return self.seating_in(self.project, (party for party in self.tier if party not in in_breach))

    def seating_in(self, project: Project, parties: Iterable[int]) -> Seating:
        """Where those of these parties who have seats sit, in another plan for the same bookings."""
        occupancy = occupancy_of(project)
        return {party: tuple(occupancy.seats_of(party).tolist()) for party in parties if party in occupancy.placement}

    def rank(self, seating: Seating) -> tuple[list[int], int, int, list[int]]:
        """How well a seating does on each step of the order, up to the number of people. Higher is better."""
        bookings = self.project.bookings

        def admitted(parties: list[int]) -> list[int]:
            if self.project.priority.who is Who.FIRST_COME:
                return [party in seating for party in sorted(parties, key=self.tier.__getitem__)]
            return [
                sum(bookings[it].size for it in parties if self.tier[it] is tier and it in seating) for tier in Tier
            ]

        downgraded = sum(self.is_downgraded(party, seats) for party, seats in seating.items())
        return admitted(self.early), -downgraded, len(self.keepers(seating)), admitted(self.later)


def near_promise(project: Project, party: int) -> Project | None:
    """With a holder on its promised seats if they are free, or else on the nearest free spot. Nobody else moves."""
    ref = project.bookings[party].ref
    others = edits.unseat(project, [ref])
    holders = Holders(edits.pin(others, [each.booking for each in others.plan], True))
    spots = occupancy_of(others).free_spots(project.bookings[party].needs)
    holder, room = holders.of[party], holders.nobody.most_people
    if holder.own and (room is None or len(holder.own) <= room):
        spots = np.array([holder.own])
    elif holder.category is not None and (good := holders.house.as_good_as(holder.category)[spots].all(axis=1)).any():
        spots = spots[good]
    if not len(spots):
        return None
    return edits.seat(
        project, ref, holders.house.geometry.ids[spots[holders.move_costs(party, spots).argmin()]].tolist()
    )
