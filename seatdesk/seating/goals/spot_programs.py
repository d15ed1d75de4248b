"""Both goals in CP-SAT, with a variable a spot: on the whole of a small hall, and on a few rows of any hall."""

import random
from collections import defaultdict
from contextlib import suppress
from typing import Any

import numpy as np
from ortools.sat.python import cp_model

from seatdesk.budget import Budget, Stopped
from seatdesk.language import _
from seatdesk.model.hall.geometry import Indices, Mask
from seatdesk.model.plan.occupancy import NOBODY
from seatdesk.seating.core.closures import remainder
from seatdesk.seating.core.problem import Problem, people_in
from seatdesk.seating.goals.incumbent import GoalIncumbent, row_depths
from seatdesk.seating.goals.patterns import BEGINS, GOES_ON, marks_of, row_shapes, rows_by_pattern, seat_before
from seatdesk.seating.options import Goal
from seatdesk.seating.spots.model import SpotEncoding
from seatdesk.seating.spots.program import SpotProgram

_SMALL_SPOTS = 1_500
_WINDOW_SECONDS = 0.4
_FIRST_WINDOW = 4
_WEIGHT_BITS = 30
_sum, _total = cp_model.LinearExpr.sum, cp_model.LinearExpr.weighted_sum


def is_small(problem: Problem) -> bool:
    return sum(map(len, problem.spots)) <= _SMALL_SPOTS


def solve_whole(incumbent: GoalIncumbent, capacity: Indices, budget: Budget) -> None:
    incumbent.note(_("Whole hall in CP-SAT"))
    with suppress(Stopped):
        program = _GoalProgram(incumbent, np.ones(len(capacity), dtype=bool), capacity, budget)
        if (bound := program.minimise(program.count())) is not None:
            incumbent.tighten(bound)


def pull_forward(incumbent: GoalIncumbent, capacity: Indices, budget: Budget) -> None:
    """Among equally few rows, the front ones. In a hall of few rows, each costs more than all those before it."""
    depths = row_depths(incumbent.geometry)
    with suppress(Stopped):
        program = _GoalProgram(incumbent, depths <= depths[incumbent.rows(incumbent.best)].max(), capacity, budget)
        program.cp.add(program.count() <= incumbent.value)
        rows, growth = sorted(program.opened, key=depths.item), 2 ** min(1, _WEIGHT_BITS / max(len(program.opened), 1))
        program.minimise(_total([program.opened[row] for row in rows], [round(growth**at) for at in range(len(rows))]))


def solve_windows(incumbent: GoalIncumbent, capacity: Indices, budget: Budget) -> None:
    """Solve a few rows afresh, again and again. Windows grow while they are solved in time, and shrink when not."""
    rng, size = random.Random(budget.seed), float(_FIRST_WINDOW)
    while not incumbent.closed and not budget.is_set():
        incumbent.note(_("A few rows at a time"))
        size = min(max(size * (1.1 if improve_window(incumbent, capacity, round(size), rng, budget) else 0.8), 2), 50)


def improve_window(incumbent: GoalIncumbent, capacity: Indices, size: int, rng: random.Random, budget: Budget) -> bool:
    """Whether the window was solved in time."""
    budget.spend(2e-3 + 2e-6 * incumbent.geometry.count)
    part = budget.part(_WINDOW_SECONDS)
    with suppress(Stopped):
        program = _GoalProgram(incumbent, _window(incumbent, size, rng), capacity, part)
        program.minimise(program.count_and_drift())
    return not part.is_set()


