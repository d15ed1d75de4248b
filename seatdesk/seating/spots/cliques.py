"""Cliques of seats: sets in which every two are too close, so that at most one party touches each."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import vstack

from seatdesk.budget import Budget
from seatdesk.model.hall.conflicts import SparseMatrix
from seatdesk.model.hall.geometry import Indices, Points
from seatdesk.seating.spots.sparse import lengths_of, members_of, sets_of, union_of

Words = NDArray[np.uint64]

WORD = 64
_BITS = np.uint64(1) << np.arange(WORD, dtype=np.uint64)
_SEATS_AT_ONCE = 400
_MOST_BRANCHES = 20_000
"""At one depth of the search. The cliques of any further branches are missed."""
_DISCS_ON_A_SEAT = 40
"""A seat that lies in this many discs is not made the centre of another."""
_MOST_DISC_SEATS = 200_000
_MOST_DISC_CONFLICTS = 10_000_000
"""A seat lies in fewer discs where their number, times the hall's seats or conflicts, would pass these two."""


def seat_cliques(conflicts: SparseMatrix, point: Points, budget: Budget) -> SparseMatrix:
    """A line a clique: the maximal ones where a seat has few neighbours, and a sample of discs where it has many.

    `conflicts` includes the diagonal. Every seat is in a clique, but not every pair that conflicts need be.
    """
    few = np.flatnonzero(lengths_of(conflicts) <= WORD)
    found = [sets_of(few[:0], few[:0], len(point))]
    for start in range(0, len(few), _SEATS_AT_ONCE):
        found.append(_maximal(conflicts, few[start : start + _SEATS_AT_ONCE], budget))
    in_no_clique = np.setdiff1d(few, union_of(vstack(found, format="csr")))
    centres = lengths_of(conflicts) > WORD
    centres[in_no_clique] = True
    for disc in _discs(conflicts, point, np.flatnonzero(centres), budget):
        found.append(sets_of(disc, np.array([len(disc)]), len(point)))
    return vstack(found, format="csr")


def _maximal(conflicts: SparseMatrix, seats: Indices, budget: Budget) -> SparseMatrix:
    """The maximal cliques whose first seat is among these: Bron and Kerbosch's search, on all branches at once.

    Bit i of a branch's sets stands for the i-th neighbour of its root, the seat that it began with.
    """
    neighbours, linked = _neighbourhoods(conflicts, seats)
    bits = _BITS[: neighbours.shape[1]]
    root = np.arange(len(seats))
    inside = _pack(neighbours == seats[:, None])
    may_join = _pack(neighbours > seats[:, None])
    tried = _pack((neighbours >= 0) & (neighbours < seats[:, None]))
    roots = []
    cliques = []
    while len(root):
        finished = (may_join | tried) == 0
        roots.append(root[finished])
        cliques.append(inside[finished])
        links = linked[root]
        joinable_links = np.bitwise_count(links & may_join[:, None])
        pivot = ((joinable_links + 1) * _unpack(may_join | tried, bits)).argmax(axis=1)
        choices = may_join & ~linked[root, pivot]
        branch, joins = np.nonzero(_unpack(choices, bits))
        branch = branch[:_MOST_BRANCHES]
        joins = joins[:_MOST_BRANCHES]
        earlier_choices = choices[branch] & (bits[joins] - np.uint64(1))
        reach = links[branch, joins]
        root = root[branch]
        inside = inside[branch] | bits[joins]
        may_join = may_join[branch] & ~earlier_choices & reach
        tried = (tried[branch] | earlier_choices) & reach
        budget.charge(1e-4 + 1e-8 * links.size)
    members = _unpack(np.concatenate(cliques), bits)
    clique_seats = neighbours[np.concatenate(roots)][members]
    return sets_of(clique_seats, members.sum(axis=1), conflicts.shape[0])


def _pack(flags: NDArray[np.bool_]) -> Words:
    return flags.astype(np.uint64) @ _BITS[: flags.shape[-1]]


def _unpack(words: Words, bits: Words) -> NDArray[np.bool_]:
    return (words[:, None] & bits) != 0


def _neighbourhoods(conflicts: SparseMatrix, seats: Indices) -> tuple[Indices, Words]:
    """Each seat's neighbours, padded with -1, and for each neighbour the others that it conflicts with, as bits."""
    lines = conflicts[seats]
    lengths = lengths_of(lines)
    around = union_of(lines)
    real = np.arange(lengths.max()) < lengths[:, None]
    neighbours = np.full(real.shape, -1)
    neighbours[real] = lines.indices
    close = conflicts[around][:, around].toarray()
    np.fill_diagonal(close, False)
    local = np.searchsorted(around, neighbours)
    linked = close[local[:, :, None], local[:, None, :]] & real[:, None, :]
    return neighbours, _pack(linked)


def _discs(conflicts: SparseMatrix, point: Points, centres: Indices, budget: Budget) -> Iterator[Indices]:
    """Cliques grown outwards from scattered centres."""
    cover = np.zeros(len(point), dtype=np.intp)
    affordable = min(_MOST_DISC_SEATS // len(point), _MOST_DISC_CONFLICTS // conflicts.nnz)
    enough = max(2, min(_DISCS_ON_A_SEAT, affordable))
    for centre in np.random.default_rng(0).permutation(centres):
        if cover[centre] >= enough:
            continue
        near = members_of(conflicts, centre)
        distance = np.abs(point[near] - point[centre])
        near = near[np.lexsort((near != centre, distance))]
        conflicts_in_disc = np.zeros(len(point), dtype=np.int16)
        disc: list[int] = []
        for seat in near.tolist():
            if conflicts_in_disc[seat] == len(disc):
                conflicts_in_disc[members_of(conflicts, seat)] += 1
                disc.append(seat)
        cover[disc] += enough if len(disc) == len(near) else 1
        budget.charge(1e-4 + len(disc) * (3e-6 + 1e-8 * len(near)))
        yield np.sort(disc)
