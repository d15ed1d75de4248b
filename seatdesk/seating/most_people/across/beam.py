"""The beam search: visit the seats in order, and at each keep only the most promising partial plans.

A state's score is the value seated, less the prices of the types used, plus the prices of the cliques that still have
an open seat. That is a bound on any plan that the state can become, so states can be compared fairly.
"""

from typing import NamedTuple

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Floats, Indices, Mask
from seatdesk.seating.most_people.across.drift import CountRange, DriftPenalty
from seatdesk.seating.most_people.across.first_order_lp import LPSolution
from seatdesk.seating.most_people.across.pace import Pace
from seatdesk.seating.most_people.across.steps import (
    BITS,
    NO_SPOT,
    Scores,
    StepBlock,
    SweepStep,
    blocks_of,
    hashes,
    split,
)
from seatdesk.seating.spots.cliques import WORD, Words
from seatdesk.seating.spots.model import SpotModel
from seatdesk.seating.spots.sparse import Numbers, fold

_LOWEST_PRICE = 0.003
"""A clique with a lower price is left out of the score."""
_TAIL = 0.2
"""Over this last share of the steps, states that differ only in their counts are kept apart."""
_MOVES_PER_WIDTH = 3
"""A step scores at most this many times as many moves as the beam is wide."""
_MOST_TESTS = 4_000_000
"""In one step; see `SweepStep.tests`."""
_COST_BITS = np.uint64(32)


class BeamStates(NamedTuple):
    """The partial plans that a beam holds between two steps. The last axis of each array is the state."""

    open: Words
    counts: Scores
    score: Scores
    cost: Scores
    """The drift penalty less the score. The beam keeps the states of least cost."""


def sweep_work(seats: int, width: int) -> float:
    """About what a sweep costs under an ordinary rule."""
    return seats * (1.3e-4 + 6e-7 * width)


