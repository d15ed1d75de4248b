"""The seats of a problem while parties come and go."""

from collections.abc import Iterable

import numpy as np

from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.seating.core.problem import Problem, Seated, Solution, people_in

Seats = tuple[int, ...]


class SeatClosures:
    """Counts, for each seat, what keeps a further party off it."""

    def __init__(self, problem: Problem, seated: Iterable[Seated] = ()) -> None:
        conflicts = problem.house.conflicts
        self._starts, self._others = conflicts.indptr, conflicts.indices
        self.closers = (~problem.usable).astype(np.int32)
        for each in seated:
            self.add(each.seats)

    def reach(self, seats: Seats) -> Indices:
        """The seats that a party closes, its own included. Some come more than once."""
        starts, others = self._starts, self._others
        if seats[-1] - seats[0] == len(seats) - 1:  # side by side, and not around the end of a table
            return np.concatenate((seats, others[starts[seats[0]] : starts[seats[-1] + 1]]))
        return np.concatenate((seats, *(others[starts[seat] : starts[seat + 1]] for seat in seats)))

    def add(self, seats: Seats) -> None:
        self.closers[self.reach(seats)] += 1

    def remove(self, seats: Seats) -> None:
        self.closers[self.reach(seats)] -= 1

    def fits(self, seats: Seats) -> bool:
        return not any(map(self.closers.item, seats))

    def free(self, spots: Indices) -> Mask:
        """Which of these spots a party could take."""
        return self.closers[spots].sum(axis=1) == 0


def remainder(problem: Problem, fixed: Solution, within: Mask | None = None) -> Problem:
    """What is left of a problem once these parties are seated for good, on all its seats or those `within`."""
    usable = SeatClosures(problem, fixed).closers == 0
    types = (
        each._replace(most=each.most - count, least=max(each.least - count, 0))
        for each, count in zip(problem.types, problem.counts(fixed), strict=True)
    )
    limit = None if problem.most_people is None else problem.most_people - people_in(fixed)
    return Problem(problem.house, tuple(types), usable if within is None else usable & within, limit)
