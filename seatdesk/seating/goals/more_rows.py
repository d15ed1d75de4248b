"""How many more rows of one length would seat those who are left out.

The new rows have ordinary seats and no aisle, belong to no section or category, and affect no other row.
"""

import math
from collections import Counter
from dataclasses import replace
from fractions import Fraction

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.bookings import Needs
from seatdesk.model.hall.conflicts import TOLERANCE
from seatdesk.model.hall.geometry import DEFAULT_PITCH, geometry_of
from seatdesk.model.hall.house import House
from seatdesk.model.plan.occupancy import occupancy_of
from seatdesk.model.project import Project
from seatdesk.packing.cutting.stock import Item, Order, Roll
from seatdesk.seating.core.builder import ProblemBuilder
from seatdesk.seating.core.first_fit import first_fit
from seatdesk.seating.core.lines import lines_of
from seatdesk.seating.core.problem import Problem
from seatdesk.seating.most_people.methods import best_within
from seatdesk.seating.most_people.rolls import Rolls
from seatdesk.seating.options import MAX_ROW_LENGTH, MoreRows, Scope, Stop, check_row_length

MORE_ROWS_SECONDS = 2.0
"""The most to spend on an answer."""


def usual_length(project: Project) -> int:
    """The commonest length of a row in the venue; of several, the longest."""
    lengths = Counter(len(row.seats) for row in geometry_of(project.venue).rows)
    return min(max(lengths, key=lambda length: (lengths[length], length), default=10), MAX_ROW_LENGTH)


def more_rows_within(project: Project, length: int, stop: Stop) -> MoreRows:
    return more_rows(project, length, Budget(MORE_ROWS_SECONDS, stop))


def more_rows(project: Project, length: int, budget: Budget) -> MoreRows:
    """For a project with a plan. Where its rows do not affect each other, all but the pinned may move to save a row."""
    check_row_length(length)
    builder = ProblemBuilder(project, Scope.EVERYONE)
    problem, house, booked = builder.problem, builder.problem.house, sum(each.size for each in project.bookings)
    suits = [_suits(each.needs, length, house) for each in problem.types]
    seated = problem.counts(list(builder.present.values()))
    counts = [each.most if suit else count for each, suit, count in zip(problem.types, suits, seated, strict=True)]
    waiting = np.subtract(counts, seated).tolist()
    rows, proved = _best_fit(problem, waiting, length), False
    found = None if budget.is_set() else _by_cutting(problem, suits, counts, waiting, length, budget)
    if found and (found[0] != counts or found[1] <= rows):
        counts, rows, proved = found
    people = _people(problem, counts) + len(builder.staying_seats)
    if people > (house.rules.max_people or people):
        return MoreRows(length=length, rows=0, left_out=booked - occupancy_of(project).people, over_limit=True)
    if percent := house.rules.max_percent:
        seats = people * 100 / Fraction(str(percent))  # exact, however small the share
        rows = max(rows, math.ceil((seats - house.capacity) / length))
    return MoreRows(length=length, rows=rows, left_out=booked - people, optimal=proved and people == booked)


def _suits(needs: Needs, length: int, house: House) -> bool:
    plain = not (needs.wheelchairs or needs.section or needs.category or 0 < needs.width < needs.size)
    return plain and needs.size <= min(length, house.rules.max_group or length)


def _people(problem: Problem, counts: list[int]) -> int:
    return sum(each.needs.size * count for each, count in zip(problem.types, counts, strict=True))


def _gap(house: House) -> int:
    """The empty seats between parties in a new row."""
    pitch = float(np.median(house.geometry.pitch)) if house.geometry.count else DEFAULT_PITCH
    return max(house.rules.gap, math.ceil((house.rules.distance - TOLERANCE) / pitch) - 1)


def _best_fit(problem: Problem, counts: list[int], length: int) -> int:
    """New rows for these parties alone, by best fit decreasing."""
    gap, rows_with_room = _gap(problem.house), Counter[int]()
    for width, count in sorted(zip((each.needs.size + gap for each in problem.types), counts, strict=True))[::-1]:
        for _party in range(count):
            room = min((room for room, rows in rows_with_room.items() if rows and room >= width), default=None)
            if room is not None:
                rows_with_room[room] -= 1
            rows_with_room[(length + gap if room is None else room) - width] += 1
    return rows_with_room.total()


def _by_cutting(
    problem: Problem, suits: list[bool], counts: list[int], waiting: list[int], length: int, budget: Budget
) -> tuple[list[int], int, bool] | None:
    """How many of each type get seats, in how many new rows, and whether those are the fewest. None if none is found.

    The hall goes first to the parties that no new row suits. Unless it is a stock of rolls, nobody in it moves.
    """
    from seatdesk.packing.cutting.least_cost import least_cost

    lines = lines_of(problem) if problem.live.any() else None
    if lines and lines.exact:
        counts = _hall_first(problem, suits, counts, budget.part(budget.left / 3))
        rolls = Rolls(problem, lines)
        hall, gap, wanted = rolls.order.rolls, rolls.gap, counts
    else:
        hall, gap, wanted = (), _gap(problem.house), waiting
    items = tuple(Item(each.needs.size + gap, 0, count) for each, count in zip(problem.types, wanted, strict=True))
    new = _new_roll(problem, suits, length, gap)._replace(count=sum(wanted), cost=1)
    costed = least_cost(Order(items, (*hall, new)), budget)
    return None if costed.cost is None else (counts, costed.cost, bool(hall) and costed.cost == costed.bound)


def _hall_first(problem: Problem, suits: list[bool], counts: list[int], budget: Budget) -> list[int]:
    most = [0 if suit else each.most for each, suit in zip(problem.types, suits, strict=True)]
    if all(count >= limit for count, limit in zip(counts, most, strict=True)):
        return counts
    alone = replace(problem, most_people=None).with_counts([0] * len(most), most)
    seated = alone.counts(best_within(alone, first_fit(alone), budget).best)
    found = [count if suit else other for count, suit, other in zip(counts, suits, seated, strict=True)]
    return max(counts, found, key=lambda each: _people(problem, each))


def _new_roll(problem: Problem, suits: list[bool], length: int, item_gap: int) -> Roll:
    """`item_gap` is in the items' widths. A row with another gap is an uneven roll."""
    gap, kinds = _gap(problem.house), tuple(np.flatnonzero(suits).tolist())
    if gap == item_gap:
        return Roll(length + gap, 0, kinds)
    sizes = {kind: problem.types[kind].needs.size for kind in kinds}
    spots = ((kind, at, size) for at in range(length) for kind, size in sizes.items() if at + size <= length)
    cuts = [(kind, at, min(at + size + gap, length)) for kind, at, size in spots]
    return Roll(length, 0, cuts=np.array(cuts, dtype=np.int64).reshape(-1, 3))
