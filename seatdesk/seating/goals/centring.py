"""The one way to arrange a plan that keeps its patterns: shift all the rows of a pattern alike."""

from collections import defaultdict

import numpy as np

from seatdesk.seating.core.closures import SeatClosures
from seatdesk.seating.core.problem import Seated, Solution
from seatdesk.seating.goals.incumbent import GoalIncumbent
from seatdesk.seating.goals.patterns import rows_by_pattern


def centred(incumbent: GoalIncumbent, known: Solution) -> Solution:
    """The solution with each pattern in the middle of its rows where the rules allow that."""
    geometry, problem, closures = incumbent.geometry, incumbent.problem, SeatClosures(incumbent.problem, known)
    stuck, in_row = incumbent.rows([]), defaultdict(list)
    is_round = geometry.at_table | geometry.closes
    for each in known:
        rows = geometry.row[list(each.seats)]
        stuck[rows] |= rows[0] != rows[-1] or is_round[each.seats[0]]
        in_row[rows.item(0)].append(each)
    can_start = np.zeros((len(problem.types), geometry.count), dtype=bool)
    for kind, spots in enumerate(problem.spots):
        can_start[kind, spots[geometry.row[spots[:, 0]] == geometry.row[spots[:, -1]], 0]] = True
    solution: Solution = []
    for (_shape, marks), alike in rows_by_pattern(geometry, incumbent.owner(known)).items():
        parties = [each for row in alike for each in in_row[row]]
        shift = (len(marks.lstrip(b"\0")) - len(marks.rstrip(b"\0"))) // 2
        moved = [Seated(kind, tuple(seat + shift for seat in seats)) for kind, seats in parties]
        allowed = shift and not stuck[alike].any() and all(can_start[kind, seats[0]] for kind, seats in moved)
        solution += moved if allowed and _exchange(closures, parties, moved) else parties
    return solution


def _exchange(closures: SeatClosures, old: Solution, new: Solution) -> bool:
    """Take the new places instead of the old, unless they do not fit."""
    for each in old:
        closures.remove(each.seats)
    for at, each in enumerate(new):
        if not closures.fits(each.seats):
            for added in new[:at]:
                closures.remove(added.seats)
            for removed in old:
                closures.add(removed.seats)
            return False
        closures.add(each.seats)
    return True
