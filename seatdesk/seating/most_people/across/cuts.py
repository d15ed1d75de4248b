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

_LEAST_SHARE = 0.005
"""A spot with no more than this counts as not taken by the LP."""
_VIOLATED = 1.02
"""A clique is a cut if the shares of its spots add up to more."""
_NEIGHBOURS = 64
"""A clique grows among this many of the spots that conflict with its seed."""
_SEEDS_AT_ONCE = 150
_MOST_CANDIDATES = 1_000
_ATTEMPTS = 2
_PATIENCE = 4
"""After this many batches of seeds, the search ends if it finds under one cut a batch, or has plenty."""
_MOST_CUTS = 400


class CliqueSeparator:
    """A greedy search for cuts. It may miss some, but every two spots of a cut conflict, so no plan is cut off."""

    def __init__(self, model: SpotModel, budget: Budget) -> None:
        self._model = model
        self._budget = budget
        self._on_seat = model.seats.T.tocsr()
        self._rng = np.random.default_rng(int(1000 * budget.spent))

    def cuts(self, share: Floats, loss: Floats) -> SparseMatrix:
        """Spots by cliques: cliques of which the LP takes more than one in all, enlarged by the spots of least loss."""
        taken = np.flatnonzero(share > _LEAST_SHARE)
        taken = taken[np.argsort(self._model.first_seat[taken], kind="stable")]
        found: set[tuple[int, ...]] = set()
        starts = self._rng.permutation(range(0, len(taken), _SEEDS_AT_ONCE))
        for tried, start in enumerate(starts, 1):
            found |= self._violated(taken[start : start + _SEEDS_AT_ONCE], share)
            if tried >= _PATIENCE and (len(found) < tried or len(found) > 2 * _MOST_CUTS):
                break
        worst = sorted(found, key=lambda clique: (-share[list(clique)].sum(), clique))[:_MOST_CUTS]
        cuts = [self._enlarged(np.array(clique), loss) for clique in worst]
        members = np.concatenate([taken[:0], *cuts])
        lengths = np.array([len(cut) for cut in cuts], np.intp)
        return sets_of(members, lengths, len(share)).T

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

    def _violated(self, seeds: Indices, share: Floats) -> set[tuple[int, ...]]:
        """Grow a clique from each seed, always by the spot that leaves the most share within reach."""
        near = union_of(self._on_seat[union_of(self._closed(seeds))])
        candidates = min(2 * _MOST_CANDIDATES, (share[near] > _LEAST_SHARE).sum())
        most_taken = near[np.argsort(-share[near])[:candidates]]
        near = np.union1d(seeds, most_taken)
        close = self._in_conflict(near)
        own = np.searchsorted(near, seeds)
        lines = np.arange(len(seeds))
        offered = (close[own] * share[near]).astype(np.float32)
        others = np.argsort(-offered, axis=1)[:, :_NEIGHBOURS]
        weight = np.take_along_axis(offered, others, axis=1)
        linked = close[others[:, :, None], others[:, None, :]].astype(np.float32)
        found = set()
        for attempt in range(_ATTEMPTS):
            left = weight.copy()
            inside = np.zeros(weight.shape, dtype=bool)
            while left.any():
                within_reach = (linked @ left[:, :, None])[:, :, 0] + 1.5 * left
                noise = self._rng.uniform(1, 1.05 + 0.3 * attempt, left.shape)
                pick = (within_reach * (left > 0) * noise).argmax(axis=1)
                inside[lines, pick] |= left[lines, pick] > 0
                left *= linked[lines, pick]
                self._budget.charge(1e-4 + 1e-9 * linked.size)
            total_share = share[seeds] + (weight * inside).sum(axis=1)
            for line in np.flatnonzero(total_share > _VIOLATED):
                joined = near[others[line, inside[line]]].tolist()
                found.add(tuple(sorted([int(seeds[line]), *joined])))
        return found

    def _enlarged(self, clique: Indices, loss: Floats) -> Indices:
        conflicting = self._closed(clique) @ self._on_seat
        spots, hits = np.unique(conflicting.indices, return_counts=True)
        self._budget.charge(5e-4 + 2e-8 * len(loss))
        spots = np.setdiff1d(spots[hits == len(clique)], clique)
        spots = spots[np.argsort(loss[spots])[:_MOST_CANDIDATES]]
        close = self._in_conflict(spots)
        may_join = np.ones(len(spots), dtype=bool)
        joined = []
        for at in range(len(spots)):
            if may_join[at]:
                joined.append(at)
                may_join &= close[at]
        return np.concatenate((clique, spots[joined]))
