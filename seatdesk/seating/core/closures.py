"""The seats of a problem while parties come and go."""

from collections.abc import Iterable
from itertools import chain

import numpy as np

from seatdesk.model.hall.conflicts import SparseMatrix
from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.seating.core.problem import Problem, Seated, Solution, people_in

Seats = tuple[int, ...]
_MOST_ONE_BY_ONE = 100


class SeatClosures:
    """Counts, for each seat, what keeps a further party off it."""

    def __init__(self, problem: Problem, seated: Iterable[Seated] = ()) -> None:
        conflicts = problem.house.conflicts
        self._starts, self._others = conflicts.indptr, conflicts.indices
        self.closers = (~problem.usable).astype(np.int32)
        parties = [each.seats for each in seated]
        if len(parties) > _MOST_ONE_BY_ONE:
            self.closers += _closers(conflicts, parties)
        else:
            for seats in parties:
                self.add(seats)

    def reach(self, seats: Seats) -> Indices:
        """The seats that a party closes, its own included. Some come more than once."""
        starts, others = self._starts, self._others
        if seats[-1] - seats[0] == len(seats) - 1:  # side by side, and not around the end of a table
            return np.concatenate((seats, others[starts[seats[0]] : starts[seats[-1] + 1]]))
        return np.concatenate((seats, *(others[starts[seat] : starts[seat + 1]] for seat in seats)))

    def add(self, seats: Seats) -> None:
        self.closers[self.reach(seats)] += 1

    def close(self, seats: Seats) -> None:
        """Quicker than `add`, but it keeps no count, so that nobody can be removed afterwards."""
        first, end = seats[0], seats[-1] + 1
        if end - first == len(seats):
            self.closers[first:end] = 1
            self.closers.put(self._others[self._starts.item(first) : self._starts.item(end)], 1)
        else:
            self.closers[self.reach(seats)] = 1

    def remove(self, seats: Seats) -> None:
        self.closers[self.reach(seats)] -= 1

    def fits(self, seats: Seats) -> bool:
        return not any(map(self.closers.item, seats))

    def free(self, spots: Indices) -> Mask:
        """Which of these spots a party could take."""
        return self.closers[spots].sum(axis=1) == 0


def _closers(conflicts: SparseMatrix, parties: list[Seats]) -> Indices:
    """For each seat, how many of the parties take or close it."""
    from scipy.sparse import csr_array  # slow to load, and not needed to put the window on screen

    seats = np.fromiter(chain.from_iterable(parties), np.int32)
    starts = np.cumsum([0, *map(len, parties)], dtype=np.int32)
    taken = csr_array((np.ones(len(seats), dtype=bool), seats, starts), shape=(len(parties), conflicts.shape[0]))
    return np.bincount((taken @ conflicts + taken).indices, minlength=conflicts.shape[0])


def remainder(problem: Problem, fixed: Solution, within: Mask | None = None) -> Problem:
    """What is left of a problem once these parties are seated for good, on all its seats or those `within`."""
    usable = SeatClosures(problem, fixed).closers == 0
    types = (
        each._replace(most=each.most - count, least=max(each.least - count, 0))
        for each, count in zip(problem.types, problem.counts(fixed), strict=True)
    )
    limit = None if problem.most_people is None else problem.most_people - people_in(fixed)
    return Problem(problem.house, tuple(types), usable if within is None else usable & within, limit)
