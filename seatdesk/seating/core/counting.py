"""What follows from the sizes of the parties alone, wherever they sit."""

from collections import Counter
from collections.abc import Iterable

import numpy as np

from seatdesk.seating.core.order import SeatingOrder
from seatdesk.seating.core.problem import Problem

_UNDECIDED_PEOPLE = 100


def bound_by_counting(problem: Problem) -> int:
    """The largest number of people, within the seats and the limit, that whole parties add up to."""
    counts = (min(each.most, len(spots)) for each, spots in zip(problem.types, problem.spots, strict=True))
    return largest_total((each.needs.size for each in problem.types), counts, problem.room)


def largest_total(sizes: Iterable[int], counts: Iterable[int], limit: int) -> int:
    """The largest sum within the limit that takes each size up to its count of times."""
    totals, within = 1, (2 << int(limit)) - 1
    for size, left in zip(map(int, sizes), map(int, counts), strict=True):
        lot = 1
        while left > 0:
            totals |= (totals << min(lot, left) * size) & within
            left, lot = left - lot, 2 * lot
    return totals.bit_length() - 1


def counts_in_turn(problem: Problem, order: SeatingOrder) -> list[int]:
    """How many of each type fill the room as nearly as can be if bookings are taken in their order, after `least`."""
    sizes = [each.needs.size for each in problem.types]
    counts = Counter({kind: each.least for kind, each in enumerate(problem.types)})
    room = problem.room - sum(count * sizes[kind] for kind, count in counts.items())
    least, most = np.array([(each.least, each.most) for each in problem.types], dtype=np.intp).reshape(-1, 2).T
    waiting = order.kinds[order.seated(most) & ~order.seated(least)].tolist()
    undecided = []
    for kind in (kind for kind in waiting if len(problem.spots[kind])):
        if room - sizes[kind] >= _UNDECIDED_PEOPLE:
            counts[kind] += 1
            room -= sizes[kind]
        else:
            undecided.append(kind)
    counts.update(undecided[at] for at in fullest_subset([sizes[kind] for kind in undecided], max(room, 0)))
    return [counts[kind] for kind in range(len(sizes))]


def fullest_subset(sizes: list[int], room: int) -> list[int]:
    """The positions of sizes with the largest sum within the room; among equal sums, the earliest."""
    within, sums_after = (2 << room) - 1, [1]
    for size in reversed(sizes):
        sums_after.append((sums_after[-1] | sums_after[-1] << size) & within)
    left, chosen = sums_after.pop().bit_length() - 1, []
    for at, size in enumerate(sizes):
        sums = sums_after.pop()
        if size <= left and sums >> (left - size) & 1:
            chosen.append(at)
            left -= size
    return chosen
