"""Pricing on a family of plain rolls: a bounded knapsack by dynamic programming, exact under every branch and cut."""

from collections.abc import Callable, Iterator

import numpy as np

from seatdesk.packing.cutting.relaxation.measures import START, Floats, Profits
from seatdesk.packing.cutting.stock import Order

ProfitablePattern = tuple[float, list[int]]
"""A profit, and the items that earn it."""


class Knapsack:
    """Items are ranked widest first. The tables have a row a rank and a column for each amount of room left.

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
        self.work = sum(copies.bit_length() for copies in self._copies) * (4e-6 + 1e-9 * length)

    def fill(self, profits: Profits) -> None:
        self._gains: list[float] = profits.items[self._items].tolist()
        self._steps = profits.steps[np.ix_([*self._items, START], self._items)] if profits.has_steps else None
        self._cuts: dict[int, dict[int, float]] = {}
        for cut, profit in profits.cuts.get(self._family, {}).items():
            self._cuts.setdefault(cut.item, {})[cut.end] = profit
        steps = None if self._steps is None else _NeighbourProfits(self._steps, self._ending)
        best = self._ending.copy()
        for rank in reversed(range(len(self._items))):
            self._after[rank] = best if steps is None else steps.after(rank, best)
            self._fill_row(rank)
            np.maximum(best, self._from[rank], out=best)
            if steps is not None:
                steps.add(rank, self._from[rank])

    def _fill_row(self, rank: int) -> None:
        width, gain, more = self._widths[rank], self._gains[rank], self._copies[rank] - 1
        row, after = self._from[rank, width:], self._after[rank]
        if (cuts := self._cuts.get(self._items[rank])) is not None:
            gains = np.full(len(after), gain)
            for room, profit in cuts.items():
                gains[room] += profit
            np.add(after[:-width], gains[width:], out=row)
            for _copy in range(more):
                np.maximum(row[width:], row[:-width] + (gains[2 * width :] + self._repeat(rank)), out=row[width:])
            return
        np.add(after[:-width], gain, out=row)
        batch = 1
        while more:  # batches of 1, 2, 4, ... add up to any number of further copies
            shift = batch * width
            np.maximum(row[shift:], row[:-shift] + batch * (gain + self._repeat(rank)), out=row[shift:])
            more -= batch
            batch = min(2 * batch, more)

    def _repeat(self, rank: int) -> float:
        return 0.0 if self._steps is None else self._steps.item(rank, rank)

    def best(
        self, length: int, floor: float, is_barred: Callable[[list[int]], bool], number: int
    ) -> tuple[float, list[list[int]]]:
        """The most that any pattern earns, and the best that beat `floor`, each with another widest item."""
        leads = self._from[:, length] if self._steps is None else self._from[:, length] + self._steps[START]
        found: list[ProfitablePattern] = []
        for rank in np.argsort(-leads, kind="stable").tolist():
            if leads[rank] <= floor:
                break
            if len(found) >= number:
                floor = max(floor, max(found)[0])
            earned = 0.0 if self._steps is None else self._steps.item(START, rank)
            if leads[rank] > floor and (best := self._complete([], earned, rank, length, floor, is_barred)):
                found.append(best)
        found.sort(reverse=True)
        return found[0][0] if found else min(floor, leads.max(initial=-np.inf)), [items for _profit, items in found]

    def _complete(
        self,
        items: list[int],
        earned: float,
        rank: int,
        room: int,
        floor: float,
        is_barred: Callable[[list[int]], bool],
    ) -> ProfitablePattern | None:
        """The best way to go on with `rank`. The tables lead straight to it, unless it is barred."""
        best = None
        for hope, copies, gain in sorted(self._runs(rank, room), reverse=True):
            if earned + hope <= floor:
                break
            longer, total, rest = (
                items + [self._items[rank]] * copies,
                earned + gain,
                room - copies * self._widths[rank],
            )
            may_end = rest <= self._most_waste and total > floor and not is_barred(longer)
            for follower, further, step in self._followers(rank, rest):
                if total + further <= floor or (may_end and further < 0):
                    break
                if found := self._complete(longer, total + step, follower, rest, floor, is_barred):
                    best, floor = found, found[0]
                    if floor == earned + hope:
                        break
            if may_end and total > floor:
                best, floor = (total, longer), total
        return best

    def _runs(self, rank: int, room: int) -> Iterator[tuple[float, int, float]]:
        """For each number of copies that fits: the most in all, that number, and what the copies earn."""
        width, cuts, repeat = self._widths[rank], self._cuts.get(self._items[rank], {}), self._repeat(rank)
        gain = -repeat
        for copies in range(1, min(self._copies[rank], room // width) + 1):
            gain += self._gains[rank] + repeat + cuts.get(room, 0.0)
            room -= width
            yield gain + self._after.item(rank, room), copies, gain

    def _followers(self, rank: int, room: int) -> Iterator[tuple[int, float, float]]:
        """The ranks that can come next, best first, each with the most that it leads to and the step's profit."""
        if room < self._widths[-1] or rank + 1 == len(self._items):
            return
        hopes = self._from[rank + 1 :, room] + (0.0 if self._steps is None else self._steps[rank, rank + 1 :])
        while (hope := hopes.item(at := int(hopes.argmax()))) > -np.inf:
            yield rank + 1 + at, hope, 0.0 if self._steps is None else self._steps.item(rank, rank + 1 + at)
            hopes[at] = -np.inf


class _NeighbourProfits:
    """Profits between neighbours. Ranks that earn the same from every predecessor share one running best."""

    def __init__(self, steps: Floats, ending: Floats) -> None:
        classes: dict[bytes, int] = {}
        self._class = [classes.setdefault(column.tobytes(), len(classes)) for column in steps.T]
        self._into = steps[:, np.unique(self._class, return_index=True)[1]]
        self._matter = set(np.flatnonzero(self._into.any(axis=1)).tolist())
        self._best = np.full((len(classes), len(ending)), -np.inf)
        self._ending = ending

    def add(self, rank: int, row: Floats) -> None:
        best = self._best[self._class[rank]]
        np.maximum(best, row, out=best)

    def after(self, rank: int, best: Floats) -> Floats:
        if rank not in self._matter:
            return best
        return np.maximum((self._best + self._into[rank, :, None]).max(axis=0), self._ending)
