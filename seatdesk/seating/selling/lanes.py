"""Lanes: stretches of free seats that can be filled without regard to each other, and what a sale leaves of them."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.model.hall.house import House
from seatdesk.seating.core.problem import Solution


class LaneSplits(NamedTuple):
    """An entry for each lane that a spot closes seats of, in the order of the spots, with the lengths left of it."""

    spot: Indices
    lane: Indices
    head: Indices
    tail: Indices


class Lanes:
    def __init__(self, house: House, seats: Mask, gap: int) -> None:
        self._house, self._gap = house, gap
        runs = [run.seats for run in house.runs(seats)]
        counts = np.array([len(run) for run in runs], dtype=np.intp)
        self._seats = np.concatenate([counts[:0], *runs])
        self._starts = np.append(0, counts.cumsum())
        self._lane_at = np.repeat(np.arange(len(runs)), counts)
        self.lengths: Indices = counts + gap

    def cuts(self, spots: Indices) -> LaneSplits:
        from scipy.sparse import csr_array  # slow to load, and not needed to put the window on screen

        starts = np.arange(len(spots) + 1) * spots.shape[1]
        on = csr_array((np.ones(spots.size, dtype=bool), spots.ravel(), starts), (len(spots), len(self._house.open)))
        closed = (on + on @ self._house.conflicts)[:, self._seats]
        closed.sort_indices()
        spot, position = np.repeat(np.arange(len(spots)), np.diff(closed.indptr)), closed.indices
        lane = self._lane_at[position]
        pair = spot * len(self.lengths) + lane
        first, last = np.diff(pair, prepend=-1) != 0, np.diff(pair, append=-1) != 0
        lane = lane[first]
        head, tail = position[first] - self._starts[lane], self._starts[lane + 1] - 1 - position[last]
        return LaneSplits(spot[first], lane, head + self._gap * (head > 0), tail + self._gap * (tail > 0))

    def after(self, cuts: LaneSplits, spots: Indices) -> Indices:
        """For each of some spots, in rising order, a line of the lengths that it leaves. Spare places hold 0."""
        spot, lane, head, tail = (each[np.isin(cuts.spot, spots)] for each in cuts)
        line, nth = np.searchsorted(spots, spot), np.arange(len(spot)) - np.searchsorted(spot, spot)
        lengths = np.tile(np.append(self.lengths, np.zeros(nth.max(initial=0) + 1, dtype=np.intp)), (len(spots), 1))
        lengths[line, lane] = head
        lengths[line, len(self.lengths) + nth] = tail
        return lengths


@lru_cache(maxsize=2)
def usual_gap(house: House) -> int:
    """How many seats a party most often closes after it in its run; all of them, where no run holds two parties."""
    count = house.geometry.count
    run, position = np.full(count, -1), np.zeros(count, dtype=np.intp)
    for number, (seats, _ring) in enumerate(house.runs(house.open)):
        run[seats], position[seats] = number, np.arange(len(seats))[::-1]
    a, b = house.conflicts.nonzero()
    gaps = np.bincount(a[(run[a] == run[b]) & (position[b] < position[a])], minlength=count)
    with_room_after = gaps[gaps < position]
    return int(np.bincount(with_room_after).argmax() if len(with_room_after) else gaps.max(initial=0))


def swept_lanes(house: House, free: Mask) -> Mask:
    """Run after run, the seats that the earlier ones leave. Where runs do not affect each other, that is all."""
    conflicts, lanes, closed = house.conflicts, np.zeros_like(free), np.zeros_like(free)
    for run in house.runs(free):
        seats = run.seats[~closed[run.seats]]
        lanes[seats] = True
        for seat in seats.tolist():
            closed[conflicts.indices[conflicts.indptr[seat] : conflicts.indptr[seat + 1]]] = True
    return lanes


def planned_lanes(house: House, free: Mask, plan: Solution) -> Mask:
    """The seats of a plan, and those between neighbours in a run wherever that comes too close to no other run."""
    conflicts, lanes = house.conflicts, np.zeros_like(free)
    lanes[[seat for each in plan for seat in each.seats]] = True
    for seats, _ring in house.runs(free):
        taken = np.flatnonzero(lanes[seats])
        elsewhere = lanes.copy()
        elsewhere[seats] = False
        for at in np.flatnonzero(np.diff(taken) > 1).tolist():
            between = seats[taken[at] + 1 : taken[at + 1]]
            lanes[between] = not elsewhere[conflicts[between].indices].any()
    return lanes