def _window(incumbent: GoalIncumbent, size: int, rng: random.Random) -> Mask:
    """A row that is easy to do without, and rows near it or near another, which can take its parties."""
    geometry, owner = incumbent.geometry, incumbent.owner(incumbent.best)
    if incumbent.goal is Goal.FEWEST_ROWS:
        stake = np.bincount(geometry.row, owner != NOBODY)
        rows = np.flatnonzero(stake)
    else:
        rows, stake = np.arange(len(geometry.rows)), np.full(len(geometry.rows), np.inf)
        for alike in rows_by_pattern(geometry, owner).values():
            stake[alike] = len(alike)
    middles = geometry.space[(geometry.row_start[rows] + geometry.row_start[rows + 1]) // 2]
    seeds = [int(np.argmin(stake[rows] * [rng.expovariate(1) + 0.1 for _row in rows])), rng.randrange(len(rows))]
    distance = np.linalg.norm(middles[:, None] - middles[seeds[: rng.randint(1, 2)]], axis=2).min(axis=1)
    return np.isin(np.arange(len(geometry.rows)), rows[np.argsort(distance, kind="stable")[:size]])


class _GoalProgram:
    """The parties that sit within some rows, and those without seats, are placed afresh. Raises Stopped."""

    def __init__(self, incumbent: GoalIncumbent, rows: Mask, capacity: Indices, budget: Budget) -> None:
        self._incumbent, self._capacity, self._budget = incumbent, capacity, budget
        within = rows[incumbent.geometry.row]
        self._fixed = [each for each in incumbent.best if not all(map(within.item, each.seats))]
        self._problem = problem = remainder(incumbent.problem, self._fixed, within)
        if budget.is_set() or not problem.live.any():
            raise Stopped
        self._encoding = SpotEncoding(problem, budget)
        self._program = SpotProgram(self._encoding.model, budget)
        self.cp, self._chosen = self._program.cp, self._program.chosen
        self._spots = [seats for spots in problem.spots for seats in spots.tolist()]
        self._add_demand()
        self._program.hint(self._encoding.plan(incumbent.best))
        self.opened: dict[int, Any] = {}
        self._drift: Any = 0
        self._most_drift = 0

    def count(self) -> Any:
        """The rows or patterns of the whole plan."""
        return self._count_rows() if self._incumbent.goal is Goal.FEWEST_ROWS else self._count_patterns()

    def count_and_drift(self) -> Any:
        """Among equal counts, fill the fullest rows or repeat the patterns of other rows. That prepares a gain."""
        count = self.count()
        return (self._most_drift + 1) * count - self._drift

    def minimise(self, objective: Any) -> int | None:
        """Offer the best solution found. Returns a bound on the objective if there is one."""
        result = self._program.minimise(objective, self._budget)
        self._budget.spend(5e-3 + 5e-5 * len(self._chosen))
        if result.plan is not None:
            self._incumbent.offer(self._fixed + self._encoding.solution(result.plan))
        return result.bound

    def _add_demand(self) -> None:
        for kind, each in enumerate(self._problem.types):
            self.cp.add_linear_constraint(self._program.count(kind), each.least, each.most)
        people = self._incumbent.people - people_in(self._fixed)
        self.cp.add_linear_constraint(self._program.people, people, self._problem.room)

    def _count_rows(self) -> Any:
        incumbent, row_of = self._incumbent, self._incumbent.geometry.row.item
        open_anyway, filled = (
            incumbent.rows(self._fixed),
            np.bincount(incumbent.geometry.row, incumbent.owner(incumbent.best) != NOBODY),
        )
        sitting = defaultdict(list)
        for spot, seats in zip(self._chosen, self._spots, strict=True):
            for seat in seats:
                sitting[row_of(seat)].append(spot)
        for row, spots in sitting.items():
            self._drift += int(filled[row]) * _sum(spots)
            if not open_anyway[row]:
                self.opened[row] = opened = self.cp.new_bool_var("")
                self.cp.add(_sum(spots) <= self._capacity.item(row) * opened)
        self._most_drift = int(filled.max()) * self._problem.room
        return int(open_anyway.sum()) + _sum(list(self.opened.values()))

    def _count_patterns(self) -> Any:
        """A row adds a pattern unless it is empty, or like a row outside the model or an earlier one within it."""
        geometry, shapes, marks = self._incumbent.geometry, row_shapes(self._incumbent.geometry), self._marks()
        outside = rows_by_pattern(geometry, self._incumbent.owner(self._fixed))
        known = [pattern for pattern, rows in outside.items() if any(row not in marks for row in rows)]
        added = []
        for at, (row, own) in enumerate(marks.items()):
            earlier = [marks[other] for other in list(marks)[:at] if shapes[other] == shapes[row]]
            repeats = [self._equals(own, list(fixed)) for shape, fixed in known if shape == shapes[row]]
            others = [self._equals(own, other) for other in ([0] * len(own), *earlier)]
            added.append(self.cp.new_bool_var(""))
            self.cp.add_bool_or([added[-1], *repeats, *others])
            self._drift += _sum(repeats)
        self._most_drift = len(marks)
        return len(known) + _sum(added)

    def _marks(self) -> dict[int, list[Any]]:
        """For each row with a live seat, the mark of each of its seats."""
        geometry, before = self._incumbent.geometry, seat_before(self._incumbent.geometry).item
        fixed, terms = marks_of(geometry, self._incumbent.owner(self._fixed)).tolist(), defaultdict(list)
        for spot, seats in zip(self._chosen, self._spots, strict=True):
            for seat in seats:
                terms[seat].append((GOES_ON if before(seat) in seats else BEGINS) * spot)
        variables = {seat: self.cp.new_int_var(0, GOES_ON, "") for seat in terms}
        for seat, mark in variables.items():
            self.cp.add(mark == _sum(terms[seat]))
        rows = np.unique(geometry.row[self._problem.live]).tolist()
        return {row: [variables.get(seat, fixed[seat]) for seat in geometry.row_seats(row).tolist()] for row in rows}

    def _equals(self, marks: list[Any], others: list[Any]) -> Any:
        equal = self.cp.new_bool_var("")
        for mark, other in zip(marks, others, strict=True):
            self.cp.add(mark == other).only_enforce_if(equal)
        return equal
