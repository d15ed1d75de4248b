"""The target: the lanes that later parties are meant to fill, and the table that says what they are worth."""

from dataclasses import dataclass, replace
from itertools import zip_longest

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.bookings import Needs
from seatdesk.model.demand import Mix
from seatdesk.model.hall.geometry import Mask
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.core.problem import Problem, Solution, people_in
from seatdesk.seating.most_people.methods import best_within
from seatdesk.seating.options import Stop
from seatdesk.seating.selling.lanes import Lanes, planned_lanes, swept_lanes, usual_gap
from seatdesk.seating.selling.outlook import ExpectedDemand
from seatdesk.seating.selling.vacancy import Vacancy
from seatdesk.seating.selling.values import Shares, ValueTable, value_table

_MOST_SIZES = 10
_STALE_SHARE = 0.75
_STALE_MIX = 0.05
_FULL_HOUSE = 1.1
_SEATS_A_WORK_UNIT = 700
_MOST_WORK = 4.0
_WORK_IN_LANES = 0.15
_WANTED_SHARE = 0.7


@dataclass(frozen=True, eq=False)
class TargetPlan:
    seats: Mask
    """Those of the lanes. Some may have been sold or closed since."""
    shares: Shares
    table: ValueTable
    vacancy: Vacancy
    """As it was when the target was made; likewise `outlook`."""
    outlook: ExpectedDemand
    planned: bool
    """False for a quick target that the solver might better."""
    wanted: frozenset[int] = frozenset()
    """The sizes of which a plan for these lanes seats most that are expected."""

    def lanes(self, vacancy: Vacancy) -> Lanes:
        return Lanes(vacancy.house, self.seats & vacancy.free, self.table.gap)

    def requests_to_plan_for(self, lanes: Lanes, outlook: ExpectedDemand) -> float:
        """After the present one. If their number is unknown, or all must be served, those that just fill the house."""
        filling = _FULL_HOUSE * float(lanes.lengths.sum()) / self.table.mean_width
        if not outlook.requests:
            return filling
        return outlook.requests - 1 if outlook.refusals else min(outlook.requests - 1, filling)

    def is_stale(self, vacancy: Vacancy, outlook: ExpectedDemand) -> bool:
        """Whether it is time to `replan`: much was sold, seats came free, or other demand is expected."""
        then, before = self.vacancy.free, self.outlook
        sold = vacancy.free.sum() < _STALE_SHARE * then.sum()
        expected = not before.requests // 2 <= outlook.requests <= before.requests
        freed = (vacancy.free & ~then).any()
        expected |= outlook.refusals != before.refusals or _differ(outlook.mix, before.mix)
        return bool(not self.planned or sold or freed or expected)


def quick_target(vacancy: Vacancy, outlook: ExpectedDemand) -> TargetPlan:
    """Needs no solver."""
    house, free = vacancy.house, vacancy.ordinary
    seats, shares = swept_lanes(house, free), _shares(vacancy, outlook.mix)
    nothing_to_plan = not shares or np.array_equal(seats, free)
    return TargetPlan(seats, shares, value_table(shares, usual_gap(house)), vacancy, outlook, nothing_to_plan)


def replan(
    vacancy: Vacancy, outlook: ExpectedDemand, old: TargetPlan | None = None, stop: Stop | None = None
) -> TargetPlan:
    """The best of the old lanes, the quick ones, and those of a plan for the demand expected. Work is by count."""
    quick = quick_target(vacancy, outlook)
    if quick.planned:
        return quick
    lanes = quick.lanes(vacancy)
    requests = quick.requests_to_plan_for(lanes, outlook)
    enough = max(requests, quick.requests_to_plan_for(lanes, outlook._replace(requests=0)))
    problem = replace(vacancy, room=None).problem({size: round(share * enough + 0.25) for size, share in quick.shares})
    work = min(int(vacancy.free.sum()) / _SEATS_A_WORK_UNIT, _MOST_WORK)
    plan = _solved(problem, work, stop)
    choices = [(planned_lanes(vacancy.house, vacancy.ordinary, plan), plan)]
    for seats in (*([old.seats] if old else []), quick.seats):
        choices.append((seats, _solved(replace(problem, usable=seats & vacancy.free), work * _WORK_IN_LANES, stop)))

    def merit(choice: tuple[Mask, Solution]) -> float:
        """A plan takes demand as certain, and the table takes every lane to get the sizes that suit it best."""
        lengths = replace(quick, seats=choice[0]).lanes(vacancy).lengths
        return people_in(choice[1]) + quick.table.worth(lengths, enough)

    seats, plan = max(choices, key=merit)
    return replace(quick, seats=seats, planned=True, wanted=_wanted(problem, plan))


def _solved(problem: Problem, work: float, stop: Stop | None) -> Solution:
    return best_within(problem, first_fit(problem), Budget(work, stop, repeatable=True)).best


def _wanted(problem: Problem, plan: Solution) -> frozenset[int]:
    counts = zip(problem.types, problem.counts(plan), strict=True)
    return frozenset(each.needs.size for each, count in counts if count >= max(_WANTED_SHARE * each.most, 2))


def _shares(vacancy: Vacancy, mix: Mix) -> Shares:
    """The commonest sizes among those that still fit."""
    house, free = vacancy.house, vacancy.ordinary
    longest = max((len(run.seats) for run in house.runs(free)), default=0)
    commonest = sorted(enumerate(mix[:longest], 1), key=lambda each: -each[1])[:_MOST_SIZES]
    return tuple(sorted((size, share) for size, share in commonest if share and len(house.spots(Needs(size), free))))


def _differ(first: Mix, second: Mix) -> bool:
    return sum(abs(a - b) for a, b in zip_longest(first, second, fillvalue=0.0)) > _STALE_MIX
