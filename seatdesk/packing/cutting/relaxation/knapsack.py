"""Pricing on a family of plain rolls: a bounded knapsack by dynamic programming, exact under every branch and cut."""

from collections.abc import Callable, Iterator

import numpy as np

from seatdesk.packing.cutting.relaxation.measures import START, Floats, Profits
from seatdesk.packing.cutting.stock import Order

ProfitablePattern = tuple[float, list[int]]
"""A profit, and the items that earn it."""

_WORK_A_PASS = 4e-6
_WORK_A_CELL = 1e-9


class Knapsack:
    """The tables from which the most profitable patterns of one family are read, once `fill` has the profits.

    Items are ranked widest first. The tables have a row a rank and a column for each amount of room left.
    `_from[rank, room]` is the most that a room earns when the next piece has this rank, and `_after[rank, room]` the
    most when the last piece of this rank has just been cut. So one table serves rolls of every length.
    """

    def __init__(self, order: Order, family: int, most_waste: int | None) -> None:
        length = max(order.rolls[roll].length for roll in order.families[family])
        given = order.rolls[family].items
        wanted = order.widest_first if given is None else [item for item in order.widest_first if item in given]
        self._family = family
        self._items = [item for item in wanted if order.items[item].width <= length]
        self._widths = [order.items[item].width for item in self._items]
        self._copies = [min(order.items[item].most, length // order.items[item].width) for item in self._items]
        self._most_waste = length if most_waste is None else most_waste
        self._from = np.full((len(self._items), length + 1), -np.inf)
        self._after = np.empty_like(self._from)
        self._ending = np.where(np.arange(length + 1) <= self._most_waste, 0.0, -np.inf)
        """What a room earns if it is left as waste."""
        passes = sum(copies.bit_length() for copies in self._copies)
        self.work = passes * (_WORK_A_PASS + _WORK_A_CELL * length)

    def fill(self, profits: Profits) -> None:
        self._gains: list[float] = profits.items[self._items].tolist()
        self._steps = profits.steps[np.ix_([*self._items, START], self._items)] if profits.has_steps else None
        self._cuts: dict[int, dict[int, float]] = {}
        for cut, profit in profits.cuts.get(self._family, {}).items():
            self._cuts.setdefault(cut.item, {})[cut.end] = profit
        neighbours = None if self._steps is None else _NeighbourProfits(self._steps, self._ending)
        best = self._ending.copy()
        for rank in reversed(range(len(self._items))):
            self._after[rank] = best if neighbours is None else neighbours.after(rank, best)
            self._fill_row(rank)
            np.maximum(best, self._from[rank], out=best)
            if neighbours is not None:
                neighbours.add(rank, self._from[rank])

    def _fill_row(self, rank: int) -> None:
        width = self._widths[rank]
        gain = self._gains[rank]
        more = self._copies[rank] - 1
        repeat = self._repeat_profit(rank)
        row = self._from[rank, width:]
        after = self._after[rank]
        cuts = self._cuts.get(self._items[rank])
        if cuts is not None:
            gains = np.full(len(after), gain)
            for room, profit in cuts.items():
                gains[room] += profit
            np.add(after[:-width], gains[width:], out=row)
            for _copy in range(more):
                np.maximum(row[width:], row[:-width] + (gains[2 * width :] + repeat), out=row[width:])
            return
        np.add(after[:-width], gain, out=row)
        batch = 1
        while more:  # batches of 1, 2, 4, ... add up to any number of further copies
            shift = batch * width
            np.maximum(row[shift:], row[:-shift] + batch * (gain + repeat), out=row[shift:])
            more -= batch
            batch = min(2 * batch, more)

    def _repeat_profit(self, rank: int) -> float:
        return 0.0 if self._steps is None else self._steps.item(rank, rank)

    def best(
        self, length: int, threshold: float, is_barred: Callable[[list[int]], bool], number: int
    ) -> tuple[float, list[list[int]]]:
        """The most that any pattern earns, and the best that beat `threshold`, each with another widest item."""
        bounds = self._from[:, length] if self._steps is None else self._from[:, length] + self._steps[START]
        found: list[ProfitablePattern] = []
        for rank in np.argsort(-bounds, kind="stable").tolist():
            if bounds[rank] <= threshold:
                break
            if len(found) >= number:
                threshold = max(threshold, max(found)[0])
            if bounds[rank] > threshold:
                earned = 0.0 if self._steps is None else self._steps.item(START, rank)
                best = self._complete([], earned, rank, length, threshold, is_barred)
                if best:
                    found.append(best)
        found.sort(reverse=True)
        most = found[0][0] if found else min(threshold, bounds.max(initial=-np.inf))
        return most, [items for _profit, items in found]

    def _complete(
        self,
        items: list[int],
        earned: float,
        rank: int,
        room: int,
        threshold: float,
        is_barred: Callable[[list[int]], bool],
    ) -> ProfitablePattern | None:
        """The best pattern over `threshold` that goes on from `items` with `rank`.

        The tables lead straight to it, unless it is barred.
        """
        best = None
        for bound, copies, gain in sorted(self._copy_counts(rank, room), reverse=True):
            if earned + bound <= threshold:
                break
            longer = items + [self._items[rank]] * copies
            total = earned + gain
            rest = room - copies * self._widths[rank]
            may_end = rest <= self._most_waste and total > threshold and not is_barred(longer)
            for follower, further, step_profit in self._followers(rank, rest):
                if total + further <= threshold or (may_end and further < 0):
                    break
                found = self._complete(longer, total + step_profit, follower, rest, threshold, is_barred)
                if found:
                    best = found
                    threshold = found[0]
                    if threshold == earned + bound:
                        break
            if may_end and total > threshold:
                best = (total, longer)
                threshold = total
        return best

    def _copy_counts(self, rank: int, room: int) -> Iterator[tuple[float, int, float]]:
        """For each number of copies that fits: a bound on what the room earns, that number, and what they earn."""
        width = self._widths[rank]
        cuts = self._cuts.get(self._items[rank], {})
        repeat = self._repeat_profit(rank)
        gain = -repeat
        for copies in range(1, min(self._copies[rank], room // width) + 1):
            gain += self._gains[rank] + repeat + cuts.get(room, 0.0)
            room -= width
            yield gain + self._after.item(rank, room), copies, gain

    def _followers(self, rank: int, room: int) -> Iterator[tuple[int, float, float]]:
        """The ranks that can come next, best first, each with the most that it leads to and the step's profit."""
        if room < self._widths[-1] or rank + 1 == len(self._items):
            return
        first = rank + 1
        step_profits = 0.0 if self._steps is None else self._steps[rank, first:]
        bounds = self._from[first:, room] + step_profits
        while True:
            at = int(bounds.argmax())
            bound = bounds.item(at)
            if bound == -np.inf:
                return
            follower = first + at
            yield follower, bound, 0.0 if self._steps is None else self._steps.item(rank, follower)
            bounds[at] = -np.inf


class _NeighbourProfits:
    """The most that a room earns after a piece, where the step to the next piece has a profit of its own.

    Ranks are added narrowest first. Those that earn the same from every predecessor are a class, with one running best.
    """

    def __init__(self, steps: Floats, ending: Floats) -> None:
        classes: dict[bytes, int] = {}
        self._class = [classes.setdefault(column.tobytes(), len(classes)) for column in steps.T]
        _classes, first_ranks = np.unique(self._class, return_index=True)
        self._into_class = steps[:, first_ranks]
        self._ranks_with_profits = set(np.flatnonzero(self._into_class.any(axis=1)).tolist())
        self._best = np.full((len(classes), len(ending)), -np.inf)
        self._ending = ending

    def add(self, rank: int, row: Floats) -> None:
        best = self._best[self._class[rank]]
        np.maximum(best, row, out=best)

    def after(self, rank: int, best: Floats) -> Floats:
        if rank not in self._ranks_with_profits:
            return best
        by_class = self._best + self._into_class[rank, :, None]
        return np.maximum(by_class.max(axis=0), self._ending)
