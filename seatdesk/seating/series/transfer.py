"""A move of bookings to another performance that staff have yet to agree to, with the seats offered there."""

from collections.abc import Collection
from contextlib import suppress
from typing import NamedTuple

from msgspec.structs import replace

from seatdesk.model.errors import InputError
from seatdesk.model.hall.geometry import Indices
from seatdesk.model.plan import edits
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.plan.promises import promise_seats
from seatdesk.model.plan.transfers import transferred
from seatdesk.model.project import Project
from seatdesk.model.promise import Heard
from seatdesk.model.series import switched
from seatdesk.seating.arranging.suggest import best_spot
from seatdesk.seating.options import Arrangement
from seatdesk.seating.waiting.waiting_list import offers, was_attempted, who_fits

_MOST_PLACED_SINGLY = 50


class Transfer(NamedTuple):
    before: Project
    """It shows the performance that the bookings leave."""
    there: Project
    """After the move. It shows the performance that they go to."""
    refs: dict[str, str]
    """Their references before and after."""

    @property
    def parties(self) -> list[int]:
        """Their positions in `there.bookings`."""
        return [occupancy_of(self.there).party_of[ref] for ref in self.refs.values()]

    def with_seats(self, party: int, seats: Indices) -> "Transfer":
        return self._replace(there=_seated(self.there, party, seats))

    def crowded_out(self) -> int:
        """How many fewer of the parties that were waiting there would fit."""
        with suppress(InputError):
            fitted = len(offers(switched(self.before, self.there.performance_id)))
            return max(fitted - len(offers(self.there)), 0)
        return 0

    @property
    def to_tell(self) -> set[str]:
        """The new references of the parties that had been told anything, or were waiting."""
        waiting = set(occupancy_of(self.before).unseated if was_attempted(self.before) else ())
        return {
            self.refs[booking.ref]
            for party, booking in enumerate(self.before.bookings)
            if booking.ref in self.refs and (booking.promise or booking.heard or party in waiting)
        }

    def outcome(self) -> Project:
        """Those `to_tell` have their new seats as their promise, and have yet to hear of them."""
        refs = self.to_tell
        there = promise_seats(self.there, refs)
        bookings = tuple(replace(it, heard=Heard.OTHER_PERFORMANCE) if it.ref in refs else it for it in there.bookings)
        return switched(replace(there, bookings=bookings), self.before.performance_id)


def offer_transfer(project: Project, refs: Collection[str], to: int, arrangement: Arrangement) -> Transfer:
    """Nobody moves in the other performance. A party that does not fit there has no seats."""
    moved, renamed = transferred(project, refs, to)
    transfer = Transfer(project, switched(moved, to), renamed)
    with suppress(InputError):  # the rule there is too wide to work out
        return transfer._replace(there=_with_offers(transfer.there, transfer.parties, arrangement))
    return transfer


def _with_offers(there: Project, parties: list[int], arrangement: Arrangement) -> Project:
    """The best seats for each in turn, unless packing them lets more in."""
    packed = singly = there
    for party in parties if len(parties) <= _MOST_PLACED_SINGLY else ():
        if (seats := best_spot(singly, party, arrangement)) is not None:
            singly = _seated(singly, party, seats)
    if len(singly.plan) == len(there.plan) + len(parties):
        return singly
    ids = occupancy_of(there).geometry.ids
    for party, place in who_fits(there, parties).items():
        packed = edits.seat(packed, there.bookings[party].ref, ids[list(place.seats)].tolist())
    return packed if len(packed.plan) > len(singly.plan) else singly


def _seated(project: Project, party: int, seats: Indices) -> Project:
    return edits.seat(project, project.bookings[party].ref, occupancy_of(project).geometry.ids[seats].tolist())
