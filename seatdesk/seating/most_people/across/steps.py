"""A sweep as a series of steps, one a seat, with all that each needs packed into bits.

Bit i of word w stands for the seat that is 64 w + i places past the start of the present block of 64 steps.
"""

from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from seatdesk.model.hall.conflicts import SparseMatrix
from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.seating.spots.cliques import WORD, Words
from seatdesk.seating.spots.model import SpotModel
from seatdesk.seating.spots.sparse import fold, lengths_of, union_of

Scores = NDArray[np.floating]
"""Single precision in a beam, and double where a bound rests on them."""
NO_SPOT = -1
BITS = np.uint64(1) << np.arange(WORD, dtype=np.uint64)
_ALL = ~np.uint64(0)
_TESTS_AT_ONCE = 50_000
"""Pairs of a clique and a state: few enough to stay in the processor's cache."""


class SweepStep(NamedTuple):
    """The moves at one seat: each spot that it is the first seat of, and last, leaving it empty."""

    spots: Indices
    needs: Words
    """Words by moves: the seats that must be open."""
    keeps: Words
    """Words by moves: the seats that the move does not close."""
    cliques: Words
    """Words by cliques: those that a move may close the last seat of."""
    prices: Scores
    words: list[int]
    """The words in which those cliques have seats."""

    @property
    def tests(self) -> int:
        """The cost of scoring one move."""
        return len(self.prices) * len(self.words)

    def fits(self, still_open: Words) -> Mask:
        """Moves by states."""
        fits = np.ones((len(self.spots), still_open.shape[1]), dtype=bool)
        for word in np.bitwise_or.reduce(self.needs, axis=1).nonzero()[0].tolist():
            needs = self.needs[word, :, None]
            fits &= (needs & still_open[word]) == needs
        return fits

    def make(self, before: Words, move: Indices, state: Indices) -> tuple[Words, Scores]:
        """The seats open after each move, and the prices of the cliques whose last open seat it closes."""
        after = before.take(state, axis=1) & self.keeps.take(move, axis=1)
        worth = self._worth(np.concatenate((before, after), axis=1))
        return after, worth[state] - worth[before.shape[1] :]

    def _worth(self, still_open: Words) -> Scores:
        """For each state, the prices of those of the step's cliques that have an open seat."""
        worth = np.zeros(still_open.shape[1], dtype=self.prices.dtype)
        if not self.words:
            return worth
        stride = _TESTS_AT_ONCE // (len(self.prices) + 1) + 1
        for start in range(0, len(worth), stride):
            some = still_open[:, start : start + stride]
            alive = self.cliques[self.words[0], :, None] & some[self.words[0]]
            for word in self.words[1:]:
                alive |= self.cliques[word, :, None] & some[word]
            worth[start : start + stride] = self.prices @ (alive != 0).astype(worth.dtype)
        return worth


class StepBlock(NamedTuple):
    """Up to 64 consecutive steps, and the spots that begin in them. Every seat that they close is within `words`."""

    words: int
    spots: Indices
    length: int
    step: Callable[[int], SweepStep]
    """Makes the step at a place in the block. A seat that is closed in every state needs none."""

    def shifted(self, still_open: Words) -> Words:
        """The states of the block before, as this block counts seats. Those that come into view are open."""
        carried = still_open[1:]
        fresh = np.full((self.words - len(carried), still_open.shape[1]), _ALL)
        return np.vstack((carried, fresh))


def split(still_open: Words, at: int) -> tuple[Indices, Indices]:
    """The states in which the seat at this place in the block is closed, which wait, and the others, which branch."""
    closed = (still_open[0] & BITS[at]) == 0
    return closed.nonzero()[0], (~closed).nonzero()[0]


def hashes(identity: Words) -> Words:
    """One word for each column."""
    return _multipliers(len(identity)) @ (identity ^ (identity >> np.uint64(32)))


