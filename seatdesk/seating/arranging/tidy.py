"""Dress each run: close up its parties and centre them or, if nobody else could fit, spread the slack between them."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache
from itertools import groupby

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.seating.arranging.seat_costs import AISLE_WISH, LONE_SEAT, flanks_of, seat_costs_of
from seatdesk.seating.core.builder import ChosenParty
from seatdesk.seating.core.closures import SeatClosures
from seatdesk.seating.core.lines import run_numbers
from seatdesk.seating.core.problem import Problem, Seated, Solution

_MOST_SHIFTS = 200


def tidy(problem: Problem, chosen: list[ChosenParty], places: Solution, budget: Budget) -> Solution:
    """Each chosen party has a place. Blocks, and parties with a bay, a table, a ring or their wished aisle, stay."""
    geometry = problem.house.geometry
    run = run_numbers(problem.house).tolist()
    tidier = _RunTidier(problem, places)
    tidied, runs = [], defaultdict(list)
    for choice, place in zip(chosen, places, strict=True):
        first, last = place.seats[0], place.seats[-1]
        content = choice.aisle and (geometry.on_aisle[first] or geometry.on_aisle[last])
        needs = problem.types[choice.type].needs
        if content or geometry.at_table[first] or geometry.closes[first] or needs.wheelchairs or needs.is_block:
            tidied.append(place)
        else:
            runs[run[first]].append(place)
            if choice.aisle:
                tidier.wishing.add(place)
    for parties in runs.values():
        tidied += parties if budget.is_set() else tidier.tidy_run(sorted(parties, key=lambda each: each.seats))
    budget.spend(3e-5 * len(places))
    return tidied


class _RunTidier:
    def __init__(self, problem: Problem, places: Solution) -> None:
        self._problem, self._geometry = problem, problem.house.geometry
        self._closures = SeatClosures(problem, places)
        self._gap = flanks_of(problem.house).gap
        self._cost_before = np.append(0, np.cumsum(seat_costs_of(self._geometry).cost))
        self._can_start = cache(self._starts_of)
        self.wishing: set[Seated] = set()

    def _starts_of(self, kind: int) -> Mask:
        starts = np.zeros_like(self._problem.usable)
        starts[self._problem.spots[kind][:, 0]] = True
        return starts

    def tidy_run(self, parties: Solution) -> Solution:
        """New places for the parties of one run."""
        closures = self._closures
        for each in parties:
            closures.remove(each.seats)
        stretches = [(stretch, list(group)) for stretch, group in groupby(parties, self._stretches())]
        if len(stretches) > 1:  # one stretch's parties can be within reach of the next stretch
            for each in parties:
                closures.add(each.seats)
            return [place for _stretch, group in stretches for place in self.tidy_run(group)]
        return self._take(self._laid_out(parties, *stretches[0][0]), otherwise=parties)

    def _stretches(self) -> Callable[[Seated], tuple[int, int]]:
        """A function that gives the free seats around a party, first and past the last, for parties in order."""
        closers, joins = self._closures.closers.item, self._problem.house.joins_next.item
        first = end = 0

        def around(party: Seated) -> tuple[int, int]:
            nonlocal first, end
            if party.seats[0] >= end:
                first, end = party.seats[0], party.seats[-1] + 1
                while first and joins(first - 1) and not closers(first - 1):
                    first -= 1
                while joins(end - 1) and not closers(end):
                    end += 1
            return first, end

        return around

    def _take(self, places: Solution, otherwise: Solution) -> Solution:
        """Take the places or, if they conflict after all (seats can be uneven), the old ones."""
        for at, each in enumerate(places):
            if not self._closures.fits(each.seats):
                for taken in places[:at]:
                    self._closures.remove(taken.seats)
                return self._take(otherwise, [])
            self._closures.add(each.seats)
        return places

    def _laid_out(self, parties: Solution, first: int, end: int) -> Solution:
        gap = int(self._gap[first : max(end - 1, first + 1)].max())
        slack = end - first - sum(len(each.seats) + gap for each in parties) + gap
        if slack < 0 or (not slack and self.wishing.isdisjoint(parties)):
            return parties
        ordered = self._wishes_outward(parties, first, end)
        sizes = np.array([len(each.seats) for each in ordered])
        tight = first + np.cumsum(sizes + gap) - sizes - gap
        spread = np.round(np.linspace(0, slack, len(ordered))).astype(np.intp)
        shifts = np.arange(0, slack + 1, slack // _MOST_SHIFTS + 1)
        starts = np.vstack((tight + shifts[:, None], tight + spread))
        cost = (self._cost_before[starts + sizes] - self._cost_before[starts]).sum(axis=1) / sizes.sum()
        cost[:-1] += LONE_SEAT * ((shifts == gap + 1).astype(int) + (slack - shifts == gap + 1))
        cost[-1] += -LONE_SEAT if slack <= gap and len(ordered) > 1 else AISLE_WISH / 2
        cost += sum(self._objections(ordered, starts))
        if not np.isfinite(cost.min()):
            return parties
        chosen = zip(ordered, starts[cost.round(6).argmin()].tolist(), strict=True)
        return [Seated(kind, tuple(range(start, start + len(seats)))) for (kind, seats), start in chosen]

    def _wishes_outward(self, parties: Solution, first: int, end: int) -> Solution:
        wishing = [each for each in parties if each in self.wishing]
        head = [wishing.pop(0)] if wishing and self._geometry.on_aisle[first] else []
        tail = [wishing.pop()] if wishing and self._geometry.on_aisle[end - 1] else []
        return head + [each for each in parties if each not in head + tail] + tail

    def _objections(self, parties: Solution, starts: Indices) -> Iterator[np.ndarray]:
        """What each layout costs in seats that a party may not take, and in wishes not met."""
        on_aisle = self._geometry.on_aisle
        for party, start in zip(parties, starts.T, strict=True):
            yield np.where(self._can_start(party.type)[start], 0, np.inf)
            if party in self.wishing:
                yield AISLE_WISH * ~(on_aisle[start] | on_aisle[start + len(party.seats) - 1])
