"""Good layouts quickly: fill the lowest gap of a skyline, and search over the order of preference."""

import bisect
import math
import random
from collections import defaultdict

from seatdesk.budget import Budget
from seatdesk.packing.rectangles.incumbent import LayoutIncumbent
from seatdesk.packing.rectangles.sheet import Layout, Placed, StockSheet, transposed

_PLAIN_STARTS = 4
_PATIENCE = 300
"""Changes without a gain before a fresh start."""


def lay_out(sheet: StockSheet, queue: list[int], *, snug: bool) -> Layout:
    """Give each lowest gap the first item in the queue that fits. `snug` prefers one that fills the gap's width."""
    waiting, wall, placed = _UnplacedCopies(sheet, queue, snug), sheet.height, []
    starts, levels = [0, 0, sheet.width], [wall, 0, wall]
    while (level := min(levels)) < wall:
        gap = levels.index(level)
        item = waiting.take(starts[gap + 1] - starts[gap], wall - level)
        if item is None:
            levels[gap] = min(levels[gap - 1], levels[gap + 1])
        else:
            placed.append(Placed(item, _put(starts, levels, gap, *sheet.items[item][:2]), level))
        _merge(starts, levels, gap)
    return tuple(placed)


class _UnplacedCopies:
    """The copies not yet placed. Only the first of each item is looked at, so many copies cost no more than one."""

    def __init__(self, sheet: StockSheet, queue: list[int], snug: bool) -> None:
        self._snug = snug
        self._allowance = math.inf if sheet.most_value is None else sheet.most_value
        self._ranks: defaultdict[int, list[int]] = defaultdict(list)
        for rank in reversed(range(len(queue))):
            self._ranks[queue[rank]].append(rank)
        self._firsts = sorted((ranks.pop(), item, *sheet.items[item][:3]) for item, ranks in self._ranks.items())

    def take(self, room: int, headroom: int) -> int | None:
        chosen = None
        for at, (_rank, _item, width, height, value) in enumerate(self._firsts):
            if width <= room and height <= headroom and value <= self._allowance:
                if width == room or not self._snug:
                    return self._remove(at)
                chosen = at if chosen is None else chosen
        return None if chosen is None else self._remove(chosen)

    def _remove(self, at: int) -> int:
        _rank, item, width, height, value = self._firsts.pop(at)
        self._allowance -= value
        if self._ranks[item]:
            bisect.insort(self._firsts, (self._ranks[item].pop(), item, width, height, value))
        return item


def _put(starts: list[int], levels: list[int], gap: int, width: int, height: int) -> int:
    """Raise the end of a gap that has the taller neighbour, and return the piece's x."""
    left, right, level = starts[gap], starts[gap + 1], levels[gap]
    at_left = levels[gap - 1] >= levels[gap + 1]
    if width == right - left:
        levels[gap] += height
    else:
        starts.insert(gap + 1, left + width if at_left else right - width)
        levels.insert(gap + (not at_left), level + height)
    return left if at_left else right - width


def _merge(starts: list[int], levels: list[int], gap: int) -> None:
    """Join level neighbours around a gap. The walls at both ends stay."""
    for at in range(min(gap + 2, len(levels) - 2), max(gap - 1, 1), -1):
        if levels[at] == levels[at - 1]:
            del starts[at], levels[at]


class SkylineSearch:
    """Hill climbing over queues, with fresh starts. It goes on where it left off."""

    def __init__(self, sheet: StockSheet, seed: int) -> None:
        self._sheets = (sheet, sheet.transposed())
        self._random = random.Random(seed)
        self._starts = 0
        self._start_afresh()

    def _start_afresh(self) -> None:
        """The least copies first, then by value or by value for area; later starts blur both."""
        self._turned, self._snug = self._starts % 2, self._starts % 4 < 2
        sheet, blur = self._sheets[0], 0.0 if self._starts < _PLAIN_STARTS else 0.3
        power = self._random.random() if blur else float(self._snug)
        ranked = []
        for at, (item, most) in enumerate(zip(sheet.items, sheet.most, strict=True)):
            area = item.width * item.height
            worth = item.value / area**power * self._random.lognormvariate(0, blur)
            ranked += [(copy < item.least, area if copy < item.least else worth, area, at) for copy in range(most)]
        self._queue = [each[-1] for each in sorted(ranked, reverse=True)]
        self._merit: tuple[int, ...] = ()
        self._idle = 0
        self._starts += 1

    def climb(self, incumbent: LayoutIncumbent, budget: Budget, tries: int) -> None:
        """Offer layouts to the record; always at least one."""
        for _try in range(tries):
            queue = self._changed() if self._merit else self._queue
            layout = self._lay_out(queue)
            merit = self._merit_of(layout)
            self._idle += 1
            if merit > self._merit:
                self._idle = 0
                incumbent.offer(layout)
            if merit >= self._merit:
                self._queue, self._merit = queue, merit
            if self._idle >= _PATIENCE or self._starts < _PLAIN_STARTS:
                self._start_afresh()
            budget.spend(2e-5 + 2e-7 * len(queue) + len(layout) * (5e-6 + 1e-7 * len(incumbent.sheet.items)))
            if incumbent.closed or budget.is_set():
                return

    def _lay_out(self, queue: list[int]) -> Layout:
        layout = lay_out(self._sheets[self._turned], queue, snug=self._snug)
        return transposed(layout) if self._turned else layout

    def _merit_of(self, layout: Layout) -> tuple[int, ...]:
        """The area of the least copies comes before value."""
        sheet = self._sheets[0]
        counts = sheet.counts(layout)
        pairs = zip(sheet.items, counts, strict=True)
        owed = (min(count, item.least) * item.width * item.height for item, count in pairs)
        return sum(owed), sheet.value(counts)

    def _changed(self) -> list[int]:
        """Swap two copies, move one, or move all those of one item."""
        queue, kind = list(self._queue), self._random.random()
        if not queue:
            return queue
        one, other = self._random.randrange(len(queue)), self._random.randrange(len(queue))
        if kind < 0.4:
            queue[one], queue[other] = queue[other], queue[one]
        elif kind < 0.8:
            queue.insert(one, queue.pop(other))
        else:
            rest = [item for item in queue if item != queue[other]]
            return rest[:one] + [queue[other]] * (len(queue) - len(rest)) + rest[one:]
        return queue