@cache
def _multipliers(count: int) -> Words:
    return np.random.default_rng(0).integers(2**64, size=count, dtype=np.uint64) | np.uint64(1)


def blocks_of(model: SpotModel, order: Indices, begins: Indices, prices: Scores) -> Iterator[StepBlock]:
    """Steps in blocks. `begins` has the step at which each spot is met. Cliques without a price are left out."""
    place = np.argsort(order)
    spots = np.argsort(begins, kind="stable")
    starts = np.searchsorted(begins[spots], np.arange(len(order) + 1))
    priced = np.flatnonzero(prices > 0)
    prices = prices[priced]
    cliques = model.cliques[priced]
    clique_end = fold(np.maximum, place, cliques)
    by_seat = cliques.T.tocsr()
    reach = fold(np.maximum, place, model.conflicts)
    horizon = 0
    for base in range(0, len(order), WORD):
        block_starts = starts[base : base + WORD + 1]
        own = spots[block_starts[0] : block_starts[-1]]
        spot_seats = model.seats[own]
        covered = np.union1d(union_of(spot_seats), order[base : base + WORD])
        horizon = max(horizon, reach[covered].max())
        words = (horizon - base) // WORD + 1
        ahead = place - base
        closed = model.conflicts[covered]
        near = union_of(by_seat[union_of(closed)])
        near = near[(base <= clique_end[near]) & (clique_end[near] <= horizon)]
        closes = fold(np.bitwise_or, _pack(closed, ahead, words), spot_seats[:, covered])
        needs = _pack(spot_seats, ahead, words)
        near_cliques = _pack(cliques[near], ahead, words)
        step = _step_maker(block_starts - block_starts[0], own, needs, closes, near_cliques, prices[near])
        yield StepBlock(words, own, len(block_starts) - 1, step)


def _step_maker(
    starts: Indices, spots: Indices, needs: Words, closes: Words, cliques: Words, prices: Scores
) -> Callable[[int], SweepStep]:
    """For one block. Those of `spots` from `starts[i]` up to `starts[i + 1]` begin at step i."""
    count = len(starts) - 1
    ends = starts[1:]
    seat_alone = np.zeros((count, needs.shape[1]), dtype=np.uint64)
    seat_alone[:, 0] = BITS[:count]
    spots = np.insert(spots, ends, NO_SPOT)
    needs = np.insert(needs, ends, seat_alone, axis=0).T
    closes = np.insert(closes, ends, seat_alone, axis=0).T
    move_starts = starts + np.arange(count + 1)
    cliques = cliques.T.copy()
    changed = np.bitwise_or.reduceat(closes, move_starts[:-1], axis=1)
    passed = seat_alone[:, 0] - np.uint64(1)
    changed[0] &= ~passed
    affected = np.zeros((count, len(prices)), dtype=bool)
    for word in np.flatnonzero(changed.any(axis=1)):
        affected |= (changed[word, :, None] & cliques[word]) != 0
    keeps = ~closes

    def step_at(step: int) -> SweepStep:
        moves = slice(move_starts[step], move_starts[step + 1])
        near = affected[step].nonzero()[0]
        own = cliques.take(near, axis=1)
        words = own.any(axis=1).nonzero()[0].tolist()
        return SweepStep(spots[moves], needs[:, moves], keeps[:, moves], own, prices[near], words)

    return step_at


def _pack(sets: SparseMatrix, ahead: Indices, words: int) -> Words:
    """Sets by words. Seats that the sweep has passed are dropped."""
    line = np.repeat(np.arange(sets.shape[0]), lengths_of(sets))
    place = ahead[sets.indices]
    in_view = place >= 0
    line = line[in_view]
    place = place[in_view]
    bit = BITS[place % WORD]
    packed = np.zeros(sets.shape[0] * words, dtype=np.uint64)
    np.add.at(packed, line * words + place // WORD, bit)
    return packed.reshape(-1, words)
