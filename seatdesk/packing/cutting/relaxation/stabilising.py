"""Extra columns that keep the duals from swinging while the master has few patterns. They go before it is done."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import Protocol

from seatdesk.packing.cutting.method import Stabilisation
from seatdesk.packing.cutting.relaxation.master import EPSILON, Master, MasterSolution
from seatdesk.packing.cutting.stock import Order, Pattern

_BOX_WIDTHS = (0.001, 0.01, 0.1)
"""Half the box's side at first and after each widening, as a share of the longest roll's cost."""


class Stabiliser(Protocol):
    """Columns of a master that restrict its duals. After a few calls of `loosen`, a solution uses none of them."""

    def loosen(self, solution: MasterSolution) -> list[Pattern] | None:
        """Relax the restriction if the solution uses these columns, and return patterns to stand in. Else None."""


def stabilisers_for(order: Order, master: Master, stabilisation: Stabilisation) -> list[Stabiliser]:
    """Both kinds reason from widths alone, so they are for rolls that have a cost and give any item anywhere."""
    if not (order.is_plain and order.families and all(roll.cost and roll.items is None for roll in order.rolls)):
        return []
    stabilisers: list[Stabiliser] = []
    if stabilisation in (Stabilisation.BOX, Stabilisation.BOTH):
        stabilisers.append(BoxStabiliser(order, master))
    if stabilisation in (Stabilisation.INEQUALITIES, Stabilisation.BOTH):
        stabilisers.append(ExchangeStabiliser(order, master))
    return stabilisers


class BoxStabiliser:
    """A box that holds each dual near the item's share of a roll's cost: its true price if nothing is wasted."""

    def __init__(self, order: Order, master: Master) -> None:
        self._master = master
        rate = min(roll.cost / roll.length for roll in order.rolls if roll.length)
        longest = max(roll.length for roll in order.rolls)
        self._widths = [share * rate * longest for share in _BOX_WIDTHS]
        self._centres: dict[int, float] = {}
        for item in order.widest_first:
            for sign in (1, -1):
                centre = sign * rate * order.items[item].width
                column = master.add_stabilising_column({item: sign}, centre + self._widths[0])
                self._centres[column] = centre

    def loosen(self, solution: MasterSolution) -> list[Pattern] | None:
        if solution.values[list(self._centres)].max(initial=0) <= 0:
            return None
        del self._widths[:1]
        for column, centre in self._centres.items():
            if self._widths:
                self._master.set_cost(column, centre + self._widths[0])
            else:
                self._master.close(column)
        return []


class ExchangeStabiliser:
    """Dual-optimal inequalities: a piece may be cut up into one or two narrower ones, so it is priced no lower."""

    def __init__(self, order: Order, master: Master) -> None:
        self._order = order
        self._master = master
        self._exchanges: dict[int, tuple[int, tuple[int, ...]]] = {}
        for whole, parts in _exchanges(order):
            column = master.add_stabilising_column({whole: -1, **Counter(parts)}, 0.0)
            self._exchanges[column] = (whole, parts)

    def loosen(self, solution: MasterSolution) -> list[Pattern] | None:
        if solution.values[list(self._exchanges)].max(initial=0) <= 0:
            return None
        uses = self._master.uses(solution)
        for column, (whole, parts) in self._exchanges.items():
            self._master.close(column)
            self._carry_out(uses, whole, parts, solution.values.item(column))
        return list(uses)

    def _carry_out(self, uses: dict[Pattern, float], whole: int, parts: tuple[int, ...], amount: float) -> None:
        """Recover true patterns by making the exchange in `amount` of the rolls that hold the whole piece."""
        while amount > EPSILON:
            pattern = next((each for each in uses if whole in each.items), None)
            if pattern is None:
                return
            moved = min(amount, uses[pattern])
            items = pattern.items
            items.remove(whole)
            changed = self._order.laid(pattern.roll, [*items, *parts])
            uses[changed] = uses.get(changed, 0.0) + moved
            uses[pattern] -= moved
            if uses[pattern] <= EPSILON:
                del uses[pattern]
            amount -= moved


def _exchanges(order: Order) -> Iterator[tuple[int, tuple[int, ...]]]:
    """Widest first: each item for the next narrower, and for the pair that leaves least of it."""
    items = order.widest_first[::-1]
    widths = [order.items[item].width for item in items]
    for rank, below in pairwise(reversed(range(len(items)))):
        yield items[rank], (items[below],)
        up_to_half = range(bisect_left(widths, widths[rank] // 2 + 1))
        pairs = []
        for small in up_to_half:
            room = widths[rank] - widths[small]
            widest_fitting = bisect_left(widths, room + 1) - 1
            pairs.append((small, widest_fitting))
        if pairs:
            small, large = max(pairs, key=lambda pair: widths[pair[0]] + widths[pair[1]])
            yield items[rank], (items[large], items[small])