class Beam:
    """One sweep for the plan of most `value`, which is by type, with at most `width` states at a time.

    Every state keeps the rules and each type's `most`. The limit on people is ignored, and a final state may fall short
    of a type's `least`. The seats of a `fringe` belong to a later sweep: they stay open unless a spot closes them.
    """

    def __init__(
        self,
        model: SpotModel,
        value: Floats,
        lp: LPSolution,
        count_range: CountRange,
        order: Indices,
        width: int,
        fringe: Mask | None = None,
    ) -> None:
        self._in_fringe = [False] * len(order) if fringe is None else fringe[order].tolist()
        self._tail = 0 if np.any(count_range.later) else _TAIL
        self._model = model
        self._order = order
        self._width = width
        types = len(value)
        self._begins = fold(np.minimum, np.argsort(order), model.seats)
        self._drift = DriftPenalty(model, lp.share, self._begins, count_range)
        self._prices = np.where(lp.clique > _LOWEST_PRICE, lp.clique, 0).astype(np.float32)
        net = (value - lp.type)[model.type] + model.bonus
        self._net = np.append(net, 0).astype(np.float32)  # the entry past the end of these three is NO_SPOT's
        self._loss = np.append(model.touches.over_spots(self._prices) - net, 0).astype(np.float32)
        self._type = np.append(model.type, types)
        self._one_more = np.eye(types, types + 1, dtype=np.float32)
        self._most = model.demand.most.astype(np.float32)[:, None]
        self.scores: Scores = np.zeros(0)
        """Of the final states: their value and bonuses less the prices of their types, up to a constant."""
        self.costs: Scores = np.zeros(0)
        self._history: list[tuple[Numbers, Numbers]] = []
        """For each step, every state's parent, and the spots of the states that made a move, which come last."""

    def sweep(self, budget: Budget, pace: Pace | None = None) -> Indices:
        """The final states by types: how many parties each seats. `plan` gives a state's spots.

        A `pace` sets the width as the sweep goes, and counts the seats outside the fringe.
        """
        budget.charge(1e-8 * self._model.touches.entries)
        nothing = np.zeros(1, dtype=np.float32)
        states = BeamStates(np.zeros((0, 1), dtype=np.uint64), np.zeros_like(self._most), nothing, nothing)
        tail_start = (1 - self._tail) * len(self._order) if self._tail else np.inf
        for number, block in enumerate(blocks_of(self._model, self._order, self._begins, self._prices)):
            first_step = number * WORD
            self._drift.enter(block, first_step)
            states = states._replace(open=block.shifted(states.open))
            budget.charge(2e-3)
            for at in range(block.length):
                if self._in_fringe[first_step + at]:
                    states.open[0] &= ~BITS[at]
                    continue
                in_tail = first_step + at + WORD // 2 >= tail_start
                states = self._advance(states, block, at, in_tail, budget)
            if pace:
                pace.count(self._in_fringe[first_step : first_step + WORD].count(False))
                self._width = pace.width
        self.scores, self.costs = states.score, states.cost
        return states.counts.T.astype(np.intp)

    def plan(self, state: int) -> Indices:
        plan = []
        for parents, spots in reversed(self._history):
            waited = len(parents) - len(spots)
            move = state - waited
            if move >= 0 and spots[move] != NO_SPOT:
                plan.append(spots[move])
            state = parents[state]
        return np.array(plan, dtype=np.intp)

    def _advance(self, states: BeamStates, block: StepBlock, at: int, in_tail: bool, budget: Budget) -> BeamStates:
        waiting, free = split(states.open, at)
        if not len(free):
            return states
        step = block.step(at)
        before = states.open.take(free, axis=1)
        move, mover = self._moves(states, free, before, step)
        after, lost = step.make(before, move, mover)
        spots = step.spots[move]
        parents = np.concatenate((waiting, free[mover]))
        score = states.score[parents]
        score[len(waiting) :] += self._net[spots] - lost
        counts = states.counts.take(parents, axis=1)
        counts[:, len(waiting) :] += self._one_more.take(self._type[spots], axis=1)
        still_open = np.concatenate((states.open.take(waiting, axis=1), after), axis=1)
        cost = self._drift.penalty(at, counts) - score
        identity = np.vstack((still_open, counts.astype(np.uint64))) if in_tail else still_open
        keep = self._best(identity, cost)
        moved = keep[keep.searchsorted(len(waiting)) :] - len(waiting)
        self._history.append((parents[keep].astype(np.int16), spots[moved].astype(np.int32)))
        budget.charge(1.2e-4 + 2e-8 * len(cost) * (len(counts) + len(before)) + 2e-9 * len(move) * step.tests)
        return BeamStates(still_open.take(keep, axis=1), counts.take(keep, axis=1), score[keep], cost[keep])

    def _moves(self, states: BeamStates, free: Indices, before: Words, step: SweepStep) -> tuple[Indices, Indices]:
        """The moves worth scoring, each with the position in `free` of the state that makes it."""
        fits = step.fits(before)
        below_most = states.counts.take(free, axis=1) < self._most
        fits[:-1] &= below_most.take(self._type[step.spots[:-1]], axis=0)
        move, mover = fits.nonzero()
        affordable = _MOST_TESTS // (step.tests + 1) + 1
        most = min(_MOVES_PER_WIDTH * self._width, affordable)
        if len(move) > most:
            estimated_cost = states.cost[free[mover]] + self._loss[step.spots[move]]
            best = estimated_cost.argpartition(most)[:most]
            return move[best], mover[best]
        return move, mover

    def _best(self, identity: Words, cost: Scores) -> Indices:
        """The cheapest of each set of equal states, and of those the cheapest that fit in the beam, in order.

        One sort does it: the key is a hash above the cost's bits. A chance collision only loses a state.
        """
        cost_bits = (cost - cost.min()).view(np.uint32)
        key = (hashes(identity) >> _COST_BITS << _COST_BITS) | cost_bits
        ranked = key.argsort()
        group = key[ranked] >> _COST_BITS
        first = np.ones(len(key), dtype=bool)
        np.not_equal(group[1:], group[:-1], out=first[1:])
        keep = ranked[first]
        if len(keep) > self._width:
            keep = keep[cost[keep].argpartition(self._width)[: self._width]]
        keep.sort()
        return keep
