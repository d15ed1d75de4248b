"""A new plan that waits for staff to accept it, and what it would mean for each party."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from msgspec.structs import replace

from seatdesk.language import _, ngettext
from seatdesk.model.plan.changes import as_if_told, changed_parties, metres_moved
from seatdesk.model.plan.check import breaches
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import displaced, seat_records
from seatdesk.model.plan.relocation import CategoryChange, Relocation, describe_relocations, relocations
from seatdesk.model.project import Project
from seatdesk.model.promise import Promise


@dataclass(frozen=True, eq=False)
class Proposal:
    """Two plans for the same venue and bookings."""

    before: Project
    after: Project
    kept_bound: int | None = None
    is_reseating: bool = False
    """Then it answers for every party that is off its promised seats, and not just for those that it moves."""
    lost: Mapping[str, Promise] = field(default_factory=dict)
    """As `lost_seats` gives them."""

    @cached_property
    def _changed(self) -> frozenset[int]:
        return frozenset(changed_parties(self.before, self.after))

    @cached_property
    def as_told(self) -> Project:
        """The new plan, if everyone who had seats had been told them."""
        return replace(self.after, bookings=as_if_told(self.before, self.lost).bookings)

    @property
    def breaks_a_promise(self) -> bool:
        """Whether a party that was promised seats, or is to be told of some, newly gets others or none."""
        placed = occupancy_of(self.before).placement
        off = displaced(self.after) + [it for it in occupancy_of(self.before).columns.unaware if it in placed]
        return bool(off) and not self._changed.isdisjoint(off)

    @cached_property
    def moves(self) -> list[Relocation]:
        """From a party's promised seats, or else from those that it had."""
        return [each for each in relocations(self.as_told) if self.is_reseating or each.party in self._changed]

    @property
    def moves_unpromised(self) -> bool:
        return any(not self.before.bookings[each.party].promise for each in self.moves)

    @cached_property
    def arrivals(self) -> list[Relocation]:
        """Of the parties that get seats for the first time, or go back to their promised ones."""
        return [self.step_of(party) for party in sorted(self._changed - {each.party for each in self.moves})]

    def step_of(self, party: int) -> Relocation:
        """From the one plan to the other, whatever was promised."""
        geometry = occupancy_of(self.after).geometry
        old, new = (occupancy_of(each).seats_of(party) for each in (self.before, self.after))
        metres = metres_moved(geometry, old, new) if len(old) and len(new) and party in self._changed else None
        before, after = (seat_records(geometry, geometry.ids[each].tolist()) for each in (old, new))
        return Relocation(party, before, after, metres, CategoryChange.SAME)

    @cached_property
    def pins_in_breach(self) -> list[int]:
        """The pinned parties that break a rule in the new plan. A breach of the limit on people is everyone's."""
        pinned = {party for party, each in occupancy_of(self.after).placement.items() if each.pinned}
        return sorted(pinned & {party for breach in breaches(self.after) for party in breach.parties or pinned})

    def describe(self) -> str:
        bookings, moves = self.before.bookings, self.moves
        gained = sum(bookings[each.party].size for each in self.arrivals if not each.before)
        gain = ngettext("{0:,} more person gets a seat.", "{0:,} more people get seats.", gained).format(gained)
        parties = occupancy_of(self.before).placement.keys() | {each.party for each in moves}
        if self.is_reseating:
            parties |= {party for party, booking in enumerate(bookings) if booking.promise}
        is_about_promises = all(bookings[party].promise for party in parties) and len(moves) == len(
            displaced(self.after)
        )
        bound = self.kept_bound if self.is_reseating or is_about_promises else None
        if bound is not None and not self.is_reseating and any(not each.before for each in self.arrivals):
            bound = None  # it may count parties that had no seats
        cost = describe_relocations(self.after, moves, len(parties), bound) if moves else _("Nobody has to move.")
        return f"{gain} {cost}" if gained and not self.is_reseating else cost
