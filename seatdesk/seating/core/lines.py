"""A hall as lines of seats that do not affect each other.

In a line, a seat conflicts with a stretch of the seats right after it and with no other. A line is most often a run;
it goes on over a blocked seat or an aisle that is narrower than the gap, even into another section.
"""

from dataclasses import dataclass

import numpy as np

from seatdesk.model.hall.conflicts import SparseMatrix
from seatdesk.model.hall.geometry import Indices
from seatdesk.model.hall.house import House
from seatdesk.seating.core.problem import Problem

_MOST_PAIRS_TO_CHAIN = 2_000_000
_SEATS_SAMPLED = 8
_MOST_NEIGHBOURS = 100


@dataclass(frozen=True)
class Lines:
    """A *position* is an index into `seats`, which has the lines end to end."""

    seats: Indices
    starts: Indices
    """Line i is the positions from starts[i] up to starts[i + 1]."""
    clear: Indices
    """For each position, the first later one that a stranger may take."""
    spots: list[Indices]
    """For each type, the positions at which a party can start."""
    exact: bool
    """If not, some conflicts are left out: the lines give a bound, but no plan."""
    share_kept: float
    """The share of all conflicts that lie along the lines."""


def lines_of(problem: Problem) -> Lines | None:
    """None if a party can sit over several rows, apart, or across a row's seam, which no line can show."""
    if any(each.needs.sold_apart for each in problem.types):
        return None
    if any(each.needs.is_block and len(spots) for each, spots in zip(problem.types, problem.spots, strict=True)):
        return None
    if any((spots[:, -1] < spots[:, 0]).any() for spots in problem.spots):
        return None
    conflicts = problem.house.conflicts
    pairs = int((conflicts @ problem.live.astype(np.int32))[problem.live].sum()) // 2
    by_row = _lines_in_order(problem, np.flatnonzero(problem.live), pairs)
    if by_row is None or by_row.exact or pairs > _MOST_PAIRS_TO_CHAIN or plainly_across_rows(problem):
        return by_row
    chained = _lines_in_order(problem, _chained_order(problem), pairs)
    return chained if chained and chained.exact else by_row


def plainly_across_rows(problem: Problem) -> bool:
    """A quick proof that no lines are exact: a seat conflicts with three others that do not with each other.

    In a line, two of the three would lie on the same side of it, and so conflict. Only a few seats are tried.
    """
    conflicts, seats = problem.house.conflicts, np.flatnonzero(problem.live)
    for seat in seats[np.linspace(0, len(seats), _SEATS_SAMPLED + 2, dtype=int)[1:-1]] if len(seats) else ():
        near = conflicts.indices[conflicts.indptr[seat] : conflicts.indptr[seat + 1]]
        near = near[problem.live[near]][:: len(near) // _MOST_NEIGHBOURS + 1]
        apart = ~(conflicts[near][:, near].toarray() | np.eye(len(near), dtype=bool))
        if (apart & (apart @ apart)).any():
            return True
    return False


def run_numbers(house: House) -> Indices:
    """For each seat, a number that it shares with the seats that it joins on to, open or not."""
    return np.cumsum(~np.roll(house.joins_next, 1))


def stretch_in_conflict(conflicts: SparseMatrix, seats: Indices) -> Indices:
    """For each of these seats, how many of those right after it in the list conflict with it."""
    count, going, step = np.zeros(len(seats), dtype=np.intp), np.arange(len(seats)), 1
    while len(going := going[going + step < len(seats)]):
        going = going[conflicts[seats[going], seats[going + step]]]
        count[going] = step
        step += 1
    return count


def _lines_in_order(problem: Problem, seats: Indices, pairs: int) -> Lines | None:
    position = np.zeros(len(problem.live), dtype=np.intp)
    position[seats] = np.arange(len(seats))
    stretch = stretch_in_conflict(problem.house.conflicts, seats)
    clear = np.arange(len(seats)) + stretch + 1
    touched, firsts = clear.copy(), []
    for spots in problem.spots:
        taken = position[spots]
        firsts.append(taken.min(axis=1))
        if (taken.max(axis=1) - firsts[-1] >= spots.shape[1]).any():
            return None
        np.maximum.at(touched, firsts[-1], firsts[-1] + spots.shape[1])
    ends = np.flatnonzero(np.maximum.accumulate(touched) == np.arange(len(seats)) + 1) + 1
    exact = stretch.sum() == pairs and (np.diff(clear) >= 0).all()
    return Lines(seats, np.append(0, ends), clear, firsts, bool(exact), stretch.sum() / max(pairs, 1))


def _chained_order(problem: Problem) -> Indices:
    """The seats by group of rows that affect each other, and in each group along its longest axis."""
    from scipy.sparse import coo_array  # slow to load, and not needed to put the window on screen
    from scipy.sparse.csgraph import connected_components

    geometry, seats = problem.house.geometry, np.flatnonzero(problem.live)
    a, b = problem.house.conflicts[seats][:, seats].nonzero()
    row = geometry.row[seats]
    links = coo_array((np.ones(len(a), dtype=bool), (row[a], row[b])), shape=(len(geometry.rows),) * 2)
    group = connected_components(links, directed=False)[1][row]

    def group_sum(values: np.ndarray) -> np.ndarray:
        return (np.bincount(group, values.real) + 1j * np.bincount(group, values.imag))[group]

    offset = geometry.point[seats] - group_sum(geometry.point[seats]) / np.bincount(group)[group]
    along = (offset * np.exp(-0.5j * np.angle(group_sum(offset**2)))).real
    one_row = np.bincount(group[np.unique(row, return_index=True)[1]])[group] == 1
    return seats[np.lexsort((np.where(one_row, seats, along), group))]
