"""The fewest patterns. Searches for a proof and for a better plan take turns, each longer than the last."""

import random
from collections import Counter
from collections.abc import Iterator

import numpy as np

from seatdesk.budget import Budget
from seatdesk.language import _
from seatdesk.model.hall.geometry import Indices
from seatdesk.seating.core.problem import people_in
from seatdesk.seating.goals import spot_programs
from seatdesk.seating.goals.incumbent import GoalIncumbent
from seatdesk.seating.goals.patterns import row_shapes
from seatdesk.seating.goals.sizes_only import sizes_only
from seatdesk.seating.goals.slots import PatternCounts, RowClasses, SlotModel
from seatdesk.seating.goals.stock import RowStock, exact_stocks, fewest_to_hold
from seatdesk.seating.most_people.reach import reach

_FIRST_TURN = 0.5
_STEP_SECONDS = 0.5
_COST = 20
"""Of a pattern. Those in use cost up to 2 more, at random, so that the search drifts among equal counts."""
_MOST_SLOTS = 60


def fewest_patterns(incumbent: GoalIncumbent, budget: Budget) -> None:
    whole = RowStock(incumbent.problem, [])
    incumbent.tighten(_shapes_needed(incumbent, whole.capacity))
    if incumbent.closed:
        return
    ascents = list(_ascents(incumbent, whole))
    descents = [each for stock in exact_stocks(incumbent, whole) if (each := _descent(incumbent, stock, budget))]
    by_seats, turn = not any(each.proves and each.plans for each in ascents), _FIRST_TURN
    while not incumbent.closed and not budget.is_set():
        budget.spend(1e-3)
        for ascent in ascents:
            ascent.run(budget.part(turn / 2))
        if by_seats and spot_programs.is_small(incumbent.problem) and not incumbent.closed:
            spot_programs.solve_whole(incumbent, whole.capacity, budget.part(turn))
        for descent in descents:
            descent.run(budget.part(2 * turn / len(descents)))
        if by_seats:
            spot_programs.solve_windows(incumbent, whole.capacity, budget.part(turn / 2 if descents else 2 * turn))
        turn *= 1.5


def _shapes_needed(incumbent: GoalIncumbent, capacity: Indices) -> int:
    """Rows of different shapes never share a pattern."""
    shapes = np.array(row_shapes(incumbent.geometry))
    held, used_anyway = np.bincount(shapes, capacity).astype(np.intp), np.unique(shapes[incumbent.rows([])])
    return len(used_anyway) + fewest_to_hold(np.delete(held, used_anyway), incumbent.people - held[used_anyway].sum())


class _PatternProver:
    """Asks for a plan with as few patterns as the bound, then with one more, and so on.

    If it `proves`, finding none raises the bound. If it `plans`, what it finds is valid.
    """

    def __init__(self, incumbent: GoalIncumbent, classes: RowClasses, *, proves: bool, plans: bool) -> None:
        self._incumbent, self._classes, self.proves, self.plans = incumbent, classes, proves, plans
        self._count, self._ended = incumbent.bound - sum(each.paid for each in classes.all), False

    def run(self, budget: Budget) -> None:
        incumbent = self._incumbent
        while not (self._ended or incumbent.closed or budget.is_set()):
            self._count = max(self._count, incumbent.bound if self.proves else 0)
            slots = self._slots()
            if self._count >= incumbent.value or slots.total() > _MOST_SLOTS:
                return
            incumbent.note(_("Patterns with their numbers of rows"))
            model = SlotModel(self._classes)
            model.add_slots(slots, 1)
            found, settled = model.solve(self._count, budget, budget.seed)
            if found is not None:
                self._ended = True
                if self.plans:
                    incumbent.offer(self._classes.solution(found))
            elif not settled:
                return
            else:
                self._count += 1
                incumbent.tighten(self._count if self.proves else 0)

    def _slots(self) -> Counter[int]:
        """Enough for any plan within the count. A class that the people cannot do without takes one from the others."""
        classes = self._classes
        held = [int(classes.stock.capacity[each.rows].sum()) for each in classes.all]
        spare = sum(held) - classes.people
        needed = [people > spare and not each.paid for people, each in zip(held, classes.all, strict=True)]
        free = self._count - sum(needed)
        slots = (min(len(each.rows), free + own + each.paid) for each, own in zip(classes.all, needed, strict=True))
        return +Counter(dict(enumerate(slots)))


def _ascents(incumbent: GoalIncumbent, whole: RowStock) -> Iterator[_PatternProver]:
    if not whole.complete:
        return
    classes = RowClasses(incumbent, whole)
    if classes.counts_truly or whole.exact:
        yield _PatternProver(incumbent, classes, proves=classes.counts_truly, plans=whole.exact)
    if not classes.counts_truly and (relaxed := sizes_only(incumbent)):
        classes = RowClasses(relaxed, RowStock(relaxed.problem, []))
        if classes.stock.complete and classes.counts_truly:
            yield _PatternProver(incumbent, classes, proves=True, plans=False)


class _PatternImprover:
    """Chooses afresh how many rows get each pattern in use, and a few new patterns."""

    def __init__(self, incumbent: GoalIncumbent, classes: RowClasses, layouts: PatternCounts, seed: int) -> None:
        self._incumbent, self._classes, self._layouts = incumbent, classes, layouts
        self._rng, self._slots = random.Random(seed), 2.0

    def run(self, budget: Budget) -> None:
        while not (self._incumbent.closed or budget.is_set()):
            self._incumbent.note(_("Patterns with their numbers of rows"))
            found, settled = self._model().solve(None, budget.part(_STEP_SECONDS), self._rng.randrange(2**31))
            if not budget.is_set():
                self._slots = min(max(self._slots * (1.15 if settled else 0.7), 1), _MOST_SLOTS)
            if found is not None and self._cost(found) <= self._cost(self._layouts):
                self._layouts = found
                self._incumbent.offer(self._classes.stock.fixed + self._classes.solution(found))

    def _cost(self, layouts: PatternCounts) -> int:
        return sum(not self._classes.all[each.row_class].paid for each in layouts)

    def _model(self) -> SlotModel:
        """New patterns go mostly to the classes that have several, and now and then to one that has none."""
        model, rng = SlotModel(self._classes), self._rng
        for layout, rows in self._layouts.items():
            model.add_known(layout, _COST + rng.randint(0, 2), rows)
        in_use = Counter(each.row_class for each in self._layouts)
        weights = [in_use[at] ** 2 + 0.3 for at in range(len(self._classes.all))]
        model.add_slots(Counter(rng.choices(range(len(weights)), weights, k=round(self._slots))), _COST)
        return model


def _descent(incumbent: GoalIncumbent, stock: RowStock, budget: Budget) -> _PatternImprover | None:
    """None unless the stock is found to seat as many as the best solution, with each further party in one row."""
    people, fixed = incumbent.people - people_in(stock.fixed), set(stock.fixed)
    if stock.capacity.sum() < people or budget.is_set():
        return None
    known = [each for each in incumbent.best if each not in fixed]
    start = reach(stock.problem, people, known, budget.part(budget.left / 8)).solution
    if start is None or any(np.ptp(incumbent.geometry.row[list(each.seats)]) for each in start):
        return None
    classes = RowClasses(incumbent, stock)
    return _PatternImprover(incumbent, classes, classes.layouts(start), budget.seed)
