"""Which spots touch which cliques, held as a product of two small matrices.

A *stretch* is a set of seats with consecutive numbers. Most spots are one stretch, and a clique is a few, about one a
row. Two stretches meet if one contains the first seat of the other. So such a spot touches the cliques that contain its
first seat, and those with a stretch that begins on one of its other seats. That takes an entry a seat, where a list of
the cliques takes some hundred a spot under a 2 m rule.
"""

from typing import NamedTuple

import numpy as np
from scipy.sparse import block_diag, csr_array, eye_array, hstack, vstack

from seatdesk.budget import Budget
from seatdesk.model.hall.conflicts import SparseMatrix
from seatdesk.model.hall.geometry import Mask
from seatdesk.seating.spots.sparse import Reals, batches, lengths_of, sets_of

_MOST_LISTED = 20_000_000
"""Pairs of a spot and a clique that it touches."""
_SAMPLED_SPOTS = 200
"""Those are estimated from about this many spots."""


class Touches(NamedTuple):
    """`by_link @ links` is spots by cliques: 1 where they share a seat, and else 0. Both are in single precision."""

    by_link: SparseMatrix
    """Spots by links."""
    links: SparseMatrix
    """Links by cliques."""

    @property
    def entries(self) -> int:
        return int(self.by_link.nnz + self.links.nnz)

    def over_spots(self, by_clique: Reals) -> Reals:
        """For each spot, the sum over the cliques that it touches."""
        return np.asarray(self.by_link @ (self.links @ by_clique))

    def over_cliques(self, by_spot: Reals) -> Reals:
        """For each clique, the sum over the spots that touch it."""
        return np.asarray((by_spot @ self.by_link) @ self.links)

    def most_over_cliques(self, by_spot: Reals) -> Reals:
        """For each clique, the highest value of a spot that touches it. No value may be negative."""
        for factor in self:
            lines = np.flatnonzero(by_spot)
            some = factor[lines]
            values, by_spot = by_spot[lines], np.zeros(factor.shape[1])
            np.maximum.at(by_spot, some.indices, np.repeat(values, lengths_of(some)))
        return by_spot

    def only(self, cliques: np.ndarray) -> "Touches":
        return Touches(self.by_link, self.links[:, cliques])

    def beside(self, more: SparseMatrix) -> "Touches":
        """With further columns, which are given spot by spot."""
        own_links = eye_array(more.shape[1], dtype=np.float32, format="csr")
        by_link = hstack([self.by_link, more], format="csr", dtype=np.float32)
        return Touches(by_link, block_diag([self.links, own_links], format="csr"))


def factored_touches(spots: SparseMatrix, cliques: SparseMatrix, budget: Budget) -> Touches:
    """Both are by seats. A spot that is no stretch, or that meets two stretches of one clique, has its own link."""
    seat_count = spots.shape[1]
    cliques = cliques.sorted_indices()
    spots = spots.sorted_indices()
    begins = _begin_stretches(cliques)
    stretch_starts = csr_array((begins, cliques.indices, cliques.indptr), cliques.shape, copy=True)
    stretch_starts.eliminate_zeros()
    is_plain = _plain_spots(spots, cliques, begins)
    others = np.flatnonzero(~is_plain)
    lengths = lengths_of(spots)
    link = spots.indices + np.int32(seat_count)
    link[spots.indptr[:-1]] -= seat_count
    link[spots.indptr[others]] = 2 * seat_count + np.arange(len(others))
    is_used = np.repeat(is_plain, lengths)
    is_used[spots.indptr[others]] = True
    by_link = sets_of(link[is_used], np.where(is_plain, lengths, 1), 2 * seat_count + len(others))
    links = vstack([cliques.T.tocsr(), stretch_starts.T.tocsr(), listed_touches(spots[others], cliques, budget)])
    budget.charge(3e-8 * (by_link.nnz + links.nnz))
    return Touches(by_link.astype(np.float32), links.tocsr().astype(np.float32))


def listed_touches(spots: SparseMatrix, cliques: SparseMatrix, budget: Budget) -> SparseMatrix:
    """Spots by cliques: whether they share a seat."""
    if not spots.shape[0]:
        return csr_array((0, cliques.shape[0]), dtype=bool)
    by_seat = cliques.T.tocsr()
    costs = lengths_of(spots) * (by_seat.nnz // by_seat.shape[0] + 1)
    blocks = []
    for batch in batches(costs, 1e7):
        blocks.append(spots[batch] @ by_seat)
        budget.charge(5e-9 * costs[batch].sum())
    return vstack(blocks, format="csr")


def affordable_cliques(cliques: SparseMatrix, spots: SparseMatrix) -> SparseMatrix:
    """As many as memory allows if their touches with these spots are listed. Fewer weaken a bound but keep it true."""
    stride = spots.shape[0] // _SAMPLED_SPOTS + 1
    estimated_touches = (spots[::stride] @ cliques.T).nnz * stride
    if estimated_touches <= _MOST_LISTED:
        return cliques
    kept = np.random.default_rng(0).random(cliques.shape[0]) < _MOST_LISTED / estimated_touches
    return cliques[np.flatnonzero(kept)]


def are_stretches(sets: SparseMatrix) -> Mask:
    """No set may be empty."""
    first = np.minimum.reduceat(sets.indices, sets.indptr[:-1])
    last = np.maximum.reduceat(sets.indices, sets.indptr[:-1])
    return np.asarray(last - first + 1 == lengths_of(sets))


def _begin_stretches(sets: SparseMatrix) -> Mask:
    """For each entry of sorted sets, whether a stretch begins with it."""
    begins = np.diff(sets.indices, prepend=-2) != 1
    begins[sets.indptr[:-1][lengths_of(sets) > 0]] = True
    return np.asarray(begins)


def _plain_spots(spots: SparseMatrix, cliques: SparseMatrix, begins: Mask) -> Mask:
    seat_count = spots.shape[1]
    resumes = begins.copy()
    resumes[cliques.indptr[:-1][lengths_of(cliques) > 0]] = False
    after_hole = np.flatnonzero(resumes)
    nearest = np.full(seat_count, seat_count)
    np.minimum.at(nearest, cliques.indices[after_hole - 1], cliques.indices[after_hole])
    across_a_hole = np.minimum.accumulate(nearest[::-1])[::-1]
    first, last = spots.indices[spots.indptr[:-1]], spots.indices[spots.indptr[1:] - 1]
    return np.asarray((last - first + 1 == lengths_of(spots)) & (last < across_a_hole[first]))
