"""Cliques of spots that no clique of seats gives.

Three parties can each be too close to the other two although no clique of seats touches all three. The LP then takes
half of each. This matters once the distance reaches two rows.
"""

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.conflicts import SparseMatrix
from seatdesk.model.hall.geometry import Floats, Indices
from seatdesk.seating.spots.model import SpotModel
from seatdesk.seating.spots.sparse import sets_of, union_of

_TAKEN = 0.005
_BROKEN = 1.02
_NEIGHBOURS = 64
_SEEDS_AT_ONCE = 150
_MOST_CANDIDATES = 1_000
_ATTEMPTS = 2
_PATIENCE = 4
"""After this many batches of seeds, the search ends if it finds under one cut a batch, or has plenty."""
_MOST_CUTS = 400


class CliqueSeparator:
    def __init__(self, model: SpotModel, budget: Budget) -> None:
        self._model, self._budget = model, budget
        self._on_seat = model.seats.T.tocsr()
        self._rng = np.random.default_rng(int(1000 * budget.spent))

    def cuts(self, share: Floats, loss: Floats) -> SparseMatrix:
        """Spots by cliques: cliques of which the LP takes more than one in all, enlarged by the spots of least loss."""
        taken = np.flatnonzero(share > _TAKEN)
        taken = taken[np.argsort(self._model.first_seat[taken], kind="stable")]
        found: set[tuple[int, ...]] = set()
        for tried, start in enumerate(self._rng.permutation(range(0, len(taken), _SEEDS_AT_ONCE)), 1):
            found |= self._broken(taken[start : start + _SEEDS_AT_ONCE], share)
            if tried >= _PATIENCE and not tried <= len(found) <= 2 * _MOST_CUTS:
                break
        worst = sorted(found, key=lambda clique: (-share[list(clique)].sum(), clique))[:_MOST_CUTS]
        cuts = [self._enlarged(np.array(clique), loss) for clique in worst]
        return sets_of(np.concatenate([taken[:0], *cuts]), np.array([len(cut) for cut in cuts], np.intp), len(share)).T

    def _closed(self, spots: Indices) -> SparseMatrix:
        closed = self._model.seats[spots] @ self._model.conflicts
        self._budget.charge(3e-4 + 5e-8 * closed.nnz)
        return closed

    def _in_conflict(self, spots: Indices) -> SparseMatrix:
        """A dense square: which of these spots conflict with which others."""
        close = (self._closed(spots) @ self._model.seats[spots].T).toarray()
        np.fill_diagonal(close, False)
        self._budget.charge(5e-4 + 1e-8 * close.size)
        return close

    def _broken(self, seeds: Indices, share: Floats) -> set[tuple[int, ...]]:
        """Grow a clique from each seed, always by the spot that leaves the most share within reach."""
        near = union_of(self._on_seat[union_of(self._closed(seeds))])
        near = np.union1d(
            seeds, near[np.argsort(-share[near])[: min(2 * _MOST_CANDIDATES, (share[near] > _TAKEN).sum())]]
        )
        close, own, lines = self._in_conflict(near), np.searchsorted(near, seeds), np.arange(len(seeds))
        offered = (close[own] * share[near]).astype(np.float32)
        others = np.argsort(-offered, axis=1)[:, :_NEIGHBOURS]
        weight = np.take_along_axis(offered, others, axis=1)
        linked = close[others[:, :, None], others[:, None, :]].astype(np.float32)
        found = set()
        for attempt in range(_ATTEMPTS):
            left, inside = weight.copy(), np.zeros(weight.shape, dtype=bool)
            while left.any():
                promise = (linked @ left[:, :, None])[:, :, 0] + 1.5 * left
                pick = (promise * (left > 0) * self._rng.uniform(1, 1.05 + 0.3 * attempt, left.shape)).argmax(axis=1)
                inside[lines, pick] |= left[lines, pick] > 0
                left *= linked[lines, pick]
                self._budget.charge(1e-4 + 1e-9 * linked.size)
            for line in np.flatnonzero(share[seeds] + (weight * inside).sum(axis=1) > _BROKEN):
                found.add(tuple(sorted([int(seeds[line]), *near[others[line, inside[line]]].tolist()])))
        return found

    def _enlarged(self, clique: Indices, loss: Floats) -> Indices:
        spots, hits = np.unique((self._closed(clique) @ self._on_seat).indices, return_counts=True)
        self._budget.charge(5e-4 + 2e-8 * len(loss))
        spots = np.setdiff1d(spots[hits == len(clique)], clique)
        spots = spots[np.argsort(loss[spots])[:_MOST_CANDIDATES]]
        close, may_join, joined = self._in_conflict(spots), np.ones(len(spots), dtype=bool), []
        for at in range(len(spots)):
            if may_join[at]:
                joined.append(at)
                may_join &= close[at]
        return np.concatenate((clique, spots[joined]))
