"""The fewest patterns in rows that do not affect each other, in CP-SAT.

Rows that offer the same spots are one *class*. A *slot* is a pattern still to be chosen for a class, with the number of
rows that get it. Its parties are the product of the two, so the model's size does not depend on the number of rows.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise
from typing import Any, NamedTuple

from ortools.sat.python import cp_model

from seatdesk.budget import Budget
from seatdesk.packing import cpsat
from seatdesk.packing.cutting.stock import Roll
from seatdesk.seating.core.problem import Solution, people_in
from seatdesk.seating.goals.incumbent import GoalIncumbent
from seatdesk.seating.goals.patterns import marks_of, row_shapes
from seatdesk.seating.goals.stock import RowStock

_sum = cp_model.LinearExpr.sum


class RowClass(NamedTuple):
    """A class is `paid` if it is one row with a party that stays, and so has a pattern whatever else it gets."""

    roll: Roll
    rows: list[int]
    shape: int
    paid: bool


class ClassPattern(NamedTuple):
    """A pattern for the class at a position: the type and the start of each party."""

    row_class: int
    parties: tuple[tuple[int, int], ...]


PatternCounts = Counter[ClassPattern]
"""How many rows have each."""


class RowClasses:
    def __init__(self, incumbent: GoalIncumbent, stock: RowStock) -> None:
        self.stock, self._incumbent = stock, incumbent
        geometry, shapes = incumbent.geometry, row_shapes(incumbent.geometry)
        marks = marks_of(geometry, incumbent.owner(stock.fixed))
        self.all: list[RowClass] = []
        for roll, rows in stock.groups:
            alike = defaultdict(list)
            for row in rows:
                seats = geometry.row_seats(row)
                alike[shapes[row], stock.problem.live[seats].tobytes(), tuple(marks[seats].tolist())].append(row)
            self.all += [RowClass(roll, same, key[0], any(key[2]) and len(same) == 1) for key, same in alike.items()]

    @property
    def people(self) -> int:
        """How many must be seated in these rows."""
        return self._incumbent.people - people_in(self.stock.fixed)

    @property
    def counts_truly(self) -> bool:
        """Whether different layouts are always different patterns. If not, the model may count a pattern twice."""
        sizes = [each.needs.size for each in self.stock.problem.types]
        distinct = len(set(sizes)) == len(sizes) and len({each.shape for each in self.all}) == len(self.all)
        return distinct and not self._incumbent.rows(self.stock.fixed).any()

    def layouts(self, solution: Solution) -> PatternCounts:
        class_of = {row: at for at, each in enumerate(self.all) for row in each.rows}
        parties = defaultdict(list)
        for each in sorted(solution, key=lambda each: each.seats):
            parties[self._incumbent.geometry.row.item(each.seats[0])].append((each.type, self.stock.start_of(each)))
        return Counter(ClassPattern(class_of[row], tuple(found)) for row, found in parties.items())

    def solution(self, layouts: PatternCounts) -> Solution:
        """The fullest patterns get the front rows of their class."""
        unused, items = [iter(each.rows) for each in self.all], self.stock.rolls.order.items
        ordered = sorted(layouts.elements(), key=lambda it: (-sum(items[kind].value for kind, _at in it.parties), it))
        rows = ((each, next(unused[each.row_class])) for each in ordered)
        return [self.stock.seated(kind, row, start) for each, row in rows for kind, start in each.parties]


class SlotSolution(NamedTuple):
    """`settled` if nothing better exists within the model: with no layouts, nothing at all."""

    layouts: PatternCounts | None
    settled: bool


class SlotModel:
    def __init__(self, classes: RowClasses) -> None:
        self._classes, self._items, self._cp = classes, classes.stock.rolls.order.items, cp_model.CpModel()
        self._pieces: list[list[Any]] = [[] for _item in self._items]
        self._rows: dict[int, list[Any]] = defaultdict(list)
        self._costs: list[Any] = []
        self._known: list[tuple[ClassPattern, Any]] = []
        self._slots: list[tuple[int, Any, list[tuple[int, int | None, Any]]]] = []

    def add_known(self, layout: ClassPattern, cost: int, hint: int) -> None:
        rows = self._new_rows(layout.row_class, cost, hint)
        self._known.append((layout, rows))
        for kind, _start in layout.parties:
            self._pieces[kind].append(rows)

    def add_slots(self, counts: Mapping[int, int], cost: int) -> None:
        """So many for each class, by its position."""
        for at, count in counts.items():
            rows = [self._add_slot(at, cost) for _slot in range(count)]
            for more, fewer in pairwise(rows):
                self._cp.add(more >= fewer)

    def solve(self, most_cost: int | None, budget: Budget, seed: int) -> SlotSolution:
        """Any solution within a cost or, given none, the cheapest."""
        self._add_demand()
        if most_cost is None:
            self._cp.minimize(_sum(self._costs))
        else:
            self._cp.add(_sum(self._costs) <= most_cost)
        solver, status = cpsat.run(self._cp, budget, seed=seed)
        budget.spend(5e-3 + 2e-5 * len(self._cp.proto.variables))
        found = self._layouts(solver) if status in cpsat.FOUND else None
        return SlotSolution(found, status in (cp_model.OPTIMAL, cp_model.INFEASIBLE))

    def _new_rows(self, at: int, cost: int, hint: int | None = None) -> Any:
        row_class = self._classes.all[at]
        rows, used = self._cp.new_int_var(0, len(row_class.rows), ""), self._cp.new_bool_var("")
        self._cp.add(rows <= len(row_class.rows) * used)
        self._cp.add(rows >= used)
        if hint is not None:
            self._cp.add_hint(rows, hint)
            self._cp.add_hint(used, hint > 0)
        self._rows[at].append(rows)
        if not row_class.paid:
            self._costs.append(cost * used)
        return rows

    def _add_slot(self, at: int, cost: int) -> Any:
        row_class, cp, items = self._classes.all[at], self._cp, self._items
        roll, rows = row_class.roll, self._new_rows(at, cost)
        choices = self._plain_choices(roll) if roll.cuts is None else self._uneven_choices(roll)
        self._slots.append((at, rows, choices))
        products = {}
        for kind in sorted({kind for kind, _start, _count in choices}):
            count = cp.new_int_var(0, min(items[kind].most, roll.length // items[kind].value), "")
            cp.add(count == _sum([each for other, _start, each in choices if other == kind]))
            products[kind] = cp.new_int_var(0, items[kind].most, "")
            cp.add_multiplication_equality(products[kind], [count, rows])
            self._pieces[kind].append(products[kind])
        capacity = self._classes.stock.capacity.item(row_class.rows[0])
        cp.add(_sum([items[kind].value * each for kind, each in products.items()]) <= capacity * rows)
        if roll.cuts is None:  # implied, as the limit above is, but the linear relaxation needs them
            cp.add(_sum([items[kind].width * each for kind, each in products.items()]) <= roll.length * rows)
        return rows

    def _plain_choices(self, roll: Roll) -> list[tuple[int, int | None, Any]]:
        widths = {kind: self._items[kind].width for kind in roll.items or ()}
        counts = {kind: self._cp.new_int_var(0, roll.length // width, "") for kind, width in widths.items()}
        self._cp.add(_sum([widths[kind] * count for kind, count in counts.items()]) <= roll.length)
        return [(kind, None, count) for kind, count in counts.items()]

    def _uneven_choices(self, roll: Roll) -> list[tuple[int, int | None, Any]]:
        cuts, covering = {cut: self._cp.new_bool_var("") for cut in self._classes.stock.cuts(roll)}, defaultdict(list)
        for cut, made in cuts.items():
            for position in range(cut.start, cut.end):
                covering[position].append(made)
        for made in covering.values():
            self._cp.add_at_most_one(made)
        return [(cut.item, cut.start, made) for cut, made in cuts.items()]

    def _add_demand(self) -> None:
        for at, rows in self._rows.items():
            self._cp.add(_sum(rows) <= len(self._classes.all[at].rows))
        totals = [self._cp.new_int_var(item.least, item.most, "") for item in self._items]
        for total, pieces in zip(totals, self._pieces, strict=True):
            self._cp.add(total == _sum(pieces))
        people = cp_model.LinearExpr.weighted_sum(totals, [item.value for item in self._items])
        self._cp.add(people >= self._classes.people)
        self._cp.add(people <= self._classes.stock.problem.room)

    def _layouts(self, solver: Any) -> PatternCounts:
        layouts = Counter({layout: solver.value(rows) for layout, rows in self._known})
        for at, rows, choices in self._slots:
            made = [(kind, start) for kind, start, count in choices for _each in range(solver.value(count))]
            layouts[ClassPattern(at, tuple(self._laid(made)))] += solver.value(rows)
        return Counter({layout: rows for layout, rows in layouts.items() if rows and layout.parties})

    def _laid(self, made: Iterable[tuple[int, int | None]]) -> Iterator[tuple[int, int]]:
        """Parties with no start of their own follow each other by size, so that equal sizes give equal patterns."""
        end = 0
        for kind, start in sorted(made, key=lambda each: (each[1] or 0, -self._items[each[0]].width, each[0])):
            yield kind, end if start is None else start
            end += self._items[kind].width
