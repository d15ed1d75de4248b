"""The fewest rows, and the front ones among equals. Each step runs only while a gap is left."""

import numpy as np

from seatdesk.language import _
from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.model.plan.occupancy import NOBODY
from seatdesk.seating.core.closures import remainder
from seatdesk.seating.core.incumbent import Budget
from seatdesk.seating.goals.incumbent import GoalSearch, row_depths
from seatdesk.seating.goals.reach import reach
from seatdesk.seating.goals.row_cutting import RowCutter
from seatdesk.seating.goals.stock import RowStock, exact_stocks, fewest_to_hold, seats_apart

_FRONT_SECONDS = 2.0
"""The most to spend on choosing among equally few rows."""
_RELAXING_SHARE = 0.15
_CROWDED = 0.9


def fewest_rows(search: GoalSearch, most_people: int, budget: Budget) -> None:
    whole = RowStock(search.problem, [])
    search.tighten(_rows_needed(search, whole.capacity, search.rows([])))
    if whole.exact and whole.complete:
        _cut(search, RowCutter(search, whole, most_people), budget, proves=True)
        return
    if whole.complete and not search.closed:
        search.note(_("Cutting stock"))
        RowCutter(search, whole, most_people).cut(budget.part(_RELAXING_SHARE * budget.left), proves=True)
    for stock in exact_stocks(search, whole):
        _cut(search, RowCutter(search, stock, most_people), budget.part(budget.left / 4), proves=False)
    if search.people == most_people and not search.closed and _is_crowded(search):
        _find_needed(search, whole.capacity, budget.part(0.6 * budget.left))
    if not budget.is_set():
        _across_rows(search, whole.capacity, budget)


def _cut(search: GoalSearch, cutter: RowCutter, budget: Budget, *, proves: bool) -> None:
    search.note(_("Cutting stock"))
    if not search.closed:
        cutter.cut(budget.part(0.8 * budget.left), proves=proves)
    cutter.pull_forward(budget.part(_FRONT_SECONDS))


def _across_rows(search: GoalSearch, capacity: Indices, budget: Budget) -> None:
    from seatdesk.seating.goals import spot_programs  # CP-SAT is slow to load, and often not needed

    small = spot_programs.is_small(search.problem)
    if small and not search.closed:
        spot_programs.solve_whole(search, capacity, budget.part(budget.left / 3))
    if not search.closed:
        _open_fewer(search, budget.part(budget.left / 2))
    spot_programs.solve_windows(search, capacity, budget.part(0.9 * budget.left))
    if small:
        spot_programs.pull_forward(search, capacity, budget.part(_FRONT_SECONDS))


def _is_crowded(search: GoalSearch) -> bool:
    """Whether the best solution is in nearly every row that could seat anyone."""
    return search.count >= _CROWDED * len(np.unique(search.geometry.row[search.problem.live]))


def _find_needed(search: GoalSearch, capacity: Indices, budget: Budget) -> None:
    """Try to do without each row in turn, the emptiest first. The number of people must be proved."""
    search.note(_("Row by row"))
    geometry, needed, tried = search.geometry, search.rows([]), search.rows([])
    while not search.closed and not budget.is_set() and (untried := search.rows(search.best) & ~tried).any():
        people = np.bincount(geometry.row, search.owner(search.best) != NOBODY)
        row = np.flatnonzero(untried)[people[untried].argmin()]
        tried[row] = True
        part = remainder(search.problem, [], geometry.row != row)
        found, refuted = reach(part, search.people, search.best, budget.part(budget.limit / 4))
        if refuted:
            needed[row] = True
            search.tighten(_rows_needed(search, capacity, needed))
        elif found is not None:
            search.offer(found)


def _rows_needed(search: GoalSearch, capacity: Indices, open_anyway: Mask) -> int:
    return int(open_anyway.sum()) + fewest_to_hold(capacity[~open_anyway], search.people - capacity[open_anyway].sum())


def _open_fewer(search: GoalSearch, budget: Budget) -> None:
    """Bisect on the number of rows, with the solver for the most people.

    Rows that do not affect each other are opened first, since they hold the most, and then those between them.
    """
    search.note(_("Closing rows"))
    geometry, problem, depths = search.geometry, search.problem, row_depths(search.geometry)
    apart = np.bincount(geometry.row, seats_apart(problem, np.argsort(depths)), len(depths))
    live = np.bincount(geometry.row, problem.live, len(depths))
    turn = np.argsort(np.lexsort((depths, 2 * apart <= live, live == 0, ~search.rows([]))))
    too_few = search.bound - 1
    while search.count > too_few + 1 and not budget.is_set():
        rows = (too_few + search.count + 1) // 2
        part = remainder(problem, [], (turn < rows)[geometry.row])
        found = reach(part, search.people, search.best, budget.part(max(budget.left / 3, budget.limit / 6))).solution
        if found is None or not search.offer(found):
            too_few = rows
