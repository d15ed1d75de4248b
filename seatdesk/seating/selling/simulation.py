"""Running a policy on lists of arrivals, beside the most that could be seated had the list been known."""

from collections import Counter
from collections.abc import Iterator, Sequence
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.bookings import Needs
from seatdesk.model.demand import Mix
from seatdesk.model.hall.geometry import Indices
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.core.problem import Seated, people_in
from seatdesk.seating.most_people.methods import best_within
from seatdesk.seating.selling.outlook import ExpectedDemand
from seatdesk.seating.selling.seller import Seller
from seatdesk.seating.selling.target import TargetPlan, replan
from seatdesk.seating.selling.vacancy import Vacancy

Sales = list[Indices | None]
"""For each arrival, its seats, or None if it was turned away."""

HINDSIGHT_WORK = 5.0


class Policy(StrEnum):
    SEATDESK = "seatdesk"
    """The first offer of Sell mode, following its advice."""
    FIRST_FIT = "first-fit"


class Hindsight(NamedTuple):
    """The best plan found for a list of arrivals seats `people`, and none seats more than `bound`."""

    people: int
    bound: int


def random_arrivals(mix: Mix, requests: int, runs: int, seed: int) -> Iterator[list[int]]:
    for run in range(runs):
        yield (np.random.default_rng([seed, run]).choice(len(mix), requests, p=mix) + 1).tolist()


def people_sold(sales: Sales) -> int:
    return sum(len(seats) for seats in sales if seats is not None)


class Simulation:
    """Every run starts from the same house and the same outlook."""

    def __init__(self, vacancy: Vacancy, outlook: ExpectedDemand) -> None:
        self._vacancy, self._outlook = vacancy, outlook

    @cached_property
    def _first_target(self) -> TargetPlan:
        return replan(self._vacancy, self._outlook)

    def sell(self, arrivals: Sequence[int], policy: Policy = Policy.SEATDESK) -> Sales:
        return list(self._first_fit(arrivals) if policy is Policy.FIRST_FIT else self._as_advised(arrivals))

    def _first_fit(self, arrivals: Sequence[int]) -> Iterator[Indices | None]:
        vacancy = self._vacancy
        for size in arrivals:
            seats = next(iter(vacancy.spots(Needs(size))), None)
            vacancy = vacancy if seats is None else vacancy.after(seats)
            yield seats

    def _as_advised(self, arrivals: Sequence[int]) -> Iterator[Indices | None]:
        vacancy, outlook, target = self._vacancy, self._outlook, self._first_target
        for size in arrivals:
            if target.is_stale(vacancy, outlook):
                target = replan(vacancy, outlook, target)
            offers = Seller(vacancy, outlook, target).offers(Needs(size))
            seats = offers[0].seats if offers and offers[0].worthwhile else None
            vacancy, outlook = vacancy if seats is None else vacancy.after(seats), outlook.after_one()
            yield seats

    def hindsight(self, arrivals: Sequence[int], sales: Sales, work: float = HINDSIGHT_WORK) -> Hindsight:
        """The search starts from the `sales` made, so it never finds less."""
        if not arrivals:
            return Hindsight(0, 0)
        counts = dict(sorted(Counter(arrivals).items()))
        problem, kind = self._vacancy.problem(counts), {size: at for at, size in enumerate(counts)}
        sold = [Seated(kind[len(seats)], tuple(seats.tolist())) for seats in sales if seats is not None]
        incumbent = best_within(problem, max(sold, first_fit(problem), key=people_in), Budget(work, repeatable=True))
        return Hindsight(incumbent.value, incumbent.bound)
