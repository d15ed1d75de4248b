"""Vertical strips: each piece is sliced into slivers one unit wide, and the sheet into strips that hold slivers.

Column generation finds the patterns of slivers. Its prices are a conservative scale of the heights. For horizontal
strips, transpose the sheet.
"""

import numpy as np
from ortools.linear_solver import pywraplp

from seatdesk.budget import Budget
from seatdesk.packing.rectangles.scales import Floats
from seatdesk.packing.rectangles.sheet import Counts, StockSheet

_EPSILON = 1e-7


class Strips:
    """The linear programme over the patterns found so far. It may add strips, at a price never worth paying."""

    def __init__(self, sheet: StockSheet) -> None:
        self._sheet = sheet
        self._stacked = [min(most, sheet.down(item)) for item, most in zip(sheet.items, sheet.most, strict=True)]
        self._solver = solver = pywraplp.Solver.CreateSolver("GLOP")
        solver.SetSolverSpecificParametersAsString("use_preprocessing: false")  # keeps the basis between solves
        self._patterns: set[Counts] = set()
        self._copies = [solver.NumVar(0, 0, "") for _item in sheet.items]
        self._slivers = [solver.Constraint(-np.inf, 0) for _item in sheet.items]
        self._strips = solver.Constraint(-np.inf, sheet.width)
        added, objective = solver.NumVar(0, np.inf, ""), solver.Objective()
        dearest = max(1, *(item.value for item in sheet.items))
        objective.SetMaximization()
        objective.SetCoefficient(added, -1 - sum(self._stacked))
        self._strips.SetCoefficient(added, -1)
        for at, item in enumerate(sheet.items):
            objective.SetCoefficient(self._copies[at], item.value / dearest)
            self._slivers[at].SetCoefficient(self._copies[at], item.width)
            self._add(tuple(stacked * (at == other) for other, stacked in enumerate(self._stacked)))

    def scale(self, least: Counts, most: Counts, budget: Budget) -> Floats:
        """The scale of heights that bounds copies in this range best. It is a true scale even if time runs out."""
        for copies, low, high in zip(self._copies, least, most, strict=True):
            copies.SetBounds(low, high)
        scale = np.zeros(len(least))
        while not budget.is_set() and self._solver.Solve() == pywraplp.Solver.OPTIMAL:
            prices = np.array([row.dual_value() for row in self._slivers]).clip(0)
            earned, pattern = self._best_pattern(prices)
            scale = prices * np.minimum(self._stacked, 1) / max(earned, _EPSILON)
            budget.spend(3e-4 + len(least) * (2e-5 + 3e-9 * self._sheet.height))
            if earned <= self._strips.dual_value() * (1 + _EPSILON) + _EPSILON or pattern in self._patterns:
                break
            self._add(pattern)
        return scale

    def _add(self, pattern: Counts) -> None:
        self._patterns.add(pattern)
        uses = self._solver.NumVar(0, np.inf, "")
        self._strips.SetCoefficient(uses, 1)
        for row, slivers in zip(self._slivers, pattern, strict=True):
            if slivers:
                row.SetCoefficient(uses, -slivers)

    def _best_pattern(self, prices: Floats) -> tuple[float, Counts]:
        """A bounded knapsack. Lots of 1, 2, 4, ... add up to any number of slivers."""
        best, lots = np.zeros(self._sheet.height + 1), []
        for item in np.flatnonzero(prices).tolist():
            left, lot = self._stacked[item], 1
            while lot := min(lot, left):
                height = lot * self._sheet.items[item].height
                with_lot = best[:-height] + lot * prices[item]
                lots.append((item, lot, height, with_lot > best[height:]))
                np.maximum(best[height:], with_lot, out=best[height:])
                left, lot = left - lot, 2 * lot
        pattern, room = [0] * len(prices), self._sheet.height
        for item, lot, height, taken in reversed(lots):
            if room >= height and taken[room - height]:
                pattern[item] += lot
                room -= height
        return best.item(-1), tuple(pattern)


def overfills_strips(sheet: StockSheet, counts: Counts, budget: Budget) -> bool:
    """Whether just these copies need more strips than there are, either way. Patterns then hold no other copies."""
    exact = sheet.with_counts(counts, counts)
    return any(
        (shares_of_width(each) * Strips(each).scale(counts, counts, budget)) @ counts > 1 + _EPSILON
        for each in (exact, exact.transposed())
    )


def shares_of_width(sheet: StockSheet) -> Floats:
    return np.array([item.width / sheet.width for item in sheet.items]).clip(max=1)
