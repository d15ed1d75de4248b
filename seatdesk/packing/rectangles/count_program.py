"""How many copies to take, wherever they lie: a small integer programme that learns what does not fit."""

from typing import Any, NamedTuple

import numpy as np
from ortools.sat.python import cp_model

from seatdesk.budget import Budget
from seatdesk.packing import cpsat
from seatdesk.packing.rectangles.scales import Floats
from seatdesk.packing.rectangles.sheet import Counts, StockSheet

_WHOLE = 10**7
"""The sheet's area in a limit. Areas are rounded down, so that no layout is lost."""
_LEAN = {"cp_model_presolve": False, "cp_model_probing_level": 0, "symmetry_level": 0, "cut_level": 0}


class ChosenCounts(NamedTuple):
    """The best counts found, and what no counts that are still allowed can beat."""

    counts: Counts | None
    bound: int


class CountProgram:
    def __init__(self, sheet: StockSheet) -> None:
        self._model = model = cp_model.CpModel()
        self._least = sheet.least
        self._copies = [model.new_int_var(low, high, "") for low, high in zip(sheet.least, sheet.most, strict=True)]
        self._value = cp_model.LinearExpr.weighted_sum(self._copies, [item.value for item in sheet.items])
        self._fewer: dict[tuple[int, int], Any] = {}
        model.maximize(self._value)

    def limit(self, areas: Floats) -> None:
        """Allow only counts whose shares of the sheet add up to at most 1."""
        self._model.add(cp_model.LinearExpr.weighted_sum(self._copies, _whole(areas)) <= _WHOLE)

    def cut_off(self, counts: Counts, areas: Floats) -> bool:
        """Add a limit if it rules out these counts."""
        if overfilled := bool(np.dot(_whole(areas), counts) > _WHOLE):
            self.limit(areas)
        return overfilled

    def forbid(self, counts: Counts) -> None:
        """Rule out these counts, and all that include them."""
        spare = ((item, count) for item, count in enumerate(counts) if count > self._least[item])
        self._model.add_bool_or([self._fewer_than(item, count) for item, count in spare])

    def _fewer_than(self, item: int, count: int) -> Any:
        if (item, count) not in self._fewer:
            self._fewer[item, count] = fewer = self._model.new_bool_var("")
            self._model.add(self._copies[item] < count).only_enforce_if(fewer)
            self._model.add(self._copies[item] >= count).only_enforce_if(~fewer)
        return self._fewer[item, count]

    def best(self, above: int, at_most: int, budget: Budget) -> ChosenCounts:
        """The most valuable counts in this range of value. If there are none, the bound is `above`."""
        model = self._model.clone()
        model.add_linear_constraint(self._value, above + 1, at_most)
        solver, status = solve(model, budget, **_LEAN)
        if status == cp_model.INFEASIBLE:
            return ChosenCounts(None, above)
        if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            return ChosenCounts(None, at_most)
        return ChosenCounts(tuple(map(solver.value, self._copies)), min(round(solver.best_objective_bound), at_most))


def _whole(areas: Floats) -> list[int]:
    return np.floor(areas * _WHOLE).astype(int).tolist()


def solve(model: Any, budget: Budget, **parameters: Any) -> tuple[Any, Any]:
    """One worker: the models are small and many."""
    solver, status = cpsat.run(model, budget, workers=1, **parameters)
    budget.spend(2e-3)
    return solver, status
