"""The spots of some parties, each with what it adds to every step of the order. A promised place is a spot too."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from functools import cached_property

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.model.plan.occupancy import NOBODY
from seatdesk.model.priority import Tier, Who
from seatdesk.seating.arranging.nudging import Seating
from seatdesk.seating.core.problem import PartyType, Seated
from seatdesk.seating.reseating.holders import Holders
from seatdesk.seating.spots.model import SpotEncoding, SpotModel


class ScoredSpots:
    """A type is the parties with equal needs, tier and promised category, or one holder if they are to be `apart`.

    A plan that has a promised place gives it to its `keeper`. A type's other places go to its earliest other parties.
    """

    def __init__(
        self, holders: Holders, parties: Iterable[int], owed: Collection[int], *, in_category: bool, apart: bool = False
    ) -> None:
        self._holders = holders
        queues: dict[object, list[int]] = {}
        for party in sorted(parties):
            holder = holders.of.get(party)
            key = holders.needs(party, in_category=in_category), holders.tier[party], holder and holder.category
            queues.setdefault(party if apart and holder else key, []).append(party)
        self.queues = list(queues.values())
        types = (
            PartyType(holders.needs(queue[0], in_category=in_category), len(queue), sum(it in owed for it in queue))
            for queue in self.queues
        )
        problem = replace(holders.nobody, types=tuple(types))
        listed = [self._with_promised(spots, queue) for spots, queue in zip(problem.spots, self.queues, strict=True)]
        self.problem = problem.with_spots([spots for spots, _keepers in listed])
        self.keeper: Indices = np.concatenate([keepers for _spots, keepers in listed])
        self.type: Indices = np.repeat(np.arange(len(listed)), [len(spots) for spots in self.problem.spots])
        self.size: Indices = np.array([each.needs.size for each in problem.types])[self.type]
        self._encoding: SpotEncoding | None = None

    def _with_promised(self, spots: Indices, queue: list[int]) -> tuple[Indices, Indices]:
        """A type's spots with those promised places that are not among them, and each spot's keeper."""
        keepers = np.full(len(spots), NOBODY)
        # of two that were sold the same seats, the earlier keeps them
        keeper_of = {own: party for party in reversed(queue) if (own := self._holders.keepable.get(party))}
        near = np.flatnonzero(np.isin(spots.min(axis=1), [own[0] for own in keeper_of]))
        places = list(map(tuple, np.sort(spots[near], axis=1).tolist()))
        keepers[near] = [keeper_of.get(place, NOBODY) for place in places]
        listed = set(places)
        extra = {own: party for own, party in keeper_of.items() if own not in listed}
        return np.vstack((spots, *extra)), np.append(keepers, list(extra.values())).astype(np.intp)

    def model(self, budget: Budget) -> SpotModel:
        """Raises Stopped if the budget runs out before it is built. There must be a spot."""
        self._encoding = self._encoding or SpotEncoding(self.problem, budget)
        return self._encoding.model

    @cached_property
    def kept(self) -> Indices:
        return (self.keeper != NOBODY).astype(np.intp)

    @cached_property
    def downgraded(self) -> Indices:
        def of_type(queue: list[int], spots: Indices) -> Mask:
            holder = self._holders.of.get(queue[0])
            if holder is None or holder.category is None:
                return np.zeros(len(spots), dtype=bool)
            return np.asarray(~self._holders.house.as_good_as(holder.category)[spots].all(axis=1))

        return np.concatenate(list(map(of_type, self.queues, self.problem.spots))) * (1 - self.kept)

    def people_of(self, tiers: Iterable[Tier]) -> list[Indices]:
        """For each of these tiers that has parties, the people of it that each spot seats."""
        tier = np.array([self._holders.tier[queue[0]] for queue in self.queues])[self.type]
        return [self.size * (tier == each) for each in tiers if each in tier]

    @cached_property
    def early_steps(self) -> Indices:
        """Steps by spots, up to the promises kept, which come last."""
        return np.array([*self.people_of(tier for tier in Tier if tier <= Tier.PROMISED), -self.downgraded, self.kept])

    def plan(self, seating: Seating) -> Indices:
        assert self._encoding
        solution = [
            Seated(kind, seating[it]) for kind, queue in enumerate(self.queues) for it in queue if it in seating
        ]
        return self._encoding.plan(solution)

    def seating(self, plan: Indices) -> Seating:
        assert self._encoding
        places = self._encoding.solution(plan)
        keepers = self.keeper[plan].tolist()
        seating = {party: place.seats for party, place in zip(keepers, places, strict=True) if party != NOBODY}
        waiting = [iter([party for party in queue if party not in seating]) for queue in self.queues]
        others = (place for party, place in zip(keepers, places, strict=True) if party == NOBODY)
        return seating | {next(waiting[place.type]): place.seats for place in others}


def scored_like(holders: Holders, seating: Seating, *, in_category: bool, with_later: bool = False) -> ScoredSpots:
    """For the seatings that could do as well as this one on who gets in among the early parties.

    `with_later` adds the other parties, and makes each holder a type of its own. A tier that is all seated is owed
    its seats only where others compete for them, since a sweep does far better if it may leave a party out for a while.
    """
    is_first_come = holders.project.priority.who is Who.FIRST_COME
    parties = [party for party in holders.early if party in seating or not is_first_come]
    short = {holders.tier[party] for party in parties if party not in seating}
    owed = [party for party in parties if short and holders.tier[party] not in short]
    return ScoredSpots(
        holders, parties + holders.later * with_later, set(owed), in_category=in_category, apart=with_later
    )
