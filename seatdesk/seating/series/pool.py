"""The parties of some performances, pooled into types that know where they may sit."""

from dataclasses import replace as with_fields
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from seatdesk.model.bookings import Needs
from seatdesk.model.plan.transfers import acceptable, transferred, turns
from seatdesk.model.project import Placement, Project
from seatdesk.model.series import performances, switched, with_performances
from seatdesk.seating.core.builder import ProblemBuilder, needs_of
from seatdesk.seating.core.order import Counts, SeatingOrder
from seatdesk.seating.core.problem import PartyType, Problem, Seated, Solution
from seatdesk.seating.options import Scope
from seatdesk.seating.series.house import SeriesHouse

Shares = list[Solution]
"""A solution for each performance of a pool, with the pool's types."""


class _Entry(NamedTuple):
    """A party that is not pinned. Entries sort in the order in which they get seats."""

    tier: int
    turn: int
    party: int
    home: int


class Pool:
    """Performances go by their positions in `ids`, which is in order. Pinned parties stay where they are."""

    def __init__(self, project: Project, ids: list[int]) -> None:
        self.project = project
        self.ids = ids
        self._shows = [replace(switched(project, each), others=()) for each in ids]
        self.running = list(pairwise(range(len(ids)))) if project.fresh_seats else []
        builders = [ProblemBuilder(show, Scope.EVERYONE, ()) for show in self._shows]
        self.pinned_people = sum(len(each.staying_seats) for each in builders)
        self._staying = [each.staying for each in builders]
        entries = sorted(
            _Entry(project.priority.tier(booking), turn, party, home)
            for home, show in enumerate(self._shows)
            for party, (booking, turn) in enumerate(zip(show.bookings, turns(show.bookings), strict=True))
            if party not in self._staying[home] and not booking.released
        )
        queues: dict[object, list[_Entry]] = {}
        kinds, kind_of = [], dict[object, int]()
        for entry in entries:
            key = self._needs(entry), entry.tier
            kinds.append(kind_of.setdefault(key, len(kind_of)))
            queues.setdefault(key, []).append(entry)
        self._queues = list(queues.values())
        self.types = tuple(PartyType(self._needs(queue[0]), len(queue)) for queue in self._queues)
        self.tiers = [queue[0].tier for queue in self._queues]
        sizes = [each.needs.size for each in self.types]
        self.order = SeatingOrder(project.priority.who, sizes, kinds, [entry.tier for entry in entries])
        self._empty = [each.problem for each in builders]
        for first, second in self.running + [pair[::-1] for pair in self.running]:
            usable = self._empty[first].usable.copy()
            usable[builders[second].staying_seats] = False
            self._empty[first] = with_fields(self._empty[first], usable=usable)
        self.seat_count = len(self._empty[0].usable)
        self.limits = [each.most_people for each in self._empty]

    def _needs(self, entry: _Entry) -> Needs:
        booking = self._shows[entry.home].bookings[entry.party]
        allowed = acceptable(booking, self.ids[entry.home], self.ids)
        return needs_of(booking)._replace(performances=tuple(map(self.ids.index, allowed)))

    def counts(self, shares: Shares) -> Counts:
        return np.bincount([each.type for share in shares for each in share], minlength=len(self.types)).astype(np.intp)

    def rank(self, shares: Shares) -> tuple[int | bytes, ...]:
        return self.order.rank(self.counts(shares))

    def problem_at(self, at: int, shares: Shares) -> Problem:
        """One performance, with all the parties that it would do for, on the seats that its neighbours leave."""
        usable = self._empty[at].usable.copy()
        for other in (sum(pair) - at for pair in self.running if at in pair):
            usable[[seat for each in shares[other] for seat in each.seats]] = False
        types = (
            PartyType(it.needs._replace(performances=()), it.most * (at in it.needs.performances)) for it in self.types
        )
        return with_fields(self._empty[at], types=tuple(types), usable=usable)

    @cached_property
    def whole(self) -> Problem:
        """All performances as one house. Their limits on people hold there only in sum."""
        house = SeriesHouse([each.house for each in self._empty], self.running)
        rooms = (int(each.usable.sum()) if each.most_people is None else each.most_people for each in self._empty)
        limit = sum(rooms) if any(each is not None for each in self.limits) else None
        return Problem(house, self.types, np.concatenate([each.usable for each in self._empty]), limit)

    def joined(self, shares: Shares) -> Solution:
        return [
            Seated(kind, tuple(seat + at * self.seat_count for seat in seats))
            for at, share in enumerate(shares)
            for kind, seats in share
        ]

    def parted(self, solution: Solution) -> Shares:
        shares: Shares = [[] for _id in self.ids]
        for kind, seats in solution:
            shares[seats[0] // self.seat_count].append(Seated(kind, tuple(seat % self.seat_count for seat in seats)))
        return shares

    def with_plans(self, shares: Shares) -> Project:
        """A party that is seated goes to another performance only if its own has no place of its type left."""
        places: list[list[list[tuple[int, ...]]]] = [[[] for _id in self.ids] for _each in self.types]
        for at, share in enumerate(shares):
            for kind, seats in share:
                places[kind][at].append(seats)
        seated: dict[tuple[int, int], dict[str, tuple[int, ...]]] = {}
        for queue, left, count in zip(self._queues, places, self.counts(shares), strict=True):
            waiting = list(queue[:count])
            for at_home in (True, False):
                for entry in list(waiting):
                    at = entry.home if at_home else next(at for at, some in enumerate(left) if some)
                    if left[at]:
                        ref = self._shows[entry.home].bookings[entry.party].ref
                        seated.setdefault((entry.home, at), {})[ref] = left[at].pop()
                        waiting.remove(entry)
        return self._applied(seated)

    def _applied(self, seated: dict[tuple[int, int], dict[str, tuple[int, ...]]]) -> Project:
        project, ids = self.project, self._empty[0].house.geometry.ids
        plans = {self.ids[at]: list(staying.values()) for at, staying in enumerate(self._staying)}
        for (home, at), parties in seated.items():
            project, refs = transferred(switched(project, self.ids[home]), parties, self.ids[at])
            plans[self.ids[at]] += [
                Placement(booking=refs[ref], seats=tuple(ids[list(it)].tolist())) for ref, it in parties.items()
            ]
        changed = (
            replace(it, plan=tuple(plans[it.performance_id])) if it.performance_id in plans else it
            for it in performances(project)
        )
        return with_performances(project, changed, self.project.performance_id)
