"""A part of the search space."""

from collections import Counter
from dataclasses import dataclass, field, replace
from functools import cached_property

from seatdesk.packing.cutting.relaxation.measures import MeasureLimit, SetEntries
from seatdesk.packing.cutting.stock import Cutting, Order, Pattern


@dataclass(frozen=True)
class Node:
    """A node of the search: the cuttings that are `fixed` plus a cutting of `order`.

    `order` and `branches` are what remains after the fixed rolls, while `bound` counts those rolls too.
    """

    order: Order
    fixed: Cutting = field(default_factory=Counter)
    fixed_score: int = 0
    branches: tuple[MeasureLimit, ...] = ()
    cut_sets: tuple[SetEntries, ...] = ()
    """The item sets that have a capacity cut."""
    barred: tuple[Pattern, ...] = ()
    """No more rolls are cut in these patterns, nor in any part of one."""
    columns: tuple[Pattern, ...] = ()
    """Patterns to start the master with. Those that the node does not allow are left out then."""
    bound: int | None = None

    @cached_property
    def limits(self) -> tuple[MeasureLimit, ...]:
        cuts = (MeasureLimit(entries, 1, rolls_needed(self.order, entries.items)) for entries in self.cut_sets)
        tightest = {(limit.measure, limit.sign): limit for limit in self.branches}
        return (*tightest.values(), *(cut for cut in cuts if cut.number))

    def fixing(self, cutting: Cutting) -> "Node":
        """The node in which these rolls are cut too."""
        score = self.fixed_score + self.order.score(cutting)
        branches = tuple(limit.after(cutting) for limit in self.branches)
        order = self.order.after(cutting)
        return replace(self, order=order, fixed=self.fixed + cutting, fixed_score=score, branches=branches)

    def is_barred(self, roll: int, items: list[int]) -> bool:
        wholes = self._barred_with.get((roll, items[0]))
        if wholes is None:
            return False
        return any(all(items.count(at) <= whole.count(at) for at in items) for whole in wholes)

    @cached_property
    def _barred_with(self) -> dict[tuple[int, int], list[list[int]]]:
        """For each roll and item, the items of every barred pattern that holds it."""
        found: dict[tuple[int, int], list[list[int]]] = {}
        for pattern in self.barred:
            for item in set(pattern.items):
                found.setdefault((pattern.roll, item), []).append(pattern.items)
        return found

    def most_waste(self, wanted: int | None) -> int | None:
        """The most that any one roll can waste in a cutting that scores `wanted`; None if that is not known."""
        order = self.order
        if wanted is None or not order.is_plain:
            return None
        rolls = [roll for roll in order.rolls if roll.count]
        length = sum(roll.length * roll.count for roll in rolls)
        if rolls and all(roll.cost for roll in rolls):
            most_cost = self.fixed_score + order.highest_score - wanted
            affordable_length = max(most_cost * roll.length // roll.cost for roll in rolls)
            length = min(length, affordable_length)
        return length - sum(item.width * item.least for item in order.items)


def rolls_needed(order: Order, items: frozenset[int]) -> int:
    """The rounded capacity bound for the pieces that must be cut of these items."""
    longest = max((roll.length for roll in order.rolls if roll.count), default=1)
    length = sum(order.items[item].width * order.items[item].least for item in items)
    return -(-length // longest)
