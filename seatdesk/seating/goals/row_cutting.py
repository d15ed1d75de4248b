"""The fewest rows as a cutting-stock order in which each row opened costs 1."""

from collections import Counter
from collections.abc import Callable

import numpy as np

from seatdesk.budget import Budget
from seatdesk.model.hall.geometry import Mask
from seatdesk.packing.cutting.engine import improve
from seatdesk.packing.cutting.incumbent import CuttingIncumbent
from seatdesk.packing.cutting.least_cost import least_cost
from seatdesk.packing.cutting.stock import Cutting, Order, Roll
from seatdesk.seating.core.problem import people_in
from seatdesk.seating.goals.incumbent import GoalIncumbent, row_depths
from seatdesk.seating.goals.stock import RowStock, fewest_to_hold


class RowCutter:
    """`most_people` is a bound on the people of any solution."""

    def __init__(self, incumbent: GoalIncumbent, stock: RowStock, most_people: int) -> None:
        self._incumbent, self._stock = incumbent, stock
        self._most_people = most_people - people_in(stock.fixed)
        self._open_anyway = incumbent.rows(stock.fixed)
        self._worth = len(self._open_anyway) + 1
        """Of one person: more than all the rows."""

    @property
    def _people(self) -> int:
        return self._incumbent.people - people_in(self._stock.fixed)

    def cut(self, budget: Budget, *, proves: bool) -> None:
        """Look for fewer rows. If the stock `proves` bounds for the whole problem, pass them on."""
        incumbent, everywhere, paid = self._incumbent, np.ones_like(self._open_anyway), int(self._open_anyway.sum())
        if not self._may_hold(everywhere, self._open_anyway):
            return
        items, rolls = self._stock.rolls.order.items, self._rolls(everywhere, self._open_anyway)

        def report(cutting: Cutting | None, bound: int) -> None:
            if cutting is not None:
                self._offer(cutting, rolls)
            if proves:
                incumbent.tighten(min(paid + bound, incumbent.value))

        def report_cuttings() -> None:
            report(cuttings.best, self._worth * self._people - cuttings.bound)

        if self._people == sum(item.value * item.most for item in items):
            order = Order(items, tuple(roll for roll, _rows in rolls))
            costed = least_cost(order, budget, lambda it: report(it.cutting, it.bound))
            report(costed.cutting, costed.bound)
        else:
            cuttings = self._cuttings(rolls, incumbent.value - paid - 1, report_cuttings)
            improve(cuttings, budget)
            report_cuttings()

    def pull_forward(self, budget: Budget) -> None:
        """Bring the last row as far to the front as the count allows, then the last but one, and so on."""
        incumbent, depths, settled = self._incumbent, row_depths(self._incumbent.geometry), self._open_anyway.copy()
        too_near = -1  # the rows up to this depth are known not to do
        bisecting = False
        while not budget.is_set() and (movable := incumbent.rows(incumbent.best) & ~settled).any():
            budget.spend(1e-4 + 1e-6 * incumbent.people)
            last = int(depths[movable].max())
            if last <= too_near + 1:
                settled |= depths == last
                too_near, bisecting = -1, False
                continue
            depth = (too_near + last) // 2 if bisecting else last - 1
            self._try(depths <= depth, settled, budget.part(budget.left / 3))
            bisecting = True
            if depths[incumbent.rows(incumbent.best) & ~settled].max(initial=-1) > depth:
                too_near = depth

    def _try(self, allowed: Mask, settled: Mask, budget: Budget) -> None:
        """Look for a solution with no more rows than the best, among those allowed and settled."""
        if self._may_hold(allowed, settled):
            rolls, rows = self._rolls(allowed, settled), self._incumbent.value - int(settled.sum())

            def end_if_found() -> None:
                if cuttings.best is not None:
                    budget.cancel()

            cuttings = self._cuttings(rolls, rows, end_if_found)
            improve(cuttings, budget)
            if cuttings.best is not None:
                self._offer(cuttings.best, rolls)

    def _may_hold(self, allowed: Mask, free: Mask) -> bool:
        capacity = self._stock.capacity
        others = capacity[allowed & ~free]
        needed = fewest_to_hold(others, self._people - capacity[free].sum())
        return needed <= min(len(others), self._incumbent.value - free.sum())

    def _cuttings(
        self, rolls: list[tuple[Roll, list[int]]], most_rows: int, on_change: Callable[[], None]
    ) -> CuttingIncumbent:
        """A search for at least the best solution's people, in at most so many rows that are paid for."""
        worth = self._worth
        items = tuple(item._replace(value=worth * item.value) for item in self._stock.rolls.order.items)
        order = Order(items, tuple(roll for roll, _rows in rolls), worth * self._most_people)
        return CuttingIncumbent(order, worth * self._people - most_rows - 1, None, on_change)

    def _rolls(self, allowed: Mask, free: Mask) -> list[tuple[Roll, list[int]]]:
        rolls = []
        for roll, rows in self._stock.groups:
            for cost, chosen in ((0, free), (1, allowed & ~free)):
                if some := list(filter(chosen.item, rows)):
                    rolls.append((roll._replace(count=len(some), cost=cost), some))
        return rolls

    def _offer(self, cutting: Cutting, rolls: list[tuple[Roll, list[int]]]) -> None:
        unused = [iter(rows) for _roll, rows in rolls]
        used = Counter({pattern: count for pattern, count in cutting.items() if pattern.cuts})
        rows = ((pattern, next(unused[pattern.roll])) for pattern in used.elements())
        found = [self._stock.seated(cut.item, row, cut.start) for pattern, row in rows for cut in pattern.cuts]
        self._incumbent.offer(self._stock.fixed + found)
