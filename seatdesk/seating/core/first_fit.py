"""A first solution under any rule: the choosiest and largest parties first, each in the first spot that is free."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from seatdesk.model.hall.geometry import Indices
from seatdesk.seating.core.closures import SeatClosures, Seats
from seatdesk.seating.core.problem import Problem, Seated, Solution, people_in

_CHUNK = 256


def first_fit(problem: Problem, start: Sequence[Seated] = ()) -> Solution:
    """Add parties to `start` while any fits. Those that `least` asks for come first, but may not all find room."""
    solution, closures = list(start), SeatClosures(problem, start)
    counts = Counter(each.type for each in solution)
    room = problem.room - people_in(solution)
    order = sorted(range(len(problem.types)), key=lambda kind: urgency(problem, kind))
    for wanted in ([each.least for each in problem.types], [each.most for each in problem.types]):
        for kind in order:
            size = problem.types[kind].needs.size
            count = max(min(wanted[kind] - counts[kind], room // size), 0)
            for seats in islice(first_fits(closures, problem.spots[kind]), count):
                closures.close(seats)
                solution.append(Seated(kind, seats))
                counts[kind] += 1
                room -= size
    return solution


def first_fit_in_turn(problem: Problem, kinds: Iterable[int], start: Sequence[Seated] = ()) -> Solution:
    """Add a party of each of these types in turn, if it fits beside those before it."""
    solution = list(start)
    closures = SeatClosures(problem, start)
    room = problem.room - people_in(solution)
    free = [first_fits(closures, spots) for spots in problem.spots]
    for kind in kinds:
        if problem.types[kind].needs.size <= room and (seats := next(free[kind], None)):
            closures.close(seats)
            solution.append(Seated(kind, seats))
            room -= len(seats)
    return solution


def urgency(problem: Problem, kind: int) -> tuple[int, ...]:
    """A sort key that puts the types that are hardest to seat first."""
    needs = problem.types[kind].needs
    limits = bool(needs.category) + bool(needs.section) + needs.is_block + (needs.least_category is not None)
    return -needs.wheelchairs, -limits, -needs.size


def first_fits(closures: SeatClosures, spots: Indices) -> Iterator[Seats]:
    """Each of the spots that is free at the time it is asked for."""
    closers = closures.closers.data
    for at in range(0, len(spots), _CHUNK):
        chunk = spots[at : at + _CHUNK]
        chunk = chunk[closures.closers[chunk[:, 0]] == 0]
        chunk = chunk[closures.free(chunk)]
        for spot, (first, last) in enumerate(chunk[:, (0, -1)].tolist()):
            if not (closers[first] or closers[last]) and closures.fits(seats := tuple(chunk[spot].tolist())):
                yield seats
