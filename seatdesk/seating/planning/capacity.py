"""The most people that a house seats when the parties keep to a mix of sizes, and a bound on that.

Prices from the clique relaxation give limits that the counts of every plan obey. The fullest mix within them is the
bound. Mixes a little inside them go to the ordinary solver, whose plan is cut down until it keeps to the mix.
"""

from contextlib import suppress
from dataclasses import replace as changed
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from seatdesk.budget import Budget, Stopped
from seatdesk.model.bookings import Booking, Needs
from seatdesk.model.demand import Mix
from seatdesk.model.hall.geometry import Indices
from seatdesk.model.hall.house import House, house_of
from seatdesk.model.project import Placement, Project
from seatdesk.seating.core.closures import remainder
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.core.problem import PartyType, Problem, Seated, Solution, people_in
from seatdesk.seating.most_people.across.first_order_lp import FirstOrderLP
from seatdesk.seating.most_people.methods import best_within
from seatdesk.seating.planning.mixes import CountLimit, Mixes
from seatdesk.seating.spots.model import SpotEncoding

_HALVINGS = 5
_BOUND_SHARE = 0.3
_BOUND_ROUNDS = 8
_ITERATIONS = 250
_OVERSOLD = 1.04
_FIRST_SHORTFALL = 0.015
_TRY_SHARE = 0.55
_LEAST_TRY = 0.25
_STEP_WORK = 0.01


class Capacity(NamedTuple):
    project: Project
    """With made-up bookings, all seated."""
    bound: int


class MixedHouse:
    """One rule and one mix. Unless they are released, wheelchair bays first get a user and a companion each."""

    def __init__(self, project: Project, mix: Mix, tolerance: float) -> None:
        self._project, house = project, house_of(project)
        self._reserved, rest = _wheelchair_parties(house)
        sizes = [size for size, share in enumerate(mix, 1) if share and len(house.spots(Needs(size), rest.usable))]
        self._problem = changed(rest, types=tuple(PartyType(Needs(size), 0) for size in sizes))
        shares = np.array([mix[size - 1] for size in sizes])
        self._mixes = Mixes(np.array(sizes), shares, tolerance, self._problem.room) if sizes else None

    def keeps_to_mix(self, planned: Project) -> bool:
        sizes = [booking.size for booking in planned.bookings if not booking.wheelchairs]
        if self._mixes is None or not set(sizes) <= set(self._mixes.sizes.tolist()):
            return not sizes
        return self._mixes.allows(np.array([sizes.count(size) for size in self._mixes.sizes]))

    def fill(self, budget: Budget) -> Capacity:
        solution, bound = _fill(self._problem, self._mixes, budget) if self._mixes else ([], 0)
        geometry = self._problem.house.geometry
        places = sorted([(each.seats, 1) for each in self._reserved] + [(each.seats, 0) for each in solution])
        bookings, plan = [], []
        for number, (seats, wheelchairs) in enumerate(places, 1):
            bookings.append(Booking(ref=str(number), size=len(seats), wheelchairs=wheelchairs))
            plan.append(Placement(booking=str(number), seats=tuple(geometry.ids[list(seats)].tolist())))
        project = replace(self._project, bookings=tuple(bookings), last_number=0, plan=tuple(plan), proof=None)
        return Capacity(project, bound + people_in(self._reserved))


def _wheelchair_parties(house: House) -> tuple[Solution, Problem]:
    bays = 0 if house.rules.release_accessible else int(house.geometry.bay.sum())
    problem = Problem(
        house, (PartyType(Needs(2, 1), bays), PartyType(Needs(1, 1), bays)), house.open, house.most_people
    )
    pairs = problem.spots[0]
    problem.spots[0] = pairs[np.argsort(~house.geometry.companion[pairs].any(axis=1), kind="stable")]
    reserved = first_fit(problem)
    return reserved, remainder(problem, reserved)


def _fill(problem: Problem, mixes: Mixes, budget: Budget) -> tuple[Solution, int]:
    def with_counts(counts: Indices) -> Problem:
        return problem.with_counts([0] * len(counts), counts.tolist())

    best = _first_plan(problem, mixes, budget)
    limits = _limits(with_counts(mixes.fullest([])), mixes, people_in(best), budget.part(_BOUND_SHARE * budget.left))
    bound = mixes.most_people(limits)
    aim, too_many = bound - int(_FIRST_SHORTFALL * bound), bound + 1
    while people_in(best) < bound and not budget.is_set():
        target = mixes.easiest(limits, min(max(aim, people_in(best) + 1), bound))
        aimed, wanted = with_counts(target), int(target @ mixes.sizes)
        start = max(first_fit(aimed), first_fit(aimed, _cut_down(best, mixes.sizes, target)), key=people_in)
        incumbent = best_within(aimed, start, budget.part(max(_TRY_SHARE * budget.left, _LEAST_TRY * budget.limit)))
        best = max(best, _in_mix(problem, mixes, incumbent.best), key=people_in)
        if incumbent.bound < wanted:
            mixes.rule_out(target)
            bound = min(bound, mixes.most_people(limits))
        if incumbent.value < wanted:
            too_many = wanted
        aim = (people_in(best) + too_many + 1) // 2
        budget.spend(_STEP_WORK)
    return best, bound


def _first_plan(problem: Problem, mixes: Mixes, budget: Budget) -> Solution:
    """Bisect for the fullest mix that first fit seats."""
    best: Solution = []
    too_many = problem.room + 1
    for _halving in range(_HALVINGS):
        people = (people_in(best) + too_many) // 2
        counts = mixes.fullest([CountLimit(mixes.sizes.astype(float), people)])
        found = first_fit(problem.with_counts([0] * len(counts), counts.tolist()))
        best = max(best, _in_mix(problem, mixes, found), key=people_in)
        too_many = too_many if len(found) == counts.sum() else people
        if budget.is_set() and not budget.repeatable:
            break
    return best


def _limits(problem: Problem, mixes: Mixes, seated: int, budget: Budget) -> list[CountLimit]:
    """Each round prices a demand just beyond the fullest mix that the limits so far allow."""
    sizes = mixes.sizes.astype(float)
    limits = [CountLimit(sizes, problem.room)]
    with suppress(Stopped):
        model, prices = SpotEncoding(problem, budget).model, None
        target = mixes.fullest([CountLimit(sizes, 1.25 * seated + sizes.max())])
        for _round in range(_BOUND_ROUNDS):
            most = np.ceil(_OVERSOLD * np.maximum(target, 1)).astype(np.intp)
            relaxation = FirstOrderLP(changed(model, demand=changed(model.demand, most=most)), sizes, prices)
            relaxation.iterate(_ITERATIONS, budget)
            prices = relaxation.solution
            paid = float(np.maximum(prices.type, 0) @ most)
            limits.append(CountLimit(sizes - prices.type, relaxation.dual_bound().total - paid + 1e-6))
            target = mixes.fullest(limits)
    return limits


def _in_mix(problem: Problem, mixes: Mixes, solution: Solution) -> Solution:
    return _cut_down(solution, mixes.sizes, mixes.fullest_within(np.array(problem.counts(solution))))


def _cut_down(solution: Solution, sizes: Indices, counts: Indices) -> Solution:
    """Give each place, largest first, to the largest party still wanted that fits in it."""
    wanted, cut = counts.tolist(), []
    for place in sorted(solution, key=lambda each: -each.type):
        kind = next((kind for kind in range(place.type, -1, -1) if wanted[kind]), None)
        if kind is not None:
            wanted[kind] -= 1
            cut.append(Seated(kind, place.seats[: sizes[kind]]))
    return cut
