"""The fewest rows, and the front ones among equals. Each step runs only while a gap is left."""

import numpy as np

from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.model.plan.occupancy import NOBODY
from seatdesk.seating.core.closures import remainder
from seatdesk.seating.goals.incumbent import GoalIncumbent, row_depths
from seatdesk.seating.goals.row_cutting import RowCutter
from seatdesk.seating.goals.stock import RowStock, exact_stocks, fewest_to_hold, seats_apart
from seatdesk.seating.most_people.reach import reach

_FRONT_SECONDS = 2.0
"""The most to spend on choosing among equally few rows."""
_RELAXING_SHARE = 0.15
_CROWDED = 0.9


def fewest_rows(incumbent: GoalIncumbent, most_people: int, budget: Budget) -> None:
    whole = RowStock(incumbent.problem, [])
    incumbent.tighten(_rows_needed(incumbent, whole.capacity, incumbent.rows([])))
    if whole.exact and whole.complete:
        _cut(incumbent, RowCutter(incumbent, whole, most_people), budget, proves=True)
        return
    if whole.complete and not incumbent.closed:
        incumbent.note(_("Cutting stock"))
        RowCutter(incumbent, whole, most_people).cut(budget.part(_RELAXING_SHARE * budget.left), proves=True)
    for stock in exact_stocks(incumbent, whole):
        _cut(incumbent, RowCutter(incumbent, stock, most_people), budget.part(budget.left / 4), proves=False)
    if incumbent.people == most_people and not incumbent.closed and _is_crowded(incumbent):
        _find_needed(incumbent, whole.capacity, budget.part(0.6 * budget.left))
    if not budget.is_set():
        _across_rows(incumbent, whole.capacity, budget)


def _cut(incumbent: GoalIncumbent, cutter: RowCutter, budget: Budget, *, proves: bool) -> None:
    incumbent.note(_("Cutting stock"))
    if not incumbent.closed:
        cutter.cut(budget.part(0.8 * budget.left), proves=proves)
    cutter.pull_forward(budget.part(_FRONT_SECONDS))


def _across_rows(incumbent: GoalIncumbent, capacity: Indices, budget: Budget) -> None:
    from seatdesk.seating.goals import spot_programs  # CP-SAT is slow to load, and often not needed

    small = spot_programs.is_small(incumbent.problem)
    if small and not incumbent.closed:
        spot_programs.solve_whole(incumbent, capacity, budget.part(budget.left / 3))
    if not incumbent.closed:
        _open_fewer(incumbent, budget.part(budget.left / 2))
    spot_programs.solve_windows(incumbent, capacity, budget.part(0.9 * budget.left))
    if small:
        spot_programs.pull_forward(incumbent, capacity, budget.part(_FRONT_SECONDS))


def _is_crowded(incumbent: GoalIncumbent) -> bool:
    """Whether the best solution is in nearly every row that could seat anyone."""
    return incumbent.value >= _CROWDED * len(np.unique(incumbent.geometry.row[incumbent.problem.live]))


def _find_needed(incumbent: GoalIncumbent, capacity: Indices, budget: Budget) -> None:
    """Try to do without each row in turn, the emptiest first. The number of people must be proved."""
    incumbent.note(_("Row by row"))
    geometry, needed, tried = incumbent.geometry, incumbent.rows([]), incumbent.rows([])
    while not incumbent.closed and not budget.is_set() and (untried := incumbent.rows(incumbent.best) & ~tried).any():
        people = np.bincount(geometry.row, incumbent.owner(incumbent.best) != NOBODY)
        row = np.flatnonzero(untried)[people[untried].argmin()]
        tried[row] = True
        part = remainder(incumbent.problem, [], geometry.row != row)
        found, refuted = reach(part, incumbent.people, incumbent.best, budget.part(budget.limit / 4))
        if refuted:
            needed[row] = True
            incumbent.tighten(_rows_needed(incumbent, capacity, needed))
        elif found is not None:
            incumbent.offer(found)


def _rows_needed(incumbent: GoalIncumbent, capacity: Indices, open_anyway: Mask) -> int:
    return int(open_anyway.sum()) + fewest_to_hold(
        capacity[~open_anyway], incumbent.people - capacity[open_anyway].sum()
    )


def _open_fewer(incumbent: GoalIncumbent, budget: Budget) -> None:
    """Bisect on the number of rows, with the solver for the most people.

    Rows that do not affect each other are opened first, since they hold the most, and then those between them.
    """
    incumbent.note(_("Closing rows"))
    geometry, problem, depths = incumbent.geometry, incumbent.problem, row_depths(incumbent.geometry)
    apart = np.bincount(geometry.row, seats_apart(problem, np.argsort(depths)), len(depths))
    live = np.bincount(geometry.row, problem.live, len(depths))
    turn = np.argsort(np.lexsort((depths, 2 * apart <= live, live == 0, ~incumbent.rows([]))))
    too_few = incumbent.bound - 1
    while incumbent.value > too_few + 1 and not budget.is_set():
        rows = (too_few + incumbent.value + 1) // 2
        part = remainder(problem, [], (turn < rows)[geometry.row])
        found = reach(
            part, incumbent.people, incumbent.best, budget.part(max(budget.left / 3, budget.limit / 6))
        ).solution
        if found is None or not incumbent.offer(found):
            too_few = rows
